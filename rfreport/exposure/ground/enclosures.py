"""A simple polygon with tidy corners round some ground. This is geometry alone."""

import math
from collections.abc import Iterator

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from rfreport.physics.arrays import Array

Corners = list[tuple[float, float]]

_STEPS_M = (1.0, 0.5, 0.1)
_STEPS_ACROSS = 25
# To round a corner moves it by at most half the diagonal of a step.
_ROUNDING = 0.71
# Each shape's area counts so many times, against a rectangle that is square to the compass.
_TURNED_RECTANGLE = 1.08
_BY_CORNERS = {4: 1.15, 5: 1.175, 6: 1.2, 7: 1.225, 8: 1.25}
_MOST_CORNERS = 20
# A notch is a wedge, of which the widest is a straight cut. Those square to the compass come first.
_HALF_ANGLES = np.radians([90, 60, 45, 30, 15, 7])
_BEARINGS = np.radians(sorted(range(0, 360, 5), key=lambda each: (each % 90 > 0, each % 45 > 0)))
_NOTCHES_TRIED = 8


def enclosure(ground: BaseGeometry, avoided: Corners) -> Corners:
    """Clockwise from the north-west. It leaves out each avoided point that a notch can reach."""
    hull = ground.convex_hull
    sides = np.hypot(*np.diff(shapely.get_coordinates(shapely.oriented_envelope(hull)), axis=0).T)
    step = next((each for each in _STEPS_M if each * _STEPS_ACROSS <= sides.min()), _STEPS_M[-1])
    points = np.array(avoided).reshape(-1, 2)
    shapely.prepare(ground)
    shapes = sorted(_shapes(hull, step), key=lambda each: each[0])
    area = next(each for _, each in shapes if _encloses(each, hull))
    for point in points[~shapely.intersects_xy(ground, *points.T)]:
        if shapely.intersects_xy(area, *point):
            area = _notched(area, point, ground, step)
    corners = [(x, y) for x, y in shapely.get_coordinates(_clockwise(area))[:-1].tolist()]
    first = corners.index(min(corners, key=lambda corner: corner[0] - corner[1]))
    return corners[first:] + corners[:first]


def _shapes(hull: BaseGeometry, step: float) -> Iterator[tuple[float, shapely.Polygon]]:
    """Each with its cost, which is from before rounding, so that luck there chooses nothing."""
    roomy = hull.buffer(_ROUNDING * step, join_style="mitre").convex_hull
    low, high = np.reshape(hull.bounds, (2, 2)) / step
    west, south, east, north = np.concatenate([np.floor(low), np.ceil(high)]) * step
    yield roomy.envelope.area, _rounded(shapely.box(west, south, east, north), step)
    turned = shapely.oriented_envelope(roomy)
    yield _TURNED_RECTANGLE * turned.area, _rounded(turned, step)
    corners: Array | None = shapely.get_coordinates(_clockwise(roomy))[:0:-1]
    while corners is not None and len(corners) >= min(_BY_CORNERS):
        if len(corners) in _BY_CORNERS:
            area = shapely.Polygon(corners)
            yield _BY_CORNERS[len(corners)] * area.area, _rounded(area, step)
        corners = _less_one_side(corners)


def _less_one_side(corners: Array) -> Array | None:
    """A convex ring, counterclockwise, less the side whose neighbors meet over the least area."""

    def cross(first: Array, second: Array) -> Array:
        return np.asarray(first[:, 0] * second[:, 1] - first[:, 1] * second[:, 0])

    side = np.roll(corners, -1, axis=0) - corners
    before, after = np.roll(side, 1, axis=0), np.roll(side, -1, axis=0)
    meet = cross(before, after) > 1e-12
    if not meet.any():
        return None
    onward = cross(side, after) / np.where(meet, cross(before, after), 1)
    index = int(np.where(meet, onward * cross(before, side), np.inf).argmin())
    moved = corners.copy()
    moved[index] += onward[index] * before[index]
    return np.delete(moved, (index + 1) % len(corners), axis=0)


def _notched(
    area: shapely.Polygon, point: Array, ground: BaseGeometry, step: float
) -> shapely.Polygon:
    """With the point left outside; or as it was, if there is no way in to it."""
    for half_angle in _HALF_ANGLES:
        wedges = _wedges(point, half_angle, step, area.length)
        clear = wedges[~shapely.intersects(ground, wedges)]
        roomiest = np.argsort(-shapely.distance(ground, clear).round(3), kind="stable")
        cuts = [
            _rounded(part, step)
            for wedge in clear[roomiest[:_NOTCHES_TRIED]]
            for part in shapely.get_parts(area.difference(wedge))
        ]
        usable = [
            each
            for each in cuts
            if _encloses(each, ground)
            and not shapely.intersects_xy(each, *point)
            and len(each.exterior.coords) - 1 <= _MOST_CORNERS
        ]
        if usable:
            return min(usable, key=lambda each: len(each.exterior.coords))
    return area


def _wedges(point: Array, half_angle: float, room_m: float, length_m: float) -> Array:
    """One that opens toward each bearing, with the point inside by `room_m`."""
    angles = _BEARINGS[:, None] + np.array([-half_angle, 0, half_angle])
    toward = np.stack([np.sin(angles), np.cos(angles)], axis=-1)
    tips = point - toward[:, 1:2] * room_m / math.sin(half_angle)
    return np.asarray(shapely.polygons(np.concatenate([tips, tips + toward * length_m], axis=1)))


def _rounded(area: BaseGeometry, step: float) -> shapely.Polygon:
    """The corners of an outline, rounded. Adding zero turns −0 into 0."""
    corners = shapely.get_coordinates(shapely.get_exterior_ring(area))
    outline = shapely.Polygon((np.round(corners / step) * step).round(1) + 0.0)
    return shapely.Polygon(shapely.get_coordinates(outline.simplify(0)))


def _encloses(area: shapely.Polygon, ground: BaseGeometry) -> bool:
    return area.is_valid and area.covers(ground)


def _clockwise(area: BaseGeometry) -> BaseGeometry:
    return shapely.orient_polygons(area, exterior_cw=True)
