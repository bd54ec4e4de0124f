"""Comparing station files and archived revisions."""

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

from rfreport.archive import revisions
from rfreport.changes.files import Hashes, picture_changes, template_changes
from rfreport.changes.inputs import input_changes
from rfreport.changes.results import Change, result_changes
from rfreport.exhibit.own_words.pictures import named_by
from rfreport.exhibit.typesetting.template_files import Library
from rfreport.exposure.study import Study
from rfreport.station.loading import parse_station
from rfreport.station.model import Station
from rfreport.station.problems import Notice
from rfreport.storage.pictures import hash_of
from rfreport.tasks.checking import load


class Side(NamedTuple):
    label: str
    station: Station
    results: dict[str, Any]
    # The hash of each picture in the station's folder.
    pictures: Hashes
    # The firm's files, or None if it is not known which were used.
    templates: Mapping[str, bytes] | None
    warnings: tuple[Notice, ...] = ()

    @classmethod
    def of_study(cls, label: str, study: Study, folder: Path, library: Library | None) -> "Side":
        """`folder` is that of its pictures."""
        pictures = {each.name: hash_of(folder, each.name) for each in named_by(study.station)}
        templates = library.own if library else None
        return cls(label, study.station, study.results(), pictures, templates, study.warnings)

    @classmethod
    def of_revision(cls, revision: revisions.Revision) -> "Side":
        """With the results that were filed, not those that today's release would give."""
        file = str(revision.folder / revisions.STATION)
        station = parse_station(revision.read(revisions.STATION), file, revision.id)
        results = json.loads(revision.read(revisions.RESULTS))
        templates = revision.files_under(revisions.TEMPLATES)
        is_known = templates or not revision.manifest().get("templates_sha256")
        pictures = revision.hashes_under(revisions.PICTURES)
        return cls(str(revision), station, results, pictures, templates if is_known else None)


class Difference(NamedTuple):
    before: Side
    after: Side
    inputs: list[Change]
    results: list[Change]

    @classmethod
    def between(cls, before: Side, after: Side) -> "Difference":
        inputs = input_changes(before.station, after.station)
        inputs += picture_changes(before.pictures, after.pictures)
        if before.templates is not None and after.templates is not None:
            inputs += template_changes(before.templates, after.templates)
        return cls(before, after, inputs, result_changes(before.results, after.results))


def compare(
    first: str, second: str | None, archive: Path, library: Library | None = None
) -> Difference:
    """Each is a station file or ID@N. Without a second, the first's latest revision serves.

    `library` has the firm's files for a station file. With none, they are not compared.
    """
    one = _open(first, archive, library)
    if second is not None:
        return Difference.between(one, _open(second, archive, library))
    latest = Side.of_revision(revisions.revisions_of(archive, one.station.id)[-1])
    return Difference.between(*((one, latest) if names_a_revision(first) else (latest, one)))


def names_a_revision(text: str) -> bool:
    return revisions.is_reference(text) and not Path(text).is_file()


def _open(text: str, archive: Path, library: Library | None) -> Side:
    if names_a_revision(text):
        return Side.of_revision(revisions.find_revision(archive, text))
    return Side.of_study(text, load(Path(text)).study, Path(text).parent, library)
