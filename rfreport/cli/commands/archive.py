"""The archive's commands, but for diff."""

from pathlib import Path
from typing import Annotated

import typer

from rfreport.archive import revisions
from rfreport.archive.verification import archive_faults
from rfreport.cli import terminal
from rfreport.cli.batch import Batch, library_for
from rfreport.cli.commands.check import say_outstanding
from rfreport.cli.options import (
    ARCHIVE,
    AppendixOption,
    ArchiveFolder,
    Paths,
    StyleOption,
    Templates,
)
from rfreport.errors import UserError
from rfreport.storage.writing import create_file
from rfreport.text import counted


def archive(
    paths: Paths = None,
    note: Annotated[str, typer.Option("--note", "-m", metavar="NOTE", help="Kept with it.")] = "",
    draft: Annotated[bool, typer.Option("--draft", help="Archive even a draft.")] = False,
    folder: ArchiveFolder = ARCHIVE,
    style: StyleOption = None,
    appendix: AppendixOption = None,
    templates: Templates = None,
) -> None:
    """Store a revision: the station file, its PDF and its results."""
    from rfreport.tasks.archiving import archive_station

    batch, library = Batch(), library_for(templates)
    for loaded in batch.load(paths):
        with batch.attempt():
            result = archive_station(
                loaded, folder, library, note=note, style=style, appendix=appendix, draft=draft
            )
            if result is None:
                say_outstanding(loaded)
                message = "not archived, as it is a draft; --draft stores it"
                terminal.complain(f"{loaded.path}: {message}")
                batch.found_something()
                continue
            for message in result.warnings:
                terminal.warn(loaded.path, message)
            if result.is_new:
                terminal.say(f"Archived {result.revision} in {result.revision.folder}")
            else:
                added = "nothing is added, and the note is not kept" if note else "nothing is added"
                terminal.say(f"{loaded.path} is unchanged since {result.revision}; {added}.")
    batch.exit()


def history(
    station_id: Annotated[str | None, typer.Argument(metavar="[ID]", help="Default: all.")] = None,
    folder: ArchiveFolder = ARCHIVE,
) -> None:
    """List the archived revisions."""
    batch, rows = Batch(), []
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


def verify(folder: ArchiveFolder = ARCHIVE) -> None:
    """Check every archived file against its hash."""
    if not folder.exists():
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
    folder: ArchiveFolder = ARCHIVE,
) -> None:
    """Write a revision's station file back."""
    revision = revisions.find_revision(folder, reference)
    create_file(file, revision.read(revisions.STATION))
    terminal.say(f"Wrote {file} from {revision}")


def _all(folder: Path) -> list[revisions.Revision]:
    stations = revisions.station_folders(folder)
    return [revision for each in stations for revision in revisions.revisions_in(each)]
