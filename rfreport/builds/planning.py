"""Deciding, by content alone, which exhibits need building.

An unchanged station is recognized from its bytes, so it is never parsed, and a build with nothing
to do loads none of the heavy libraries.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from rfreport.builds import ledger
from rfreport.errors import UserError
from rfreport.exhibit.typesetting.template_files import Library
from rfreport.station.files import find_station_files, read_station_bytes
from rfreport.station.problems import StationError
from rfreport.storage.ids import clashes
from rfreport.storage.writing import file_sha256, sha256
from rfreport.version import VERSION

if TYPE_CHECKING:
    from rfreport.station.model import Station


@dataclass(frozen=True)
class Options:
    folder: Path
    library: Library
    style: str | None = None
    format: str = "pdf"
    force: bool = False
    # The name for a single station's file, in place of its id.
    name: str = ""
    appendix: bool | None = None

    def output(self, station_id: str) -> Path:
        if self.name:
            return self.folder / self.name
        return self.folder / f"{station_id}.{self.format}"


@dataclass(frozen=True)
class Job:
    source: Path
    station: "Station"
    recipe: str


@dataclass
class Plan:
    current: dict[Path, ledger.Entry] = field(default_factory=dict)
    errors: list[StationError] = field(default_factory=list)
    # The bytes and the recipe of each file that needs building.
    stale: dict[Path, tuple[bytes, str]] = field(default_factory=dict)

    def make_jobs(self) -> list[Job]:
        """Parses what is stale. Bad files and clashing ids move to `errors`."""
        jobs = []
        for source, (data, recipe) in self.stale.items():
            from rfreport.station.loading import parse_station

            try:
                jobs.append(Job(source, parse_station(data, str(source)), recipe))
            except StationError as error:
                self.errors.append(error)
        ids = {source: entry.id for source, entry in self.current.items()}
        clashing = clashes(ids | {job.source: job.station.id for job in jobs})
        for source, clash in clashing.items():
            self.current.pop(source, None)
            self.errors.append(clash)
        return [job for job in jobs if job.source not in clashing]


def plan_build(paths: Sequence[Path], options: Options) -> Plan:
    templates = options.library.folder
    if templates and options.folder.resolve().is_relative_to(templates.resolve()):
        raise UserError(
            f"{templates}: holds the output folder; give the templates their own folder"
        )
    plan = Plan()
    sources, plan.errors = find_station_files(paths)
    if options.name and len(sources) > 1:
        message = (
            f"is one file, but there are {len(sources)} stations; name one, or give -o a folder"
        )
        raise UserError(f"{options.output('')}: {message}")
    known = {} if options.force else ledger.entries_by_recipe(options.folder, options.format)
    settings = (VERSION, _code_digest(), options.library.digest, options.style, options.appendix)
    for source in sources:
        try:
            data = read_station_bytes(source)
        except StationError as error:
            plan.errors.append(error)
            continue
        recipe = sha256(ascii((*settings, source.stem)).encode() + data)
        entry = known.get(recipe)
        if entry and _is_current(entry, source, options):
            plan.current[source] = entry
        else:
            plan.stale[source] = (data, recipe)
    return plan


def _is_current(entry: ledger.Entry, source: Path, options: Options) -> bool:
    """Whether the exhibit and its pictures are as they were when it was built."""
    hashes = {source.parent / name: each for name, each in entry.pictures.items()}
    hashes[options.output(entry.id)] = entry.output_sha256
    return all(file_sha256(path) == each for path, each in hashes.items())


@cache
def _code_digest() -> str:
    """An install from git can change without its version number changing."""
    package = Path(__file__).parents[1]
    return sha256(b"".join(path.read_bytes() for path in sorted(package.rglob("*.py"))))
