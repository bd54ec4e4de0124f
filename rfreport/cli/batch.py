"""Loading the stations that a command names, and keeping its exit code."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, NoReturn

import typer

from rfreport.cli import terminal
from rfreport.cli.options import STATIONS
from rfreport.errors import UserError
from rfreport.exhibit.typesetting.template_files import Library, open_library

if TYPE_CHECKING:
    from rfreport.tasks.checking import Loaded


class Batch:
    """One station's failure is reported, and the rest go on."""

    def __init__(self) -> None:
        self.code = terminal.SUCCESS

    def fail(self, error: object) -> None:
        terminal.complain(error)
        self.code = terminal.FAILURE

    def found_something(self) -> None:
        self.code = max(self.code, terminal.FINDING)

    @contextmanager
    def attempt(self) -> Iterator[None]:
        try:
            yield
        except UserError as error:
            if error.stops_everything:
                raise
            self.fail(error)

    def load(self, paths: list[Path] | None, *, distinct_ids: bool = True) -> list["Loaded"]:
        from rfreport.tasks.checking import load_all

        loaded, errors = load_all(paths or [STATIONS], distinct_ids=distinct_ids)
        for error in errors:
            self.fail(error)
        for each in loaded:
            terminal.warn_all(each.path, each.study.warnings)
        return loaded

    def exit(self) -> NoReturn:
        raise typer.Exit(self.code)


def library_for(templates: Path | None) -> Library:
    library = open_library(templates)
    for path in library.unused():
        terminal.warn(path, "is not used; docs/templates.md lists the names that can be shadowed")
    return library
