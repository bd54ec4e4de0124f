"""Whether the public limit holds on a fence and everywhere outside it."""

from dataclasses import dataclass, replace
from functools import cached_property

import shapely

from rfreport.exposure.ground.zones import zones
from rfreport.exposure.points.areas import Space
from rfreport.exposure.points.bodies import Body
from rfreport.exposure.points.cures import Cure, cure_for
from rfreport.exposure.points.group import Group
from rfreport.physics import limits


@dataclass(frozen=True)
class FenceResult:
    """The worst point on or outside a fence. `body` stands on it, and may be anywhere outside."""

    outside: Space
    east_m: float
    north_m: float
    height_m: float
    body: Body
    percent_of_limit: float

    @property
    def area(self) -> shapely.Polygon:
        return self.outside.area

    @property
    def reached_by(self) -> list[int]:
        return self.body.within_reach

    @property
    def within_reach(self) -> bool:
        return bool(self.reached_by)

    @property
    def verdict(self) -> limits.Verdict:
        return "exceeds" if self.within_reach else limits.verdict(self.percent_of_limit)

    @cached_property
    def cure(self) -> Cure:
        return cure_for(self.body, "public", self.height_m, self.reached_by)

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


def outside_the_fence(corners_m: list[tuple[float, float]], group: Group, surface_m: float) -> Body:
    """A person who may stand anywhere on the fence's surface, at its line or beyond it."""
    outside = Space.outside(corners_m, *group.standing_on(surface_m))
    return Body(group, 0, outside.bottom_m, outside.top_m, corners_m[0], outside)


def fence_holds(corners_m: list[tuple[float, float]], group: Group, surface_m: float = 0) -> bool:
    """Whether all of its surface outside a fence is within the limit.

    This is quicker than to find the worst point.
    """
    body = outside_the_fence(corners_m, group, surface_m)
    return not body.within_reach and body.is_within_limit("public")


def evaluate_fence(
    corners_m: list[tuple[float, float]], group: Group, surface_m: float = 0
) -> FenceResult:
    body = outside_the_fence(corners_m, group, surface_m)
    assert body.space is not None
    percent, position, height = body.space.worst(group)
    return FenceResult(body.space, *position, height, replace(body, position_m=position), percent)
