"""Finding the worst point of a body, and the last point at which a limit is exceeded.

Levels step up and down where one rule hands over to the next, so a root finder or a grid could
miss a thin excess. These searches cut their ground into pieces, and discard a piece only when an
upper bound for the whole of it shows that the answer lies elsewhere.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from rfreport.physics.arrays import Array, Span

_THINNEST_M = 1e-13
# Where a sum is nearly level over a stretch of heights, ever more slabs tie for the highest. These
# stop the cutting there, which can leave a distance a few parts in a million long.
_MOST_CANDIDATES = 8
_MOST_SLABS = 200
_MOST_ROUNDS = 1000


def worst_height_m(highest: Callable[[Span], Array], heights_m: Array, pieces: int) -> float:
    """Where the level peaks between the first and the last of `heights_m`; of equals, the top.

    `highest` gives, for each span of heights, a level that no point in it exceeds.
    """
    slabs = _slabs(heights_m)
    best, best_height = -1.0, float(heights_m[-1])
    while len(slabs):
        points = _bounds(slabs)[::-1]
        found = highest(_with_points(slabs, points))
        bounds, levels = found[: len(slabs)], found[len(slabs) :]
        if levels.max() > best:
            best, best_height = float(levels.max()), float(points[levels.argmax()])
        likeliest = np.argsort(-bounds, kind="stable")[:_MOST_CANDIDATES]
        slabs = slabs[likeliest[bounds[likeliest] > best * (1 + 1e-9)]]
        slabs = _cut(slabs[slabs[:, 1] - slabs[:, 0] > 1e-10], pieces)
    return best_height


def end_of_excess(
    highest_percent: Callable[[Span, Span], Array],
    end: float,
    heights_m: Array,
    pieces: int,
    precision: float = 1e-12,
) -> float:
    """The least x beyond which, up to `end`, no height is over 100 %. It never errs short.

    `highest_percent` takes spans of x and of height, and gives a bound for each pair.
    """
    waiting = [_Patch(0.0, end, _slabs(heights_m), may_cut=True)]
    for _ in range(_MOST_ROUNDS):
        patch = waiting.pop()
        if patch.high - patch.low <= precision * max(patch.high, 1e-3):
            return patch.high
        waiting += _suspects(highest_percent, patch, pieces)
        if not waiting:
            return 0.0
    return waiting[-1].high


class _Patch(NamedTuple):
    """A stretch of x, with the slabs of height in which it may hold an excess."""

    low: float
    high: float
    slabs: Array
    may_cut: bool


def _suspects(
    highest_percent: Callable[[Span, Span], Array], patch: _Patch, pieces: int
) -> list[_Patch]:
    """The pieces of a patch that may hold a point over the limit, from the nearest.

    Its slabs are cut thinner until the farthest such piece is over the limit at some one height.
    """
    stretches, slabs = _cut(np.array([[patch.low, patch.high]]), pieces), patch.slabs
    across = Span(stretches[:, :1], stretches[:, 1:])
    while True:
        over = highest_percent(across, _with_points(slabs, _bounds(slabs))) > 100
        in_slab, at_point = over[:, : len(slabs)], over[:, len(slabs) :]
        suspects = np.flatnonzero(in_slab.any(axis=1))
        if not len(suspects):
            return []
        may_cut = patch.may_cut and len(slabs) <= _MOST_SLABS
        unsure = in_slab[suspects[-1]] & (slabs[:, 1] - slabs[:, 0] > _THINNEST_M)
        if at_point[suspects[-1]].any() or not unsure.any() or not may_cut:
            return [
                _Patch(float(low), float(high), slabs[in_slab[index]], may_cut)
                for index, (low, high) in zip(suspects, stretches[suspects], strict=True)
            ]
        slabs = np.concatenate([slabs[in_slab.any(axis=0) & ~unsure], _cut(slabs[unsure], 8)])


def _slabs(bounds: Array) -> Array:
    """A row of bottom and top for each gap between `bounds`."""
    return np.column_stack([bounds[:-1], bounds[1:]])


def _bounds(slabs: Array) -> Array:
    return np.array(sorted(set(slabs.ravel().tolist())))  # np.unique loads numpy.ma, slowly


def _cut(slabs: Array, pieces: int) -> Array:
    """Each row of two ends, as so many equal rows."""
    bounds = slabs[:, :1] + (slabs[:, 1:] - slabs[:, :1]) * (np.arange(pieces + 1) / pieces)
    bounds[:, -1] = slabs[:, 1]
    return np.column_stack([bounds[:, :-1].ravel(), bounds[:, 1:].ravel()])


def _with_points(slabs: Array, points: Array) -> Span:
    """The slabs, followed by single heights, so that both are calculated at once."""
    return Span(np.concatenate([slabs[:, 0], points]), np.concatenate([slabs[:, 1], points]))
