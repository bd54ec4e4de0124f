"""Why the text after a number is not a unit that its key takes, and what to write."""

import re
from decimal import Decimal

from rfreport.station.messages import Message
from rfreport.station.values import units
from rfreport.station.values.units import Units
from rfreport.text import quoted

_KINDS = (
    *((units.LENGTH, "a length"), (units.AREA, "an area"), (units.FREQUENCY, "a frequency")),
    *((units.POWER, "a power"), (units.DENSITY, "a power density"), (units.ANGLE, "an angle")),
    *((units.LOSS, "in decibels"), (units.GAIN, "a gain"), (units.FRACTION, "a share")),
)


def advice(number: Decimal, unit: str, table: Units, examples: str) -> str:
    key, like = units.unit_key(unit), f"write it like {examples}"
    if not key:
        return f"needs a unit; {like}"
    if table is units.POWER or table is units.EIRP:
        if found := _for_a_power(number, key):
            return found
    elif table is units.LENGTH and (found := _for_two_sides(number, unit)):
        return found
    if re.match(r"[a-z°%]*(-|to|/)\d", key):
        return "is a range, or two figures; write the one that gives the higher exposure"
    if kind := next((kind for other, kind in _KINDS if key in other), None):
        return f"is {kind}, which does not fit here; {like}"
    if re.search(r"\b(rx|receive)\b", unit, re.IGNORECASE):
        return "is a receive figure; write the transmit one from the data sheet"
    first, _, rest = unit.partition(" ")
    if units.unit_key(first.rstrip(",")) in table:
        return (
            f"has {quoted(rest)} after its unit, which may change its meaning; "
            f"if it does not, write {number:f} {first.rstrip(',')}"
        )
    return f"ends in {quoted(unit)}, which is not a known unit; {like}"


def _for_a_power(number: Decimal, key: str) -> str:
    if "/" in key and "hz" in key:
        return "is a spectral density; write the power of the whole carrier, in W or dBW"
    if key == "mw":
        return "would be megawatts; write mW for milliwatts, or use W"
    if key == "db":
        return (
            f"does not say dB over what, dBW or dBm; write {number:f} dBW if it is "
            f"{10 ** min(float(number) / 10, 99):.4g} W, or {number:f} dBm for a thousandth of that"
        )
    if re.match(r"w?[x×]\d", key):
        return "is a product; write the power of one carrier, and their number in carriers"
    return ""


def _for_two_sides(number: Decimal, unit: str) -> str:
    found = re.fullmatch(r"(\D*?) ?(?:[xX×*]|by) ?(\d*\.?\d+) ?(\D+)", unit)
    if not found:
        return ""
    sides = [(number, found[1] or found[3]), (Decimal(found[2]), found[3])]
    if sides[0][1] == sides[1][1]:
        sides.sort(reverse=True)
    first, second = (f"{size:f} {name}" for size, name in sides)
    return Message(
        "is two sizes; for an ellipse {write:major_axis} {first} and {line:minor_axis} {second}, "
        "or for a rectangle {line:width} {first} and {line:height} {second}",
        first=first, second=second,
    )  # fmt: skip
