"""rfreport audit."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rfreport.cli import terminal
from rfreport.cli.options import AsJson
from rfreport.station.problems import Spot, refusal
from rfreport.text import counted

if TYPE_CHECKING:
    from rfreport.review.audit import Comparison


def audit(
    file: Annotated[Path, typer.Argument(help="A station file with filed figures.")],
    as_json: AsJson = False,
) -> None:
    """Hold an earlier study's figures against the calculation."""
    from rfreport.exhibit.views.review.comparison import ComparisonRow, rounding_remark
    from rfreport.exposure.evaluation import evaluate
    from rfreport.review import audit as auditing
    from rfreport.station.loading import load_station

    study = evaluate(load_station(file))
    terminal.warn_all(file, study.warnings)
    comparisons = auditing.audit(study)
    if not comparisons:
        message = (
            "there is nothing to audit; in a band, add filed: and under it what the earlier study "
            "printed, such as near_field: 30.292 mW/cm2"
        )
        raise refusal(str(file), Spot(0, "filed"), "missing", message)
    differing = sum(not each.agrees for each in comparisons)
    if as_json:
        terminal.say_json([_as_dict(each) for each in comparisons])
    else:
        rows = [ComparisonRow(each) for each in comparisons]
        for source in dict.fromkeys(row.source for row in rows):
            terminal.say(source, bold=True)
            terminal.say_table(
                ("Figure", ">Filed", ">Calculated", ">Difference", "Finding"),
                [
                    (row.figure, row.filed, row.computed, row.difference, row.finding)
                    for row in rows
                    if row.source == source
                ],
            )
        terminal.say(f"{counted(len(rows), 'figure')} checked; not in agreement: {differing}.")
        if remark := rounding_remark(rows):
            terminal.say(remark, alarm=True)
    raise typer.Exit(terminal.FINDING if differing else terminal.SUCCESS)


def _as_dict(comparison: "Comparison") -> dict[str, object]:
    return {
        "figure": comparison.figure,
        "filed": comparison.filed.value,
        "computed": comparison.computed,
        "agrees": comparison.agrees,
        "cause": comparison.cause,
        "changes_verdict": comparison.changes_verdict,
        "understates": comparison.understates,
        "difference_percent": comparison.difference_percent,
        "difference_db": comparison.difference_db,
        "unit": comparison.unit,
        "antenna": comparison.antenna,
        "frequency_mhz": comparison.uplink.frequency_mhz,
        "elevation_deg": comparison.elevation_deg,
    }
