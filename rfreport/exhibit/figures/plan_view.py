"""The site from above, with north up and one scale both ways."""

import math
from functools import partial

import numpy as np
import shapely
from matplotlib.ticker import MaxNLocator
from shapely.geometry.base import BaseGeometry

from rfreport.exhibit import names, numbers
from rfreport.exhibit.figures import canvas as ink
from rfreport.exhibit.figures import plan_layers as layers
from rfreport.exhibit.figures import symbols
from rfreport.exhibit.figures.canvas import Box, Canvas, Point
from rfreport.exhibit.figures.labels import LabelPlacer
from rfreport.exhibit.figures.plan_beams import PlanBeams
from rfreport.exhibit.figures.plan_legend import Legend
from rfreport.exhibit.plan_shapes import circles, sector_outline
from rfreport.exposure.study import Study
from rfreport.station.values.sectors import ALL_ROUND
from rfreport.text import shortened

_LEFT, _RIGHT, _AXIS = 42.0, ink.WIDTH - 8, 34.0
_MARGIN, _LOWEST, _HIGHEST = 30.0, 170.0, 250.0
_NAMED_ANTENNAS, _NAMED_PLACES, _NAMED_CORNERS = 12, 24, 40


def plan_view(study: Study, family: str) -> Canvas:
    world = _extent(study)
    wide, tall = world.right - world.left, world.top - world.bottom
    scale = min((_RIGHT - _LEFT - 2 * _MARGIN) / wide, (_HIGHEST - 2 * _MARGIN) / tall)
    legend = Legend(study, math.hypot(_RIGHT - _LEFT, _HIGHEST) / 2 / scale)
    bottom = legend.height + _AXIS + 2
    frame = Box(_LEFT, bottom, _RIGHT, bottom + max(_LOWEST, tall * scale + 2 * _MARGIN))
    canvas = Canvas(frame.top + 5, family)
    _Plan(canvas, frame, world, scale, study).draw()
    legend.draw(canvas)
    return canvas


def _extent(study: Study) -> Box:
    """A place so far off that it would shrink the site to a dot is left to the border."""
    points: list[Point] = []
    for antenna in study.antennas:
        east, north = antenna.emitter.position_m
        radius = max([antenna.emitter.size_m, *circles(study, antenna).values()])
        points += [(east - radius, north - radius), (east + radius, north + radius)]
    zones = (each[2] for each in (study.zones, *study.roof_zones.values()) if each)
    for shape in (*zones, *([study.fence.area] if study.fence else ())):
        points += [shape.bounds[:2], shape.bounds[2:]]
    middle, span = np.mean([np.min(points, 0), np.max(points, 0)], 0), np.ptp(points, axis=0).max()
    others = [each.position_m for each in study.places if each.position_m]
    others += [study.station.site.offset_m(each) for each in study.station.corners]
    others += [(study.fence.east_m, study.fence.north_m)] if study.fence else []
    points += [each for each in others if math.dist(each, middle) < max(2.5 * span, 80)]
    return Box(*np.min(points, axis=0).tolist(), *np.max(points, axis=0).tolist())


class _Plan:
    def __init__(self, canvas: Canvas, frame: Box, world: Box, scale: float, study: Study) -> None:
        self.canvas, self.frame, self.scale, self.study = canvas, frame, scale, study
        self.origin = (
            (frame.left + frame.right - (world.left + world.right) * scale) / 2,
            (frame.bottom + frame.top - (world.bottom + world.top) * scale) / 2,
        )
        self.placer = LabelPlacer(canvas, frame)
        # Each as its point, its text and whether it is an alarm; the most important first.
        self.labels: list[tuple[Point, str, bool]] = []
        # These are left out rather than cover anything: the table has them.
        self.antenna_names: list[tuple[Point, str]] = []

    def at(self, east_m: float, north_m: float) -> Point:
        return self.origin[0] + east_m * self.scale, self.origin[1] + north_m * self.scale

    def draw(self) -> None:
        beams = PlanBeams(self.study, self.frame, self.scale, self.at)
        outlines = [
            [self.at(*corner) for corner in each.body.space.area.exterior.coords]
            for each in self.study.places
            if each.body.space
        ]
        for each in outlines:
            self.canvas.shape(each, layers.BUILDING_FILL, clip=self.frame)
        self.canvas.guides(beams.ground_covered(), *layers.BEAM_PEN, self.frame)
        self.axes()
        self.zones()
        self.canvas.lines(outlines, ink.INK, 0.7, (), self.frame)
        self.compass_and_scale()
        self.fence()
        self.places()
        self.antennas()
        self.corners()
        for point, text, alarm in self.labels:
            color = ink.ALARM if alarm else ink.INK
            near = partial(self.placer.near, point, text, color, bold=alarm)
            if not near(hides=self.hides):
                near()
        for point, text in self.antenna_names:
            self.placer.near(point, text, ink.INK, bold=False, hides=self.hides)
        beams.mark_heights(self.placer, self.hides)

    def hides(self, box: Box) -> bool:
        """Whether a label there would cover a zone or the fence."""
        west, south, east, north = (
            (each - zero) / self.scale for each, zero in zip(box, self.origin * 2, strict=True)
        )
        fence, ground = self.study.fence, shapely.box(west, south, east, north)
        filled = [self.study.zones] if self.study.zones else self.study.roof_zones.values()
        shapes = (*(each[2] for each in filled), fence.area.exterior if fence else None)
        return any(each is not None and each.intersects(ground) for each in shapes)

    def axes(self) -> None:
        frame = self.frame

        def ticks(start: float, end: float, zero: float) -> list[tuple[float, str]]:
            locator = MaxNLocator(max(2, math.floor((end - start) / 45)), steps=[1, 2, 5, 10])
            values = locator.tick_values((start - zero) / self.scale, (end - zero) / self.scale)
            placed = [(zero + each * self.scale, numbers.plain(float(each))) for each in values]
            return [each for each in placed if start + 8 <= each[0] <= end - 8]

        across = ticks(frame.left, frame.right, self.origin[0])
        up = ticks(frame.bottom, frame.top, self.origin[1])
        grid = [[(x, frame.bottom), (x, frame.top)] for x, _ in across]
        self.canvas.lines(
            grid + [[(frame.left, y), (frame.right, y)] for y, _ in up], ink.GRID, 0.3
        )
        self.canvas.axes(frame, across, up, ("East, m", "North, m"))

    def in_points(self, shape: BaseGeometry) -> BaseGeometry:
        return shapely.transform(shape, lambda xy: xy * self.scale + self.origin)

    def zones(self) -> None:
        """A roof's are filled only where there are none on the ground to take them for."""
        canvas, ground = self.canvas, self.study.zones
        for category in filter(ground.__contains__, layers.CATEGORIES):
            layers.zone(canvas, category, self.in_points(ground[category]))
        for category in layers.CATEGORIES:
            pen = layers.ROOF_PENS[category]
            for each in self.study.roof_zones.values():
                if category in each and ground:
                    canvas.lines(layers.rings_of(self.in_points(each[category])), *pen)
                elif category in each:
                    layers.zone(canvas, category, self.in_points(each[category]), pen)

    def compass_and_scale(self) -> None:
        canvas, frame = self.canvas, self.frame
        x, y = frame.right - 16, frame.top - 34
        canvas.shape([(x, y + 19), (x + 4.5, y), (x, y + 4), (x - 4.5, y)], ink.INK)
        self.placer.put((x, y + 26), "N", 0.5, bold=True)
        self.placer.put((x, y - 7), "true", 0.5)
        self.placer.avoid(Box(x - 6, y, x + 6, y + 20))
        decade = 10 ** math.floor(math.log10(90 / self.scale))
        meters = max(each * decade for each in (1, 2, 5) if each * decade * self.scale <= 90)
        x, y, length = frame.left + 9, frame.bottom + 9, meters * self.scale
        canvas.shape(Box(x, y - 1.5, x + length, y + 1.5).corners, "white", ink.INK)
        canvas.shape(Box(x, y - 1.5, x + length / 2, y + 1.5).corners, ink.INK)
        self.placer.avoid(Box(x, y - 2, x + length, y + 2))
        self.placer.put(
            (x + length + 5, y),
            f"{numbers.plain(meters)} m ({numbers.plain(meters / numbers.FOOT_M, 3)} ft)",
        )

    def fence(self) -> None:
        if not (fence := self.study.fence):
            return
        corners = [self.at(east, north) for east, north in fence.area.exterior.coords]
        self.canvas.lines([corners], *layers.FENCE_PEN)
        exceeds, (point, far) = fence.verdict == "exceeds", self.shown(fence.east_m, fence.north_m)
        self.placer.avoid(symbols.worst_point(self.canvas, point, exceeds))
        text = f"Fence: {numbers.percent(fence.percent_of_limit)}% of limit{far}"
        if fence.within_reach:
            text += ", too close to an antenna"
        self.labels.append((point, text, exceeds))

    def corners(self) -> None:
        """Names the fence's corners, or only every few of them if there are very many."""
        corners = [self.at(*each) for each in self.study.station.site.fence_m]
        for index in range(0, len(corners), math.ceil(len(corners) / _NAMED_CORNERS) or 1):
            (x, y), text = corners[index], names.corner(index)
            self.canvas.shape(Box(x - 1.8, y - 1.8, x + 1.8, y + 1.8).corners, ink.INK)
            turns = (math.radians(each) for each in (45, 135, 225, 315, 0, 90, 180, 270))
            spots = [(x + 13 * math.cos(each), y + 11 * math.sin(each)) for each in turns]
            for spot in sorted(spots, key=lambda each: -self.outside_by(each)):
                box = self.canvas.text_box(spot, text, 0.5, True)
                is_free = not any(box.overlaps(each) for each in self.placer.taken)
                if is_free and self.frame.holds(box) and not self.canvas.is_crossed(box):
                    self.placer.avoid(self.canvas.text(spot, text, 0.5, bold=True))
                    break

    def outside_by(self, spot: Point) -> float:
        assert self.study.fence is not None
        east, north = (
            (each - zero) / self.scale for each, zero in zip(spot, self.origin, strict=True)
        )
        return float(self.study.fence.area.distance(shapely.Point(east, north)))

    def places(self) -> None:
        ranked = sorted(self.study.places, key=lambda each: -each.percent_of_limit)
        for rank, each in enumerate(each for each in ranked if each.position_m):
            assert each.position_m is not None
            exceeds, (point, far) = each.verdict == "exceeds", self.shown(*each.position_m)
            self.placer.avoid(symbols.place(self.canvas, point, exceeds))
            if rank < _NAMED_PLACES:
                text = f"{shortened(each.name, 30)}: {names.verdict_of(each).lower()}{far}"
                self.labels.append((point, text, exceeds))

    def shown(self, east_m: float, north_m: float) -> tuple[Point, str]:
        """Where a point is marked, and a remark if that is only the border toward it."""
        (x, y), frame = self.at(east_m, north_m), self.frame
        border = (
            min(max(x, frame.left + 7), frame.right - 7),
            min(max(y, frame.bottom + 20), frame.top - 7),
        )
        return border, "" if border == (x, y) else " (off the plan)"

    def antennas(self) -> None:
        antennas = self.study.antennas
        spots = [self.at(*each.emitter.position_m) for each in antennas]
        radii = [max(each.emitter.antenna.extent_m * self.scale / 2, 6.0) for each in antennas]
        for each, spot, radius in zip(antennas, spots, radii, strict=True):
            if layers.has_a_sector(each):
                outline = sector_outline(spot, radius + 17, each.emitter.sector)
                self.canvas.lines([outline], *layers.SECTOR_PEN, self.frame)
            for what, meters in circles(self.study, each).items():
                circle = sector_outline(spot, meters * self.scale, ALL_ROUND)
                self.canvas.lines([circle], *layers.CIRCLE_PENS[what], self.frame)
        for number, (each, (x, y), radius) in enumerate(
            zip(antennas, spots, radii, strict=True), 1
        ):
            # Only an outline, so that the zone under the dish still shows.
            self.canvas.disc((x, y), radius, "none", ink.ACCENT)
            self.canvas.disc((x, y), 6, ink.ACCENT)
            box = self.canvas.text_box((x, y), str(number), 0.5, True)
            if len(antennas) > 1 and not any(box.overlaps(b) for _, b in self.canvas.labels):
                self.canvas.text((x, y), str(number), 0.5, "white", True)
                self.canvas.back(box, ink.ACCENT)
            self.placer.avoid(Box(x - 5, y - 5, x + 5, y + 5))
            if len(antennas) <= _NAMED_ANTENNAS and each.emitter.antenna.name:
                self.antenna_names.append(((x, y + 2), shortened(each.name, 24)))
