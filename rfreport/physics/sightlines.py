"""How a point lies to an antenna's beam, when that points as near to it as it may.

It may point anywhere from its minimum elevation up. The turn is how far a point's azimuth lies
outside the antenna's sector. Without one, the point is taken to lie in the direction of the beam.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rfreport.physics.arrays import Array, Span


class Sight(NamedTuple):
    """R, θ and x, over a patch of space."""

    range_m: Span
    angle_deg: Span
    offset_m: Span

    def take(self, columns: NDArray[np.intp]) -> "Sight":
        return Sight(*(Span(*(end.take(columns, axis=-1) for end in span)) for span in self))


def sight(distance_m: Span, rise_m: Span, elevation_deg: Span, turn_deg: Span | None) -> Sight:
    """Of points `distance_m` out from the antenna's center and `rise_m` above it.

    The angle and the offset grow as a point moves down or aside, and as the beam rises. The offset
    also grows as it moves out.
    """
    near, far = distance_m
    below, above = rise_m
    least_turn, most_turn = turn_deg or (None, None)
    least = _angle(np.where(above > 0, near, far), above, elevation_deg.low, least_turn)
    most = _angle(np.where(below > 0, far, near), below, elevation_deg.high, most_turn)
    if turn_deg:
        # Below and behind the antenna the angle need not grow, but it stays at 90° or more.
        least = np.where((near < far) | (below < above), np.minimum(least, 90), least)
    return Sight(
        range_m=Span(
            np.hypot(near, np.clip(0, below, above)), np.hypot(far, np.maximum(-below, above))
        ),
        angle_deg=Span(least, np.maximum(least, most)),
        offset_m=Span(
            offset(near, above, elevation_deg.low, least_turn),
            offset(far, below, elevation_deg.high, most_turn),
        ),
    )


def _angle(distance_m: Array, rise_m: Array, elevation_deg: Array, turn_deg: Array | None) -> Array:
    bearing = np.arctan2(rise_m, distance_m)
    if turn_deg is None:
        return np.maximum(0, elevation_deg - np.degrees(bearing))
    # A distance of zero would leave the antenna's own center with no direction.
    level, turn = np.maximum(distance_m, 1e-100), np.radians(turn_deg)
    ahead, aside = level * np.cos(turn), level * np.sin(turn)
    # The beam is on the sector's nearer edge, at its best elevation or else straight up.
    best = np.clip(np.arctan2(rise_m, ahead), np.radians(elevation_deg), np.pi / 2)
    cos, sin = np.cos(best), np.sin(best)
    across = np.sqrt(aside**2 + (ahead * sin - rise_m * cos) ** 2)
    angle = np.arctan2(across, ahead * cos + rise_m * sin)
    return np.asarray(np.degrees(np.minimum(angle, np.pi / 2 - bearing)))


def offset(distance_m: Array, rise_m: Array, elevation_deg: Array, turn_deg: Array | None) -> Array:
    """x = R sin θ, or R itself from 90°."""
    angle_deg = _angle(distance_m, rise_m, elevation_deg, turn_deg)
    return np.hypot(distance_m, rise_m) * np.sin(np.radians(np.minimum(angle_deg, 90)))
