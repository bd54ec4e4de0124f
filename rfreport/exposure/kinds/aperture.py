"""Reflectors and flat panels, by the bulletin's method for aperture antennas."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np

from rfreport.exposure.emitter import Emitter
from rfreport.exposure.uplink import Level, Rule, Rules, Uplink
from rfreport.physics import bulletin, envelope
from rfreport.physics.arrays import Array
from rfreport.physics.decibels import decibels, ratio
from rfreport.physics.envelope import Envelopes
from rfreport.physics.limits import Tier
from rfreport.physics.sightlines import Sight
from rfreport.station.model import Antenna, Band
from rfreport.station.values.frequencies import Gain

BEHIND_DISTANCE_M = 2.0
LARGE_DISH_WAVELENGTHS = 20
# A person's arm, and the most that a feed is taken to stand out beyond the rim.
ARM_M, FEED_ARM_M = 0.85, 1.5


@dataclass(frozen=True)
class ApertureUplink(Uplink):
    @classmethod
    def rules(cls, uplinks: Sequence[Self]) -> Rules:
        return _Rules(uplinks)

    @classmethod
    def of(cls, antenna: Antenna, band: Band, is_as_filed: bool = False) -> Self:
        """A range's own figures are where it names; or else at the edge with the higher level."""
        span = band.frequencies
        if not span.is_range:
            return cls(antenna, band, span.low_mhz)
        if band.named_mhz:
            own = cls(antenna, band, band.named_mhz)
            carried = (own._carried_to(each) for each in span if each != own.frequency_mhz)
            return own if is_as_filed else replace(own, others=tuple(carried))
        low, high = (cls(antenna, band, each) for each in span)
        if high.gain > low.gain and (
            band.carried_from_mhz or high.near_field_mw_cm2 >= low.near_field_mw_cm2
        ):
            return replace(high, others=(low,))
        return replace(low, others=(high,))

    def _carried_to(self, frequency_mhz: float) -> Self:
        """This uplink at another frequency, with the same efficiency and the same power."""
        rise = 2 * decibels(self.wavelength_m / bulletin.wavelength_m(frequency_mhz))
        changes = {
            "wavelength_m": None,
            "gain": Gain(self.gain_dbi + rise, frequency_mhz),
            "efficiency": self.efficiency,
            "eirp_dbw": None,
            "erp_dbw": None,
            "flange_power_w": self.flange_power_w,
        }
        band = self.band.model_copy(update=changes)
        return type(self)(self.antenna, band, frequency_mhz)

    @cached_property
    def size_m(self) -> float:
        """D, the aperture's largest dimension."""
        return self.antenna.sides_m[0]

    @cached_property
    def segments(self) -> tuple[envelope.Segment, ...]:
        """The highest envelope anywhere in the band."""
        return envelope.segments(*self.band.frequencies)

    @cached_property
    def gain(self) -> float:
        if self.band.gain is not None:
            return ratio(self.gain_dbi)
        assert self.band.efficiency is not None
        return bulletin.gain_from_efficiency(
            self.band.efficiency, self.wavelength_m, self.antenna.area_m2
        )

    @cached_property
    def gain_dbi(self) -> float:
        return self.band.carried_dbi(self.frequency_mhz) if self.band.gain else decibels(self.gain)

    @property
    def gain_for_eirp_dbi(self) -> float:
        """Of a gain that is carried to the band, the lower figure, which needs the more power."""
        if not (self.band.gain and self.band.carried_from_mhz):
            return self.gain_dbi
        return min(self.band.gain.dbi, self.band.carried_dbi(self.band.frequencies.low_mhz))

    @property
    def implied_efficiency(self) -> float:
        return bulletin.efficiency_from_gain(self.gain, self.wavelength_m, self.antenna.area_m2)

    @property
    def efficiency(self) -> float:
        return self.band.efficiency or self.implied_efficiency

    @cached_property
    def near_field_extent_m(self) -> float:
        return bulletin.near_field_extent_m(self.size_m, self.wavelength_m)

    @cached_property
    def far_field_start_m(self) -> float:
        return bulletin.far_field_start_m(self.size_m, self.wavelength_m)

    @property
    def transition_length_m(self) -> float:
        return self.far_field_start_m - self.near_field_extent_m

    @property
    def feed_area_m2(self) -> float | None:
        size = self.antenna.feed_size_m
        return None if size is None else math.pi * size**2 / 4

    @property
    def sidelobe_start_deg(self) -> float:
        """θ_min, in the plane of D, where the main lobe is narrowest and the envelope highest."""
        return envelope.main_lobe_deg(self.wavelength_m, self.size_m)

    @cached_property
    def main_lobe_deg(self) -> float:
        """The main lobe at its widest, which an elongated aperture's shorter side decides."""
        return envelope.main_lobe_deg(self.wavelength_m, self.antenna.sides_m[1])

    @property
    def is_large_dish(self) -> bool:
        """Whether it is the kind of antenna that the 20 dB rule and the envelope were made for."""
        longer, shorter = self.antenna.sides_m
        return (
            self.antenna.type == "reflector"
            and self.antenna.shape != "rectangle"
            and shorter >= LARGE_DISH_WAVELENGTHS * self.wavelength_m
            and shorter >= longer * 2 / 3 * (1 - 1e-12)  # 1.2 × 0.8 m, despite binary rounding
        )

    def envelope_dbi(self, angle_deg: float) -> float:
        return min(envelope.governing(self.segments, angle_deg).gain_dbi(angle_deg), self.gain_dbi)

    def gain_toward_dbi(self, angle_deg: float) -> float:
        """The highest gain at an angle from the axis, in whichever plane."""
        return self.gain_dbi if angle_deg < self.main_lobe_deg else self.envelope_dbi(angle_deg)

    @property
    def rear_gain(self) -> float:
        return ratio(self.envelope_dbi(180))

    def far_field_mw_cm2(self, gain_dbi: float, distance_m: float) -> float:
        return bulletin.far_field_mw_cm2(self.radiated_power_w, ratio(gain_dbi), distance_m)

    def sidelobe_distance_m(self, angle_deg: float, tier: Tier) -> float:
        """Where equation 18 meets the limit at this angle. It is valid only from R_ff outwards."""
        gain = ratio(self.gain_toward_dbi(angle_deg))
        return bulletin.far_field_distance_m(self.radiated_power_w, gain, self.limit_mw_cm2[tier])

    @cached_property
    def near_field_mw_cm2(self) -> float:
        return bulletin.near_field_mw_cm2(
            self.radiated_power_w, self.efficiency, self.antenna.area_m2
        )

    @cached_property
    def ground_mw_cm2(self) -> float:
        return bulletin.ground_mw_cm2(self.radiated_power_w, self.antenna.area_m2)

    @property
    def rear_estimate_mw_cm2(self) -> float:
        """The power density 2 m behind a point source, which overstates a large dish's."""
        return self.far_field_mw_cm2(self.envelope_dbi(180), BEHIND_DISTANCE_M)

    def sidelobe_mw_cm2(self, offset_m: float, range_m: float) -> float:
        sidelobe = bulletin.sidelobe_mw_cm2(self.near_field_mw_cm2, self.size_m, offset_m)
        return min(sidelobe, self.on_axis_mw_cm2(range_m))

    @property
    def sidelobe_offset_m(self) -> float:
        """How far from the axis the far field's off-axis region starts."""
        return self.far_field_start_m * math.sin(math.radians(min(self.sidelobe_start_deg, 90)))

    @cached_property
    def density_mw_cm2(self) -> dict[str, float | None]:
        """Each region's highest level. None is a feed of unknown size; a panel has no feed."""
        feed_area, start, lobe = self.feed_area_m2, self.far_field_start_m, self.sidelobe_start_deg
        near_beside = self.near_field_mw_cm2 / bulletin.OFF_AXIS_FACTOR
        far_beside = self.far_field_mw_cm2(self.envelope_dbi(lobe), start)
        if not self.is_large_dish:
            near_beside = max(near_beside, self.sidelobe_mw_cm2(self.size_m, 0))
            far_beside = max(far_beside, self.sidelobe_mw_cm2(self.sidelobe_offset_m, start))
        levels = {
            "feed": feed_area and bulletin.surface_mw_cm2(self.feed_power_w, feed_area),
            "surface": bulletin.surface_mw_cm2(self.feed_power_w, self.antenna.area_m2),
            "ground": self.ground_mw_cm2,
            "near_field": self.near_field_mw_cm2,
            "transition": self.near_field_mw_cm2,
            "far_field": self.far_field_mw_cm2(self.gain_dbi, start),
            "near_field_off_axis": near_beside,
            "far_field_off_axis": far_beside,
            "behind": min(self.rear_estimate_mw_cm2, self.ground_mw_cm2),
        }
        if self.antenna.type == "panel":
            del levels["feed"]
        return levels

    def on_axis_mw_cm2(self, distance_m: float) -> float:
        if distance_m >= self.far_field_start_m:
            return self.far_field_mw_cm2(self.gain_dbi, distance_m)
        near, extent = self.near_field_mw_cm2, self.near_field_extent_m
        return float(_short_of_far_field(near, extent, distance_m))

    @property
    def inverse_square_from_m(self) -> float:
        return self.far_field_start_m


def _short_of_far_field(
    near: Array | float, extent_m: Array | float, range_m: Array | float
) -> Array:
    """On the axis: the near field's level, and from its end the transition's."""
    beyond: Array = np.maximum(range_m, extent_m)
    transition = bulletin.transition_mw_cm2(np.asarray(near), np.asarray(extent_m), beyond)
    return np.where(beyond > extent_m, transition, near)


class _Rules:
    """The level at any point. These rules are this project's, built on the bulletin's equations."""

    def __init__(self, uplinks: Sequence[ApertureUplink]) -> None:
        self.size_m = np.array([s.size_m for s in uplinks])
        self.power_w = np.array([s.radiated_power_w for s in uplinks])
        self.gain = np.array([s.gain for s in uplinks])
        self.rear_gain = np.array([s.rear_gain for s in uplinks])
        self.main_lobe_deg = np.array([s.main_lobe_deg for s in uplinks])
        self.near_field_extent_m = np.array([s.near_field_extent_m for s in uplinks])
        self.far_field_start_m = np.array([s.far_field_start_m for s in uplinks])
        self.near_field_mw_cm2 = np.array([s.near_field_mw_cm2 for s in uplinks])
        self.ground_mw_cm2 = np.array([s.ground_mw_cm2 for s in uplinks])
        self.is_large_dish = np.array([s.is_large_dish for s in uplinks])
        self.envelopes = Envelopes([s.segments for s in uplinks])

    def levels(self, sight: Sight) -> dict[Rule, Level]:
        range_m, angle, offset = sight

        # Over a span, a condition and its opposite can both hold.
        near = range_m.low < self.far_field_start_m
        far = ~near | (range_m.high >= self.far_field_start_m)
        close = near & (offset.low < self.size_m)
        beside = near & (~close | (offset.high >= self.size_m))
        in_front = angle.low < 90
        behind = ~in_front | (angle.high >= 90)

        near_axis = _short_of_far_field(
            self.near_field_mw_cm2, self.near_field_extent_m, range_m.low
        )
        far_range = np.maximum(range_m.low, self.far_field_start_m)
        side_range = np.maximum(range_m.low, np.minimum(self.size_m, self.far_field_start_m))
        sidelobes = np.minimum(
            10 ** (self.envelopes.highest_dbi(angle.low, angle.high) / 10), self.gain
        )
        gain = np.where(angle.low < self.main_lobe_deg, self.gain, sidelobes)

        sidelobe = bulletin.sidelobe_mw_cm2(
            self.near_field_mw_cm2, self.size_m, np.maximum(offset.low, 1e-9)
        )
        falling = np.maximum(sidelobe, bulletin.far_field_mw_cm2(self.power_w, gain, side_range))
        off_axis = np.minimum(self.near_field_mw_cm2 / bulletin.OFF_AXIS_FACTOR, falling)
        far_field = bulletin.far_field_mw_cm2(self.power_w, gain, far_range)
        rear = bulletin.far_field_mw_cm2(self.power_w, self.rear_gain, side_range)

        levels: dict[Rule, Level] = {
            "in_beam": Level(np.where(close & in_front, near_axis, 0), range_m.low, gain),
            "ground": Level(np.where(close & behind, self.ground_mw_cm2, 0), range_m.low, gain),
            "off_axis": Level(np.where(beside, off_axis, 0), side_range, gain),
            "far_field": Level(np.where(far, far_field, 0), far_range, gain),
            "rear": Level(np.where(beside | far, rear, 0), side_range, gain),
        }
        if not self.is_large_dish.all():
            near_axis = np.where(near, near_axis, 0)
            far_axis = np.where(
                far, bulletin.far_field_mw_cm2(self.power_w, self.gain, far_range), 0
            )
            has_sidelobes = (beside | far) & in_front & ~self.is_large_dish
            level = np.where(
                has_sidelobes, np.minimum(sidelobe, np.maximum(near_axis, far_axis)), 0
            )
            levels["edge"] = Level(
                level, np.where(far_axis > near_axis, far_range, range_m.low), gain
            )
        return levels


@dataclass(frozen=True)
class Aperture(Emitter):
    @cached_property
    def uplinks(self) -> tuple[ApertureUplink, ...]:
        antenna = self.antenna
        return tuple(ApertureUplink.of(antenna, band, self.is_as_filed) for band in antenna.bands)

    @cached_property
    def edges(self) -> tuple[ApertureUplink, ...]:
        return tuple(edge for uplink in self.uplinks for edge in uplink.edges)

    @property
    def size_m(self) -> float:
        return self.antenna.sides_m[0]

    @cached_property
    def center_height_m(self) -> float:
        stated = self.antenna.center_m
        return self.antenna.roof_m + self.size_m / 2 + 1 if stated is None else stated

    @property
    def joints_m(self) -> list[float]:
        return sorted(d for e in self.edges for d in (e.near_field_extent_m, e.far_field_start_m))

    @cached_property
    def close_in_percent(self) -> float:
        """The higher of the feed and the surface."""

        def level(uplink: Uplink) -> float:
            feed = uplink.density_mw_cm2.get("feed", 0)
            return max(math.inf if feed is None else feed, uplink.density_mw_cm2["surface"] or 0)

        return self.percent("public", level)

    @property
    def arms_reach_m(self) -> float:
        longer, shorter = self.antenna.sides_m
        corner = math.hypot(longer, shorter) if self.antenna.shape == "rectangle" else longer
        feed = longer / 2 + min(longer / 2, FEED_ARM_M) if self.antenna.type == "reflector" else 0
        return max(corner / 2, feed) + ARM_M

    @property
    def near_field_extent_m(self) -> float:
        """The shortest near field of any of its bands."""
        return min(edge.near_field_extent_m for edge in self.edges)

    @property
    def far_field_start_m(self) -> float:
        """From here every band is in its far field, so the far-field region's level bounds them."""
        return max(edge.far_field_start_m for edge in self.edges)

    def clearance_m(self, elevation_deg: float) -> float:
        """From here outwards, the height to clear is a diameter from the axis."""
        rise = self.antenna.height_to_clear_m - self.center_height_m
        elevation = math.radians(elevation_deg)
        return max(0.0, self.size_m / math.sin(elevation) + rise / math.tan(elevation))

    @property
    def tabled_elevations_deg(self) -> tuple[float, ...]:
        """Those that the file lists; or those of the default that the antenna can point at."""
        listed = self.antenna.elevations_deg
        if self.antenna.given("elevations_deg"):
            return listed
        return tuple(each for each in listed if each >= self.min_elevation_deg)

    @property
    def printed_elevations_deg(self) -> list[float]:
        """Those and its minimum elevation, from the lowest."""
        return sorted({self.min_elevation_deg, *self.tabled_elevations_deg})
