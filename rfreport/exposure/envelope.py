"""Gain off the axis: the highest of the bulletin's envelope and those of 47 CFR 25.209(a).

Merging them, and the rule's two planes, is this project's choice.
"""

import math
from dataclasses import dataclass


@dataclass(frozen=True)
class Segment:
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


def segments(frequency_mhz: float) -> tuple[Segment, ...]:
    if 14_000 <= frequency_mhz <= 14_500:
        return _ANY_BAND + _KU_BAND
    if 24_750 <= frequency_mhz <= 25_250 or 27_500 <= frequency_mhz <= 30_000:
        return _ANY_BAND + _KA_BAND
    return _ANY_BAND


def main_lobe_deg(wavelength_m: float, size_m: float) -> float:
    """Where the envelope starts: a small aperture's main lobe is wider than the usual 1°."""
    return min(max(1.0, 100 * wavelength_m / size_m), 180.0)


def governing_segment(frequency_mhz: float, angle_deg: float) -> Segment:
    applying = [s for s in segments(frequency_mhz) if s.start_deg < angle_deg <= s.end_deg]
    return max(applying, key=lambda segment: segment.gain_dbi(angle_deg))


def highest_gain_dbi(frequency_mhz: float, from_deg: float, to_deg: float) -> float:
    """The envelope's peak over a span of angles. It steps up slightly at some of its joints."""
    return max(
        segment.gain_dbi(max(from_deg, segment.start_deg))
        for segment in segments(frequency_mhz)
        if segment.start_deg < to_deg and from_deg <= segment.end_deg
    )
