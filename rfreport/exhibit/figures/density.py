"""The power density on the beam's axis against distance, on logarithmic scales.

Labels cannot collide. The regions are named above the frame and the limits beside it. A safe
distance is named above and to the right of its crossing, where by definition no curve can be.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from rfreport.exhibit import names, numbers
from rfreport.exhibit.figures import canvas as ink
from rfreport.exhibit.figures.canvas import LINE_HEIGHT, Box, Canvas, Point
from rfreport.exposure.antennas import AntennaResult
from rfreport.exposure.kinds.aperture import ApertureUplink
from rfreport.exposure.uplink import Uplink
from rfreport.physics.limits import TIERS, ByTier, Tier
from rfreport.text import shortened

Ticks = list[tuple[float, str]]
_HEIGHT = 156.0
_FRAME = Box(50, 30, 396, 140)
_PERCENT = "% of uncontrolled limit"
_DASHES = ByTier(public=(5.0, 2.5), occupational=(1.2, 1.8))
# The share of the frame's width that is kept free, for labels, beyond the last feature.
_ROOM_FOR_LABELS = 0.33
_ROOM_FOR_EACH = 0.07
# A color and dashes for each antenna of a shared plot, distinct in black and white too.
# None is the color of a category or of a failure.
_PENS = (
    *((ink.INK, ()), ("#7b3294", (6, 2)), ("#00807a", (1.5, 1.5))),
    *(("#6b4a2b", (7, 2, 1.5, 2)), ("#8c8c8c", ()), ("#555555", (3, 3))),
)


@dataclass(frozen=True)
class _LogScale:
    low: float
    high: float
    start: float
    end: float

    def __call__(self, value: float) -> float:
        share = math.log(value / self.low) / math.log(self.high / self.low)
        return self.start + share * (self.end - self.start)

    def ticks(self, spacing: float) -> list[tuple[float, str]]:
        """At 1, 2 and 5 where there is room, else at every decade or every few."""
        decade = self(self.low * 10) - self.start
        digits = (1, 2, 5) if decade * math.log10(2) >= spacing else (1,)
        first, last = math.floor(math.log10(self.low)), math.ceil(math.log10(self.high))
        every = math.ceil(spacing / decade)
        powers = [power for power in range(first, last + 1) if power % every == 0]
        values = [float(f"{digit}e{power}") for power in powers for digit in digits]
        return [(self(each), _tick(each)) for each in values if self.low <= each <= self.high]


def density_plot(antenna: AntennaResult, family: str, *, is_summed: bool = False) -> Canvas:
    """`is_summed` says that it is one of several antennas that add."""
    canvas = Canvas(_HEIGHT, family)
    emitter, uplinks = antenna.emitter, antenna.uplinks
    # Bands with different limits can be added only as percentages.
    limit = antenna.common_limit_mw_cm2 or ByTier(public=100.0, occupational=500.0)
    unit = " mW/cm²" if antenna.common_limit_mw_cm2 else "%"

    def total(distance_m: float) -> float:
        return emitter.on_axis_percent("public", distance_m) / 100 * limit.public

    def alone(uplink: Uplink) -> Callable[[float], float]:
        scale = limit.public / uplink.limit_mw_cm2.public
        return lambda at: max(edge.on_axis_mw_cm2(at) for edge in uplink.edges) * scale

    nearest, *_, far_start = [*emitter.joints_m, emitter.joints_m[-1]]
    farthest = max(antenna.safe_distance_m.public, far_start)
    first = nearest / max(4 if emitter.antenna.has_aperture else 2, (farthest / nearest) ** 0.35)
    room = _ROOM_FOR_LABELS + _ROOM_FOR_EACH if is_summed else _ROOM_FOR_LABELS
    last = first * (farthest / first) ** (1 / (1 - room))
    peak = emitter.beam_peak_percent("public") / 100 * limit.public
    low, high = min(limit.public / 5, peak / 20), max(peak, limit.occupational)
    x = _LogScale(first, last, _FRAME.left, _FRAME.right)
    y = _LogScale(low, high * (high / low) ** 0.13, _FRAME.bottom, _FRAME.top)

    along = "Distance along the main beam, m"
    if isinstance(only := uplinks[0], ApertureUplink):
        if len(uplinks) == 1:  # each band has regions of its own
            _regions(canvas, x(only.near_field_extent_m), x(only.far_field_start_m))
    else:
        _least_distance(canvas, x(far_start))
        along = f"Distance from the antenna’s {names.measured_from(emitter.antenna)}, m"
    across, up = _grid(canvas, x, y)
    distances = _distances(emitter.joints_m, x)
    distances = [each for each in distances if each >= nearest or not emitter.least_m]

    def curve(level: Callable[[float], float]) -> list[Point]:
        return [(x(distance), y(level(distance))) for distance in distances]

    if len(uplinks) > 1:
        canvas.lines([curve(alone(uplink)) for uplink in uplinks], ink.RULE, 0.6, clip=_FRAME)
    canvas.lines([curve(total)], ink.INK, 1.8, clip=_FRAME)

    _limits(canvas, y, limit, unit)
    for tier in TIERS:
        if distance := antenna.safe_distance_m[tier]:
            text = f"Safe distance {numbers.meters_up(distance)} m"
            _safe_distance(canvas, tier, text + ", alone" * is_summed, x(distance), y(limit[tier]))

    title = "Power density, mW/cm²" if antenna.common_limit_mw_cm2 else _PERCENT
    canvas.axes(_FRAME, across, up, (along, title))
    return canvas


def shared_plot(antennas: Sequence[AntennaResult], family: str) -> Canvas:
    """Several beams, each against the public limit, with a key above the frame."""
    canvas = Canvas(_FRAME.top + 6 + 12 * math.ceil(len(antennas) / 3), family)
    limit = ByTier(public=100.0, occupational=500.0)
    first = min(each.emitter.joints_m[0] for each in antennas) / 3
    last = 2 * max(max(a.safe_distance_m.public, a.emitter.joints_m[-1]) for a in antennas)
    peaks = [each.peak_percent.public for each in antennas]
    x = _LogScale(first, last, _FRAME.left, _FRAME.right)
    y = _LogScale(min(20, min(peaks) / 4), 1.6 * max(*peaks, 500), _FRAME.bottom, _FRAME.top)
    across, up = _grid(canvas, x, y)
    _limits(canvas, y, limit, "%")
    for index, (antenna, (color, dashes)) in enumerate(zip(antennas, _PENS, strict=False)):
        level = partial(antenna.emitter.on_axis_percent, "public")
        curve = [(x(each), y(level(each))) for each in _distances(antenna.emitter.joints_m, x)]
        canvas.lines([curve], color, 1.4, dashes, _FRAME)
        for tier in TIERS:
            if distance := antenna.safe_distance_m[tier]:
                canvas.disc((x(distance), y(limit[tier])), 2.3, color)
        left, row = _FRAME.left + 138 * (index % 3), canvas.height - 6 - 12 * (index // 3)
        canvas.lines([[(left, row), (left + 22, row)]], color, 1.4, dashes)
        length = 28
        while canvas.text_width(shortened(antenna.name, length)) > 108:
            length -= 1
        canvas.text((left + 26, row), shortened(antenna.name, length))
    titles = ("Distance along the main beam, m", _PERCENT)
    canvas.axes(_FRAME, across, up, titles)
    return canvas


def _grid(canvas: Canvas, x: _LogScale, y: _LogScale) -> tuple[Ticks, Ticks]:
    across, up = x.ticks(34), y.ticks(12)
    grid = [[(at, _FRAME.bottom), (at, _FRAME.top)] for at, _ in across]
    canvas.lines(grid + [[(_FRAME.left, at), (_FRAME.right, at)] for at, _ in up], ink.GRID, 0.4)
    return across, up


def _distances(joints: Sequence[float], x: _LogScale) -> list[float]:
    """Between the joints a single band is a straight line on these scales, and a sum nearly so."""
    samples = [x.low * (x.high / x.low) ** (step / 60) for step in range(61)]
    return sorted({*samples, *joints, *(joint * (1 - 1e-9) for joint in joints)})


def _limits(canvas: Canvas, y: _LogScale, limit: ByTier[float], unit: str) -> None:
    middle = (y(limit.public) + y(limit.occupational)) / 2
    for tier, side in zip(TIERS, (-1, 1), strict=True):
        line = y(limit[tier])
        canvas.lines([[(_FRAME.left, line), (_FRAME.right, line)]], ink.INK, 0.9, _DASHES[tier])
        center = middle + side * max(abs(line - middle), LINE_HEIGHT + 1)
        canvas.text((_FRAME.right + 5, center + LINE_HEIGHT / 2), names.TIER[tier])
        text = f"{numbers.limit(limit[tier])}{unit}"
        if canvas.text_width(f"limit, {text}") <= ink.WIDTH - _FRAME.right - 5:
            text = f"limit, {text}"
        canvas.text((_FRAME.right + 5, center - LINE_HEIGHT / 2), text)


def _regions(canvas: Canvas, near_end: float, far_start: float) -> None:
    canvas.shape(Box(near_end, _FRAME.bottom, far_start, _FRAME.top).corners, ink.TINT)
    rules = [[(at, _FRAME.bottom), (at, _FRAME.top + 3)] for at in (near_end, far_start)]
    canvas.lines(rules, ink.RULE, 0.4)
    row = _FRAME.top + 9
    middle = canvas.text(((near_end + far_start) / 2, row), "Transition", 0.5)
    near, far = canvas.text_width("Near field") / 2, canvas.text_width("Far field") / 2
    canvas.text((min((_FRAME.left + near_end) / 2, middle.left - 8 - near), row), "Near field", 0.5)
    canvas.text(
        (max((far_start + _FRAME.right) / 2, middle.right + 8 + far), row), "Far field", 0.5
    )


def _least_distance(canvas: Canvas, end: float) -> None:
    canvas.shape(_FRAME._replace(right=end).corners, ink.TINT)
    canvas.lines([[(end, _FRAME.bottom), (end, _FRAME.top + 3)]], ink.RULE, 0.4)
    canvas.text((end, _FRAME.top + 9), "Minimum separation", 0.5)


def _safe_distance(canvas: Canvas, tier: Tier, text: str, at: float, line: float) -> None:
    canvas.lines([[(at, _FRAME.bottom), (at, line)]], ink.INK, 0.6, _DASHES[tier])
    canvas.disc((at, line), 2.8, "white" if tier == "public" else ink.INK, ink.INK)
    spot = (at + 5, line + 7)
    # Only on a scale of very many decades do the two limits lie this close.
    while any(canvas.text_box(spot, text, 0, True).overlaps(box) for _, box in canvas.labels):
        spot = (spot[0], spot[1] + 1)
    box = canvas.text(spot, text, bold=True)
    canvas.back(box._replace(left=box.left - 1, right=box.right + 1))


def _tick(value: float) -> str:
    return numbers.plain(value) if 1e-4 <= value < 1e6 else f"{value:.0e}".replace("e+", "e")
