"""Placing labels near their points without covering each other."""

from rfreport.exhibit.figures import canvas as ink
from rfreport.exhibit.figures.canvas import Box, Canvas, Point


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
        self.canvas.shape(box.corners, "white")  # text is drawn over every shape
        self.avoid(box)

    def near(self, point: Point, text: str, color: str, *, bold: bool) -> None:
        """At the nearest free spot above or below the point, with a leader; nowhere if none is."""
        x, y = point
        for rise in (12, -12, 25, -25, 38, 51, 64, 77):
            for align, shift in ((0.5, 0), (0, -3), (1, 3)):
                at = (x + shift, y + rise)
                box = _padded(self.canvas.text_box(at, text, align, bold))
                low, high = (y + 4.1, box.bottom) if rise > 0 else (box.top, y - 4.1)
                leader = Box(x - 0.3, low, x + 0.3, high)
                blocked = any(box.overlaps(other) for other in self.taken) or any(
                    leader.overlaps(other) for _, other in self.canvas.labels
                )
                if self.bounds.holds(box) and not blocked:
                    self.canvas.lines([[(x, low), (x, high)]], color, 0.5)
                    self.avoid(leader)
                    self.put(at, text, align, color, bold)
                    return


def _padded(box: Box) -> Box:
    return Box(box.left - 2, box.bottom - 1, box.right + 2, box.top + 1)
