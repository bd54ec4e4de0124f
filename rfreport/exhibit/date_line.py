"""Shapes in longitude and latitude, cut where they cross the 180th meridian.

A map joins two points by their figures, so an uncut side from 179.9 to −179.9 goes round the world.
"""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from shapely import Geometry

Line = list[tuple[float, float]]


def cut_line(line: Line) -> list[Line]:
    parts = [line[:1]]
    for (x0, y0), (x1, y1) in pairwise(line):
        if abs(x1 - x0) > 180:
            meridian = math.copysign(180, x0)
            across = x1 + 2 * meridian - x0
            latitude = y0 + (y1 - y0) * (meridian - x0) / across if across else y0
            parts[-1].append((meridian, latitude))
            parts.append([(-meridian, latitude)])
        parts[-1].append((x1, y1))
    return parts


def cut_area(rings: Sequence[Line]) -> list[Sequence[Line]]:
    """An area, and each of its parts, is an outline followed by its holes."""
    if all(len(cut_line(ring)) == 1 for ring in rings):
        return [rings]
    import shapely

    outline, *holes = map(_inside, rings)
    area = shapely.orient_polygons(shapely.difference(outline, shapely.union_all(holes)))
    return [
        [[(x, y) for x, y, *_ in ring.coords] for ring in (part.exterior, *part.interiors)]
        for part in shapely.get_parts(area)
        if isinstance(part, shapely.Polygon) and not part.is_empty
    ]


def _inside(ring: Line) -> "Geometry":
    import numpy as np
    import shapely

    points = np.array(ring)
    points[:, 0] = np.unwrap(points[:, 0], period=360)
    (first, latitude), (last, _) = points[0], points[-1]
    if abs(last - first) > 180:  # it goes round a pole
        pole = math.copysign(90, latitude)
        points = np.vstack([points, [(last, pole), (first, pole)]])
    world = shapely.box(-180, -90, 180, 90)
    turns = (shapely.Polygon(points + np.array([shift, 0])) for shift in (-360, 0, 360))
    pieces = (shapely.intersection(shapely.make_valid(each), world) for each in turns)
    return shapely.union_all([each for each in pieces if each.area])
