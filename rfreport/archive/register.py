"""What the archive keeps beside its revisions: a list of them, and its instructions to git.

Without the list, nothing would show that a station or its last revision had been deleted.
"""

from collections.abc import Iterator
from pathlib import Path

from rfreport.archive import revisions
from rfreport.storage.writing import replace_file
from rfreport.text import folded

REGISTER = "REVISIONS"
_HEADER = "# Every revision that was ever archived here. rfreport verify checks that each remains."
_MARK = "# rfreport checks these files by hash, so git must not convert their line ends."
_FOR_GIT = {".gitattributes": [_MARK, "* -text"], ".gitignore": [".lock", ".staging-*"]}

Entry = tuple[str, int]


def recorded(archive: Path) -> list[Entry]:
    pairs = (line.rpartition("@") for line in _lines(archive / REGISTER) if _is_entry(line))
    return [(station_id, int(number)) for station_id, _, number in pairs]


def last_number(archive: Path, station_id: str) -> int:
    wanted = folded(station_id)
    return max((number for each, number in recorded(archive) if folded(each) == wanted), default=0)


def update(archive: Path) -> None:
    """Adds whatever revisions it lacks, and drops none. The archive's lock must be held."""
    present = [
        (each.id, each.number)
        for folder in revisions.station_folders(archive)
        for each in revisions.revisions_in(folder)
    ]
    entries = {
        (folded(name), number): f"{name}@{number}" for name, number in recorded(archive) + present
    }
    _write(archive / REGISTER, [_HEADER, *(entries[key] for key in sorted(entries))])
    # After the register, so that the mark in these vouches for there being one.
    for name, wanted in _FOR_GIT.items():
        lines = _lines(archive / name)
        _write(archive / name, lines + [line for line in wanted if line not in lines])


def faults(archive: Path) -> Iterator[str]:
    path = archive / REGISTER
    lines = _lines(path)
    if not path.exists():
        if _MARK in _lines(archive / ".gitattributes"):
            yield f"{path}: missing, so a deleted revision would not show"
    elif lines[:1] != [_HEADER] or not all(map(_is_entry, filter(None, lines[1:]))):
        yield f"{path}: damaged, so a deleted revision may not show"
    folders = {folded(each.name): each for each in revisions.station_folders(archive)}
    highest = {
        name: max((each.number for each in revisions.revisions_in(folder)), default=1)
        for name, folder in folders.items()
    }
    for station_id, number in recorded(archive):
        if number > highest.get(folded(station_id), 0):  # a lower one shows as a gap
            folder = folders.get(folded(station_id), archive / station_id)
            lost = folder / revisions.folder_name(number)
            yield f"{lost}: missing; {station_id}@{number} was archived"


def _is_entry(line: str) -> bool:
    return revisions.is_reference(line) and line != _HEADER


def _lines(path: Path) -> list[str]:
    try:
        return path.read_text(encoding="utf-8", errors="replace").splitlines()
    except FileNotFoundError:
        return []


def _write(path: Path, lines: list[str]) -> None:
    if lines != _lines(path):
        replace_file(path, "".join(f"{line}\n" for line in lines).encode(), durably=True)
