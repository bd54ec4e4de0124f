"""What is wrong with an input, and where."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, Protocol

from rfreport.errors import UserError
from rfreport.station import input_limits
from rfreport.station.codes import Code, ErrorCode
from rfreport.text import printable, shortened


class Warn(Protocol):
    """With `unsettled`, which is what the exhibit says of it, the study stays a draft.

    `otherwise` is a part of the text, and what its second reading has in that part's place.
    """

    def __call__(
        self, code: Code, message: str, unsettled: str = "", otherwise: tuple[str, str] = ...
    ) -> None: ...


def no_warning(
    code: Code, message: str, unsettled: str = "", otherwise: tuple[str, str] = ("", "")
) -> None:
    """Drops a warning, for use when a value is read a second time."""


class Spot(NamedTuple):
    """A line of a station file, or a row and column of a sheet."""

    line: int
    key: str = ""
    column: str = ""
    # Tells apart the entries that one line holds, as in [{power: 1 W}, {power: 2 W}].
    section: int = 0

    def within(self, file: str) -> str:
        if self.column:
            return f"{file}: row {self.line}, column {self.column}"
        return f"{file}:{self.line}" if self.line else file

    def describe(self, file: str, message: str) -> str:
        parts = (self.within(file), shortened(self.key, 40), message)
        return printable(": ".join(part for part in parts if part))


@dataclass(frozen=True, order=True)
class Problem:
    """An error: the station cannot be used until it is mended."""

    spot: Spot
    code: ErrorCode
    message: str


class Setting(NamedTuple):
    """What to type for one key of a part of a station. Empty text clears it."""

    part: object
    key: str
    text: str
    # In a list, the one entry that the text takes the place of.
    replaces: str = ""


class Answer(NamedTuple):
    """One way to settle a doubt. With no settings, it needs a figure that only the user has."""

    label: str
    settings: Sequence[Setting] = ()


def answer(label: str, part: object, **texts: str) -> Answer:
    return Answer(label, [Setting(part, key, text) for key, text in texts.items()])


class Question(NamedTuple):
    text: str
    first: Answer
    second: Answer
    third: Answer | None = None

    @property
    def answers(self) -> list[Answer]:
        return list(filter(None, (self.first, self.second, self.third)))


@dataclass(frozen=True, order=True)
class Notice:
    """A warning: the input is usable, but may not say what was meant."""

    spot: Spot
    code: Code
    message: str
    # Set when it bears on the results, so that the exhibit must repeat it.
    for_exhibit: str = ""
    keeps_draft: bool = False
    # The same as a choice between two edits.
    question: Question | None = field(default=None, compare=False, repr=False)


Change = tuple[object, Mapping[str, object]]
"""A part of a station, and other values for some of its fields."""


class Doubt(NamedTuple):
    """A second reading of some input, and what to say if the result depends on it."""

    notice: Notice
    changes: Sequence[Change]
    # Whether it counts even if it only lengthens a keep-out or a safe distance.
    by_distance: bool = False
    # Whether it may lower some results, as well as raise others.
    either_way: bool = False
    # Parts whose own doubts are likelier, so that this one is asked only once they are settled.
    comes_after: Sequence[object] = ()

    @property
    def code(self) -> Code:
        return self.notice.code


class Unreadable(ValueError):
    """One value cannot be used. The message says why, and what to write."""

    def __init__(self, message: str, code: ErrorCode = "bad_value") -> None:
        self.message, self.code = message, code
        super().__init__(message)


class StationError(UserError):
    """A station cannot be used. Each line of the message is `file:line: key: cause and cure`."""

    def __init__(self, file: str, problems: Iterable[Problem]) -> None:
        self.file = file
        self.problems = tuple(sorted(set(problems)))
        super().__init__(file, self.problems)

    def __str__(self) -> str:
        shown = self.problems[: input_limits.PROBLEMS_SHOWN]
        lines = [problem.spot.describe(self.file, problem.message) for problem in shown]
        if len(shown) < len(self.problems):
            lines.append(Spot(0).describe(self.file, "there are more errors; mend these first"))
        return "\n".join(dict.fromkeys(lines))


def too_many_entries(most: int) -> str:
    return f"has more than {most} entries; remove some, or split the station"


def refusal(file: str, where: int | Spot, code: ErrorCode, message: str) -> StationError:
    """An error that stops the reading of a whole file."""
    return StationError(
        file, [Problem(Spot(where) if isinstance(where, int) else where, code, message)]
    )
