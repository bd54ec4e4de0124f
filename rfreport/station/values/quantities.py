"""A number with its unit, read into a float and held to its field's range."""

import re
from dataclasses import dataclass, replace
from decimal import Decimal

from rfreport.station import input_limits
from rfreport.station.problems import Unreadable, Warn, no_warning
from rfreport.station.values import units
from rfreport.station.values.numerals import plain_signs, split_number
from rfreport.station.values.units import Convert, Units
from rfreport.text import quoted

_FEET_AND_INCHES = re.compile(
    r"""(\d+) ?(?:'|ft\.?|feet|foot) ?[-,]? ?(\d+(?:\.\d+)?) ?(?:"|in\.?|inch|inches)""",
    re.IGNORECASE | re.ASCII,
)
_LONGEST = 60


@dataclass(frozen=True)
class Printed:
    """A figure from an earlier study, with the precision at which it was printed."""

    value: float
    last_digit: float
    text: str


@dataclass(frozen=True)
class Quantity:
    units: Units
    low: float
    high: float
    range_text: str
    examples: str
    if_negative: str = ""

    def between(self, low: float, high: float, range_text: str) -> "Quantity":
        return replace(self, low=low, high=high, range_text=range_text)

    def read(self, text: str, warn: Warn) -> float:
        number, convert = self._parse(text, warn)
        return convert(number) + 0.0  # never a negative zero

    def read_printed(self, text: str, warn: Warn) -> Printed:
        number, convert = self._parse(text, warn)
        step = Decimal(1).scaleb(int(number.as_tuple().exponent))
        # Step towards zero: a bare efficiency of 1 must not be compared with a bare 2, or 2 %.
        return Printed(convert(number), abs(convert(number) - convert(number - step)), text)

    def tidy(self, text: str) -> str:
        """Text that is known to be readable, spelled with a decimal point and one space."""
        number, _ = self._parse(text, no_warning)
        return f"{number:f} {self._split(text)[1]}".strip().replace(" °", "°")

    def holds(self, number: Decimal, convert: Convert) -> bool:
        return self.low <= convert(number) <= self.high

    def _parse(self, text: str, warn: Warn) -> tuple[Decimal, Convert]:
        readings, unit = self._split(text)
        convert = self._converter(text, unit)
        possible = [number for number in readings if self.holds(number, convert)]
        if not possible:
            if self.if_negative and readings[0] < 0 and convert(readings[0]) < 0:
                raise Unreadable(f"{quoted(text)} is negative; {self.if_negative}")
            raise Unreadable(f"{quoted(text)} is out of range; write {self.range_text}")
        if len(possible) > 1:
            thousands, decimal = (f"{number.normalize():f} {unit}".strip() for number in possible)
            warn(
                "ambiguous_comma",
                f"{quoted(text)} is read as {thousands}, with the comma marking thousands; "
                f"write {thousands} or {decimal} to leave no doubt",
            )
        return possible[0], convert

    def _split(self, text: str) -> tuple[list[Decimal], str]:
        if len(text) <= _LONGEST:
            mixed = _FEET_AND_INCHES.fullmatch(plain_signs(units.plain_marks(text)))
            if mixed and self.units is units.LENGTH and Decimal(mixed[2]) < 12:
                return [Decimal(mixed[1]) * 12 + Decimal(mixed[2])], "in"
            readings, unit = split_number(text)
            if readings:
                return readings, unit
        raise Unreadable(f"{quoted(text)} is not a number; write it like {self.examples}")

    def _converter(self, text: str, unit: str) -> Convert:
        key = units.unit_key(unit)
        if key in self.units and not (key == "mw" and unit.startswith("M")):
            return self.units[key]
        raise Unreadable(f"{quoted(text)} {self._unit_advice(key)}")

    def _unit_advice(self, key: str) -> str:
        if not key:
            return f"needs a unit; write it like {self.examples}"
        if re.match(r"[a-z]*(-|to|/)\d", key) and self.units is units.FREQUENCY:
            return (
                "is a range; list each edge as a band of its own, with that edge's gain, "
                "and give the antenna simultaneous: false"
            )
        if self.units is units.POWER:
            if "/" in key and "hz" in key:
                return "is a spectral density; write the power of the whole carrier, in W or dBW"
            if key == "mw":
                return "would be megawatts; write mW for milliwatts, or use W"
            if key == "db":
                return "does not say dB over what; write dBW or dBm"
            if re.match(r"w?[x×]\d", key):
                return "is a product; write the power of one carrier, and their number in carriers"
        return f"has a unit that does not fit here; write it like {self.examples}"


_LENGTH = Quantity(units.LENGTH, 0, 0, "", "2.4 m, 240 cm, 7.9 ft or 94 in")
APERTURE = _LENGTH.between(0.01, 100, "a size from 1 cm to 100 m")
FEED = _LENGTH.between(0.001, 100, "a size from 1 mm to 100 m")
WAVELENGTH = replace(_LENGTH, examples="0.0211 m or 2.11 cm").between(
    1e-4, 100, "the wavelength in m or cm, or leave it out"
)
HEIGHT = _LENGTH.between(0, 1000, "a height from 0 m to 1000 m")
PLACE_HEIGHT = _LENGTH.between(-1000, 10_000, "a height from -1000 m to 10000 m")
DISTANCE = _LENGTH.between(0, 100_000, "a distance from 0 m to 100 km")
ALTITUDE = _LENGTH.between(-500, 9000, "an altitude from -500 m to 9000 m")
FREQUENCY = Quantity(
    units.FREQUENCY, 100, 100_000, "a frequency from 100 MHz to 100 GHz", "14.25 GHz or 14250 MHz"
)
POWER = Quantity(
    units.POWER,
    1e-6,
    input_limits.POWER_W,
    "a power from 0.001 mW to 100 kW",
    "650 W, 1.2 kW, 500 mW, 28 dBW or 58 dBm",
    if_negative="watts cannot be; if the figure is in decibels, write dBW or dBm",
)
GAIN = Quantity(units.GAIN, 0, 100, "the gain in dBi, from 0 to 100, not as a ratio", "49.4 dBi")
LOSS = Quantity(
    units.LOSS,
    0,
    60,
    "a loss from 0 dB to 60 dB",
    "1.1 dB",
    if_negative="a loss is written as a positive number, so remove the minus sign",
)
FRACTION = Quantity(units.FRACTION, 1e-4, 1, "a share above 0 % and up to 100 %", "65 % or 0.65")
ELEVATION = Quantity(units.ANGLE, 0.1, 90, "an angle from 0.1 to 90 deg", "10 deg or 10°")


def any_size(table: Units, examples: str) -> Quantity:
    """For a filed figure, which may be zero, negative or absurd."""
    return Quantity(table, -1e15, 1e15, "the figure as it was printed", examples)


def read_count(text: str, warn: Warn, *, low: int, high: int) -> int:
    wanted = f"a whole number from {low} to {high}"
    count = Quantity(units.COUNT, low, high, wanted, "2").read(text, warn)
    if not count.is_integer():
        raise Unreadable(f"{quoted(text)} is a fraction; write {wanted}")
    return int(count)
