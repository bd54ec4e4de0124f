"""Decibels and power ratios."""

import math


def ratio(decibels: float) -> float:
    return math.pow(10, decibels / 10)


def decibels(ratio: float) -> float:
    return 10 * math.log10(ratio)
