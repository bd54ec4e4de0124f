"""Proposing a fence: tight, with few corners, and confirmed by the same check as a typed one."""

from collections.abc import Iterator
from functools import reduce
from typing import NamedTuple, Protocol

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from rfreport.errors import UserError
from rfreport.exposure.ground.enclosures import Corners, enclosure
from rfreport.exposure.ground.fence import fence_holds
from rfreport.exposure.ground.zones import with_discs, zones
from rfreport.exposure.kinds import emitter_of
from rfreport.exposure.points.group import Group
from rfreport.exposure.points.places import evaluate_place
from rfreport.exposure.shortfalls import doubts_of_power
from rfreport.station.doubts.combinations import combinations, joined, units_of
from rfreport.station.model import Place, Station
from rfreport.station.problems import Doubt
from rfreport.station.values.outlines import shape_of
from rfreport.station.values.quantities import OFFSET

# A doubt that would make the fence longer than this is better settled than fenced in.
_CHEAP_TIMES, _CHEAP_PLUS_M = 2, 100
_ROUND_A_WORKER_M = 0.5
# The zones are never too small, so more room is needed only where the check cannot settle.
_MARGINS_M = (0, 0.1, 1, 10)


class Study(Protocol):
    """What is read of an `exposure.study.Study`, which is built on this package."""

    @property
    def station(self) -> Station: ...
    @property
    def everything(self) -> Group: ...
    @property
    def zones(self) -> dict[int, shapely.MultiPolygon]: ...


class _Reading(NamedTuple):
    group: Group
    # Round the occupational places that would be over their limit if the public could reach them.
    workplaces: list[shapely.Polygon]


def fit_fence(study: Study) -> list[tuple[float, float]]:
    """Its corners, in meters east and north. Any fence that the station has is ignored."""
    station = study.station
    if station.is_terminal:
        raise UserError(
            "terminals have no one site, so no one fence serves them all; to fence one site, "
            "make the installation a site"
        )
    public = [
        point
        for each in station.places
        if each.is_in_plan and each.access == "public"
        for point in station.site.points_m(each)
    ]
    ground = _ground(study.everything, study.zones)
    longest_m = _CHEAP_TIMES * ground.convex_hull.length + _CHEAP_PLUS_M

    def widened(present: BaseGeometry, more: BaseGeometry) -> BaseGeometry:
        both = present.union(more)
        return both if both.convex_hull.length <= longest_m else present

    waiting, covered = list(_second_readings(study)), [study.everything]
    corners = _confirmed(ground, public, covered)
    # A new fence may give up ground that the last had to spare, so the rest are tried again.
    while failed := next((each for each in waiting if not _serves(corners, each)), None):
        waiting = [each for each in waiting if each is not failed]
        wider = ground
        if not _holds(corners, failed.group):
            wider = widened(wider, _ground(failed.group, zones(failed.group)))
            covered += [failed.group] * (wider is not ground)
        wider = reduce(widened, failed.workplaces, wider)
        if wider is not ground:
            ground, corners = wider, _confirmed(wider, public, covered)
    return corners


def _ground(group: Group, its_zones: dict[int, shapely.MultiPolygon]) -> BaseGeometry:
    """What is over the public limit, and each antenna wherever it may stand."""
    radii = np.array([max(e.size_m / 2, e.reach_m, e.least_m) for e in group.emitters])
    return with_discs(its_zones.get(2), group, radii + group.spread_m)


def _confirmed(ground: BaseGeometry, public: Corners, groups: list[Group]) -> Corners:
    for margin_m in _MARGINS_M:
        corners = enclosure(ground.buffer(margin_m) if margin_m else ground, public)
        if np.abs(corners).max() > OFFSET.high:
            raise UserError(
                "a fence that meets the limit would run more than 100 km from the site; check the "
                "antennas' positions, powers and minimum elevations"
            )
        if all(_holds(corners, group) for group in groups):
            return corners
    raise UserError(
        "no fence was found that can be shown to meet the limit; draw one well outside the zones, "
        "and see whether it does"
    )


def _serves(corners: Corners, reading: _Reading) -> bool:
    area = shapely.Polygon(corners)
    return all(map(area.covers, reading.workplaces)) and _holds(corners, reading.group)


def _holds(corners: Corners, group: Group) -> bool:
    """A second reading may move an antenna, and the check takes each to be inside."""
    is_inside = shapely.contains_xy(shapely.Polygon(corners), *group.position_m.T)
    return bool(is_inside.all()) and fence_holds(corners, group)


def _second_readings(study: Study) -> Iterator[_Reading]:
    """Any fence raises one more doubt: that a worker's place outside it is open to the public."""
    station = study.station
    if workplaces := _workplaces(station, study.everything):
        yield _Reading(study.everything, workplaces)
    of_power = (each for emitter in study.everything.emitters for each in doubts_of_power(emitter))
    units = units_of(list(filter(_bears_on_a_fence, (*station.doubts, *of_power))))
    for doubts in (*map(joined, combinations(units)), *units):
        yield _reading(station.read_otherwise(doubts))


def _reading(station: Station) -> _Reading:
    named = zip(station.antenna_names, station.antennas, strict=True)
    emitters = [emitter_of(name, antenna, station) for name, antenna in named]
    group = Group(emitters, colocated=station.antennas_add)
    return _Reading(group, _workplaces(station, group))


def _workplaces(station: Station, group: Group) -> list[shapely.Polygon]:
    return [
        shape_of(station.site.points_m(place)).buffer(_ROUND_A_WORKER_M)
        for place in filter(_is_workplace, station.places)
        if evaluate_place("", place.model_copy(update={"access": "public"}), group).verdict
        == "exceeds"
    ]


def _is_workplace(place: Place) -> bool:
    return place.is_in_plan and place.access == "occupational"


def _bears_on_a_fence(doubt: Doubt) -> bool:
    if doubt.code == "occupational_outside":  # which is about the present fence
        return False
    return any(not isinstance(part, Place) or _is_workplace(part) for part, _ in doubt.changes)
