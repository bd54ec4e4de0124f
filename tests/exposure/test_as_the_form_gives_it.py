"""Figures as Form 312 and data sheets give them.

Expected values are from a separate implementation that scans, so distances may be 0.2% short.
Figures from filings are model-transcribed.
"""

import math
import re

import pytest
from pytest import approx

from rfreport import evaluate
from rfreport.editor.changing.edits import Edit, edited
from rfreport.exhibit.wording.advice import advice
from rfreport.exhibit.wording.basis import Basis
from rfreport.station.styles import STYLES
from tests.editor.test_settling import items_of
from tests.support import (
    DECLARED,
    antenna,
    band,
    codes,
    dish,
    errors_of,
    exhibit_text,
    fence,
    parse,
    seeded,
    study_of,
    text_of,
)

EVERY = DECLARED | {"qualified_installer": True, "automatic_shutoff": True}
OF_A_TERMINAL = dict.fromkeys(
    ("signs", "qualified_installer", "shutdown_for_service", "clear_beam_path"), True
)


def declared(*antennas, **top):
    return study_of(*antennas, **{"mitigation": EVERY} | top)


def unsettled(study):
    return [each.code for each in study.open_points]


def answered(text, label):
    """The study after one click in the editor."""
    (edit,) = (c.edit for item in items_of(text) for c in item.choices if label in c.label)
    return evaluate(parse(edited(text, [Edit(**edit)])))


def test_the_forms_height_is_the_top():
    """E140056."""
    ka = {"frequency": "28.35-28.6 GHz", "gain": "60.1 dBi at 28.6 GHz", "flange_power": "200 W"}
    center, top = (
        declared(
            antenna(ka, diameter="4.9 m", min_elevation=11.1, **{key: "5 m"}),
            places=[{"distance": "15 m"}],
        )
        for key in ("center_height", "top_height")
    )
    assert center.antennas[0].keep_out_m.public == approx(10.2, abs=0.06)
    assert top.antennas[0].keep_out_m.public == approx(22.6, abs=0.06)
    assert top.places[0].percent_of_limit == approx(201, abs=0.5) and top.is_draft
    assert "a height of 5 m to the antenna’s top" in Basis(top).stated


@pytest.mark.parametrize(
    ("subject", "center"),
    [
        (antenna(top_height="4 m"), 4 - 1.2),
        (antenna(top_height="2 m"), 1.2),
        (antenna(top_height="12 m", roof_height="10 m"), 11.2),
        (antenna(diameter=None, major_axis="3 m", minor_axis="2 m", top_height="5 m"), 3.5),
        (antenna(diameter=None, major_axis="3 m", minor_axis="2 m", top_height="2 m"), 1),
        (antenna(band(gain=12), diameter=None, type="yagi", length="3 m", top_height="9 m"), 7.5),
    ],
)
def test_the_center_follows_from_the_top(subject, center):
    assert study_of(subject).to_dict()["antennas"][0]["center_height_m"] == approx(center)


@pytest.mark.parametrize(
    ("subject", "expected"),
    [
        (antenna(top_height="3 m", roof_height="12 m"), "write top_height: 15 m"),
        (antenna(top_height="3 m", roof_height="3 m"), "write top_height: 6 m"),
        (antenna(top_height="0 m"), "not above the ground"),
        (antenna(top_height="3 m", center_height="2 m"), "cannot go with center_height"),
        (antenna(band(gain=12), diameter=None, type="yagi", top_height="9 m"), "length: is miss"),
        (antenna(overall_height="3 m"), "top is top_height"),
    ],
)
def test_a_top_that_cannot_be(subject, expected):
    (error,) = errors_of(text_of(subject))
    assert expected in error


@pytest.mark.parametrize(("height", "still"), [("5 m", []), ("15 m", ["roof_unclear"])])
def test_a_height_that_is_the_top_has_its_roof_judged_anew(height, still):
    text = text_of(dish(center_height=height), mitigation=EVERY)
    assert unsettled(evaluate(parse(text))) == ["roof_unclear"]
    assert unsettled(answered(text, "is its top")) == still


@pytest.mark.parametrize("power", [{"erp": "500 W"}, {"eirp": "500 W ERP"}, {"erp": "26.99 dBW"}])
def test_an_erp_is_over_a_dipole(power):
    study = declared({"type": "yagi", "bands": [{"frequency": "450 MHz", **power}]})
    assert study.antennas[0].safe_distance_m.public == approx(7.46, abs=0.005)
    for style in STYLES:
        assert "29.1" in exhibit_text(study, style, appendix=True)


def test_of_an_erp_and_an_eirp_the_higher_counts():
    study = declared(dish(band(power=None, erp="70 dBW", eirp="71 dBW")))
    assert study.antennas[0].emitter.eirp_dbw == approx(72.15)
    assert "powers_differ" in codes(study.station) and "70 dBW" in exhibit_text(study, "bulletin")


def test_a_panels_size_may_be_its_housings():
    def text(**more):
        figures = {"frequency": "14.0-14.5 GHz", "gain": "36 dBi", "eirp": "39 dBW"} | more
        panel = antenna(figures, type="panel", diameter=None, width="90 cm", height="50 cm")
        measures = dict.fromkeys(("signs", "qualified_installer", "automatic_shutoff"), True)
        return text_of(panel, installation="subscriber", mitigation=measures)

    def beam(study):
        return study.antennas[0].regions["near_field"].density_mw_cm2

    study = evaluate(parse(text()))
    assert beam(study) == approx(0.57, abs=0.005) and unsettled(study) == ["housing_unclear"]
    assert not re.search(r"32|33", study.open_points[0].message)  # the implied efficiency
    assert beam(answered(text(), "Study")) == approx(2.3, abs=0.05)
    assert evaluate(parse(text(gain="36 dBi at 14.25 GHz"))).is_draft
    whole = evaluate(parse(text(efficiency="32%")))
    assert not whole.is_draft and "a panel whose whole face transmits" in Basis(whole).stated


@pytest.mark.parametrize(("roof", "complies"), [(None, False), ("none", True), ("5 m", False)])
def test_a_terminals_height_counts_only_with_what_is_beneath_it(roof, complies):
    vsat = antenna(
        band(gain=41.3, power="4 W"), diameter="0.98 m", feed_diameter="5 cm", min_elevation=15,
        center_height="6 m", roof_height=roof,
    )  # fmt: skip
    text = text_of(vsat, installation="subscriber", mitigation=OF_A_TERMINAL)
    study = evaluate(parse(text))
    assert study.is_draft != complies
    assert unsettled(study) == ([] if roof else ["roof_unclear"])
    assert roof or not answered(text, "Only the ground").is_draft


@pytest.mark.parametrize("name", ["Terrace", "Roof"])
def test_a_place_may_be_on_the_antennas_roof(name):
    subject = dish(band(power="200 W"), roof_height="12 m", center_height="13.5 m")
    place = {"name": name, "distance": "8 m", "height": "2 m"}
    text = text_of(subject, places=[place], mitigation=EVERY)
    study = evaluate(parse(text))
    assert study.places[0].percent_of_limit == approx(1.1, abs=0.05) and study.is_draft
    assert answered(text, "On the roof").places[0].percent_of_limit == approx(1199, abs=1)
    assert not answered(text, "On the ground").is_draft
    assert not declared(subject, places=[place | {"floor": "0 m"}]).is_draft


def test_a_height_may_be_where_people_stand():
    subject = antenna(
        band(gain=43.2, power="16 W"), diameter="1.2 m", min_elevation=20, center_height="1.5 m"
    )
    deck = {"name": "Deck", "distance": "20 m", "height": "7 m"}
    text = text_of(subject, places=[deck], mitigation=EVERY)
    study = evaluate(parse(text))
    assert study.places[0].percent_of_limit == approx(3.7, abs=0.05)
    assert unsettled(study) == ["floor_unclear"]
    assert answered(text, "people stand on").places[0].percent_of_limit == approx(302, abs=1)
    assert not answered(text, "top of their heads").is_draft
    for_workers = declared(subject, places=[deck | {"access": "occupational"}])
    assert not for_workers.is_draft  # 302% of the public limit is 60% of theirs
    assert [each for each in advice(for_workers) if re.match("Deck.* 60", each)]


def test_workers_over_the_public_limit_need_training_and_access_control():
    ship = antenna(
        band(gain=41.6, power="8 W"), diameter="1 m", min_elevation=10, center_height="4 m",
        roof_height="none",
    )  # fmt: skip
    deck = {"distance": "8 m", "floor": "4 m", "access": "occupational"}
    study = study_of(ship, installation="in_motion", places=[deck], mitigation=OF_A_TERMINAL)
    assert study.places[0].percent_of_limit * 5 == approx(264, abs=1)
    assert {*study.missing_measures} == {"training", "access_control"}
    assert "at least 10° above the deck" in exhibit_text(study)
    assert any("pitch and roll" in each for each in advice(study))


def test_antennas_with_no_positions_are_not_on_one_spot():
    def four(**more):
        return [dish(band(power="100 W"), min_elevation=25, **more) for _ in range(4)]

    text = text_of(*four(), site=fence(10), mitigation=EVERY)
    study = evaluate(parse(text))
    assert study.fence.verdict == "complies" and unsettled(study) == ["spread_unclear"]
    assert answered(text, "Anywhere within 14.4 m").fence.verdict == "exceeds"
    assert not declared(*four(east="0 m"), site=fence(10)).is_draft
    assert not declared(*four(spread="1.2 m"), site=fence(10)).is_draft
    assert not declared(*four(), site=fence(10), colocated=False).is_draft
    assert not declared(*four(), site=fence(60)).is_draft


@pytest.mark.parametrize(("spread", "doubts"), [(4, ["spread_unclear"]), (5, [])])
def test_a_spread_must_hold_its_antennas(spread, doubts):
    """(√40 − 1) × 1.85 m / 2 is 4.93 m."""
    forty = antenna(
        band(frequency="29 GHz", gain=52.6, power="25 W"), diameter="1.85 m", min_elevation=25,
        center_height="1.7 m", quantity=40, spread=f"{spread} m",
    )  # fmt: skip
    study = declared(forty, site=fence(15))
    assert study.fence.verdict == "complies" and unsettled(study) == doubts


@pytest.mark.parametrize(
    "pointing",
    [{"satellites": "NGSO", "azimuth": each} for each in ("0 to 0", "10")]
    + [{"azimuth": "0.0/0.0"}],
)
def test_one_azimuth_may_stand_for_all(pointing):
    tracker = antenna(
        band(frequency="2.07 GHz", gain=36, power="100 W"), diameter="3.7 m", min_elevation=5,
        center_height="2.5 m", **pointing,
    )  # fmt: skip
    place = {"north": "-25 m", "floor": "0 m", "height": "8 m"}
    text = text_of(tracker, places=[place], mitigation=EVERY)
    study = evaluate(parse(text))
    assert study.places[0].percent_of_limit < 0.15 and unsettled(study) == ["one_azimuth"]
    assert answered(text, "Any way").places[0].percent_of_limit == approx(217, abs=1)


def test_the_roof_is_assumed_to_shield_the_story_below():
    """Under the dish the roof has P/A: 200 W over 4.524 m² is 4.42 mW/cm². In front, the beam."""
    study = declared(dish(band(power="200 W"), roof_height="12 m", center_height="13.5 m"))
    needed = math.ceil(10 * math.log10(11.99) * 10) / 10
    assert f"if the roof attenuates by {needed} dB" in Basis(study).sentences
    weak = declared(dish(band(power="2 W"), roof_height="12 m", center_height="13.5 m"))
    assert "attenuates" not in exhibit_text(weak)


def test_a_gain_at_a_nearby_uplink_frequency_is_carried():
    ka = band(frequency="29.5-30 GHz", gain="49.5 dBi at 28 GHz", power="50 W")
    study = declared(antenna(ka, diameter="1.47 m"))
    assert study.antennas[0].regions["near_field"].density_mw_cm2 == approx(5.65, abs=0.005)
    assert study.antennas[0].safe_distance_m.public == approx(201.7, rel=0.002)
    assert not study.is_draft
    for style in STYLES:
        assert "49.5 dBi at 28 GHz" in exhibit_text(study, style, appendix=True)


@pytest.mark.parametrize(
    ("frequency", "at", "gain_dbi"),
    [("29.5-30 GHz", 28, 49.5), ("27-27.5 GHz", 30, 49.5 + 20 * math.log10(27 / 30))],
)
def test_an_eirp_takes_the_lower_of_the_two_gains(frequency, at, gain_dbi):
    ka = band(frequency=frequency, gain=f"49.5 dBi at {at} GHz", power=None, eirp=66)
    study = declared(antenna(ka, diameter="1.47 m"))
    assert study.antennas[0].emitter.flange_power_w == approx(10 ** ((66 - gain_dbi) / 10))
    assert "EIRP, as specified 66 dBW" in exhibit_text(study, appendix=True)


@seeded(30)
def test_a_carried_gain_gives_what_its_efficiency_gives(rng):
    low, size = rng.uniform(24_000, 28_000), rng.uniform(0.6, 9)
    high, efficiency = low * rng.choice([1, 1.03]), rng.uniform(0.5, 0.8)
    at = rng.choice([low * rng.uniform(0.86, 0.94), high * rng.uniform(1.06, 1.14)])
    dbi = 10 * math.log10(efficiency * (math.pi * size * at / 299.792458) ** 2)
    carried, plain = (
        study_of(antenna(band(frequency=f"{low}-{high} MHz", **each), diameter=f"{size} m"))
        for each in ({"gain": f"{dbi} dBi at {at} MHz"}, {"gain": None, "efficiency": efficiency})
    )
    for key in ("safe_distance_m", "keep_out_m"):
        assert carried.to_dict()["antennas"][0][key] == approx(plain.to_dict()["antennas"][0][key])
    assert "is scaled to" in exhibit_text(carried, rng.choice(STYLES), appendix=True)


@pytest.mark.parametrize(
    ("frequency", "at", "cause"),
    [("14 GHz", 12.2, "receive gain"), ("8.2 GHz", 7.5, "receive gain"), ("30 GHz", 24, "too far")],
)
def test_a_gain_that_is_not_carried(frequency, at, cause):
    (error,) = errors_of(text_of(antenna(band(frequency=frequency, gain=f"40 dBi at {at} GHz"))))
    assert cause in error


def test_axes_of_zero_are_absent():
    assert study_of(dish(major_axis="0 m", minor_axis=0)).to_dict() == study_of(dish()).to_dict()


def test_a_rounded_elevation_agrees_with_its_look_angle():
    def text(elevation):
        site = {"latitude": "39.277667 N", "longitude": "104.80825 W"}
        return text_of(dish(satellites="80 to 120 W", min_elevation=elevation), site=site)

    study = evaluate(parse(text(37.8)))
    assert study.antennas[0].emitter.min_elevation_deg == approx(37.79, abs=0.01)
    assert Basis(study).calculated and "below min_elevation" in errors_of(text(37.9))[0]


@pytest.mark.parametrize(
    "figures",
    [
        {"frequency": "14000-145000 MHz", "gain": "49.4 dBi at 14.25 GHz"},
        {"frequency": "29250-20500 MHz"},
    ],
)
def test_a_range_that_is_surely_a_typo(figures):
    assert "odd_range" in codes(parse(text_of(antenna(band(power="50 W", **figures)))))
