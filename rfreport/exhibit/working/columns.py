"""The working for many bands: each formula once, and the figures side by side."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

from markupsafe import Markup

from rfreport.exhibit import numbers
from rfreport.exhibit.working import formulas
from rfreport.exhibit.working.steps import Step


@dataclass(frozen=True)
class Formula:
    number: int
    step: Step


@dataclass(frozen=True)
class Cell:
    text: str = "—"
    # The formula's number, where the row has several.
    mark: str = ""
    classes: str = ""


@dataclass(frozen=True)
class Row:
    label: str
    symbol: Markup
    unit: str
    cells: list[Cell]
    formulas: str = ""


@dataclass
class Formulas:
    """Numbers each distinct formula as it is first used."""

    listed: dict[tuple[str, str], Formula] = field(default_factory=dict)

    def number(self, step: Step) -> int:
        key = (step.name, step.expression)
        return self.listed.setdefault(key, Formula(len(self.listed) + 1, step)).number

    def row(self, steps: Sequence[Step | None], cells: list[Cell], label: str, unit: str) -> Row:
        """`cells` gain a mark where they were not all worked by one formula."""
        used = [self.number(step) if step and step.terms else 0 for step in steps]
        distinct = sorted(set(filter(None, used)))
        if len({number for number, step in zip(used, steps, strict=True) if step}) > 1:
            cells = [
                Cell(cell.text, str(number or "fixed") if step else "", cell.classes)
                for cell, number, step in zip(cells, used, steps, strict=True)
            ]
        first = next(filter(None, steps), None)
        symbol = formulas.symbol(first.name) if first else Markup()
        return Row(label, symbol, unit, cells, ", ".join(map(str, distinct)))


class Column:
    """One band's steps. A figure that later steps use is given to all the digits that they need."""

    def __init__(self, steps: dict[str, Step], later: Sequence[Step]) -> None:
        self.steps, self._later = steps, later

    @cached_property
    def _needed(self) -> dict[str, tuple[int, float]]:
        needed: dict[str, tuple[int, float]] = {}
        for step in (*self.steps.values(), *self._later):
            for term in step.terms.values():
                needed[term.symbol] = max(
                    needed.get(term.symbol, (0, 0)), (term.digits, term.value)
                )
        return needed

    def figure(self, symbol: str, *, per_ten: bool = False) -> str | None:
        """`per_ten` turns W/m² to mW/cm². None if no step uses the figure."""
        if symbol not in self._needed:
            return None
        digits, value = self._needed[symbol]
        return numbers.plain(value / 10 if per_ten else value, digits)

    def result(self, step: Step) -> str:
        is_level = step.converted.endswith("mW/cm²")
        printed = (step.converted if is_level else step.result).split()[0].rstrip("°")
        return self.figure(step.name, per_ten=is_level) or printed
