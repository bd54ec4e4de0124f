"""What a template receives for a reflector or a panel, beyond what any antenna has."""

from dataclasses import dataclass
from functools import cached_property

from rfreport.exhibit import names, numbers
from rfreport.exhibit.views.antenna import AntennaView
from rfreport.exhibit.views.band import BandView
from rfreport.exhibit.views.beams import Distance, distance
from rfreport.exhibit.views.parameters import Parameter, aperture_parameters
from rfreport.exhibit.working.aperture_steps import ApertureWorking
from rfreport.exhibit.working.band_steps import Symbols
from rfreport.exhibit.working.distance_steps import clearance_step, reach_steps
from rfreport.exhibit.working.steps import Step, Term
from rfreport.exposure.antennas import AntennaResult
from rfreport.exposure.kinds.aperture import BEHIND_DISTANCE_M, Aperture, ApertureSource
from rfreport.physics import citations, limits
from rfreport.physics.limits import ByTier, Tier, by_tier

_EXTENTS = ("near_field_extent", "far_field_start", "transition_length")
_ALONG_THE_AXIS = {
    "near_field": "0 to {near} {unit}",
    "transition": "{near} to {far} {unit}",
    "far_field": "from {far} {unit}",
}


@dataclass(frozen=True)
class Sidelobe:
    """The far-field formula solved for distance at one angle, and the keep-out that governs."""

    tier: str
    limit: str
    distance: Step
    on_axis: Step
    valid: bool
    keep_out: str


@dataclass(frozen=True)
class ElevationBlock:
    elevation: str
    below_minimum: bool
    gain: Step
    tiers: ByTier[Sidelobe]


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


class ApertureBand(BandView):
    _emitter: Aperture
    _source: ApertureSource
    working: ApertureWorking

    @property
    def frequency_note(self) -> str:
        source, band = self._source, self._source.band
        if not band.frequencies.is_range:
            return ""
        why = "the worse of its edges for the beam"
        if band.named_mhz:
            why = (
                f"where its {'gain' if band.gain_mhz else 'wavelength'} is given. The gain is "
                "carried to each edge at the same efficiency"
            )
        return (
            f"The band {self.frequency} is studied at {numbers.frequency(source.frequency_mhz)}, "
            f"{why}. Each level and distance takes the edge that is worse for it, with the lowest "
            "limit and the highest envelope anywhere in the band."
        )

    @property
    def extents(self) -> dict[str, Parameter]:
        steps = {key: self.steps[key] for key in _EXTENTS}
        return {
            key: Parameter(key, step.label, step.name, step.result, step.converted, "Derived")
            for key, step in steps.items()
        }

    @property
    def elevation_blocks(self) -> list[ElevationBlock]:
        return [
            ElevationBlock(
                numbers.angle(elevation),
                elevation < self._emitter.min_elevation_deg,
                self.working.gain_at(elevation, self._source.gain_toward_dbi(elevation)),
                ByTier(*(self._sidelobe(elevation, tier) for tier in limits.TIERS)),
            )
            for elevation in self._emitter.tabled_elevations_deg
            or [self._emitter.min_elevation_deg]
        ]

    def _sidelobe(self, elevation: float, tier: Tier) -> Sidelobe:
        source, working = self._source, self.working
        distance = source.sidelobe_distance_m(elevation, tier)
        printed = float(numbers.for_machines(numbers.digits_up(distance)))
        return Sidelobe(
            tier=names.TIER[tier],
            limit=numbers.limit(source.limit_mw_cm2[tier]),
            distance=working.step(
                "Sidelobe distance",
                "R",
                "sqrt(Pr*10**(Gt/10)/(4*pi*S))",
                distance,
                lambda value: f"{numbers.digits_up(value)} m",
                citations.equation(18, "solved for distance"),
                Gt=Term("G_θ", source.gain_toward_dbi(elevation), "gain, dBi", 4),
                S=working.limit_term(tier),
            ),
            on_axis=working.on_axis("On the axis at that range", Term("R", printed, "range", 9)),
            valid=distance >= source.far_field_start_m,
            keep_out=numbers.distance_up(self._group.keep_out_m(tier, elevation)),
        )


class ApertureView(AntennaView):
    _emitter: Aperture
    band_view = ApertureBand

    def __init__(self, result: AntennaResult, number: int, symbols: Symbols | None = None) -> None:
        super().__init__(result, number, symbols)
        antenna, edges = self._emitter.antenna, self._emitter.edges
        self.clearance_height = f"{numbers.plain(antenna.height_to_clear_m)} m"
        self.is_elongated = antenna.sides_m[0] != antenna.sides_m[1]
        self.main_lobe = f"{numbers.angle_up(max(each.main_lobe_deg for each in edges))}°"
        self.has_edge_level = not all(each.is_large_dish for each in edges)

    @cached_property
    def parameters(self) -> dict[str, Parameter]:
        return {row.key: row for row in aperture_parameters(self._emitter)}

    @property
    def clearance_step(self) -> Step:
        return clearance_step(self.bands[0].working, self._emitter)

    @cached_property
    def reach_steps(self) -> list[Step]:
        return reach_steps(
            self.bands[0].working, self._emitter, self._result.group.reach_keep_out_m
        )

    @property
    def edges(self) -> list[list[tuple[str, ...]]]:
        """For each range of frequencies, a row for each that it is studied at."""
        return [_edge_rows(source) for source in self._emitter.sources if source.others]

    @cached_property
    def clearances(self) -> list[ClearanceRow]:
        lowest = self._emitter.min_elevation_deg
        elevations = sorted({lowest, *self._emitter.tabled_elevations_deg})
        return [self._clearance(elevation, lowest) for elevation in elevations]

    @property
    def keep_out_is_clearance(self) -> bool:
        clearance = self._emitter.clearance_m(self._emitter.min_elevation_deg)
        return distance(clearance) == self.keep_out.public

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

    def _where(self, key: str, unit: str) -> str:
        source = self._emitter.sources[0]
        if unit == "ft" and key not in _ALONG_THE_AXIS:
            return ""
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


def _edge_rows(source: ApertureSource) -> list[tuple[str, ...]]:
    """As sections/edges.html heads them."""

    def row(edge: ApertureSource) -> tuple[str, ...]:
        figures = (edge.wavelength_m, edge.gain_dbi, edge.efficiency)
        extents = (edge.near_field_extent_m, edge.far_field_start_m)
        levels = (edge.density_mw_cm2[k] for k in ("near_field", "far_field", "far_field_off_axis"))
        return (
            numbers.frequency(edge.frequency_mhz),
            *(f"{numbers.significant(each, 5):f}" for each in figures),
            *map(numbers.figure, extents),
            *(numbers.level(each or 0, source.limit_mw_cm2) for each in levels),
        )

    return [row(each) for each in sorted(source.edges, key=lambda each: each.frequency_mhz)]
