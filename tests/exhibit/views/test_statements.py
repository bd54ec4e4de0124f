"""What an exhibit must say about the limits of what it knows, and of the measures it rests on."""

import pytest

from rfreport import render_html
from rfreport.station.styles import STYLES
from tests.support import DECLARED, TRUCK, antenna, band, example_pdf, pages_of, study_of, words_of


def panel(watts):
    """The beam is 0.8 mW/cm² a watt, and the surface twice that."""
    sides = {"diameter": None, "width": "0.5 m", "height": "0.5 m"}
    return antenna(band(gain=None, efficiency=0.5, power=f"{watts} W"), type="panel", **sides)


@pytest.mark.parametrize("style", STYLES)
def test_the_conditions_are_on_page_1_and_the_limits_are_stated(style):
    pdf = example_pdf(TRUCK, style)
    for words in ("RF safety plan", "supervision of untrained visitors", "under lockout"):
        assert words in pages_of(pdf)[0]
    for words in ("leave out reflections", "3 to 6 dB over a tenth", "worst point of a body"):
        assert words in words_of(pdf)


@pytest.mark.parametrize("style", STYLES)
def test_the_lockout_is_kept_when_only_a_sum_reaches_category_4(style):
    study = study_of(*[panel(30)] * 3, mitigation=DECLARED)
    assert [each.category for each in study.antennas] == [3, 3, 3]
    page = render_html(study, style=style)
    assert "under lockout" in page and "together they reach 7,200% of the public limit" in page
    assert "combined keep-out is" in page
    assert "lockout" not in render_html(study_of(panel(30), mitigation=DECLARED), style=style)


@pytest.mark.parametrize("style", STYLES)
def test_a_draft_says_which_input_is_unsettled(style):
    page = render_html(study_of(applicant="Your name", mitigation=DECLARED), style=style)
    assert "<li><b>The applicant’s name is still a placeholder." in page


def test_a_finding_says_when_antennas_are_not_added():
    assert "levels are not added" in render_html(study_of(panel(1), panel(1), colocated=False))
    places = [{"distance": "50 m", "antenna": "Antenna 1"}]
    assert "only one antenna is counted" in render_html(study_of(panel(1), panel(1), places=places))


def test_the_5_degree_minimum_covers_two_way_bands():
    assert "in both directions" in render_html(study_of(antenna(min_elevation=4)))
