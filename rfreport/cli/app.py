"""The rfreport command."""

import gc
import io
import os
import sys
from collections.abc import Callable
from typing import Annotated

import typer

from rfreport.cli import code_pages, terminal
from rfreport.cli.commands import (
    archive,
    audit,
    build,
    calc,
    check,
    create,
    diff,
    edit,
    schedule_b,
    signs,
    wording,
)
from rfreport.cli.progress_line import ProgressLine
from rfreport.errors import UserError, reason, shortage
from rfreport.progress import listener
from rfreport.version import VERSION

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
_COMMANDS: dict[str, Callable[..., None]] = {
    "edit": edit.edit,
    "new": create.new,
    "import": create.import_sheet,
    "calc": calc.calc,
    "check": check.check,
    "wording": wording.wording,
    "build": build.build,
    "signs": signs.signs,
    "audit": audit.audit,
    "schedule-b": schedule_b.schedule_b,
    "archive": archive.archive,
    "history": archive.history,
    "diff": diff.diff,
    "verify": archive.verify,
    "restore": archive.restore,
    "schema": create.schema,
}
for name, command in _COMMANDS.items():
    app.command(name)(command)


def _show_version(wanted: bool) -> None:
    if wanted:
        terminal.say(f"rfreport {VERSION}")
        raise typer.Exit


@app.callback()
def rfreport(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help="Print the version."),
    ] = False,
) -> None:
    """FCC Radiation Hazard Studies for satellite earth stations.

    Start with: rfreport edit

    Exit codes: 0 success, 1 a finding, 2 bad input or a failure to write.
    """


def main() -> None:
    # Imports and page layout make very many objects and little garbage; collecting as often as
    # Python does by default costs a tenth of a build.
    gc.set_threshold(1_000_000, 10, 10)
    # numpy would start a thread for each core, for matrices of 3 by 3.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=code_pages.ERRORS)
    listener.set(ProgressLine())
    try:
        app(prog_name="rfreport")
    except UserError as error:
        terminal.complain(error)
        sys.exit(terminal.FAILURE)
    except Exception as error:
        if cause := shortage(error):
            terminal.complain(f"rfreport {cause}")
            _drop_unwritten_output()
        elif isinstance(error, OSError) and error.filename is not None:
            terminal.complain(f"{error.filename}: {reason(error)}; check the name")
        else:
            raise
        sys.exit(terminal.FAILURE)
    finally:
        gc.freeze()  # spares the exit a last collection


def _drop_unwritten_output() -> None:
    """If it is stdout that is full, Python would complain again as it exits."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
