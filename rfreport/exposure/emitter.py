"""One antenna with all of its bands: their levels combined, and the distances that follow."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property

from rfreport.exposure import sightlines
from rfreport.exposure.search import end_of_excess
from rfreport.exposure.sightlines import Sightline
from rfreport.exposure.source import Source
from rfreport.station import physics
from rfreport.station.model import Antenna, Site, Tier

DEFAULT_MIN_ELEVATION_DEG = 5.0
# Keeps a permitted power on the safe side of rounding in the arithmetic that confirms it.
_JUST_UNDER = 1 - 1e-12


@dataclass(frozen=True)
class Emitter:
    antenna: Antenna
    site: Site

    @cached_property
    def sources(self) -> tuple[Source, ...]:
        return tuple(Source(self.antenna, band) for band in self.antenna.bands)

    @property
    def size_m(self) -> float:
        return self.antenna.sides_m[0]

    @cached_property
    def center_height_m(self) -> float:
        stated = self.antenna.center_height_m
        return self.size_m / 2 + 1 if stated is None else stated

    @cached_property
    def look_angles(self) -> tuple[physics.LookAngle, ...]:
        return tuple(physics.look_angle(self.site, slot) for slot in self.antenna.satellites_deg)

    @cached_property
    def min_elevation_deg(self) -> float:
        return self.antenna.min_elevation_deg or min(
            (angle.elevation_deg for angle in self.look_angles), default=DEFAULT_MIN_ELEVATION_DEG
        )

    def combine(self, values: Iterable[float]) -> float:
        """Bands on the air together add; of alternatives, the worst counts."""
        return sum(values) if self.antenna.simultaneous else max(values)

    @property
    def flange_power_w(self) -> float:
        return self.combine(source.flange_power_w for source in self.sources)

    @property
    def eirp_dbw(self) -> float:
        return physics.decibels(self.combine(s.flange_power_w * s.gain for s in self.sources))

    @property
    def near_field_extent_m(self) -> float:
        """Up to here every band is in its near field."""
        return min(source.near_field_extent_m for source in self.sources)

    @property
    def far_field_start_m(self) -> float:
        """From here every band is in its far field, so the far-field region's level bounds them."""
        return max(source.far_field_start_m for source in self.sources)

    def percents(self, tier: Tier, level_mw_cm2: Callable[[Source], float]) -> list[float]:
        """Each band's level, as a percentage of its own limit."""
        return [level_mw_cm2(source) / source.limit_mw_cm2[tier] * 100 for source in self.sources]

    def percent(self, tier: Tier, level_mw_cm2: Callable[[Source], float]) -> float:
        return self.combine(self.percents(tier, level_mw_cm2))

    def on_axis_percent(self, tier: Tier, distance_m: float) -> float:
        return self.percent(tier, lambda source: source.on_axis_mw_cm2(distance_m))

    def beam_peak_percent(self, tier: Tier) -> float:
        return max(self.on_axis_percent(tier, distance) for distance in self._peak_distances_m)

    def sightline(self, distance_m: float, height_m: float, elevation_deg: float) -> Sightline:
        return sightlines.sightline(distance_m, height_m - self.center_height_m, elevation_deg)

    def highest_percent(self, tier: Tier, near: Sightline, far: Sightline) -> float:
        return self.percent(tier, lambda s: sightlines.highest_level_mw_cm2(s, near, far))

    def safe_distance_m(self, tier: Tier) -> float:
        """On the axis: the least distance beyond which the limit is never exceeded."""
        return self._outermost(tier, lambda distance: Sightline(distance, 0, 0))

    def keep_out_m(self, tier: Tier, elevation_deg: float) -> float:
        """The same along flat ground, at the clearance height."""
        height = self.antenna.clearance_height_m
        return self._outermost(tier, lambda x: self.sightline(x, height, elevation_deg))

    def clearance_m(self, elevation_deg: float) -> float:
        rise = self.antenna.clearance_height_m - self.center_height_m
        return sightlines.clearance_m(self.size_m, rise, elevation_deg)

    def highest_beam_powers_w(self, tier: Tier) -> tuple[float, ...]:
        """For each band, the power a carrier at which the whole beam is within the limit."""
        if self.antenna.simultaneous:
            peaks = [self.beam_peak_percent(tier)] * len(self.sources)
        else:
            peaks = self.percents(
                tier, lambda s: max(map(s.on_axis_mw_cm2, self._peak_distances_m))
            )
        return tuple(
            scaled_power_w(source, 100 / peak)
            for source, peak in zip(self.sources, peaks, strict=True)
        )

    @property
    def _peak_distances_m(self) -> list[float]:
        """On the axis, the level rises only where a far field starts."""
        return [0.0, *(source.far_field_start_m for source in self.sources)]

    def _outermost(self, tier: Tier, sight_at: Callable[[float], Sightline]) -> float:
        # Beyond every far field's start, and where all bands at full gain are within the limit.
        beyond = sum(s.far_field_start_m + s.sidelobe_distance_m(0, tier) for s in self.sources)
        found = end_of_excess(
            lambda low, high: self.highest_percent(tier, sight_at(low), sight_at(high)), 0, beyond
        )
        return found or 0.0


def scaled_power_w(source: Source, factor: float) -> float:
    return source.band.power_w * factor * _JUST_UNDER
