"""rfreport calc."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from rfreport.cli import terminal
from rfreport.cli.batch import Batch
from rfreport.cli.options import AsJson, Paths
from rfreport.errors import UserError
from rfreport.storage.writing import replace_file


def calc(
    paths: Paths = None,
    as_json: AsJson = False,
    as_csv: Annotated[bool, typer.Option("--csv", help="Print one row an antenna.")] = False,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write the JSON or CSV.")
    ] = None,
) -> None:
    """Print the levels, distances and status."""
    if as_json and as_csv:
        raise UserError("--json and --csv cannot go together; give one")
    if output:
        as_json, as_csv = _kind_for(output, as_json, as_csv)
    batch = Batch()
    studies = [each.study for each in batch.load(paths, distinct_ids=False)]
    one_file = paths is not None and len(paths) == 1 and not paths[0].is_dir()
    if not as_json and not as_csv:
        from rfreport.cli.commands.study_tables import say_study

        for study in studies:
            say_study(study)
    elif studies or not (output or (as_json and one_file)):
        from rfreport.exhibit.fleet_csv import fleet_csv

        if as_csv:
            data = fleet_csv(studies)
        else:
            results = [study.to_dict() for study in studies]
            data = terminal.as_json(results[0] if one_file else results).encode() + b"\n"
        if output:
            replace_file(output, data)
            terminal.say(f"Wrote {output}")
        else:
            sys.stdout.buffer.write(data)
            sys.stdout.buffer.flush()
    batch.exit()


def _kind_for(output: Path, as_json: bool, as_csv: bool) -> tuple[bool, bool]:
    suffix = output.suffix.lower()
    by_name = (suffix == ".json", suffix == ".csv")
    if suffix in (".yaml", ".yml", ".pdf", ".xlsx"):
        raise UserError(f"{output}: would not hold what its name says; end it in .json or .csv")
    if not (as_json or as_csv or any(by_name)):
        raise UserError(f"{output}: end its name in .json or .csv, or add --json or --csv")
    return (as_json, as_csv) if as_json or as_csv else by_name
