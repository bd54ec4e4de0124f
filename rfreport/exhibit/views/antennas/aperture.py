"""What a template receives for a reflector or a panel, beyond what any antenna has."""

import math
from dataclasses import dataclass
from functools import cached_property

from rfreport.exhibit import numbers
from rfreport.exhibit.prose.saying import say
from rfreport.exhibit.shared_figures import even_parts
from rfreport.exhibit.views.antennas.antenna import AntennaView
from rfreport.exhibit.views.antennas.band import BandView
from rfreport.exhibit.views.antennas.elevation_blocks import (
    KeepOutBlock,
    keep_out_blocks,
)
from rfreport.exhibit.views.antennas.parameters import Parameter, aperture_parameters
from rfreport.exhibit.views.site.beams import Distance, distance, merged_by_elevation
from rfreport.exhibit.wording import distances
from rfreport.exhibit.wording.grammar import joined
from rfreport.exhibit.working.aperture_steps import ApertureWorking
from rfreport.exhibit.working.band_steps import Symbols
from rfreport.exhibit.working.distance_steps import clearance_step, reach_steps
from rfreport.exhibit.working.steps import Digits, Step
from rfreport.exposure.antennas import AntennaResult
from rfreport.exposure.kinds.aperture import BEHIND_DISTANCE_M, Aperture, ApertureUplink
from rfreport.physics.limits import ByTier, by_tier

_ELEVATIONS_IN_A_TABLE = 7
_ALONG_THE_AXIS = {
    "near_field": "0 to {near} {unit}",
    "transition": "{near} to {far} {unit}",
    "far_field": "from {far} {unit}",
}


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
    _uplink: ApertureUplink
    working: ApertureWorking

    @property
    def frequency_note(self) -> str:
        uplink, band = self._uplink, self._uplink.band
        carried = ""
        if band.carried_from_mhz:
            at = numbers.frequency(band.carried_from_mhz)
            carried = say("appendix.gain_scaled", specified_at=at, band=self.frequency)
        if not band.frequencies.is_range:
            return carried
        studied = {"band": self.frequency, "frequency": numbers.frequency(uplink.frequency_mhz)}
        lowest = say("appendix.worst_in_band")
        if not band.named_mhz:
            return joined(carried, say("appendix.both_edges", **studied), lowest)
        given = "gain" if band.gain_mhz else "wavelength"
        return joined(say("appendix.named_frequency", quantity=given, **studied), lowest)


class ApertureView(AntennaView):
    _emitter: Aperture
    band_view = ApertureBand

    def __init__(self, result: AntennaResult, number: int, symbols: Symbols | None = None) -> None:
        super().__init__(result, number, symbols)
        antenna, edges = self._emitter.antenna, self._emitter.edges
        self.clearance_height = f"{numbers.plain(antenna.height_to_clear_m)} m"
        self.is_elongated = antenna.sides_m[0] != antenna.sides_m[1]
        self.main_lobe = f"{numbers.angle_up(max(each.main_lobe_deg for each in edges))}°"
        # Whether the sidelobe estimate applies.
        self.has_edge_level = not all(each.is_large_dish for each in edges)

    @cached_property
    def parameters(self) -> dict[str, Parameter]:
        return {row.key: row for row in aperture_parameters(self._emitter, self._digits)}

    @property
    def clearance_step(self) -> Step:
        return clearance_step(self.bands[0].working, self._emitter)

    @cached_property
    def reach_steps(self) -> list[Step]:
        if self.relies_on_shutoff:
            return []
        return reach_steps(
            self.bands[0].working, self._emitter.mounted_low(), self._result.group.reach_keep_out_m
        )

    @property
    def edges(self) -> list[list[tuple[str, ...]]]:
        """For each range of frequencies, a row for each that it is studied at."""
        return [
            _edge_rows(uplink, self._digits) for uplink in self._emitter.uplinks if uplink.others
        ]

    @cached_property
    def clearances(self) -> list[ClearanceRow]:
        lowest = self._emitter.min_elevation_deg
        return [self._clearance(each, lowest) for each in self._emitter.printed_elevations_deg]

    @property
    def clearance_tables(self) -> list[list[ClearanceRow]]:
        columns = merged_by_elevation(self.clearances)
        return [columns[part] for part in even_parts(len(columns), _ELEVATIONS_IN_A_TABLE)]

    @property
    def keep_out_steps(self) -> list[Step]:
        return [] if self.is_at_any_height or self.relies_on_shutoff else [self.clearance_step]

    @property
    def keep_out_at_any_height(self) -> str:
        if self.relies_on_shutoff:
            return say("keep_out.shutoff")
        return distances.at_any_height(self._result, self._emitter.min_elevation_deg)

    @property
    def keep_out_blocks(self) -> list[KeepOutBlock]:
        return keep_out_blocks(self._result, self._emitter, self.bands[0].working)

    @property
    def keep_out_is_clearance(self) -> bool:
        clearance = self._emitter.clearance_m(self._emitter.min_elevation_deg)
        return distance(clearance) == self.keep_out.public and not self.is_at_any_height

    def _clearance(self, elevation: float, lowest: float) -> ClearanceRow:
        clearance = self._emitter.clearance_m(elevation)
        keep_out, antenna = self._result.keep_out_at(elevation), self._emitter.antenna
        keep_out = ByTier(0.0, 0.0) if self.relies_on_shutoff else keep_out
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
        uplink = self._emitter.uplinks[0]
        if unit == "ft" and key not in _ALONG_THE_AXIS:
            return ""
        if key == "behind":
            return f"at {numbers.plain(BEHIND_DISTANCE_M)} m"
        if key == "near_field_off_axis":
            return f"by {numbers.plain(uplink.size_m, 4)} m"
        if key == "feed" and uplink.feed_area_m2 is None:
            return "(not calculated; assumed to exceed)"
        if key == "far_field_off_axis":
            edge = self._deciding_edge(key)
            angle = (
                numbers.angle(math.ceil(edge.main_lobe_deg * 100) / 100) if edge else self.main_lobe
            )
            # An elongated aperture's main lobe is narrower along its longer side.
            is_elongated = edge and edge.main_lobe_deg > 1.01 * edge.sidelobe_start_deg
            worked = f", taken at {edge.sidelobe_start_deg:.3g}°" if edge and is_elongated else ""
            return f"by {angle} or more{self._at(edge)}{worked}"
        if key not in _ALONG_THE_AXIS or not (edge := self._deciding_edge(key)):
            return ""
        show = numbers.feet if unit == "ft" else self._digits.spelled
        near, far = show(edge.near_field_extent_m), show(edge.far_field_start_m)
        where = _ALONG_THE_AXIS[key].format(near=near, far=far, unit=unit)
        return where + self._at(edge) if unit == "m" else where

    def _deciding_edge(self, key: str) -> ApertureUplink | None:
        """The band and frequency that give a region its figure. A sum of bands has none."""
        if self.simultaneous and self.several_bands:
            return None
        shares = self._emitter.percents("public", lambda uplink: uplink.density_mw_cm2[key] or 0)
        return self._emitter.uplinks[shares.index(max(shares))].worse_edge_in(key)

    def _at(self, edge: ApertureUplink | None) -> str:
        if edge is None or len(self._emitter.edges) == 1:
            return ""
        return f" at {numbers.frequency(edge.frequency_mhz)}"


def _edge_rows(uplink: ApertureUplink, digits: Digits) -> list[tuple[str, ...]]:
    """A row for each frequency at which a band is studied, for sections/edges.html."""

    def row(edge: ApertureUplink) -> tuple[str, ...]:
        figures = (edge.wavelength_m, edge.gain_dbi, edge.efficiency)
        extents = (edge.near_field_extent_m, edge.far_field_start_m)
        levels = (edge.density_mw_cm2[k] for k in ("near_field", "far_field", "far_field_off_axis"))
        return (
            numbers.frequency(edge.frequency_mhz),
            *map(digits.spelled, (*figures, *extents)),
            *(numbers.level(each or 0, uplink.limit_mw_cm2) for each in levels),
        )

    return [row(each) for each in sorted(uplink.edges, key=lambda each: each.frequency_mhz)]
