"""Whether the public limit holds on a fence and everywhere outside it."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from rfreport.exposure.points.areas import TOLERANCE, Space
from rfreport.exposure.points.bodies import Body
from rfreport.exposure.points.group import TOUCHING_M, Group
from rfreport.physics import limits
from rfreport.physics.arrays import Array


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
        return 100 / max([self.percent_of_limit, *close_in]) * (1 - 5 * TOLERANCE)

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
    outside = Space.outside(corners_m, group.ground_height_m)
    return not not_enclosed(outside.area, group, Group.reach_m) and outside.is_within_limit(group)


def evaluate_fence(corners_m: list[tuple[float, float]], group: Group) -> FenceResult:
    outside = Space.outside(corners_m, group.ground_height_m)
    percent, position, height = outside.worst(group)
    body = Body.in_plan(group, position, 0, outside.top_m)
    return FenceResult(outside.area, *position, height, body, percent)


def not_enclosed(
    area: shapely.Polygon, group: Group, radius_m: Callable[[Group, float, float], Array]
) -> list[int]:
    """The antennas round which it does not enclose a radius. Each stands inside it."""
    room = shapely.distance(area.exterior, shapely.points(group.position_m))
    short = group.in_plan_m(radius_m(group, 0, group.ground_height_m)) - room
    return [int(index) for index in np.flatnonzero(short > TOUCHING_M)]
