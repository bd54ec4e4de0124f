"""Many figures at once, and bounds on them."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]


class Span(NamedTuple):
    """The least and the most that a quantity can be. At a single point they are equal."""

    low: Array
    high: Array

    @classmethod
    def at(cls, value: Array | float) -> "Span":
        return cls.between(value, value)

    @classmethod
    def between(cls, low: Array | float, high: Array | float) -> "Span":
        return cls(np.asarray(low, dtype=float), np.asarray(high, dtype=float))
