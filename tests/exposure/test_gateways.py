"""Farms of one dish. The figures of the two applications are model-transcribed, and the expected
distances are from a separate implementation of the method."""

import json
import re
from pathlib import Path

import pytest

from rfreport import render_html, render_pdf
from rfreport.exhibit.views.site.place import PlaceView
from tests.support import (
    DECLARED,
    HEADER,
    ROW,
    antenna,
    band,
    dish,
    errors_of,
    fence,
    pages_of,
    random_site,
    results_of,
    seeded,
    study_of,
    text_of,
)

approx = pytest.approx
BANDS = (
    band(frequency="29 GHz", gain="52.6 dBi at 29 GHz", power=None),
    band(frequency="83.5 GHz", gain="60.9 dBi at 83.5 GHz", power=None),
)
# SES-LIC-20240619-01289
FORTY = antenna(*BANDS, diameter="1.85 m", center_height="1.7 m", min_elevation=25)
FORTY |= {"quantity": 40, "flange_power": "80 W", "satellites": "NGSO"}


def form(run, *antennas):
    Path("s.yaml").write_text(text_of(*antennas), encoding="utf-8")
    return json.loads(run("schedule-b", "s.yaml", "--json").out), run("schedule-b", "s.yaml").out


def test_forty_dishes_that_share_one_power(run):
    result = results_of(FORTY, mitigation=DECLARED)
    (found,) = result["antennas"]
    assert (found["quantity"], found["keep_out_m"]["public"]) == (40, approx(5.02, abs=0.005))
    assert result["combined"]["keep_out_m"]["public"] == approx(12.2, abs=0.05)
    assert (result["status"], result["warnings"]) == ("compliant_with_mitigation", [])
    assert form(run, FORTY)[0]["antennas"][0]["input_power_w"] == 80


def test_bands_that_add_to_more_than_the_form_s_one_power(run):
    each = [figures | {"flange_power": "80 W"} for figures in BANDS]
    subject = antenna(*each, diameter="1.85 m", schedule_b={"input_power": "80 W"})
    (finding,) = form(run, subject)[0]["findings"]
    assert finding["code"] == "bands_above_form" and "add to 160 W" in finding["message"]
    assert form(run, FORTY | {"schedule_b": {"input_power": "80 W"}})[0]["findings"] == []


def test_a_size_beside_two_axes_and_any_satellite(run):
    # SES-LIC-20260720-02055
    subject = antenna(band(frequency="28.3 GHz", gain=51, power="50 W"), diameter="1.47 m")
    subject |= {"major_axis": "1.5 m", "minor_axis": "1.5 m", "quantity": 4}
    subject |= {"satellites": "NGSO", "min_elevation": 25}
    result = results_of(subject, mitigation=DECLARED)
    assert result["antennas"][0]["area_m2"] == approx(1.6972, abs=1e-4)  # that of 1.47 m
    assert result["status"] == "compliant_with_mitigation"
    entries, printed = form(run, subject)
    ends = entries["antennas"][0]["arc"].values()
    assert [(each["azimuth_deg"], each["elevation_deg"]) for each in ends] == [(0, 25), (360, 25)]
    assert "add satellites" not in printed


def test_ngso_beside_a_geostationary_satellite_is_still_any_azimuth():
    site = {"latitude": "40 N", "longitude": "100 W"}
    subject = antenna(satellites=["101 W", "Non-geostationary"])
    emitter = study_of(subject, site=site).antennas[0].emitter
    assert (emitter.sector.width_deg, emitter.min_elevation_deg) == (360, 5)


@pytest.mark.parametrize(
    ("subject", "expected"),
    [
        *((dish(quantity=each), "quantity: ") for each in (0, -1, 2.5, "1.000", "many", 1001)),
        (dish(flange_power="80 W"), "power: cannot go with the antenna's flange_power"),
        (dish(major_axis="2.7 m", minor_axis="2.4 m"), "differs by 10% or more"),
        (dish(band(frequency="102,000 MHz", gain=None, efficiency=0.6)), "if the comma marks"),
    ],
)
def test_refusals(subject, expected):
    (error,) = errors_of(text_of(subject))
    assert expected in error


@pytest.mark.slow
def test_above_100_ghz_page_1_says_that_the_limits_are_assumed():
    study = study_of(dish(band(frequency="102-114.25 GHz", gain=None, efficiency=0.5)))
    assert study.to_dict()["antennas"][0]["bands"][0]["limit_mw_cm2"]["public"] == 1
    assert re.search("end at 100 GHz, are assumed to apply above", pages_of(render_pdf(study))[0])
    assert "100 GHz" not in render_html(study_of())


def test_a_shared_power_has_one_cure_for_all_of_its_bands():
    places = [{"distance": "30 m", "height": "30 m"}]
    study = study_of(FORTY, places=places)
    lower, _ = PlaceView(study.places[0], study).cures
    watts = lower.removeprefix("Lower the total power at the flange to at most ").rstrip(".")
    (cured,) = results_of(FORTY | {"flange_power": watts}, places=places)["places"]
    assert 99 < cured["percent_of_limit"] <= 100


def figures(result):
    places = [
        (p["percent_of_limit"], p["density_mw_cm2"], p["within_reach"]) for p in result["places"]
    ]
    return [
        *result["combined"]["percent_of_limit"].values(),
        *result["combined"]["keep_out_m"].values(),
        *(each for place in places for each in place),
        result["fence"]["percent_of_limit"],
        len(result["missing_measures"]),
    ]


@seeded(12)
@pytest.mark.slow
def test_a_quantity_gives_what_listing_it_gives_and_a_spread_never_less(rng):
    (first, *others), count = random_site(rng), rng.randint(2, 6)
    places = [{"east": f"{rng.uniform(-50, 50)} m", "height": "9 m"}, {"distance": "25 m"}]
    top = {"places": places, "site": fence(rng.uniform(20, 60))}
    listed = figures(results_of(*[first] * count, *others, **top))

    def counted(spread):
        return figures(results_of(first | {"quantity": count, "spread": spread}, *others, **top))

    assert counted("0 m") == approx(listed, rel=1e-3)
    spread = counted(rng.choice([None, f"{rng.uniform(0, 9)} m"]))
    assert all(more >= less * (1 - 1e-3) for more, less in zip(spread, listed, strict=True))


def test_a_quantity_of_antennas_that_do_not_add():
    result = results_of(dish(quantity=5), colocated=False, places=[{"distance": "10 m"}])
    assert result["combined"] is None
    assert result["places"][0]["percent_of_limit"] == approx(1145, abs=1)


def test_a_sheet_s_quantity_and_shared_power(read):
    (found,) = read(f"{HEADER},E30. Quantity\n{ROW},4").stations["a"].antennas
    assert found.quantity == 4
    rows = "\na,Example LLC,1.85,29,52.6,80\na,Example LLC,1.85,83.5,60.9,80"
    shared = read(HEADER.replace("power", "Shared power") + rows)
    assert (shared.stations["a"].antennas[0].flange_power_w, shared.codes) == (80, [])
    assert read(HEADER.replace("power", "Total input power") + rows).codes == ["power_repeated"]
