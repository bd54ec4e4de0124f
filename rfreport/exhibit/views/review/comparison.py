"""The audit's findings in words, for the exhibit and the terminal."""

import math
from collections.abc import Sequence

from rfreport.exhibit import names, numbers
from rfreport.exposure.uplink import REGIONS
from rfreport.review.audit import ROUNDED_TO_ZERO, Comparison
from rfreport.text import counted


class ComparisonRow:
    def __init__(self, comparison: Comparison) -> None:
        uplink = comparison.uplink
        self.source = f"{comparison.antenna}, {numbers.frequency(uplink.frequency_mhz)}"
        self.figure = names.FIGURE[comparison.figure]
        if comparison.figure == "feed_power" and not uplink.antenna.has_aperture:
            self.figure = "Power into the antenna"
        if comparison.elevation_deg is not None:
            self.figure += f" at {numbers.angle(comparison.elevation_deg)}"
        self.filed = comparison.filed.text.replace("m2", "m²")
        self.computed = _computed(comparison)
        self.agrees = comparison.agrees
        self.is_marked = not comparison.agrees or comparison.changes_verdict
        self.difference = "" if self.agrees else _difference(comparison)
        self.finding = _finding(comparison)


def rounding_remark(rows: Sequence[ComparisonRow]) -> str:
    """The sentence for an audit's summary, if a figure agrees and yet changes a verdict."""
    count = sum(each.agrees and each.is_marked for each in rows)
    return f"Rounding changes a verdict in {counted(count, 'figure')}." if count else ""


def _difference(comparison: Comparison) -> str:
    difference, decimals, unit = comparison.difference_db, 2, " dB"
    if difference is None:
        difference, decimals, unit = comparison.difference_percent, 1, "%"
    if difference is None:
        return ""
    return f"{'+' if difference > 0 else ''}{numbers.fixed(difference, decimals)}{unit}"


def _computed(comparison: Comparison) -> str:
    """In the unit of the filed figure, so that the two can be compared by eye."""
    value, scale = comparison.computed, comparison.filed.scale
    if value is None:
        return "unknown"
    if comparison.figure in REGIONS:
        powers_of_ten = round(math.log10(scale.written(1)))
        text = numbers.level(value, comparison.uplink.limit_mw_cm2, scale=powers_of_ten)
    elif comparison.is_protective_distance:
        rounded_up = numbers.meters_up if scale.is_as_stored else numbers.digits_up
        text = rounded_up(scale.written(value))
    else:
        text = numbers.plain(scale.written(value), 5)
    return f"{text} {comparison.unit if scale.is_as_stored else scale.symbol}".strip()


def _finding(comparison: Comparison) -> str:
    tiers = comparison.changed_tiers
    change = (
        "changes both verdicts" if len(tiers) == 2 else " ".join(("changes the", *tiers, "verdict"))
    )
    if comparison.agrees:
        return f"Agrees as rounded, but the rounding {change}." if tiers else "Agrees."
    if comparison.computed is None:
        if not comparison.uplink.has_gain:
            return "Cannot be checked without the gain."
        if comparison.uplink.antenna.type == "panel":
            return "Cannot be checked: a panel has no feed."
        return "Cannot be checked without the size of the feed or subreflector."
    direction = "Too low" if comparison.filed.value < comparison.computed else "Too high"
    if comparison.understates:
        direction = "Understates"
    effect = change if comparison.changes_verdict else "no verdict changes"
    if comparison.cause == ROUNDED_TO_ZERO:
        return f"Rounded to zero; {effect}."
    cause = "Cause unknown" if comparison.cause == "unknown" else f"Cause: {comparison.cause}"
    return f"{direction}; {effect}. {cause}."
