"""In columns, a calculator still confirms each figure from those above it."""

import math

import pytest

from rfreport import render_html
from rfreport.exhibit import numbers
from rfreport.exhibit.views.document import exhibit_context
from rfreport.exhibit.working import formulas
from rfreport.station.styles import STYLES
from tests.support import antenna, random_antenna, seeded, study_of

SCALES = {"GHz": 1e9, "MHz": 1e6, "mW/cm²": 10}


def as_keyed(cell, unit):
    figure, _, own_unit = cell.text.rstrip("†‡*").partition(" ")
    scale = 0.01 if figure.endswith("%") else SCALES.get(own_unit or unit, 1)
    return float(numbers.for_machines(figure.rstrip("%"))) * scale


@seeded(15)
def test_each_result_follows_from_its_column_by_its_formula(rng):
    tables = exhibit_context(study_of(*(random_antenna(rng) for _ in range(3))))["side_by_side"]
    steps, checked = {str(each.number): each.step for each in tables.formulas}, 0
    for table in tables.bands:
        for column in range(len(table.headings)):
            known = {"<i>c</i>": 299_792_458, "<i>R</i>": 2}
            for row in (row for _, rows in table.sections for row in rows):
                cell = row.cells[column]
                if cell.text.startswith("—") or not row.symbol:
                    continue
                printed = as_keyed(cell, row.unit)
                if step := steps.get(cell.mark or row.formulas):
                    terms = {k: known.get(formulas.symbol(t.symbol)) for k, t in step.terms.items()}
                    answer = formulas.calculate(formulas.parse(step.expression), terms)
                    assert math.isclose(
                        answer, printed, rel_tol=6e-3, abs_tol=0.006 * ("dB" in row.unit)
                    ), row
                    checked += 1
                known[row.symbol] = printed
    assert checked > 25


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.slow
def test_each_formula_is_given_once(style):
    page = render_html(study_of(*[antenna()] * 3), style=style)
    assert page.count("16<i>ηP</i>") == 1


def test_default_rows_below_the_minimum_elevation_are_dropped():
    assert "Below minimum" not in render_html(study_of(antenna(min_elevation=22)))
    assert "Below minimum" in render_html(study_of(antenna(min_elevation=22, elevations=[5])))
