"""Arguments that several commands share."""

from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rfreport.errors import UserError
from rfreport.station.styles import STYLES

if TYPE_CHECKING:
    Style = str
else:
    Style = StrEnum("Style", STYLES)

STATIONS = Path("stations")
OUTPUT = Path("output")

Paths = Annotated[
    list[Path] | None,
    typer.Argument(
        metavar="[PATH]...", help="Station files, or folders of them. Default: stations"
    ),
]
OutputFolder = Annotated[
    Path, typer.Option("--output", "-o", metavar="DIR", help="Where to write.")
]
ArchiveFolder = Annotated[
    Path | None,
    typer.Option(
        "--archive", metavar="DIR", help="Default: the stations' own, at first output/archive."
    ),
]
StyleOption = Annotated[
    Style | None, typer.Option("--style", case_sensitive=False, help="Overrides the file's style.")
]
AppendixOption = Annotated[
    bool | None,
    typer.Option(
        "--appendix/--no-appendix",
        help="Add the supporting calculations. Overrides the file's appendix.",
        show_default=False,
    ),
]
Templates = Annotated[
    Path | None,
    typer.Option(
        "--templates", metavar="DIR", help="Your firm's wording, letterhead and templates."
    ),
]
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON.")]


def names_a_file(output: Path) -> bool:
    """Whether -o, which takes a folder, was given what can only be meant as a file."""
    return (
        output.suffix.lower() in (".pdf", ".html", ".kml", ".docx", ".yaml", ".yml")
        and not output.is_dir()
    )


def folder_only(output: Path) -> Path:
    if names_a_file(output):
        raise UserError(f"{output}: -o takes a folder here, as each file is named by its id")
    return output
