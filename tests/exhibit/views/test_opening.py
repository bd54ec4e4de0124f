"""Page 1: the finding, its figures, and what it rests on."""

import re

import pytest

from rfreport import render_html, render_pdf
from rfreport.exhibit import colors
from rfreport.exhibit.typesetting.alignment import with_flush_columns
from rfreport.station.styles import STYLES
from tests.support import (
    ROOT,
    STATIONS,
    dish,
    example_pdf,
    fence,
    pages_of,
    study_of,
)


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize(("name", "keep_out"), [("teleport", "26.71 m"), ("gateway", "12.18 m")])
def test_the_finding_comes_before_its_figures_and_what_it_rests_on(name, keep_out, style):
    page = pages_of(example_pdf(STATIONS / f"{name}.yaml", style))[0]
    order = (
        "the station will comply",
        keep_out,
        "beyond the fence line",
        "Keep-out",
        "Basis",
        "not measurements",
    )
    positions = [page.index(each) for each in order]
    assert positions == sorted(positions)


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.slow
def test_a_draft_lists_what_is_outstanding_first(style):
    places = [{"name": f"Yard {number}", "distance": "9 m"} for number in range(9)]
    page = pages_of(render_pdf(study_of(dish(), places=places, site=fence(5)), style=style))[0]
    order = ("beyond the fence line", "Yard 0 is at 1,145%", "5 more points", "not yet committed")
    positions = [page.index(each) for each in (*order, "Keep-out distance")]
    assert positions == sorted(positions)


def test_single_line_breaks_in_notes_are_kept():
    page = render_html(study_of(notes="One <b>\nTwo\n\nThree"))
    assert "<p>One &lt;b&gt;<br>Two</p><p>Three</p>" in page


def test_the_stylesheets_have_the_drawings_colors():
    def color(sheet, rule):
        css = (ROOT / "templates" / sheet).read_text(encoding="utf-8")
        return re.search(rf"{rule}[^{{]*{{[^#}}]*(#\w+)", css)[1]

    for category, tint in colors.CATEGORY_TINT.items():
        assert color("base.css", f"category-{category}") == tint
        for sheet in ("signs.css", "label.css"):
            assert color(sheet, f"category-{category}") == colors.CATEGORY[category]
    assert color("base.css", r"\.exceeds") == colors.FAILS


def test_a_column_s_longest_figure_is_flush_with_its_heading():
    row = '<tr><td>a</td><td class="num aligned">{}</td><td class="num aligned pad2p">7</td></tr>'
    table = with_flush_columns(f"<table>{row.format('1.5')}{row.format('20')}</table>")
    assert re.findall('class="num aligned ?(.*?)"', table) == ["", "", "pad1p", ""]
