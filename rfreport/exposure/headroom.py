"""How much more power, or how low an elevation, a station may have before something fails."""

import math
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from rfreport.exposure.calculation import calculate
from rfreport.exposure.points.bodies import Body
from rfreport.exposure.study import Study
from rfreport.physics.arrays import Span
from rfreport.physics.decibels import decibels
from rfreport.physics.limits import Tier
from rfreport.station.doubts.combinations import combinations, joined, units_of
from rfreport.station.values.quantities import ELEVATION

# Keeps a power on the safe side of the tolerance in the searches that confirm it.
_JUST_UNDER = 1 - 1e-3


class Cause(NamedTuple):
    """What would fail first: an occupied area by its name, or with no name the fence."""

    area: str
    # Whether it fails by being within arm's reach, once the feed or the surface is over the limit.
    by_reach: bool = False
    # Whether it fails first only on a second reading of doubtful input.
    on_second_reading: bool = False


@dataclass(frozen=True)
class Headroom:
    # The factor by which all proposed powers may rise together. Infinite if nothing would fail.
    power_scale: float
    power_cause: Cause | None
    # None unless the station has one antenna, with a beam. With no cause, any elevation will do.
    min_elevation_deg: float | None
    elevation_cause: Cause | None

    @property
    def power_db(self) -> float | None:
        return decibels(self.power_scale) if math.isfinite(self.power_scale) else None


class _Check(NamedTuple):
    """An occupied area or the fence, on one reading, with a height at which it is high."""

    cause: Cause
    body: Body
    tier: Tier
    height_m: float


def headroom_of(study: Study) -> Headroom | None:
    """None unless there are occupied areas or a fence, all pass, and no input is unsettled."""
    if not (study.places or study.fence) or study.exposes_someone or study.open_points:
        return None
    checks = list(_checks(study))
    return Headroom(*_most_power(checks), *_lowest_elevation(study, checks))


def _checks(study: Study) -> Iterator[_Check]:
    """The occupied areas and the fence, on the first reading and on each second reading."""
    units = units_of(study.station.doubts)
    readings = (*units, *map(joined, combinations(units)))
    others = (calculate(study.station.read_otherwise(each), like=study) for each in readings)
    for reading in (study, *others):
        is_second = reading is not study
        for each in sorted(reading.places, key=lambda place: -place.percent_of_limit):
            if not (is_second and any(each is first for first in study.places)):
                cause = Cause(each.name, on_second_reading=is_second)
                yield _Check(cause, each.body, each.place.access, each.worst_height_m)
        if study.fence:
            from rfreport.exposure.ground.fence import outside_the_fence  # late: it loads shapely

            site, body = reading.station.site, study.fence.body
            if is_second:
                body = outside_the_fence(site.fence_m, reading.everything, site.fence_surface_m)
            height_m = body.top_m if is_second else study.fence.height_m
            yield _Check(Cause("", on_second_reading=is_second), body, "public", height_m)


def _most_power(checks: list[_Check]) -> tuple[float, Cause | None]:
    most, cause = math.inf, None
    # The likeliest to fail goes first, so that the others need only be confirmed.
    for check in sorted(checks, key=lambda each: _scale_at(each.body, each.tier, each.height_m)):
        if (by_reach := _scale_within_reach(check)) < most:
            most, cause = by_reach, check.cause._replace(by_reach=True)
        if (by_level := _scale_within_limit(check, most)) < most:
            most, cause = by_level, check.cause
    return max(most, 1), cause


def _scale_within_reach(check: _Check) -> float:
    """The factor at which something that the public can touch goes over the limit."""
    body, group = check.body, check.body.group
    near = body.inside(group.arms_reach_m(body.bottom_m, body.top_m))
    touched = (group.emitters[index] for index in near if check.tier == "public")
    scales = (100 / each.close_in_percent for each in touched if not each.antenna.existing)
    return min(scales, default=math.inf) * _JUST_UNDER


def _scale_within_limit(check: _Check, at_most: float) -> float:
    """The factor at which the worst point reaches the limit, if that is less than `at_most`.

    Existing antennas stay as they are, so the worst point can move as the others rise.
    """
    body, tier = check.body, check.tier
    is_proposed = np.array([not each.antenna.existing for each in body.group.uplinks])
    scale = min(at_most, _scale_at(body, tier, check.height_m))
    while is_proposed.any() and scale > 1:
        if body.is_within_limit(tier, scales := np.where(is_proposed, scale, 1)):
            break
        body, height_m, _ = body.at_its_worst(tier, scales)
        scale = min(scale * _JUST_UNDER, _scale_at(body, tier, height_m))
    return scale


def _scale_at(body: Body, tier: Tier, height_m: float) -> float:
    """The factor at which one point reaches the limit."""
    group = body.group
    is_existing = np.array([each.antenna.existing for each in group.uplinks])
    percents = body.percents(tier, height_m)
    if not (rising := float(group.total(percents * ~is_existing))):
        return math.inf
    fixed = float(group.total(percents * is_existing)) if group.colocated else 0
    return (100 - fixed) / rising * _JUST_UNDER


def _lowest_elevation(study: Study, checks: list[_Check]) -> tuple[float | None, Cause | None]:
    """The lowest minimum elevation at which everything passes, in tenths of a degree."""
    emitter, *others = study.everything.emitters
    if others or not emitter.antenna.has_aperture:
        return None, None
    lowest, cause = math.ceil(ELEVATION.low * 10), None
    present = math.ceil(emitter.min_elevation_deg * 10)
    for check in checks:

        def passes(tenths: int, check: _Check = check) -> bool:
            return check.body.is_within_limit(
                check.tier, elevation_deg=Span.at(np.array([tenths / 10]))
            )

        if lowest < present and not passes(lowest):
            lowest = bisect_left(range(present), True, lowest + 1, key=passes)
            cause = check.cause
    return min(lowest / 10, emitter.min_elevation_deg), cause
