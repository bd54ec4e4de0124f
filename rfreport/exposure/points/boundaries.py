"""Where each exposure category begins around one antenna of a station, for its signs."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from rfreport.exposure.emitter import Emitter
from rfreport.exposure.points.group import Group
from rfreport.physics.arrays import Span
from rfreport.physics.limits import Tier
from rfreport.physics.sightlines import Sight


class Boundary(NamedTuple):
    """Both are zero for a category that is reached only at the antenna itself."""

    around_m: float
    along_beam_m: float


class Boundaries:
    """Where each category ends, for one antenna or for all of those that add."""

    def __init__(self, group: Group) -> None:
        self._group = group
        self._of_all = lru_cache(lambda category: _boundary(group, category))

    def around(self, emitter: Emitter, category: int) -> Boundary:
        """The group's distances, unless they are all due to an antenna that stands apart."""
        group = self._group
        if not emitter.antenna.has_aperture:
            bare = [each for each in group.emitters if not each.antenna.has_aperture]
            sphere = _boundary(Group(bare, colocated=True), category).along_beam_m
            return Boundary(max(sphere, self._of_all(category).around_m), 0)
        if category > 2 and not self._is_reached_around(emitter, category):
            return Boundary(0, 0)
        return self._of_all(category)

    def _is_reached_around(self, emitter: Emitter, category: int) -> bool:
        """Whether it may be, at any point that is nearer to this antenna than to the others."""
        group = self._group
        own = next(index for index, each in enumerate(group.emitters) if each is emitter)
        apart = np.hypot(*(group.position_m - group.position_m[own]).T)
        nearest = np.maximum(apart - group.spread_m - group.spread_m[own], 0) / 2
        if np.count_nonzero(nearest) < max(len(nearest) - 1, 1):
            return True
        farthest = np.maximum(nearest, group.beyond_m)
        zero = np.zeros_like(nearest)
        anywhere = Sight(Span(nearest, farthest), Span(zero, zero + 180), Span(zero, farthest))
        others = np.delete(group.by_antenna(group.percents("occupational", anywhere)), own).sum()
        share = 1 - float(others) / 100 / _times_limit(category)
        return share <= 0 or any(_boundary(Group([emitter], colocated=True), category, share))


def _times_limit(category: int) -> int:
    return 10 if category == 4 else 1


def _boundary(group: Group, category: int, share: float = 1) -> Boundary:
    """`share` is how much of the category's threshold is left to this group."""
    tier: Tier = "occupational" if category > 2 else "public"
    times = _times_limit(category) * share
    return Boundary(
        group.keep_out_m(tier, times_limit=times), group.safe_distance_m(tier, times_limit=times)
    )
