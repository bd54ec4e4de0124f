"""The errors and warnings gathered while one station is validated."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from rfreport.station import input_limits
from rfreport.station.problems import Change, Doubt, Notice, Problem, Question, Spot
from rfreport.station.reading.tree import Node, Section
from rfreport.station.warning_codes import Code, Tried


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


class Findings:
    def __init__(self, *, of_a_reading: bool = False) -> None:
        """A second reading was never typed, so its refusals have no line."""
        self._of_a_reading = of_a_reading
        self.problems: set[Problem] = set()
        self.notices: set[Notice] = set()
        self.doubts: list[Doubt] = []
        # They wait here until their section is made.
        self.other_values: list[OtherValue] = []
        self._sections: dict[int, Section] = {}

    def refuse_at(self, spot: Spot, message: str) -> None:
        self.problems.add(Problem(spot, message))
        if len(self.problems) > input_limits.PROBLEMS_SHOWN:
            raise TooManyProblems

    def warn_at(self, spot: Spot, code: Code, message: str, unsettled: str = "") -> None:
        self.notices.add(Notice(spot, code, message, unsettled, keeps_draft=bool(unsettled)))

    def remember(self, model: object, section: Section) -> None:
        self._sections[id(model)] = section

    def typed(self, model: object, key: str) -> Node | None:
        """What was typed for a key of a model."""
        section = self._sections.get(id(model))
        return None if section is None else section.get(key)

    def refuse(self, model: object, key: str, message: str) -> None:
        """Silent for a model that stands in for something unreadable: that has its own error."""
        if (section := self._sections.get(id(model))) is not None:
            self.refuse_at(section.spot_of(key), message)
        elif self._of_a_reading:
            self.refuse_at(Spot(0, key), message)

    def warn(
        self,
        model: object,
        key: str,
        code: Code,
        message: str,
        for_exhibit: str = "",
        *,
        keeps_draft: bool = False,
    ) -> None:
        if (section := self._sections.get(id(model))) is not None:
            self.notices.add(Notice(section.spot_of(key), code, message, for_exhibit, keeps_draft))

    def doubt(
        self,
        model: object,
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
    ) -> None:
        """On its second reading, `model` has these values.

        Nothing is said unless the result depends on it, or it `warns` as a likely slip.
        """
        spot = self._sections[id(model)].spot_of(key)
        question = ask._replace(text=f"{cause}. {ask.text}")
        if warns:
            self.notices.add(Notice(spot, code, f"{cause}. {cure}", f"{cause}.", question=question))
        fact = f"{cause}, and the result would be worse {reading}."
        notice = Notice(spot, code, f"{fact} {cure}", fact, keeps_draft=True, question=question)
        self.doubts.append(Doubt(notice, [(model, values), *also], by_distance, either_way))
