"""What would bring a place within its limit: less power, a higher beam, or more distance."""

from bisect import bisect_left
from dataclasses import dataclass

import numpy as np

from rfreport.exposure.points.bodies import Body
from rfreport.exposure.points.group import Group
from rfreport.exposure.points.search import end_of_excess
from rfreport.exposure.uplink import Uplink
from rfreport.physics.arrays import Array, Span
from rfreport.physics.decibels import decibels
from rfreport.physics.limits import RESPONSIBLE_OVER_PERCENT, Tier

# Keeps a cure on the safe side of the tolerance in the search that confirms it.
_JUST_UNDER = 1 - 1e-8
_UNDER_IN_AN_OUTLINE = 1e-3


@dataclass(frozen=True)
class PowerCure:
    antenna: str
    uplink: Uplink
    # The share of its power that may stay.
    scale: float

    @property
    def power_w(self) -> float:
        return self.uplink.rated_power_w * self.scale

    @property
    def eirp_dbw(self) -> float:
        """What to give as the band's EIRP."""
        return decibels(self.uplink.flange_power_w * self.scale) + self.uplink.gain_for_eirp_dbi


@dataclass(frozen=True)
class Cure:
    """Ways, each enough alone, to make a place comply. Those that cannot are empty."""

    antennas: tuple[str, ...]
    powers: tuple[PowerCure, ...]
    min_elevation_deg: float | None
    distance_m: float | None = None


def cure_for(body: Body, tier: Tier, height_m: float, reached_by: list[int]) -> Cure:
    """`height_m` is its worst, and `reached_by` holds the antennas that it is too close to."""
    group = body.group
    scale = _power_scale(body, tier, height_m)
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
        return Cure(names, powers, _least_elevation_deg(body, tier, chosen.astype(float)))
    if body.position_m:
        return Cure(names, powers, None)
    heights = (body.bottom_m, body.top_m)
    distance = max(group.clear_from_m(tier, *heights), float(group.reach_m(*heights).max()))
    return Cure(names, powers, None, distance)


def _power_scale(body: Body, tier: Tier, height_m: float) -> Array:
    """For each uplink, the share of its power that may stay.

    Curing the worst height can leave another as the worst, so this repeats until none is over.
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
        allowed = _allowed_percents(shares, group)[group.owner]
        own = np.where(together[group.owner], shares[group.owner], percents)
        scale *= np.where(own > allowed, allowed / own, 1)
        body, height_m, _ = body.at_its_worst(tier, scale)
        percents = body.percents(tier, height_m) * scale
    return scale


def _allowed_percents(shares: Array, group: Group) -> Array:
    """Antennas that add little are left as they are, unless together they fill half the limit."""
    if not group.colocated:
        return np.minimum(shares, 100)
    chosen = shares / group.counts > RESPONSIBLE_OVER_PERCENT
    if shares[~chosen].sum() > 50:
        chosen[:] = True
    factor = (100 - shares[~chosen].sum()) / shares[chosen].sum()
    return np.where(chosen, shares * factor, shares)


def _least_elevation_deg(body: Body, tier: Tier, chosen: Array) -> float | None:
    """To which the antennas marked 1 in `chosen` must be raised. None if no elevation will do."""
    group = body.group

    def highest_percent(elevation_deg: Span, height_m: Span) -> Array:
        raised = (np.maximum(group.min_elevation_deg, e[..., None] * chosen) for e in elevation_deg)
        return group.total(group.percents(tier, body.sight(height_m, Span(*raised))))

    if space := body.space:

        def serves(tenths: int) -> bool:
            raised = Span.at(np.maximum(group.min_elevation_deg, tenths / 10 * chosen))
            return space.is_within_limit(group, tier=tier, elevation_deg=raised)

        return bisect_left(range(899), True, key=serves) / 10 if serves(899) else None
    if (highest_percent(Span.at(np.array([90.0])), Span.at(body.heights_m)) > 100).any():
        return None
    elevation = end_of_excess(highest_percent, 90, body.heights_m, group.pieces, precision=1e-7)
    return elevation if elevation < 90 else None
