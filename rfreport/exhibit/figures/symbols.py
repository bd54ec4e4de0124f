"""The small pictures in the side view and the plan. Each returns the space that it takes."""

import math
from collections.abc import Callable

from rfreport.exhibit.figures import canvas as ink
from rfreport.exhibit.figures.canvas import Box, Canvas, Point

# Half of a figure one unit tall, from the neck round to the crotch, measured down from the crown.
_HALF_BODY = (
    *((0.03, 0.15), (0.115, 0.18), (0.145, 0.52), (0.105, 0.52), (0.085, 0.3)),
    *((0.085, 0.55), (0.075, 1.0), (0.02, 1.0), (0.0, 0.58)),
)


def turned(origin: Point, angle_deg: float) -> Callable[[float, float], Point]:
    """Converts distances along and across the beam to a point of the canvas."""
    cos, sin = math.cos(math.radians(angle_deg)), math.sin(math.radians(angle_deg))
    return lambda along, across: (
        origin[0] + along * cos - across * sin,
        origin[1] + along * sin + across * cos,
    )


def antenna(
    canvas: Canvas,
    center: Point,
    size: float,
    elevation_deg: float,
    floor: float,
    *,
    kind: str,
) -> Box:
    at, radius = turned(center, elevation_deg), size / 2
    if kind in ("yagi", "helix", "omni"):
        return _rod(canvas, center, size, floor, kind)
    if kind != "reflector":
        depth = max(size * 0.09, 1.2)
        outline = [at(*corner) for corner in Box(-depth, -radius, 0, radius).corners]
    else:
        depth = max(size * 0.17, 1.2)
        outline = [at(depth * ((i / 8) ** 2 - 1), radius * i / 8) for i in range(-8, 9)]
        canvas.lines([[at(0, -radius * 0.8), at(size * 0.3, 0), at(0, radius * 0.8)]], ink.INK, 0.5)
    back = at(-depth * 0.8, 0)
    canvas.lines([[back, (back[0], min(floor, back[1]))]], ink.RULE, min(max(size * 0.07, 0.8), 3))
    canvas.shape(outline, ink.ACCENT, ink.ACCENT)
    return Box(center[0] - radius * 0.7, floor, center[0] + radius * 0.7, center[1] + radius)


def _rod(canvas: Canvas, center: Point, size: float, floor: float, kind: str) -> Box:
    """Its pointing earns no credit, so a boom is drawn at any one angle."""
    at, radius = turned(center, 90 if kind == "omni" else 25), max(size / 2, 3)
    canvas.lines([[center, (center[0], min(floor, center[1]))]], ink.RULE, 1.2)
    canvas.lines([[at(-radius, 0), at(radius, 0)]], ink.ACCENT, 1.8 if kind == "omni" else 1.1)
    steps, half = [radius * (each / 3 - 1) for each in range(7)], max(radius * 0.14, 1.5)
    if kind == "yagi":
        canvas.lines([[at(x, -half), at(x, half)] for x in steps], ink.ACCENT, 0.8)
    elif kind == "helix":
        canvas.lines([[at(x, half * (-1) ** i) for i, x in enumerate(steps)]], ink.ACCENT, 0.8)
    return Box(center[0] - radius, floor, center[0] + radius, center[1] + radius * 0.6)


def person(canvas: Canvas, crown: Point, height: float, floor: float) -> Box:
    """With the top of the head at `crown`, on a platform if that is out of reach of the ground."""
    x, top = crown
    right = [(x + across * height, top - down * height) for across, down in _HALF_BODY]
    canvas.shape([*right, *((2 * x - px, py) for px, py in reversed(right))], ink.INK)
    canvas.disc((x, top - 0.07 * height), 0.07 * height, ink.INK)
    feet, half = top - height, 0.25 * height
    if feet > floor + 0.5:
        on_legs = feet - floor < 2 * height  # any higher, it is a roof of unknown extent
        legs = [[(leg, feet), (leg, floor)] for leg in (x - half, x + half) if on_legs]
        canvas.lines([[(x - half, feet), (x + half, feet)], *legs], ink.RULE, 0.6)
    return Box(x - half, feet, x + half, top)


def place(canvas: Canvas, at: Point, exceeds: bool) -> Box:
    """Told apart by shape and fill, so that it reads in black and white."""
    x, y = at
    if exceeds:
        canvas.shape([(x - 4.5, y), (x, y + 4.5), (x + 4.5, y), (x, y - 4.5)], ink.ALARM, "white")
    else:
        canvas.disc(at, 2.8, "white", ink.INK)
    return Box(x - 4, y - 4, x + 4, y + 4)


def worst_point(canvas: Canvas, at: Point, exceeds: bool) -> Box:
    x, y = at
    corners = [(x - 5, y - 3.5), (x + 5, y - 3.5), (x, y + 5)]
    canvas.shape(corners, *((ink.ALARM, "white") if exceeds else ("white", ink.INK)))
    return Box(x - 4, y - 4, x + 4, y + 4)


def cross(canvas: Canvas, at: Point) -> Box:
    x, y = at
    canvas.lines([[(x - 2.5, y), (x + 2.5, y)], [(x, y - 2.5), (x, y + 2.5)]], ink.INK, 0.8)
    return Box(x - 3, y - 3, x + 3, y + 3)
