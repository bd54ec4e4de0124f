"""Latitudes and longitudes, in decimal degrees or degrees, minutes and seconds."""

import re
from typing import NamedTuple

from rfreport.station.problems import Unreadable, Warn
from rfreport.station.values.numerals import plain_signs
from rfreport.station.values.units import plain_marks
from rfreport.text import quoted

_PART = r"\d+(?:[.,]\d+)?"
# Filings also type a degree sign as the letter o, and put a hyphen after each mark.
_SIDE = "NORTH|SOUTH|EAST|WEST|[NSEW]"
_COORDINATE = re.compile(
    rf"(?P<before>{_SIDE})? ?(?P<sign>[-+])? ?(?P<degrees>{_PART})"
    rf"(?:(?: ?(?:(?:°|DEG|O)(?: ?-)?|:|-) ?| )(?P<minutes>{_PART})"
    rf"(?:(?: ?(?:'(?: ?-)?|[:-]) ?| )(?P<seconds>{_PART}) ?\"?| ?')?| ?(?:°|DEG(?:REES)?))?"
    rf" ?(?P<after>{_SIDE})?(?:\.?L)?\.?",
    re.ASCII,
)
# The name of its own axis may stand beside a coordinate. That of the other axis is a mistake.
_AXES = {"NS": re.compile(r"\bLAT(?:ITUDE)?\b\.?"), "EW": re.compile(r"\bLON(?:G(?:ITUDE)?)?\b\.?")}
# NAD83 matches WGS 84 within about 2 m.
DATUM = re.compile(
    r"[(\[]?(?:WGS[- ]?(?:19)?84|NAD[- ]?(?:19)?83(?: ?\(2011\))?)[)\]]?", re.IGNORECASE
)
OLD_DATUM = re.compile(r"NAD[- ]?(?:19)?27", re.IGNORECASE)


class Coordinate(NamedTuple):
    degrees: float
    has_side: bool


def read_latitude(text: str, warn: Warn) -> float:
    return _parse(text, "NS", 90, "40.7608 or 40 45 39 N").degrees


def read_longitude(text: str, warn: Warn) -> float:
    return parse_longitude(text).degrees


def parse_longitude(text: str) -> Coordinate:
    degrees, has_side = _parse(text, "EW", 360, "111.89 W or 111 53 28 W")
    if abs(degrees) > 180:
        degrees -= 360 if degrees > 0 else -360
    return Coordinate(degrees, has_side)


def longitude_name(degrees: float) -> str:
    return f"{abs(degrees):g}° {'W' if degrees < 0 else 'E'}"


def _parse(text: str, sides: str, most: int, examples: str) -> Coordinate:
    plain = plain_signs(plain_marks(text[:100])).upper()
    if OLD_DATUM.search(plain):
        raise Unreadable(
            f"{quoted(text)} is on NAD27, which can be 100 m or more from WGS 84; convert it, as "
            "with NOAA's NCAT, and write the NAD83 or WGS 84 figure"
        )
    bare = _AXES[sides].sub("", DATUM.sub("", plain)).strip(" ,:")
    match = len(text) < 80 and _COORDINATE.fullmatch(bare)
    if not match or (match["before"] and match["after"]):
        raise Unreadable(f"{quoted(text)} is not a coordinate; write it like {examples}")
    side = (match["before"] or match["after"] or "")[:1]
    if side not in sides:
        raise Unreadable(f"{quoted(text)} needs {sides[0]} or {sides[1]}; write it like {examples}")
    if side and match["sign"] and (match["sign"] == "-") != (side == sides[1]):
        raise Unreadable(f"the sign and the letter of {quoted(text)} disagree; keep only one")
    typed = [part for part in match.group("degrees", "minutes", "seconds") if part]
    parts = [float(part.replace(",", ".")) for part in typed]
    if any(part >= 60 for part in parts[1:]) or not all(part.isdigit() for part in typed[:-1]):
        raise Unreadable(
            f"{quoted(text)} has minutes or seconds that cannot be; write it like {examples}"
        )
    degrees = sum(part / 60**place for place, part in enumerate(parts))
    if degrees > most:
        raise Unreadable(f"{quoted(text)} is more than {most}°; write it like {examples}")
    negative = match["sign"] == "-" or side == sides[1]
    return Coordinate(-degrees if negative and degrees else degrees, bool(side or match["sign"]))
