"""From a file to a Station."""

import hashlib
import os
import re
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from rfreport.station import input_limits
from rfreport.station.checks.consistency import check_station
from rfreport.station.checks.layout import missing_lists
from rfreport.station.doubts.finding import find_doubts
from rfreport.station.files import is_firms_wording, read_station_bytes
from rfreport.station.messages import Message
from rfreport.station.model import Station
from rfreport.station.problems import Notice, Problem, Spot, StationError, refusal
from rfreport.station.reading.decoding import decode
from rfreport.station.reading.keys import key_name
from rfreport.station.reading.problem_log import ProblemLog, TooManyProblems
from rfreport.station.reading.tree import Node, Section
from rfreport.station.reading.yaml_tree import read_yaml
from rfreport.station.values.numerals import split_number
from rfreport.station.values.words import is_safe_id

_EMPTY = Message("this file is empty; rfreport new writes one to start from", "this file is empty")
_NO_STATION = "this is a firm's wording, and no station; name its folder with --templates"
_NO_ID = Message(
    "the file's name cannot name the output; add a line such as id: truck-2",
    "the file's name cannot name the output; type an ID under Application, such as truck-2",
)
# The editor's "Download my work" writes this above values that it could not yet put in place.
_PENDING = re.compile(r"^# Typed in the form, and NOT YET in the file", re.MULTILINE)
_NOT_IN_PLACE = Message(
    "the values in this comment were typed in the editor, and are not in the file; put each in "
    "its place, and then delete the comment",
    "the values in this comment never reached the file, so the form shows the older ones; type "
    "each in its box, and then delete the comment under Text",
)


def load_station(path: str | os.PathLike[str]) -> Station:
    """Read and validate a station file. Raises StationError, which lists all of its errors."""
    return parse_station(read_station_bytes(Path(path)), str(path))


def parse_station(data: bytes, file: str, default_id: str = "") -> Station:
    text = decode(data, file)
    root, problems = read_yaml(text, file, key_name)
    if is_firms_wording(Path(file).name, data):
        raise refusal(file, 0, "bad_file", _NO_STATION)
    if root == "":
        raise refusal(file, 1, "bad_file", _EMPTY)
    fingerprint = hashlib.sha256(text.encode()).hexdigest()[:12]
    return validate(
        root, file, default_id or Path(file).stem, fingerprint, problems, _pending(text)
    )


def _pending(text: str) -> list[Notice]:
    fact = "Some of the input has not yet been entered."
    lines = (text.count("\n", 0, each.start()) + 1 for each in _PENDING.finditer(text))
    return [Notice(Spot(n), "not_in_place", _NOT_IN_PLACE, fact, keeps_draft=True) for n in lines]


def validate(
    root: Node,
    file: str,
    default_id: str,
    fingerprint: str = "",
    earlier: Iterable[Problem] = (),
    notices: Iterable[Notice] = (),
) -> Station:
    _refuse_newer_format(root, file)
    if flat := list(missing_lists(root)):
        raise StationError(file, [*earlier, *flat])
    log = ProblemLog()
    log.problems.update(earlier)
    log.notices.update(notices)
    with suppress(TooManyProblems):
        station = Station.model_validate(root, context=log)
        check_station(station, log)
        if not station.given("id") and not is_safe_id(default_id):
            log.refuse_at(Spot(1, "id"), "bad_file", _NO_ID)
    if log.problems:
        raise StationError(file, log.problems)
    doubts = find_doubts(station, log)
    return station.completed(file, default_id, fingerprint, sorted(log.notices), doubts)


def _refuse_newer_format(root: Node, file: str) -> None:
    """Alone, since a later format's other keys would only make misleading errors."""
    if isinstance(root, Section) and isinstance(typed := root.get("format"), str):
        numbers, rest = split_number(typed[:20])
        if numbers and not rest and numbers[0] > input_limits.FORMAT:
            message = (
                f"this file is in format {numbers[0]}, and this release reads up to "
                f"{input_limits.FORMAT}; upgrade rfreport"
            )
            raise refusal(file, root.spot_of("format"), "bad_file", message)
