"""What a data sheet or a filing puts round a figure: a tolerance, an equivalent, a remark."""

import re
from typing import NamedTuple

from rfreport.station.values.numerals import plain_signs
from rfreport.station.values.units import plain_marks

_FEET_AND_INCHES = re.compile(
    r"""(\d+) ?(?:'|ft\.?|feet|foot) ?[-,]? ?(\d+(?:\.\d+)?) ?(?:"|in\.?|inch|inches)""",
    re.IGNORECASE | re.ASCII,
)
_TOLERANCE = re.compile(r"(.*?\d)([^\d±]*?) ?\(?(?:±|\+/?-) ?(\d*[.,]?\d+) ?([^\d()]*)\)?")
# 1.5 meters / 4.92 feet, but not 35 dBW/4kHz.
_IN_TWO_UNITS = re.compile(r"(?!.*hz)(.*\d ?[a-z]+) ?[/=] ?(\d[\d.,]* ?[a-z]+)", re.IGNORECASE)
_BRACKETED = re.compile(r"(.+?) ?[(\[](.+)[)\]]")
_POWER_OF_TEN = re.compile(r"(?<=\d) ?[x×] ?10\^\(?([-+]?\d+)\)?")


class Phrase(NamedTuple):
    figure: str
    # Each with its unit, or empty.
    tolerance: str = ""
    equivalent: str = ""


def take_apart(text: str, remarks: str) -> Phrase:
    """`remarks` is a pattern for words after the figure that change nothing."""
    text = _POWER_OF_TEN.sub(r"e\1", plain_signs(plain_marks(text)))
    words = rf"(?:{remarks})\.?"
    trailing = rf"[ ,]+(?:{words}|\({words}(?:[ ,]+{words})*\))$"
    while remarks and (found := re.search(trailing, text, re.IGNORECASE)):
        text = text[: found.start()]
    text = re.sub(r"(?<=\d)-(?=[A-Za-z])", " ", text)  # 1.5-meter
    if (mixed := _FEET_AND_INCHES.fullmatch(text)) and float(mixed[2]) < 12:
        return Phrase(f"{int(mixed[1]) * 12 + float(mixed[2]):.10g} in")
    if found := _TOLERANCE.fullmatch(text):
        number, unit, spread, spread_unit = (part.strip() for part in found.groups())
        return Phrase(f"{number} {unit or spread_unit}", f"{spread} {spread_unit or unit}")
    if found := _IN_TWO_UNITS.fullmatch(text):
        return Phrase(found[1], equivalent=found[2])
    if found := _BRACKETED.fullmatch(text):
        if re.match(r"[-+.]?\d", found[2]):
            return take_apart(found[1], remarks)._replace(equivalent=found[2])
        return Phrase(f"{found[1]} {found[2]}")  # 2.4 (m)
    return Phrase(text)
