"""Terminals of a blanket license. Expected heights are worked out beside each test."""

import csv
import math
import zipfile
from pathlib import Path

import pypdfium2
import pytest

from rfreport import render_html, render_pdf
from rfreport.exhibit.signs import render_signs
from rfreport.exhibit.typesetting.template_files import open_library
from rfreport.station.styles import STYLES
from tests.support import (
    DECLARED,
    HEADER,
    ROOT,
    ROW,
    antenna,
    band,
    dish,
    errors_of,
    fence,
    pages_of,
    random_antenna,
    random_radiator,
    results_of,
    seeded,
    study_of,
    text_of,
)

approx = pytest.approx
HOME = antenna(
    band(frequency="29.75 GHz", gain=None, efficiency=0.65, power="1 W"),
    diameter="0.98 m",
    feed_diameter="5 cm",
)
VEHICLE = antenna(band(gain=41.5, power="8 W"), diameter="1.0 m", min_elevation=20)
USUAL = dict.fromkeys(("signs", "qualified_installer", "shutdown_for_service"), True)
SHUTOFF = USUAL | {"automatic_shutoff": True}
EVERYTHING_BUT_A_BARRIER = SHUTOFF | {"clear_beam_path": True, "training": True}


def terminal(*antennas, **top):
    return study_of(*antennas, **{"installation": "subscriber", "contact": "Desk"} | top)


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.slow
def test_a_home_dish_complies_without_a_barrier_and_page_1_says_on_what(style):
    assert results_of(HOME, mitigation=SHUTOFF)["missing_measures"] == [
        "access_control",
        "training",
    ]
    study = terminal(HOME, mitigation=SHUTOFF)
    assert study.status == "compliant_with_mitigation"
    pages = pages_of(render_pdf(study, style=style))
    assert "relies on an automatic shut-off instead of restricting access" in pages[0]
    assert "take no credit for the shut-off" in pages[0]
    assert "exceeds both limits at the feed" in pages[0]
    text = " ".join(pages)
    assert "plan for mitigation under 47 CFR 25.271(g)" in text
    # 1.49 m is the default center height, and 3.83 m a person plus a reach of 0.98 + 0.85 m.
    assert not any(each in text for each in ("1.49 m", " 3.83", "1.1307(b)(4)", "the station"))
    assert "3.83 m" not in render_html(study, style=style, appendix=True)


@pytest.mark.parametrize("measure", SHUTOFF)
def test_a_home_dish_needs_each_of_its_measures(measure):
    assert terminal(HOME, mitigation=SHUTOFF | {measure: False}).is_draft


def test_a_vehicle_s_beam_is_too_strong_for_a_shut_off(run):
    top = {"installation": "in_motion", "mitigation": EVERYTHING_BUT_A_BARRIER}
    result = results_of(VEHICLE, **top)
    (found,) = result["antennas"]
    assert found["least_mounting_height_m"] == approx(2 + 0.5 + 0.5 + 0.85)
    assert found["regions"]["near_field"]["percent_of_limit"]["public"] == approx(258, abs=1)
    assert result["missing_measures"] == ["access_control"]
    Path("s.yaml").write_text(text_of(VEHICLE, **top))
    said = run("check", "s.yaml").out
    assert "center_height of at least 3.85 m" in said and "a shut-off does not serve" in said
    for heights, is_draft in (
        ({"center_height": "3.85 m", "roof_height": "none"}, False),
        ({"center_height": "3.84 m", "roof_height": "none"}, True),
        ({"center_height": "9 m"}, True),  # it may stand on a deck
        ({"center_height": "13.85 m", "roof_height": "10 m"}, False),
        ({"center_height": "13 m", "roof_height": "10 m"}, True),
    ):
        assert study_of(VEHICLE | heights, **top).is_draft is is_draft


def test_check_names_each_way_out(run):
    Path("s.yaml").write_text(text_of(HOME, installation="subscriber", mitigation=USUAL))
    said = run("check", "s.yaml").out
    assert all(each in said for each in ("access_control", "3.83 m", "automatic_shutoff"))


def any_terminal(rng):
    if rng.random() < 0.25:
        return random_radiator(rng) | {"length": "0.4 m"}
    return random_antenna(rng) | {"clearance_height": rng.choice([None, "1 m", "3 m"])}


@seeded(60)
def test_the_keep_out_is_zero_at_the_least_mounting_height_and_not_2_cm_lower(rng):
    spec = {key: value for key, value in any_terminal(rng).items() if value is not None}
    least = terminal(spec).antennas[0].least_mounting_height_m

    def keep_out(height):
        return terminal(spec | {"center_height": f"{height} m"}).antennas[0].keep_out_m.public

    if least < 990:  # the most that a file may hold
        assert keep_out(least) == keep_out(least + rng.uniform(0, 5)) == 0
        assert least == 0 or keep_out(least - 0.02) > 0


@seeded(60)
def test_nothing_complies_on_a_shut_off_while_its_beam_is_over_the_limit(rng):
    specs = [any_terminal(rng) for _ in range(rng.randint(1, 2))]
    specs = [{k: v for k, v in each.items() if v and k != "center_height"} for each in specs]
    study = terminal(*specs, colocated=rng.random() < 0.5, mitigation=EVERYTHING_BUT_A_BARRIER)
    if any(each.peak_percent.public > 100 for each in study.beams):
        assert study.is_draft
    else:
        assert not study.missing_measures


def test_models_add_only_if_they_are_said_to_and_a_quantity_never():
    many = HOME | {"quantity": "2,500,000"}
    result = terminal(many, many, many, mitigation=SHUTOFF).to_dict()
    assert (result["combined"], result["warnings"]) == (None, [])
    assert result["antennas"][0]["quantity"] == 2_500_000
    together = terminal(many, many, many, colocated=True, mitigation=SHUTOFF)
    each = result["antennas"][0]["regions"]["near_field"]["percent_of_limit"]["public"]
    assert together.combined.peak_percent.public == approx(3 * each) and together.is_draft


@pytest.mark.parametrize(
    ("subject", "top", "key"),
    [
        (HOME, {"site": fence(5)}, "fence"),
        (HOME, {"site": {"latitude": "40 N"}}, "latitude"),
        (HOME | {"east": "4 m"}, {}, "east"),
        (HOME | {"spread": "4 m"}, {}, "spread"),
        (HOME | {"azimuth": 180}, {}, "azimuth"),
        (HOME | {"satellites": "101 W"}, {}, "satellites"),
        (HOME, {"places": [{"north": "4 m"}]}, "north"),
    ],
)
def test_what_only_a_site_has_is_refused_with_the_reason(subject, top, key):
    (error,) = errors_of(text_of(subject, installation="in motion", **top))
    assert f"{key}: terminals have no one site" in error


def test_a_place_by_distance_is_used():
    study = terminal(HOME, places=[{"distance": "1 m"}], mitigation=SHUTOFF)
    assert study.is_draft and study.to_dict()["places"][0]["within_reach"]


def test_the_new_measures_change_nothing_at_a_site():
    both = {"qualified_installer": True, "automatic_shutoff": True}
    for measures in ({}, DECLARED):
        assert results_of(dish(), mitigation=measures | both) == results_of(
            dish(), mitigation=measures
        )


@pytest.mark.parametrize(
    ("measure", "text", "declares"),
    [
        ("qualified_installer", "Installed by a certified technician", True),
        ("qualified_installer", "Self-installed", False),
        ("qualified_installer", "No professional installer", False),
        ("automatic_shutoff", "Transmission stops automatically when blocked", True),
        ("automatic_shutoff", "Automatic shutoff is planned", False),
        ("automatic_shutoff", "No: it has none", False),
    ],
)
def test_words_that_declare_the_new_measures(measure, text, declares):
    assert (
        bool(getattr(study_of(mitigation={measure: text}).station.mitigation, measure)) is declares
    )


def test_a_sheet_of_terminals(read):
    sheet = f"{HEADER},Installation,Qualified installer,Automatic shut-off\n{ROW},Subscriber,yes,no"
    station = read(sheet).stations["a"]
    measures = station.mitigation
    assert station.is_terminal and (measures.qualified_installer, measures.automatic_shutoff) == (
        True,
        False,
    )


def test_a_sheet_of_labels_for_each_model():
    pdf = render_signs(terminal(HOME, VEHICLE), "s", open_library())
    home, vehicle = pages_of(pdf)
    assert pypdfium2.PdfDocument(pdf)[0].get_size() == (612, 792)
    assert home.count("Contact: Desk") == home.count("1.83 m (6.1 ft) on all sides") == 6
    assert "along the beam" not in home and "3.83 m" in home
    # 8 W at 41.5 dBi is at 1 mW/cm² 29.99 m out, and the beam counts a diameter from its axis.
    assert "29.99 m (98.4 ft) along the beam" in vehicle and "to each side" in vehicle


def test_a_released_template_gets_a_plain_message(tmp_path):
    zipfile.ZipFile(ROOT / "tests/exhibit/typesetting/templates-0.2.0.zip").extractall(tmp_path)
    with pytest.raises(ValueError, match="before rfreport studied terminals"):
        render_html(terminal(HOME), templates=tmp_path)
    assert (
        "hatched region" in pages_of(render_signs(terminal(HOME), "s", open_library(tmp_path)))[0]
    )


def test_with_no_height_the_keep_out_is_the_longest_at_any_height():
    # With its rim on the surface the center is 0.5 m up: 1/sin 20° + (2 − 0.5)/tan 20°.
    expected = 1 / math.sin(math.radians(20)) + 1.5 / math.tan(math.radians(20))
    assert terminal(VEHICLE).antennas[0].keep_out_m.public == approx(expected)
    given = terminal(VEHICLE | {"center_height": "1.5 m"}).antennas[0].keep_out_m.public
    assert given == approx(expected - 1 / math.tan(math.radians(20)))


@seeded(12)
def test_no_height_from_the_rim_upward_gives_a_longer_keep_out(rng):
    specs = [random_antenna(rng, 1) for _ in range(rng.choice([1, 1, 2]))]
    free = [{k: v for k, v in each.items() if k != "center_height"} for each in specs]
    study = terminal(*free, colocated=True)
    longest = study.governing(study.antennas[0]).keep_out_m
    found = []
    for lift in (0, 0.3, 1, 4, 20):
        rims = [each.sides_m[0] / 2 for each in study.station.antennas]
        raised = (s | {"center_height": f"{r + lift} m"} for s, r in zip(free, rims, strict=True))
        other = terminal(*raised, colocated=True)
        found.append(other.governing(other.antennas[0]).keep_out_m)
    for tier in ("public", "occupational"):
        assert max(each[tier] for each in found) <= longest[tier] * (1 + 1e-5)
    if len(specs) == 1:
        assert longest.public == approx(max(each.public for each in found), rel=0.01)


PATCH = {"type": "patch", "length": "0.3 m", "bands": [{"frequency": "1.64 GHz", "eirp": 22}]}
GATEWAY = antenna(
    band(frequency="27.5-30 GHz", gain="52.6 dBi at 29 GHz", power="8 W"),
    diameter="1.85 m",
    subreflector_diameter="20 cm",
    quantity=8,
    center_height="1.7 m",
    min_elevation=25,
)


def test_json_and_csv_have_the_distances_of_the_sum(run):
    Path("a.yaml").write_text(text_of(GATEWAY))
    Path("b.yaml").write_text(text_of(PATCH, PATCH, installation="in_motion", colocated=True))
    run("calc", "a.yaml", "b.yaml", "-o", "out.csv")
    rows = csv.reader(Path("out.csv").read_text("utf-8-sig").splitlines()[1:])
    site, patch, _ = (row[:-2] for row in rows)  # without the site keep-outs
    # √(8 × 8 W × G / 40π), with the gain carried to 30 GHz.
    far = math.sqrt(64 * 10**5.26 * (30 / 29) ** 2 / (40 * math.pi))
    combined = results_of(GATEWAY)["combined"]
    assert combined["safe_distance_m"]["public"] == approx(far)
    assert combined["least_mounting_height_m"] is None
    assert (site[-3], site[-1]) == ("315.0", "")
    # A person, half the length, and √(2 × 2.56 × 10^2.2 / 40π).
    height = 2 + 0.15 + math.sqrt(2 * 2.56 * 10**2.2 / (40 * math.pi))
    combined = results_of(PATCH, PATCH, installation="in_motion", colocated=True)["combined"]
    assert combined["least_mounting_height_m"] == approx(height, abs=1e-4)
    assert patch[-1] == "4.70"
