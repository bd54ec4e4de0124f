"""The archive's commands, but for diff."""

import os
import re
from functools import cache, partial
from pathlib import Path
from typing import Annotated

import typer

from rfreport.archive import locating, revisions
from rfreport.archive.verification import archive_faults
from rfreport.cli import terminal
from rfreport.cli.archives import archive_nearby, archive_of
from rfreport.cli.batch import Batch, library_for
from rfreport.cli.commands.check import say_outstanding
from rfreport.cli.options import (
    AppendixOption,
    ArchiveFolder,
    Paths,
    StyleOption,
    Templates,
)
from rfreport.errors import UserError
from rfreport.station.files import SUFFIXES
from rfreport.storage.ids import stated_id
from rfreport.text import counted, folded, quoted, series


def archive(
    paths: Paths = None,
    note: Annotated[str, typer.Option("--note", "-m", metavar="NOTE", help="Kept with it.")] = "",
    draft: Annotated[bool, typer.Option("--draft", help="Archive even a draft.")] = False,
    attach: Annotated[
        list[Path] | None,
        typer.Option("--attach", metavar="FILE", help="Add it, such as a signed PDF, to ID@N."),
    ] = None,
    named: ArchiveFolder = None,
    style: StyleOption = None,
    appendix: AppendixOption = None,
    templates: Templates = None,
) -> None:
    """Store a revision: the station file, its PDF and its results. Or attach files to one."""
    if attach:
        if style or templates or appendix is not None:
            raise UserError(
                "--attach keeps the revision's own exhibit; leave out the other options"
            )
        _attach(paths or [], attach, note, named)
        return
    from rfreport.tasks.archiving import archive_station

    for each in paths or ():
        if revisions.is_reference(str(each)) and not each.exists():
            raise UserError(f"{each}: is a revision; add --attach and a file to attach to it")
    batch, library = Batch(), library_for(templates)
    archives = cache(partial(archive_of, named=named))
    for loaded in batch.load(paths):
        with batch.attempt():
            folder = archives(loaded.path.parent)
            result = archive_station(
                loaded, folder, library, note=note, style=style, appendix=appendix, draft=draft
            )
            if result is None:
                say_outstanding(loaded)
                message = "not archived, as it is a draft; --draft stores it"
                terminal.complain(f"{loaded.path}: {message}")
                batch.found_something()
                continue
            locating.remember(loaded.path, folder)
            for message in result.warnings:
                terminal.warn(loaded.path, message)
            if result.is_new:
                mark = ", marked Draft" * loaded.study.is_draft
                terminal.say(f"Archived {result.revision} in {result.revision.folder}{mark}")
            else:
                added = "nothing is added, and the note is not kept" if note else "nothing is added"
                terminal.say(f"{loaded.path} is unchanged since {result.revision}; {added}.")
    batch.exit()


def _attach(paths: list[Path], files: list[Path], note: str, named: Path | None) -> None:
    from rfreport.archive.attaching import Attachment, attach, revision_of

    if len(paths) != 1 or paths[0].is_dir():
        raise UserError("--attach needs one revision, such as truck-2@1, or one station file")
    if revisions.is_reference(str(path := paths[0])) and not path.exists():
        revision = revisions.find_revision(archive_nearby(named), str(path))
    elif not path.exists():
        latest = revisions.latest_known_as(archive_nearby(named), str(path))
        cure = f"name a revision, such as {latest[0] if latest else 'truck-2@1'}, or a station file"
        raise UserError(f"{path}: is neither a revision nor a file; {cure}")
    else:
        revision = revision_of(path, archive_of(path.parent, named))
    result = attach(revision, [Attachment.read(each) for each in files], note)
    for message in result.warnings:
        terminal.warn(path, message)
    attached = series(result.revision.hashes_under(revisions.ATTACHMENTS))
    if result.is_new:
        stored = result.revision
        terminal.say(
            f"Archived {stored} in {stored.folder}: the files of {revision}, with {attached}"
        )
    else:
        added = "nothing is added, and the note is not kept" if note else "nothing is added"
        terminal.say(f"{result.revision} holds {attached} already; {added}.")


def history(
    wanted: Annotated[
        str | None,
        typer.Argument(metavar="[ID]", help="Or a call sign or a file number. Default: all."),
    ] = None,
    named: ArchiveFolder = None,
) -> None:
    """List the archived revisions."""
    batch, rows, folder = Batch(), [], archive_nearby(named)
    for revision in _found(folder, wanted) if wanted else revisions.all_revisions(folder):
        with batch.attempt():
            manifest = revision.manifest()
            time = manifest["archived_at"][:16].replace("T", " ")
            status = manifest["status"].replace("_", " ")
            filed = (manifest["call_sign"], revision.file_number())
            note = _note_of(revision)
            rows.append((str(revision), time, status, manifest["fingerprint"], *filed, note))
    if rows:
        headings = (
            "Revision",
            "Archived, UTC",
            "Status",
            "Input",
            "Call sign",
            "File number",
            "Note",
        )
        terminal.say_table(headings, rows)
    elif batch.code == terminal.SUCCESS:
        terminal.say(f"Nothing is archived in {folder}.")
    batch.exit()


def verify(named: ArchiveFolder = None) -> None:
    """Check every archived file against its hash."""
    if not (folder := archive_nearby(named)).exists():
        raise UserError(f"{folder}: there is no archive here; name its folder with --archive")
    faults = list(archive_faults(folder))
    for fault in faults:
        terminal.say(fault, alarm=True)
    outcome = f"{counted(len(faults), 'fault')}; restore from a backup" if faults else "all whole"
    checked = counted(len(revisions.all_revisions(folder)), "revision")
    terminal.say(f"{checked} checked: {outcome}.")
    raise typer.Exit(terminal.FINDING if faults else terminal.SUCCESS)


def restore(
    reference: Annotated[str, typer.Argument(metavar="ID@N", help="Such as truck-2@1")],
    file: Annotated[str, typer.Argument(help="A new .yaml file, or a folder such as old/")],
    named: ArchiveFolder = None,
) -> None:
    """Write a revision's station file back, with its pictures and templates."""
    from rfreport.tasks import restoring

    revision = revisions.find_revision(archive_nearby(named), reference)
    if (path := Path(file)).is_dir() or file.endswith(("/", os.sep)):
        path /= revision.id + SUFFIXES[0]
    pictures, templates = restoring.restore(revision, path)
    beside = f", with {counted(len(pictures), 'picture')}" if pictures else ""
    terminal.say(f"Wrote {path} from {revision}{beside}")
    if path.suffix.lower() not in SUFFIXES:
        exhibit = revision.folder / revisions.EXHIBIT
        terminal.warn(path, f"is a station file, so end its name in .yaml; the PDF is {exhibit}")
    _say_how_to_build(revision, path, templates)
    if attached := revision.hashes_under(revisions.ATTACHMENTS):
        terminal.say(f"It also holds {series(attached)}, in {revision.folder / 'attachments'}")
    if folded(station_id := stated_id(path) or path.stem) != folded(revision.id):
        terminal.say(
            f"Its ID is {quoted(station_id)}, so archiving it would start a new history. To carry "
            f"on that of {revision.id} with it, add the line id: {revision.id}, and delete any "
            "other file with that ID."
        )


def _say_how_to_build(revision: revisions.Revision, file: Path, templates: Path | None) -> None:
    manifest = revision.manifest()
    if manifest.get("templates_sha256") and not templates:
        terminal.say("It was made with a firm's templates, which its release did not archive.")
    if revision.hashes_under(revisions.PICTURES) or templates:
        words = [
            "rfreport",
            "build",
            str(file),
            *(["--templates", str(templates)] * bool(templates)),
        ]
        words += [
            "--style",
            manifest["style"],
            "--appendix" if manifest["appendix"] else "--no-appendix",
        ]
        command = " ".join(
            each if re.fullmatch(r"[\w./\\:-]+", each) else f'"{each}"' for each in words
        )
        terminal.say(f"To build the same exhibit, run: {command}")


def _found(folder: Path, wanted: str) -> list[revisions.Revision]:
    ids = [each.id for each in revisions.latest_known_as(folder, wanted)] or [wanted]
    return [revision for each in ids for revision in revisions.revisions_of(folder, each)]


def _note_of(revision: revisions.Revision) -> str:
    """Its note, and what was attached to make it."""
    manifest, attached = revision.manifest(), revision.hashes_under(revisions.ATTACHMENTS)
    made = (
        f"({revision.id}@{manifest.get('made_from')} with {series(attached)})" if attached else ""
    )
    return " ".join(filter(None, (manifest["note"], made)))
