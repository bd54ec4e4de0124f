"""rfreport diff."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rfreport.archive.locating import HERE
from rfreport.cli import terminal
from rfreport.cli.archives import archive_nearby, archive_of
from rfreport.cli.batch import library_for
from rfreport.cli.options import ArchiveFolder, AsJson, Templates

if TYPE_CHECKING:
    from rfreport.changes.results import Change


def diff(
    first: Annotated[str, typer.Argument(metavar="A", help="A station file, or ID@N.")],
    second: Annotated[
        str | None,
        typer.Argument(metavar="[B]", help="Without it, A is compared with its latest revision."),
    ] = None,
    as_json: AsJson = False,
    named: ArchiveFolder = None,
    templates: Templates = None,
) -> None:
    """Show which inputs changed, and what that did to the results."""
    from rfreport.tasks.comparing import compare, names_a_revision

    sides = [each for each in (first, second) if each is not None]
    files = [Path(each) for each in sides if not names_a_revision(each)]
    if not files or (len(files) < len(sides) and HERE.exists()):
        folder = archive_nearby(named)
    else:
        folder = archive_of(files[0], named)
    library = library_for(templates) if templates else None
    before, after, inputs, results = compare(first, second, folder, library)
    for side in (before, after):
        terminal.warn_all(side.label, side.warnings)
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
            terminal.say(f"\n{title}" if changes else f"\n{title}: no change", bold=True)
            terminal.say_changes(changes)
    else:
        terminal.say(f"{before.label} and {after.label} have the same inputs and results.")
    raise typer.Exit(terminal.FINDING if inputs or results else terminal.SUCCESS)


def _as_dict(change: "Change") -> dict[str, str]:
    return {key: getattr(change, key) for key in ("kind", "subject", "what", "before", "after")}
