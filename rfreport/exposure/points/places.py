"""The level where people can be, and what would cure an excess.

47 CFR 1.1307(b)(2) measures to any part of the body, so a place takes the body's worst point.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rfreport.exposure.points.group import TOUCHING_M, Group
from rfreport.exposure.points.search import end_of_excess, worst_height_m
from rfreport.exposure.uplink import Rule, Uplink, common_limit_mw_cm2
from rfreport.physics import limits
from rfreport.physics.arrays import Array, Span
from rfreport.physics.decibels import decibels
from rfreport.physics.limits import RESPONSIBLE_OVER_PERCENT, ByTier, Tier, Verdict
from rfreport.physics.sightlines import Sight
from rfreport.station.model import Place

# Keeps a cure on the safe side of the tolerance in the search that confirms it.
_JUST_UNDER = 1 - 1e-8


@dataclass(frozen=True)
class Contribution:
    """What one band of one antenna puts at a point. `uplink` is the band's worse edge there."""

    antenna: str
    uplink: Uplink
    range_m: float
    angle_deg: float
    offset_m: float
    gain_dbi: float
    rule: Rule
    # Of one antenna, and then of as many as it stands for.
    density_mw_cm2: float
    count: int
    percent_of_limit: float

    @property
    def shares_responsibility(self) -> bool:
        return self.percent_of_limit > RESPONSIBLE_OVER_PERCENT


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


@dataclass(frozen=True)
class Body:
    """An upright line of points: at a position, or else at one distance from each antenna."""

    group: Group
    distance_m: float
    bottom_m: float
    top_m: float
    position_m: tuple[float, float] | None = None

    @classmethod
    def in_plan(
        cls, group: Group, position_m: tuple[float, float], bottom_m: float, top_m: float
    ) -> "Body":
        return cls(group, 0, bottom_m, top_m, position_m)

    def sight(self, height_m: Span, elevation_deg: Span | None = None) -> Sight:
        if self.position_m:
            return self.group.sight_in_plan(np.array(self.position_m), 0, height_m, elevation_deg)
        return self.group.sight(Span.at(self.distance_m), height_m, elevation_deg)

    def percents(self, tier: Tier, height_m: float) -> Array:
        percents: Array = self.group.percents(tier, self.sight(Span.at(np.array([height_m]))))[0]
        return percents

    @property
    def heights_m(self) -> Array:
        return self.group.heights_m(self.bottom_m, self.top_m)

    @cached_property
    def within_reach(self) -> list[int]:
        """The antennas whose reach it enters."""
        return self.inside(self.group.reach_m(self.bottom_m, self.top_m))

    def inside(self, radius_m: Array) -> list[int]:
        """The antennas to which it is nearer, horizontally, than each one's radius."""
        short = radius_m - self.distance_m
        if self.position_m:
            away = np.hypot(*(self.group.position_m - self.position_m).T)
            short = self.group.in_plan_m(radius_m) - away
        return [int(index) for index in np.flatnonzero(short > TOUCHING_M)]

    def worst_height_m(self, tier: Tier, scale: Array | float = 1) -> float:
        """The uplinks are summed at each height first. `scale` multiplies each one's power."""

        def highest(height_m: Span) -> Array:
            return self.group.total(self.group.percents(tier, self.sight(height_m)) * scale)

        return worst_height_m(highest, self.heights_m, min(self.group.pieces, 16))

    def contributions(self, tier: Tier, height_m: float) -> Iterator[Contribution]:
        """What each uplink puts there. Of bands that are alternatives, only the worst counts."""
        group, sight = self.group, self.sight(Span.at(np.array([height_m])))
        by_rule = group.levels_by_rule(sight)
        rules, table = list(by_rule), np.concatenate([each.mw_cm2 for each in by_rule.values()])
        of_edges = table.max(axis=0)
        levels = np.maximum.reduceat(of_edges, group.first_edge)
        percents = levels * group.counts[group.owner] / group.limit_mw_cm2[tier] * 100
        antennas = range(len(group.emitters))
        for antenna in antennas if group.colocated else [group.by_antenna(percents).argmax()]:
            bands = np.flatnonzero(group.owner == antenna)
            for band in bands if group.simultaneous[antenna] else [bands[percents[bands].argmax()]]:
                first = group.first_edge[band]
                edge = first + (of_edges[first:] >= levels[band] * (1 - 1e-12)).argmax()
                rule = rules[table[:, edge].argmax()]
                _, range_m, gain = np.broadcast_arrays(*by_rule[rule])
                yield Contribution(
                    group.emitters[antenna].name,
                    group.edges[edge],
                    float(range_m[0, edge]),
                    float(sight.angle_deg.low[0, antenna]),
                    float(sight.offset_m.low[0, antenna]),
                    decibels(gain[0, edge]),
                    rule,
                    float(levels[band]),
                    int(group.counts[antenna]),
                    float(percents[band]),
                )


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
        """Indexes in its group. Workers within reach are covered by the measures."""
        return self.body.within_reach if self.place.access == "public" else []

    @property
    def verdict(self) -> Verdict:
        return "exceeds" if self.reached_by else limits.verdict(self.percent_of_limit)

    @cached_property
    def cure(self) -> Cure | None:
        if self.verdict == "complies":
            return None
        body, group, tier = self.body, self.body.group, self.place.access
        scale = _power_scale(body, tier, self.worst_height_m)
        for index in self.reached_by:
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
        if not self.reached_by:
            return Cure(names, powers, _least_elevation_deg(body, tier, chosen.astype(float)))
        if body.position_m:
            return Cure(names, powers, None)
        heights = (body.bottom_m, body.top_m)
        distance = max(group.clear_from_m(tier, *heights), float(group.reach_m(*heights).max()))
        return Cure(names, powers, None, distance)


def evaluate_place(name: str, place: Place, group: Group) -> PlaceResult:
    bottom, top = place.bottom_m, place.top_m
    if place.distance_m is None:
        body = Body.in_plan(group, group.emitters[0].site.offset_m(place), bottom, top)
    else:
        body = Body(group, place.distance_m, bottom, top)
    # Every public limit is a fifth of the occupational one, so both peak at the same height.
    height = body.worst_height_m(place.access)
    percent = limits.by_tier(lambda tier: float(group.total(body.percents(tier, height))))
    category = limits.category(percent.public, percent.occupational)
    return PlaceResult(name, place, body, height, percent[place.access], category)


def _power_scale(body: Body, tier: Tier, height_m: float) -> Array:
    """For each uplink, the share of its power that may stay.

    Curing the worst height can leave another as the worst, so this repeats until none is over.
    """
    group = body.group
    scale = np.ones(len(group.uplinks))
    together = np.array([each.antenna.bands_scale_together for each in group.emitters])
    percents = body.percents(tier, height_m)
    while group.total(percents) > 100 * (1 + 1e-9):
        shares = group.by_antenna(percents)
        allowed = _allowed_percents(shares, group)[group.owner]
        own = np.where(together[group.owner], shares[group.owner], percents)
        scale *= np.where(own > allowed, allowed / own, 1)
        percents = body.percents(tier, body.worst_height_m(tier, scale)) * scale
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

    if (highest_percent(Span.at(np.array([90.0])), Span.at(body.heights_m)) > 100).any():
        return None
    elevation = end_of_excess(highest_percent, 90, body.heights_m, group.pieces, precision=1e-7)
    return elevation if elevation < 90 else None
