"""Whether the public limit holds on a fence and everywhere outside it.

The worst point need not be on the fence: a high antenna's level can peak well beyond it. So the
ground is cut into ever smaller boxes, and one is dropped only when it lies wholly inside the fence
or its upper bound is no worse than a point already found.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from rfreport.exposure.points.group import TOUCHING_M, Group
from rfreport.exposure.points.places import Body
from rfreport.physics import limits
from rfreport.physics.arrays import Array, Span

_TOLERANCE = 2e-4
_SMALLEST_M = 1e-5
_MOST_ROUNDS = 60
_QUARTERS = np.array([(-1, -1), (-1, 1), (1, -1), (1, 1)]) / 2
# The columns of an array of boxes: the center, half of the side, the heights and the bound.
_CENTER, _HALF, _BOTTOM, _TOP, _BOUND = slice(0, 2), 2, 3, 4, 5


@dataclass(frozen=True)
class FenceResult:
    area: shapely.Polygon
    # The worst point, and a body that stands on it.
    east_m: float
    north_m: float
    height_m: float
    body: Body
    percent_of_limit: float

    @cached_property
    def reached_by(self) -> list[int]:
        return not_enclosed(self.area, self.body.group, Group.reach_m)

    @property
    def within_reach(self) -> bool:
        return bool(self.reached_by)

    @property
    def verdict(self) -> limits.Verdict:
        return "exceeds" if self.within_reach else limits.verdict(self.percent_of_limit)

    @property
    def permitted_scale(self) -> float:
        """The share of every band's power at which it would hold. 0 for a feed of unknown size."""
        close_in = (self.body.group.emitters[index].close_in_percent for index in self.reached_by)
        return 100 / max([self.percent_of_limit, *close_in]) * (1 - 5 * _TOLERANCE)

    @property
    def outside_by_m(self) -> float:
        return float(self.area.distance(shapely.Point(self.east_m, self.north_m)))

    def move_out_m(self, zone: shapely.MultiPolygon) -> float:
        """How far out it must go to enclose the ground that is over the public limit."""
        beyond = float(
            shapely.distance(shapely.points(shapely.get_coordinates(zone)), self.area).max()
        )
        while not self.area.buffer(beyond + 0.005, quad_segs=32).covers(zone):
            beyond = beyond * 1.02 + 0.005  # the zone crosses a bay of the fence
        return beyond + 0.005


def fence_holds(corners_m: list[tuple[float, float]], group: Group) -> bool:
    """Whether all ground outside is within the limit: quicker than finding the worst point."""
    area = shapely.Polygon(corners_m)
    if not_enclosed(area, group, Group.reach_m):
        return False
    return _searched(_Search(area, group, wants_worst=False)).verdict == "complies"


def evaluate_fence(corners_m: list[tuple[float, float]], group: Group) -> FenceResult:
    return _searched(_Search(shapely.Polygon(corners_m), group, wants_worst=True))


def not_enclosed(
    area: shapely.Polygon, group: Group, radius_m: Callable[[Group, float, float], Array]
) -> list[int]:
    """The antennas round which it does not enclose a radius. Each stands inside it."""
    room = shapely.distance(area.exterior, shapely.points(group.position_m))
    short = group.in_plan_m(radius_m(group, 0, group.ground_height_m)) - room
    return [int(index) for index in np.flatnonzero(short > TOUCHING_M)]


def _searched(search: "_Search") -> FenceResult:
    group = search.group
    boxes = search.surveyed(search.first_boxes())
    at_once = max(32, 20_000 // len(group.edges))
    for _ in range(_MOST_ROUNDS):
        boxes = boxes[boxes[:, _BOUND] > search.worth_a_look]
        boxes = boxes[np.argsort(-boxes[:, _BOUND], kind="stable")]
        chosen = np.flatnonzero(boxes[:, _HALF] > _SMALLEST_M)[:at_once]
        if not len(chosen):
            break
        pieces = search.surveyed(search.cut(boxes[chosen]))
        boxes = np.concatenate([np.delete(boxes, chosen, axis=0), pieces])
    percent, (east, north, height) = search.worst_percent, search.worst_point
    # A box that was never settled counts at its bound.
    if len(boxes) and (last := boxes[boxes[:, _BOUND].argmax()])[_BOUND] > search.worth_a_look:
        if last[_BOUND] > percent * 1.01:
            (east, north), height = last[_CENTER].tolist(), float(last[_TOP])
        percent = float(last[_BOUND])
    body = Body.in_plan(group, (east, north), 0, group.ground_height_m)
    return FenceResult(search.area, east, north, height, body, percent)


class _Search:
    def __init__(self, area: shapely.Polygon, group: Group, *, wants_worst: bool) -> None:
        self.area, self.group, self.wants_worst = area, group, wants_worst
        self.worst_percent, self.worst_point = -1.0, (0.0, 0.0, 0.0)
        shapely.prepare(area)

    @property
    def worth_a_look(self) -> float:
        """The percentage above which a patch is searched. Near the limit there is no tolerance."""
        if not self.wants_worst:
            return 100 if self.worst_percent <= 100 else math.inf
        close = self.worst_percent * (1 + _TOLERANCE)
        return min(close, 100) if self.worst_percent <= 100 else close

    def first_boxes(self) -> Array:
        west, south, east, north = self.area.bounds
        half = max(east - west, north - south) / 2 + 4 * self.group.beyond_in_plan_m
        heights = self.group.heights_m(0, self.group.ground_height_m)
        middle = ((west + east) / 2, (south + north) / 2)
        return np.array([(*middle, half, *heights[i : i + 2], 0) for i in range(len(heights) - 1)])

    def surveyed(self, boxes: Array) -> Array:
        """Those not wholly inside the fence, with their bounds. A point of each is tried."""
        centers = boxes[:, _CENTER].copy()
        inside = shapely.contains_xy(self.area, centers[:, 0], centers[:, 1])
        lines = shapely.shortest_line(self.area.exterior, shapely.points(centers[inside]))
        centers[inside] = shapely.get_coordinates(lines)[::2]
        kept = np.hypot(*(centers - boxes[:, _CENTER]).T) <= boxes[:, _HALF] * math.sqrt(2)
        boxes, points = boxes[kept], centers[kept]
        if len(boxes):
            boxes[:, _BOUND] = self._bounds(boxes, _BOTTOM)
            found = self.group.highest_in_plan(points, 0, Span.at(boxes[:, _TOP]))
            if found.max() > self.worst_percent:
                (east, north), top = points[found.argmax()], boxes[found.argmax(), _TOP]
                self.worst_percent = float(found.max())
                self.worst_point = (float(east), float(north), float(top))
        return np.asarray(boxes)

    def cut(self, boxes: Array) -> Array:
        """Each in four; and in two heights as well, unless its top is what sets its bound."""
        thick = self._bounds(boxes, _TOP) < boxes[:, _BOUND] * (1 - _TOLERANCE / 2)
        thick &= boxes[:, _TOP] - boxes[:, _BOTTOM] > boxes[:, _HALF] / 8
        lower, upper = boxes[thick], boxes[thick]
        lower[:, _TOP] = upper[:, _BOTTOM] = boxes[thick][:, [_BOTTOM, _TOP]].mean(axis=1)
        pieces: Array = np.concatenate([boxes[~thick], lower, upper]).repeat(4, axis=0)
        pieces[:, _CENTER] += np.tile(_QUARTERS, (len(pieces) // 4, 1)) * pieces[:, [_HALF]]
        pieces[:, _HALF] /= 2
        return pieces

    def _bounds(self, boxes: Array, lowest: int) -> Array:
        heights = Span(boxes[:, lowest], boxes[:, _TOP])
        return self.group.highest_in_plan(
            boxes[:, _CENTER], boxes[:, _HALF] * math.sqrt(2), heights
        )
