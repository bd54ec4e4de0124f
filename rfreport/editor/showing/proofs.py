"""What is wrong with a station's own words and pictures, placed at the fields of the form."""

from typing import NamedTuple

from rfreport.editor.showing.form import Group, rows_in
from rfreport.exhibit.own_words.faults import Remark
from rfreport.exhibit.proofing import before_you_sign
from rfreport.exhibit.render import Exhibit
from rfreport.station.problems import Problem, Spot


class Proofs(NamedTuple):
    errors: list[Problem]
    warnings: list[Problem]
    advice: list[str]


def proofs_of(exhibit: Exhibit, form: Group | None) -> Proofs:
    """A remark on one line of a long text is moved to that text's field."""
    rows = rows_in(form) if form else ()
    spots = {spot._replace(line=0): spot for row in rows for spot in row.spots}

    def placed(remark: Remark) -> Problem:
        spot, message = remark.seen_from(exhibit.study.station.source.file)
        return Problem(
            spots.get(spot._replace(line=0), spot) if spot.line else Spot(0), "bad_value", message
        )

    errors, warnings = (list(map(placed, each)) for each in (exhibit.faults, exhibit.warnings()))
    return Proofs(errors, warnings, before_you_sign(exhibit))
