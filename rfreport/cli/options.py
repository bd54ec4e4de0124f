"""Arguments that several commands share."""

from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rfreport.station.styles import STYLES

if TYPE_CHECKING:
    Style = str
else:
    Style = StrEnum("Style", STYLES)

STATIONS = Path("stations")
OUTPUT = Path("output")
ARCHIVE = OUTPUT / "archive"

Paths = Annotated[
    list[Path] | None,
    typer.Argument(
        metavar="[PATH]...", help="Station files, or folders of them. Default: stations"
    ),
]
OutputFolder = Annotated[
    Path, typer.Option("--output", "-o", metavar="DIR", help="Where to write.")
]
ArchiveFolder = Annotated[Path, typer.Option("--archive", metavar="DIR", help="The archive.")]
StyleOption = Annotated[
    Style | None, typer.Option("--style", case_sensitive=False, help="Overrides the file's style.")
]
Templates = Annotated[
    Path | None,
    typer.Option("--templates", metavar="DIR", help="Your own templates, stylesheets and logo."),
]
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON.")]
