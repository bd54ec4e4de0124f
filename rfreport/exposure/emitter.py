"""One antenna with all of its bands: where it points, and their levels combined."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property

from rfreport.exposure.source import Source
from rfreport.physics import limits
from rfreport.physics.decibels import decibels
from rfreport.physics.limits import Tier
from rfreport.physics.look_angles import LookAngle
from rfreport.station.model import DEFAULT_MIN_ELEVATION_DEG, Antenna, Site
from rfreport.station.values.quantities import ELEVATION
from rfreport.station.values.sectors import ALL_ROUND, Sector

# A person's arm, and the most that a feed is taken to stand out beyond the rim.
ARM_M, FEED_ARM_M = 0.85, 1.5
# Keeps a permitted power on the safe side of rounding in the arithmetic that confirms it.
_JUST_UNDER = 1 - 1e-12


@dataclass(frozen=True)
class Emitter:
    name: str
    antenna: Antenna
    site: Site
    # For an audit: a band whose gain names a frequency is taken there alone.
    is_as_filed: bool = False

    @cached_property
    def sources(self) -> tuple[Source, ...]:
        return tuple(Source.of(self.antenna, band, self.is_as_filed) for band in self.antenna.bands)

    @cached_property
    def edges(self) -> tuple[Source, ...]:
        """Every band, at each frequency that it is studied at."""
        return tuple(edge for source in self.sources for edge in source.edges)

    @property
    def size_m(self) -> float:
        return self.antenna.sides_m[0]

    @cached_property
    def center_height_m(self) -> float:
        stated = self.antenna.center_height_m
        return self.antenna.roof_m + self.size_m / 2 + 1 if stated is None else stated

    @property
    def spread_m(self) -> float:
        """In plan, it and its twins stand anywhere within this of its position."""
        stated = self.antenna.spread_m
        return 2 * self.size_m * self.antenna.identical_adjacent if stated is None else stated

    @cached_property
    def close_in_percent(self) -> float:
        """The higher of the feed and the surface, against the public limit. Infinite if unknown."""

        def level(source: Source) -> float:
            feed = source.density_mw_cm2.get("feed", 0)
            return max(math.inf if feed is None else feed, source.density_mw_cm2["surface"] or 0)

        return self.percent("public", level)

    @cached_property
    def reach_m(self) -> float:
        """How far from its center a hand can come to a level over the public limit, or 0."""
        if limits.verdict(self.close_in_percent) == "complies":
            return 0.0
        longer, shorter = self.antenna.sides_m
        corner = math.hypot(longer, shorter) if self.antenna.shape == "rectangle" else longer
        feed = longer / 2 + min(longer / 2, FEED_ARM_M) if self.antenna.type == "reflector" else 0
        return max(corner / 2, feed) + ARM_M

    @cached_property
    def look_angles(self) -> tuple[LookAngle, ...]:
        angles = (self.site.look_angle(slot) for slot in self.antenna.satellites_deg)
        return tuple(angle for angle in angles if angle.elevation_deg >= ELEVATION.low)

    @cached_property
    def min_elevation_deg(self) -> float:
        elevations = [angle.elevation_deg for angle in self.look_angles]
        if self.antenna.min_elevation_deg:
            elevations.append(self.antenna.min_elevation_deg)
        elif not elevations or len(elevations) < len(self.antenna.satellites_deg):
            elevations.append(DEFAULT_MIN_ELEVATION_DEG)  # or an arc runs below the horizon
        return min(elevations)

    @property
    def tabled_elevations_deg(self) -> tuple[float, ...]:
        """Those that the file lists; or those of the default that the antenna can reach."""
        listed = self.antenna.elevations_deg
        if self.antenna.given("elevations_deg"):
            return listed
        return tuple(each for each in listed if each >= self.min_elevation_deg)

    @cached_property
    def position_m(self) -> tuple[float, float]:
        return self.site.offset_m(self.antenna)

    @cached_property
    def sector(self) -> Sector:
        """As given; else between the satellites, on the equator's side; else all round."""
        if self.antenna.azimuth or not self.look_angles:
            return self.antenna.azimuth or ALL_ROUND
        pole = 0 if (self.site.latitude_deg or 0) >= 0 else 180
        turns = [(each.azimuth_deg - pole) % 360 for each in self.look_angles]
        return Sector((min(turns) + pole) % 360, max(turns) - min(turns))

    def combine(self, values: Iterable[float]) -> float:
        """Bands on the air together add; of alternatives, the worst counts."""
        return sum(values) if self.antenna.simultaneous else max(values)

    @property
    def flange_power_w(self) -> float:
        return self.combine(source.flange_power_w for source in self.sources)

    @property
    def eirp_dbw(self) -> float:
        return decibels(self.combine(s.flange_power_w * s.gain for s in self.sources))

    @property
    def near_field_extent_m(self) -> float:
        """Up to here every band is in its near field."""
        return min(edge.near_field_extent_m for edge in self.edges)

    @property
    def far_field_start_m(self) -> float:
        """From here every band is in its far field, so the far-field region's level bounds them."""
        return max(edge.far_field_start_m for edge in self.edges)

    def percents(self, tier: Tier, level_mw_cm2: Callable[[Source], float]) -> list[float]:
        """Each band's level at its worse edge, as a percentage of its own limit."""
        return [
            max(map(level_mw_cm2, source.edges)) / source.limit_mw_cm2[tier] * 100
            for source in self.sources
        ]

    def percent(self, tier: Tier, level_mw_cm2: Callable[[Source], float]) -> float:
        return self.combine(self.percents(tier, level_mw_cm2))

    def on_axis_percent(self, tier: Tier, distance_m: float) -> float:
        return self.percent(tier, lambda source: source.on_axis_mw_cm2(distance_m))

    def beam_peak_percent(self, tier: Tier) -> float:
        return max(self.on_axis_percent(tier, distance) for distance in self._peak_distances_m)

    def clearance_m(self, elevation_deg: float) -> float:
        """From here outwards, the height to clear is a diameter from the axis."""
        rise = self.antenna.height_to_clear_m - self.center_height_m
        elevation = math.radians(elevation_deg)
        return max(0.0, self.size_m / math.sin(elevation) + rise / math.tan(elevation))

    def highest_beam_powers_w(self, tier: Tier) -> tuple[float, ...]:
        """For each band, the power a carrier at which the whole beam is within the limit."""
        if self.antenna.simultaneous:
            peaks = [self.beam_peak_percent(tier)] * len(self.sources)
        else:
            peaks = self.percents(
                tier, lambda s: max(map(s.on_axis_mw_cm2, self._peak_distances_m))
            )
        return tuple(
            source.rated_power_w * (100 / peak) * _JUST_UNDER
            for source, peak in zip(self.sources, peaks, strict=True)
        )

    @property
    def _peak_distances_m(self) -> list[float]:
        """On the axis, the level rises only where a far field starts."""
        return [0.0, *(edge.far_field_start_m for edge in self.edges)]
