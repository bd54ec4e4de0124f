"""Adding a station to the archive as a new revision, unless its latest one holds the same."""

import json
import platform
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from importlib.metadata import version
from pathlib import Path
from typing import Any

from rfreport.archive import owners, register, revisions
from rfreport.archive.locating import seen_from
from rfreport.archive.revisions import EXHIBIT, RESULTS, STATION, Damaged, Revision, latest_of
from rfreport.archive.storing import Archived, as_json, locked, store_next
from rfreport.archive.verification import revision_faults
from rfreport.changes.results import result_changes
from rfreport.errors import UserError
from rfreport.exhibit.own_words.faults import Unprintable
from rfreport.exhibit.render import Exhibit
from rfreport.station.messages import Message
from rfreport.station.model import Station
from rfreport.storage import writing
from rfreport.text import quoted
from rfreport.version import VERSION

_LIBRARIES = (
    "weasyprint",
    "pydyf",
    "fonttools",
    "matplotlib",
    "jinja2",
    "pyyaml",
    "pydantic",
    "pymap3d",
    "numpy",
    "shapely",
    "pillow",
    "markdown-it-py",
)


def add_revision(archive: Path, source: Path, data: bytes, exhibit: Exhibit, note: str) -> Archived:
    """`data` is the station file from which `exhibit` was made."""
    writing.refuse_inside_revision(archive / "new")
    station_id = exhibit.study.station.id
    if owner := owners.renamed_owner(archive, source, station_id):
        raise UserError(
            f"{source}: not archived, as the revisions of {quoted(station_id)} belong to {owner}, "
            f"which had this name; add the line id: {owners.own_id(source, owner.parent, archive)}"
        )
    if exhibit.faults:
        raise Unprintable(exhibit.faults)
    if same := _unchanged(archive, data, exhibit):
        return Archived(same, False, [])
    files = {STATION: data, EXHIBIT: exhibit.pdf(), RESULTS: as_json(exhibit.study.to_dict())}
    files |= _made_from(exhibit)
    if odd := next((name for name in files if not revisions.is_plain(name)), None):
        raise UserError(
            f"{source}: not archived, as {quoted(odd)} has no name on Windows; rename it"
        )
    with locked(archive):
        # Another archiver may have finished while the PDF was being made.
        if same := _unchanged(archive, data, exhibit):
            return Archived(same, False, [])
        latest = latest_of(archive, station_id)
        warnings = list(_surprises(latest, exhibit.study.station)) if latest else []
        if owner := owners.other_owner(archive, source, station_id):
            warnings.append(_if_another(f"{latest} came from {owner}, which has the same id"))
        elif holder := owners.holder_of_latest(archive, source, station_id):
            warnings.append(_if_another(f"{holder} is the same as {latest}, and may be its file"))
        fingerprint = exhibit.study.station.fingerprint
        is_first = not (latest or register.last_number(archive, station_id))
        if is_first and (same := owners.earlier_id(archive, source, fingerprint)):
            warnings.append(_starts_anew(station_id, same))
        stored = store_next(archive, station_id, files, _facts(archive, source, exhibit, note))
    return replace(stored, warnings=[*warnings, *stored.warnings])


def changed_identity(archive: Path, station: Station) -> list[str]:
    """Signs that it is not the station which was last archived under its id."""
    latest = latest_of(archive, station.id)
    return list(_other_names(latest, station)) if latest else []


def _unchanged(archive: Path, data: bytes, exhibit: Exhibit) -> Revision | None:
    latest = latest_of(archive, exhibit.study.station.id)
    is_last = latest and latest.number >= register.last_number(archive, latest.id)
    return latest if latest and is_last and _holds(latest, data, exhibit) else None


def _holds(revision: Revision, data: bytes, exhibit: Exhibit) -> bool:
    """Whether it is a sound record of this same station, look and results."""
    if any(revision_faults(revision)):
        return False
    manifest = revision.manifest()
    look = _look(exhibit)
    further = {
        name: each
        for name, each in manifest["files"].items()
        if name.startswith((revisions.PICTURES, revisions.TEMPLATES))
    }
    return (
        revision.read(STATION) == data
        and further == {name: writing.sha256(each) for name, each in _made_from(exhibit).items()}
        # A revision from before there were appendixes has no such key.
        and {key: manifest.get(key, False) for key in look} == look
        and not result_changes(json.loads(revision.read(RESULTS)), exhibit.study.results())
    )


def _made_from(exhibit: Exhibit) -> dict[str, bytes]:
    """The station's pictures and the firm's files, by their paths in a revision."""
    pictures = {revisions.PICTURES + k: each for k, each in exhibit.pictures.files.items() if each}
    return pictures | {revisions.TEMPLATES + k: each for k, each in exhibit.library.own.items()}


def _look(exhibit: Exhibit) -> dict[str, object]:
    return {
        "style": exhibit.style,
        "appendix": exhibit.appendix,
        "templates_sha256": exhibit.library.own_digest,
    }


def _surprises(latest: Revision, station: Station) -> Iterator[str]:
    if any(revision_faults(latest)):
        yield Message(
            "{revision} is damaged; rfreport verify says how",
            "{revision} is damaged; put it back from a backup",
            revision=str(latest),
        )
    yield from _other_names(latest, station)


def _other_names(latest: Revision, station: Station) -> Iterator[str]:
    with suppress(Damaged):
        manifest = latest.manifest()
        for key in ("applicant", "call_sign"):
            if (now := getattr(station, key)) != manifest[key]:
                cause = "{key:{name}} is {now}, but was {was} in {revision}"
                texts = {"now": quoted(now), "was": quoted(manifest[key]), "revision": str(latest)}
                yield _if_another(Message(cause, name=key, **texts))


def _starts_anew(station_id: str, same: Revision) -> str:
    return Message(
        "this starts the new {key:id} {new}, though the file is that of {same}; if it is that "
        "station, {add:id} {old} and archive it again",
        new=quoted(station_id), same=str(same), old=same.id,
    )  # fmt: skip


def _if_another(cause: str) -> str:
    cure = "{cause}; if this is another station, give it its own "
    return Message(cure + "id", cure + "ID under Application", cause=cause)


def _facts(archive: Path, source: Path, exhibit: Exhibit, note: str) -> dict[str, Any]:
    station = exhibit.study.station
    return {
        "note": note,
        "status": exhibit.study.status,
        "applicant": station.applicant,
        "call_sign": station.call_sign,
        "file_number": station.file_number,
        "source": source.name,
        "source_path": seen_from(archive, source),
        "fingerprint": station.fingerprint,
        **_look(exhibit),
        "versions": {"rfreport": VERSION, "python": platform.python_version()}
        | {name: version(name) for name in _LIBRARIES},
    }
