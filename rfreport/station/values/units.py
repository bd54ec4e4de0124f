"""Units, their spellings, and the conversion of each to the unit that the model stores."""

import math
import re
import unicodedata
from collections.abc import Callable, Mapping
from decimal import Decimal
from typing import NamedTuple

from rfreport.physics.decibels import DIPOLE_DBI, decibels, ratio

Convert = Callable[[Decimal], float]
Units = Mapping[str, Convert]

_MARKS = str.maketrans({"’": "'", "‘": "'", "′": "'", "”": '"', "“": '"', "″": '"', "´": "'"})
_DEGREE_SIGNS = str.maketrans({"º": "°", "˚": "°"})
_IN_COMPOUNDS = (
    *(("watts?", "w"), ("met(er|re)s?", "m"), ("centi", "c"), ("milli", "m"), ("micro", "u")),
    *(("feet|foot", "ft"), ("inch(es)?", "in")),
)


def plain_marks(text: str) -> str:
    """Straight foot, inch, minute and second marks, and the real degree sign."""
    return text.translate(_MARKS).translate(_DEGREE_SIGNS).replace("''", '"')


def unit_key(spelling: str) -> str:
    """The form in which the tables below hold a unit."""
    folded = unicodedata.normalize("NFKC", plain_marks(spelling)).lower()
    folded = re.sub(r"\bper\b", "/", folded).replace("^", "").replace("**", "")
    # sq. meters, cm sq and meters squared
    folded = re.sub(
        r"\b(?:sq|square)\b\.? ?([a-z]+)|([a-z]+)\.? ?(?:sq|squared)\b", r"\1\2 2", folded
    )
    for word, symbol in _IN_COMPOUNDS if folded.rstrip(".").endswith("2") else ():
        folded = re.sub(word, symbol, folded)
    return "".join(character for character in folded if character not in " .*")


def _scaled(factors: Mapping[str, str]) -> dict[str, Convert]:
    # Decimal arithmetic, so that 240 cm and 2.4 m are the very same float.
    def by(factor: Decimal) -> Convert:
        return lambda number: float(number * factor)

    return {
        name: by(Decimal(factor)) for names, factor in factors.items() for name in names.split()
    }


def _decibels_over(reference_dbw: int) -> Convert:
    return lambda number: 10 ** min(float(number + reference_dbw) / 10, 300)


def _in_dbw(watts: Convert) -> Convert:
    return lambda number: decibels(watts(number)) if watts(number) > 0 else -math.inf


def _plus(shift_db: float) -> Convert:
    return lambda number: float(number) + shift_db


def _metric(prefix: str) -> str:
    return " ".join(prefix + name for name in ("meter", "meters", "metre", "metres"))


LENGTH: Units = _scaled(
    {
        f"m {_metric('')}": "1",
        f"cm {_metric('centi')}": "0.01",
        f"mm {_metric('milli')}": "0.001",
        f"km {_metric('kilo')}": "1000",
        "ft foot feet '": "0.3048",
        'in inch inches "': "0.0254",
    }
)
AREA: Units = _scaled(
    {"m2 sqm": "1", "cm2 sqcm": "0.0001", "ft2 sqft": "0.09290304", "in2": "0.00064516"}
)
FREQUENCY: Units = _scaled(
    {"hz hertz": "1e-6", "khz kilohertz": "1e-3", "mhz megahertz": "1", "ghz gigahertz": "1000"}
)
WATTS: Units = _scaled(
    {"w watt watts": "1", "mw milliwatt milliwatts": "0.001", "kw kilowatt kilowatts": "1000"}
)
POWER: Units = {**WATTS, "dbw": _decibels_over(0), "dbm": _decibels_over(-30)}
DBW: Units = {"": float, "dbw": float, "dbm": lambda number: float(number - 30)}
EIRP: Units = {
    **DBW,
    **{name: _in_dbw(watts) for name, watts in WATTS.items() if name != "mw"},
}
EIRP_DENSITY: Units = {
    "": float,
    **{
        f"{power}/{width}": _plus(shift - decibels(hertz / 4000))
        for power, shift in (("dbw", 0), ("dbm", -30))
        for width, hertz in (("hz", 1), ("khz", 1e3), ("4khz", 4e3), ("40khz", 4e4), ("mhz", 1e6))
    },
}
GAIN: Units = {
    "": float,
    **_scaled({"dbi dbic db": "1"}),
    "dbd": lambda number: float(number + Decimal(str(DIPOLE_DBI))),
}
# No antenna has 100 dBi, so a larger bare figure is a ratio.
FILED_GAIN: Units = {**GAIN, "": lambda n: float(n) if n <= 100 else decibels(float(n))}
LOSS: Units = {"": float, "db": float}
ANGLE: Units = {"": float, **_scaled({"° deg degs degree degrees": "1"})}
FRACTION: Units = {
    "": lambda number: float(number if number <= 1 else number / 100),
    **_scaled({"% percent pct": "0.01"}),
}
DENSITY: Units = _scaled({"mw/cm2": "1", "w/m2": "0.1", "uw/cm2 μw/cm2": "0.001"})
COUNT: Units = {"": float}


class Scale(NamedTuple):
    """The way back, from the unit that the model stores to the one that a figure was written in."""

    # What is stored for a written 0, and how much more for a written 1.
    zero: float = 0
    step: float = 1
    # For where only one of the two units is in decibels.
    through: Callable[[float], float] = float
    symbol: str = ""

    @property
    def is_as_stored(self) -> bool:
        return (self.zero, self.step, self.through) == (0, 1, float)

    def written(self, stored: float) -> float:
        return (self.through(stored) - self.zero) / self.step


_SYMBOLS = {"w/m2": "W/m²", "uw/cm2": "µW/cm²", "μw/cm2": "µW/cm²", "'": "ft", '"': "in"}


def scale_of(number: Decimal, spelling: str, table: Units) -> Scale:
    """A bare figure's unit depends on its size, as in `FILED_GAIN` and `FRACTION`."""
    key = unit_key(spelling)
    if not key and table[key] is FILED_GAIN[""] and number > 100:
        return Scale(through=ratio)
    if not key and table[key] is FRACTION[""] and number > 1:
        key = spelling = "%"
    symbol = _SYMBOLS.get(key) or re.sub(r"\^?2$", "²", spelling)
    zero, one = table[key](Decimal(0)), table[key](Decimal(1))
    if key in POWER and key not in WATTS and table[key] is POWER[key]:
        return Scale(decibels(zero), 1, decibels, symbol)
    return Scale(zero, round(one - zero, 12), float, symbol)
