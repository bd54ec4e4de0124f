"""How the plan and its legend draw each kind of area. Shapes are given in points."""

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from rfreport.exhibit import colors
from rfreport.exhibit.figures import canvas as ink
from rfreport.exhibit.figures.canvas import Canvas, Point
from rfreport.exposure.antennas import AntennaResult

Pen = tuple[str, float, tuple[float, ...]]
# An exhibit speaks of the two limits alone. The editor and the KML file also show category 4.
CATEGORIES = (2, 3)
_EDGE = {2: colors.CATEGORY[2], 3: "#6b5200"}
BUILDING_FILL = "#dddad4"
# A beam passes overhead, so it is only outlined. A tint is for what is on the ground.
BEAM_PEN: Pen = (ink.RULE, 0.7, (6, 3))
FENCE_PEN: Pen = (ink.INK, 1.5, ())
SECTOR_PEN: Pen = (ink.RULE, 0.6, ())
HEIGHT_PEN: Pen = ("#999999", 0.4, ())
CIRCLE_PENS: dict[str, Pen] = {"Reach": ink.REACH_PEN, "Spread": (ink.ACCENT, 0.9, (0.9, 1.6))}
ROOF_PENS: dict[int, Pen] = {each: (_EDGE[each], 1.2, (5, 1.5, 1, 1.5)) for each in CATEGORIES}


def has_a_sector(antenna: AntennaResult) -> bool:
    """A full circle is not drawn, since it would be taken for a distance."""
    return antenna.emitter.antenna.has_aperture and antenna.emitter.sector.width_deg < 360


def rings_of(shape: BaseGeometry) -> list[list[Point]]:
    rings = shapely.get_rings(shapely.get_parts(shapely.orient_polygons(shape)))
    return [[(x, y) for x, y in ring.coords] for ring in rings]


def zone(canvas: Canvas, category: int, shape: BaseGeometry, pen: Pen | None = None) -> None:
    """Category 3 is hatched, which tells the two apart in black and white."""
    canvas.area(rings := rings_of(shape), colors.CATEGORY_TINT[category])
    if category == 3:
        left, bottom, right, top = shape.bounds
        rise = right - left
        starts = np.arange(bottom - rise, top, 6)
        lines = shapely.MultiLineString([[(left, y), (right, y + rise)] for y in starts])
        pieces = shapely.get_parts(lines.intersection(shape))
        canvas.lines(([*each.coords] for each in pieces if each.length), _EDGE[3], 0.3)
    canvas.lines(rings, *(pen or (_EDGE[category], 0.6, ())))
