"""Everything that reaches the terminal, with a user's text made harmless on the way."""

import json
import sys
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, TextIO

import typer

from rfreport.cli import code_pages
from rfreport.station.problems import Notice, Spot
from rfreport.text import printable

if TYPE_CHECKING:
    from rfreport.changes.results import Change

SUCCESS, FINDING, FAILURE = 0, 1, 2


def say(text: str = "", *, alarm: bool = False, bold: bool = False) -> None:
    """A result, on stdout."""
    typer.secho(_fitted(text), fg="red" if alarm else None, bold=(alarm or bold) or None)


def remark(text: str) -> None:
    typer.echo(_fitted(text, sys.stderr), file=sys.stderr)


def complain(error: object) -> None:
    typer.secho(_fitted(str(error), sys.stderr), fg="red", file=sys.stderr)


def warn(file: object, message: str, spot: Spot | None = None) -> None:
    spot = spot or Spot(0)
    text = f"{spot.within(str(file))}: warning: {spot.key + ': ' if spot.key else ''}{message}"
    typer.secho(_fitted(text, sys.stderr), fg="yellow", file=sys.stderr)


def warn_all(file: object, notices: Iterable[Notice]) -> None:
    for notice in notices:
        warn(file, notice.message, notice.spot)


def as_json(value: object) -> str:
    return json.dumps(value, indent=2, allow_nan=False)


def say_json(value: object) -> None:
    typer.echo(as_json(value))


def say_changes(changes: Iterable["Change"]) -> None:
    for change in changes:
        subject = f"{change.subject}: " if change.subject else ""
        text = " ".join(f"{subject}{change.what}: {change.before} → {change.after}".split())
        if change.kind == "verdict" or change.what == "status":
            say(f"  ! {change.kind.upper()} CHANGED  {text}", alarm=True)
        else:
            say(f"  {text}")


def say_table(headers: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    """A header that starts with > aligns its column to the right."""
    from rich import box
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    table = Table(box=box.SIMPLE_HEAD, show_edge=False, collapse_padding=True)
    for header in headers:
        justify = header.startswith(">")
        table.add_column(
            Text(_fitted(header.lstrip(">"))),
            justify="right" if justify else "left",
            overflow="fold",
        )
    for row in rows:
        table.add_row(*(Text(_fitted(c), "bold red" if "Exceeds" in c else "") for c in row))
    # Into a file or a pipe, a row stays on one line.
    Console(width=None if sys.stdout.isatty() else 400).print(table)
    say()


def _fitted(text: str, stream: TextIO | None = None) -> str:
    """The text without control characters, and in characters that the stream can print."""
    return code_pages.fitted(printable(text), (stream or sys.stdout).encoding or "utf-8")
