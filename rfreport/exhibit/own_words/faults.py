"""What is wrong with a user's words or pictures. It stops an exhibit, and never a calculation."""

from typing import NamedTuple

from rfreport.station.problems import Problem, Spot, StationError


class Remark(NamedTuple):
    """An error or a warning, with the file that it is about."""

    file: str
    spot: Spot
    message: str

    def __str__(self) -> str:
        return self.spot.describe(self.file, self.message)

    def seen_from(self, file: str) -> tuple[Spot, str]:
        """Its spot and message, for a list of remarks on `file`. Any other file is named."""
        return (self.spot, self.message) if file == self.file else (Spot(0), str(self))


class Unprintable(StationError, ValueError):
    """An exhibit cannot be made. Its faults are in a station's file or a firm's wording."""

    def __init__(self, faults: list[Remark]) -> None:
        self.faults = faults
        problems = (Problem(each.spot, "bad_value", each.message) for each in faults)
        super().__init__(faults[0].file, problems)
        self.args = (faults,)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))
