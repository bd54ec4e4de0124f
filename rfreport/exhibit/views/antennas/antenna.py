"""What a template receives for one antenna."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property

from rfreport.exhibit import names, numbers
from rfreport.exhibit.prose.saying import say
from rfreport.exhibit.shared_figures import even_parts
from rfreport.exhibit.views.antennas.band import BandView
from rfreport.exhibit.views.antennas.parameters import Parameter, side_by_side
from rfreport.exhibit.views.site.beams import Assessment, BeamsView, distance
from rfreport.exhibit.working.band_steps import Symbols
from rfreport.exhibit.working.steps import Digits, Step, Term
from rfreport.exposure.antennas import AntennaResult
from rfreport.exposure.uplink import OUTSIDE_THE_BEAM
from rfreport.physics.limits import TIERS, ByTier, Tier, by_tier
from rfreport.station.values.coordinates import longitude_name

UNKNOWN = "—"
_BANDS_IN_A_TABLE = 3


@dataclass(frozen=True)
class RegionView:
    key: str
    name: str
    where: str
    where_in_feet: str
    level: str
    known: bool
    outside_beam: bool
    category: int
    tiers: ByTier[Assessment]


@dataclass(frozen=True)
class SafeDistanceWorking:
    """A closed form where one band decides; for a sum, each band's level at the answer."""

    remark: str
    steps: list[Step]


@dataclass(frozen=True)
class LookAngleRow:
    satellite: str
    azimuth: str
    elevation: str


class AntennaView(BeamsView, ABC):
    band_view = BandView
    # The template of its whole chapter. Each style writes its own for an aperture.
    chapter = ""

    def __init__(self, result: AntennaResult, number: int, symbols: Symbols | None = None) -> None:
        super().__init__(result)
        self._result = result
        self._emitter = emitter = result.emitter
        antenna, limit = emitter.antenna, result.common_limit_mw_cm2
        self.number = number
        self.name = result.name
        self.is_named = bool(antenna.name)
        self.model = antenna.model
        self.is_existing = antenna.existing
        self.description = names.description(antenna)
        self.roof = f"{numbers.plain(antenna.roof_m)} m" if antenna.roof_m else ""
        self.has_adjacent = antenna.identical_adjacent > 0
        self.bands = [
            self.band_view(result, index, symbols) for index in range(len(result.uplinks))
        ]
        self.several_bands = len(self.bands) > 1
        self.power_name = names.power(result.uplinks)
        self.simultaneous = antenna.bands_add
        self.shares_power = antenna.shares_power and self.several_bands
        self.quantity = emitter.count
        self.is_ngso = antenna.is_ngso
        self.is_at_any_height = emitter.is_at_any_height
        self.limit = by_tier(lambda tier: numbers.limit(limit[tier])) if limit else None
        self.margin_unit = "mW/cm²" if limit else "percent of the limit"
        self.has_aperture = antenna.has_aperture
        self._digits = Digits()
        # Whether the finding relies on a shut-off, and so on no keep-out.
        self.relies_on_shutoff = False
        self.eirp = f"{numbers.fixed(emitter.eirp_dbw, 2)} dBW"
        self.min_elevation = numbers.angle(emitter.min_elevation_deg)
        self.plot = f"plot-{number}"
        self.side_view = f"side-view-{number}"

    def settle_spellings(self) -> None:
        """Gives each of its figures the digits that any of its steps needs, wherever it prints."""
        digits, before = self._digits, None
        while before != digits.needed:
            before = dict(digits.needed)
            digits.note([step for band in self.bands for step in band.steps_afresh(digits)])
            digits.note([step for each in self.safe_distance_workings for step in each.steps])

    def rely_on_shutoff(self) -> None:
        self.relies_on_shutoff, self.keep_out = True, ByTier(distance(0), distance(0))

    @property
    def flange_power(self) -> str:
        watts = f"{self._digits.spelled(self._emitter.flange_power_w)} W"
        return watts if self._emitter.has_gain else "not given"

    @property
    def name_and_number(self) -> str:
        """Its name, and how many antennas its figures are for."""
        adjacent = self._emitter.antenna.identical_adjacent
        each = f", each of {self.quantity:,}" if self.quantity > 1 else ""
        return self.name + each + f", with {adjacent} adjacent" * bool(adjacent)

    def limits_exceeded(self, *keys: str) -> str:
        """Which limits are exceeded in any of these regions, in a word."""
        found = [self._result.regions[key].category for key in keys if key in self._result.regions]
        return {0: UNKNOWN, 1: "Neither", 2: names.TIER.public}.get(max(found, default=0), "Both")

    @property
    @abstractmethod
    def parameters(self) -> dict[str, Parameter]: ...

    @abstractmethod
    def _where(self, key: str, unit: str) -> str:
        """Where a region lies, in m or ft. Empty if its name says all."""

    @cached_property
    def regions(self) -> dict[str, RegionView]:
        return {key: self._region(key) for key in self._result.regions}

    @property
    @abstractmethod
    def keep_out_steps(self) -> list[Step]:
        """What geometry alone gives of the distances along the ground."""

    def listed_parameters(self, with_adjacent: bool = False) -> list[Parameter]:
        """Those that matter, with those of the band if there is only one."""
        rows = [*self.parameters.values()]
        if not self.several_bands:
            rows += self.bands[0].parameters.values()
        unused = "clearance_height" if self.is_at_any_height else ""
        listed = [
            row for row in rows if row.matters and (row.key, row.basis) != (unused, "Assumed")
        ]
        if with_adjacent and not self.parameters["identical_adjacent"].matters:
            listed.append(
                Parameter("", "Identical adjacent antennas", "", "None assumed", "", "Given")
            )
        return listed

    @property
    def band_parameters(self) -> list[list[list[Parameter | None]]]:
        """For several bands, tables with a row for each parameter and an entry for each band."""
        if not self.several_bands:
            return []
        listed = [band.parameters for band in self.bands]
        tables = [listed[part] for part in even_parts(len(listed), _BANDS_IN_A_TABLE)]
        return [side_by_side(table) for table in tables]

    @property
    def marks_explained(self) -> str:
        of_bands = (row for band in self.bands for row in band.parameters.values() if row.matters)
        marks = {row.mark for row in (*self.listed_parameters(), *of_bands)}
        return " ".join(text for text in ("† Assumed.", "‡ Calculated.") if text[0] in marks)

    @property
    def frequencies(self) -> str:
        if len(self.bands) > 3:
            return f"{len(self.bands)} bands"
        return (" + " if self.simultaneous else " or ").join(band.frequency for band in self.bands)

    @property
    def look_angles(self) -> list[LookAngleRow]:
        return [
            LookAngleRow(
                longitude_name(each.longitude_deg),
                f"{numbers.fixed(each.azimuth_deg, 2)}°",
                f"{numbers.fixed(each.elevation_deg, 2)}°",
            )
            for each in self._emitter.look_angles
        ]

    @property
    def safe_distance_workings(self) -> list[SafeDistanceWorking]:
        """For both tiers, or one sentence where there is no safe distance to calculate."""
        if not self._result.safe_distance_m.public:
            return [SafeDistanceWorking(say("safe_distance.none"), [])]
        return list(map(self.safe_distance_working, TIERS))

    def safe_distance_step(self, tier: Tier) -> Step | None:
        """The step that gives a safe distance. One that is 0 or a sum of bands has none."""
        if self.simultaneous and self.several_bands:
            return None
        return next(iter(self.safe_distance_working(tier).steps), None)

    @cached_property
    def distance_steps(self) -> list[Step]:
        return list(filter(None, map(self.safe_distance_step, TIERS)))

    def safe_distance_working(self, tier: Tier) -> SafeDistanceWorking:
        value, limit = self._result.safe_distance_m[tier], names.TIER_IN_WORDS[tier]
        if not value:
            return SafeDistanceWorking(say("safe_distance.none_for_one_limit", limit=limit), [])
        if value <= self._emitter.least_m * (1 + 1e-9):
            band = max(self.bands, key=lambda each: each.least_m)
            return SafeDistanceWorking("", [band.safe_distance(tier, value)])
        if self.simultaneous and self.several_bands:
            printed = float(numbers.for_machines(numbers.meters_up(value)))
            at = Term("R", printed, "the safe distance, m", 9)
            shares = self._emitter.percents(tier, lambda uplink: uplink.on_axis_mw_cm2(printed))
            remark = say(
                "safe_distance.bands_added",
                limit=limit,
                distance=numbers.distance_up(value),
                shares=" + ".join(f"{numbers.percent(each)}%" for each in shares),
            )
            steps = [band.on_axis(at) for band in self.bands]
            return SafeDistanceWorking(remark, steps)
        # The band that is still over its limit just inside the distance is the one that sets it.
        inside = self._emitter.percents(tier, lambda s: s.on_axis_mw_cm2(value * (1 - 1e-11)))
        band = self.bands[inside.index(max(inside))]
        return SafeDistanceWorking("", [band.safe_distance(tier, value)])

    def _region(self, key: str) -> RegionView:
        region, limit = self._result.regions[key], self._result.common_limit_mw_cm2
        density = region.density_mw_cm2

        def assess(tier: Tier) -> Assessment:
            share, outcome = region.percent_of_limit[tier], region.verdict[tier]
            percent = margin = UNKNOWN
            if share is not None and density is not None:
                percent = numbers.percent(share)
                margin = numbers.margin(*((limit[tier], density) if limit else (100, share)))
            return Assessment(percent, margin, names.VERDICT[outcome], outcome == "exceeds")

        return RegionView(
            key=key,
            name=names.region(key, self._emitter.antenna),
            where=self._where(key, "m"),
            where_in_feet=self._where(key, "ft"),
            level=UNKNOWN if density is None else numbers.level(density, limit),
            known=density is not None,
            outside_beam=key in OUTSIDE_THE_BEAM,
            category=region.category,
            tiers=by_tier(assess),
        )
