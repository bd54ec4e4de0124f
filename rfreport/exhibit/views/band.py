"""What a template receives for one band."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

from rfreport.exhibit import names, numbers
from rfreport.exhibit.views.parameters import BandParameters, Parameter, band_parameters
from rfreport.exhibit.working.band_steps import Symbols, Working
from rfreport.exhibit.working.steps import Step, Term
from rfreport.exposure.antennas import AntennaResult
from rfreport.exposure.source import Source
from rfreport.physics import citations, limits
from rfreport.physics.limits import ByTier, Tier, by_tier

_EXTENTS = ("near_field_extent", "far_field_start", "transition_length")
_LEADING_TO = {
    "far_field_off_axis": ("far_field_envelope", "far_field_offset", "far_field_edge"),
    **dict.fromkeys(("flange_power", "flange_from_dbw"), ("by_power", "by_eirp")),
}
# The region whose worse edge a step is worked at, where that is not the step's own key.
_REGION_OF = dict.fromkeys(
    ("main_lobe", "envelope", *_LEADING_TO["far_field_off_axis"]), "far_field_off_axis"
)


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


class BandView:
    def __init__(self, result: AntennaResult, index: int, symbols: Symbols | None = None) -> None:
        self._emitter, self._group = result.emitter, result.group
        self._source = source = result.sources[index]
        self.working = Working(source, symbols)
        self._workings = [self.working, *(Working(each, symbols) for each in source.others)]
        # The areas are the antenna's, so only its first band works them out.
        self.area_keys = () if index else ("area", "feed_area")
        self.frequency = numbers.frequencies(source.band.frequencies)
        self.frequency_note = _frequency_note(source)
        self.letter = names.letter_band(source.frequency_mhz)
        self.has_duty_cycle = source.band.duty_cycle < 1
        self.highest_power = by_tier(
            lambda tier: numbers.power_down(result.highest_power_w[tier][index])
        )

    @property
    def steps(self) -> dict[str, Step]:
        return self.working.steps

    def steps_of(self, steps: list[Step]) -> list[Step]:
        """Those of an antenna's steps that were worked from this band's figures."""
        own = self.working.terms
        return [
            s for s in steps if all(own[k].value == t.value for k, t in s.terms.items() if k in own)
        ]

    def some(self, *keys: str) -> list[Step]:
        """Those of these steps that the band has, each after any that lead up to it."""
        wanted = (each for key in keys for each in (*_LEADING_TO.get(key, ()), key))
        return list(filter(None, map(self._step, wanted)))

    def _step(self, key: str) -> Step | None:
        source, region = self._source, _REGION_OF.get(key, key)
        edge = source.worse_edge_in(region) if region in source.density_mw_cm2 else source
        step = self._working_at(edge).steps.get(key)
        return step and self._named(step, edge)

    def safe_distance(self, tier: Tier, distance_m: float) -> Step:
        edge = self._source.worse_edge(_on_axis(distance_m * (1 - 1e-11)))
        limit = self.working.limit_term(tier)
        return self._named(self._working_at(edge).safe_distance(tier, distance_m, limit), edge)

    def on_axis(self, distance: Term) -> Step:
        edge = self._source.worse_edge(_on_axis(distance.value))
        label = f"{numbers.frequency(edge.frequency_mhz)}, on axis"
        return self._working_at(edge).on_axis(label, distance)

    def _working_at(self, edge: Source) -> Working:
        return next(each for each in self._workings if each.source is edge)

    def _named(self, step: Step, edge: Source) -> Step:
        if edge is self._source:
            return step
        return replace(step, label=f"{step.label}, at {numbers.frequency(edge.frequency_mhz)}")

    @property
    def derivation(self) -> list[Step]:
        """From the inputs to the quantities that the regions use."""
        return self.some(
            *self.area_keys,
            *("wavelength", "gain", "gain_dbi", "efficiency"),
            *("flange_power", "feed_power", "radiated_power", "eirp"),
        )

    @cached_property
    def parameters(self) -> dict[str, Parameter]:
        return BandParameters({row.key: row for row in band_parameters(self.working)})

    @property
    def extents(self) -> dict[str, Parameter]:
        steps = {key: self.steps[key] for key in _EXTENTS}
        return {
            key: Parameter(key, step.label, step.name, step.result, step.converted, "Derived")
            for key, step in steps.items()
        }

    @property
    def limit(self) -> ByTier[str]:
        def text(tier: Tier, divisor: int) -> str:
            frequency = self._source.lowest_mhz
            sloping = limits.SLOPING_FROM_MHZ < frequency < limits.SLOPING_TO_MHZ
            working = f"{numbers.plain(frequency)}/{divisor} = " if sloping else ""
            return working + numbers.limit(self._source.limit_mw_cm2[tier])

        return ByTier(text("public", 1500), text("occupational", 300))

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


def _on_axis(distance_m: float) -> Callable[[Source], float]:
    return lambda source: source.on_axis_mw_cm2(distance_m)


def edge_rows(source: Source) -> list[tuple[str, ...]]:
    """As sections/edges.html heads them."""

    def row(edge: Source) -> tuple[str, ...]:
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


def _frequency_note(source: Source) -> str:
    band = source.band
    if not band.frequencies.is_range:
        return ""
    why = "the worse of its edges in the near field"
    if band.named_mhz:
        why = (
            f"where its {'gain' if band.gain_mhz else 'wavelength'} is given. The gain is carried "
            "to each edge at the same efficiency"
        )
    return (
        f"The band {numbers.frequencies(band.frequencies)} is studied at "
        f"{numbers.frequency(source.frequency_mhz)}, {why}. Each level and distance takes the edge "
        "that is worse for it, with the lowest limit and the highest envelope anywhere in the band."
    )
