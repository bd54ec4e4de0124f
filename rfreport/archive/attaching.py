"""Adding further files to a revision, such as the signed PDF.

No revision ever changes, so this makes a new one from the stored files of the old. A signed copy
therefore never lies beside any exhibit but its own.
"""

import re
from collections.abc import Sequence
from itertools import count
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from rfreport.archive import revisions
from rfreport.archive.revisions import ATTACHMENTS, PICTURES, STATION, Revision
from rfreport.archive.storing import Archived, locked, store_next
from rfreport.archive.verification import revision_faults
from rfreport.errors import UserError, reason
from rfreport.station.files import read_station_bytes
from rfreport.station.input_limits import ATTACHMENT_BYTES
from rfreport.station.reading.decoding import decode
from rfreport.storage import pictures
from rfreport.storage.ids import stated_id
from rfreport.storage.writing import sha256
from rfreport.text import folded

# Of a file's name without its ending, so that its whole path is short enough for Windows.
_LONGEST_STEM = 60
_RESERVED_ON_WINDOWS = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)


class Attachment(NamedTuple):
    name: str
    data: bytes

    @classmethod
    def of(cls, file: str, data: bytes) -> "Attachment":
        """`file` is its path or its name. Raises UserError if it is empty or too large."""
        if len(data) > ATTACHMENT_BYTES:
            raise UserError(
                f"{file}: is over {ATTACHMENT_BYTES // 10**6} MB; attach a smaller copy"
            )
        if not data:
            raise UserError(f"{file}: is empty; check that it was saved")
        return cls(_plain_name(re.split(r"[/\\]", file)[-1]), data)

    @classmethod
    def read(cls, path: Path) -> "Attachment":
        if not path.is_file():
            raise UserError(f"{path}: is not a file; check the name")
        try:
            with path.open("rb") as file:
                return cls.of(str(path), file.read(ATTACHMENT_BYTES + 1))
        except OSError as error:
            raise UserError(
                f"{path}: cannot be read ({reason(error)}); close it, and try again"
            ) from None


def attach(revision: Revision, attachments: Sequence[Attachment], note: str) -> Archived:
    """Nothing is added if the revision, or the station's latest, holds just those files already."""
    archive = revision.folder.parents[1]
    with locked(archive):
        if fault := next(revision_faults(revision), None):
            raise UserError(f"{fault}; nothing is attached. Put it back from a backup")
        manifest = revision.manifest()
        files = {name: revision.read(name) for name in manifest["files"]}
        for each in attachments:
            files[_free_name(each, files)] = each.data
        hashes = {name: sha256(data) for name, data in files.items()}
        for other in (revision, revisions.revisions_of(archive, revision.id)[-1]):
            if not any(revision_faults(other)) and other.manifest()["files"] == hashes:
                return Archived(other, False, [])
        facts = {"note": note, "file_number": revision.file_number(), "made_from": revision.number}
        return store_next(archive, revision.id, files, manifest | facts)


def revision_of(station: Path, archive: Path) -> Revision:
    """The latest revision of a station's file. It must not have changed since, nor its pictures."""
    text = decode(read_station_bytes(station), str(station))
    if not (latest := revisions.latest_of(archive, stated_id(station) or station.stem)):
        raise UserError(f"{station}: has no revision to attach to; archive it first")
    stored = latest.hashes_under(PICTURES).items()
    is_same = text.splitlines() == decode(latest.read(STATION), str(latest)).splitlines()
    if not is_same or any(pictures.hash_of(station.parent, k) != each for k, each in stored):
        raise UserError(
            f"{station}: has changed since {latest}, so the file may belong to either; name the "
            f"revision in place of the station, as in {latest}, or archive the station first"
        )
    return latest


def _plain_name(name: str) -> str:
    """The name, changed only as much as Windows needs."""
    kept = "".join(each if each.isprintable() and each not in '<>:"|?*' else "_" for each in name)
    path = PurePosixPath(kept.strip(" .") or "file")
    plain = path.stem[:_LONGEST_STEM].rstrip(" .") + path.suffix[:12].rstrip(" ")
    return f"_{plain}" if _RESERVED_ON_WINDOWS.fullmatch(plain) else plain


def _free_name(attachment: Attachment, files: dict[str, bytes]) -> str:
    """Its path in the revision. If another file has its name, it takes a number."""
    taken, path = {folded(name): name for name in files}, PurePosixPath(attachment.name)
    numbered = (path.stem + f" ({number})" * (number > 1) + path.suffix for number in count(1))
    names = (taken.get(folded(ATTACHMENTS + each), ATTACHMENTS + each) for each in numbered)
    return next(each for each in names if files.get(each, attachment.data) == attachment.data)
