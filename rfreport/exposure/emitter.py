"""One antenna of any kind, with all of its bands: where it points, and their sum."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

from rfreport.exposure.uplink import Uplink
from rfreport.physics.decibels import decibels
from rfreport.physics.limits import Tier, verdict
from rfreport.physics.look_angles import LookAngle
from rfreport.station.model import DEFAULT_MIN_ELEVATION_DEG, Antenna, Site
from rfreport.station.values.quantities import ELEVATION
from rfreport.station.values.sectors import ALL_ROUND, Sector

# Keeps a permitted power on the safe side of rounding in the arithmetic that confirms it.
_JUST_UNDER = 1 - 1e-12


@dataclass(frozen=True)
class Emitter(ABC):
    name: str
    antenna: Antenna
    site: Site
    # How many of it stand together. A terminal's quantity is only printed.
    count: int = 1
    # For an audit: a band whose gain names a frequency is taken there alone.
    is_as_filed: bool = False
    # One of a blanket license's terminals, which have no one site.
    is_terminal: bool = False
    # It is set up in many places, so the look angles at one of them set nothing.
    is_transportable: bool = False

    @property
    @abstractmethod
    def uplinks(self) -> tuple[Uplink, ...]: ...

    @property
    def edges(self) -> tuple[Uplink, ...]:
        """Every band, at each frequency that it is studied at."""
        return tuple(edge for uplink in self.uplinks for edge in uplink.edges)

    @property
    @abstractmethod
    def size_m(self) -> float: ...

    @property
    @abstractmethod
    def center_height_m(self) -> float | None:
        """Its center's height, or None if it is taken to be level with each person."""

    @property
    def is_at_any_height(self) -> bool:
        """Whether its keep-out must hold however it is mounted."""
        return self.is_terminal and self.antenna.center_m is None

    def mounted_low(self, center_m: float = 0) -> Self:
        """One that may be at any height, put at this one or else with its rim on the surface."""
        if not (self.is_at_any_height and self.antenna.has_aperture):
            return self
        height = {"center_height_m": max(center_m, self.size_m / 2)}
        return replace(self, antenna=self.antenna.model_copy(update=height))

    @property
    def least_m(self) -> float:
        """Within this of its center no formula holds, so everyone keeps out."""
        return 0.0

    @property
    def has_beam(self) -> bool:
        """Whether a level over the limit calls for a clear path."""
        return True

    @property
    @abstractmethod
    def joints_m(self) -> list[float]:
        """In order, the distances on the axis at which one formula hands over to another."""

    @property
    def close_in_percent(self) -> float:
        """The highest level that can be touched, against the public limit. Infinite if unknown."""
        return 0.0

    @property
    def arms_reach_m(self) -> float:
        """How far from its center a person can touch its feed or its surface."""
        return 0.0

    @cached_property
    def reach_m(self) -> float:
        """The same if what can be touched is over the public limit, and otherwise 0."""
        return self.arms_reach_m if verdict(self.close_in_percent) == "exceeds" else 0.0

    @property
    def spread_m(self) -> float:
        """In plan, it and its twins stand anywhere within this of its position."""
        stated = self.antenna.spread_m
        others = self.count * (1 + self.antenna.identical_adjacent) - 1
        return 2 * self.size_m * others if stated is None else stated

    @cached_property
    def look_angles(self) -> tuple[LookAngle, ...]:
        """To each of its satellites that is above the horizon at the site's coordinates."""
        slots = self.antenna.slots_deg if self.site.has_coordinates else ()
        angles = map(self.site.look_angle, slots)
        return tuple(angle for angle in angles if angle.elevation_deg >= ELEVATION.low)

    @property
    def pointing_angles(self) -> tuple[LookAngle, ...]:
        """The look angles that set its minimum elevation and its sector."""
        return () if self.is_transportable else self.look_angles

    @cached_property
    def min_elevation_deg(self) -> float:
        elevations = [angle.elevation_deg for angle in self.pointing_angles]
        if self.antenna.min_elevation_deg:
            elevations.append(self.antenna.min_elevation_deg)
        elif not elevations or len(elevations) < len(self.antenna.satellites_deg):
            elevations.append(DEFAULT_MIN_ELEVATION_DEG)  # or NGSO, or an arc below the horizon
        return min(elevations)

    @property
    def min_elevation_is_assumed(self) -> bool:
        antenna = self.antenna
        return not antenna.min_elevation_deg and (antenna.is_ngso or not self.pointing_angles)

    @cached_property
    def position_m(self) -> tuple[float, float]:
        return self.site.offset_m(self.antenna)

    @cached_property
    def sector(self) -> Sector:
        """As given; else between the satellites, on the equator's side; else all round."""
        if self.antenna.azimuth or self.antenna.is_ngso or not self.pointing_angles:
            return self.antenna.azimuth or ALL_ROUND
        pole = 0 if (self.site.latitude_deg or 0) >= 0 else 180
        turns = [(each.azimuth_deg - pole) % 360 for each in self.pointing_angles]
        return Sector((min(turns) + pole) % 360, max(turns) - min(turns))

    def combine(self, values: Iterable[float]) -> float:
        """Bands on the air together add; of alternatives, the worst counts."""
        return sum(values) if self.antenna.bands_add else max(values)

    @property
    def flange_power_w(self) -> float:
        return self.combine(uplink.flange_power_w for uplink in self.uplinks)

    @property
    def has_gain(self) -> bool:
        """Whether its gain is known. If not, the power at the flange is not known either."""
        return all(uplink.has_gain for uplink in self.uplinks)

    @property
    def eirp_dbw(self) -> float:
        return decibels(self.combine(s.flange_power_w * s.gain for s in self.uplinks))

    def percents(self, tier: Tier, level_mw_cm2: Callable[[Uplink], float]) -> list[float]:
        """Each band's level at its worse edge, as a percentage of its own limit."""
        return [
            max(map(level_mw_cm2, uplink.edges)) / uplink.limit_mw_cm2[tier] * 100
            for uplink in self.uplinks
        ]

    def percent(self, tier: Tier, level_mw_cm2: Callable[[Uplink], float]) -> float:
        return self.combine(self.percents(tier, level_mw_cm2))

    def on_axis_percent(self, tier: Tier, distance_m: float) -> float:
        return self.percent(tier, lambda uplink: uplink.on_axis_mw_cm2(distance_m))

    def beam_peak_percent(self, tier: Tier) -> float:
        return max(self.on_axis_percent(tier, distance) for distance in self._peak_distances_m)

    def highest_beam_powers_w(self, tier: Tier) -> tuple[float, ...]:
        """For each band, the power a carrier at which the whole beam is within the limit."""
        if self.antenna.bands_scale_together:
            peaks = [self.beam_peak_percent(tier)] * len(self.uplinks)
        else:
            peaks = self.percents(
                tier, lambda s: max(map(s.on_axis_mw_cm2, self._peak_distances_m))
            )
        return tuple(
            uplink.rated_power_w * (100 / peak) * _JUST_UNDER
            for uplink, peak in zip(self.uplinks, peaks, strict=True)
        )

    @property
    def _peak_distances_m(self) -> list[float]:
        """Where the on-axis power density can peak: at 0, and where a far field starts."""
        return [0.0, *(edge.inverse_square_from_m for edge in self.edges)]
