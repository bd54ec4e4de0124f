"""Rounding toward the safe side."""

import math


def rounded_up(value: float, decimals: int) -> float:
    """A figure that is only a floating-point error above a step stays on that step."""
    steps = 10.0**decimals
    return math.ceil(round(value * steps, 6)) / steps
