"""Checking an archive against its hashes."""

import re
from collections.abc import Iterator
from pathlib import Path

from rfreport.archive import register
from rfreport.archive.revisions import (
    CHECKSUMS,
    CONTENTS,
    MANIFEST,
    Damaged,
    Revision,
    checksum_list,
    folder_name,
    is_plain,
    revisions_in,
    station_folders,
)
from rfreport.storage.writing import file_sha256
from rfreport.text import folded


def archive_faults(archive: Path) -> Iterator[str]:
    yield from register.faults(archive)
    for folder in station_folders(archive):
        yield from station_faults(folder)


def station_faults(folder: Path) -> Iterator[str]:
    revisions = revisions_in(folder)
    present = {revision.number for revision in revisions}
    for number in range(1, max(present, default=1) + 1):
        if number not in present:
            yield f"{folder / folder_name(number)}: missing; a gap in the numbering"
    for revision in revisions:
        yield from revision_faults(revision)


def revision_faults(revision: Revision) -> Iterator[str]:
    """The manifest and the checksum list vouch for each other, so damage to either shows too."""
    folder = revision.folder
    listed = _read_checksums(folder / CHECKSUMS)
    try:
        manifest = revision.manifest()
    except Damaged:
        manifest = None
    if listed and listed.pop(MANIFEST) != file_sha256(folder / MANIFEST):
        manifest = None

    bad = [] if manifest else [MANIFEST]
    expected = manifest["files"] if manifest else listed or dict.fromkeys(CONTENTS)
    actual = {name: file_sha256(folder / name) for name in expected}
    bad += [
        name for name, found in actual.items() if not found or expected[name] not in (found, None)
    ]
    if listed != expected:
        bad.append(CHECKSUMS)
    for name in bad:
        yield f"{folder / name}: {_what_befell(folder / name)}"
    if manifest and (folded(manifest["id"]), manifest.get("revision")) != (
        folded(revision.id),
        revision.number,
    ):
        yield f"{folder}: renamed; it was archived as {manifest['id']}@{manifest.get('revision')}"


def _what_befell(path: Path) -> str:
    if not path.exists():
        return "missing"
    if path.name == CHECKSUMS and path.is_file() and b"\r\n" in path.read_bytes():
        return "damaged: its line ends were converted; clone again with git -c core.autocrlf=false"
    return "damaged"


def _read_checksums(path: Path) -> dict[str, str] | None:
    try:
        data = path.read_bytes()
        found = re.findall(r"([0-9a-f]{64})  ([^\r\n]+)", data.decode())
        hashes = {name: digest for digest, name in found}
        return hashes if checksum_list(hashes) == data and all(map(is_plain, hashes)) else None
    except (OSError, ValueError, KeyError):
        return None
