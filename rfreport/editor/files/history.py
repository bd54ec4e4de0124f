"""A station's revisions as the Archive tab lists them, each with what `verify` would say of it."""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from rfreport.archive import register, revisions
from rfreport.archive.revisions import Damaged, Revision
from rfreport.archive.verification import revision_faults
from rfreport.errors import UserError


class Listed(NamedTuple):
    revision: Revision
    # Empty if it cannot be read.
    manifest: dict[str, Any]
    faults: list[str]

    @property
    def attachments(self) -> list[str]:
        return list(self.revision.hashes_under(revisions.ATTACHMENTS)) if self.manifest else []

    def has(self, file: str) -> bool:
        """Whether this file of the revision can be handed back."""
        return bool(self.manifest) and not any(each.startswith(file) for each in self.faults)


def history_of(archive: Path, station_id: str) -> list[Listed]:
    """Every revision that the station ever had, newest first."""
    folder = revisions.station_folder(archive, station_id) or archive / station_id
    present = {each.number: each for each in revisions.revisions_in(folder)}
    last = max(register.last_number(archive, station_id), *present, folder.is_dir())
    return [
        _listed(present[number])
        if number in present
        else Listed(Revision(folder / revisions.folder_name(number)), {}, ["missing"])
        for number in range(last, 0, -1)
    ]


def register_faults(archive: Path) -> Iterator[str]:
    """What is wrong with the archive's own list of its revisions."""
    listing = str(archive / register.REGISTER)
    return (each for each in register.faults(archive) if each.startswith(f"{listing}:"))


def _listed(revision: Revision) -> Listed:
    manifest: dict[str, Any] = {}
    try:
        faults = list(revision_faults(revision))
        manifest = revision.manifest()
    except UserError as error:
        faults = [str(error).partition(";")[0] if isinstance(error, Damaged) else str(error)]
    briefly = (each.removeprefix(str(revision.folder)).lstrip(f": {os.sep}") for each in faults)
    return Listed(revision, manifest, list(briefly))
