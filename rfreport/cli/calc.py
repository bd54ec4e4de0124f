"""rfreport calc."""

import sys
from typing import Annotated

import typer

from rfreport.cli import terminal
from rfreport.cli.batch import Batch
from rfreport.cli.options import AsJson, Paths
from rfreport.errors import UserError


def calc(
    paths: Paths = None,
    as_json: AsJson = False,
    as_csv: Annotated[bool, typer.Option("--csv", help="Print one row an antenna.")] = False,
) -> None:
    """Print the levels, distances and status."""
    if as_json and as_csv:
        raise UserError("--json and --csv cannot go together; give one")
    batch = Batch()
    studies = [each.study for each in batch.load(paths, distinct_ids=False)]
    if as_csv:
        from rfreport.exhibit.fleet_csv import fleet_csv

        sys.stdout.buffer.write(fleet_csv(studies))
        sys.stdout.buffer.flush()
    elif as_json:
        one_file = paths is not None and len(paths) == 1 and not paths[0].is_dir()
        results = [study.to_dict() for study in studies]
        if results or not one_file:
            terminal.say_json(results[0] if one_file else results)
    else:
        from rfreport.cli.study_tables import say_study

        for study in studies:
            say_study(study)
    batch.exit()
