"""Schedule B against the text of 47 CFR, and the audit against the units and ways of filings."""

from pathlib import Path

import pytest

from rfreport import render_html
from rfreport.exhibit.views.review.comparison import ComparisonRow
from rfreport.exhibit.views.review.form_entries import no_finding
from rfreport.review.audit import audit
from rfreport.review.designators import read_designator
from rfreport.review.schedule_b import findings
from tests.support import antenna, band, study_of, text_of


def found(frequency, designator, **into_antenna):
    """For a carrier with these figures before a gain of 42 dBi."""
    carrier = {"designator": designator} | {key: 42 + db for key, db in into_antenna.items()}
    figures = band(frequency=frequency, gain=42, power="9 kW")
    return findings(study_of(antenna(figures, schedule_b={"emissions": [carrier]})))


def codes(*arguments, **figures):
    return [each.code for each in found(*arguments, **figures)]


# 25.211(d) starts at 5925 MHz and 14.0 GHz; 25.212 ends at 6725 MHz and skips 29.1-29.25 GHz.
@pytest.mark.parametrize(
    ("frequency", "designator", "expected"),
    [
        *(("13.75-14.0 GHz", "36M0F8W", []), ("5850-5925 MHz", "36M0F8W", [])),
        *(("6725-7025 MHz", "36M0G7W", []), ("6725-7025 MHz", "100KF3E", [])),
        *(("29.1-29.25 GHz", "36M0G7W", []), ("14.5-14.8 GHz", "36M0G7W", [])),
        ("13.75-14.5 GHz", "36M0F8W", ["over_routine_limit"]),
        ("14.0 GHz", "36M0F8W", ["over_routine_limit"]),
        ("6700-7025 MHz", "36M0G7W", ["over_routine_limit"]),
    ],
)
def test_a_band_that_only_touches_another_has_not_its_limit(frequency, designator, expected):
    assert codes(frequency, designator, eirp=30, eirp_density=20) == expected


def test_a_carrier_is_not_covered_by_a_band_that_it_only_touches():
    bands = band(frequency="13.75-14.0 GHz"), band(frequency="14.0-14.5 GHz", power="10 W")
    form = {"emissions": [{"frequency": "14.0-14.5 GHz", "eirp": 70}]}
    assert "made at 59.40 dBW" in findings(study_of(antenna(*bands, schedule_b=form)))[0].text


# 25.212(c)(1) and (d): to 200 kHz, or to 1 MHz for command carriers at the band edge.
@pytest.mark.parametrize(("frequency", "limit"), [("5925-6425 MHz", 0.5), ("14-14.5 GHz", -8)])
@pytest.mark.parametrize("designator", ["800KF3D", "1M00F8D"])
def test_a_command_carrier_is_narrowband(frequency, limit, designator):
    (finding,) = found(frequency, designator, eirp=20, eirp_density=3.4)
    assert (finding.code, finding.level) == ("over_routine_limit", "warning")
    assert all(each in finding.text for each in ("+3.40", f"{limit} dBW/4", "25.218 or 25.220"))
    assert codes(frequency, designator, eirp_density=limit) == []


@pytest.mark.parametrize("designator", ["800KF3E", "1M50F3D", "36M0F8E", "2M00F3F"])
def test_other_wide_analog_is_not_video(designator):
    assert codes("6175 MHz", designator, eirp=10) == ["analog_not_routine"]
    assert codes("8 GHz", designator, eirp=10) == []


def test_analog_video_has_one_other_route():
    """25.218(a) leaves out analog signals over 200 kHz, but for commands."""
    (finding,) = found("14.25 GHz", "36M0F8W", eirp=30)
    assert finding.text.endswith("under 25.220") and "25.218" not in finding.text


# The first three are examples of 2.202(b) and ITU Appendix 1. The rest round their halves up too.
@pytest.mark.parametrize(
    ("typed", "right"),
    [
        *(("180K4", "180K"), ("180K5", "181K"), ("180K7", "181K"), ("1M245", "1M25")),
        *(("999K5", "1M00"), ("H0025", "H003"), ("H9995", "1H00"), ("999G", "999G")),
    ],
)
def test_a_bandwidth_rounds_half_up(typed, right):
    assert read_designator(f"{typed}G7W").spelling == f"{right}G7W"


def test_a_study_above_the_application_covers_it(run):
    subject = antenna(band(power="7762 W"), schedule_b={"input_power": "505 W"})
    Path("s.yaml").write_text(text_of(subject))
    result = run("schedule-b", "s.yaml")
    said = " ".join(result.out.split())
    assert result.code == 0 and "agree" not in said
    assert "the study covers the application. Antenna 1 is studied at 7762 W" in said
    assert "asks for 505 W" in said


def test_no_more_is_said_to_be_covered_than_was_given():
    stated = antenna(schedule_b={"input_power": "650 W"})
    assert no_finding(study_of(stated)) == "No finding: the study covers the application."
    assert "no total power or EIRP for Antenna 2" in no_finding(study_of(stated, antenna()))
    unstated = antenna(schedule_b={"emissions": [{"designator": "36M0G7W"}]})
    assert "covers" not in no_finding(study_of(unstated))


def audited(key, printed, **inputs):
    return study_of(antenna(band(**inputs, filed={key: printed})))


# 0.775 W over 4.5239 m² is 0.68525 W/m² by 4P/A. 49.3 dBi is 85,114, and 650 W is 28.129 dBW.
@pytest.mark.parametrize(
    ("key", "printed", "inputs", "shown"),
    [
        ("surface", "0.6853 w/m2", {"power": "0.775 W"}, "0.685 W/m²"),
        ("surface", "68.53 uW/cm2", {"power": "0.775 W"}, "68.5 µW/cm²"),
        ("surface", "0.06853 mw/cm2", {"power": "0.775 W"}, "0.0685 mW/cm²"),
        ("gain", "85114", {"gain": 49.3}, "85,114"),
        ("gain", "49.3", {"gain": 49.3}, "49.3 dBi"),
        ("gain", "47.15 dBd", {"gain": 49.3}, "47.15 dBd"),
        ("feed_power", "28.13 dBW", {}, "28.129 dBW"),
        ("feed_power", "58.13 dBm", {}, "58.129 dBm"),
        ("feed_power", "0.65 kW", {}, "0.65 kW"),
        ("eirp", "107.53 dBm", {}, "107.53 dBm"),
        ("efficiency", "65", {"gain": None, "efficiency": 0.65}, "65 %"),
        ("efficiency", "0.65", {"gain": None, "efficiency": 0.65}, "0.65"),
        ("area", "45239 cm2", {}, "45,239 cm²"),
        ("wavelength", "2.1 cm", {}, "2.1038 cm"),
        # √(650 W × 87,096 / 4π × 10 W/m²) is 671.20 m, or 2202.1 ft, which rounds up.
        ("safe_distance_public", "2202 ft", {}, "2,203 ft"),
    ],
)
def test_the_calculation_is_shown_in_the_filed_unit(key, printed, inputs, shown):
    row = ComparisonRow(*audit(audited(key, printed, **inputs)))
    assert (row.computed, row.finding) == (shown, "Agrees.")


def test_the_filed_unit_is_for_people_and_not_for_json(run):
    figures = band(power="0.775 W", filed={"surface": "0.6853 w/m2"})
    Path("s.yaml").write_text(text_of(antenna(figures)))
    assert "0.685 W/m²" in run("audit", "s.yaml").out
    assert '"filed": 0.06853' in run("audit", "s.yaml", "--json").out
    assert "0.685 W/m²" in render_html(study_of(antenna(figures))).rpartition("0.6853 w/m²")[2]


# 4 × 0.0543 W / 4.5239 m² is 0.0048 mW/cm².
@pytest.mark.parametrize(
    ("printed", "cause"),
    [
        *(("0.00 mW/cm2", "rounded to zero"), ("0.0 W/m2", "rounded to zero")),
        *(("0.000 mW/cm2", "the figure is missing"), ("0 mW/cm2", "the figure is missing")),
    ],
)
def test_a_zero_that_is_a_rounding(printed, cause):
    (comparison,) = audit(audited("surface", printed, power="0.0543 W"))
    assert (comparison.cause, comparison.agrees) == (cause, False)
    assert cause in ComparisonRow(comparison).finding.lower()


# FCC ID SBRFL8310, model-transcribed: 0.6 × (0.431 m)² / 0.052 m. With λ at 5.169 cm it is 2.157 m.
@pytest.mark.parametrize(
    ("key", "printed", "inputs", "cause"),
    [
        ("far_field_start", "2.1434 m", {}, ", and λ rounded to 5.2 cm"),
        ("far_field_start", "2.1434 m", {"wavelength": "0.052 m"}, ""),
        ("far_field_start", "2.157 m", {}, ""),
        ("near_field_extent", "0.899 m", {}, ""),
        ("far_field_start", "7.19 m", {}, ", and far field begun at 2D²/λ"),
    ],
)
def test_the_diagonal_taken_as_d(key, printed, inputs, cause):
    figures = band(frequency="5.8 GHz", gain=23, power="1 W", filed={key: printed}, **inputs)
    panel = antenna(figures, diameter=None, type="panel", width="1 ft", height="1 ft")
    assert audit(study_of(panel))[0].cause == f"the diagonal taken as D{cause}"
