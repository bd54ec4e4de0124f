"""The antenna from the side, to one scale both ways, with the beam at its minimum elevation."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
from matplotlib.ticker import MaxNLocator

from rfreport.exhibit import colors, names, numbers
from rfreport.exhibit.figures import canvas as ink
from rfreport.exhibit.figures import symbols
from rfreport.exhibit.figures.canvas import REACH_PEN, Box, Canvas, Point
from rfreport.exhibit.figures.labels import LabelPlacer
from rfreport.exhibit.figures.side_places import Standing, places_shown
from rfreport.exhibit.plan_shapes import sector_outline
from rfreport.exposure.antennas import AntennaResult
from rfreport.exposure.emitter import Emitter
from rfreport.exposure.ground.contours import outlines
from rfreport.exposure.kinds.aperture import Aperture
from rfreport.exposure.points.places import PlaceResult
from rfreport.physics.arrays import Span
from rfreport.physics.limits import CATEGORY_STARTS, TIERS
from rfreport.station.model import PERSON_HEIGHT_M
from rfreport.station.values.sectors import ALL_ROUND

_LEFT, _RIGHT = 42.0, ink.WIDTH - 12
_ROW = 11.0  # below the picture, for each keep-out
_AXIS, _LEGEND = 33.0, 12.0
_BEAM, _ZONE, _EARTH = "#c4c4c4", "#ebebeb", "#eceae6"
_BUILDING = "#dddad4"
_ZONES = {category: CATEGORY_STARTS[category] for category in (2, 3)}  # one for each limit
_PERSON_M = 1.8
_SMALLEST_DISH, _NARROWEST = 11.0, 290.0


@dataclass(frozen=True)
class _View:
    """The part of the world that a panel shows. `scale` is points to the meter."""

    left_m: float
    bottom_m: float
    scale: float
    height: float
    # A tall and narrow world gets a narrow panel, and not a wide one that is mostly blank.
    width: float

    @classmethod
    def holding(
        cls, world: Box, lowest: float, highest: float, narrowest: float = _NARROWEST
    ) -> "_View":
        tall = world.top - world.bottom
        scale = min((_RIGHT - _LEFT - 26) / (world.right - world.left), (highest - 14) / tall)
        width = min(_RIGHT - _LEFT, max(narrowest, (world.right - world.left) * scale + 70))
        height = max(lowest, tall * scale + 14)
        return cls(world.left - 12 / scale, world.bottom, scale, height, width)


def side_view(
    antenna: AntennaResult,
    results: Sequence[PlaceResult],
    family: str,
    *,
    is_summed: bool = False,
    has_keep_out: bool = True,
) -> Canvas:
    """Where true scale would shrink the antenna to a dot, a close-up goes above the whole site.

    A terminal that relies on a shut-off has no keep-out, so its feed is shown in place of one.
    """
    emitter = _drawn(antenna)
    places = places_shown(emitter, results)
    size, center = emitter.size_m, _center_m(antenna)
    head = emitter.antenna.keep_out_height_m
    width = max(1.2 * _standing_m(antenna) + 1, 3 * size, 3.0)
    around = max(emitter.reach_m, _sphere_m(antenna))
    above = around if emitter.center_height_m is not None else 1.5
    top = max(center + max(1.1 * size, above), head)
    heights = [end for p in places for end in (p.result.body.bottom_m, p.result.body.top_m)]
    site = Box(
        -max(0.6 * size, min(around, above)),
        min([0, *heights]),
        max([width, *(each.distance_m for each in places)]),
        max([top, *heights]),
    )
    narrowest = _RIGHT - _LEFT if places else _NARROWEST  # their labels need the room
    views = [_View.holding(site, 80, 108, narrowest)]
    floor = min(center - max(size, around), head - PERSON_HEIGHT_M) - 0.5
    near = Box(site.left, floor if floor > 3 else 0, min(width, max(25 * size, 8)), top)
    close = _View.holding(near, 70, 100, narrowest)
    if not places and near.right == site.right:  # the rest of the site is only the building's wall
        views = [_View.holding(near, 80, 108)]
    elif views[0].scale * size < _SMALLEST_DISH and close.scale > 2 * views[0].scale:
        views = [close, _View.holding(site, 60, 90, narrowest)]
    if not (has_keep_out or places):
        views = [_View.holding(Box(-size, 0, 3 * size, center + size), 60, 76)]

    legend, keep_outs = 2 * _LEGEND, _keep_outs(antenna, is_summed) if has_keep_out else {}
    strip = 5 + _ROW * len(keep_outs)
    canvas = Canvas(sum(view.height + strip + _AXIS for view in views) + legend + 5, family)
    frame_top = canvas.height - 5
    named: set[int] = set()
    categories: set[int] = set()
    titles = ["Close-up", "Whole site"] if len(views) > 1 else [""]
    for view, title in zip(views, titles, strict=True):
        left = (_LEFT + _RIGHT - view.width) / 2
        frame = Box(left, frame_top - view.height - strip, left + view.width, frame_top)
        panel = _Panel(canvas, frame, view, antenna, named)
        panel.draw(places, title, keep_outs if has_keep_out else None)
        categories |= panel.categories
        frame_top = frame.bottom - _AXIS
    _legend(canvas, antenna, places, categories, has_reach=has_keep_out)
    return canvas


def _keep_outs(antenna: AntennaResult, is_summed: bool) -> dict[str, float]:
    """The keep-out distances that are above zero, by their labels."""
    meters, whose = antenna.keep_out_m, ", alone" if is_summed else ""
    named = {f"{names.TIER[tier]} keep-out": meters[tier] for tier in TIERS}
    if numbers.meters_up(meters.public) == numbers.meters_up(meters.occupational):
        named = {"Keep-out distance": meters.public}
    return {f"{name} {numbers.distance_up(m)}{whose}": m for name, m in named.items() if m}


def _drawn(antenna: AntennaResult) -> Emitter:
    """A terminal that may be at any height is drawn at its lowest."""
    return antenna.group.lowest.emitters[0]


def _center_m(antenna: AntennaResult) -> float:
    """One that is taken as level with each person is drawn at the height of a chest."""
    center = _drawn(antenna).center_height_m
    return antenna.emitter.antenna.roof_m + 1.4 if center is None else center


def _sphere_m(antenna: AntennaResult) -> float:
    """With no aperture, the public limit may be exceeded this far out in every direction."""
    return 0 if antenna.emitter.antenna.has_aperture else antenna.safe_distance_m.public


def _standing_m(antenna: AntennaResult) -> float:
    """Where the person is drawn: at the keep-out or, with none, just clear of the beam."""
    emitter = _drawn(antenna)
    if not isinstance(emitter, Aperture):
        return antenna.keep_out_m.public or emitter.size_m
    clear = min(emitter.clearance_m(emitter.min_elevation_deg), 20 * emitter.size_m)
    return max(antenna.keep_out_m.public or clear, 0.7 * emitter.size_m)


class _Panel:
    def __init__(
        self, canvas: Canvas, frame: Box, view: _View, antenna: AntennaResult, named: set[int]
    ) -> None:
        self.canvas = canvas
        self.frame = frame
        self.picture = frame._replace(bottom=frame.top - view.height)
        self.view = view
        self.antenna = antenna
        self.emitter = _drawn(antenna)
        self.named = named  # the places that have their label, in this panel or the one above
        self.categories: set[int] = set()
        self.placer = LabelPlacer(canvas, self.picture)

    def at(self, x_m: float, y_m: float) -> Point:
        view = self.view
        return (
            self.picture.left + (x_m - view.left_m) * view.scale,
            self.picture.bottom + (y_m - view.bottom_m) * view.scale,
        )

    def draw(
        self, places: Sequence[Standing], title: str, keep_outs: dict[str, float] | None
    ) -> None:
        """`keep_outs` is None where a shut-off takes their place."""
        if self.emitter.antenna.has_aperture:
            self.beam()
            self.excess()
        else:
            self.spheres()
        self.ground()
        self.building(places)
        self.other_buildings(places)
        if keep_outs is None:
            self.feed()
        else:
            self.reach()
            self.keep_outs(keep_outs)
            self.person()
        self.the_antenna()
        if title:
            self.placer.put((self.picture.left + 5, self.picture.top - 8), title, bold=True)
        self.places(places)
        self.axes()

    def beam(self) -> None:
        origin = self.at(0, _center_m(self.antenna))
        along = symbols.turned(origin, self.emitter.min_elevation_deg)
        size, length = self.emitter.size_m * self.view.scale, 2 * ink.WIDTH
        for half, fill in ((size, _ZONE), (size / 2, _BEAM)):
            corners = [along(*corner) for corner in Box(0, -half, length, half).corners]
            self.canvas.shape(corners, fill, clip=self.picture)
        sides = [[along(0, side), along(length, side)] for side in (size, -size)]
        if size > 4:
            self.canvas.lines(sides, ink.RULE, 0.5, (3, 2), self.picture)
        self.canvas.lines([[origin, along(length, 0)]], ink.ACCENT, 0.7, (7, 2, 1, 2), self.picture)

    def excess(self) -> None:
        """Where the public limit is exceeded, up to the obstacle height."""
        view, group = self.view, self.antenna.group.lowest
        shown_m = view.left_m + (self.picture.right - self.picture.left) / view.scale
        keep_out = min(self.antenna.keep_out_m.public, shown_m)
        bottom, top = max(view.bottom_m, 0), group.keep_out_height_m
        if not keep_out or top <= bottom:
            return
        across, up = (
            np.linspace(start, end, min(200, 2 + math.ceil((end - start) * view.scale * 2)))
            for start, end in ((0, keep_out), (bottom, top))
        )
        sight = group.sight(Span.at(across[None, :]), Span.at(up[:, None]))
        percents = group.total(group.percents("public", sight))
        for category, start in _ZONES.items():
            areas = outlines(across, up, np.clip(percents, start / 2, start * 1.5), start)
            rings = [[self.at(x, y) for x, y in ring] for area in areas for ring in area]
            self.canvas.area(rings, colors.CATEGORY_TINT[category], self.picture)
        # The legend lists a zone only if enough of it shows to be seen.
        found = np.searchsorted(list(_ZONES.values()), percents) + 1
        self.categories |= {each for each in _ZONES if np.count_nonzero(found == each) > 8}

    def spheres(self) -> None:
        center, antenna = self.at(0, _center_m(self.antenna)), self.antenna
        for category, start in _ZONES.items():
            if antenna.category < category:
                return
            radius = antenna.group.safe_distance_m("public", start / 100) * self.view.scale
            outline = sector_outline(center, radius, ALL_ROUND)
            if self.emitter.center_height_m is None:  # the same at every height
                sides = {"left": center[0] - radius, "right": center[0] + radius}
                outline = self.picture._replace(**sides).corners
            self.canvas.shape(outline, colors.CATEGORY_TINT[category], clip=self.picture)
            self.categories.add(category)

    def ground(self) -> None:
        frame, level = self.frame, self.at(0, 0)[1]
        if level >= self.picture.bottom - 0.01:
            self.canvas.shape(frame._replace(top=level).corners, _EARTH)
            self.canvas.lines([[(frame.left, level), (frame.right, level)]], ink.INK, 1)

    def building(self, places: Sequence[Standing]) -> None:
        """Its extent is not known, so it runs on just past whoever stands on it."""
        if roof := self.emitter.antenna.roof_m:
            on_it = [each.distance_m for each in places if each.result.body.bottom_m == roof]
            right, top = self.at(1.15 * max([_standing_m(self.antenna), *on_it]) + 0.8, roof)
            box = Box(self.picture.left - 1, self.at(0, 0)[1], right, top)
            self.canvas.shape(box.corners, _BUILDING, ink.RULE, self.picture)
            self.canvas.lines([[(box.left, top), (right, top)]], ink.INK, 1.2, clip=self.picture)
            text, at = f"Roof, {numbers.plain(roof)} m", (self.picture.left + 4, top - 8)
            label = self.canvas.text_box(at, text)
            if self.picture.holds(label) and box.holds(label):
                self.placer.avoid(self.canvas.text(at, text))
                self.canvas.back(label, _BUILDING)

    def other_buildings(self, places: Sequence[Standing]) -> None:
        for each in places:
            if each.walls_m:
                (near, far), body = each.walls_m, each.result.body
                left, bottom = self.at(near, body.bottom_m)
                right, top = self.at(far or near, body.top_m)
                block = Box(left, bottom, max(right, left + 14), top)
                self.canvas.shape(block.corners, _BUILDING, ink.RULE, self.picture)

    def feed(self) -> None:
        """Shades and names the space at the antenna that a shut-off guards."""
        emitter, size = self.emitter, self.emitter.size_m * self.view.scale
        along = symbols.turned(self.at(0, _center_m(self.antenna)), emitter.min_elevation_deg)
        is_a_dish = emitter.antenna.type == "reflector"
        tip = along(size * (0.3 if is_a_dish else 0.06), 0)
        corners = [along(0, -size / 2), tip, along(0, size / 2)]
        if not is_a_dish:
            corners = [along(*each) for each in Box(0, -size / 2, size * 0.06, size / 2).corners]
        category = min(self.antenna.category, max(_ZONES))
        self.canvas.shape(corners, colors.CATEGORY_TINT[category], clip=self.picture)
        self.categories.add(category)
        self.canvas.disc(tip, 2.2 * is_a_dish, ink.INK)
        self.placer.near(tip, "Feed" if is_a_dish else "Surface", ink.INK, bold=True)

    def reach(self) -> None:
        if radius := self.emitter.reach_m * self.view.scale:
            circle = sector_outline(self.at(0, _center_m(self.antenna)), radius, ALL_ROUND)
            above = self.picture._replace(bottom=max(self.standing_on, self.picture.bottom))
            self.canvas.lines([circle], *REACH_PEN, above)

    @property
    def standing_on(self) -> float:
        return self.at(0, self.emitter.antenna.roof_m)[1]

    def keep_outs(self, keep_outs: dict[str, float]) -> None:
        canvas, start = self.canvas, self.at(0, 0)[0]
        head = self.at(0, self.emitter.antenna.keep_out_height_m)[1]
        for index, (text, distance) in enumerate(keep_outs.items()):
            row = self.picture.bottom - 8 - _ROW * index
            far = self.at(distance, 0)[0]
            end = min(far, self.frame.right)
            stops = [[(x, row - 3), (x, row + 3)] for x in (start, far) if x <= end]
            canvas.lines([[(start, row), (end, row)], *stops], ink.INK, 1.3)
            canvas.lines([[(far, row), (far, head)]], ink.INK, 0.8, (2, 1.5), self.frame)
            width = canvas.text_width(text, True)
            middle = max((start + end) / 2, self.frame.left + width / 2 + 4)
            fits = end + 8 + width < self.frame.right
            at, align = ((end + 5, row), 0.0) if fits else ((middle, row), 0.5)
            box = canvas.text(at, text, align, bold=True)
            box = box._replace(left=box.left - 2, right=box.right + 2)
            canvas.back(box, _EARTH if self.view.bottom_m <= 0 else "white")

    def the_antenna(self) -> None:
        emitter, scale = self.emitter, self.view.scale
        floor = max(self.standing_on, self.picture.bottom)
        self.placer.avoid(
            symbols.antenna(
                self.canvas,
                self.at(0, _center_m(self.antenna)),
                (emitter.antenna.extent_m or min(emitter.size_m, 0.8)) * scale,
                emitter.min_elevation_deg,
                floor,
                kind=emitter.antenna.type,
            )
        )

    def person(self) -> None:
        emitter, scale = self.emitter, self.view.scale
        floor = max(self.standing_on, self.picture.bottom)
        head, roof = emitter.antenna.keep_out_height_m, emitter.antenna.roof_m
        tall = head - roof if head - roof <= 2.2 else _PERSON_M
        x, top = self.at(_standing_m(self.antenna) + tall / 5, head)
        self.canvas.lines(
            [[(self.at(0, 0)[0], top), (self.frame.right, top)]], ink.RULE, 0.4, (1, 2)
        )
        if x < self.frame.right - 3:
            self.placer.avoid(symbols.person(self.canvas, (x, top), tall * scale, floor))

    def places(self, places: Sequence[Standing]) -> None:
        shown = []
        for place in places:
            body = place.result.body
            x, y = self.at(place.distance_m, place.result.worst_height_m)
            if self.picture.holds(Box(x - 3, y + 0.01, x + 3, y + 3)):
                ends = [self.at(place.distance_m, each) for each in (body.bottom_m, body.top_m)]
                self.canvas.lines([] if place.walls_m else [ends], ink.INK, 1.2, clip=self.picture)
                self.placer.avoid(symbols.place(self.canvas, (x, y), place.exceeds))
                shown.append((place, (x, y)))
        # The worst are named first. In a crowd some go unnamed, and the table has them all.
        for place, point in shown[:24]:
            color = ink.ALARM if place.exceeds else ink.INK
            near = partial(self.placer.near, point, place.label, color, bold=place.exceeds)
            if id(place) not in self.named and (near(hides=self.covers_the_beam) or near()):
                self.named.add(id(place))

    def covers_the_beam(self, box: Box) -> bool:
        emitter, (x, y) = self.emitter, self.at(0, _center_m(self.antenna))
        back = symbols.turned((0, 0), -emitter.min_elevation_deg)
        across = [back(each[0] - x, each[1] - y)[1] for each in box.corners]
        half = emitter.size_m * self.view.scale / 2
        return emitter.antenna.has_aperture and min(across) < half and max(across) > -half

    def axes(self) -> None:
        view, picture = self.view, self.picture

        def ticks(start_m: float, length: float, spacing: float) -> list[float]:
            end_m = start_m + length / view.scale
            locator = MaxNLocator(max(2, math.floor(length / spacing)), steps=[1, 2, 5, 10])
            values = [float(value) for value in locator.tick_values(start_m, end_m)]
            return [value for value in values if start_m - 1e-9 <= value <= end_m]

        whence = names.measured_from(self.emitter.antenna)
        across = [x for x in ticks(view.left_m, picture.right - picture.left, 42) if x >= 0]
        self.canvas.axes(
            self.frame,
            [(self.at(x, 0)[0], numbers.plain(x)) for x in across],
            [(self.at(0, y)[1], numbers.plain(y)) for y in ticks(view.bottom_m, view.height, 20)],
            (f"Horizontal distance from the antenna’s {whence}, m", "Height, m"),
        )


def _legend(
    canvas: Canvas,
    antenna: AntennaResult,
    places: Sequence[Standing],
    categories: set[int],
    *,
    has_reach: bool,
) -> None:
    """The zones go in the lower row, and all else in the upper."""

    def swatch(x: float, row: float, fill: str, text: str) -> float:
        canvas.shape(Box(x, row - 3.5, x + 12, row + 3.5).corners, fill, ink.RULE)
        return canvas.text((x + 16, row), text).right + 10

    x, row = _LEFT, 7.0
    for category in sorted(categories):
        x = swatch(x, row, colors.CATEGORY_TINT[category], names.ZONE[category])
    x, row = _LEFT, 19.0
    if antenna.emitter.antenna.has_aperture:
        x = swatch(x, row, _BEAM, "Main beam")
        x = swatch(x, row, _ZONE, "One diameter off axis")
    if antenna.emitter.reach_m and has_reach:
        canvas.lines([[(x, row), (x + 12, row)]], *REACH_PEN)
        x = canvas.text((x + 16, row), "Arm’s reach").right + 10
    if places:
        symbols.place(canvas, (x + 6, row), all(each.exceeds for each in places))
        canvas.text((x + 16, row), "Occupied area, worst point")
