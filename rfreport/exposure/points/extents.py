"""How far the public limit is exceeded below, beside and behind a group of antennas."""

from collections.abc import Callable

import numpy as np

from rfreport.exposure.points.group import Group
from rfreport.exposure.points.search import end_of_excess, worst_height_m
from rfreport.physics import sightlines
from rfreport.physics.arrays import Array, Span
from rfreport.physics.sightlines import Sight

_PRECISION = 1e-6


def least_mounting_height_m(group: Group, elevation_deg: float | None = None) -> float:
    """The lowest center height from which the public keep-out is zero, or 0 if any will do."""
    top = group.keep_out_height_m

    def sight(center_m: Span, distance_m: Span) -> Sight:
        rise = Span(-center_m.high, top - center_m.low)
        return sightlines.sight(
            distance_m, rise, Span.at(elevation_deg or group.min_elevation_deg), None
        )

    by_level = _extent_m(group, sight, top + group.beyond_m)
    sphere = max(max(each.reach_m, each.least_m) for each in group.emitters)
    # The margin keeps the keep-out's own search, which never errs short, from finding an excess.
    return max(by_level and by_level + 10 * _PRECISION, sphere and top + sphere)


def beside_the_axis_m(group: Group) -> float:
    """How far to the side of the beam's axis the public limit is exceeded."""

    def sight(offset_m: Span, along_m: Span) -> Sight:
        return sightlines.sight(offset_m, along_m, Span.at(90), None)

    return _extent_m(group, sight, group.beyond_m)


def behind_m(group: Group) -> float:
    """How far the public limit is exceeded at 90° or more from the beam's axis."""

    def sight(range_m: Span, _: Span) -> Sight:
        return Sight(range_m, Span(0 * range_m.low + 90, 0 * range_m.low + 180), range_m)

    return _extent_m(group, sight, group.beyond_m)


def highest_at_height_percent(group: Group, height_m: float) -> float:
    """The most that a level surface receives at any distance, against the public limit."""

    def highest(distance_m: Span) -> Array:
        heights = Span.at(np.full(len(distance_m.low), height_m))
        return group.total(group.percents("public", group.sight(distance_m, heights)))

    distances = np.concatenate([[0], np.geomspace(0.05, group.beyond_m, 60)])
    worst_m = worst_height_m(highest, distances, group.pieces)  # the search serves any one length
    return float(highest(Span.at(np.array([worst_m])))[0])


def _extent_m(group: Group, sight: Callable[[Span, Span], Sight], end_m: float) -> float:
    """The greatest value of one length at which the public limit is exceeded anywhere.

    `sight` places points by that length and by a second one, every value of which is searched.
    """
    each_antenna = np.zeros(len(group.emitters))

    def highest_percent(first: Span, second: Span) -> Array:
        ends = [end[..., None] + each_antenna for end in np.broadcast_arrays(*first, *second)]
        return group.total(group.percents("public", sight(Span(*ends[:2]), Span(*ends[2:]))))

    seconds = np.concatenate([[0], np.geomspace(0.05, group.beyond_m, 12)])
    return end_of_excess(highest_percent, end_m, seconds, group.pieces, _PRECISION)
