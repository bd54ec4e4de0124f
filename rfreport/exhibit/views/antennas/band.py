"""What a template receives for one band."""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property

from rfreport.exhibit import names, numbers
from rfreport.exhibit.views.antennas.parameters import Parameter, band_parameters
from rfreport.exhibit.working.band_steps import Symbols, Working
from rfreport.exhibit.working.kinds import working_of
from rfreport.exhibit.working.steps import Digits, Step, Term
from rfreport.exposure.antennas import AntennaResult
from rfreport.exposure.uplink import Uplink
from rfreport.physics import limits
from rfreport.physics.limits import ByTier, Tier, by_tier

_ONLY_IN_OLD_COPIES = ("transition_length", "transition_end")
_LEADING_TO = {
    "far_field_off_axis": ("far_field_envelope", "far_field_offset", "far_field_sidelobe"),
    **dict.fromkeys(("flange_power", "flange_from_dbw"), ("by_power", "by_eirp")),
}
# The region whose worse edge a step is worked at, where that is not the step's own key.
_REGION_OF = dict.fromkeys(
    ("main_lobe", "envelope", *_LEADING_TO["far_field_off_axis"]), "far_field_off_axis"
) | {
    "least_distance": "nearest",
    "near_field_extent": "near_field",
    "far_field_start": "far_field",
    "rear_gain": "behind",
}


class BandView:
    def __init__(self, result: AntennaResult, index: int, symbols: Symbols | None = None) -> None:
        self._emitter, self._group = result.emitter, result.group
        self._uplink = uplink = result.uplinks[index]
        self._workings = [working_of(each, symbols) for each in uplink.edges]
        self.working = self._workings[0]
        # The areas are the antenna's, so only its first band works them out.
        self.area_keys = () if index else ("area", "feed_area")
        self.frequency = numbers.frequencies(uplink.band.frequencies)
        self.letter = names.letter_band(uplink.frequency_mhz)
        self.least_m = max(each.inverse_square_from_m for each in uplink.edges)
        self.is_range = uplink.band.frequencies.is_range
        self.keeps_efficiency = self.is_range and (
            bool(uplink.band.named_mhz or uplink.band.carried_from_mhz) or uplink.band.gain is None
        )
        self.has_duty_cycle = uplink.band.duty_cycle < 1
        self.highest_power = by_tier(
            lambda tier: numbers.power_down(result.highest_power_w[tier][index])
        )

    @property
    def steps(self) -> dict[str, Step]:
        return self.working.steps

    def steps_afresh(self, digits: Digits) -> list[Step]:
        """Its printed steps, made again with the digits that its antenna's figures have so far."""
        for each in self._workings:
            each.digits = digits
            vars(each).pop("steps", None)
        steps = ((key, step) for each in self._workings for key, step in each.steps.items())
        return [step for key, step in steps if key not in _ONLY_IN_OLD_COPIES]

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

    def alone(self, key: str) -> list[Step]:
        """That step, if the band has it, without those that lead up to it."""
        return list(filter(None, [self._step(key)]))

    def _step(self, key: str) -> Step | None:
        uplink, region = self._uplink, _REGION_OF.get(key, key)
        edge = uplink.worse_edge_in(region) if region in uplink.density_mw_cm2 else uplink
        step = self._working_at(edge).steps.get(key)
        return step and self._named(step, edge)

    def safe_distance(self, tier: Tier, distance_m: float) -> Step:
        edge = self._uplink.worse_edge(_on_axis(distance_m * (1 - 1e-11)))
        if distance_m <= self._emitter.least_m * (1 + 1e-9):
            edge = self._uplink.worse_edge(lambda each: each.inverse_square_from_m)
        limit = self.working.limit_term(tier)
        step = self._working_at(edge).safe_distance(tier, distance_m, limit)
        return self._named(step, edge, always=len(self._emitter.uplinks) > 1)

    def on_axis(self, distance: Term) -> Step:
        edge = self._uplink.worse_edge(_on_axis(distance.value))
        at = numbers.frequency(edge.frequency_mhz)
        label = f"{at}, on axis" if edge.antenna.has_aperture else at
        return self._working_at(edge).on_axis(label, distance)

    def _working_at(self, edge: Uplink) -> Working:
        return next(each for each in self._workings if each.uplink is edge)

    def _named(self, step: Step, edge: Uplink, *, always: bool = False) -> Step:
        if edge is self._uplink and not always:
            return step
        return replace(step, label=f"{step.label}, at {numbers.frequency(edge.frequency_mhz)}")

    @property
    def derivation(self) -> list[Step]:
        """The steps from the inputs to the quantities that the regions' formulas use."""
        gains = ("gain_dbi", "gain") if self._uplink.band.gain else ("gain", "gain_dbi")
        return self.some(
            *self.area_keys,
            *("wavelength", *gains, "efficiency"),
            *("flange_power", "feed_power", "radiated_power", "eirp"),
        )

    @property
    def off_axis_derivation(self) -> list[Step]:
        keys = ("main_lobe", "envelope", *_LEADING_TO["far_field_off_axis"], "rear_gain")
        return self.some(*keys)

    @cached_property
    def parameters(self) -> dict[str, Parameter]:
        return {row.key: row for row in band_parameters(self.working)}

    @property
    def limit(self) -> ByTier[str]:
        def text(tier: Tier, divisor: int) -> str:
            frequency = self._uplink.lowest_mhz
            sloping = limits.SLOPING_FROM_MHZ < frequency < limits.SLOPING_TO_MHZ
            working = f"{numbers.plain(frequency)}/{divisor} = " if sloping else ""
            return working + numbers.limit(self._uplink.limit_mw_cm2[tier])

        return ByTier(text("public", 1500), text("occupational", 300))


def _on_axis(distance_m: float) -> Callable[[Uplink], float]:
    return lambda uplink: uplink.on_axis_mw_cm2(distance_m)
