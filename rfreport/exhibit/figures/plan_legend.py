"""The key under the plan. It lists only what is drawn."""

import math
from collections.abc import Callable
from functools import partial

import shapely

from rfreport.exhibit import names, numbers
from rfreport.exhibit.figures import canvas as ink
from rfreport.exhibit.figures import plan_layers as layers
from rfreport.exhibit.figures import symbols
from rfreport.exhibit.figures.canvas import Box, Canvas, Point
from rfreport.exhibit.plan_shapes import beam_path, circles
from rfreport.exposure.study import Study
from rfreport.text import series

_ROW, _COLUMNS = 12.0, (42.0, 196.0, 350.0)
_CIRCLES = {"Reach": "Arm’s reach", "Spread": "Antenna area"}
_NAMED_ROOFS = 2
Symbol = Callable[[Canvas, Point], object]


class Legend:
    def __init__(self, study: Study, span_m: float) -> None:
        """`span_m` is about how far the plan extends from its middle."""
        self.entries = _zones(study) | _antennas(study, span_m) | _people(study)
        self.rows = math.ceil(len(self.entries) / len(_COLUMNS))
        self.height = self.rows * _ROW

    def draw(self, canvas: Canvas) -> None:
        for index, (text, symbol) in enumerate(self.entries.items()):
            x, y = _COLUMNS[index // self.rows], self.height - 5 - index % self.rows * _ROW
            if symbol:
                symbol(canvas, (x + 7, y))
            canvas.text((x + 19 if symbol else x, y), text)


def _zones(study: Study) -> dict[str, Symbol | None]:
    entries: dict[str, Symbol | None] = {}
    if not study.zones:
        entries["Both limits met at ground level"] = None
    for category in layers.CATEGORIES:
        if any(category in each for each in (study.zones, *study.roof_zones.values())):
            entries[names.ZONE[category]] = partial(_zone, category)
    if roofs := [numbers.plain(each) for each in study.roof_zones]:
        where = f"the roof at {series(roofs)} m" if len(roofs) <= _NAMED_ROOFS else "a roof"
        entries[f"Zone on {where}"] = partial(_line, layers.ROOF_PENS[2])
    return entries


def _antennas(study: Study, span_m: float) -> dict[str, Symbol]:
    entries: dict[str, Symbol] = {"Antenna": lambda canvas, at: canvas.disc(at, 4, ink.ACCENT)}
    for each in study.antennas:
        if path := beam_path(study, each):
            if layers.has_a_sector(each) or path.length_m < span_m:
                entries["Extent of beams overhead"] = partial(_line, layers.BEAM_PEN)
            entries["Height of a beam there"] = symbols.cross
        if layers.has_a_sector(each):
            entries["Azimuth sector"] = partial(_line, layers.SECTOR_PEN)
        for what in circles(study, each):
            entries[_CIRCLES[what]] = partial(_line, layers.CIRCLE_PENS[what])
    return entries


def _people(study: Study) -> dict[str, Symbol]:
    entries: dict[str, Symbol] = {}
    if fence := study.fence:
        entries[f"Fence on {names.fence_surface(study.station)}"] = partial(_line, layers.FENCE_PEN)
        entries["Worst point"] = lambda c, at: symbols.worst_point(
            c, at, fence.verdict == "exceeds"
        )
    for verdict, text in (("complies", "Occupied area"), ("exceeds", "Area needing action")):
        if any(each.position_m and each.verdict == verdict for each in study.places):
            entries[text] = partial(symbols.place, exceeds=verdict == "exceeds")
    if any(each.outline for each in study.station.places):
        entries["Outline of an area"] = partial(_swatch, layers.BUILDING_FILL, ink.INK)
    return entries


def _box(at: Point) -> Box:
    return Box(at[0] - 7, at[1] - 3.5, at[0] + 7, at[1] + 3.5)


def _zone(category: int, canvas: Canvas, at: Point) -> None:
    layers.zone(canvas, category, shapely.box(*_box(at)))


def _swatch(fill: str, outline: str, canvas: Canvas, at: Point) -> None:
    canvas.shape(_box(at).corners, fill, outline)


def _line(pen: layers.Pen, canvas: Canvas, at: Point) -> None:
    canvas.lines([[(at[0] - 7, at[1]), (at[0] + 7, at[1])]], *pen)
