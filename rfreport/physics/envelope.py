"""Gain off the axis: the highest of the bulletin's envelope and those of 47 CFR 25.209(a).

Merging them, and the rule's two planes, is this project's choice.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rfreport.physics.arrays import Array


class Segment(NamedTuple):
    """`intercept − slope·log θ` dBi, for θ above `start` and up to `end` degrees."""

    start_deg: float
    end_deg: float
    intercept_dbi: float
    slope_db: float = 0

    def gain_dbi(self, angle_deg: float) -> float:
        return self.intercept_dbi - self.slope_db * math.log10(angle_deg)


_ANY_BAND = (Segment(0, 48, 32, 25), Segment(48, 180, -10), Segment(7, 9.2, 8))
_KU_BAND = (Segment(19.1, 180, 0),)
_KA_BAND = (Segment(7, 9.2, 10.9), Segment(9.2, 19.1, 35, 25), Segment(19.1, 180, 3))


def segments(low_mhz: float, high_mhz: float) -> tuple[Segment, ...]:
    """The parts of the gain envelope that apply anywhere between two frequencies."""

    def meets(start: float, end: float) -> bool:
        return low_mhz <= end and start <= high_mhz

    if meets(24_750, 25_250) or meets(27_500, 30_000):
        return _ANY_BAND + _KA_BAND
    return _ANY_BAND + _KU_BAND if meets(14_000, 14_500) else _ANY_BAND


def main_lobe_deg(wavelength_m: float, size_m: float) -> float:
    """Where the envelope starts: a small aperture's main lobe is wider than the usual 1°."""
    return min(max(1.0, 100 * wavelength_m / size_m), 180.0)


def governing(envelope: Sequence[Segment], angle_deg: float) -> Segment:
    applying = [s for s in envelope if s.start_deg < angle_deg <= s.end_deg]
    return max(applying, key=lambda segment: segment.gain_dbi(angle_deg))


class Envelopes:
    """Several envelopes, side by side."""

    def __init__(self, each: Sequence[Sequence[Segment]]) -> None:
        # For each place in the lists, a row across the envelopes. A short list repeats its last.
        self._rows = [
            np.array([own[min(index, len(own) - 1)] for own in each], dtype=float).T.copy()
            for index in range(max(map(len, each)))
        ]

    def highest_dbi(self, from_deg: Array, to_deg: Array) -> Array:
        """The peak over a span of angles from 1°. It steps up slightly at some of its joints."""
        highest, log_angle = np.array(-np.inf), np.log10(np.maximum(from_deg, 1))
        for start, end, intercept, slope in self._rows:
            gain = intercept - slope * np.maximum(log_angle, np.log10(np.maximum(start, 1)))
            applies = (start < to_deg) & (from_deg <= end)
            highest = np.where(applies, np.maximum(highest, gain), highest)
        return highest
