"""The level at a point off the axis. These rules are this project's, built on the bulletin's.

The antenna may point anywhere at or above its minimum elevation, so the point is taken to lie in
the vertical plane of the beam, and the beam as near to it as that elevation allows.
"""

import math
from typing import Literal, NamedTuple

from rfreport.exposure.bulletin import OFF_AXIS_FACTOR
from rfreport.exposure.source import Source

Rule = Literal["far_field", "off_axis", "in_beam", "ground"]


class Sightline(NamedTuple):
    range_m: float
    angle_deg: float
    offset_m: float


def sightline(distance_m: float, rise_m: float, elevation_deg: float) -> Sightline:
    """To a point `distance_m` out from the antenna's center and `rise_m` above it."""
    range_m = math.hypot(distance_m, rise_m)
    angle_deg = max(0.0, elevation_deg - math.degrees(math.atan2(rise_m, distance_m)))
    return Sightline(range_m, angle_deg, range_m * math.sin(math.radians(min(angle_deg, 90))))


def clearance_m(size_m: float, rise_m: float, elevation_deg: float) -> float:
    """From here outwards, a point `rise_m` above the center is a diameter from the axis."""
    elevation = math.radians(elevation_deg)
    return max(0.0, size_m / math.sin(elevation) + rise_m / math.tan(elevation))


def rule_at(source: Source, sight: Sightline) -> Rule:
    if sight.range_m >= source.far_field_start_m:
        return "far_field"
    if sight.offset_m >= source.size_m:
        return "off_axis"
    return "in_beam" if sight.angle_deg < 90 else "ground"


def level_mw_cm2(source: Source, sight: Sightline) -> float:
    return highest_level_mw_cm2(source, sight, sight)


def highest_level_mw_cm2(source: Source, near: Sightline, far: Sightline) -> float:
    """A level that no point between two others exceeds; exact when they are the same point.

    Range and offset must not fall from `near` to `far`, and the angle must move one way only.
    That holds both for walking away at one height and for raising the antenna's elevation.
    """
    low_deg, high_deg = sorted((near.angle_deg, far.angle_deg))
    levels = []
    if far.range_m >= source.far_field_start_m:
        range_m = max(near.range_m, source.far_field_start_m)
        levels.append(source.far_field_mw_cm2(source.gain_toward_dbi(low_deg, high_deg), range_m))
    if near.range_m < source.far_field_start_m:
        on_axis = source.on_axis_mw_cm2(near.range_m)
        if far.offset_m >= source.size_m:
            levels.append(on_axis / OFF_AXIS_FACTOR)
        if near.offset_m < source.size_m and low_deg < 90:
            levels.append(on_axis)
        if near.offset_m < source.size_m and high_deg >= 90:
            levels.append(source.ground_mw_cm2)
    # Rounding can put `far` an ulp short of `near`, so that no case applies.
    return max(levels) if levels else level_mw_cm2(source, near)
