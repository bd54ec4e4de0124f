"""The beams on the plan: the ground that they pass over, and how high they are there."""

import math
from collections.abc import Callable
from typing import NamedTuple

import shapely

from rfreport.exhibit.figures import plan_layers as layers
from rfreport.exhibit.figures import symbols
from rfreport.exhibit.figures.canvas import Box, Point
from rfreport.exhibit.figures.labels import LabelPlacer
from rfreport.exhibit.plan_shapes import BeamPath, beam_path, sector_outline
from rfreport.exposure.study import Study
from rfreport.station.values.sectors import Sector

_FIRST_MARK, _BETWEEN_MARKS = 42.0, 44.0
# With more beams than this, the arcs would bury the plan, so a line leads to each one's height.
_WITH_ARCS = 2
# No plan has room for the heights of more beams than this.
_MOST_MARKED = 16


class _Beam(NamedTuple):
    number: int
    at: Point
    sector: Sector
    path: BeamPath


class PlanBeams:
    def __init__(self, study: Study, frame: Box, scale: float, at: Callable[..., Point]) -> None:
        self.frame, self.scale, self.is_numbered = frame, scale, len(study.antennas) > 1
        self.beams = [
            _Beam(number, at(*each.emitter.position_m), each.emitter.sector, path)
            for number, each in enumerate(study.antennas, 1)
            if (path := beam_path(study, each))
        ]

    def ground_covered(self) -> list[list[Point]]:
        areas, farthest = [], 2 * math.dist(self.frame[:2], self.frame[2:])
        for _, at, sector, path in self.beams:
            outline = sector_outline(at, min(path.length_m * self.scale, farthest), sector)
            swept = shapely.Polygon(outline) if sector.width_deg else shapely.LineString(outline)
            areas.append(shapely.make_valid(swept).buffer(path.margin_m * self.scale, quad_segs=4))
        return layers.rings_of(shapely.union_all(areas) & shapely.box(*self.frame))

    def mark_heights(self, placer: LabelPlacer, hides: Callable[[Box], bool]) -> None:
        """These come last. One lies on a zone only where the beam would otherwise have none."""
        for beam in self.beams[:_MOST_MARKED]:
            if not self._marked(beam, placer, hides):
                self._marked(beam, placer, lambda _: False)

    def _marked(self, beam: _Beam, placer: LabelPlacer, hides: Callable[[Box], bool]) -> bool:
        """Marks each height that fits on an arc or, among many beams, the first that fits."""
        nearest, has_arcs = _FIRST_MARK, len(self.beams) <= _WITH_ARCS
        for meters, height in beam.path.marks:
            text = f"Beam {beam.number}: {height}" if self.is_numbered else height
            radius = meters * self.scale
            if radius < nearest or not (spot := self._label(beam, radius, text, placer, hides)):
                continue
            if not has_arcs:
                placer.canvas.guides(
                    [[_toward(beam.at, spot, 7), spot]], *layers.HEIGHT_PEN, self.frame
                )
                return True
            nearest = radius + _BETWEEN_MARKS
            arc = [p for p in sector_outline(beam.at, radius, beam.sector) if p != beam.at]
            placer.canvas.guides([arc], *layers.HEIGHT_PEN, self.frame)
        return nearest > _FIRST_MARK

    def _label(
        self,
        beam: _Beam,
        radius: float,
        text: str,
        placer: LabelPlacer,
        hides: Callable[[Box], bool],
    ) -> Point | None:
        """Puts a cross and its label at the first free spot of an arc, from the sector's middle."""
        middle = beam.sector.middle_deg if beam.sector.width_deg < 360 else 90
        turns = sorted(range(-180, 180, 10), key=abs)
        for turn in (each for each in turns if abs(each) <= beam.sector.width_deg / 2):
            angle = math.radians(middle + turn)
            x, y = beam.at[0] + radius * math.sin(angle), beam.at[1] + radius * math.cos(angle)
            mark = Box(x - 3, y - 3, x + 3, y + 3)
            if placer.is_free(mark) and placer.centered((x, y - 11), text, hides):
                placer.avoid(symbols.cross(placer.canvas, (x, y)))
                return x, y
        return None


def _toward(start: Point, end: Point, length: float) -> Point:
    share = length / math.dist(start, end)
    return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share
