"""How a point lies to an antenna's beam.

The antenna may point anywhere at or above its minimum elevation, so the point is taken to lie in
the vertical plane of the beam, and the beam as near to it as that elevation allows.
"""

import math
from typing import NamedTuple

import numpy as np

from rfreport.physics.arrays import Array, Span


class Sight(NamedTuple):
    """R, θ and x, over a patch of space."""

    range_m: Span
    angle_deg: Span
    offset_m: Span


def sight(distance_m: Span, rise_m: Span, elevation_deg: Span) -> Sight:
    """Of points `distance_m` out from the antenna's center and `rise_m` above it."""
    near, far = distance_m
    below, above = rise_m
    steepest = np.arctan2(above, np.where(above > 0, near, far))
    flattest = np.arctan2(below, np.where(below > 0, far, near))
    return Sight(
        range_m=Span(
            np.hypot(near, np.clip(0, below, above)), np.hypot(far, np.maximum(-below, above))
        ),
        angle_deg=Span(_angle(elevation_deg.low, steepest), _angle(elevation_deg.high, flattest)),
        # The offset grows as a point moves out or down, and as the beam rises.
        offset_m=Span(
            _offset(near, above, elevation_deg.low), _offset(far, below, elevation_deg.high)
        ),
    )


def offset_m(range_m: Array, angle_deg: Array) -> Array:
    """x = R sin θ, or R itself from 90°."""
    return range_m * np.sin(np.radians(np.minimum(angle_deg, 90)))


def clearance_m(size_m: float, rise_m: float, elevation_deg: float) -> float:
    """From here outwards, a point `rise_m` above the center is a diameter from the axis."""
    elevation = math.radians(elevation_deg)
    return max(0.0, size_m / math.sin(elevation) + rise_m / math.tan(elevation))


def _angle(elevation_deg: Array, bearing_rad: Array) -> Array:
    return np.maximum(0, elevation_deg - np.degrees(bearing_rad))


def _offset(distance_m: Array, rise_m: Array, elevation_deg: Array) -> Array:
    angle_deg = _angle(elevation_deg, np.arctan2(rise_m, distance_m))
    return offset_m(np.hypot(distance_m, rise_m), angle_deg)
