"""Decibels and power ratios."""

import math


def ratio(decibels: float) -> float:
    return math.pow(10, decibels / 10)


# The gain of a half-wave dipole, to which dBd and ERP refer.
DIPOLE_DBI = 2.15


def decibels(ratio: float) -> float:
    return 10 * math.log10(ratio)
