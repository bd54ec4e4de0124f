"""The archive as it is read: `<archive>/<id>/0001/` and the plain files in it."""

import json
import os
import re
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from rfreport.errors import UserError, reason
from rfreport.storage.ids import stated
from rfreport.storage.writing import sha256
from rfreport.text import folded

# Format 1 has only the three contents. A revision with any further file is of format 2.
ARCHIVE_FORMAT = 2
STATION, EXHIBIT, RESULTS = "station.yaml", "exhibit.pdf", "results.json"
CONTENTS = (STATION, EXHIBIT, RESULTS)
# The folders of the further files.
PICTURES, TEMPLATES, ATTACHMENTS = "pictures/", "templates/", "attachments/"
MANIFEST, CHECKSUMS = "manifest.json", "SHA256SUMS"
_TEXT_KEYS = ("id", "archived_at", "note", "status", "applicant", "call_sign", "fingerprint")


class Damaged(UserError):
    def __init__(self, path: Path) -> None:
        super().__init__(f"{path}: is damaged or missing; put it back from a backup")


@dataclass(frozen=True)
class Revision:
    folder: Path

    @property
    def id(self) -> str:
        return self.folder.parent.name

    @property
    def number(self) -> int:
        return int(self.folder.name)

    def __str__(self) -> str:
        return f"{self.id}@{self.number}"

    def manifest(self) -> dict[str, Any]:
        path = self.folder / MANIFEST
        try:
            manifest: dict[str, Any] = json.loads(path.read_bytes())
            if manifest["format"] > ARCHIVE_FORMAT:
                raise UserError(
                    f"{path}: is in archive format {manifest['format']}; upgrade rfreport"
                )
            texts = [manifest[key] for key in _TEXT_KEYS] + [manifest["files"][n] for n in CONTENTS]
            texts += manifest["files"].values()
        except (OSError, ValueError, LookupError, TypeError, RecursionError):
            raise Damaged(path) from None
        if not all(isinstance(text, str) for text in texts) or not all(
            map(is_plain, manifest["files"])
        ):
            raise Damaged(path)
        return manifest

    def source(self) -> Path | None:
        """Where its station file was, or None if that cannot be read.

        An early revision has only the file's name, which is given within its own folder.
        """
        try:
            manifest = self.manifest()
            if "source_path" not in manifest:
                return self.folder.resolve() / "source" / str(manifest["source"])
            archive = self.folder.parents[1].resolve()
            return Path(os.path.normpath(archive / manifest["source_path"]))
        except (UserError, KeyError, TypeError, ValueError):
            return None

    def file_number(self) -> str:
        """An early manifest lacks it, so there it is read from the station's file."""
        if isinstance(number := self.manifest().get("file_number"), str):
            return number
        return stated(self.folder / STATION, "file_number")

    def hashes_under(self, folder: str) -> dict[str, str]:
        """The hash of each file in one of its folders, by its path from there."""
        files = self.manifest()["files"]
        return {k.removeprefix(folder): each for k, each in files.items() if k.startswith(folder)}

    def files_under(self, folder: str) -> dict[str, bytes]:
        return {name: self.read(folder + name) for name in self.hashes_under(folder)}

    def read(self, name: str) -> bytes:
        """One of its files, checked against its hash."""
        expected = self.manifest()["files"][name]
        try:
            data = (self.folder / name).read_bytes()
        except OSError:
            raise Damaged(self.folder / name) from None
        if sha256(data) != expected:
            raise Damaged(self.folder / name)
        return data


def is_plain(name: str) -> bool:
    """Whether a path stays within a revision on any system, and fits on a line of its checksums."""
    steps = name.split("/")
    return name.isprintable() and not {*name} & {*"\\:"} and not {*steps} & {"", ".", ".."}


def folder_name(number: int) -> str:
    return f"{number:04}"


def checksum_list(hashes: dict[str, str]) -> bytes:
    """The files' hashes, in the form that `sha256sum --check` reads."""
    further = sorted(hashes.keys() - {*CONTENTS, MANIFEST})
    names = (*CONTENTS, *further, MANIFEST)
    return "".join(f"{hashes[name]}  {name}\n" for name in names).encode()


def station_folders(archive: Path) -> list[Path]:
    return [path for path in _entries(archive) if not path.name.startswith(".") and path.is_dir()]


def station_folder(archive: Path, station_id: str) -> Path | None:
    wanted = folded(station_id)
    return next((path for path in station_folders(archive) if folded(path.name) == wanted), None)


def revisions_in(folder: Path | None) -> list[Revision]:
    paths = _entries(folder) if folder else []
    found = [Revision(path) for path in paths if re.fullmatch(r"\d{4,6}", path.name, re.ASCII)]
    return sorted(found, key=lambda revision: revision.number)


def revisions_of(archive: Path, station_id: str) -> list[Revision]:
    """A station's revisions, oldest first. A station with none is an error."""
    if not (revisions := revisions_in(station_folder(archive, station_id))):
        cure = "rfreport history lists what is"
        if found := latest_known_as(archive, station_id):
            cure = f"name the revision by its ID, as in {found[0]}"
        raise UserError(f"{archive}: nothing is archived as {station_id}; {cure}")
    return revisions


def all_revisions(archive: Path) -> list[Revision]:
    return [revision for each in station_folders(archive) for revision in revisions_in(each)]


def latest_known_as(archive: Path, name: str) -> list[Revision]:
    """The latest revision of each station that has had this ID, call sign or file number."""

    def plain(text: str) -> str:
        return re.sub(r"\W", "", text).casefold()

    def matches(revision: Revision) -> bool:
        with suppress(UserError):
            known = (revision.manifest()["call_sign"], revision.file_number())
            return plain(name) in map(plain, filter(None, known))
        return False

    stations = filter(None, map(revisions_in, station_folders(archive)))
    return [e[-1] for e in stations if folded(e[0].id) == folded(name) or any(map(matches, e))]


def latest_of(archive: Path, station_id: str) -> Revision | None:
    found = revisions_in(station_folder(archive, station_id))
    return found[-1] if found else None


def is_reference(text: str) -> bool:
    return bool(re.fullmatch(r".+@\d{1,6}", text, re.ASCII))


def find_revision(archive: Path, reference: str) -> Revision:
    if not is_reference(reference):
        raise UserError(f"{reference}: is not a revision; write the id, @ and a number: truck-2@1")
    station_id, _, number = reference.rpartition("@")
    revisions = revisions_of(archive, station_id)
    for revision in revisions:
        if revision.number == int(number):
            return revision
    raise UserError(f"{reference}: there is no such revision; the latest is {revisions[-1]}")


def _entries(folder: Path) -> list[Path]:
    try:
        return sorted(folder.iterdir())
    except FileNotFoundError:
        return []
    except OSError as error:
        raise UserError(f"{folder}: cannot be read as an archive ({reason(error)})") from None
