"""Satellites' longitudes: one, a list, or an arc, which counts as its two ends."""

import math
import re

from rfreport.station.messages import Message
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
_NAME = r"(?P<name>[A-Z]{2}[-A-Z\d .]*?)"
_WORDS = r"[A-Z]{2,}(?: [A-Z]{2,})*"
_NAMED = (
    rf"{_NAME} ?\((?P<slots>[^()]+)\)",
    rf"(?P<slots>[^()]+)\({_NAME}\)",
    rf"{_NAME} ?(?:@|:| AT )(?P<slots>.+)",
    rf"(?P<name>(?!ALSAT|ARC){_WORDS}[- ]?[A-Z]?\d+[A-DF-VX-Z]?) (?P<slots>\d.*)",
    rf"(?P<name>{_WORDS}) (?P<slots>\d.*)",
)
_MORE_THAN_A_NAME = re.compile(r"\b(AND|OR|TO|THROUGH|PLUS|ALSO|ETC|OTHERS|BACKUP|EXCEPT|OF)\b")
_ANY_SATELLITE = re.compile(r"ALSAT|PERMITTED|\b(ALL|ANY|ARC|VARIOUS)\b")
_NON_GEOSTATIONARY = re.compile(r"\b(NGSO|NON[- ]?(GSO|GEO\w*)|[LM]EO)\b")
NGSO = math.inf
"""In place of a longitude: satellites that may be anywhere in the sky."""
_UNCLEAR = "A satellite’s longitude can be read in two ways."


class ArcEnd(float):
    """A longitude from text that also reads as degrees and minutes, such as 125-55 W.

    Files that hold such text must keep opening, so one that is out of reach is not refused.
    """


def read_satellites(text: str, warn: Warn) -> tuple[float, ...]:
    plain = plain_signs(plain_marks(text)).upper().replace("―", "-").replace("‒", "-")
    if _NON_GEOSTATIONARY.search(plain) and not re.search(r"\d ?°? ?[WE]|[WE] ?\d", plain):
        return (NGSO,)
    as_one = _as_one_longitude(plain)
    if as_one and ("'" in plain or '"' in plain):
        slots = [as_one]
    elif as_one and len(re.findall(_DEGREES, plain)) == 3:
        slots = [as_one]
        cure = (
            "{text} may be one longitude or three; {write:satellites} {one} for one, or part them "
            "with commas"
        )
        warn("satellite_unclear", Message(cure, text=quoted(text), one=_listed(slots)), _UNCLEAR)
    else:
        slots = _longitudes(plain) or _beside_names(plain, text)
    if any(not slot.has_side and slot.degrees > 0 for slot in slots):
        message = f"{quoted(text)} is read as east; write E or W after it"
        warn("longitude_side", message, otherwise=(text, f"{text} W"))
    if comma := re.search(r"(\d+),([1-9]\d+)", plain):
        two = [slots[0]._replace(degrees=_like(float(part), slots[0])) for part in comma.groups()]
        cure = "{text} may be one longitude or two; {write:satellites} {one} or {two}"
        message = Message(cure, text=quoted(text), one=_listed(slots), two=_listed(two))
        warn("satellite_unclear", message, _UNCLEAR)
    if as_one and len(slots) > 1:
        if "-" not in plain[1:]:
            cure = (
                "{text} is read as an arc, {arc}; if it is one satellite, {write:satellites} {one}"
            )
            arc = series(_names(slots), "to")
            message = Message(cure, text=quoted(text), arc=arc, one=_listed([as_one]))
            warn("satellite_arc", message, otherwise=(text, _names([as_one])[0]))
        return tuple(ArcEnd(slot.degrees) for slot in slots)
    return tuple(slot.degrees for slot in slots)


def _longitudes(plain: str) -> list[Coordinate]:
    """Empty unless the whole text is longitudes and the words between them."""
    rest, slots = _OPENING.sub("", plain), []
    while found := len(plain) < 200 and _LONGITUDE.match(rest):
        slots.append(parse_longitude(_bare(found[0])))
        if not (rest := rest[found.end() :]):
            return _sharing_a_side(slots)
        joint = _JOINT.match(rest)
        assert joint is not None
        rest = rest[joint.end() :]
    return []


def _beside_names(plain: str, text: str) -> list[Coordinate]:
    """Galaxy 19 (97 W), 97 W (Galaxy 19), SES-1 at 101 W, or several such."""
    # Intelsat 35e is a name, and not 35 E.
    if len(plain) < 200 and not re.search(r"\de\b[^\d]*$", text):
        if slots := _beside_a_name(plain):
            return slots
        parts = re.split(r" (?:AND|OR|TO|THROUGH|&|/|-) (?![^()]*\))", plain)
        each = [_longitudes(part) or _beside_a_name(part) for part in parts]
        if all(each):
            return [slot for found in each for slot in found]
    if _ANY_SATELLITE.search(plain):
        cure = (
            "{text} stands for any permitted satellite, so it gives no elevation; write the arc "
            "that the application gives, such as {line:satellites} 60 to 143 W, or "
            "{write:min_elevation} 5 deg instead"
        )
        raise Unreadable(Message(cure, text=quoted(text)))
    raise Unreadable(
        f"{quoted(text)} is neither a longitude nor an arc, and a name alone does not place a "
        "satellite; write it like 101 W, 55 to 125 W or Galaxy 19 (97 W)"
    )


def _beside_a_name(plain: str) -> list[Coordinate]:
    """Empty unless the rest is one name, which then stands for nothing else."""
    for pattern in _NAMED:
        found = re.fullmatch(pattern, plain)
        slots = _longitudes(found["slots"].strip()) if found else []
        if (
            not found
            or not slots
            or not slots[0].has_side
            or _MORE_THAN_A_NAME.search(found["name"])
        ):
            continue
        # Eutelsat 117 West B is at 116.8 W, but "backup 55 W" is another satellite.
        named = [
            float(each) for each in re.findall(r"(\d+\.?\d*) ?°? ?(?:W|WEST|EAST)\b", found["name"])
        ]
        is_one = all(any(abs(abs(slot.degrees) - each) < 1 for slot in slots) for each in named)
        if is_one and (len(slots) > 1 or not _ANY_SATELLITE.search(found["name"])):
            return slots
    return []


def _sharing_a_side(slots: list[Coordinate]) -> list[Coordinate]:
    """Gives an east or west to a longitude without one: in 55 to 125 W, both are west."""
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


def _listed(slots: list[Coordinate]) -> str:
    return f"[{', '.join(_names(slots))}]".replace("°", "")
