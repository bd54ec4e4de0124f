"""Comparing station files and archived revisions."""

import json
from pathlib import Path
from typing import Any, NamedTuple

from rfreport.archive import revisions
from rfreport.changes.inputs import input_changes
from rfreport.changes.results import Change, result_changes
from rfreport.exposure.study import Study
from rfreport.station.loading import parse_station
from rfreport.station.model import Station
from rfreport.station.problems import Notice
from rfreport.tasks.checking import load


class Side(NamedTuple):
    label: str
    station: Station
    results: dict[str, Any]
    warnings: tuple[Notice, ...] = ()

    @classmethod
    def of_study(cls, label: str, study: Study) -> "Side":
        return cls(label, study.station, study.to_dict(), study.warnings)

    @classmethod
    def of_revision(cls, revision: revisions.Revision) -> "Side":
        """With the results that were filed, not those that today's release would give."""
        file = str(revision.folder / revisions.STATION)
        station = parse_station(revision.read(revisions.STATION), file, revision.id)
        return cls(str(revision), station, json.loads(revision.read(revisions.RESULTS)))


class Difference(NamedTuple):
    before: Side
    after: Side
    inputs: list[Change]
    results: list[Change]

    @classmethod
    def between(cls, before: Side, after: Side) -> "Difference":
        inputs = input_changes(before.station, after.station)
        return cls(before, after, inputs, result_changes(before.results, after.results))


def compare(first: str, second: str | None, archive: Path) -> Difference:
    """Each is a station file or ID@N. Without a second, the first's latest revision serves."""
    one = _open(first, archive)
    if second is not None:
        return Difference.between(one, _open(second, archive))
    latest = Side.of_revision(revisions.revisions_of(archive, one.station.id)[-1])
    return Difference.between(*((one, latest) if names_a_revision(first) else (latest, one)))


def names_a_revision(text: str) -> bool:
    return revisions.is_reference(text) and not Path(text).is_file()


def _open(text: str, archive: Path) -> Side:
    if names_a_revision(text):
        return Side.of_revision(revisions.find_revision(archive, text))
    return Side.of_study(text, load(Path(text)).study)
