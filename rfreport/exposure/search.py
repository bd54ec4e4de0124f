"""Finding the last point at which a limit is exceeded.

Levels step up and down where one formula hands over to the next, so a curve can cross its limit
several times, and a root finder or a grid could miss the outermost crossing. This search discards
a span only when an upper bound for the whole span is within the limit.
"""

from collections.abc import Callable

_PRECISION = 1e-12


def end_of_excess(
    highest_percent: Callable[[float, float], float], start: float, end: float
) -> float | None:
    """The least x beyond which nothing up to `end` exceeds 100 %, or None if nothing does.

    `highest_percent(a, b)` must be at least the percentage at each point from a to b.
    """
    spans = [(start, end)]
    while spans:
        low, high = spans.pop()
        if highest_percent(low, high) <= 100:
            continue
        if high - low <= _PRECISION * max(high, 1e-3):
            return high
        middle = (low + high) / 2
        spans += [(low, middle), (middle, high)]
    return None
