"""A sector of true azimuth."""

import math
import re
from typing import NamedTuple

from rfreport.station.problems import Unreadable, Warn
from rfreport.station.values.numerals import plain_signs
from rfreport.station.values.quantities import AZIMUTH
from rfreport.text import quoted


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

    def misses_by_deg(self, azimuth_deg: float) -> float:
        return max(0.0, abs((azimuth_deg - self.middle_deg + 180) % 360 - 180) - self.width_deg / 2)


ALL_ROUND, NO_SECTOR = Sector(0, 360), Sector(math.nan, math.nan)


def read_sector(text: str, warn: Warn) -> Sector:
    plain = plain_signs(text).lower().removeprefix("from ")
    if plain in ("all", "any", "all round", "all around"):
        return ALL_ROUND
    if "mag" in plain:
        raise Unreadable(f"{quoted(text)} is magnetic; add the declination, and write it as true")
    first, *rest = re.split(r"(?<=\S) ?(?:-|to|through|\.\.) ?", plain, maxsplit=1)
    start = AZIMUTH.read(first, warn)
    if not rest:
        if start == 360:
            raise Unreadable(f"{quoted(text)} may be north or all round; write 0 or 0 to 360")
        return Sector(start, 0)
    end = AZIMUTH.read(rest[0], warn)
    width = 360 if abs(end - start) == 360 else (end - start) % 360
    if end < start and 180 < width < 360:
        warn(
            "wide_sector",
            f"{quoted(text)} is read clockwise, as {width:g}° through north; "
            f"for the other {360 - width:g}° write azimuth: {end:g} to {start:g}",
        )
    return Sector(start % 360, width)
