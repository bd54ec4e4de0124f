"""Numbers as people write them, with either a point or a comma for the decimals."""

import re
from decimal import Decimal

_SIGNS = str.maketrans({"−": "-", "–": "-", "‐": "-", "‑": "-", "—": "-"})
_NUMERAL = re.compile(
    r"(?P<sign>[-+]?) ?"
    r"(?P<digits>[1-9]\d{0,2}(?: \d{3})+(?!\d)(?:[.,]\d+)?|[.,]?\d[\d.,]*)"
    r"(?P<exponent>[eE][-+]?\d{1,3})?",
    re.ASCII,
)


def plain_signs(text: str) -> str:
    return text.translate(_SIGNS)


def split_number(text: str) -> tuple[list[Decimal], str]:
    """Every reading of the number that starts `text`, the likelier first, and what follows it.

    Only a comma before exactly three digits has two readings: 1,250 is 1250 or 1.25.
    """
    text = plain_signs(text).strip()
    match = _NUMERAL.match(text)
    if not match:
        return [], text
    readings = _readings(match["digits"].replace(" ", ""))
    numbers = [Decimal(match["sign"] + digits + (match["exponent"] or "")) for digits in readings]
    return numbers, text[match.end() :].strip()


def _readings(digits: str) -> list[str]:
    if re.fullmatch(r"\d*\.?\d*", digits):
        return [digits]
    readings = []
    if re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+(\.\d*)?", digits):
        readings.append(digits.replace(",", ""))
    if re.fullmatch(r"(\d*|[1-9]\d{0,2}(\.\d{3})+),\d+", digits):
        readings.append(digits.replace(".", "").replace(",", "."))
    return readings
