"""How much more power, or how low an elevation, a station may have before something fails."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from rfreport.exposure.emitter import Emitter
from rfreport.exposure.points.bodies import Body
from rfreport.physics.arrays import Span
from rfreport.physics.decibels import decibels
from rfreport.physics.limits import Tier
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


class Check(NamedTuple):
    """An occupied area or the fence, on one reading, with a height at which it is high."""

    cause: Cause
    body: Body
    tier: Tier
    height_m: float


def headroom_over(checks: list[Check], emitters: Sequence[Emitter]) -> Headroom:
    """The headroom of a station with these antennas, over all that must pass."""
    return Headroom(*_most_power(checks), *_lowest_elevation(emitters, checks))


def _most_power(checks: list[Check]) -> tuple[float, Cause | None]:
    most, cause = math.inf, None
    # The likeliest to fail goes first, so that the others need only be confirmed.
    for check in sorted(checks, key=lambda each: _scale_at(each.body, each.tier, each.height_m)):
        if (by_reach := _scale_within_reach(check)) < most:
            most, cause = by_reach, check.cause._replace(by_reach=True)
        if (by_level := _scale_within_limit(check, most)) < most:
            most, cause = by_level, check.cause
    return max(most, 1), cause


def _scale_within_reach(check: Check) -> float:
    """The factor at which something that the public can touch goes over the limit."""
    body, group = check.body, check.body.group
    near = body.inside(group.arms_reach_m(body.bottom_m, body.top_m))
    touched = (group.emitters[index] for index in near if check.tier == "public")
    scales = (100 / each.close_in_percent for each in touched if not each.antenna.existing)
    return min(scales, default=math.inf) * _JUST_UNDER


def _scale_within_limit(check: Check, at_most: float) -> float:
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


def _lowest_elevation(
    emitters: Sequence[Emitter], checks: list[Check]
) -> tuple[float | None, Cause | None]:
    """The lowest minimum elevation at which everything passes, in tenths of a degree."""
    emitter, *others = emitters
    if others or not emitter.antenna.has_aperture:
        return None, None
    lowest, cause = math.ceil(ELEVATION.low * 10), None
    present = math.ceil(emitter.min_elevation_deg * 10)
    for check in checks:

        def passes(tenths: int, check: Check = check) -> bool:
            return check.body.is_within_limit(
                check.tier, elevation_deg=Span.at(np.array([tenths / 10]))
            )

        if lowest < present and not passes(lowest):
            lowest = bisect_left(range(present), True, lowest + 1, key=passes)
            cause = check.cause
    return min(lowest / 10, emitter.min_elevation_deg), cause
