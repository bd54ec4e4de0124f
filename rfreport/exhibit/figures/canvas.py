"""A drawing measured in points, on which a label's place is known before it is drawn.

The figures lay out their own axes and draw straight to matplotlib's renderers. That keeps labels
from colliding by construction, and takes a fraction of the time of loading Figure and Axes.
"""

import io
import re
import warnings
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import cache, lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

import matplotlib
from matplotlib.backends.backend_svg import RendererSVG
from matplotlib.colors import to_rgba
from matplotlib.font_manager import FontProperties
from matplotlib.path import Path
from matplotlib.textpath import text_to_path
from matplotlib.transforms import Affine2D, Bbox

from rfreport.exhibit import colors
from rfreport.exhibit.typesetting import fonts

Point = tuple[float, float]
WIDTH = 468.0
INK, ACCENT, ALARM = "#1a1a1a", "#333333", colors.FAILS
RULE, GRID, TINT = "#666666", "#dcdcdc", "#f1f1f1"
REACH_PEN = (INK, 0.9, (4, 1.5))
LINE_HEIGHT = 10.5
_DOTS_PER_INCH = 220
_SIZE = {fonts.SERIF: 9.0, fonts.SANS: 7.5}


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @property
    def corners(self) -> list[Point]:
        left, bottom, right, top = self
        return [(left, bottom), (right, bottom), (right, top), (left, top)]

    def overlaps(self, other: "Box") -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.bottom < other.top and other.bottom < self.top

    def holds(self, other: "Box") -> bool:
        across = self.left <= other.left and other.right <= self.right
        return across and self.bottom <= other.bottom and other.top <= self.top


class _Drawn(NamedTuple):
    path: Path
    fill: str
    outline: str
    width: float
    dashes: Sequence[float]
    clip: Box | None


@contextmanager
def house_style() -> Iterator[None]:
    """matplotlib's own defaults, whatever a user's matplotlibrc says."""
    settings: Any = {key: value for key, value in matplotlib.rcParamsDefault.items()}  # noqa: C416
    del settings["backend"]
    settings |= {"svg.fonttype": "none", "svg.hashsalt": "rfreport"}
    with matplotlib.rc_context(settings), warnings.catch_warnings():
        # The page's fallback font supplies these, and the build warns of any that it cannot.
        warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not support")
        yield


class Canvas:
    def __init__(self, height: float, family: str) -> None:
        self.height = height
        self.family = family
        self.labels: list[tuple[str, Box]] = []
        # Each line that a label should keep off, with where it is cut. The grid is not one.
        self._strokes: list[tuple[Path, Box | None]] = []
        self._paths: list[_Drawn] = []
        self.backings: list[tuple[Box, str]] = []
        self._texts: list[tuple[Point, str, str, bool, float]] = []

    def lines(
        self,
        lines: Iterable[Sequence[Point]],
        color: str = INK,
        width: float = 0.6,
        dashes: Sequence[float] = (),
        clip: Box | None = None,
    ) -> None:
        if paths := [Path(line) for line in lines]:
            self._paths.append(
                _Drawn(Path.make_compound_path(*paths), "none", color, width, dashes, clip)
            )
            self._strokes += [(each, clip) for each in paths if color != GRID]

    def guides(
        self,
        lines: Sequence[Sequence[Point]],
        color: str,
        width: float,
        dashes: Sequence[float],
        clip: Box,
    ) -> None:
        """Faint lines, which a label may lie on."""
        if lines:
            self._paths.append(
                _Drawn(
                    Path.make_compound_path(*map(Path, lines)), "none", color, width, dashes, clip
                )
            )

    def is_crossed(self, box: Box) -> bool:
        bounds = Bbox.from_extents(*box)
        return any(
            (clip is None or clip.overlaps(box)) and path.intersects_bbox(bounds, filled=False)
            for path, clip in self._strokes
        )

    def shape(
        self,
        points: Sequence[Point],
        fill: str,
        outline: str = "none",
        clip: Box | None = None,
    ) -> None:
        self._paths.append(_shape(points, fill, outline, clip))

    def area(self, rings: Iterable[Sequence[Point]], fill: str, clip: Box | None = None) -> None:
        """Fills a region. The rings of its holes must wind opposite to its outlines."""
        if paths := [Path([*each, each[0]], closed=True) for each in map(_thinned, rings)]:
            self._paths.append(_Drawn(Path.make_compound_path(*paths), fill, "none", 0, (), clip))

    def disc(self, center: Point, radius: float, fill: str, outline: str = "none") -> None:
        self._paths.append(_Drawn(Path.circle(center, radius), fill, outline, 1, (), None))

    def text_width(self, text: str, bold: bool = False) -> float:
        return _width(text, self.family, bold)

    def text_box(self, at: Point, text: str, align: float = 0, bold: bool = False) -> Box:
        """`at` is on the text's middle line; `align` is 0 for its left end and 1 for its right."""
        width = self.text_width(text, bold)
        left = at[0] - align * width
        return Box(left, at[1] - 4.5, left + width, at[1] + 4.5)

    def text(
        self, at: Point, text: str, align: float = 0, color: str = INK, bold: bool = False
    ) -> Box:
        box = self.text_box(at, text, align, bold)
        self._texts.append(((box.left, at[1] - 2.8), text, color, bold, 0))
        self.labels.append((text, box))
        return box

    def back(self, box: Box, fill: str = "white") -> None:
        """A patch behind a label. It is drawn last, so that no line runs through the text."""
        self.backings.append((box, fill))

    def upright_text(self, at: Point, text: str) -> None:
        """Centered on `at`, reading upwards."""
        half = self.text_width(text) / 2
        self._texts.append(((at[0] + 2.8, at[1] - half), text, INK, False, 90))
        self.labels.append((text, Box(at[0] - 4.5, at[1] - half, at[0] + 4.5, at[1] + half)))

    def axes(
        self,
        frame: Box,
        across: Sequence[tuple[float, str]],
        up: Sequence[tuple[float, str]],
        titles: tuple[str, str],
    ) -> None:
        ticks = [[(x, frame.bottom), (x, frame.bottom - 3)] for x, _ in across]
        ticks += [[(frame.left, y), (frame.left - 3, y)] for y, _ in up]
        self.lines([[*frame.corners, frame.corners[0]], *ticks], RULE)
        for x, label in across:
            self.text((x, frame.bottom - 10), label, 0.5)
        for y, label in up:
            self.text((frame.left - 5, y), label, 1)
        self.text(((frame.left + frame.right) / 2, frame.bottom - 23), titles[0], 0.5)
        self.upright_text((max(5.5, frame.left - 45), (frame.bottom + frame.top) / 2), titles[1])

    def svg(self) -> str:
        blank = dict.fromkeys(("Date", "Creator", "Format", "Type"))
        renderer: Any = RendererSVG(WIDTH, self.height, stream := io.StringIO(), metadata=blank)  # type: ignore[no-untyped-call]
        self._render(renderer, 1)
        renderer.finalize()
        svg = stream.getvalue()
        # Its rule for * would apply to the whole of an HTML page.
        return re.sub(r"<style.*?</style>", "", svg[svg.index("<svg") :], flags=re.DOTALL)

    def png(self) -> bytes:
        # late: only a Word copy needs these
        from matplotlib.backends.backend_agg import RendererAgg
        from PIL import Image

        scale = _DOTS_PER_INCH / 72
        size = (round(WIDTH * scale), round(self.height * scale))
        renderer: Any = RendererAgg(*size, _DOTS_PER_INCH)  # type: ignore[no-untyped-call]
        self._render(renderer, scale)
        drawn = Image.frombytes("RGBA", size, bytes(renderer.buffer_rgba()))
        (page := Image.new("RGB", size, "white")).paste(drawn, mask=drawn)
        page.save(stream := io.BytesIO(), "PNG", compress_level=3)
        return stream.getvalue()

    def _render(self, renderer: Any, scale: float) -> None:
        """Draws every shape, and then the text over them. `scale` is its units to the point."""
        backings = [_shape(box.corners, fill) for box, fill in self.backings]
        transform = Affine2D().scale(scale)
        for path, fill, outline, width, dashes, clip in (*self._paths, *backings):
            pen = renderer.new_gc()
            pen.set_foreground(INK if outline == "none" else outline)
            pen.set_linewidth(0 if outline == "none" else width)
            pen.set_dashes(0, dashes or None)
            pen.set_clip_rectangle(clip and Bbox.from_extents(*(each * scale for each in clip)))
            renderer.draw_path(pen, path, transform, None if fill == "none" else to_rgba(fill))
        for (x, y), text, color, bold, angle in self._texts:
            pen = renderer.new_gc()
            pen.set_foreground(color)
            # An SVG's text falls back on another font by itself, and a PNG's does not.
            lacks = scale != 1 and fonts.missing_characters(text, [self.family])
            font = _font(fonts.SANS if lacks else self.family, bold)
            renderer.draw_text(pen, x * scale, (self.height - y) * scale, text, font, angle)


def _shape(
    points: Sequence[Point], fill: str, outline: str = "none", clip: Box | None = None
) -> _Drawn:
    return _Drawn(Path([*points, points[0]], closed=True), fill, outline, 0.7, (), clip)


def _thinned(ring: Sequence[Point]) -> list[Point]:
    """Without the points on a straight run, each of which costs time in the PDF."""
    kept = list(ring[:1])
    for (x, y), (next_x, next_y) in pairwise(ring[1:]):
        last_x, last_y = kept[-1]
        if abs((x - last_x) * (next_y - last_y) - (y - last_y) * (next_x - last_x)) > 1e-6:
            kept.append((x, y))
    return [*kept, ring[-1]]


@cache
def _font(family: str, bold: bool) -> FontProperties:
    weight = "bold" if bold else "normal"
    file = fonts.font_file(family, weight)
    return FontProperties(
        family=[family, fonts.FALLBACK], weight=weight, size=_SIZE[family], fname=file
    )


@lru_cache(maxsize=1024)
def _width(text: str, family: str, bold: bool) -> float:
    width, _, _ = text_to_path.get_text_width_height_descent(text, _font(family, bold), False)
    return float(width)
