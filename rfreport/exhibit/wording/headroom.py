"""The headroom in words, for the terminal and the editor. No exhibit prints it."""

from rfreport.exhibit import numbers
from rfreport.exhibit.wording.cures import Powers
from rfreport.exposure.points.cures import PowerCure
from rfreport.exposure.points.margins import Cause, Headroom
from rfreport.exposure.study import Study

_LISTED_POWERS = 4


def headroom(study: Study) -> list[str]:
    if not (found := study.headroom):
        return []
    said = [_power(found, study), _elevation(found)]
    caution = "The distances and the measures that are needed may change with "
    caution += "either one." if said[1] else "it."
    return [*filter(None, said), caution]


def _power(found: Headroom, study: Study) -> str:
    if found.power_db is None or found.power_cause is None:
        return "No occupied area is exposed to a proposed antenna, so none limits its power."
    if found.power_db < 0.1:
        return f"The power cannot rise by as much as 0.1 dB before {_fails(found.power_cause)}."
    scale = found.power_scale
    cures = [PowerCure(a.name, each, scale) for a in study.proposed for each in a.uplinks]
    powers, by = Powers(cures, study), f"{int(found.power_db * 10) / 10} dB"
    what = f"The {powers.quantity} can rise by {by}, to {powers.figures},"
    if len(powers) > _LISTED_POWERS:
        what = f"The powers of all proposed antennas can rise together by {by}"
    return f"{what} before {_fails(found.power_cause)}."


def _elevation(found: Headroom) -> str:
    if found.min_elevation_deg is None:
        return ""
    if found.elevation_cause is None:
        return "At the present power, everything passes at any minimum elevation."
    angle, fails = numbers.angle_up(found.min_elevation_deg), _fails(found.elevation_cause)
    return f"Or the minimum elevation can be as low as {angle}° before {fails}."


def _fails(cause: Cause) -> str:
    text = f"{cause.area or 'the fence'} fails"
    if cause.by_reach:
        text += ", by being within arm’s reach of a feed or a surface that is then over the limit"
    return text + ", on a second reading of the input" * cause.on_second_reading
