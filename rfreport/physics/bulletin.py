"""The equations of OET Bulletin 65, edition 97-01, section 2.

Powers are in watts and lengths in meters. Those that take a `Figure` work on arrays as well.
"""

import math
from typing import TYPE_CHECKING, TypeVar

if TYPE_CHECKING:
    from rfreport.physics.arrays import Array

Figure = TypeVar("Figure", float, "Array")

SPEED_OF_LIGHT_M_S = 299_792_458
W_M2_PER_MW_CM2 = 10
OFF_AXIS_FACTOR = 100
"""A diameter or more from the axis, short of the far field, the level is 20 dB lower."""
GROUND_REFLECTION = 2.56
"""For any antenna: the ground reflects 60% of the field, so the level is 1.6² times as high."""
LEAST_DISTANCE_M = 0.2


def wavelength_m(frequency_mhz: float) -> float:
    return SPEED_OF_LIGHT_M_S / (frequency_mhz * 1e6)


def surface_mw_cm2(power_w: float, area_m2: float) -> float:
    """Equation 11. Filings apply it to the subreflector or the feed flange as well."""
    return 4 * power_w / area_m2 / W_M2_PER_MW_CM2


def near_field_extent_m(size_m: float, wavelength_m: float) -> float:
    """How far the near field extends, by equation 12."""
    return size_m**2 / (4 * wavelength_m)


def near_field_mw_cm2(power_w: float, efficiency: float, area_m2: float) -> float:
    """Equation 13, 16ηP/πD², written by area so that it holds for any shape."""
    return 4 * efficiency * power_w / area_m2 / W_M2_PER_MW_CM2


def efficiency_from_gain(gain: float, wavelength_m: float, area_m2: float) -> float:
    """The aperture efficiency that a gain implies, by equation 14."""
    return gain * wavelength_m**2 / (4 * math.pi * area_m2)


def gain_from_efficiency(efficiency: float, wavelength_m: float, area_m2: float) -> float:
    """The numeric gain of an aperture, by equation 15."""
    return 4 * math.pi * efficiency * area_m2 / wavelength_m**2


def far_field_start_m(size_m: float, wavelength_m: float) -> float:
    """Where the far field starts, by equation 16."""
    return 0.6 * size_m**2 / wavelength_m


def transition_mw_cm2(near_field_mw_cm2: Figure, extent_m: Figure, distance_m: Figure) -> Figure:
    """Equation 17, valid from the end of the near field to the start of the far field."""
    return near_field_mw_cm2 * extent_m / distance_m


def far_field_mw_cm2(power_w: Figure, gain: Figure, distance_m: Figure) -> Figure:
    """The power density by equation 18, valid from the start of the far field."""
    return power_w * gain / (4 * math.pi * distance_m**2) / W_M2_PER_MW_CM2


def far_field_distance_m(power_w: float, gain: float, density_mw_cm2: float) -> float:
    """Equation 18, solved for the distance."""
    return math.sqrt(power_w * gain / (4 * math.pi * density_mw_cm2 * W_M2_PER_MW_CM2))


def least_distance_m(wavelength_m: float) -> float:
    """Inside this the far-field formula is not used for an antenna with no aperture.

    This project borrows λ/2π from 47 CFR 1.1307(b)(3), and 20 cm from 2.1091 and 2.1093.
    """
    return max(wavelength_m / (2 * math.pi), LEAST_DISTANCE_M)


def ground_mw_cm2(power_w: float, area_m2: float) -> float:
    """Between the rim and the ground. A custom of filings, not an equation of the bulletin."""
    return power_w / area_m2 / W_M2_PER_MW_CM2


def sidelobe_mw_cm2(near_field_mw_cm2: Figure, size_m: Figure, offset_m: Figure) -> Figure:
    """The sidelobe estimate: a uniformly lit rectangle's envelope. It is not the bulletin's."""
    return near_field_mw_cm2 * (size_m / (2 * math.pi * offset_m)) ** 2
