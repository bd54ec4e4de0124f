"""The worst point outside a fence, or inside an outline. Importing this loads shapely.

The worst point need not be on the boundary: a high antenna's level can peak well beyond a fence. So
the space is cut into ever smaller boxes, and one is dropped only when it lies wholly on the wrong
side of the boundary, or its upper bound is no worse than a point already found.
"""

import math
from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

import numpy as np
import shapely

from rfreport.exposure.points.group import Group
from rfreport.physics.arrays import Array, Span
from rfreport.station.values.outlines import Corners

TOLERANCE = 2e-4
_SMALLEST_M = 1e-5
_MOST_ROUNDS = 60
_QUARTERS = np.array([(-1, -1), (-1, 1), (1, -1), (1, 1)]) / 2
# The columns of an array of boxes: the center, half of the side, the heights and the bound.
_CENTER, _HALF, _BOTTOM, _TOP, _BOUND = slice(0, 2), 2, 3, 4, 5

Highest = Callable[[Array, Array | float, Span], Array]
"""For points in plan, a radius and heights: a percentage that nothing there exceeds."""


class Worst(NamedTuple):
    percent: float
    position_m: tuple[float, float]
    height_m: float


class Space(NamedTuple):
    """All that is inside an area, or all that is outside it, between two heights.

    `how` is passed on to `Group.highest_in_plan`: the limit, and any other powers or elevations.
    """

    area: shapely.Polygon
    is_inside: bool
    bottom_m: float
    top_m: float

    @classmethod
    def inside(cls, corners_m: Corners, bottom_m: float, top_m: float) -> "Space":
        return cls(shapely.Polygon(corners_m), True, bottom_m, top_m)

    @classmethod
    def outside(cls, corners_m: Corners, bottom_m: float, top_m: float) -> "Space":
        return cls(shapely.Polygon(corners_m), False, bottom_m, top_m)

    def distances_m(self, points_m: Array) -> Array:
        """How far each point is from the space, in plan. It is 0 for a point in it."""
        away = shapely.distance(self.area.exterior, shapely.points(points_m))
        return np.asarray(away * (shapely.contains_xy(self.area, *points_m.T) != self.is_inside))

    def worst(self, group: Group, **how: Any) -> Worst:
        """The point with the highest percentage, to a tolerance that never hides an excess."""
        return _Search(self, group, partial(group.highest_in_plan, **how), True).result()

    def is_within_limit(self, group: Group, **how: Any) -> bool:
        """Whether no point is over the limit. This is much quicker than finding the worst."""
        found = _Search(self, group, partial(group.highest_in_plan, **how), False).result()
        return found.percent <= 100


class _Search:
    """One search of a space. Without `wants_worst`, it stops at the first point over the limit."""

    def __init__(self, space: Space, group: Group, highest: Highest, wants_worst: bool) -> None:
        self.space, self.group, self.highest, self.wants_worst = space, group, highest, wants_worst
        self.worst = Worst(-1.0, (0.0, 0.0), 0.0)
        self.boundary = space.area.exterior
        shapely.prepare(space.area)

    def result(self) -> Worst:
        boxes = self.surveyed(self.first_boxes())
        at_once = max(32, 20_000 // len(self.group.edges))
        for _ in range(_MOST_ROUNDS):
            boxes = boxes[boxes[:, _BOUND] > self.worth_a_look]
            boxes = boxes[np.argsort(-boxes[:, _BOUND], kind="stable")]
            chosen = np.flatnonzero(boxes[:, _HALF] > _SMALLEST_M)[:at_once]
            if not len(chosen):
                break
            pieces = self.surveyed(self.cut(boxes[chosen]))
            boxes = np.concatenate([np.delete(boxes, chosen, axis=0), pieces])
        if (
            not len(boxes)
            or (last := boxes[boxes[:, _BOUND].argmax()])[_BOUND] <= self.worth_a_look
        ):
            return self.worst
        # A box that was never settled counts at its bound.
        if last[_BOUND] > self.worst.percent * 1.01:
            return Worst(float(last[_BOUND]), tuple(last[_CENTER].tolist()), float(last[_TOP]))
        return self.worst._replace(percent=float(last[_BOUND]))

    @property
    def worth_a_look(self) -> float:
        """The percentage above which a box is searched. Near the limit there is no tolerance."""
        if not self.wants_worst:
            return 100 if self.worst.percent <= 100 else math.inf
        close = self.worst.percent * (1 + TOLERANCE)
        return min(close, 100) if self.worst.percent <= 100 else close

    def first_boxes(self) -> Array:
        """A stack of boxes that holds every point of the space at which the worst can lie."""
        area, is_inside, bottom, top = self.space
        west, south, east, north = area.bounds
        half = max(east - west, north - south) / 2
        middle = ((west + east) / 2, (south + north) / 2)
        heights = self.group.heights_m(bottom, top)
        if is_inside:  # a tower is cut into stories about as high as it is wide
            stories = min(32, math.ceil((top - bottom) / (2 * half)))
            heights = np.sort([*heights, *np.linspace(bottom, top, stories + 1)[1:-1]])
        else:
            half = max(half, float(np.abs(self.group.position_m - middle).max()))
            half += 4 * self.group.beyond_in_plan_m
        return np.array([(*middle, half, *heights[i : i + 2], 0) for i in range(len(heights) - 1)])

    def surveyed(self, boxes: Array) -> Array:
        """The boxes that touch the space, each with its bound. A point of each is also tried."""
        centers = boxes[:, _CENTER].copy()
        astray = shapely.contains_xy(self.space.area, *centers.T) != self.space.is_inside
        lines = shapely.shortest_line(self.boundary, shapely.points(centers[astray]))
        centers[astray] = shapely.get_coordinates(lines)[::2]
        kept = np.hypot(*(centers - boxes[:, _CENTER]).T) <= boxes[:, _HALF] * math.sqrt(2)
        boxes, points = boxes[kept], centers[kept]
        if len(boxes):
            boxes[:, _BOUND] = self._bounds(boxes, _BOTTOM)
            found = self.highest(points, 0, Span.at(boxes[:, _TOP]))
            if found[best := found.argmax()] > self.worst.percent:
                position = tuple(points[best].tolist())
                self.worst = Worst(float(found[best]), position, float(boxes[best, _TOP]))
        return np.asarray(boxes)

    def cut(self, boxes: Array) -> Array:
        """Cuts each box into four quarters in plan.

        It is halved in height too, unless its bound is reached at its top, where points are tried.
        """
        thick = self._bounds(boxes, _TOP) < boxes[:, _BOUND] * (1 - TOLERANCE / 2)
        thick &= boxes[:, _TOP] - boxes[:, _BOTTOM] > boxes[:, _HALF] / 8
        lower, upper = boxes[thick], boxes[thick]
        lower[:, _TOP] = upper[:, _BOTTOM] = boxes[thick][:, [_BOTTOM, _TOP]].mean(axis=1)
        pieces: Array = np.concatenate([boxes[~thick], lower, upper]).repeat(4, axis=0)
        pieces[:, _CENTER] += np.tile(_QUARTERS, (len(pieces) // 4, 1)) * pieces[:, [_HALF]]
        pieces[:, _HALF] /= 2
        return pieces

    def _bounds(self, boxes: Array, lowest: int) -> Array:
        """The bound of each box, from the height in the column `lowest` up to its top."""
        heights = Span(boxes[:, lowest], boxes[:, _TOP])
        return self.highest(boxes[:, _CENTER], boxes[:, _HALF] * math.sqrt(2), heights)
