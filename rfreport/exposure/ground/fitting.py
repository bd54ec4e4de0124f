"""Proposing a fence: tight, with few corners, and confirmed by the same check as a typed one."""

from collections.abc import Iterator
from functools import reduce
from typing import NamedTuple, Protocol

import numpy as np
import shapely
from numpy.typing import NDArray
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
from rfreport.station.model.site import must_fence_in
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


class _Reading(NamedTuple):
    group: Group
    # Round the occupational places that would be over their limit if the public could reach them.
    workplaces: list[shapely.Polygon]


def surface_for(station: Station) -> float:
    """The height of what a fitted fence stands on: as stated, or else the lowest antenna's."""
    stated = station.site.fence_floor_m
    return min(each.roof_m for each in station.antennas) if stated is None else stated


def fit_fence(study: Study) -> list[tuple[float, float]]:
    """The corners of a fence on `surface_for` the station, in meters east and north.

    Any fence that the station has is ignored.
    """
    station, surface = study.station, surface_for(study.station)
    if station.is_terminal:
        raise UserError(
            "terminals have no one site, so no one fence serves them all; to fence one site, "
            "make the installation a site"
        )
    public = [
        point
        for each in station.places
        if each.is_in_plan and each.access == "public" and (not surface or each.top_m > surface)
        for point in station.site.points_m(each)
    ]
    ground = _ground(study.everything, surface)
    longest_m = _CHEAP_TIMES * ground.convex_hull.length + _CHEAP_PLUS_M

    def widened(present: BaseGeometry, more: BaseGeometry) -> BaseGeometry:
        both = present.union(more)
        return both if both.convex_hull.length <= longest_m else present

    waiting, covered = list(_second_readings(study)), [study.everything]
    corners = _confirmed(ground, surface, public, covered)
    # A new fence may give up ground that the last had to spare, so the rest are tried again.
    while failed := next((each for each in waiting if not _serves(corners, surface, each)), None):
        waiting = [each for each in waiting if each is not failed]
        wider = ground
        if not _holds(corners, surface, failed.group):
            wider = widened(wider, _ground(failed.group, surface))
            covered += [failed.group] * (wider is not ground)
        wider = reduce(widened, failed.workplaces, wider)
        if wider is not ground:
            ground, corners = wider, _confirmed(wider, surface, public, covered)
    return corners


def _ground(group: Group, surface_m: float) -> BaseGeometry:
    """What is over the public limit on a surface, and each antenna there wherever it may stand."""
    radii = np.array([max(e.size_m / 2, e.reach_m, e.least_m) for e in group.emitters])
    zone = zones(group, group.standing_on(surface_m)).get(2)
    return with_discs(zone, group, (radii + group.spread_m) * _to_fence_in(group, surface_m))


def _to_fence_in(group: Group, surface_m: float) -> NDArray[np.bool_]:
    """For each antenna, whether it must be inside. With none on the surface, all must."""
    found = np.array([must_fence_in(surface_m, each.antenna.roof_m) for each in group.emitters])
    return found if found.any() else ~found


def _confirmed(
    ground: BaseGeometry, surface_m: float, public: Corners, groups: list[Group]
) -> Corners:
    for margin_m in _MARGINS_M:
        corners = enclosure(ground.buffer(margin_m) if margin_m else ground, public)
        if np.abs(corners).max() > OFFSET.high:
            raise UserError(
                "a fence that meets the limit would run more than 100 km from the site; check the "
                "antennas' positions, powers and minimum elevations"
            )
        if all(_holds(corners, surface_m, group) for group in groups):
            return corners
    raise UserError(
        "no fence was found that can be shown to meet the limit; draw one well outside the zones, "
        "and see whether it does"
    )


def _serves(corners: Corners, surface_m: float, reading: _Reading) -> bool:
    area = shapely.Polygon(corners)
    return all(map(area.covers, reading.workplaces)) and _holds(corners, surface_m, reading.group)


def _holds(corners: Corners, surface_m: float, group: Group) -> bool:
    """Whether a fence passes, and has each antenna inside it. A second reading may move one."""
    is_inside = shapely.contains_xy(shapely.Polygon(corners), *group.position_m.T)
    is_whole = is_inside[_to_fence_in(group, surface_m)].all()
    return bool(is_whole) and fence_holds(corners, group, surface_m)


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
    if doubt.code in ("occupational_outside", "fence_unclear"):  # about the present fence
        return False
    return any(not isinstance(part, Place) or _is_workplace(part) for part, _ in doubt.changes)
