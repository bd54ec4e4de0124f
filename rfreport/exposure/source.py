"""One band on one antenna."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cached_property

from rfreport.physics import bulletin, envelope
from rfreport.physics.decibels import decibels, ratio
from rfreport.physics.limits import ByTier, Tier, limit_mw_cm2
from rfreport.station.model import Antenna, Band
from rfreport.station.values.frequencies import Gain

BEHIND_DISTANCE_M = 2.0
LARGE_DISH_WAVELENGTHS = 20
OUTSIDE_THE_BEAM = ("near_field_off_axis", "far_field_off_axis", "behind")
REGIONS = ("feed", "surface", "ground", "near_field", "transition", "far_field", *OUTSIDE_THE_BEAM)


@dataclass(frozen=True)
class Source:
    antenna: Antenna
    band: Band
    frequency_mhz: float
    # The same band at the other frequencies that may be the worse for some figure.
    others: tuple["Source", ...] = ()

    @classmethod
    def of(cls, antenna: Antenna, band: Band, is_as_filed: bool = False) -> "Source":
        """A range's own figures are where it names; or else at the edge with the higher level."""
        span = band.frequencies
        if not span.is_range:
            return cls(antenna, band, span.low_mhz)
        if band.named_mhz:
            own = cls(antenna, band, band.named_mhz)
            carried = (own._carried_to(each) for each in span if each != own.frequency_mhz)
            return own if is_as_filed else replace(own, others=tuple(carried))
        low, high = (cls(antenna, band, each) for each in span)
        if high.gain > low.gain and high.near_field_mw_cm2 >= low.near_field_mw_cm2:
            return replace(high, others=(low,))
        return replace(low, others=(high,))

    def _carried_to(self, frequency_mhz: float) -> "Source":
        """At the same efficiency and the same power."""
        rise = 2 * decibels(self.wavelength_m / bulletin.wavelength_m(frequency_mhz))
        changes = {
            "wavelength_m": None,
            "gain": Gain(self.gain_dbi + rise, frequency_mhz),
            "efficiency": self.efficiency,
            "eirp_dbw": None,
            "flange_power_w": self.flange_power_w,
        }
        band = self.band.model_copy(update=changes)
        return Source(self.antenna, band, frequency_mhz)

    @property
    def edges(self) -> tuple["Source", ...]:
        return (self, *self.others)

    def worse_edge(self, figure: Callable[["Source"], float]) -> "Source":
        """Of equals, this one."""
        most = max(map(figure, self.edges))
        return next(each for each in self.edges if figure(each) >= most * (1 - 1e-9))

    def worse_edge_in(self, region: str) -> "Source":
        return self.worse_edge(lambda each: each.density_mw_cm2[region] or 0)

    @cached_property
    def size_m(self) -> float:
        """D, the aperture's largest dimension."""
        return self.antenna.sides_m[0]

    @cached_property
    def wavelength_m(self) -> float:
        return self.band.wavelength_m or bulletin.wavelength_m(self.frequency_mhz)

    @cached_property
    def limit_mw_cm2(self) -> ByTier[float]:
        """The lowest in the band. No limit falls as the frequency rises."""
        return limit_mw_cm2(self.lowest_mhz)

    @property
    def lowest_mhz(self) -> float:
        return min(self.band.frequencies.low_mhz, self.frequency_mhz)

    @cached_property
    def segments(self) -> tuple[envelope.Segment, ...]:
        """The highest envelope anywhere in the band."""
        return envelope.segments(*self.band.frequencies)

    @cached_property
    def flange_powers_w(self) -> dict[str, float]:
        """The total at the flange, by each key that gives it."""
        band, powers = self.band, {}
        if band.power_w is not None:
            powers["power"] = band.power_w * band.carriers / ratio(band.line_loss_db)
        if band.flange_power_w is not None:
            powers["flange_power"] = band.flange_power_w
        if band.eirp_dbw is not None:
            powers["eirp"] = ratio(band.eirp_dbw - self.gain_dbi)
        return powers

    @cached_property
    def flange_power_w(self) -> float:
        """The total at the flange while transmitting, as on Schedule B."""
        return max(self.flange_powers_w.values())

    @property
    def is_by_amplifier(self) -> bool:
        return list(self.flange_powers_w) == ["power"]

    @property
    def power_w(self) -> float:
        """A carrier's at the amplifier, or else the flange's."""
        return (
            self.band.power_w if self.band.power_w and self.is_by_amplifier else self.flange_power_w
        )

    @property
    def rated_power_w(self) -> float:
        """What a permitted power is a share of. A given EIRP takes less power at the upper edge."""
        return self.power_w if self.is_by_amplifier else min(e.power_w for e in self.edges)

    @property
    def feed_power_w(self) -> float:
        """P, averaged over the duty cycle."""
        return self.flange_power_w * self.band.duty_cycle

    @cached_property
    def radiated_power_w(self) -> float:
        """P as every region but the feed and the surface sees it."""
        antennas = 1 + self.antenna.identical_adjacent
        return self.feed_power_w * antennas / ratio(self.band.radome_loss_db)

    @cached_property
    def gain(self) -> float:
        if self.band.gain is not None:
            return ratio(self.band.gain.dbi)
        assert self.band.efficiency is not None
        return bulletin.gain_from_efficiency(
            self.band.efficiency, self.wavelength_m, self.antenna.area_m2
        )

    @cached_property
    def gain_dbi(self) -> float:
        return decibels(self.gain) if self.band.gain is None else self.band.gain.dbi

    @property
    def implied_efficiency(self) -> float:
        return bulletin.efficiency_from_gain(self.gain, self.wavelength_m, self.antenna.area_m2)

    @property
    def efficiency(self) -> float:
        return self.band.efficiency or self.implied_efficiency

    @property
    def eirp_dbw(self) -> float:
        return decibels(self.flange_power_w) + self.gain_dbi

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

    def edge_mw_cm2(self, offset_m: float, range_m: float) -> float:
        edge = bulletin.edge_mw_cm2(self.near_field_mw_cm2, self.size_m, offset_m)
        return min(edge, self.on_axis_mw_cm2(range_m))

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
            near_beside = max(near_beside, self.edge_mw_cm2(self.size_m, 0))
            far_beside = max(far_beside, self.edge_mw_cm2(self.sidelobe_offset_m, start))
        levels = {
            "feed": feed_area and bulletin.surface_mw_cm2(self.feed_power_w, feed_area),
            "surface": bulletin.surface_mw_cm2(self.feed_power_w, self.antenna.area_m2),
            "ground": self.ground_mw_cm2,
            "near_field": self.near_field_mw_cm2,
            "transition": self.near_field_mw_cm2,
            "far_field": self.far_field_mw_cm2(self.gain_dbi, start),
            "near_field_off_axis": near_beside,
            "far_field_off_axis": far_beside,
            "behind": self.far_field_mw_cm2(self.envelope_dbi(180), BEHIND_DISTANCE_M),
        }
        if self.antenna.type == "panel":
            del levels["feed"]
        return levels

    def on_axis_mw_cm2(self, distance_m: float) -> float:
        if distance_m >= self.far_field_start_m:
            return self.far_field_mw_cm2(self.gain_dbi, distance_m)
        if distance_m > self.near_field_extent_m:
            return bulletin.transition_mw_cm2(
                self.near_field_mw_cm2, self.near_field_extent_m, distance_m
            )
        return self.near_field_mw_cm2


def common_limit_mw_cm2(sources: Iterable[Source]) -> ByTier[float] | None:
    """None where the sources' limits differ, so that only percentages can be compared."""
    first, *others = {source.limit_mw_cm2 for source in sources}
    return None if others else first
