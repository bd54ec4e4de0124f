"""Each antenna's keep-out distance at a site where the antennas add and each has a position.

A point at which the sum is over the limit belongs to the antenna that contributes most there. An
antenna's site keep-out is the horizontal distance to the farthest point that belongs to it, and is
never less than its keep-out alone.

The space around each antenna is divided into patches, by distance, bearing and height. A patch is
dropped when bounds on the power density show that no point of it can belong to that antenna, or
when the antenna's distance already covers it. Any other patch is divided again, so a distance can
err long but not short.
"""

import math
from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from rfreport.exposure.points.group import Group
from rfreport.physics import sightlines
from rfreport.physics.arrays import Array, Span
from rfreport.physics.limits import Tier
from rfreport.physics.sightlines import Sight

# A distance is carried this far past a point that is over the limit: a share of it, and a length.
_MARGIN, _MARGIN_M = 1e-3, 0.002
# A patch this small is not divided. It goes to the antenna whose bound is highest in it.
_SMALLEST_M = 0.03
# How many power densities are calculated in one array, and in all for each antenna.
_AT_ONCE, _MOST = 30_000, 3_000_000
# The columns of an array of patches. Bearings are in radians, clockwise from north.
_ANTENNA, _NEAR, _FAR, _LEFT, _RIGHT, _BOTTOM, _TOP = range(7)

Indexes = NDArray[np.intp]


def site_keep_outs_m(
    group: Group, tier: Tier, alone_m: Sequence[float], times_limit: float = 1
) -> list[float]:
    """The site keep-out of each antenna of a group, given its keep-out alone."""
    found = np.array(alone_m, dtype=float)
    for summed, owners, heights_m in _surfaces(group):
        counted = Group([group.emitters[i] for i in summed], colocated=True)
        search = _Search(counted, tier, 100 * times_limit, found[summed], np.isin(summed, owners))
        found[summed] = search.distances_m(*heights_m)
    return [float(each) for each in found]


def _surfaces(group: Group) -> Iterator[tuple[Indexes, Indexes, tuple[float, float]]]:
    """For the ground and each roof: the antennas that are summed there, those to which a point
    may belong, and the heights of a person.

    A roof's extent is not known, so a point on it belongs only to an antenna that stands on it.
    Those antennas are summed by themselves, as in the plan, and again with all the others.
    """
    everything = np.arange(len(group.emitters))
    yield everything, everything, group.standing_on(0)
    roofs_m = np.array([each.antenna.roof_m for each in group.emitters])
    for roof_m in sorted(set(roofs_m.tolist()) - {0}):
        on_it = np.flatnonzero(roofs_m == roof_m)
        heights_m = roof_m, max(group.emitters[i].antenna.keep_out_height_m for i in on_it)
        if len(on_it) > 1:
            yield on_it, on_it, heights_m
        if len(on_it) < len(everything):
            yield everything, on_it, heights_m


class _Search:
    """The search of one surface. `covered_m` holds each antenna's distance as found so far."""

    def __init__(
        self, group: Group, tier: Tier, limit: float, covered_m: Array, may_own: NDArray[np.bool_]
    ) -> None:
        self.group, self.tier, self.limit = group, tier, limit
        self.covered_m, self.may_own = covered_m, may_own
        self.sizes_m = np.array([each.size_m for each in group.emitters])
        starts = [[edge.inverse_square_from_m for edge in each.edges] for each in group.emitters]
        self.far_field_m = Span(np.array([*map(min, starts)]), np.array([*map(max, starts)]))

    def distances_m(self, bottom_m: float, top_m: float) -> Array:
        patches = self._first_patches(bottom_m, top_m)
        at_once = max(64, _AT_ONCE // len(self.group.edges))
        allowed = _MOST * int(self.may_own.sum()) // len(self.group.edges)
        while len(patches) and allowed > 0:
            allowed -= len(patches)
            parts = (patches[start : start + at_once] for start in range(0, len(patches), at_once))
            undecided = np.concatenate([self._undecided(self._uncovered(each)) for each in parts])
            patches = _divided(self._uncovered(undecided))
        self._cover(_owners(patches), patches[:, _FAR])  # what was never decided counts as over
        return self.covered_m

    def _first_patches(self, bottom_m: float, top_m: float) -> Array:
        """Four quadrants around each antenna, out to where no sum can be over the limit."""
        far_m = self.group.beyond_m + float(np.hypot(*np.ptp(self.group.position_m, axis=0)))
        return np.array([
            (antenna, 0, far_m, quarter * math.pi / 2, (quarter + 1) * math.pi / 2, bottom_m, top_m)
            for antenna in np.flatnonzero(self.may_own)
            for quarter in range(4)
        ])  # fmt: skip

    def _uncovered(self, patches: Array) -> Array:
        """What is left of the patches beyond their antennas' distances."""
        patches[:, _NEAR] = np.maximum(patches[:, _NEAR], self.covered_m[_owners(patches)])
        return np.asarray(patches[patches[:, _NEAR] < patches[:, _FAR]])

    def _cover(self, antennas: Indexes, distances_m: Array) -> None:
        np.maximum.at(self.covered_m, antennas, distances_m * self.may_own[antennas])

    def _undecided(self, patches: Array) -> Array:
        """The patches that may hold a point of their own antenna. A point of each is tried."""
        sight = self._sight(patches)
        most = self._percents(sight)
        own = most[np.arange(len(patches)), _owners(patches)]
        kept = self._may_be_over(own, most)
        patches, own, most = patches[kept], own[kept], most[kept]
        sight = Sight(*(Span(span.low[kept], span.high[kept]) for span in sight))
        kept = own >= self._least_percents(sight).max(axis=1)
        kept &= self._may_be_over(own, self._outside_stronger_beams(own, most, sight))
        patches, most = patches[kept], most[kept]
        self._try_a_point(patches)
        is_small = _sizes_m(patches).max(axis=0) <= _SMALLEST_M
        self._give_to_the_strongest(patches[is_small], most[is_small].argmax(axis=1))
        return np.asarray(patches[~is_small])

    def _may_be_over(self, own: Array, most: Array) -> NDArray[np.bool_]:
        """Whether the sum can be over the limit where no antenna adds more than the patch's own."""
        return np.asarray(np.minimum(most, own[:, None]).sum(axis=1) > self.limit)

    def _outside_stronger_beams(self, own: Array, most: Array, sight: Sight) -> Array:
        """The same bounds, leaving out any beam that is stronger than the patch's own antenna.

        A point in such a beam belongs to another antenna, so only the space beside it counts.
        """
        axis = Span.at(np.zeros_like(most))
        in_beam = self._least_percents(Sight(sight.range_m, axis, axis))
        aside = Span(*(np.maximum(each, self.sizes_m) for each in sight.offset_m))
        beside = self._percents(sight._replace(offset_m=aside))
        return np.where((in_beam > own[:, None]) & (sight.angle_deg.high < 90), beside, most)

    def _try_a_point(self, patches: Array) -> None:
        """Lengthens a distance if the middle of a patch's top is over the limit."""
        points = patches.copy()
        for low, high in ((_NEAR, _FAR), (_LEFT, _RIGHT)):
            points[:, low] = points[:, high] = (patches[:, low] + patches[:, high]) / 2
        points[:, _BOTTOM] = points[:, _TOP]
        shares = self._percents(self._sight(points))
        own = shares[np.arange(len(points)), _owners(points)]
        is_own = (shares.sum(axis=1) > self.limit) & (own >= shares.max(axis=1) * (1 - 1e-9))
        self._cover(_owners(points[is_own]), points[is_own, _FAR] * (1 + _MARGIN) + _MARGIN_M)

    def _give_to_the_strongest(self, patches: Array, strongest: Indexes) -> None:
        centers, radii_m = self._circles(patches)
        away_m = np.hypot(*(centers - self.group.position_m[strongest]).T) + radii_m
        self._cover(strongest, np.where(strongest == _owners(patches), patches[:, _FAR], away_m))

    def _percents(self, sight: Sight) -> Array:
        """The most that each antenna contributes in each patch, in percent of the limit."""
        return self.group.by_antenna(self.group.percents(self.tier, sight))

    def _least_percents(self, sight: Sight) -> Array:
        """The least that each contributes, which is at the greatest range, angle and offset.

        A power density may step up where a far field starts, so there 0 is the only bound.
        """
        least = self._percents(Sight(*(Span.at(span.high) for span in sight)))
        near, far = sight.range_m
        return np.where((near < self.far_field_m.high) & (far >= self.far_field_m.low), 0, least)

    def _circles(self, patches: Array) -> tuple[Array, Array]:
        """The center and the radius of a circle around each patch, in plan."""
        near, far, left, right = patches[:, _NEAR:_BOTTOM].T
        middle_m, bearing, half = (near + far) / 2, (left + right) / 2, (right - left) / 2
        outward = np.column_stack([np.sin(bearing), np.cos(bearing)])
        centers = self.group.position_m[_owners(patches)] + middle_m[:, None] * outward
        return centers, np.hypot(far * np.cos(half) - middle_m, far * np.sin(half))

    def _sight(self, patches: Array) -> Sight:
        """How each patch lies to every antenna. To its own, its exact shape is used."""
        group, owners = self.group, _owners(patches)
        heights = Span(patches[:, _BOTTOM], patches[:, _TOP])
        sight = group.sight_in_plan(*self._circles(patches), heights)
        left, right = np.degrees(patches[:, _LEFT : _RIGHT + 1]).T
        rows = np.arange(len(patches))
        turn = group.turn_deg(((left + right) / 2)[:, None], ((right - left) / 2)[:, None])
        rise, turn = (Span(*(e[rows, owners] for e in s)) for s in (group.rise_m(heights), turn))
        distance = Span(patches[:, _NEAR], patches[:, _FAR])
        exact = sightlines.sight(distance, rise, Span.at(group.min_elevation_deg[owners]), turn)
        for of_all, own in zip(sight, exact, strict=True):
            of_all.low[rows, owners], of_all.high[rows, owners] = own
        return sight


def _owners(patches: Array) -> Indexes:
    return patches[:, _ANTENNA].astype(np.intp)


def _sizes_m(patches: Array) -> Array:
    """Three rows: each patch's depth, width and height."""
    near, far, left, right, bottom, top = patches[:, _NEAR:].T
    return np.array([far - near, (right - left) * far, top - bottom])


def _divided(patches: Array) -> Array:
    """Halves each patch in distance; and in bearing and in height, where that is its longer side.

    A deep patch is cut near its inner edge, since power density falls fastest there.
    """
    depth, width, height = _sizes_m(patches)
    patches = np.column_stack([patches, width > np.maximum(depth, height) / 2, height > depth])
    near, far = patches[:, _NEAR], patches[:, _FAR]
    patches = _cut(patches, _NEAR, np.minimum(np.sqrt((near + 1) * (far + 1)) - 1, far))
    for low, is_long in ((_LEFT, -2), (_BOTTOM, -1)):
        long = patches[patches[:, is_long] > 0]
        halves = _cut(long, low, long[:, low : low + 2].mean(axis=1))
        patches = np.concatenate([patches[patches[:, is_long] == 0], halves])
    return patches[:, :-2]


def _cut(patches: Array, low: int, at: Array) -> Array:
    """Each patch as two, parted at a value between the column `low` and the next."""
    first, second = patches.copy(), patches.copy()
    first[:, low + 1] = second[:, low] = at
    return np.concatenate([first, second])
