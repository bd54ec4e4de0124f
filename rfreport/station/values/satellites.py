"""Satellites' longitudes: one, a list, or an arc, which counts as its two ends."""

import math
import re

from rfreport.station.problems import Unreadable, Warn
from rfreport.station.values.coordinates import Coordinate, longitude_name, parse_longitude
from rfreport.station.values.numerals import plain_signs
from rfreport.station.values.units import plain_marks
from rfreport.text import quoted, series

_SIDE = r"(?:WEST|EAST|[WE])(?:\.? ?(?:LONGITUDE|LONG|L)\b)?\.?"
_DEGREES = r"\d+(?:[.,]\d+)?(?: ?(?:°|DEG(?:REES?|S)?\.?))?"
# The first longitude of a text, with its side before or after it.
_LONGITUDE = re.compile(rf"{_SIDE} ?{_DEGREES}|[-+]? ?{_DEGREES}(?: ?{_SIDE})?", re.ASCII)
_OPENING = re.compile(r"^(?:ARC:? )?(?:FROM |BETWEEN )?| ARC$")
_JOINT = re.compile(r" ?(TO|THROUGH|THRU|AND|OR|<?-+>|--(?!\d)|\.\.+|[-~/&:→↔…]|) ?")
_UNCLEAR = "A satellite’s longitude can be read in two ways."


class ArcEnd(float):
    """A longitude from text that also reads as degrees and minutes, such as 125-55 W.

    Files that hold such text must keep opening, so one that is out of reach is not refused.
    """


def read_satellites(text: str, warn: Warn) -> tuple[float, ...]:
    plain = plain_signs(plain_marks(text)).upper().replace("―", "-").replace("‒", "-")
    as_one = _as_one_longitude(plain)
    if as_one and ("'" in plain or '"' in plain):
        slots = [as_one]
    elif as_one and len(re.findall(_DEGREES, plain)) == 3:
        slots = [as_one]
        warn(
            "satellite_unclear",
            f"{quoted(text)} may be one longitude or three; write {_line([as_one])} for one, or "
            "part them with commas",
            _UNCLEAR,
        )
    else:
        slots = _longitudes(plain, text)
    if any(not slot.has_side and slot.degrees > 0 for slot in slots):
        warn("longitude_side", f"{quoted(text)} is read as east; write E or W after it")
    if comma := re.search(r"(\d+),([1-9]\d+)", plain):
        two = [slots[0]._replace(degrees=_like(float(part), slots[0])) for part in comma.groups()]
        warn(
            "satellite_unclear",
            f"{quoted(text)} may be one longitude or two; write {_line(slots)} or {_line(two)}",
            _UNCLEAR,
        )
    if as_one and len(slots) > 1:
        if "-" not in plain[1:]:
            warn(
                "satellite_arc",
                f"{quoted(text)} is read as an arc, {series(_names(slots), 'to')}; if it is one "
                f"satellite, write {_line([as_one])}",
            )
        return tuple(ArcEnd(slot.degrees) for slot in slots)
    return tuple(slot.degrees for slot in slots)


def _longitudes(plain: str, text: str) -> list[Coordinate]:
    rest, slots = _OPENING.sub("", plain), []
    while found := len(plain) < 200 and _LONGITUDE.match(rest):
        slots.append(parse_longitude(_bare(found[0])))
        if not (rest := rest[found.end() :]):
            return _sharing_a_side(slots)
        joint = _JOINT.match(rest)
        assert joint is not None
        rest = rest[joint.end() :]
    raise Unreadable(
        f"{quoted(text)} is neither a longitude nor an arc; write it like 101 W or 55 to 125 W"
    )


def _sharing_a_side(slots: list[Coordinate]) -> list[Coordinate]:
    """In 55 to 125 W, both are west."""
    sided = next((slot for slot in reversed(slots) if slot.has_side), None)
    return [
        slot if slot.has_side or not sided else Coordinate(_like(slot.degrees, sided), True)
        for slot in slots
    ]


def _like(degrees: float, other: Coordinate) -> float:
    return math.copysign(degrees, other.degrees)


def _bare(longitude: str) -> str:
    """Its sign, figure and letter alone."""
    side = re.search(r"\b[WE]|(?<=[\d°])[WE]", longitude)
    return re.sub(r"[^-+\d.,]", "", longitude).rstrip(".").lstrip(".") + (side[0] if side else "")


def _as_one_longitude(plain: str) -> Coordinate | None:
    try:
        return parse_longitude(plain)
    except Unreadable:
        return None


def _names(slots: list[Coordinate]) -> list[str]:
    return [longitude_name(slot.degrees) for slot in slots]


def _line(slots: list[Coordinate]) -> str:
    return f"satellites: [{', '.join(_names(slots))}]".replace("°", "")
