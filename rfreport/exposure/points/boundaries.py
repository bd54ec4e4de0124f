"""Where each exposure category begins around one antenna of a station, for its signs."""

from collections.abc import Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from rfreport.exposure.emitter import Emitter
from rfreport.exposure.points.group import Group
from rfreport.exposure.points.site_keep_outs import site_keep_outs_m
from rfreport.physics.arrays import Span
from rfreport.physics.limits import ByTier, Tier
from rfreport.physics.sightlines import Sight


class Boundary(NamedTuple):
    """How far a category extends from an antenna: horizontally, and along its beam.

    Both are zero for a category that is reached only at the antenna itself.
    """

    around_m: float
    along_beam_m: float


class Boundaries:
    """The boundaries of the categories around each antenna of a group, whose antennas add.

    `site_keep_outs_m` holds each one's site keep-outs. Without them, all stand on one spot.
    """

    def __init__(
        self, group: Group, site_keep_outs_m: Sequence[ByTier[float]] | None = None
    ) -> None:
        self._group, self._site_keep_outs_m = group, site_keep_outs_m
        self._stacked = lru_cache(lambda category: _boundary(group, category))

    def around(self, emitter: Emitter, category: int) -> Boundary:
        """The boundary of one category around one antenna.

        An antenna with no aperture has one radius, which holds in every direction.
        """
        group = self._group
        own = next(index for index, each in enumerate(group.emitters) if each is emitter)
        if not emitter.antenna.has_aperture:
            bare = [each for each in group.emitters if not each.antenna.has_aperture]
            sphere = _boundary(Group(bare, colocated=True), category).along_beam_m
            around = max(self._stacked(category).around_m, self._at_site_m(own, category) or 0)
            return Boundary(max(sphere, around), 0)
        if category > 2 and not self._may_be_reached_near(own, category):
            return Boundary(self._at_site_m(own, category) or 0, 0)
        at_site = self._at_site_m(own, category)
        stacked = self._stacked(category)
        return stacked if at_site is None else stacked._replace(around_m=at_site)

    def _at_site_m(self, own: int, category: int) -> float | None:
        """How far a category extends around an antenna, with the others where they stand."""
        if self._site_keep_outs_m is None:
            return None
        if category == 4:
            return self._ten_times_m[own]
        return self._site_keep_outs_m[own][_tier(category)]

    @cached_property
    def _ten_times_m(self) -> list[float]:
        group, times = self._group, _times_limit(4)
        alone = [Group([e]).keep_out_m("occupational", times_limit=times) for e in group.emitters]
        return site_keep_outs_m(group, "occupational", alone, times)

    def _may_be_reached_near(self, own: int, category: int) -> bool:
        """Whether the sum may reach a category at a point whose nearest antenna is this one.

        Such a point is at least halfway from each of the others, which bounds what they add.
        """
        group = self._group
        apart = np.hypot(*(group.position_m - group.position_m[own]).T)
        nearest = np.maximum(apart - group.spread_m - group.spread_m[own], 0) / 2
        if np.count_nonzero(nearest) < max(len(nearest) - 1, 1):
            return True
        farthest = np.maximum(nearest, group.beyond_m)
        zero = np.zeros_like(nearest)
        anywhere = Sight(Span(nearest, farthest), Span(zero, zero + 180), Span(zero, farthest))
        others = np.delete(group.by_antenna(group.percents("occupational", anywhere)), own).sum()
        share = 1 - float(others) / 100 / _times_limit(category)
        alone = Group([group.emitters[own]], colocated=True)
        return share <= 0 or any(_boundary(alone, category, share))


def _tier(category: int) -> Tier:
    return "occupational" if category > 2 else "public"


def _times_limit(category: int) -> int:
    return 10 if category == 4 else 1


def _boundary(group: Group, category: int, share: float = 1) -> Boundary:
    """The boundary with all of a group on one spot, if it may use a share of the threshold."""
    tier, times = _tier(category), _times_limit(category) * share
    return Boundary(
        group.keep_out_m(tier, times_limit=times), group.safe_distance_m(tier, times_limit=times)
    )
