"""A number with its unit, read into a float and held to its field's range."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from decimal import Decimal

from rfreport.physics.bulletin import GROUND_REFLECTION
from rfreport.physics.decibels import DIPOLE_DBI, decibels
from rfreport.station import input_limits
from rfreport.station.codes import Code
from rfreport.station.messages import Message
from rfreport.station.problems import Unreadable, Warn, no_warning
from rfreport.station.values import units
from rfreport.station.values.numerals import split_number
from rfreport.station.values.phrasing import Phrase, take_apart
from rfreport.station.values.unit_advice import advice
from rfreport.station.values.units import Convert, Scale, Units
from rfreport.text import quoted

# After a figure, it keeps the station unfinished. The editor offers a figure in this way.
UNCONFIRMED = "?"
NO_ROOF = "none"
_ON_THE_GROUND = ("no", "no roof", "false")
_LONGEST = 60
# A filed figure may be given as a bound.
_BOUND = re.compile(r"^(?:<=?|[≤~≈]|less than|at most|up to|about|approx\.?) ?", re.IGNORECASE)
_HELD_IN = {
    "m": units.LENGTH,
    "W": units.POWER,
    "MHz": units.FREQUENCY,
    "°": units.ANGLE,
    "dB": units.LOSS,
    "dBW": units.EIRP,
    "dBW/4kHz": units.EIRP_DENSITY,
    "%": units.FRACTION,
}
_RATED = "max|maximum|peak"
_AMPLIFIER = f"{_RATED}|twta?|sspa|sspb|buc|hpa|kpa|klystron|amplifier|cw|rated|saturated|psat"


@dataclass(frozen=True)
class Printed:
    """A figure from an earlier study, with the precision at which it was printed."""

    value: float
    last_digit: float
    text: str
    scale: Scale
    # Whether it has digits after its point, as 0.00 has.
    has_decimals: bool


@dataclass(frozen=True)
class Quantity:
    units: Units
    low: float
    high: float
    range_text: str
    examples: str
    if_negative: str = ""
    if_too_high: Callable[[float], str] | None = None
    # A pattern for words after the figure that change nothing.
    remarks: str = ""
    # The way in which a tolerance raises the hazard: 1, -1, or 0 where it may be either.
    worse: int = 0
    # Of a comma's two readings, one above this yields to the other: 145,800 MHz is VHF.
    usual_high: float = math.inf

    @property
    def unit(self) -> str:
        """What a value is held in, once read. A share is held as a fraction, and has `%`."""
        return next((unit for unit, table in _HELD_IN.items() if table is self.units), "")

    def between(self, low: float, high: float, range_text: str) -> "Quantity":
        return replace(self, low=low, high=high, range_text=range_text)

    def read(self, text: str, warn: Warn) -> float:
        number, convert = self._parse(text, warn)
        return convert(number) + 0.0  # never a negative zero

    def read_printed(self, text: str, warn: Warn) -> Printed:
        figure = _BOUND.sub("", text)
        number, convert = self._parse(figure, warn)
        unit = split_number(take_apart(figure, self.remarks).figure)[1]
        step = Decimal(1).scaleb(int(number.as_tuple().exponent))
        # Step towards zero: a bare efficiency of 1 must not be compared with a bare 2, or 2 %.
        last_digit = abs(convert(number) - convert(number - step))
        scale = units.scale_of(number, unit, self.units)
        return Printed(convert(number), last_digit, text, scale, has_decimals=step < 1)

    def tidy(self, text: str) -> str:
        """A plain figure spelled with a decimal point and one space; anything else as it is."""
        try:
            number, _ = self._parse(text, _refuse_doubt)
        except Unreadable:
            return text
        unit = split_number(text)[1]
        if units.unit_key(unit) not in self.units:
            return text
        return f"{number:f} {unit}".strip().replace(" °", "°")

    def holds(self, number: Decimal, convert: Convert) -> bool:
        return self.low <= convert(number) <= self.high

    def _parse(self, text: str, warn: Warn) -> tuple[Decimal, Convert]:
        if text.endswith(UNCONFIRMED):
            cure = "write the figure, or remove the question mark if it is right"
            raise Unreadable(f"{quoted(text)} is not confirmed; {cure}", "unconfirmed")
        phrase = take_apart(text, self.remarks) if len(text) <= _LONGEST else Phrase("")
        readings, unit = split_number(phrase.figure)
        if not readings:
            raise Unreadable(f"{quoted(text)} is not a number; write it like {self.examples}")
        key = units.unit_key(unit)
        if key not in self.units or (key == "mw" and unit.startswith("M")):
            cause = advice(readings[0], unit, self.units, self.examples)
            raise Unreadable(_of(text, cause), "bad_value" if key else "no_unit")
        convert = self.units[key]
        if phrase.tolerance:
            readings = [self._at_its_worst(text, each, key, phrase.tolerance) for each in readings]
        possible = [number for number in readings if self.holds(number, convert)]
        if not possible:
            raise Unreadable(_of(text, self._out_of_range(readings[0], convert)), "out_of_range")
        possible = [each for each in possible if convert(each) <= self.usual_high] or possible
        if phrase.equivalent:
            self._confirm(text, convert(possible[0]), phrase.equivalent)
        if len(possible) > 1:
            thousands, decimal = (f"{number.normalize():f} {unit}".strip() for number in possible)
            warn(
                "ambiguous_comma",
                f"{quoted(text)} is read as {thousands}, with the comma marking thousands; "
                f"write {thousands} or {decimal} to leave no doubt",
                otherwise=(digits := re.findall(r"\d+,\d{3}", text)[0], digits.replace(",", ".")),
            )
        return possible[0], convert

    def _at_its_worst(self, text: str, number: Decimal, key: str, tolerance: str) -> Decimal:
        spreads, unit = split_number(tolerance)
        spread, spread_key = min(spreads) * self.worse, units.unit_key(unit)
        if self.worse and (spread_key == key or (spread_key == "db" and key.startswith("db"))):
            return number + spread
        if self.worse and key in units.WATTS and spread_key in ("%", "db") and spread < 100:
            return number * (1 + spread / 100 if spread_key == "%" else 10 ** (spread / 10))
        raise Unreadable(
            f"{quoted(text)} has a tolerance, and it is not clear which end is the worse; "
            "write the one figure to study"
        )

    def _confirm(self, text: str, value: float, equivalent: str) -> None:
        if not math.isclose(self.read(equivalent, no_warning), value, rel_tol=0.03):
            raise Unreadable(f"{quoted(text)} gives two figures that differ; keep the right one")

    def _out_of_range(self, number: Decimal, convert: Convert) -> str:
        if self.if_negative and number < 0 and convert(number) < 0:
            return f"is negative; {self.if_negative}"
        cause = self.if_too_high(convert(number)) if self.if_too_high and number > 0 else ""
        return cause or f"is out of range; write {self.range_text}"


def _of(text: str, cause: str) -> Message:
    return Message("{text} {cause}", text=quoted(text), cause=cause)


def _refuse_doubt(
    code: Code, message: str, unsettled: str = "", otherwise: tuple[str, str] = ("", "")
) -> None:
    """Refuses text that can be read two ways, which tidying it would hide."""
    raise Unreadable(message)


def _as_a_ratio(gain: float) -> str:
    dbi = round(decibels(gain), 2)
    cure = "is a ratio; write the gain in dBi, not as a ratio: {line:gain} {dbi:g} dBi"
    return Message(cure, dbi=dbi) if dbi < 100 else ""


def _as_an_eirp(watts: float) -> str:
    dbw = round(decibels(max(watts, 1)), 2)
    cure = "is out of range, over 100 kW; if it is the EIRP, {write:eirp} {dbw:g} dBW"
    return Message(cure, dbw=dbw) if 50 <= dbw <= 130 else ""


COUNT = Quantity(units.COUNT, 0, input_limits.QUANTITY, "", "")
_LENGTH = Quantity(units.LENGTH, 0, 0, "", "2.4 m, 240 cm, 7.9 ft or 94 in")
APERTURE = replace(_LENGTH, remarks="dish|antenna|reflector|diameter|dia").between(
    0.01, 100, "a size from 1 cm to 100 m"
)
FEED = _LENGTH.between(0.001, 100, "a size from 1 mm to 100 m")
WAVELENGTH = replace(_LENGTH, examples="0.0211 m or 2.11 cm").between(
    1e-4, 100, "the wavelength in m or cm, or leave it out"
)
HEIGHT = replace(_LENGTH, remarks="agl").between(0, 1000, "a height from 0 m to 1000 m")
SPREAD = _LENGTH.between(0, 10_000, "a radius from 0 m to 10 km")
PLACE_HEIGHT = _LENGTH.between(-1000, 10_000, "a height from -1000 m to 10000 m")
OFFSET = replace(_LENGTH, examples="12 m or -40 ft").between(
    -100_000, 100_000, "an offset within 100 km, negative for west or south"
)
AZIMUTH = Quantity(
    units.ANGLE, 0, 360, "a true azimuth from 0 to 360", "180 or 140 to 220", remarks="true"
)
DISTANCE = _LENGTH.between(0, 100_000, "a distance from 0 m to 100 km")
ALTITUDE = replace(_LENGTH, remarks="a?msl|asl").between(
    -500, 9000, "an altitude from -500 m to 9000 m"
)
FREQUENCY = Quantity(
    units.FREQUENCY,
    100,
    300_000,
    "a frequency from 100 MHz to 300 GHz",
    "14.25 GHz or 14250 MHz",
    remarks="transmit|tx|uplink",
    usual_high=100_000,
)
POWER = Quantity(
    units.POWER,
    1e-6,
    input_limits.POWER_W,
    "a power from 0.001 mW to 100 kW",
    "650 W, 1.2 kW, 500 mW, 28 dBW or 58 dBm",
    if_negative="watts cannot be; if the figure is in decibels, write dBW or dBm",
    if_too_high=_as_an_eirp,
    remarks=f"{_AMPLIFIER}|per carrier",
    worse=1,
)
TOTAL_POWER = replace(POWER, remarks=f"{_AMPLIFIER}|total")
EIRP = Quantity(
    units.EIRP,
    -50,
    150,
    "an EIRP from -50 to 150 dBW",
    "75.4 dBW",
    remarks=f"{_RATED}|total|eirp",
    worse=1,
)
ERP = replace(
    EIRP, range_text="an ERP from -50 to 150 dBW", examples="500 W", remarks=f"{_RATED}|total|erp"
)
EIRP_DENSITY = Quantity(
    units.EIRP_DENSITY, -100, 150, "a density from -100 to 150 dBW/4kHz", "35.4 dBW/4kHz"
)
GAIN = Quantity(
    units.GAIN,
    -20,
    100,
    "the gain in dBi, from -20 to 100, not as a ratio",
    "49.4 dBi",
    if_too_high=_as_a_ratio,
    remarks=f"{_RATED}|typ|typical|nom|nominal|mid-?band|tx|transmit|antenna|gain|\\d.port",
    worse=1,
)
LOSS = Quantity(
    units.LOSS,
    0,
    60,
    "a loss from 0 dB to 60 dB",
    "1.1 dB",
    if_negative="a loss is written as a positive number, so remove the minus sign",
    worse=-1,
)
FRACTION = Quantity(
    units.FRACTION, 1e-4, 1, "a share above 0 % and up to 100 %", "65 % or 0.65", worse=1
)
ELEVATION = Quantity(
    units.ANGLE,
    0.1,
    90,
    "an angle from 0.1 to 90 deg",
    "10 deg or 10°",
    remarks="min|minimum",
    worse=-1,
)


def any_size(table: Units, examples: str) -> Quantity:
    """The same quantity with no bounds, since a filed figure may be zero or absurd."""
    return Quantity(table, -1e15, 1e15, "the figure as it was printed", examples, remarks="units")


def read_eirp(text: str, warn: Warn) -> float:
    """A figure that is marked ERP is over a dipole, and so 2.15 dB less than the EIRP."""
    if re.search(r"\berp\b", text, re.IGNORECASE):
        return ERP.read(text, warn) + DIPOLE_DBI
    return EIRP.read(text, warn)


def read_roof(text: str, warn: Warn) -> float | None:
    """A roof's height, which is 0 for `none`: nobody stands on what carries the antenna.

    A height of zero, which Form 312 has where no roof is given, says no such thing. Nor does
    `no`. Each of those is None.
    """
    if text.lower() in _ON_THE_GROUND:
        return None
    return 0.0 if text.lower() == NO_ROOF else HEIGHT.read(text, warn) or None


def read_reflection(text: str, warn: Warn) -> float:
    factors = {1.0: ("1", "false", "no", "free space"), GROUND_REFLECTION: ("2.56", "true", "yes")}
    spelled = re.sub(r"[.,]0+$", "", text.lower()).replace(",", ".")
    for factor, spellings in (factors | {4.0: ("4", "full")}).items():
        if spelled in spellings:
            return factor
    raise Unreadable(
        f"{quoted(text)} is none of the bulletin's reflection factors; write 2.56 for a "
        "reflection from the ground, 1 for free space, or 4 for a full reflection"
    )


def read_count(text: str, warn: Warn, *, low: int, high: int, wanted: str = "") -> int:
    """In a whole number a comma can only mark thousands."""
    wanted = wanted or f"a whole number from {low} to {high}"
    count = Quantity(units.COUNT, low, high, wanted, "2").read(text, no_warning)
    if not count.is_integer():
        raise Unreadable(f"{quoted(text)} is a fraction; write {wanted}")
    return int(count)


def read_quantity(text: str, warn: Warn) -> int:
    wanted = f"a whole number from 1, and at a site up to {input_limits.QUANTITY_AT_A_SITE:,}"
    if re.search(r"\.\d{3}\b", text):
        raise Unreadable(f"{quoted(text)} may have a point for thousands; write {wanted}")
    return read_count(text, warn, low=1, high=input_limits.QUANTITY, wanted=wanted)
