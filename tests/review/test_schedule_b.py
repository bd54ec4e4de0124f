"""Schedule B. Figures with a source are model-transcribed from the FCC's letters and licenses."""

import json
import math
from pathlib import Path

import pytest

from rfreport import render_html
from rfreport.review.designators import read_designator
from rfreport.review.form_entries import schedule_b_as_dict
from rfreport.review.schedule_b import findings
from tests.support import DECLARED, TRUCK, antenna, band, seeded, study_of, text_of

# Room for any carrier below, and outside the bands that have a routine limit.
STRONG = band(frequency="8 GHz", gain=55, power="9 kW")


def applied(figures=STRONG, diameter="9 m", **form):
    return antenna(figures, diameter=diameter, schedule_b=form)


def found(*arguments, **form):
    return findings(study_of(applied(*arguments, **form)))


def emission(designator, eirp=None, density=None, **more):
    given = {"designator": designator, "eirp": eirp, "eirp_density": density} | more
    return [{key: value for key, value in given.items() if value is not None}]


def summary(results):
    return [(each.code, each.level) for each in results]


def test_da_06_1652():
    (finding,) = found(emissions=emission("11M0G7W", 80.1, 40.67))
    assert summary([finding]) == [("density_below_average", "error")]
    assert "40.67" in finding.text and "enter at least 45.71" in finding.text
    assert "input density" not in finding.text and finding.message.startswith("line 12: ")


def test_da_13_707():
    spelling, density = found(emissions=emission("2MG1W", 58.98, 11.80))
    assert "enter 2M00G1W" in spelling.text and density.level == "error"
    assert "at least 31.99" in density.text  # 58.98 − 10 log 500; the letter has 31.98


def test_da_05_2924():
    results = found(total_eirp=43, emissions=emission("1M52G7W", 49.5))
    assert summary(results) == [("carrier_above_total", "error")]


def test_da_08_958():
    (finding,) = found(band(gain=47), "1.8 m", emissions=emission("8M56G7D", None, 47.70))
    assert summary([finding]) == [("over_routine_limit", "warning")]
    assert all(each in finding.text for each in ("+0.70", "-14", "at most 33.00", "25.212(c)"))


@pytest.mark.parametrize("eirp", [None, 53.5])
def test_ses_lic_20040426_00589(eirp):
    (finding,) = found(band(gain=49.54), "2.4 m", emissions=emission("1M00G7W", eirp, -20))
    assert "input density" in finding.text and "29.54" in finding.text


def test_licensed_carriers_raise_nothing():
    carriers = emission("307KG7W", 50.58, 31.73) + emission("230KG7W", 50.76, 33.16)
    # Never added: together they are 53.7 dBW.
    assert found(band(), "2.4 m", total_eirp=51, emissions=carriers) == []


@pytest.mark.parametrize(
    ("short_db", "level"),
    [(-3, None), (0.15, None), (0.16, "warning"), (1, "warning"), (1.01, "error")],
)
@pytest.mark.parametrize("key", ["input_power", "total_eirp", "emissions"])
def test_a_study_made_at_less_than_the_application(key, short_db, level):
    asked = {
        "input_power": f"{20 + short_db} dBW",
        "total_eirp": 69.4 + short_db,
        "emissions": [{"eirp": 69.4 + short_db}],
    }
    subject = applied(band(power="100 W"), "2.4 m", **{key: asked[key]})
    study = study_of(subject, mitigation=DECLARED)
    assert summary(findings(study)) == ([("study_below_form", level)] if level else [])
    assert study.is_draft is (level == "error")


def test_a_carrier_is_held_to_its_own_band():
    bands = [band(power="400 W"), band(frequency="6.175 GHz", gain=42, power="100 W")]
    form = {"emissions": emission("36M0G7W", 70, frequency="5925-6425 MHz")}
    (finding,) = findings(study_of(antenna(*bands, schedule_b=form)))
    assert "made at 62.00 dBW" in finding.text


@pytest.mark.parametrize(("total", "codes"), [(75.4, []), (75, []), (72, ["total_eirp_mismatch"])])
def test_the_total_eirp_is_the_power_plus_the_gain(total, codes):
    results = found(band(), "2.4 m", input_power="400 W", total_eirp=total)
    assert summary(results) == [(code, "warning") for code in codes]


@pytest.mark.parametrize(
    ("ghz", "designator", "key", "into_antenna"),
    [
        *((6.2, "1M00G7W", "eirp_density", -2.7), (6.2, "100KF3E", "eirp_density", 0.5)),
        *((14.2, "1M00G9W", "eirp_density", -14), (14.2, "200KF8E", "eirp_density", -8)),
        *((6.2, "36M0F8F", "eirp", 26.5), (14.2, "36M0F3F", "eirp", 27)),
        (29.5, "5M00G7W", "eirp_density", 3.5 - 10 * math.log10(250)),
    ],
)
def test_the_routine_limits(ghz, designator, key, into_antenna):
    figures = band(frequency=f"{ghz} GHz", gain=42, power="2 kW")
    for excess, expected in ((0, []), (5, [("over_routine_limit", "warning")])):
        carrier = {"designator": designator, key: 42 + into_antenna + excess}
        assert summary(found(figures, "2.4 m", emissions=[carrier])) == expected


@pytest.mark.parametrize(
    ("typed", "hertz", "spelling"),
    [
        *(("400HA1A", 400, "400HA1A"), ("181KG7W", 181e3, "181KG7W"), ("N0N", 0, "N0N")),
        *(("36MOG7W", 36e6, "36M0G7W"), ("2MG1W", 2e6, "2M00G1W"), ("1.5Mg7w", 1.5e6, "1M50G7W")),
        *(("1500KG7W", 1.5e6, "1M50G7W"), ("NON", 0, "N0N"), ("1G00G7WDT", 1e9, "1G00G7WDT")),
    ],
)
def test_designators(typed, hertz, spelling):
    read = read_designator(typed)
    assert (read.bandwidth_hz, read.spelling) == (hertz, spelling)


def test_a_carrier_under_4_khz_has_its_eirp_for_its_density():
    (finding,) = found(emissions=emission("N0N", 50, 45))
    assert "at least 50.00" in finding.text
    assert summary(found(emissions=emission("QPSK", 50, 45))) == [("designator", "warning")]


@seeded(20)
def test_the_value_that_is_offered_passes(rng):
    carrier = emission(f"{rng.randint(100, 999)}{rng.choice('KM')}G7W", rng.uniform(60, 80), 1)
    carrier[0]["eirp_density"] = (
        found(emissions=carrier)[0].text.split("at least ")[1][:5].strip(". ")
    )
    assert found(emissions=carrier) == []


def test_the_command_prints_what_to_enter(run):
    result = run("schedule-b", TRUCK)
    assert (result.code, result.err) == (0, "") and "No finding" in result.out
    form = json.loads(run("schedule-b", TRUCK, "--json").out)
    (entries,) = form["antennas"]
    assert (entries["input_power_w"], form["findings"]) == (pytest.approx(650 / 10**0.11), [])
    assert [entries["arc"][end]["longitude_deg"] for end in ("east", "west")] == [-87, -125]
    average = entries["emissions"][0]["average_density_dbw_4khz"]
    assert average == pytest.approx(74.9 - 10 * math.log10(9000))


@pytest.mark.parametrize("site", [{}, {"latitude": "39.7 N", "longitude": "105 W"}])
def test_a_truck_enters_the_elevation_that_is_studied_and_not_its_home_s(site):
    truck = antenna(satellites=["101 W", "87 W", "125 W"], min_elevation=10)
    study = study_of(truck, installation="transportable", site=site)
    assert schedule_b_as_dict(study)["antennas"][0]["arc"] == {
        "east": {"longitude_deg": -87, "azimuth_deg": 0, "elevation_deg": 10},
        "west": {"longitude_deg": -125, "azimuth_deg": 360, "elevation_deg": 10},
    }


def test_an_error_fails_the_check_but_stays_out_of_the_exhibit(run):
    subject = applied(emissions=emission("11M0G7W", 80.1, 40.67))
    Path("s.yaml").write_text(text_of(subject, mitigation=DECLARED))
    assert all(run(command, "s.yaml").code == 1 for command in ("check", "schedule-b"))
    assert "45.71" in run("check", "s.yaml").out
    study = study_of(subject, mitigation=DECLARED)
    assert not study.is_draft and "11M0G7W" not in render_html(study)
