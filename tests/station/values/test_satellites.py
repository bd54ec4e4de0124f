"""Satellites' longitudes and arcs, as people type them."""

import pytest

from rfreport import evaluate
from tests.support import LEAST, codes, errors_of, parse


def text(typed, more=""):
    return f"{LEAST}    satellites: {typed}\n{more}site: {{latitude: 40.76 N, longitude: 111.89 W}}"


@pytest.mark.parametrize(
    "typed",
    [
        *("125-55 W", "125 - 55 W", "125–55 W", "125—55W", "55-125 W", "125W-55W", "125°-55° W"),
        *("55 to 125 W", "55 W to 125 W", "55° W – 125° W", "55 through 125 West", "55..125 W"),
        *("from 55 to 125 W", "between 55 and 125 W", "55/125 W", "W 55-125", "W55-W125"),
        *("-125 to -55", "-125--55", "-125-55", "55 deg W to 125 deg W", "55.0-125.0 W.L."),
        *("[125-55 W]", "55W 125W", "55 W-125", "55 to 125 degrees west longitude", "55~125 W"),
        *("55 W & 125 W", "235 to 305 E", "55 to 125 W arc"),
    ],
)
def test_an_arc_counts_as_its_two_ends(typed):
    station = parse(text(typed))
    assert (sorted(station.antennas[0].satellites_deg), codes(station)) == ([-125, -55], [])


@pytest.mark.parametrize("typed", ["125 55 W", "125:55 W", "125°55 W"])
def test_two_bare_numbers_are_an_arc_with_a_warning(typed):
    station = parse(text(typed))
    assert station.antennas[0].satellites_deg == (-125, -55)
    assert "write satellites: [125.917 W]" in station.notices[0].message


@pytest.mark.parametrize(
    ("typed", "longitudes"),
    [
        ("101°30' W", [-101.5]),
        ("101.5° W.L.", [-101.5]),
        ("[139 W, 55 to 125 W]", [-139, -55, -125]),
        ("87/101/125 W", [-87, -101, -125]),
    ],
)
def test_other_spellings(typed, longitudes):
    assert list(parse(text(typed)).antennas[0].satellites_deg) == longitudes


@pytest.mark.parametrize("typed", ["125,55 W", "101-55-45 W"])
def test_what_may_be_one_satellite_or_several_keeps_the_study_a_draft(typed):
    (point,) = evaluate(parse(text(typed))).open_points
    assert "write satellites: [" in point.message


@pytest.mark.parametrize(
    ("typed", "more", "lowest"),
    [("125-55 W", "    min_elevation: 20\n", 16.1), ("101-30 W", "", 5)],
)
def test_text_that_once_opened_as_minutes_still_opens_as_a_draft(typed, more, lowest):
    study = evaluate(parse(text(typed, more)))
    assert [each.code for each in study.open_points] == ["arc_end"]
    assert study.antennas[0].emitter.min_elevation_deg == pytest.approx(lowest, abs=0.01)


@pytest.mark.parametrize(
    ("typed", "expected"),
    [("30 to 125 W", "below the horizon"), ("55 to W", "neither a longitude nor an arc")],
)
def test_refusals(typed, expected):
    (error,) = errors_of(text(typed))
    assert expected in error
