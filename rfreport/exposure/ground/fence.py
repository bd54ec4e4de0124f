"""Whether the public limit holds on a fence and everywhere outside it."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from rfreport.exposure.ground.zones import zones
from rfreport.exposure.points.areas import TOLERANCE, Space
from rfreport.exposure.points.bodies import Body
from rfreport.exposure.points.group import TOUCHING_M, Group
from rfreport.physics import limits
from rfreport.physics.arrays import Array

Radius = Callable[[Group, float, float], Array]
"""For a group and two heights, how far something of each antenna extends horizontally."""


@dataclass(frozen=True)
class FenceResult:
    outside: Space
    # The worst point, and a body that stands on it.
    east_m: float
    north_m: float
    height_m: float
    body: Body
    percent_of_limit: float

    @property
    def area(self) -> shapely.Polygon:
        return self.outside.area

    def not_enclosed(self, radius_m: Radius) -> list[int]:
        return _not_enclosed(self.outside, self.body.group, radius_m)

    @cached_property
    def reached_by(self) -> list[int]:
        return self.not_enclosed(Group.reach_m)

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

    @property
    def move_out_m(self) -> float:
        """How far out it must go to enclose all of its surface that is over the public limit."""
        zone = zones(self.body.group, (self.outside.bottom_m, self.outside.top_m))[2]
        beyond = float(
            shapely.distance(shapely.points(shapely.get_coordinates(zone)), self.area).max()
        )
        while not self.area.buffer(beyond + 0.005, quad_segs=32).covers(zone):
            beyond = beyond * 1.02 + 0.005  # the zone crosses a bay of the fence
        return beyond + 0.005


def fence_holds(corners_m: list[tuple[float, float]], group: Group, surface_m: float = 0) -> bool:
    """Whether all of its surface outside a fence is within the limit.

    This is quicker than to find the worst point.
    """
    outside = Space.outside(corners_m, *group.standing_on(surface_m))
    return not _not_enclosed(outside, group, Group.reach_m) and outside.is_within_limit(group)


def evaluate_fence(
    corners_m: list[tuple[float, float]], group: Group, surface_m: float = 0
) -> FenceResult:
    outside = Space.outside(corners_m, *group.standing_on(surface_m))
    percent, position, height = outside.worst(group)
    body = Body.in_plan(group, position, outside.bottom_m, outside.top_m)
    return FenceResult(outside, *position, height, body, percent)


def _not_enclosed(outside: Space, group: Group, radius_m: Radius) -> list[int]:
    """The antennas whose radius extends outside a fence, at the heights where people are."""
    room = shapely.distance(outside.area.exterior, shapely.points(group.position_m))
    room *= shapely.contains_xy(outside.area, *group.position_m.T)
    short = group.in_plan_m(radius_m(group, outside.bottom_m, outside.top_m)) - room
    return [int(index) for index in np.flatnonzero(short > TOUCHING_M)]
