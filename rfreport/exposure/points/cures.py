"""What would bring a place within its limit: less power, a higher beam, or more distance."""

from bisect import bisect_left
from dataclasses import dataclass
from itertools import combinations

import numpy as np
from numpy.typing import NDArray

from rfreport.exposure.emitter import Emitter
from rfreport.exposure.points.bodies import Body
from rfreport.exposure.points.group import Group
from rfreport.exposure.points.search import end_of_excess
from rfreport.exposure.uplink import Uplink
from rfreport.physics.arrays import Array, Span
from rfreport.physics.limits import RESPONSIBLE_OVER_PERCENT, Tier

Chosen = NDArray[np.bool_]
"""For each antenna of a group, whether a cure changes it."""
# Keeps a cure on the safe side of the tolerance in the search that confirms it.
_JUST_UNDER = 1 - 1e-8
_UNDER_IN_AN_OUTLINE = 1e-3
# The antennas that stay as they are may fill this much of the limit, in percent.
_MOST_UNCHANGED = 99
# Every set of up to so many antennas is tried, from among so many of the strongest.
_FEW, _STRONGEST = 3, 12


@dataclass(frozen=True)
class PowerCure:
    """The most power that one band may have."""

    antenna: str
    uplink: Uplink
    # As a share of the power that it has.
    scale: float

    @property
    def power_w(self) -> float:
        return self.uplink.rated_power_w * self.scale


@dataclass(frozen=True)
class Cure:
    """Ways, each enough alone, to make a place comply. Those that cannot are empty."""

    antennas: tuple[str, ...]
    powers: tuple[PowerCure, ...]
    min_elevation_deg: float | None
    distance_m: float | None = None
    # Whether the only elevations that would do are above all of an antenna's satellites.
    loses_every_satellite: bool = False


def cure_for(body: Body, tier: Tier, height_m: float, reached_by: list[int]) -> Cure:
    """The cures for a body that is over its limit, or too close to an antenna.

    `height_m` is its worst height, and `reached_by` holds the antennas that it can touch.
    """
    group = body.group
    touched = np.isin(np.arange(len(group.emitters)), reached_by)
    scale = _power_scale(body, tier, height_m, _antennas_to_change(body, tier, height_m, touched))
    for index in reached_by:
        most = 100 / group.emitters[index].close_in_percent
        scale[group.owner == index] = np.minimum(scale[group.owner == index], most)
    lowered = np.flatnonzero(scale < 1)
    chosen = np.isin(np.arange(len(group.emitters)), group.owner[lowered])
    names = tuple(group.emitters[index].name for index in np.flatnonzero(chosen))
    powers = tuple(
        PowerCure(
            group.emitters[group.owner[index]].name,
            group.uplinks[index],
            float(scale[index]) * _JUST_UNDER,
        )
        for index in lowered
        if scale.all()  # no power is low enough for a feed of unknown size
    )
    if not reached_by:
        elevation = _least_elevation_deg(body, tier, chosen.astype(float))
        raised = (group.emitters[index] for index in np.flatnonzero(chosen))
        if elevation and any(_loses_every_satellite(each, elevation) for each in raised):
            return Cure(names, powers, None, loses_every_satellite=True)
        return Cure(names, powers, elevation)
    if body.position_m:
        return Cure(names, powers, None)
    heights = (body.bottom_m, body.top_m)
    distance = max(group.clear_from_m(tier, *heights), float(group.reach_m(*heights).max()))
    return Cure(names, powers, None, distance)


def _antennas_to_change(body: Body, tier: Tier, height_m: float, touched: Chosen) -> Chosen:
    """The fewest antennas without which no point of a body is over the limit.

    Only proposed antennas are chosen if they will do, and those in `touched` always are. Clearing
    the worst point can leave another as the worst, so each such point is kept in `shares`.
    """
    group = body.group
    if not group.colocated or len(group.emitters) == 1:
        return np.ones(len(group.emitters), dtype=bool)
    is_proposed = np.array([not each.antenna.existing for each in group.emitters])
    shares = group.by_antenna(body.percents(tier, height_m))[None]
    while True:
        may_change = is_proposed | touched
        if (shares[:, ~may_change].sum(axis=1) > _MOST_UNCHANGED).any():
            may_change[:] = True
        chosen = touched | _fewest(shares * ~touched, may_change, is_proposed)
        if chosen.all():
            return chosen
        body, height_m, _ = body.at_its_worst(tier, (~chosen[group.owner]).astype(float))
        worst = group.by_antenna(body.percents(tier, height_m))
        if worst[~chosen].sum() <= _MOST_UNCHANGED + 1e-6:
            return chosen
        shares = np.vstack([shares, worst])


def _fewest(shares: Array, may_change: Chosen, is_proposed: Chosen) -> Chosen:
    """The fewest antennas without which each row of percentages is within the limit.

    Of sets that are equally small, the one with the most proposed antennas wins, and then the one
    that leaves the least. Beyond a few, antennas are taken from the strongest.
    """
    everyone = np.arange(len(may_change))
    ranked = [each for each in np.argsort(-shares.max(axis=0), kind="stable") if may_change[each]]

    def left(taken: tuple[int, ...]) -> float:
        return float(np.delete(shares, taken, axis=1).sum(axis=1).max())

    for count in range(len(ranked)):
        sets = (
            combinations(ranked[:_STRONGEST], count) if count <= _FEW else [tuple(ranked[:count])]
        )
        if enough := [each for each in sets if left(each) <= _MOST_UNCHANGED]:
            best = min(enough, key=lambda each: (-is_proposed[list(each)].sum(), left(each)))
            return np.isin(everyone, best)
    return may_change


def _power_scale(body: Body, tier: Tier, height_m: float, chosen: Chosen) -> Array:
    """For each uplink, the share of its power that may stay. Only `chosen` antennas are lowered.

    Curing the worst point can leave another as the worst, so this repeats until none is over.
    """
    group = body.group
    scale = np.ones(len(group.uplinks))
    together = np.array([each.antenna.bands_scale_together for each in group.emitters])
    percents = body.percents(tier, height_m)
    # In an outline the worst point is found only to a tolerance, so each round aims that far under.
    margin = 1 + _UNDER_IN_AN_OUTLINE if body.space else 1
    while group.total(percents) > 100 * (1 + 1e-9):
        percents = percents * margin
        shares = group.by_antenna(percents)
        allowed = _allowed_percents(shares, group, chosen)[group.owner]
        own = np.where(together[group.owner], shares[group.owner], percents)
        scale *= np.where(own > allowed, allowed / own, 1)
        body, height_m, _ = body.at_its_worst(tier, scale)
        percents = body.percents(tier, height_m) * scale
    return scale


def _allowed_percents(shares: Array, group: Group, chosen: Chosen) -> Array:
    """What each antenna may contribute at one point, given what each does.

    Chosen antennas that add much there are all lowered by one factor. Those that add little there
    were chosen for some other point, and are left for it.
    """
    if not group.colocated:
        return np.minimum(shares, 100)
    lowered = chosen & (shares / group.counts > RESPONSIBLE_OVER_PERCENT)
    if not lowered.any() or shares[~lowered].sum() > 50:
        lowered = chosen
    factor = (100 - shares[~lowered].sum()) / shares[lowered].sum()
    return np.where(lowered, shares * factor, shares)


def _loses_every_satellite(emitter: Emitter, elevation_deg: float) -> bool:
    angles = () if emitter.antenna.is_ngso else emitter.pointing_angles
    return bool(angles) and all(each.elevation_deg < elevation_deg for each in angles)


def _least_elevation_deg(body: Body, tier: Tier, chosen: Array) -> float | None:
    """The minimum elevation that the antennas marked 1 in `chosen` need. None if none will do."""
    group = body.group

    def highest_percent(elevation_deg: Span, height_m: Span) -> Array:
        raised = (np.maximum(group.min_elevation_deg, e[..., None] * chosen) for e in elevation_deg)
        return group.total(group.percents(tier, body.sight(height_m, Span(*raised))))

    if body.space:

        def serves(tenths: int) -> bool:
            raised = Span.at(np.maximum(group.min_elevation_deg, tenths / 10 * chosen))
            return body.is_within_limit(tier, elevation_deg=raised)

        return bisect_left(range(899), True, key=serves) / 10 if serves(899) else None
    if (highest_percent(Span.at(np.array([90.0])), Span.at(body.heights_m)) > 100).any():
        return None
    elevation = end_of_excess(highest_percent, 90, body.heights_m, group.pieces, precision=1e-7)
    return elevation if elevation < 90 else None
