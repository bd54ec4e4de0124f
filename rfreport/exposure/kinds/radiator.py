"""Antennas with no aperture: Yagis, helices, patches and omnis.

Each has its full gain in every direction, so only the range to its nearest part matters.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np

from rfreport.exposure.emitter import Emitter
from rfreport.exposure.uplink import Level, Rule, Rules, Uplink
from rfreport.physics import bulletin
from rfreport.physics.arrays import Array
from rfreport.physics.decibels import ratio
from rfreport.physics.sightlines import Sight
from rfreport.station.model import Antenna, Band

# Above this gain, what is over the limit is a beam whose path must be kept clear.
BEAM_FROM_DBI = 20


@dataclass(frozen=True)
class RadiatorUplink(Uplink):
    """A band with no aperture. An EIRP given alone stands as the power, at a gain of 1."""

    @classmethod
    def rules(cls, uplinks: Sequence[Self]) -> Rules:
        return _Rules(uplinks)

    @classmethod
    def of(cls, antenna: Antenna, band: Band, is_as_filed: bool = False) -> Self:
        """The gain holds across a range, so its edges differ only in their least distance."""
        own = cls(antenna, band, band.named_mhz or band.frequencies.low_mhz)
        if not band.frequencies.is_range:
            return replace(own, frequency_mhz=band.frequencies.low_mhz)
        plain = band.model_copy(update={"wavelength_m": None})
        edges = (cls(antenna, plain, each) for each in band.frequencies)
        others = tuple(each for each in edges if each.least_m != own.least_m)
        return own if is_as_filed and band.named_mhz else replace(own, others=others)

    @property
    def has_gain(self) -> bool:
        return self.band.gain is not None

    @property
    def gain_dbi(self) -> float:
        return self.band.gain.dbi if self.band.gain else 0.0

    @property
    def gain(self) -> float:
        return ratio(self.gain_dbi)

    @property
    def effective_eirp_w(self) -> float:
        return self.antenna.ground_reflection * super().effective_eirp_w

    @property
    def half_length_m(self) -> float:
        return self.antenna.extent_m / 2

    @cached_property
    def least_m(self) -> float:
        """The distance from the antenna's nearest part within which the formula does not hold."""
        return bulletin.least_distance_m(self.wavelength_m)

    @property
    def inverse_square_from_m(self) -> float:
        return self.half_length_m + self.least_m

    @cached_property
    def density_mw_cm2(self) -> dict[str, float | None]:
        return {"nearest": self.on_axis_mw_cm2(0)}

    def on_axis_mw_cm2(self, distance_m: float) -> float:
        sizes = (self.effective_eirp_w, self.half_length_m, self.least_m, distance_m)
        return float(_level(*map(np.asarray, sizes)).mw_cm2)


def _level(eirp_w: Array, half_length_m: Array, least_m: Array, from_center_m: Array) -> Level:
    """The formula is not used inside the least distance, where the level there stands."""
    range_m, unity = np.maximum(from_center_m - half_length_m, least_m), np.ones(1)
    return Level(bulletin.far_field_mw_cm2(eirp_w, unity[0], range_m), range_m, unity)


class _Rules:
    def __init__(self, uplinks: Sequence[RadiatorUplink]) -> None:
        self.eirp_w = np.array([s.effective_eirp_w for s in uplinks])
        self.half_length_m = np.array([s.half_length_m for s in uplinks])
        self.least_m = np.array([s.least_m for s in uplinks])

    def levels(self, sight: Sight) -> dict[Rule, Level]:
        nearest = sight.range_m.low
        return {"full_gain": _level(self.eirp_w, self.half_length_m, self.least_m, nearest)}


@dataclass(frozen=True)
class Radiator(Emitter):
    @cached_property
    def uplinks(self) -> tuple[RadiatorUplink, ...]:
        antenna = self.antenna
        return tuple(RadiatorUplink.of(antenna, band, self.is_as_filed) for band in antenna.bands)

    @property
    def size_m(self) -> float:
        """With no length given, a wavelength stands in, for its spread and its symbol."""
        return self.antenna.extent_m or max(uplink.wavelength_m for uplink in self.uplinks)

    @property
    def center_height_m(self) -> float | None:
        return self.antenna.center_m

    @property
    def joints_m(self) -> list[float]:
        return sorted(edge.inverse_square_from_m for edge in self.edges)

    @property
    def least_m(self) -> float:
        return self.joints_m[-1]

    @property
    def has_beam(self) -> bool:
        return any(not each.has_gain or each.gain_dbi > BEAM_FROM_DBI for each in self.uplinks)
