"""Ordinary input that must not reach "compliant". Each figure is worked out beside it."""

import math
import re
from pathlib import Path

import pytest

from rfreport import evaluate, load_station
from tests.support import DECLARED, MEASURES, TRUCK, antenna, band, parse, results_of, study_of

approx = pytest.approx
KU = 299_792_458 / 14.25e9
SALT_LAKE = {"latitude": "40.76 N", "longitude": "111.89 W"}


def panel(width, height, *bands, **more):
    sides = {"diameter": None, "width": f"{width} m", "height": f"{height} m"}
    return antenna(*bands, type="panel", **sides, **more)


def small_panel(**more):
    return panel(0.35, 0.26, band(frequency="1626.5 MHz", gain=14.9, power="6 W"), **more)


SMALL_EIRP = 6 * 10**1.49
SMALL_KEEP_OUT = math.sqrt(SMALL_EIRP / (40 * math.pi))  # 1.21 m, just past its reach
WEAK = panel(0.6, 0.6, band(gain=38.5, power="0.85 W"))
WEAK_NEAR = 4 * (10**3.85 * KU**2 / (4 * math.pi * 0.36)) * 0.85 / 0.36 / 10  # 0.654 mW/cm²


def test_a_place_takes_the_chest_when_that_is_in_the_beam():
    result = results_of(small_panel(), places=[{"distance": "0.7 m"}], mitigation=DECLARED)
    (place,) = result["places"]
    assert place["density_mw_cm2"] == approx(SMALL_EIRP / (40 * math.pi * 0.7**2))  # 3.01
    assert (place["worst_height_m"], result["status"]) == (approx(1.175), "action_required")
    assert result["antennas"][0]["keep_out_m"]["public"] == approx(SMALL_KEEP_OUT)


def test_a_keep_out_takes_the_legs_when_the_antenna_is_low():
    result = results_of(small_panel(center_height="0.2 m", min_elevation=30))
    assert result["antennas"][0]["keep_out_m"]["public"] == approx(SMALL_KEEP_OUT)


@pytest.mark.parametrize(("distance", "height", "level"), [(15, 1.9, 1.79), (18, 2.2, 1.95)])
def test_beside_a_long_panel_the_edge_level_counts(distance, height, level):
    subject = panel(
        0.86, 0.165, band(gain=None, efficiency=0.7, power="40 W"), center_height="1.5 m"
    )
    place = {"distance": f"{distance} m", "height": f"{height} m"}
    result = results_of(subject, places=[place])
    offset = distance * math.sin(math.radians(5)) - (height - 1.5) * math.cos(math.radians(5))
    near = 4 * 0.7 * 40 / (0.86 * 0.165) / 10
    edge = near * (0.86 / (2 * math.pi * offset)) ** 2
    (found,) = result["places"]
    assert found["density_mw_cm2"] == approx(edge) == approx(level, abs=0.005)
    assert found["sources"][0]["rule"] == "edge"


@pytest.mark.parametrize(
    ("shape", "is_large"),
    [
        ({"diameter": "0.43 m"}, True),  # 20.4 wavelengths
        ({"diameter": "0.41 m"}, False),
        ({"major_axis": "1.2 m", "minor_axis": "0.8 m"}, True),
        ({"major_axis": "1.2 m", "minor_axis": "0.79 m"}, False),
        ({"width": "1.2 m", "height": "1.2 m"}, False),
        ({"diameter": "1.2 m", "type": "panel"}, False),
    ],
)
def test_the_off_axis_regions_have_the_edge_level_unless_the_dish_is_large(shape, is_large):
    subject = antenna(band(gain=None, efficiency=0.6), **{"diameter": None} | shape)
    levels = results_of(subject)["antennas"][0]["bands"][0]["density_mw_cm2"]
    drop = 100 if is_large else (2 * math.pi) ** 2
    assert levels["near_field_off_axis"] == approx(levels["near_field"] / drop)


def test_beside_a_panel_s_far_field_the_edge_level_counts():
    offset = 0.6 * 0.36 / KU * math.sin(math.radians(100 * KU / 0.6))
    found = results_of(WEAK)["antennas"][0]["regions"]["far_field_off_axis"]
    assert found["density_mw_cm2"] == approx(WEAK_NEAR * (0.6 / (2 * math.pi * offset)) ** 2)


def test_antennas_add_with_no_place_listed():
    result = results_of(WEAK, WEAK, WEAK)
    combined = result["combined"]
    assert combined["percent_of_limit"] == approx(
        {"public": 300 * WEAK_NEAR, "occupational": 60 * WEAK_NEAR}  # 196 %
    )
    # 11.99 m out in the far field, where the lower edge of the main lobes is 1.5° up.
    rise = math.radians(5 - 100 * KU / 0.6)
    keep_out = math.sqrt(3 * 0.85 * 10**3.85 / (40 * math.pi)) * math.cos(rise)
    assert combined["keep_out_m"] == approx({"public": keep_out, "occupational": 0})
    assert (combined["category"], result["status"]) == (2, "action_required")
    assert result["missing_measures"] == [*MEASURES[:3], "clear_beam_path"]


def test_antennas_at_different_sites_do_not_add():
    stronger = panel(0.6, 0.6, band(gain=38.5, power="0.88 W"))
    result = results_of(WEAK, stronger, WEAK, colocated=False, places=[{"distance": "2 m"}])
    assert (result["combined"], result["status"]) == (None, "compliant")
    (place,) = result["places"]
    assert place["density_mw_cm2"] == approx(WEAK_NEAR * 0.88 / 0.85)
    assert [each["antenna"] for each in place["sources"]] == ["Antenna 2"]
    assert results_of(WEAK)["combined"] is None


def test_at_different_sites_each_antenna_over_the_limit_gets_a_cure():
    loud = [panel(0.6, 0.6, band(gain=38.5, power=f"{watts} W")) for watts in (2, 3)]
    (place,) = results_of(WEAK, *loud, colocated=False, places=[{"distance": "2 m"}])["places"]
    powers = {each["antenna"]: each["power_w"] for each in place["cure"]["powers"]}
    assert powers == approx(dict.fromkeys(["Antenna 2", "Antenna 3"], 0.85 / WEAK_NEAR))


@pytest.mark.parametrize("typed", ["N/A", "none"])
def test_no_answer_does_not_turn_a_sum_off(typed):
    twice = antenna(band(), band(), simultaneous=typed)
    result = results_of(twice, twice, colocated=typed)
    single = results_of()["antennas"][0]["regions"]["near_field"]["percent_of_limit"]["public"]
    assert result["combined"]["percent_of_limit"]["public"] == approx(4 * single)
    assert {each["code"] for each in result["warnings"]} == {"no_answer"}


def test_an_arc_reaches_down_to_its_lower_end():
    subject = antenna(satellites="125-55 W")
    result = results_of(subject, site=SALT_LAKE, places=[{"distance": "6 m"}], mitigation=DECLARED)
    (found,) = result["antennas"]
    # The spherical formula gives 16.08°. The clearance is 2.4/sin α + (2 − 2.2)/tan α.
    assert found["min_elevation_deg"] == approx(16.10, abs=0.01)
    assert found["keep_out_m"]["public"] == approx(7.96, abs=0.01)
    assert result["places"][0]["percent_of_limit"] == approx(3897, abs=1)  # the near field
    assert (result["status"], result["warnings"]) == ("action_required", [])


def starter(run):
    run("new", "s.yaml")
    return Path("s.yaml").read_text(encoding="utf-8").replace("declared: false", "declared: true")


def test_the_starter_s_placeholders_keep_a_study_a_draft(run):
    text = starter(run)
    assert evaluate(parse(text)).is_draft
    text = text.replace("Applicant's legal name", "Example LLC")
    assert not evaluate(parse(text)).is_draft
    Path("s.yaml").write_text(re.sub(r"# (prepared_by:|  name: Your)", r"\1", text))
    result = run("check", "s.yaml")
    assert result.code == 1 and ": name: “Your name” is a placeholder" in result.out


@pytest.mark.parametrize("typed", ["Applicant’s legal name", "APPLICANT'S LEGAL NAME", "[TBD]"])
def test_a_placeholder_in_other_spellings(typed):
    assert study_of(applicant=typed, mitigation=DECLARED).is_draft


HIGH = {"center_height": "11 m", "clearance_height": "11.5 m"}


@pytest.mark.parametrize(
    ("subject", "place", "code"),
    [
        # The floor for the height. A head at 2 m is 0.2 m from the axis.
        (antenna(center_height="3 m"), {"distance": "9 m", "height": "0 m"}, "low_height"),
        # No height, beside an antenna on a roof.
        (antenna(**HIGH), {"distance": "6 m"}, "height_unclear"),
        # 30 % puts the place at 88 % of the limit, and the gain's own 68 % at 198 %.
        (antenna(band(power="33 W", efficiency="30 %")), {"distance": "9 m"}, "efficiency_unclear"),
        (antenna(band(efficiency="0.68%")), {"distance": "9 m"}, "efficiency_unclear"),
        (antenna(band(gain=None, efficiency="0.68%")), {"distance": "9 m"}, "efficiency_unclear"),
        (antenna(elevations=[1, 5]), {"distance": "40 m"}, "elevation_unclear"),
    ],
)
def test_a_finding_that_rests_on_one_of_two_readings_is_a_draft(subject, place, code):
    study = study_of(subject, places=[place], mitigation=DECLARED)
    assert [each.verdict for each in study.places] == ["complies"]
    assert [each.code for each in study.open_points] == [code]
    assert study.is_draft
    assert all(each.spot.line for each in study.open_points)


@pytest.mark.parametrize(
    ("subject", "place"),
    [
        (antenna(**HIGH), {"distance": "6 m", "floor": "0 m"}),
        (antenna(**HIGH), {"distance": "90 m"}),
        (antenna(band(efficiency="55 %")), {"distance": "90 m"}),
    ],
)
def test_a_finding_that_holds_on_both_readings_stands(subject, place):
    assert not study_of(subject, places=[place], mitigation=DECLARED).is_draft


def test_the_news_truck():
    result = evaluate(load_station(TRUCK)).to_dict()
    clearance = 2.4 / math.sin(math.radians(10)) - 1.96 / math.tan(math.radians(10))  # 2.71 m
    assert result["antennas"][0]["keep_out_m"]["public"] == approx(clearance)
    near = result["antennas"][0]["regions"]["near_field"]["density_mw_cm2"]
    offset = 15 * math.sin(math.radians(10)) + 1.96 * math.cos(math.radians(10))  # of the sidewalk
    sidewalk = result["places"][0]["density_mw_cm2"]
    assert sidewalk == approx(near * (2.4 / (2 * math.pi * offset)) ** 2) == approx(0.215, abs=5e-4)
