"""Placing labels near their points without covering each other."""

from collections.abc import Callable

from rfreport.exhibit.figures import canvas as ink
from rfreport.exhibit.figures.canvas import Box, Canvas, Point

# Each as a shift across, a rise, and which end of the label is there.
_ABOVE_OR_BELOW = [
    (shift, rise, align)
    for rise in (12, -12, 25, -25, 38, -38, 51, 64, 77)
    for shift, align in ((0, 0.5), (-3, 0), (3, 1))
]
_SPOTS = [*_ABOVE_OR_BELOW[:6], (8, 0, 0), (-8, 0, 1), (7, 7, 0), (-7, 7, 1), *_ABOVE_OR_BELOW[6:]]


class LabelPlacer:
    def __init__(self, canvas: Canvas, bounds: Box) -> None:
        self.canvas = canvas
        self.bounds = bounds
        self.taken: list[Box] = []

    def avoid(self, box: Box) -> None:
        self.taken.append(box)

    def put(
        self, at: Point, text: str, align: float = 0, color: str = ink.INK, bold: bool = False
    ) -> None:
        box = _padded(self.canvas.text(at, text, align, color, bold))
        self.canvas.back(box)
        self.avoid(box)

    def is_free(self, box: Box) -> bool:
        """Whether it is within the bounds, and clear of every label, symbol and line."""
        return self.bounds.holds(box) and not (
            any(map(box.overlaps, self.taken)) or self.canvas.is_crossed(box)
        )

    def centered(self, at: Point, text: str, hides: Callable[[Box], bool]) -> bool:
        """Just there, in gray, unless it would cover anything. Returns whether it was put."""
        box = _padded(self.canvas.text_box(at, text, 0.5))
        # With a margin, so that its backing does not nick a heavy line such as the fence.
        if not self.is_free(_padded(box)) or hides(box):
            return False
        self.canvas.text(at, text, 0.5, "#555555")
        self.canvas.back(box)
        self.avoid(box)
        return True

    def near(
        self,
        point: Point,
        text: str,
        color: str,
        *,
        bold: bool,
        hides: Callable[[Box], bool] | None = None,
    ) -> bool:
        """At the nearest free spot, with a leader unless it is beside the point. False if none.

        A spot for which `hides` is true is not free. One that a line crosses is the last resort.
        """

        def crosses(box: Box) -> bool:
            return self.canvas.is_crossed(box) or bool(hides and hides(box))

        return any(self._near(point, text, color, bold, each) for each in (crosses, hides))

    def _near(
        self, point: Point, text: str, color: str, bold: bool, hides: Callable[[Box], bool] | None
    ) -> bool:
        x, y = point
        for shift, rise, align in _SPOTS:
            at = (x + shift, y + rise)
            box = _padded(self.canvas.text_box(at, text, align, bold))
            low, high = (y + 4.1, box.bottom) if rise > 0 else (box.top, y - 4.1)
            leaders = [Box(x - 0.3, low, x + 0.3, high)] if abs(rise) > 10 else []
            blocked = any(box.overlaps(other) for other in self.taken) or any(
                leader.overlaps(other) for leader in leaders for _, other in self.canvas.labels
            )
            if self.bounds.holds(box) and not blocked and not (hides and hides(box)):
                self.canvas.lines([[(x, low), (x, high)] for _ in leaders], color, 0.5)
                self.taken += leaders
                self.put(at, text, align, color, bold)
                return True
        return False


def _padded(box: Box) -> Box:
    return Box(box.left - 2, box.bottom - 1, box.right + 2, box.top + 1)
