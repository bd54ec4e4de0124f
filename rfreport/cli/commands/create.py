"""Commands that write station files, or describe them."""

import json
from importlib.resources import files
from pathlib import Path
from typing import Annotated

import typer

from rfreport.archive.locating import archive_for
from rfreport.archive.owners import own_id
from rfreport.cli import terminal
from rfreport.cli.batch import Batch
from rfreport.cli.options import STATIONS, OutputFolder, folder_only
from rfreport.storage.writing import create_file
from rfreport.text import counted


def new(file: Annotated[Path, typer.Argument(help="Such as stations/mine.yaml")]) -> None:
    """Write a commented station file to start from."""
    if file.name and not file.suffix and not file.exists():
        file = file.with_suffix(".yaml")
    starter = (files("rfreport.station") / "starter.yaml").read_bytes()
    if station_id := "" if file.exists() else own_id(file, file.parent, archive_for(file.parent)):
        line = f"id: {json.dumps(station_id, ensure_ascii=False)}\n"
        starter = starter.replace(b"applicant:", f"{line}applicant:".encode(), 1)
    create_file(file, starter)
    if station_id:
        terminal.say(f"Its ID is {station_id}, since {file.stem} is that of another station.")
    terminal.say(f"Wrote {file}. Put in your own values, then run: rfreport build {file}")


def import_sheet(
    sheet: Annotated[Path, typer.Argument(help="A CSV or .xlsx file, one band a row.")],
    output: OutputFolder = STATIONS,
    force: Annotated[bool, typer.Option("--force", help="Update stations that differ.")] = False,
    ignore: Annotated[
        list[str] | None,
        typer.Option("--ignore", metavar="COLUMN", help="Leave out this column: header or letter."),
    ] = None,
) -> None:
    """Write a station file for each station of a sheet, or update the one that has its ID."""
    from rfreport.tasks.importing import import_stations

    batch, report = (
        Batch(),
        import_stations(sheet, folder_only(output), force=force, ignore=ignore or ()),
    )
    terminal.warn_all(sheet, report.notices)
    for error in filter(None, (report.refusal, *report.failures)):
        batch.fail(error)
    for path in report.new:
        terminal.say(f"Wrote {path}")
    for path, changes in report.changes.items():
        if copy := report.updated.get(path):
            terminal.say(f"Updated {path}, whose old text is kept as {copy}")
        else:
            terminal.say(f"The sheet would change {path}:")
        terminal.say_changes(changes)
    for path in report.kept:
        batch.fail(f"{path}: exists and differs, so it is kept; --force updates it")
    summary = f"{counted(len(report.new) + len(report.updated), 'station file')} written"
    if report.unchanged:
        summary += f", {len(report.unchanged)} unchanged"
    terminal.say(
        f"{summary}." + (" A station with an error is left out." if report.refusal else "")
    )
    batch.exit()


def schema() -> None:
    """Print the station file's JSON Schema, for editors."""
    from rfreport.station.schema import json_schema

    terminal.say_json(json_schema())
