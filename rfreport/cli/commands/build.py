"""rfreport build."""

import sys
from collections.abc import Iterable, Iterator
from dataclasses import replace
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rfreport.builds.planning import Options
from rfreport.cli import terminal
from rfreport.cli.batch import Batch, library_for
from rfreport.cli.options import (
    OUTPUT,
    STATIONS,
    AppendixOption,
    OutputFolder,
    Paths,
    StyleOption,
    Templates,
    names_a_file,
)
from rfreport.cli.stopping import expect_to_be_stopped
from rfreport.errors import UserError
from rfreport.station.problems import Spot

if TYPE_CHECKING:
    from rfreport.builds.building import Outcome


class Format(StrEnum):
    pdf = "pdf"
    html = "html"
    kml = "kml"
    docx = "docx"


def build(
    paths: Paths = None,
    output: OutputFolder = OUTPUT,
    style: StyleOption = None,
    appendix: AppendixOption = None,
    file_format: Annotated[
        Format,
        typer.Option(
            "--format", case_sensitive=False, help="docx is for Word, and KML is the site's plan."
        ),
    ] = Format.pdf,
    templates: Templates = None,
    force: Annotated[bool, typer.Option("--force", help="Rebuild unchanged exhibits too.")] = False,
    jobs: Annotated[
        int | None,
        typer.Option(
            "--jobs", "-j", min=1, max=60, metavar="N", help="Default: one for each core."
        ),
    ] = None,
    watch: Annotated[bool, typer.Option("--watch", help="Rebuild on every save.")] = False,
) -> None:
    """Write each station's exhibit, if it has changed."""
    paths = paths or [STATIONS]
    options = Options(
        output,
        library_for(templates),
        style and str(style),
        file_format.value,
        force,
        appendix=appendix,
    )
    if names_a_file(output):
        if output.suffix.lower() != f".{options.format}":
            raise UserError(f"{output}: is not a .{options.format} file; change it, or --format")
        options = replace(options, folder=output.parent, name=output.name)
    if watch:
        _watch(paths, options, jobs)
    else:
        batch = Batch()
        _build(paths, options, jobs, batch, repeat_warnings=True)
        batch.exit()


def _watch(paths: list[Path], options: Options, jobs: int | None) -> None:
    from rfreport.builds.watching import saves
    from rfreport.exhibit.render import warm_up

    expect_to_be_stopped()
    templates = options.library.folder
    warm_up(for_pdf=options.format == "pdf")
    for count, _ in enumerate(saves(paths, templates, options.folder)):
        batch = Batch()
        with batch.attempt():
            if count:
                options = replace(options, library=library_for(templates), force=False)
            _build(paths, options, jobs, batch, repeat_warnings=not count)
        terminal.remark("Watching for changes. Ctrl-C stops.")


def _build(
    paths: list[Path],
    options: Options,
    processes: int | None,
    batch: Batch,
    *,
    repeat_warnings: bool,
) -> None:
    from rfreport.tasks import building

    with building.build(paths, options, processes) as (plan, total, outcomes):
        for error in plan.errors:
            batch.fail(error)
        for source, entry in plan.current.items() if repeat_warnings else ():
            _warn(source, entry.warnings)
        built, failures = [], set()
        for outcome in _with_progress(outcomes, total):
            if not outcome.error:
                _report(outcome)
                built.append(outcome.status)
            elif outcome.error not in failures:  # a faulty template fails every station alike
                batch.fail(outcome.error)
                failures.add(outcome.error)
    summary = f"{len(built)} built, {len(plan.current)} unchanged"
    if failed := len(plan.errors) + total - len(built):
        summary += f", {failed} failed"
    statuses = built + [entry.results["status"] for entry in plan.current.values()]
    if drafts := statuses.count("action_required"):
        summary += f". {drafts} marked Draft: rfreport check says why"
    terminal.say(f"{summary}.")


def _report(outcome: "Outcome") -> None:
    from rfreport.exhibit.names import STATUS

    _warn(outcome.source, outcome.warnings)
    draft = "Draft, " if outcome.status == "action_required" else ""
    terminal.say(f"Wrote {outcome.output} ({draft}{STATUS[outcome.status]})")
    terminal.say_changes(outcome.changes)


def _warn(source: Path, warnings: Iterable[tuple[int, str, str]]) -> None:
    for line, key, message in warnings:
        terminal.warn(source, message, Spot(line, key))


def _with_progress(outcomes: Iterator["Outcome"], total: int) -> Iterator["Outcome"]:
    """The bar is taken down while each result is printed, so that results stay on stdout."""
    if total < 2 or not sys.stderr.isatty():
        yield from outcomes
        return
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    progress = Progress(
        *Progress.get_default_columns(),
        MofNCompleteColumn(),
        console=Console(stderr=True),
        auto_refresh=False,  # its thread would not survive the fork of a worker
        transient=True,
        redirect_stdout=False,
        redirect_stderr=False,
    )
    task = progress.add_task("Building", total=total)
    with progress:
        for outcome in outcomes:
            progress.advance(task)
            progress.stop()
            yield outcome
            progress.start()
