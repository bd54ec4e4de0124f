"""The power density where people can be."""

from dataclasses import dataclass
from functools import cached_property

from rfreport.exposure.points.bodies import Body, Contribution
from rfreport.exposure.points.cures import Cure, cure_for
from rfreport.exposure.points.group import Group
from rfreport.exposure.uplink import common_limit_mw_cm2
from rfreport.physics import limits
from rfreport.physics.limits import ByTier, Verdict
from rfreport.station.model import Place


@dataclass(frozen=True)
class PlaceResult:
    name: str
    place: Place
    body: Body
    worst_height_m: float
    percent_of_limit: float
    category: int

    @cached_property
    def contributions(self) -> tuple[Contribution, ...]:
        return tuple(self.body.contributions(self.place.access, self.worst_height_m))

    @property
    def position_m(self) -> tuple[float, float] | None:
        return self.body.position_m

    @property
    def density_mw_cm2(self) -> float:
        return sum(each.density_mw_cm2 * each.count for each in self.contributions)

    @property
    def common_limit_mw_cm2(self) -> ByTier[float] | None:
        return common_limit_mw_cm2(each.uplink for each in self.contributions)

    @property
    def reached_by(self) -> list[int]:
        """The antennas that the public can touch from it. Workers are covered by the measures."""
        return self.body.within_reach if self.place.access == "public" else []

    @property
    def verdict(self) -> Verdict:
        return "exceeds" if self.reached_by else limits.verdict(self.percent_of_limit)

    @cached_property
    def cure(self) -> Cure | None:
        if self.verdict == "complies":
            return None
        return cure_for(self.body, self.place.access, self.worst_height_m, self.reached_by)


def evaluate_place(name: str, place: Place, group: Group) -> PlaceResult:
    bottom, top, site = place.bottom_m, place.top_m, group.emitters[0].site
    if place.outline:
        body = Body.within(group, site.points_m(place), bottom, top)
    elif place.distance_m is None:
        body = Body.in_plan(group, site.offset_m(place), bottom, top)
    else:
        body = Body(group, place.distance_m, bottom, top)
    # Every public limit is a fifth of the occupational one, so both peak at the same point.
    body, height, found = body.at_its_worst(place.access)
    percent = limits.by_tier(lambda tier: float(group.total(body.percents(tier, height))))
    category = limits.category(percent.public, percent.occupational)
    return PlaceResult(name, place, body, height, max(percent[place.access], found), category)
