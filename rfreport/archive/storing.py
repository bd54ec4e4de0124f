"""Writing a revision.

It is written whole in a hidden folder and then renamed into place, under a lock. A kill, a full
disk or a second archiver therefore leaves it whole or absent.
"""

import json
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

import filelock

from rfreport.archive import register, revisions
from rfreport.archive.revisions import Revision
from rfreport.errors import UserError
from rfreport.storage import scratch, writing

_STAGING = ".staging-"
_LOCK_WAIT_S = 120


@dataclass(frozen=True)
class Archived:
    revision: Revision
    is_new: bool
    warnings: list[str]


@contextmanager
def locked(archive: Path) -> Iterator[None]:
    """Keeps any other archiver waiting, and turns a failure to write into a plain error."""
    try:
        archive.mkdir(parents=True, exist_ok=True)
        with filelock.FileLock(archive / ".lock", timeout=_LOCK_WAIT_S):
            yield
    except filelock.Timeout:
        raise UserError(f"{archive}: another rfreport is still archiving here; try again") from None
    except OSError as error:
        raise writing.WriteFailure.of(archive, error) from None


def store_next(
    archive: Path, station_id: str, files: dict[str, bytes], facts: dict[str, Any]
) -> Archived:
    """Stores a station's next revision, with these facts in its manifest. The lock must be held."""
    register.update(archive)
    latest, last = (
        revisions.latest_of(archive, station_id),
        register.last_number(archive, station_id),
    )
    parent = revisions.station_folder(archive, station_id) or archive / station_id
    revision, warnings = Revision(parent / revisions.folder_name(last + 1)), []
    if last > (latest.number if latest else 0):
        warnings.append(f"{station_id}@{last} is missing; put it back from a backup")
    own = {
        "format": revisions.ARCHIVE_FORMAT if files.keys() - revisions.CONTENTS else 1,
        "id": revision.id,
        "revision": revision.number,
        "archived_at": datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ"),
    }
    _store(archive, revision, files, own | facts | own)
    try:
        register.update(archive)
    except writing.WriteFailure as error:  # the revision is whole, and will be listed later
        warnings.append(str(error))
    return Archived(revision, True, warnings)


def _store(
    archive: Path, revision: Revision, contents: dict[str, bytes], manifest: dict[str, Any]
) -> None:
    # The lock is held, so any staging folder is what a killed archiver left.
    for stale in archive.glob(f"{_STAGING}*"):
        scratch.remove(stale)
    hashes = {name: writing.sha256(data) for name, data in contents.items()}
    files = contents | {revisions.MANIFEST: as_json(manifest | {"files": hashes})}
    hashes[revisions.MANIFEST] = writing.sha256(files[revisions.MANIFEST])
    files[revisions.CHECKSUMS] = revisions.checksum_list(hashes)

    staging = archive / f"{_STAGING}{uuid.uuid4().hex}"
    staged, parent = staging / revision.folder.name, revision.folder.parent
    with scratch.temporary(staging):
        staged.mkdir(parents=True)
        for name, data in files.items():
            (staged / name).parent.mkdir(parents=True, exist_ok=True)
            writing.write_durably(staged / name, data)
        for name in files:
            with suppress(OSError):  # some network drives have no such thing
                (staged / name).chmod(0o444)
        for folder in {each for name in files for each in Path(name).parents}:
            writing.sync_folder(staged / folder)
        # A station's first revision brings its folder along, so an empty one always means a loss.
        if parent.exists():
            scratch.patiently(lambda: staged.rename(revision.folder), staged)
        else:
            scratch.patiently(lambda: staging.rename(parent), staging)
        writing.sync_folder(parent)
        writing.sync_folder(archive)


def as_json(value: dict[str, Any]) -> bytes:
    return (json.dumps(value, indent=2, ensure_ascii=False) + "\n").encode(errors="replace")
