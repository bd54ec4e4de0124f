"""Commands that write station files, or describe them."""

from importlib.resources import files
from pathlib import Path
from typing import Annotated

import typer

from rfreport.cli import terminal
from rfreport.cli.batch import Batch
from rfreport.cli.options import STATIONS, OutputFolder
from rfreport.errors import UserError
from rfreport.station.problems import StationError
from rfreport.storage.writing import create_file, file_sha256, replace_file, sha256
from rfreport.text import counted


def new(file: Annotated[Path, typer.Argument(help="Such as stations/mine.yaml")]) -> None:
    """Write a commented station file to start from."""
    if file.name and not file.suffix and not file.exists():
        file = file.with_suffix(".yaml")
    create_file(file, (files("rfreport.station") / "starter.yaml").read_bytes())
    terminal.say(f"Wrote {file}. Put in your own values, then run: rfreport build {file}")


def import_sheet(
    sheet: Annotated[Path, typer.Argument(help="A CSV or .xlsx file, one band a row.")],
    output: OutputFolder = STATIONS,
    force: Annotated[bool, typer.Option("--force", help="Overwrite files that differ.")] = False,
    ignore: Annotated[
        list[str] | None,
        typer.Option("--ignore", metavar="COLUMN", help="Leave out this column: header or letter."),
    ] = None,
) -> None:
    """Write a station file for each station of a sheet."""
    from rfreport.station.sheets import importing

    batch, imported = Batch(), importing.import_sheet(sheet, ignore or ())
    terminal.warn_all(sheet, imported.notices)
    if imported.problems:
        batch.fail(StationError(str(sheet), imported.problems))
    written = same = 0
    for station_id, text in imported.files.items():
        path, data = output / f"{station_id}.yaml", text.encode()
        existing = file_sha256(path)
        with batch.attempt():
            if existing == sha256(data):
                same += 1
                continue
            if existing and not force:
                raise UserError(f"{path}: exists and differs, so it is kept; --force overwrites it")
            (replace_file if force else create_file)(path, data)
            terminal.say(f"Wrote {path}")
            written += 1
    summary = f"{counted(written, 'station file')} written" + f", {same} unchanged" * bool(same)
    terminal.say(summary + "." + " A station with an error is left out." * bool(imported.problems))
    batch.exit()


def schema() -> None:
    """Print the station file's JSON Schema, for editors."""
    from rfreport.station.schema import json_schema

    terminal.say_json(json_schema())
