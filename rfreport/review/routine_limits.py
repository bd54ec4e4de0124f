"""The power into an antenna that Part 25 licenses routinely, as of August 2026."""

from typing import NamedTuple

from rfreport.physics.decibels import decibels
from rfreport.review.designators import Designator
from rfreport.station.values.frequencies import Frequencies

_NARROW_HZ = 200_000


class Limit(NamedTuple):
    value: float
    unit: str
    section: str
    # What turns a figure in dBW/4 kHz into the limit's unit.
    per_4khz_db: float = 0


_DIGITAL = {
    (5850, 6725): Limit(-2.7, "dBW/4 kHz", "25.212(d)"),
    (13_750, 14_500): Limit(-14, "dBW/4 kHz", "25.212(c)"),
    (24_750, 25_250): Limit(3.5, "dBW/MHz", "25.212(e) and (f)"),
    (27_500, 29_100): Limit(3.5, "dBW/MHz", "25.212(e) and (f)"),
    (29_250, 30_000): Limit(3.5, "dBW/MHz", "25.212(e) and (f)"),
}
_NARROW_ANALOG = {
    (5850, 6725): Limit(0.5, "dBW/4 kHz", "25.212(d)"),
    (13_750, 14_500): Limit(-8, "dBW/4 kHz", "25.212(c)"),
}
_ANALOG_VIDEO = {
    (5925, 6425): Limit(26.5, "dBW", "25.211(d)"),
    (14_000, 14_500): Limit(27, "dBW", "25.211(d)"),
}


def routine_limit(band: Frequencies, designator: Designator | None) -> Limit | None:
    """An emission of unknown class is taken as digital. An unmodulated one has no limit here."""
    if designator is None or designator.is_digital:
        table = _DIGITAL
    elif designator.is_analog:
        table = _NARROW_ANALOG if designator.bandwidth_hz <= _NARROW_HZ else _ANALOG_VIDEO
    else:
        return None
    limit = next((each for span, each in table.items() if band.overlaps(*span)), None)
    if limit and limit.unit == "dBW/MHz":
        width_hz = min(designator.bandwidth_hz, 1e6) if designator else 1e6
        return limit._replace(per_4khz_db=decibels(max(width_hz / 4000, 1)))
    return limit
