"""Which station file an ID's revisions belong to."""

from contextlib import suppress
from itertools import count
from pathlib import Path

from rfreport.archive import register, revisions
from rfreport.errors import UserError
from rfreport.station.files import SUFFIXES
from rfreport.storage.ids import files_by_id, stated_id
from rfreport.text import folded


def other_owner(archive: Path, source: Path, station_id: str) -> Path | None:
    """The file that the ID's revisions belong to, if that is another and still has the ID."""
    if not (earlier := _last_source(archive, station_id)):
        return None
    owner = _renamed(earlier, station_id) or earlier
    with suppress(OSError):
        if not owner.samefile(source) and folded(stated_id(owner) or owner.stem) == folded(
            station_id
        ):
            return owner
    return None


def renamed_owner(archive: Path, source: Path, station_id: str) -> Path | None:
    """The same, only where this file has taken the name that the owner had."""
    owner = other_owner(archive, source, station_id)
    return None if owner == _last_source(archive, station_id) else owner


def holder_of_latest(archive: Path, source: Path, station_id: str) -> Path | None:
    """A file beside this one that is the ID's latest revision, byte for byte.

    It may be the station under a new name, or only a copy of it.
    """
    if stated_id(source) or not (latest := revisions.latest_of(archive, station_id)):
        return None
    with suppress(UserError, OSError):
        data = latest.read(revisions.STATION)
        alike = (
            each
            for each in source.parent.iterdir()
            if each.suffix.lower() in SUFFIXES and each.stat().st_size == len(data)
        )
        if source.read_bytes() != data:
            return next((each for each in alike if each.read_bytes() == data), None)
    return None


def is_taken(station_id: str, folder: Path, archive: Path) -> bool:
    """Whether a station in the folder has the ID, or any revision ever had it."""
    if revisions.station_folder(archive, station_id) or register.last_number(archive, station_id):
        return True
    return folded(station_id) in files_by_id(folder)


def own_id(path: Path, folder: Path, archive: Path) -> str:
    """The ID that a new file must state, since its name is another's. It is empty if none is."""
    ids = (f"{path.stem}-{number}" if number > 1 else path.stem for number in count(1))
    free = next(each for each in ids if not is_taken(each, folder, archive))
    return "" if free == path.stem else free


def earlier_id(archive: Path, source: Path, fingerprint: str) -> revisions.Revision | None:
    """The last revision, of any ID, that was made from this file or from one with its text."""
    for folder in revisions.station_folders(archive):
        for revision in reversed(revisions.revisions_in(folder)):
            with suppress(UserError):
                is_of_this_file = revision.source() == source.resolve() and not other_owner(
                    archive, source, revision.id
                )
                if is_of_this_file or revision.manifest()["fingerprint"] == fingerprint:
                    return revision
    return None


def _last_source(archive: Path, station_id: str) -> Path | None:
    latest = revisions.latest_of(archive, station_id)
    return latest.source() if latest else None


def _renamed(earlier: Path, station_id: str) -> Path | None:
    """The file beside the archived one's path that states its ID, as a renamed station does.

    It has the better claim than a file at the old path that states none.
    """
    if stated_id(earlier):
        return None
    beside = files_by_id(earlier.parent).get(folded(station_id), ())
    return next(filter(stated_id, beside), None)
