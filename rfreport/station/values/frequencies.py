"""A frequency or a range of them, and a gain that may name its frequency."""

import math
import re
from contextlib import suppress
from typing import NamedTuple

from rfreport.station.messages import Message
from rfreport.station.problems import Unreadable, Warn
from rfreport.station.values.numerals import plain_signs, split_number
from rfreport.station.values.quantities import FREQUENCY, GAIN
from rfreport.text import quoted

# How far outside its band a frequency may lie and still belong to it.
_LEEWAY = 0.05
_LETTER = re.compile(r"\b(?:extended |ext\.? )?(ku|ka|[clsx])(?:[- ]?band)?\b[:,]?", re.IGNORECASE)
_UPLINKS = {
    "l": "1626.5-1660.5 MHz",
    "s": "2025-2110 MHz",
    "c": "5925-6425 MHz",
    "x": "7.9-8.4 GHz",
    "ku": "14.0-14.5 GHz",
    "ka": "27.5-30.0 GHz",
}
_RANGE = re.compile(
    r"(?:from )?([\d.,]+(?: \d{3})?) ?([a-z]*hz)?(?: ?(?:-+|to|through|thru|[/~]) ?| )(\d.*)",
    re.IGNORECASE,
)
_AT = re.compile(r"(.+?)[ ,]*(?:\(? ?(?:@|\bat\b)|\((?=.*hz)) ?([^()]+)\)?", re.IGNORECASE)


class Frequencies(NamedTuple):
    """A band's limits. For a single frequency they are equal."""

    low_mhz: float
    high_mhz: float

    @property
    def is_range(self) -> bool:
        return self.low_mhz < self.high_mhz

    def overlaps(self, low_mhz: float, high_mhz: float) -> bool:
        """Two ranges that only meet at an edge do not, but a range holds its own limits."""
        shared_mhz = min(self.high_mhz, high_mhz) - max(self.low_mhz, low_mhz)
        if self.is_range and low_mhz < high_mhz:
            return shared_mhz > 0
        return self.low_mhz <= high_mhz and low_mhz <= self.high_mhz

    def is_far_from(self, other: "Frequencies", leeway: float = _LEEWAY) -> bool:
        below = other.high_mhz < self.low_mhz * (1 - leeway)
        return below or other.low_mhz > self.high_mhz * (1 + leeway)

    def __str__(self) -> str:
        return "-".join(dict.fromkeys(f"{each / 1000:.9g}" for each in self)) + " GHz"


class Gain(NamedTuple):
    dbi: float
    at_mhz: float | None = None


NO_FREQUENCIES, NO_GAIN = Frequencies(math.nan, math.nan), Gain(math.nan)


def read_frequencies(text: str, warn: Warn) -> Frequencies:
    figures = _LETTER.sub("", plain_signs(text[:100])).strip(" ()")
    if not figures and (letter := _LETTER.search(text)):
        cure = (
            "{text} names a band, but not its limits; write those of the license, such as "
            "{line:frequency} {usual}"
        )
        raise Unreadable(Message(cure, text=quoted(text), usual=_UPLINKS[letter[1].lower()]))
    with suppress(Unreadable):
        return Frequencies(*[FREQUENCY.read(figures, warn)] * 2)
    if found := _RANGE.fullmatch(figures):
        unit = found[2] or split_number(found[3])[1]
        if not unit:
            raise Unreadable(f"{quoted(text)} needs a unit; write it like 14.0-14.5 GHz")
        ends = FREQUENCY.read(f"{found[1]} {unit}", warn), FREQUENCY.read(found[3], warn)
        span = Frequencies(*sorted(ends))
        if ends[0] > ends[1]:
            warn(
                "odd_range", f"{quoted(text)} runs backward, and is read as {span}; check both ends"
            )
        return span
    return Frequencies(*[FREQUENCY.read(text, warn)] * 2)


def read_gain(text: str, warn: Warn) -> Gain:
    if not (found := _AT.fullmatch(text[:100])):
        return Gain(GAIN.read(text, warn))
    numbers, unit = split_number(found[2])
    # From 100 it may be either unit, and a wrong choice is refused as far outside the band.
    implied = "" if unit or not numbers else " GHz" if min(numbers) < 100 else " MHz"
    return Gain(GAIN.read(found[1], warn), FREQUENCY.read(found[2].strip() + implied, warn))
