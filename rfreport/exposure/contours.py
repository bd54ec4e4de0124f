"""The outline of where a level on a grid is over a threshold."""

from typing import Any

import contourpy
import numpy as np

from rfreport.physics.arrays import Array


def outlines(across: Array, up: Array, levels: Array, threshold: float) -> list[Array]:
    """Closed rings of points. An outline winds counterclockwise, and a hole clockwise."""
    generator = contourpy.contour_generator(across, up, levels, fill_type="ChunkCombinedOffset")
    filled: Any = generator.filled(threshold, np.inf)
    (points,), (starts,) = filled
    return [] if points is None else np.split(points, starts[1:-1])
