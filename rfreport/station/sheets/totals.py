"""Rows that add up the rows above them, and so are no station or band."""

import re
from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Literal

from rfreport.station.problems import Unreadable, no_warning
from rfreport.station.sheets.columns import Target
from rfreport.station.values.frequencies import read_frequencies, read_gain
from rfreport.station.values.numerals import split_number

Values = Mapping[Target, str]
Figures = dict[Target, Decimal]
_TOTAL = r"(sub-? ?)?totals?|sums?|[σ∑]"
_LABEL = re.compile(rf"((grand|fleet|site|station) )?({_TOTAL}|(?P<mean>average|avg|mean))[.:= ]*")
# "Denver total" is a label only where the figures bear it out, since a firm may be "Total Media".
_LOOSE_LABEL = re.compile(rf"({_TOTAL})\b.*|.*\b({_TOTAL}):?")
_NAMES = ("id", "applicant", "call_sign", "name")
_READERS = {"frequency": read_frequencies, "gain": read_gain}


class _Sums:
    def __init__(self) -> None:
        self.rows = 0
        self._sums: Figures = {}
        self._counts: dict[Target, int] = {}

    def add(self, figures: Figures) -> None:
        self.rows += 1
        for target, number in figures.items():
            self._sums[target] = self._sums.get(target, 0) + number
            self._counts[target] = self._counts.get(target, 0) + 1

    def make(self, figures: Figures, *, as_means: bool) -> bool:
        """Whether each figure is its column's sum or mean, to its last digit."""
        return all(
            target in self._sums
            and abs(number - self._sums[target] / (self._counts[target] if as_means else 1))
            <= max(Decimal(1).scaleb(int(number.as_tuple().exponent)) / 2, abs(number) / 10**9)
            for target, number in figures.items()
        )


class Totals:
    """It is shown each row in turn. A total is of all rows, or of those since the last total."""

    def __init__(self) -> None:
        self._all, self._recent = _Sums(), _Sums()

    def judge(self, values: Values, cells: Sequence[str]) -> Literal["yes", "maybe", "no"]:
        """`cells` are the row's filled cells."""
        figures = {
            target: numbers[0]
            for target, text in values.items()
            if target.quantity and (numbers := split_number(text[:100])[0])
        }
        answer = self._answer(values, figures, [cell[:80].lower() for cell in cells])
        if answer == "no":
            self._all.add(figures)
            self._recent.add(figures)
        else:
            self._recent = _Sums()
        return answer

    def _answer(
        self, values: Values, figures: Figures, cells: list[str]
    ) -> Literal["yes", "maybe", "no"]:
        label = _LABEL.fullmatch(cells[0])
        is_labeled = label or any(map(_LOOSE_LABEL.fullmatch, cells))
        if not self._all.rows or (not is_labeled and any(t.key in _NAMES for t in values)):
            return "no"
        as_means = bool(label and label["mean"])
        matching = (s.rows for s in (self._all, self._recent) if s.make(figures, as_means=as_means))
        rows_added = max(matching, default=0)
        if figures and rows_added > 1:
            return "yes" if is_labeled or not _may_be_a_band(values) else "maybe"
        if label and not _may_be_a_band(values):
            return "yes" if rows_added else "maybe"
        return "maybe" if label and rows_added else "no"


def _may_be_a_band(values: Values) -> bool:
    """Whether it has a frequency, and no figure that is impossible."""
    try:
        for target, text in values.items():
            if target.quantity:
                _READERS.get(target.key, target.quantity.read)(text, no_warning)
    except Unreadable:
        return False
    return any(target.key == "frequency" for target in values)
