"""Places with an outline, against a separate implementation's cases and against brute force."""

import copy
import math
import re

import numpy as np
import pytest
import shapely
from pytest import approx

from rfreport import evaluate
from rfreport.physics.arrays import Span
from tests.exposure.test_plan import brute_percent
from tests.support import (
    DECLARED,
    antenna,
    band,
    errors_of,
    exhibit_text,
    fence,
    parse,
    random_site,
    seeded,
    study_of,
    text_of,
)

ON_A_ROOF = antenna(
    band(gain=53, power="200 W"), diameter="3.7 m", roof_height="30 m", center_height="33 m",
    min_elevation=35, azimuth=218,
)  # fmt: skip
TOWER = {"name": "Tower", "floor": "0 m", "height": "90 m"}


def corners(*points):
    return [{"east": f"{x} m", "north": f"{y} m"} for x, y in points]


def block(west, east, south, north):
    return corners((west, north), (east, north), (east, south), (west, south))


IN_THE_BEAM = TOWER | {"outline": block(-45, -15, -55, -29.5)}


@pytest.mark.parametrize(
    ("where", "percent"),
    [
        ({"east": "-30 m", "north": "-29.5 m"}, 4.9),
        ({"outline": block(-45, -15, -55, -29.5)}, 486),
        ({"outline": block(-60, -32, -29.5, -10)}, 3.4),
    ],
)
def test_a_tower_beside_a_rooftop_dish(where, percent):
    study = study_of(ON_A_ROOF, places=[TOWER | where], mitigation=DECLARED)
    assert study.places[0].percent_of_limit == approx(percent, rel=0.01)
    assert study.is_draft == (percent > 100)
    said = "everywhere within it" if "outline" in where else "evaluated at that point"
    assert said in exhibit_text(study)


def test_the_json_has_the_worst_point():
    places = [IN_THE_BEAM, {"east": "3 m", "north": "40 m"}, {"distance": "9 m"}]
    found = [
        (p["east_m"], p["north_m"]) for p in study_of(ON_A_ROOF, places=places).to_dict()["places"]
    ]
    assert shapely.box(-45, -55, -15, -29.5).buffer(1e-6).contains(shapely.Point(found[0]))
    assert found[1:] == [(3, 40), (None, None)]


def random_building(rng):
    """Star-shaped, so that it may have bays and never crosses itself."""
    east, north, count = rng.uniform(-45, 45), rng.uniform(-45, 45), rng.randint(3, 9)
    turns = [
        (2 * math.pi * (n + rng.uniform(0, 0.4)) / count, rng.uniform(2, 22)) for n in range(count)
    ]
    points = [(east + r * math.sin(turn), north + r * math.cos(turn)) for turn, r in turns]
    floor = rng.choice([0, rng.uniform(0, 20)])
    return {
        "outline": corners(*points),
        "floor": f"{floor} m",
        "height": f"{floor + rng.uniform(2, 40)} m",
        "access": rng.choice(["public", "occupational"]),
    }


@seeded(30)
def test_no_point_of_an_outline_is_worse_than_its_worst(rng):
    specs = random_site(rng)
    study = study_of(*specs, places=[random_building(rng)])
    (found,) = study.places
    area, body = found.body.space.area, found.body
    west, south, east, north = area.bounds
    grid = np.stack(np.meshgrid(np.linspace(west, east, 50), np.linspace(south, north, 50)), -1)
    inside = grid[shapely.contains_xy(area, grid[..., 0], grid[..., 1])]
    points = np.concatenate([inside, shapely.get_coordinates(area.segmentize(0.1))])
    highest = max(
        study.everything.highest_in_plan(points, 0, Span.at(np.array(h)), found.place.access).max()
        for h in np.linspace(body.bottom_m, body.top_m, 40)
    )
    assert highest <= found.percent_of_limit * (1 + 2e-4)
    # And the worst is a point of the building, where plain arithmetic gives that figure.
    assert area.distance(shapely.Point(found.position_m)) < 1e-6
    assert body.bottom_m <= found.worst_height_m <= body.top_m
    near = [found.worst_height_m + each for each in (-0.02, 0, 0.02)]
    plain = max(brute_percent(specs, study, *found.position_m, height) for height in near)
    share = 5 if found.place.access == "occupational" else 1
    assert plain == approx(found.percent_of_limit * share, rel=0.02)


@seeded(15)
def test_each_cure_for_an_outline_cures_it(rng):
    while True:
        specs, place = random_site(rng), random_building(rng)
        (found,) = study_of(*specs, places=[place]).places
        if found.percent_of_limit > 100 and not found.reached_by:
            break
    weaker, raised = copy.deepcopy(specs), copy.deepcopy(specs)
    for each in found.cure.powers:
        weaker[int(each.antenna[-1]) - 1]["bands"][0]["power"] = f"{each.power_w} W"
    assert 90 < study_of(*weaker, places=[place]).places[0].percent_of_limit <= 100
    if elevation := found.cure.min_elevation_deg:
        for spec in (raised[int(name[-1]) - 1] for name in found.cure.antennas):
            spec["min_elevation"] = max(spec["min_elevation"], elevation)
        assert study_of(*raised, places=[place]).places[0].verdict == "complies"


def test_reach_and_the_least_distance_apply_to_all_of_it():
    """A weak dish of unknown feed reaches 3.25 m, and an omni at 146 MHz has λ/2π of 0.33 m."""
    weak = antenna(band(power="1 W"), center_height="2 m", azimuth=180)
    omni = {"type": "omni", "bands": [{"frequency": "146 MHz", "eirp": "-20 dBW"}]}

    def study(subject, north):
        yard = {"outline": block(-40, 40, north, 60), "floor": "0 m", "height": "2 m"}
        return study_of(subject, places=[yard], mitigation=DECLARED)

    assert [bool(study(weak, each).places[0].reached_by) for each in (3.2, 3.3)] == [True, False]
    assert [study(omni, each).is_draft for each in (0.3, 0.35)] == [True, False]


@pytest.mark.parametrize(("height", "is_said"), [("30 m", True), ("32 m", False)])
def test_the_antennas_own_building(height, is_said):
    own = TOWER | {"outline": block(-20, 20, -20, 20), "height": height}
    study = study_of(ON_A_ROOF, places=[own])
    assert study.places[0].verdict == "exceeds"  # it gets no shielding
    assert ("own_building" in [each.code for each in study.warnings]) == is_said


def test_a_workplace_that_juts_out_of_the_fence_is_doubted():
    shed = {
        "outline": block(20, 45, -5, 5),
        "floor": "0 m",
        "height": "3 m",
        "access": "occupational",
    }
    for half, codes in ((40, ["occupational_outside"]), (50, [])):
        station = parse(text_of(antenna(center_height="9 m"), site=fence(half), places=[shed]))
        assert [each.code for each in station.notices] == codes


@pytest.mark.parametrize(
    ("place", "expected"),
    [
        ({"outline": corners((0, 9), (9, 19), (9, 9), (0, 19))}, "from corner 3 meets .* corner 1"),
        ({"outline": corners((0, 9), (9, 9), (5, 9), (5, 19))}, "from corner 2 meets .* corner 1"),
        ({"outline": corners((0, 9), (5, 9), (9, 9))}, "corner 3"),
        ({"outline": corners((0, 9), (9, 9))}, "ends at corner 2"),
        ({"outline": [*corners((0, 9), (9, 9)), {"east": None}]}, "give corner 3 its east"),
        ({"outline": [*corners((0, 9), (9, 9)), {"latitude": "40 N"}]}, "longitude: is missing"),
        (IN_THE_BEAM | {"distance": "9 m"}, "cannot go with a position or a distance"),
        (IN_THE_BEAM | {"height": None}, "height: is missing"),
    ],
)
def test_an_outline_that_cannot_be_used(place, expected):
    (error,) = errors_of(text_of(places=[TOWER | place]))
    assert re.search(expected, error)


def test_a_crossing_is_reported_on_its_corners_line():
    text = text_of(places=[TOWER | {"outline": corners((0, 9), (9, 19), (8, 9), (0, 19))}])
    line = int(errors_of(text)[0].split(":")[1])
    assert "east: 8 m" in text.splitlines()[line - 1]


def test_terminals_have_no_outlines():
    (error,) = errors_of(text_of(places=[IN_THE_BEAM], installation="subscriber"))
    assert "outline: terminals have no one site" in error


def test_a_closed_ring_and_coordinates_are_accepted():
    turns = ((1, 2), (3, 2), (2, 4), (1, 2))
    ring = [{"latitude": f"40.000{y} N", "longitude": f"100.000{x} W"} for x, y in turns]
    site = {"latitude": "40 N", "longitude": "100 W"}
    study = evaluate(parse(text_of(places=[TOWER | {"outline": ring}], site=site)))
    # By hand: at 40° north, 0.0001° is 11.10 m of latitude and 8.54 m of longitude.
    assert study.places[0].body.space.area.bounds == approx((-25.6, 22.2, -8.5, 44.4), abs=0.1)
