"""What a template receives for one antenna."""

from dataclasses import dataclass
from functools import cached_property

from rfreport.exhibit import names, numbers
from rfreport.exhibit.views.band import BandView, edge_rows
from rfreport.exhibit.views.beams import Assessment, BeamsView, Distance, distance
from rfreport.exhibit.views.parameters import Parameter, antenna_parameters
from rfreport.exhibit.working.band_steps import Symbols
from rfreport.exhibit.working.distance_steps import clearance_step, reach_steps
from rfreport.exhibit.working.steps import Step, Term
from rfreport.exposure.antennas import AntennaResult
from rfreport.exposure.source import BEHIND_DISTANCE_M, OUTSIDE_THE_BEAM
from rfreport.physics.limits import TIERS, ByTier, Tier, by_tier
from rfreport.station.values.coordinates import longitude_name

UNKNOWN = "unknown"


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
class ClearanceRow:
    elevation: str
    is_minimum: bool
    below_minimum: bool
    clearance: Distance
    keep_out: ByTier[Distance]
    keep_out_is_longer: bool

    @property
    def tiers_agree(self) -> bool:
        return self.keep_out.public == self.keep_out.occupational


@dataclass(frozen=True)
class LookAngleRow:
    satellite: str
    azimuth: str
    elevation: str


class AntennaView(BeamsView):
    def __init__(self, result: AntennaResult, number: int, symbols: Symbols | None = None) -> None:
        super().__init__(result)
        self._result = result
        self._emitter = emitter = result.emitter
        antenna, limit = emitter.antenna, result.common_limit_mw_cm2
        self.number = number
        self.name = result.name
        self.is_named = bool(antenna.name)
        self.model = antenna.model
        self.description = names.aperture(antenna)
        self.clearance_height = f"{numbers.plain(antenna.height_to_clear_m)} m"
        self.roof = f"{numbers.plain(antenna.roof_m)} m" if antenna.roof_m else ""
        self.is_elongated = antenna.sides_m[0] != antenna.sides_m[1]
        self.has_adjacent = antenna.identical_adjacent > 0
        self.bands = [BandView(result, index, symbols) for index in range(len(result.sources))]
        self.several_bands = len(self.bands) > 1
        self.power_name = names.power(result.sources)
        self.simultaneous = antenna.simultaneous
        self.limit = by_tier(lambda tier: numbers.limit(limit[tier])) if limit else None
        self.margin_unit = "mW/cm²" if limit else "% of limit"
        self.flange_power = f"{numbers.plain(emitter.flange_power_w, 5)} W"
        self.eirp = f"{numbers.fixed(emitter.eirp_dbw, 2)} dBW"
        self.main_lobe = f"{numbers.angle_up(max(s.main_lobe_deg for s in emitter.edges))}°"
        self.has_edge_level = not all(each.is_large_dish for each in emitter.edges)
        self.min_elevation = numbers.angle(emitter.min_elevation_deg)
        self.regions = {key: self._region(key) for key in result.regions}
        self.plot = f"plot-{number}"
        self.side_view = f"side-view-{number}"

    @property
    def frequencies(self) -> str:
        if len(self.bands) > 3:
            return f"{len(self.bands)} bands"
        return (" + " if self.simultaneous else " or ").join(band.frequency for band in self.bands)

    @cached_property
    def parameters(self) -> dict[str, Parameter]:
        return {row.key: row for row in antenna_parameters(self._emitter)}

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
    def clearance_step(self) -> Step:
        return clearance_step(self.bands[0].working, self._emitter)

    @cached_property
    def reach_steps(self) -> list[Step]:
        return reach_steps(self.bands[0].working, self._result)

    @property
    def edges(self) -> list[list[tuple[str, ...]]]:
        """For each range of frequencies, a row for each that it is studied at."""
        return [edge_rows(source) for source in self._result.sources if source.others]

    @cached_property
    def clearances(self) -> list[ClearanceRow]:
        lowest = self._emitter.min_elevation_deg
        elevations = sorted({lowest, *self._emitter.tabled_elevations_deg})
        return [self._clearance(elevation, lowest) for elevation in elevations]

    @property
    def keep_out_is_clearance(self) -> bool:
        clearance = self._emitter.clearance_m(self._emitter.min_elevation_deg)
        return distance(clearance) == self.keep_out.public

    def safe_distance_step(self, tier: Tier) -> Step | None:
        """None where it is 0, or is solved on a sum of bands."""
        if self.simultaneous and self.several_bands:
            return None
        return next(iter(self.safe_distance_working(tier).steps), None)

    @cached_property
    def distance_steps(self) -> list[Step]:
        return list(filter(None, map(self.safe_distance_step, TIERS)))

    def safe_distance_working(self, tier: Tier) -> SafeDistanceWorking:
        value = self._result.safe_distance_m[tier]
        if not value:
            remark = f"The level on the axis never exceeds the {tier} limit: the distance is 0."
            return SafeDistanceWorking(remark, [])
        if self.simultaneous and self.several_bands:
            printed = float(numbers.for_machines(numbers.meters_up(value)))
            at = Term("R", printed, "the safe distance, m", 9)
            shares = self._emitter.percents(tier, lambda source: source.on_axis_mw_cm2(printed))
            remark = (
                f"The {tier} safe distance, {numbers.distance_up(value)}, is solved numerically on "
                f"the sum. There the bands reach {'% + '.join(map(numbers.percent, shares))}% "
                "of the limit:"
            )
            steps = [band.on_axis(at) for band in self.bands]
            return SafeDistanceWorking(remark, steps)
        # The band that is still over its limit just inside the distance is the one that sets it.
        inside = self._emitter.percents(tier, lambda s: s.on_axis_mw_cm2(value * (1 - 1e-11)))
        band = self.bands[inside.index(max(inside))]
        remark = f"{band.frequency} sets the {tier} distance." if self.several_bands else ""
        return SafeDistanceWorking(remark, [band.safe_distance(tier, value)])

    def _clearance(self, elevation: float, lowest: float) -> ClearanceRow:
        clearance = self._emitter.clearance_m(elevation)
        keep_out, antenna = self._result.keep_out_at(elevation), self._emitter.antenna
        return ClearanceRow(
            numbers.angle(elevation),
            elevation == lowest,
            elevation < lowest,
            distance(clearance),
            by_tier(lambda tier: distance(keep_out[tier])),
            keep_out.public > max(clearance * (1 + 1e-9), self._result.group.reach_keep_out_m)
            and antenna.height_to_clear_m == antenna.keep_out_height_m,
        )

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
            name=names.REGION[key],
            where=self._where(key, "m"),
            where_in_feet=self._where(key, "ft") if key in _ALONG_THE_AXIS else "",
            level=UNKNOWN if density is None else numbers.level(density, limit),
            known=density is not None,
            outside_beam=key in OUTSIDE_THE_BEAM,
            category=region.category,
            tiers=by_tier(assess),
        )

    def _where(self, key: str, unit: str) -> str:
        source = self._result.sources[0]
        if key == "behind":
            return f"estimate at {numbers.plain(BEHIND_DISTANCE_M)} m"
        if key == "near_field_off_axis":
            return f"{numbers.plain(source.size_m, 4)} m or more off axis"
        if key == "feed" and source.feed_area_m2 is None:
            return "size not given"
        if key == "far_field_off_axis":
            return f"{self.main_lobe} or more off axis"
        show = numbers.feet if unit == "ft" else lambda value: numbers.plain(value, 4)
        near, far = show(self._emitter.near_field_extent_m), show(self._emitter.far_field_start_m)
        return _ALONG_THE_AXIS.get(key, "").format(near=near, far=far, unit=unit)


_ALONG_THE_AXIS = {
    "near_field": "0 to {near} {unit}",
    "transition": "{near} to {far} {unit}",
    "far_field": "from {far} {unit}",
}
