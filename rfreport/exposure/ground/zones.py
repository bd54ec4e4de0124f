"""The ground, or a roof, on which some part of a body would be in each category.

Each cell of a grid takes a level that no point in it exceeds, and the outline is drawn outside the
cells. So a zone can be a little larger than the true one, and never smaller.
"""

import math
from itertools import pairwise

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from rfreport.exposure.ground.contours import outlines
from rfreport.exposure.points.group import Group
from rfreport.physics.arrays import Array, Span
from rfreport.physics.limits import CATEGORY_STARTS

Categories = NDArray[np.int64]
Heights = tuple[float, float]  # of the bottom and the top of a body
_STARTS = tuple(CATEGORY_STARTS.values())
_FIRST_CELLS, _LAST_CELLS = 32, 512


def zones(group: Group, body: Heights) -> dict[int, shapely.MultiPolygon]:
    """For each category from 2 that is reached, the surface that is in it or in a higher one.

    Category 2 also takes in the surface from which a feed or a reflector can be touched.
    """
    found = _by_level(group, body)
    radii = group.reach_in_plan_m(*body)
    if radii.any():
        found[2] = _tidy(with_discs(found.get(2), group, radii))
    return found


def with_discs(ground: BaseGeometry | None, group: Group, radii_m: Array) -> BaseGeometry:
    """The ground of a zone, with a disc added around each antenna's position."""
    # A little more than the radius, so that the polygon lies outside the circle.
    discs = shapely.buffer(shapely.points(group.position_m), radii_m * 1.002, quad_segs=16)
    return shapely.union_all([*discs, ground])


def _by_level(group: Group, body: Heights) -> dict[int, shapely.MultiPolygon]:
    if (square := _square_round_the_excess(group, body)) is None:
        return {}
    corner, side = square
    rows, columns = np.indices((_FIRST_CELLS, _FIRST_CELLS))
    grid = _categories(group, body, corner, side / _FIRST_CELLS, rows.ravel(), columns.ravel())
    grid = grid.reshape(rows.shape)
    while len(grid) < _LAST_CELLS:
        grid = _refined(group, body, corner, side, grid)
    return {
        category: _outline(grid >= category, corner, side / len(grid))
        for category in range(2, grid.max() + 1)
    }


def _square_round_the_excess(group: Group, body: Heights) -> tuple[Array, float] | None:
    """Its south-west corner and its side. It closes in from where no limit can be exceeded."""
    corner = group.position_m.min(axis=0) - group.beyond_in_plan_m
    side = float(np.ptp(group.position_m, axis=0).max()) + 2 * group.beyond_in_plan_m
    count = _FIRST_CELLS // 2
    rows, columns = (each.ravel() for each in np.indices((count, count)))
    while True:
        cell = side / count
        over = _categories(group, body, corner, cell, rows, columns) > 1
        if not over.any():
            return None
        cells = np.column_stack([columns[over], rows[over]])
        corner, smaller = (
            corner + cells.min(axis=0) * cell,
            (np.ptp(cells, axis=0).max() + 1) * cell,
        )
        if smaller > 0.8 * side or smaller < 0.01:
            return corner, float(smaller)
        side = smaller


def _categories(
    group: Group,
    body: Heights,
    corner: Array,
    cell_m: float,
    rows: NDArray[np.intp],
    columns: NDArray[np.intp],
    at_most: Categories | int = 4,
) -> Categories:
    """A cell that is already known to be `at_most` is followed no further than that."""
    bottom, top = body
    # Below every antenna, the top of a body is nearest to all of them at once.
    slabs = 1 if top <= group.center_height_m.min() else 4
    bounds = np.linspace(bottom, top, slabs + 1)
    centers = corner + (np.column_stack([columns, rows]) + 0.5) * cell_m
    found = np.ones(len(centers), dtype=np.int64)
    for high, low in pairwise(bounds[::-1]):
        if (rest := found < at_most).any():
            heights = Span.between(low, high)
            percents = group.highest_in_plan(centers[rest], cell_m / math.sqrt(2), heights)
            found[rest] = np.maximum(found[rest], np.searchsorted(_STARTS, percents) + 1)
    return np.minimum(found, at_most)


def _refined(
    group: Group, body: Heights, corner: Array, side: float, coarse: Categories
) -> Categories:
    """Twice as fine. Only cells beside a lower category are worked out again."""
    grid = coarse.repeat(2, axis=0).repeat(2, axis=1)
    done = np.zeros(grid.shape, dtype=bool)
    for _ in range(4):
        ring = np.pad(grid, 1, constant_values=1)
        lowest = np.minimum.reduce(
            [ring[:-2, 1:-1], ring[2:, 1:-1], ring[1:-1, :-2], ring[1:-1, 2:]]
        )
        rows, columns = np.nonzero((lowest < grid) & ~done)
        if not len(rows):
            break
        so_far = grid[rows, columns]
        grid[rows, columns] = _categories(
            group, body, corner, side / len(grid), rows, columns, so_far
        )
        done[rows, columns] = True
    return grid


def _outline(inside: NDArray[np.bool_], corner: Array, cell_m: float) -> shapely.MultiPolygon:
    steps = (np.arange(len(inside) + 2) - 0.5) * cell_m
    areas = outlines(corner[0] + steps, corner[1] + steps, np.pad(inside, 1).astype(float), 0.5)
    traced = shapely.MultiPolygon([(outer, holes) for outer, *holes in areas])
    # The contour cuts 0.36 of a cell from each corner, and the smoothing up to 0.75 more.
    grown = traced.simplify(0.75 * cell_m).buffer(1.15 * cell_m, join_style="mitre", mitre_limit=2)
    return _tidy(grown)


def _tidy(shape: shapely.Geometry) -> shapely.MultiPolygon:
    return shapely.MultiPolygon(list(shapely.get_parts(shapely.orient_polygons(shape))))
