"""Why nobody is exposed. Each claim is read back from the exhibit, and held against the study."""

import math
import re

import pytest

from rfreport import evaluate, load_station
from rfreport.exhibit.views.posted.labels import labels
from rfreport.exhibit.views.posted.signs import signs
from rfreport.exhibit.wording.advice import advice
from rfreport.station.model.measures import wordings
from rfreport.station.styles import STYLES
from tests.exhibit.wording.test_truth import is_rounded_up
from tests.support import (
    DECLARED,
    STATIONS,
    TRUCK,
    antenna,
    band,
    dish,
    exhibit_html,
    exhibit_text,
    fence,
    plain_text,
    random_antenna,
    random_radiator,
    random_site,
    seeded,
    study_of,
)  # fmt: skip

FIGURE = r"([\d,.]+) m"


def final_study(rng):
    while True:
        specs = [
            rng.choice([random_antenna] * 3 + [random_radiator])(rng)
            for _ in range(rng.choice([1, 1, 2]))
        ]
        specs = (
            random_site(rng) if rng.random() < 0.3 else [s | {"roof_height": "none"} for s in specs]
        )
        study = study_of(*specs, colocated=rng.random() < 0.8, mitigation=DECLARED)
        if study.status == "compliant_with_mitigation":
            return study


def finding_of(study, style="standard"):
    page = exhibit_html(study, style).partition('class="headline"')[2]
    return plain_text("".join(re.findall("<p>.*?</p>", page, re.DOTALL)[:2]))


@seeded(50)
def test_each_figure_of_the_argument_is_the_study_s(rng):
    study = final_study(rng)
    results, text = study.to_dict(), finding_of(study, rng.choice(STYLES))
    antennas, sums = results["antennas"], [results["combined"]] if results["combined"] else None

    def longest(key, tier):
        if key == "keep_out_m" and antennas[0]["site_keep_out_m"]:
            return max(each["site_keep_out_m"][tier] for each in antennas)
        return max(each[key][tier] for each in sums or antennas)

    access = re.search(r"Compliance depends on keeping (.*?) during transmission", text)[1]
    ground = re.search(r"On level ground.*?[a-z)]\. ", text)[0]
    exact = [each for tier in ("public", "occupational") if (each := longest("keep_out_m", tier))]
    for sentence in (access, ground):
        printed = re.findall(FIGURE, sentence)
        if "everyone" in sentence or "both limits" in sentence:
            assert not exact or is_rounded_up(printed[0], exact[0])
        else:
            assert len(printed) == len(exact) and all(map(is_rounded_up, printed, exact)), sentence

    beam = re.search(r"clear of (.*?)(?:, and on|\.$)", text)
    assert bool(beam) is ("clear_beam_path" in study.needed_measures)
    for printed, tier in zip(
        re.findall(FIGURE, beam[1] if beam else ""), ("public", "occupational"), strict=False
    ):
        assert is_rounded_up(printed, longest("safe_distance_m", tier))
    assert ("turning off the transmitter" in text) is (study.category > 2)

    if rises := re.search(rf"at least ([\d.]+)° above the horizon.*?at least {FIGURE} above", text):
        for found, model in zip(antennas, study.station.antennas, strict=True):
            safe = longest("safe_distance_m", "public")
            if model.has_aperture and (sums or [found])[0]["safe_distance_m"]["public"]:
                assert found["min_elevation_deg"] >= float(rises[1])
                height = found["center_height_m"] + safe * math.sin(
                    math.radians(found["min_elevation_deg"])
                )
                assert height >= float(rises[2].replace(",", ""))


@seeded(20)
def test_only_declared_measures_protect_anyone_and_a_draft_makes_no_argument(rng):
    declared = {key: rng.random() < 0.8 for key in wordings(False)}
    power = rng.choice(["1 W", "200 W"])
    study = study_of(dish(band(gain=49.2, power=power)), mitigation=declared)
    text = exhibit_text(study, rng.choice(STYLES))
    protected = " ".join(re.findall(r"protected by (.*?)\.", text))
    assert bool(protected) is ("Compliance depends on" in text) is (not study.is_draft)
    assert all(
        declared[key] for key, each in wordings(False).items() if each.in_a_list in protected
    )


@pytest.mark.parametrize("style", STYLES)
def test_the_truck_makes_its_case_on_page_1_and_in_its_conclusion(style):
    text = exhibit_text(evaluate(load_station(TRUCK)), style)
    assert text.count("keeping everyone at least 2.71 m from the antenna") == 2
    assert "at least 106 m above the ground" in text  # 3.96 m + 591.4 m × sin 10°
    assert text.count("In the main beam, people") == {"bulletin": 3, "margins": 2}.get(style, 1)
    assert "100.278" not in text and text.count("Evaluating Compliance with FCC") == 1


def test_a_fence_stands_for_the_public_s_distance_only_on_the_antenna_s_own_surface():
    site = fence(30) | {"fence_floor": "0 m"}
    text = finding_of(study_of(dish(), site=site, mitigation=DECLARED))
    assert "that the fence encloses, and personnel at least 13.83 m" in text  # 2.4 m / sin 10°
    on_a_roof = dish(roof_height="12 m", center_height="14 m")
    assert "everyone at least 13.83 m" in finding_of(
        study_of(on_a_roof, site=site, mitigation=DECLARED)
    )


def test_a_terminal_with_a_shut_off_is_given_no_keep_out():
    study = evaluate(load_station(STATIONS / "home-terminal.yaml"))
    for style in STYLES:
        text = exhibit_text(study, style, appendix=True)
        assert "1.83 m" not in text and "keep-out distance is" not in text  # 0.98 m + 0.85 m
    assert labels(study)[0].around.is_zero and labels(study)[0].keep_out.is_zero


def test_a_summed_safe_distance_has_its_working():
    text = exhibit_text(evaluate(load_station(STATIONS / "gateway.yaml")))
    assert "40 × 2.5% = 100.0%" in text and "(4π × 7,264.4²)" in text
    # The fence is 17 m from the nearest dish, which puts a head 6.91 m from its axis.
    assert "68.536 × 1.85²/(4π² × 6.9126²)" in text


def test_a_percentage_of_unlike_limits_can_be_had_from_its_densities():
    text = exhibit_text(evaluate(load_station(STATIONS / "smallsat.yaml")))
    *pairs, percent = map(
        float, re.search(r"18 (\S+) / (\S+) (\S+) / (\S+) (\S+) Within", text).groups()
    )
    assert 100 * (pairs[0] / pairs[1] + pairs[2] / pairs[3]) == pytest.approx(percent, abs=0.1)


HIGH = antenna(band(power="50 W"), min_elevation=10, top_height="8 m", roof_height="none")
PLATFORM = {"distance": "20 m", "floor": "8 m", "access": "occupational"}


@pytest.mark.parametrize(
    ("antennas", "top", "said", "unsaid"),
    [
        ([HIGH], {"places": [PLATFORM]}, "On level ground, both limits are met for a", "overhead"),
        (
            [HIGH],
            {"places": [PLATFORM], "installation": "in_motion"},
            "a support with no roof or deck",
            "higher roof",
        ),
        (
            [dish(band(duty_cycle="30%"), band(frequency="13.8 GHz"))],
            {},
            "of 30% at 14.25 GHz",
            "at 13.8 GHz.",
        ),
        (
            [dish(band(power=f"{watts} W"), min_elevation=20) for watts in (1, 1, 1, 99, 99, 99)],
            {"installation": "subscriber"},
            "specifies the minimum elevations",
            "(three antennas)",
        ),
        (
            [dish(), dish(identical_adjacent=1)],
            {},
            "one identical antenna beside Antenna 2",
            "all two",
        ),
        (
            [dish(band(power="1 W")), dish(name="Verizon sector (other licensee) on the mast")],
            {},
            "beam of antenna Verizon sector (other licensee) on the mast",
            "…",
        ),
    ],
)
def test_each_sentence_is_true_of_the_whole_station(antennas, top, said, unsaid):
    measures = DECLARED | {"qualified_installer": True}
    text = exhibit_text(study_of(*antennas, mitigation=measures, **top))
    assert said in text and unsaid not in text


@seeded(20)
def test_a_derived_quantity_has_one_spelling(rng):
    study = study_of(random_antenna(rng, 2))
    text = exhibit_text(study, rng.choice(STYLES))
    printed = {float(each.replace(",", "")) for each in re.findall(r"\d[\d,]*\.\d+", text)}
    (found,) = study.to_dict()["antennas"]
    keys = ("wavelength_m", "near_field_extent_m", "far_field_start_m")
    for value in (found["area_m2"], *(each[key] for each in found["bands"] for key in keys)):
        spellings = {float(f"{value:.{digits}g}") for digits in range(5, 12)}
        assert len(printed & spellings) <= 1, value


@pytest.mark.parametrize(
    ("name", "said"),
    [("UHF Yagi", "the UHF Yagi"), ("K3", "antenna K3"), ("Antenna 2", "Antenna 2")],
)
def test_a_name_reads_as_english_in_a_sentence(name, said):
    text = exhibit_text(study_of(dish(band(power="1 W")), dish(name=name), mitigation=DECLARED))
    assert f"in the main beam of {said}" in text


def test_a_roof_s_keep_out_does_not_claim_the_beam_of_an_antenna_that_stands_elsewhere():
    """At 15° the hub's axis is 11.4 m high, 35 m away: among the people on the 10 m roof."""
    hub = dish(name="Hub", min_elevation=15, east="0 m")
    vsat = dish(band(power="1 W"), roof_height="10 m", center_height="11.5 m", east="35 m")
    study = study_of(hub, vsat, mitigation=DECLARED)
    assert "an antenna that stands elsewhere" in finding_of(study)
    assert any("roof at 10 m do not cover Hub" in each for each in advice(study))
    assert {each.antenna.name for each in signs(study) if each.may_be_under_a_beam} == {"Antenna 2"}
    level = study_of(hub, dish(east="35 m"), mitigation=DECLARED)
    assert "elsewhere" not in finding_of(level)


def test_a_fence_around_no_zone_is_not_said_to_enclose_one():
    high = dish(center_height="14 m", roof_height="none")
    said = finding_of(study_of(high, site=fence(5), mitigation=DECLARED))
    assert "away from the antenna" in said and "zones" not in said


def test_distances_with_identical_neighbors_say_that_they_are_stacked():
    text = exhibit_text(study_of(dish(identical_adjacent=2), mitigation=DECLARED))
    assert "With the adjacent antennas on one spot" in text and "Worst case, with every" in text


@pytest.mark.parametrize("style", STYLES)
def test_subscribers_are_paired_with_the_shut_off_where_the_limit_is_exceeded(style):
    text = exhibit_text(evaluate(load_station(STATIONS / "home-terminal.yaml")), style)
    assert "At the antenna, subscribers and visitors are protected by the automatic" in text
    assert "Near the antenna" not in text


@pytest.mark.parametrize("style", STYLES)
def test_an_antenna_with_no_aperture_has_its_pairings_once(style):
    helix = {"type": "helix", "bands": [{"frequency": "300 MHz", "gain": 11, "power": "20 W"}]}
    text = exhibit_text(study_of(helix, mitigation=DECLARED), style)
    assert text.count("service personnel are protected") == text.count("Near the antenna, ") == 1


def test_a_site_keep_out_that_the_others_lengthen_says_so():
    """Alone, the dish's beam is at 99.5% of the limit, so only arm's reach sets its distance."""
    text = exhibit_text(evaluate(load_station(STATIONS / "smallsat.yaml")))
    assert "of the S-band dish is 14.46 m, and not the 3.82 m" in text
    assert (
        "at 449.75–450.25 MHz and 2.025–2.11 GHz" in text and "heights of 16 m and 14.5 m" in text
    )
