"""The errors and warnings gathered while one station is validated."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple, Protocol

from rfreport.station import input_limits
from rfreport.station.codes import Code, ErrorCode, Tried
from rfreport.station.messages import Message, as_message, missing, sentences
from rfreport.station.problems import Change, Doubt, Notice, Problem, Question, Spot


class TooManyProblems(Exception):
    """More would not be shown, so reading on is wasted time."""


class OtherValue(NamedTuple):
    """A second reading of a single value."""

    field: str
    value: object
    notice: Notice
    typed: str
    # The first reading and the second, each spelled so that it leaves no doubt.
    spellings: tuple[str, str]


class Typed(Protocol):
    """What is read of a `Part`, whose module is built on this one."""

    @property
    def is_typed(self) -> bool: ...
    def spot_of(self, key: str) -> Spot: ...


class ProblemLog:
    def __init__(self) -> None:
        self.problems: set[Problem] = set()
        self.notices: set[Notice] = set()
        self.doubts: list[Doubt] = []
        # They wait here until their section is made.
        self.other_values: list[OtherValue] = []

    def refuse_at(self, spot: Spot, code: ErrorCode, message: str) -> None:
        self.problems.add(Problem(spot, code, message))
        if len(self.problems) > input_limits.PROBLEMS_SHOWN:
            raise TooManyProblems

    def warn_at(self, spot: Spot, code: Code, message: str, unsettled: str = "") -> None:
        self.notices.add(Notice(spot, code, message, unsettled, keeps_draft=bool(unsettled)))

    def refuse(
        self, part: Typed, key: str, code: ErrorCode, template: str, /, **values: Any
    ) -> None:
        """Silent for a part that stands in for something unreadable, which has its own error."""
        if part.is_typed:
            self.refuse_at(part.spot_of(key), code, as_message(template, **values))

    def lacks(self, part: Typed, key: str, cure: str, /, **values: Any) -> None:
        self.refuse(part, key, "missing", missing(cure, **values))

    def warn(
        self,
        part: Typed,
        key: str,
        code: Code,
        message: str,
        fact: str = "",
        *,
        keeps_draft: bool = False,
    ) -> None:
        """`fact` is what an exhibit says of it."""
        if part.is_typed:
            self.notices.add(Notice(part.spot_of(key), code, message, fact, keeps_draft))

    def doubt(
        self,
        model: Typed,
        key: str,
        code: Tried,
        cause: str,
        reading: str,
        cure: str,
        values: Mapping[str, object],
        *,
        ask: Question,
        also: Sequence[Change] = (),
        warns: bool = False,
        by_distance: bool = False,
        either_way: bool = False,
        comes_after: Sequence[object] = (),
    ) -> None:
        """On its second reading, `model` has these values.

        Nothing is said unless the result depends on it, or it `warns` as a likely slip.
        """
        spot = model.spot_of(key)
        stated = Message("{cause}.", cause=cause)
        question = ask._replace(text=sentences(stated, ask.text))
        if warns:
            self.notices.add(Notice(spot, code, sentences(stated, cure), question=question))
        fact = f"{cause}, and the result would be worse {reading}."
        notice = Notice(
            spot, code, sentences(fact, cure), fact, keeps_draft=True, question=question
        )
        changes = [(model, values), *also]
        self.doubts.append(Doubt(notice, changes, by_distance, either_way, comes_after))
