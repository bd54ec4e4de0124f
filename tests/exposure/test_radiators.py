"""Antennas with no aperture. Figures from filings are model-transcribed; the rest are worked out
here from S = kPG/4πR²."""

import csv
import json
import math
import re
import zipfile
from pathlib import Path

import pytest

from rfreport import render_html, render_pdf
from rfreport.exhibit.kml import render_kml
from rfreport.exhibit.signs import render_signs
from rfreport.exhibit.typesetting.template_files import open_library
from rfreport.review.audit import audit
from rfreport.station.styles import STYLES
from tests.support import (
    DECLARED,
    ROOT,
    dish,
    errors_of,
    fence,
    random_place,
    random_radiator,
    results_of,
    seeded,
    study_of,
    text_of,
    words_of,
)

approx = pytest.approx
UHF = {"frequency": "450.2 MHz", "gain": 16, "power": "20 W"}
SAFE_M = math.sqrt(2.56 * 20 * 10**1.6 / (4 * math.pi * 4502 / 1500))


def yagi(*bands, **more):
    return {"type": "yagi", "bands": list(bands or [UHF])} | more


def safe(subject):
    return results_of(subject)["antennas"][0]["safe_distance_m"]


def test_a_yagi_that_form_312_gives_a_diameter():
    # SES-MOD-20200413-00404
    for size, gain in (("3.0 m", 16), ("1.5 m", 14.2)):
        study = study_of({"diameter": size, "bands": [UHF | {"gain": gain}]}, mitigation=DECLARED)
        assert [each.code for each in study.open_points] == ["type_unclear"] and study.is_draft
    assert safe(yagi())["public"] == approx(SAFE_M) == approx(7.35, abs=0.005)
    assert safe(yagi(ground_reflection=False))["public"] == approx(4.59, abs=0.005)
    assert safe(yagi(diameter="3.0 m"))["public"] == approx(8.85, abs=0.005)
    assert safe(yagi(UHF | {"gain": 14.2}))["public"] == approx(5.98, abs=0.005)


def test_a_long_yagi_entered_as_a_dish():
    study = study_of({"diameter": "6 m", "bands": [UHF | {"gain": 19}]}, mitigation=DECLARED)
    assert [each.code for each in study.open_points] == ["type_unclear"]


def test_the_bulletin_s_supplement_b():
    found = safe(yagi({"frequency": "144 MHz", "gain": 24, "power": "1500 W"}))
    assert [each / 0.3048 for each in found.values()] == approx([642, 287], rel=0.002)


def test_an_omni_at_20_cm():
    # FCC ID RI7UC864G
    figures = {"frequency": "824 MHz", "power": "32.13 dBm", "duty_cycle": "25%", "gain": 3}
    result = results_of(
        yagi(figures, type="whip", ground_reflection=1), places=[{"distance": "20 cm"}]
    )
    (found,) = result["antennas"]
    levels = (found["regions"]["nearest"], *result["places"])
    assert [each["density_mw_cm2"] for each in levels] == approx([0.162058] * 2, rel=1e-4)
    assert (found["safe_distance_m"]["public"], result["status"]) == (0.2, "compliant")


def test_an_eirp_alone():
    # A ship terminal's manual prints 47 m.
    subject = yagi(
        {"frequency": "14.25 GHz", "eirp": "54.3 dBW"}, type="patch", ground_reflection=1
    )
    result = results_of(subject)
    (found,) = result["antennas"]
    assert found["safe_distance_m"]["public"] == approx(46.3, abs=0.05)
    lacking = ("gain_dbi", "flange_power_w", "efficiency", "near_field_extent_m")
    assert {found["area_m2"], *map(found["bands"][0].get, lacking)} == {None}
    assert "clear_beam_path" in result["missing_measures"]


@pytest.mark.parametrize(("gain", "needed"), [(20, False), (20.1, True)])
def test_only_a_high_gain_has_a_path_to_keep_clear(gain, needed):
    weak_dish = dish({"frequency": "14.25 GHz", "gain": 49.2, "power": "1 W"})
    for others in ([], [weak_dish]):
        missing = results_of(yagi(UHF | {"gain": gain}), *others)["missing_measures"]
        assert ("clear_beam_path" in missing) is needed


def test_heights():
    balcony = [{"distance": "4 m", "height": "30 m", "floor": "28 m"}]
    assert results_of(yagi(), places=balcony)["places"][0]["percent_of_limit"] == approx(
        100 * (SAFE_M / 4) ** 2
    )
    on_a_mast = yagi(length="3 m", center_height="6 m", roof_height="none")
    keep_out = results_of(on_a_mast)["antennas"][0]["keep_out_m"]
    assert keep_out["public"] == approx(math.sqrt((SAFE_M + 1.5) ** 2 - 4**2))


def test_it_adds_to_a_dish_at_a_place_and_at_the_fence():
    top = {"places": [{"east": "20 m"}], "site": fence(20)}
    alone = [results_of(each, **top) for each in (yagi(), dish())]
    both = results_of(yagi(), dish(), **top)
    for found in (
        lambda r: r["places"][0]["percent_of_limit"],
        lambda r: r["fence"]["percent_of_limit"],
    ):
        assert found(both) == approx(sum(map(found, alone)), rel=1e-3)
    assert alone[0]["fence"]["percent_of_limit"] == approx(100 * (SAFE_M / 20) ** 2, rel=1e-3)


def test_a_fence_inside_the_least_distance():
    study = study_of(yagi(UHF | {"power": "1 mW"}, length="3 m"), site=fence(1.6))
    assert [each.code for each in study.open_points] == ["too_near"]


@pytest.mark.parametrize(
    ("subject", "expected"),
    [
        (yagi(feed_diameter="5 cm"), "feed_diameter: does not fit type: yagi"),
        (yagi(width="1 m"), "give its longest size as length"),
        (yagi(UHF | {"efficiency": 0.6}), "efficiency: does not fit"),
        (yagi(UHF | {"filed": {"near_field": "1 mW/cm2"}}), "near_field: does not fit"),
        (yagi(center_height="5 m"), "length: is missing"),
        (yagi(length="3 m", diameter="1 m"), "counts as the length"),
        (yagi(ground_reflection=1.6), "write 2.56"),
        (yagi({"frequency": "450 MHz", "power": "20 W"}), "gain: is missing"),
        (dish(length="3 m"), "length: this is for an antenna with no aperture"),
        (
            dish(ground_reflection=True),
            "ground_reflection: this is for an antenna with no aperture",
        ),
        ({"bands": [UHF]}, "as in type: yagi"),
        ({"diameter": "0.3 m", "bands": [UHF]}, "as in type: yagi"),
    ],
)
def test_a_key_that_does_not_fit_the_kind(subject, expected):
    (error,) = errors_of(text_of(subject))
    assert expected in error


def test_a_decimal_comma_in_a_vhf_frequency():
    (found,) = results_of(yagi(UHF | {"frequency": "145,800 MHz"}))["antennas"][0]["bands"]
    assert found["frequency_mhz"] == 145.8


APERTURE_WORDS = re.compile(r"\bfeed\b|near.field|far.field|subreflector|\brim\b|on the axis", re.I)
SITE = {"latitude": "40 N", "longitude": "100 W"} | fence(30)


@seeded(36)
@pytest.mark.slow
def test_no_exhibit_speaks_of_what_they_lack(rng):
    antennas = [random_radiator(rng) for _ in range(rng.choice([1, 1, 2, 4]))]
    site = rng.choice([SITE, {}, {}])
    study = study_of(*antennas, places=[random_place(rng)], site=site)
    page = render_html(study, style=rng.choice(STYLES), appendix=True).partition("<body")[2]
    assert not APERTURE_WORDS.search(re.sub("<[^>]*>", " ", page))


def test_signs_and_kml():
    study = study_of(yagi(), site=SITE, contact="Desk")
    signs = words_of(render_signs(study, "s", open_library()))
    assert "7.36 m (24.2 ft) from the antenna" in signs and "beam" not in signs
    kml = render_kml(study, "s").decode()
    assert "Yagi" in kml and "Category 4" in kml and "Sector" not in kml


def test_the_audit_finds_a_reflection_left_out():
    (found,) = audit(study_of(yagi(UHF | {"filed": {"safe_distance_public": "4.59 m"}})))
    assert (found.cause, found.understates) == ("no reflection", True)


def test_a_sheet_in_and_out_the_form_and_diff(run):
    Path("s.csv").write_text(
        "id,applicant,type,frequency (MHz),EIRP (dBW)\na,Example LLC,Crossed Yagi,450.2,29.0103"
    )
    assert run("import", "s.csv").code == run("calc", "-o", "out.csv").code == 0
    (row,) = csv.DictReader(Path("out.csv").read_text(encoding="utf-8-sig").splitlines())
    assert (row["safe_distance_public_m"], row["near_field_mw_cm2"]) == ("7.36", "")
    assert "not known: add gain" in run("schedule-b", "stations/a.yaml").out
    assert not APERTURE_WORDS.search(run("calc").out)
    Path("b.yaml").write_text(text_of(yagi(ground_reflection=1)))
    changes = json.loads(run("diff", "stations/a.yaml", "b.yaml", "--json").out)
    assert ("2.56", "1") in [(each["before"], each["after"]) for each in changes["inputs"]]
    assert "at the least distance" in [each["what"] for each in changes["results"]]


@pytest.mark.parametrize("name", ["standard.html", "prose.html", "sections/overview.html"])
@pytest.mark.slow
def test_a_released_template_gets_a_plain_message(tmp_path, name):
    released = zipfile.ZipFile(ROOT / "tests" / "exhibit" / "typesetting" / "templates-0.2.0.zip")
    released.extract(name, tmp_path)
    with pytest.raises(ValueError, match="before rfreport studied antennas with no aperture"):
        render_pdf(study_of(yagi()), templates=tmp_path)
    (tmp_path / name).write_bytes((ROOT / "templates" / name).read_bytes())
    released.extract("summary.html", tmp_path)
    assert "7.36" in render_html(study_of(yagi()), templates=tmp_path)
