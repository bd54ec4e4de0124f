"""Writing a sheet's stations to a folder: a file for each new one, and an update of the others."""

import os
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path

from rfreport.changes.results import Change, result_changes
from rfreport.errors import UserError
from rfreport.station.files import SUFFIXES, read_station_bytes
from rfreport.station.problems import Notice, StationError
from rfreport.station.reading.decoding import decode
from rfreport.station.rewriting.originals import saved_like
from rfreport.station.sheets.importing import import_sheet
from rfreport.station.sheets.updating import Existing, Update
from rfreport.storage import copies
from rfreport.storage.ids import files_by_id
from rfreport.storage.writing import create_file, replace_file, sha256
from rfreport.tasks.checking import STATUS_NAMES, error_status, parse
from rfreport.text import folded, series


@dataclass
class ImportReport:
    """What became of each station. The paths are within the folder that was given."""

    notices: list[Notice]
    # The sheet's own errors, whose stations are left out.
    refusal: StationError | None
    new: list[Path] = field(default_factory=list)
    unchanged: list[Path] = field(default_factory=list)
    # Each station that the sheet changes, with any change of status first.
    changes: dict[Path, list[Change]] = field(default_factory=dict)
    # The hash of each of those files, as it was read.
    versions: dict[Path, str] = field(default_factory=dict)
    # Those of them that were updated, each with the copy of its old file.
    updated: dict[Path, Path] = field(default_factory=dict)
    # Those of them that were not to be updated.
    kept: list[Path] = field(default_factory=list)
    failures: list[UserError] = field(default_factory=list)


def import_stations(
    sheet: Path,
    folder: Path,
    *,
    force: bool | Collection[str] = False,
    ignore: Collection[str] = (),
    data: bytes | None = None,
    only_looks: bool = False,
    previewed: Mapping[str, str] = {},
    real_path: Callable[[Path], Path] = lambda path: Path(os.path.realpath(path)),
) -> ImportReport:
    """Imports a sheet. With `data`, `sheet` only names it.

    `force` may name the only files to update, by their paths from the folder. If it `only_looks`,
    nothing is written. `previewed` has the hash that each file had when its changes were shown.
    `real_path` follows a link, and may refuse it.
    """
    stations = _Stations(folder, real_path)
    imported = import_sheet(sheet, ignore, data, stations.find)
    refusal = StationError(str(sheet), imported.problems) if imported.problems else None
    report = ImportReport(imported.notices, refusal)
    for station_id, text in imported.files.items():
        try:
            path = stations.free_path(station_id)
            if not only_looks:
                create_file(path, text.encode())
            report.new.append(path)
        except UserError as error:
            report.failures.append(error)
    for station_id, update in imported.updates.items():
        path, before = stations.found[station_id]
        if not update.changes:
            report.unchanged.append(path)
            continue
        after, name = saved_like(before, update.text), path.relative_to(folder).as_posix()
        report.changes[path] = _changes(path, before, after, update)
        report.versions[path] = version = sha256(before)
        if only_looks or not (force if isinstance(force, bool) else name in force):
            report.kept.append(path)
            continue
        try:
            is_as_shown = previewed.get(name, version) == version
            if not is_as_shown or read_station_bytes(real_path(path)) != before:
                raise UserError(f"{path}: changed during the import, so it is kept; import again")
            stamp = copies.keep_copy(folder, name, before)
            replace_file(real_path(path), after, durably=True)
            report.updated[path] = copies.shelf(folder, stamp) / name
        except UserError as error:
            report.failures.append(error)
    return report


class _Stations:
    """The stations that a folder holds, by ID."""

    def __init__(self, folder: Path, real_path: Callable[[Path], Path]) -> None:
        self._folder, self._real_path = folder, real_path
        self._by_id = files_by_id(folder)
        self._names = {folded(each.name) for each in folder.glob("*")}
        # The file and the bytes of each that was asked for.
        self.found: dict[str, tuple[Path, bytes]] = {}

    def find(self, station_id: str) -> Existing | None:
        if not (paths := self._by_id.get(folded(station_id))):
            return None
        name, *others = (each.relative_to(self._folder).as_posix() for each in paths)
        if others:
            return Existing(name, fault=f"{series(others)} has its ID too; give each its own")
        try:
            data = read_station_bytes(self._real_path(paths[0]))
            self.found[station_id] = paths[0], data
            return Existing(name, decode(data, name))
        except UserError as error:
            return Existing(name, fault=f"it cannot be opened: {error}")

    def free_path(self, station_id: str) -> Path:
        """The path for a new station. Its ID may name a file that holds another station."""
        stems = (f"{station_id}-{number}" if number > 1 else station_id for number in count(1))
        names = (stem + SUFFIXES[0] for stem in stems)
        name = next(each for each in names if folded(each) not in self._names)
        self._names.add(folded(name))
        return self._folder / name


def _changes(path: Path, before: bytes, after: bytes, update: Update) -> list[Change]:
    """Any change of status, then the inputs, and then each assessment that changes."""
    (was, old), (now, new) = (_outcome(path, each) for each in (before, after))
    changes = [Change("status", "", "status", was, now)] * (was != now)
    changes += [Change("input", *each) for each in update.changes]
    if old and new:
        changes += [each for each in result_changes(old, new) if each.kind == "verdict"]
    return changes


def _outcome(path: Path, data: bytes) -> tuple[str, dict[str, object] | None]:
    """A station's status in words, and its results if it can be studied."""
    try:
        study = parse(path, data).study
    except StationError as error:
        return STATUS_NAMES[error_status(error.problems)], None
    return STATUS_NAMES[study.status], study.results()
