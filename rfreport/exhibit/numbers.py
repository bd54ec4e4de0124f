"""How every figure is printed. Rounding never makes a hazard look smaller.

Protective distances round up and permitted powers round down. A level above zero never prints as
zero, and one over a limit never prints as equal to it.
"""

import re
from collections.abc import Iterable
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Decimal
from functools import lru_cache

from rfreport.physics.limits import ByTier

FOOT_M = 0.3048
INCH_M = 0.0254
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_PLAIN_DIGITS = str.maketrans("−⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "--0123456789", ",")


def plain(value: float, digits: int = 6) -> str:
    """To so many significant digits, without trailing zeros."""
    return _text(significant(value, digits).normalize())


def fixed(value: float, decimals: int) -> str:
    return _text(_rounded(value, decimals))


def figure(value: float) -> str:
    """Three decimals, but between three and five significant digits."""
    return _text(_rounded(value, _decimals(value, 3, 3, 5)))


def level(value: float, limit: ByTier[float] | None = None, *, scale: int = 0) -> str:
    """A level in mW/cm², or with `scale=1` the same digits in W/m²."""
    limits = () if limit is None else (limit.public, limit.occupational)
    printed = _clear_of(value, _decimals(value, 3, 3, 5), limits)
    if scale and printed >= 10_000:  # its last digit would be a mere zero
        return fixed(value * 10**scale, 0)
    return _text(printed.scaleb(scale))


def limit(value: float) -> str:
    return _text(_rounded(value, 3).normalize())


def percent(value: float) -> str:
    return _text(_clear_of(value, _decimals(value, 1, 2, 4), (5, 100, 1000)))


def margin(limit_value: float, value: float) -> str:
    """The limit less the level, to the level's own last digit."""
    printed = _clear_of(value, _decimals(value, 3, 3, 5), (limit_value,))
    spare = _rounded(limit_value, 3).normalize() - printed
    if spare > 0 and int(spare.as_tuple().exponent) < -4:
        spare = spare.quantize(Decimal("0.0001"), ROUND_FLOOR)
    return ("+" if spare > 0 else "") + _text(spare)


def meters_up(value_m: float) -> str:
    return _up(value_m, 2 if value_m < 100 else 1)


def feet_up(value_m: float) -> str:
    feet = value_m / FOOT_M
    return _up(feet, 1 if feet < 100 else 0)


def distance_up(value_m: float) -> str:
    return f"{meters_up(value_m)} m ({feet_up(value_m)} ft)"


def digits_up(value: float) -> str:
    """A figure rounded up to four significant digits."""
    return _up(value, _decimals(value, 0, 4, 4))


def angle_up(value_deg: float) -> str:
    # No allowance for noise here: an elevation that is offered as a cure must itself comply.
    return _text(Decimal(repr(value_deg)).quantize(Decimal("0.1"), ROUND_CEILING))


def angle(value_deg: float) -> str:
    return f"{_text(_rounded(value_deg, 2).normalize())}°"


def power_down(value_w: float) -> str:
    # No allowance for noise here: the figure is already a hair under the exact one.
    step = Decimal(1).scaleb(-_decimals(value_w, 0, 3, 3))
    return ungrouped(_text(Decimal(value_w).quantize(step, ROUND_FLOOR)))


def feet(value_m: float) -> str:
    return plain(value_m / FOOT_M, 4)


@lru_cache(maxsize=256)
def frequency(value_mhz: float) -> str:
    return f"{plain(value_mhz, 9)} MHz" if value_mhz < 1000 else f"{plain(value_mhz / 1000, 9)} GHz"


def frequencies(span_mhz: tuple[float, float]) -> str:
    low, high = map(frequency, span_mhz)
    if low == high:
        return low
    return f"{low.removesuffix(high[-4:])}–{high}"


def decibels_down(value: float) -> str:
    return _text(Decimal(value).quantize(Decimal("0.01"), ROUND_FLOOR))


def ungrouped(text: str) -> str:
    """1,250 as 1250, for a figure that may be typed back in or read by a program."""
    return re.sub(r"(?<![\d,.])(\d),(?=\d{3}(?![\d,]))", r"\1", text)


def for_machines(text: str) -> str:
    """A printed figure as a spreadsheet or a program reads it."""
    return text.replace("×10", "E").translate(_PLAIN_DIGITS)


def significant(value: float, digits: int) -> Decimal:
    return _rounded(value, _decimals(value, 0, digits, digits))


def _decimals(value: float, usual: int, fewest_digits: int, most_digits: int) -> int:
    whole_digits = Decimal(value).adjusted() + 1
    return max(0, min(max(usual, fewest_digits - whole_digits), most_digits - whole_digits))


def _rounded(value: float, decimals: int) -> Decimal:
    if abs(value) >= 1e15:
        return Decimal(f"{value:.6e}")
    return Decimal(repr(value)).quantize(Decimal(1).scaleb(-decimals), ROUND_HALF_UP)


def _up(value: float, decimals: int) -> str:
    # The search for a distance stops a part in 10¹² beyond it; that must not turn 12 into 12.01.
    trimmed = Decimal(value * (1 - 1e-11))
    return _text(trimmed.quantize(Decimal(1).scaleb(-decimals), ROUND_CEILING)) if value else "0"


def _clear_of(value: float, decimals: int, limits: Iterable[float]) -> Decimal:
    """Adds digits until the figure stands above every limit that the value exceeds."""
    exceeded = [_rounded(each, 3) for each in limits if value > each]
    for extra in range(4):
        printed = _rounded(value, decimals + extra)
        if not exceeded or printed > max(exceeded):
            return printed
    return _rounded(float(max(exceeded)), decimals) + Decimal(1).scaleb(-decimals)


def _text(number: Decimal) -> str:
    if not number:
        return "0"
    if not -7 < number.adjusted() < 12:
        exponent = number.adjusted()
        return f"{_text(number.scaleb(-exponent))}×10{str(exponent).translate(_SUPERSCRIPTS)}"
    return format(number, ",f" if abs(number) >= 1000 else "f").replace("-", "−")
