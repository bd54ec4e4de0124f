"""How much more power, or how low an elevation, a station that passes may have."""

import copy

import pytest

from rfreport.exhibit.wording.headroom import headroom
from tests.support import (
    DECLARED,
    antenna,
    band,
    dish,
    exhibit_text,
    fence,
    random_site,
    seeded,
    study_of,
)

HUB = antenna(
    band(frequency="14.0-14.5 GHz", gain="52.9 dBi at 14.25 GHz", power="200 W", line_loss=1),
    diameter="3.7 m", min_elevation=25, center_height="2.8 m",
)  # fmt: skip
AREAS = [
    {"name": "Apartments", "distance": "60 m", "floor": "0 m", "height": "14 m"},
    {"name": "Sidewalk", "distance": "12 m", "floor": "0 m"},
]


def passes(*antennas, **top):
    study = study_of(*antennas, **top)
    return not (study.exposes_someone or study.open_points)


def raised(specs, by_db):
    specs = copy.deepcopy(specs)
    for each in (b for spec in specs if not spec.get("existing") for b in spec["bands"]):
        each["power"] = f"{float(each['power'][:-2]) * 10 ** (by_db / 10)} W"
    return specs


def test_a_hub_beside_apartments():
    """The figures are from a separate implementation."""
    study = study_of(HUB, places=AREAS, mitigation=DECLARED)
    found = study.to_dict()["headroom"]
    assert found == {"power_db": pytest.approx(14.2, abs=0.05), "min_elevation_deg": 14.2}
    said = " ".join(headroom(study))
    assert (
        "by 14.2 dB, to 529" in said
        and "14.2° before Sidewalk fails" in said
        and "may change" in said
    )
    text = exhibit_text(study, appendix=True)
    assert "eadroom" not in text and "Highest compliant" not in text


@pytest.mark.parametrize(
    "top",
    [{}, {"places": [{"distance": "3 m", "floor": "0 m"}]}, {"places": AREAS, "applicant": "TBD"}],
)
def test_none_without_areas_or_with_one_that_fails_or_with_unsettled_input(top):
    assert study_of(HUB, **top).to_dict()["headroom"] is None


def test_it_ends_where_the_public_could_touch_a_feed_that_has_gone_over_the_limit():
    """4P/a is 1 mW/cm² at a/4 × 10 W/m², which for a feed of 30 cm is 0.17671 W."""
    weak = dish(band(gain=49.2, power="0.1 W"), feed_diameter="30 cm")
    study = study_of(weak, places=[{"distance": "2 m", "floor": "0 m"}])
    assert 0.1 * 10 ** (study.headroom.power_db / 10) == pytest.approx(0.17671, rel=2e-3)
    assert "arm’s reach" in headroom(study)[0]


def test_a_station_at_the_limit_is_told_that_it_has_none():
    weak = dish(band(gain=49.2, power="0.176 W"), feed_diameter="30 cm")
    study = study_of(weak, places=[{"distance": "2 m", "floor": "0 m"}])
    assert headroom(study)[0].startswith("The power cannot rise")


def test_it_holds_on_a_second_reading():
    unclear = [{"distance": "60 m", "height": "14 m"}]
    power_db = study_of(HUB, places=unclear).headroom.power_db
    assert power_db < study_of(HUB, places=AREAS[:1]).headroom.power_db
    assert passes(*raised([HUB], power_db), places=unclear)


def test_an_area_that_only_an_existing_antenna_reaches_sets_no_limit():
    area = AREAS[1] | {"antenna": "Old"}
    study = study_of(HUB | {"name": "Old", "existing": True}, HUB, places=[area])
    assert study.to_dict()["headroom"] == {"power_db": None, "min_elevation_deg": None}


@seeded(12)
@pytest.mark.slow
def test_everything_passes_at_the_headroom_and_something_fails_just_past_it(rng):
    while True:
        specs = raised(random_site(rng), -12)
        for spec in specs[1:]:
            spec["existing"] = rng.random() < 0.5
        area = {
            "east": f"{rng.uniform(-60, 60)} m",
            "north": "45 m",
            "floor": "0 m",
            "height": "6 m",
        }
        top = rng.choice(
            [{"places": [area]}, {"site": fence(30)}, {"places": [area], "site": fence(40)}]
        )
        found = study_of(*specs, **top).headroom
        if found and found.power_db < 24:  # any more could be over the most that a file may give
            break
    assert passes(*raised(specs, found.power_db), **top)
    assert not passes(*raised(specs, found.power_db + 0.02), **top)
    if (lowest := found.min_elevation_deg) is not None:
        assert passes(specs[0] | {"min_elevation": lowest}, **top)
        assert lowest == 0.1 or not passes(specs[0] | {"min_elevation": lowest - 0.1}, **top)
