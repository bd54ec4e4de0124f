"""A person's body, from the floor to the top of the head, and what each uplink puts there.

47 CFR 1.1307(b)(2) measures to any part of the body, so its worst point counts.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from rfreport.exposure.points.group import TOUCHING_M, Group
from rfreport.exposure.points.search import worst_height_m
from rfreport.exposure.uplink import Rule, Uplink
from rfreport.physics.arrays import Array, Span
from rfreport.physics.decibels import decibels
from rfreport.physics.limits import RESPONSIBLE_OVER_PERCENT, Tier
from rfreport.physics.sightlines import Sight

if TYPE_CHECKING:
    from rfreport.exposure.points.areas import Space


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
class Body:
    """An upright line of points: at a position, or else at one distance from each antenna.

    With a `space`, it may stand anywhere in that, and the position is where it stands for now.
    """

    group: Group
    distance_m: float
    bottom_m: float
    top_m: float
    position_m: tuple[float, float] | None = None
    space: "Space | None" = None

    @classmethod
    def in_plan(
        cls, group: Group, position_m: tuple[float, float], bottom_m: float, top_m: float
    ) -> "Body":
        return cls(group, 0, bottom_m, top_m, position_m)

    @classmethod
    def within(
        cls, group: Group, corners_m: list[tuple[float, float]], bottom_m: float, top_m: float
    ) -> "Body":
        from rfreport.exposure.points.areas import Space  # late: it loads shapely

        space = Space.inside(corners_m, bottom_m, top_m)
        return cls(group, 0, bottom_m, top_m, corners_m[0], space)

    def at_its_worst(self, tier: Tier, scale: Array | float = 1) -> tuple["Body", float, float]:
        """The body moved to its worst position, and its worst height there.

        The third value is the percentage that the search of a space found, or 0 with no space.
        `scale` multiplies each uplink's power.
        """
        if self.space is None:
            return self, self._worst_height_m(tier, scale), 0.0
        worst = self.space.worst(self.group, tier=tier, scale=scale)
        moved = replace(self, position_m=worst.position_m)
        return moved, moved._worst_height_m(tier, scale), worst.percent

    def is_within_limit(
        self, tier: Tier, scale: Array | float = 1, elevation_deg: Span | None = None
    ) -> bool:
        """Whether no point of it is over the limit, at other powers or minimum elevations."""
        if self.space:
            how = {"tier": tier, "scale": scale, "elevation_deg": elevation_deg}
            return self.space.is_within_limit(self.group, **how)
        sight = self.sight(
            Span.at(np.array([self._worst_height_m(tier, scale, elevation_deg)])), elevation_deg
        )
        return bool(self.group.total(self.group.percents(tier, sight) * scale)[0] <= 100)

    def sight(self, height_m: Span, elevation_deg: Span | None = None) -> Sight:
        if self.position_m:
            return self.group.sight_in_plan(np.array(self.position_m), 0, height_m, elevation_deg)
        return self.group.sight(Span.at(self.distance_m), height_m, elevation_deg)

    def percents(self, tier: Tier, height_m: float) -> Array:
        """What each uplink puts at one height of it, in percent of its own limit."""
        percents: Array = self.group.percents(tier, self.sight(Span.at(np.array([height_m]))))[0]
        return percents

    @property
    def heights_m(self) -> Array:
        return self.group.heights_m(self.bottom_m, self.top_m)

    @cached_property
    def within_reach(self) -> list[int]:
        """The antennas whose feed or surface is over the public limit, and that it can touch."""
        return self.inside(self.group.reach_m(self.bottom_m, self.top_m))

    def inside(self, radius_m: Array) -> list[int]:
        """The antennas to which it is nearer, horizontally, than each one's radius."""
        short = radius_m - self.distance_m
        if self.position_m:
            away = np.hypot(*(self.group.position_m - self.position_m).T)
            away = self.space.distances_m(self.group.position_m) if self.space else away
            short = self.group.in_plan_m(radius_m) - away
        return [int(index) for index in np.flatnonzero(short > TOUCHING_M)]

    def _worst_height_m(
        self, tier: Tier, scale: Array | float, elevation_deg: Span | None = None
    ) -> float:
        """The height at which the sum of the uplinks is highest."""

        def highest(height_m: Span) -> Array:
            sight = self.sight(height_m, elevation_deg)
            return self.group.total(self.group.percents(tier, sight) * scale)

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
