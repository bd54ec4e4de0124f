"""The power into an antenna that Part 25 licenses routinely, as of August 2026."""

from typing import NamedTuple

from rfreport.physics.decibels import decibels
from rfreport.review.designators import Designator
from rfreport.station.values.frequencies import Frequencies

_NARROW_HZ, _COMMAND_HZ = 200_000, 1_000_000
# The rule gives no width for full-transponder video. This is half of a 36 MHz transponder.
_VIDEO_HZ = 18_000_000


class Limit(NamedTuple):
    value: float
    unit: str
    section: str
    # What turns a figure in dBW/4 kHz into the limit's unit.
    per_4khz_db: float = 0
    # The sections under which a carrier over the limit may yet be licensed.
    other_routes: str = "25.218 or 25.220"
    # What else must be true for the limit to apply.
    proviso: str = ""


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
_COMMANDS = {
    span: limit._replace(proviso=", which at this width is only for commands at a band's edge")
    for span, limit in _NARROW_ANALOG.items()
}
# 25.218(a) leaves out every analog signal that is wider than those above.
_ANALOG_VIDEO = {
    (5925, 6425): Limit(26.5, "dBW", "25.211(d)", other_routes="25.220"),
    (14_000, 14_500): Limit(27, "dBW", "25.211(d)", other_routes="25.220"),
}
# 25.212(c) and (d) leave out earth stations in motion in the extended Ku and C bands.
_IN_MOTION = {(5850, 6725): (5925, 6425), (13_750, 14_500): (14_000, 14_500)}


def routine_limit(
    band: Frequencies, designator: Designator | None, in_motion: bool = False
) -> Limit | None:
    """An emission of unknown class is taken as digital. An unmodulated one has no limit here."""
    if designator is None or designator.is_digital:
        table = _DIGITAL
    elif designator.is_analog:
        table = _analog_limits(designator)
    else:
        return None
    spans = {
        (_IN_MOTION.get(span, span) if in_motion else span): each for span, each in table.items()
    }
    limit = next((each for span, each in spans.items() if band.overlaps(*span)), None)
    if limit and limit.unit == "dBW/MHz":
        width_hz = min(designator.bandwidth_hz, 1e6) if designator else 1e6
        return limit._replace(per_4khz_db=decibels(max(width_hz / 4000, 1)))
    return limit


def is_never_routine(band: Frequencies, designator: Designator | None) -> bool:
    """Whether it is analog, in a band with analog limits, and of no class that they provide for."""
    if designator is None or not designator.is_analog or _analog_limits(designator):
        return False
    return any(band.overlaps(*span) for span in _NARROW_ANALOG)


def _analog_limits(designator: Designator) -> dict[tuple[int, int], Limit]:
    if designator.bandwidth_hz <= _NARROW_HZ:
        return _NARROW_ANALOG
    if designator.bandwidth_hz <= _COMMAND_HZ and designator.information in "DWX":
        return _COMMANDS
    if designator.bandwidth_hz >= _VIDEO_HZ and designator.information in "FW":
        return _ANALOG_VIDEO
    return {}
