"""The errors and warnings gathered while one station is validated."""

from rfreport.station import limits
from rfreport.station.problems import Notice, Problem, Spot
from rfreport.station.tree import Node, Section


class TooManyProblems(Exception):
    """More would not be shown, so reading on is wasted time."""


class Findings:
    def __init__(self) -> None:
        self.problems: set[Problem] = set()
        self.notices: set[Notice] = set()
        self._sections: dict[int, Section] = {}

    def refuse_at(self, spot: Spot, message: str) -> None:
        self.problems.add(Problem(spot, message))
        if len(self.problems) > limits.PROBLEMS_SHOWN:
            raise TooManyProblems

    def warn_at(self, spot: Spot, code: str, message: str, for_exhibit: str = "") -> None:
        self.notices.add(Notice(spot, code, message, for_exhibit))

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

    def warn(self, model: object, key: str, code: str, message: str, for_exhibit: str = "") -> None:
        if (section := self._sections.get(id(model))) is not None:
            self.warn_at(section.spot_of(key), code, message, for_exhibit)
