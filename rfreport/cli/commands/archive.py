"""The archive's commands, but for diff."""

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
from rfreport.storage.ids import stated_id
from rfreport.text import counted, folded, quoted


def archive(
    paths: Paths = None,
    note: Annotated[str, typer.Option("--note", "-m", metavar="NOTE", help="Kept with it.")] = "",
    draft: Annotated[bool, typer.Option("--draft", help="Archive even a draft.")] = False,
    named: ArchiveFolder = None,
    style: StyleOption = None,
    appendix: AppendixOption = None,
    templates: Templates = None,
) -> None:
    """Store a revision: the station file, its PDF and its results."""
    from rfreport.tasks.archiving import archive_station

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


def history(
    station_id: Annotated[str | None, typer.Argument(metavar="[ID]", help="Default: all.")] = None,
    named: ArchiveFolder = None,
) -> None:
    """List the archived revisions."""
    batch, rows, folder = Batch(), [], archive_nearby(named)
    for revision in revisions.revisions_of(folder, station_id) if station_id else _all(folder):
        with batch.attempt():
            manifest = revision.manifest()
            time = manifest["archived_at"][:16].replace("T", " ")
            status = manifest["status"].replace("_", " ")
            rows.append((str(revision), time, status, manifest["fingerprint"], manifest["note"]))
    if rows:
        terminal.say_table(("Revision", "Archived, UTC", "Status", "Input", "Note"), rows)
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
    terminal.say(f"{counted(len(_all(folder)), 'revision')} checked: {outcome}.")
    raise typer.Exit(terminal.FINDING if faults else terminal.SUCCESS)


def restore(
    reference: Annotated[str, typer.Argument(metavar="ID@N", help="Such as truck-2@1")],
    file: Annotated[Path, typer.Argument(help="A file that does not exist yet.")],
    named: ArchiveFolder = None,
) -> None:
    """Write a revision's station file back, with its pictures and templates."""
    from rfreport.tasks import restoring

    revision = revisions.find_revision(archive_nearby(named), reference)
    pictures, templates = restoring.restore(revision, file)
    beside = f", with {counted(len(pictures), 'picture')}" if pictures else ""
    terminal.say(f"Wrote {file} from {revision}{beside}")
    _say_how_to_build(revision, file, templates)
    if folded(station_id := stated_id(file) or file.stem) != folded(revision.id):
        terminal.say(
            f"Its ID is {quoted(station_id)}, so archiving it would start a new history. To carry "
            f"on that of {revision.id} with it, add the line id: {revision.id}, and delete any "
            "other file with that ID."
        )


def _say_how_to_build(revision: revisions.Revision, file: Path, templates: Path | None) -> None:
    manifest = revision.manifest()
    if manifest.get("templates_sha256") and not templates:
        terminal.say("It was made with a firm's templates, which its release did not archive.")
    if manifest["format"] > 1:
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


def _all(folder: Path) -> list[revisions.Revision]:
    stations = revisions.station_folders(folder)
    return [revision for each in stations for revision in revisions.revisions_in(each)]
