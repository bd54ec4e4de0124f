"""The outline of where a level on a grid is over a threshold."""

from typing import Any

import contourpy
import numpy as np

from rfreport.physics.arrays import Array


def outlines(across: Array, up: Array, levels: Array, threshold: float) -> list[list[Array]]:
    """For each area, closed rings of points: its outline, then any holes, wound the other way."""
    generator = contourpy.contour_generator(across, up, levels, fill_type="OuterOffset")
    filled: Any = generator.filled(threshold, np.inf)
    return [np.split(points, starts[1:-1]) for points, starts in zip(*filled, strict=True)]
