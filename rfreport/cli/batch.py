"""Loading the stations that a command names, and keeping its exit code."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, NoReturn

import typer

from rfreport.cli import terminal
from rfreport.cli.options import STATIONS
from rfreport.errors import UserError
from rfreport.exhibit.typesetting.template_files import Library, open_library
from rfreport.station.files import find_station_files, read_station_bytes
from rfreport.storage.ids import clashes

if TYPE_CHECKING:
    from rfreport.exposure.study import Study


class Loaded(NamedTuple):
    path: Path
    data: bytes
    study: "Study"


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

    def load(self, paths: list[Path] | None, *, distinct_ids: bool = True) -> list[Loaded]:
        from rfreport.exposure.evaluation import evaluate
        from rfreport.station.loading import parse_station

        files, errors = find_station_files(paths or [STATIONS])
        for error in errors:
            self.fail(error)
        loaded = []
        for path in files:
            with self.attempt():
                data = read_station_bytes(path)
                loaded.append(Loaded(path, data, evaluate(parse_station(data, str(path)))))
                terminal.warn_all(path, loaded[-1].study.warnings)
        clashing = clashes({each.path: each.study.station.id for each in loaded if distinct_ids})
        for error in clashing.values():
            self.fail(error)
        return [each for each in loaded if each.path not in clashing]

    def exit(self) -> NoReturn:
        raise typer.Exit(self.code)


def library_for(templates: Path | None) -> Library:
    library = open_library(templates)
    for path in library.unused():
        terminal.warn(path, "is not used; docs/templates.md lists the names that can be shadowed")
    return library
