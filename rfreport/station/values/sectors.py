"""A sector of true azimuth."""

import math
import re
from typing import NamedTuple

from rfreport.station.problems import Unreadable, Warn
from rfreport.station.values.numerals import plain_signs
from rfreport.station.values.quantities import AZIMUTH
from rfreport.text import quoted

# Azimuths are often typed to the nearest degree.
_LEEWAY_DEG = 1
_WITH_ITS_WAY = re.compile(r"(.+?) ?(?:through|thru|via) ?(.+?) ?to ?(.+)", re.IGNORECASE)


class Sector(NamedTuple):
    """Clockwise from its start."""

    start_deg: float
    width_deg: float

    @property
    def middle_deg(self) -> float:
        return (self.start_deg + self.width_deg / 2) % 360

    @property
    def end_deg(self) -> float:
        return (self.start_deg + self.width_deg) % 360

    def outside_by_deg(self, azimuth_deg: float) -> float:
        askew = abs((azimuth_deg - self.middle_deg + 180) % 360 - 180)
        return max(askew - self.width_deg / 2, 0)

    def leaves_out(self, azimuth_deg: float) -> bool:
        return self.outside_by_deg(azimuth_deg) > _LEEWAY_DEG


ALL_ROUND, NO_SECTOR = Sector(0, 360), Sector(math.nan, math.nan)


def names_its_way(text: str) -> bool:
    return bool(_WITH_ITS_WAY.fullmatch(text))


def read_sector(text: str, warn: Warn) -> Sector:
    plain = plain_signs(text).lower().removeprefix("from ")
    if plain in ("all", "any", "all round", "all around"):
        return ALL_ROUND
    if "mag" in plain:
        raise Unreadable(f"{quoted(text)} is magnetic; add the declination, and write it as true")
    if found := _WITH_ITS_WAY.fullmatch(plain):
        start, way, end = (AZIMUTH.read(each, warn) for each in found.groups())
        if not (way - start) % 360 or not (way - end) % 360:
            cure = "name an azimuth between its ends, as in 60 through 180 to 300"
            raise Unreadable(f"{quoted(text)} does not show which way it runs; {cure}")
        if (way - start) % 360 > (end - start) % 360:
            start, end = end, start
        return Sector(start % 360, (end - start) % 360 or 360)
    first, *rest = re.split(r"(?<=\S) ?(?:[-/]|to|through|\.\.) ?", plain, maxsplit=1)
    start = AZIMUTH.read(first, warn)
    if not rest:
        if start == 360:
            raise Unreadable(f"{quoted(text)} may be north or all round; write 0 or 0 to 360")
        return Sector(start, 0)
    end = AZIMUTH.read(rest[0], warn)
    width = 360 if abs(end - start) == 360 else (end - start) % 360
    return Sector(start % 360, width)
