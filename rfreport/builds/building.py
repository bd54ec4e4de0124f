"""Building one exhibit, and noting how its results moved."""

import traceback
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from rfreport.builds import ledger
from rfreport.builds.planning import Job, Options
from rfreport.changes.results import Change, result_changes
from rfreport.errors import UserError, shortage
from rfreport.exhibit.kml import render_kml
from rfreport.exhibit.render import Exhibit
from rfreport.exhibit.typesetting.pdf import PdfWriter, write_pdf
from rfreport.exposure.evaluation import evaluate
from rfreport.storage.writing import replace_file, sha256


@dataclass(frozen=True)
class Outcome:
    source: Path
    output: Path
    error: str = ""
    status: str = ""
    warnings: list[tuple[int, str, str]] = field(default_factory=list)
    changes: list[Change] = field(default_factory=list)


class Made(NamedTuple):
    source: Path
    output: Path
    data: bytes
    entry: ledger.Entry


def build_one(job: Job, options: Options, write: PdfWriter = write_pdf) -> Outcome:
    return store(make(job, options, write))


def make(job: Job, options: Options, write: PdfWriter = write_pdf) -> Made | Outcome:
    """It writes no file, so a worker can be killed at any moment.

    A failure is an outcome, so that the other stations are still built.
    """
    output = options.output(job.station.id)
    try:
        return _make(job, options, output, write)
    except UserError as error:
        if error.stops_everything:
            raise
        return Outcome(job.source, output, str(error))
    except Exception as error:
        if cause := shortage(error):
            return Outcome(job.source, output, f"{job.source}: not built, as rfreport {cause}")
        message = f"{job.source}: not built, through a bug in rfreport; please report this:\n"
        return Outcome(job.source, output, message + traceback.format_exc())


def _make(job: Job, options: Options, output: Path, write: PdfWriter) -> Made:
    exhibit = Exhibit.of(evaluate(job.station), options.style, options.library, options.appendix)
    study, source = exhibit.study, str(job.source.resolve())
    if options.format == "kml":
        data = render_kml(study, str(job.source))
    elif options.format == "docx":
        data = exhibit.docx()
    else:
        data = exhibit.pdf(write) if options.format == "pdf" else exhibit.html().encode()
    warnings = [(each.spot.line, each.spot.key, each.message) for each in study.warnings]
    pictures = {}
    if options.format != "kml":
        remarks = (each.seen_from(str(job.source)) for each in exhibit.warnings())
        warnings += [(spot.line, spot.key, message) for spot, message in remarks]
        pictures = exhibit.pictures.hashes
    entry = ledger.Entry(
        job.recipe,
        study.station.id,
        source,
        sha256(data),
        warnings,
        study.results(),
        pictures,
    )
    return Made(job.source, output, data, entry)


def store(made: Made | Outcome) -> Outcome:
    if isinstance(made, Outcome):
        return made
    source, output, data, entry = made
    previous = ledger.read_entry(ledger.entry_path(output))
    try:
        replace_file(output, data)
        ledger.write_entry(output, entry)
    except UserError as error:
        return Outcome(source, output, str(error))
    changes, warnings = [], entry.warnings
    if previous:
        changes = [each for each in result_changes(previous.results, entry.results) if each.is_key]
        if Path(previous.source).is_file() and not _is_same_file(previous.source, entry.source):
            message = f"{output} was last built from {previous.source}; give each its own id"
            warnings = [*warnings, (0, "id", message)]
    return Outcome(source, output, "", entry.results["status"], warnings, changes)


def _is_same_file(first: str, second: str) -> bool:
    """On macOS, one file's path may be typed in several letter cases."""
    try:
        return first == second or Path(first).samefile(second)
    except OSError:
        return False
