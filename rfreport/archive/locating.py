"""Which archive holds a folder's stations, whatever directory a command is run from.

A folder's first revision goes to `output/archive` in the working directory. From then on it is
found by looking in the folder and above it. If it lies elsewhere, the folder gets a pointer to it.
"""

import os
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from rfreport.archive import revisions
from rfreport.errors import UserError
from rfreport.storage.writing import replace_file

HERE = Path("output", "archive")
POINTER = ".rfreport-archive"
_USUAL_FOLDER = "stations"


def archive_for(stations: Path) -> Path:
    """The archive of a station file or a folder of them, whether it exists yet or not."""
    return next(_archives_of(_top(stations)), HERE)


def remember(stations: Path, archive: Path) -> None:
    """Leaves a pointer in the folder, if that is its archive and could not be found from there."""
    top = _top(stations)
    if _is_same(archive, archive_for(stations)) and not any(_found_from(top)):
        with suppress(UserError):
            if _holds(archive, top):
                replace_file(top / POINTER, f"{seen_from(top, archive)}\n".encode())


def remarks(stations: Path, archive: Path) -> list[str]:
    """What to say if the folder's revisions are not all in this archive."""
    top = _top(stations)
    others = dict.fromkeys(each.resolve() for each in _archives_of(top))
    found = [
        f"{each} holds revisions of these stations too; name it with --archive to see them"
        for each in others
        if not _is_same(each, archive)
    ]
    if (lost := _pointed_at(top)) and not lost.exists():
        found.append(
            f"these stations were archived in {lost}, which is not there now; put it back or, if "
            f"it has moved, write its path in {top / POINTER}"
        )
    return found


def seen_from(start: Path, target: Path) -> str:
    """The path from one place to another, which holds in every copy of a project."""
    try:
        return Path(os.path.relpath(target.resolve(), start.resolve())).as_posix()
    except ValueError:  # it is on another drive
        return target.resolve().as_posix()


def _top(stations: Path) -> Path:
    """The folder itself; or the one called `stations` above it, whose subfolders share one."""
    path = stations.resolve()
    folder = path.parent if path.is_file() else path
    return next((e for e in (folder, *folder.parents) if e.name == _USUAL_FOLDER), folder)


def _archives_of(top: Path) -> Iterator[Path]:
    if _holds(HERE, top):
        yield HERE
    yield from _found_from(top)


def _found_from(top: Path) -> Iterator[Path]:
    for folder in (top, *top.parents):
        for each in (_pointed_at(folder), folder / HERE):
            if each and _holds(each, top):
                yield each


def _pointed_at(folder: Path) -> Path | None:
    try:
        line = (folder / POINTER).read_text(encoding="utf-8-sig").strip()
        return (folder / line).resolve() if line else None
    except (OSError, ValueError):
        return None


def _holds(archive: Path, top: Path) -> bool:
    """Whether any revision came from the folder. If its file has gone, the file's name decides."""
    with suppress(UserError):
        for station in revisions.station_folders(archive):
            for revision in revisions.revisions_in(station):
                if source := revision.source():
                    is_there = source.is_relative_to(top)
                    if is_there or (not source.exists() and (top / source.name).exists()):
                        return True
    return False


def _is_same(first: Path, second: Path) -> bool:
    return first.resolve() == second.resolve()
