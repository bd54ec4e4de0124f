"""One line of working: a formula, its substituted numbers, the study's result and a citation.

The result is always the study's own. The formula is evaluated from the numbers as printed, and a
step that does not arrive at that result cannot be made, so the working cannot drift from the code.
"""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from markupsafe import Markup

from rfreport.exhibit import numbers
from rfreport.exhibit.working import formulas

_MOST_DIGITS = 12


class Term(NamedTuple):
    symbol: str
    value: float
    meaning: str
    digits: int = 5


@dataclass(frozen=True)
class Step:
    label: str
    name: str
    expression: str
    terms: Mapping[str, Term]
    # The result in the formula's own units, then the same in the units that readers compare.
    result: str
    converted: str
    citation: str

    @property
    def symbol(self) -> Markup:
        return formulas.symbol(self.name)

    @property
    def legend(self) -> list[tuple[Markup, str]]:
        return [(formulas.symbol(term.symbol), term.meaning) for term in self.terms.values()]

    def length(self, stacked: bool = True) -> int:
        """Roughly how many characters wide the whole line is."""
        line = f"{self.symbol} = {self.formula(stacked)} = {self.numbers(stacked)}"
        return formulas.width(line) + len(f" = {self.result} = {self.converted}")

    def formula(self, stacked: bool = True) -> Markup:
        shown = {name: formulas.symbol(term.symbol) for name, term in self.terms.items()}
        return formulas.typeset(self.expression, shown, numeric=False, stacked=stacked)

    def numbers(self, stacked: bool = True) -> Markup:
        """The formula with its figures put in. It is empty if the formula has no terms."""
        if self.expression in self.terms or not self.terms:
            return Markup()
        shown = {name: numbers.plain(term.value, term.digits) for name, term in self.terms.items()}
        return formulas.typeset(self.expression, shown, numeric=True, stacked=stacked)


class Digits:
    """How many digits each figure of one antenna needs, so that it has one spelling throughout.

    A step may need more digits of a term than an earlier one printed. The antenna's view notes
    those here, and makes its steps again until none needs more.
    """

    def __init__(self) -> None:
        self.needed: dict[float, int] = {}

    def note(self, steps: Iterable[Step]) -> None:
        for term in (term for step in steps for term in step.terms.values()):
            self.needed[term.value] = max(self.needed.get(term.value, 0), term.digits)

    def widened(self, term: Term) -> Term:
        return term._replace(digits=max(term.digits, self.needed.get(term.value, 0)))

    def spelled(self, value: float, digits: int = 5) -> str:
        return numbers.plain(value, max(digits, self.needed.get(value, 0)))


def make_step(
    label: str,
    name: str,
    expression: str,
    known: Mapping[str, Term],
    value: float,
    show: Callable[[float], str],
    citation: str,
    converted: str = "",
) -> Step:
    terms = {key: known[key] for key in formulas.names_in(expression)}
    tree = formulas.parse(expression)
    exact = formulas.calculate(tree, {key: term.value for key, term in terms.items()})
    if not math.isclose(exact, value, rel_tol=1e-8, abs_tol=1e-9):
        raise AssertionError(f"{label}: the working gives {exact}, the study {value}")

    # Give digits to the most coarsely rounded term until a calculator shows the printed result.
    result = show(value)
    while True:
        printed = {key: float(numbers.significant(t.value, t.digits)) for key, t in terms.items()}
        errors = {
            key: abs(printed[key] / term.value - 1)
            for key, term in terms.items()
            if printed[key] != term.value and term.digits < _MOST_DIGITS
        }
        if not errors or show(formulas.calculate(tree, printed)) == result:
            return Step(label, name, expression, terms, result, converted, citation)
        worst = max(errors, key=lambda key: errors[key])
        terms[worst] = terms[worst]._replace(digits=terms[worst].digits + 1)
