"""rfreport diff."""

import json
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, NamedTuple

import typer

from rfreport.archive import revisions
from rfreport.cli import terminal
from rfreport.cli.options import ARCHIVE, ArchiveFolder, AsJson

if TYPE_CHECKING:
    from rfreport.changes.results import Change
    from rfreport.station.model import Station


class _Side(NamedTuple):
    label: str
    station: "Station"
    results: dict[str, Any]


def diff(
    first: Annotated[str, typer.Argument(metavar="A", help="A station file, or ID@N.")],
    second: Annotated[
        str | None,
        typer.Argument(metavar="[B]", help="Without it, A is compared with its latest revision."),
    ] = None,
    as_json: AsJson = False,
    folder: ArchiveFolder = ARCHIVE,
) -> None:
    """Show which inputs changed, and what that did to the results."""
    from rfreport.changes.inputs import input_changes
    from rfreport.changes.results import result_changes

    before = _open(first, folder)
    if second is not None:
        after = _open(second, folder)
    else:
        after = _archived(revisions.revisions_of(folder, before.station.id)[-1])
        if not _is_reference(first):
            before, after = after, before
    inputs = input_changes(before.station, after.station)
    results = result_changes(before.results, after.results)
    if as_json:
        terminal.say_json(
            {
                "before": before.label,
                "after": after.label,
                "differ": bool(inputs or results),
                "inputs": [_as_dict(change) for change in inputs],
                "results": [_as_dict(change) for change in results],
            }
        )
    elif inputs or results:
        terminal.say(f"{before.label} → {after.label}", bold=True)
        for title, changes in (("Inputs", inputs), ("Results", results)):
            terminal.say(f"\n{title}" + ": no change" * (not changes), bold=True)
            terminal.say_changes(changes)
    else:
        terminal.say(f"{before.label} and {after.label} have the same inputs and results.")
    raise typer.Exit(terminal.FINDING if inputs or results else terminal.SUCCESS)


def _is_reference(text: str) -> bool:
    return revisions.is_reference(text) and not Path(text).is_file()


def _open(text: str, folder: Path) -> _Side:
    from rfreport.exposure.evaluation import evaluate
    from rfreport.station.loading import load_station

    if _is_reference(text):
        return _archived(revisions.find_revision(folder, text))
    study = evaluate(load_station(text))
    terminal.warn_all(text, study.warnings)
    return _Side(text, study.station, study.to_dict())


def _archived(revision: revisions.Revision) -> _Side:
    """With the results that were filed, not those that today's release would give."""
    from rfreport.station.loading import parse_station

    file = str(revision.folder / revisions.STATION)
    station = parse_station(revision.read(revisions.STATION), file, revision.id)
    return _Side(str(revision), station, json.loads(revision.read(revisions.RESULTS)))


def _as_dict(change: "Change") -> dict[str, str]:
    return {key: getattr(change, key) for key in ("kind", "subject", "what", "before", "after")}
