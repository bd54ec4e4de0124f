"""A proposed fence: it holds when typed into the file, and little could be taken from it."""

import math

import numpy as np
import pytest
import shapely

from rfreport import evaluate, load_station
from rfreport.errors import UserError
from rfreport.exposure.ground.enclosures import enclosure
from rfreport.exposure.ground.fence import evaluate_fence
from rfreport.exposure.ground.fitting import fit_fence, surface_for
from rfreport.physics.arrays import Span
from tests.support import (
    DECLARED,
    STATIONS,
    antenna,
    band,
    dish,
    fence,
    random_antenna,
    random_radiator,
    random_site,
    seeded,
    study_of,
)


def at(east, north, **more):
    return {"east": f"{east} m", "north": f"{north} m"} | more


def accepted(*specs, site=None, **top):
    """The study once the proposal is in its file."""
    corners = fit_fence(study_of(*specs, site=site or {}, **top))
    site = (site or {}) | {"fence": [at(*each) for each in corners]}
    return study_of(*specs, site=site, mitigation=DECLARED, **top)


def square(half):
    return [(-half, half), (half, half), (half, -half), (-half, -half)]


def sampled_excess(study, bounds):
    """Points of a grid that are over the limit. It uses no zone, and no search."""
    west, south, east, north = bounds
    grid = np.meshgrid(np.linspace(west, east, 250), np.linspace(south, north, 250))
    points = np.column_stack([each.ravel() for each in grid])
    levels = [study.everything.highest_in_plan(points, 0, Span.at(h)) for h in (0.5, 1, 1.5, 2)]
    return points[np.max(levels, axis=0) > 100]


@seeded(12)
@pytest.mark.slow
def test_it_holds_and_is_tight(rng):
    """Against the hull of a sampled grid and of each antenna's reach, by docs/method.md."""
    study = accepted(*random_site(rng))
    area = study.fence.area
    assert study.fence.verdict == "complies"
    assert len(study.station.site.fence) <= 8
    over = sampled_excess(study, area.buffer(area.length / 20).bounds)
    assert shapely.contains_xy(area, *over.T).all()
    reaches = []
    for each in study.station.antennas:
        longer, shorter = each.sides_m
        arm = longer / 2 + min(longer / 2, 1.5)
        radius = math.hypot(longer, shorter) / 2 if each.type == "panel" else arm
        reaches.append(shapely.Point(each.east_m, each.north_m).buffer(radius + 0.85))
    assert all(map(area.covers, reaches))
    least = shapely.union_all([*reaches, shapely.MultiPoint(over)]).convex_hull
    assert area.area < 1.5 * least.area
    assert area.length < 1.05 * 4 / math.pi * least.length  # a square round a circle


@seeded(20)
def test_it_holds_for_any_kind_of_antenna_and_its_corners_are_tidy(rng):
    makers = rng.choices([random_antenna, random_radiator], k=rng.randint(1, 3))
    specs = [make(rng) | at(rng.uniform(-40, 40), rng.uniform(-40, 40)) for make in makers]
    study = accepted(*specs)
    assert study.fence.verdict == "complies"
    assert all(v == round(v, 1) for corner in study.station.site.fence_m for v in corner)
    for each in study.everything.emitters:
        room = study.fence.area.exterior.distance(shapely.Point(each.position_m))
        assert room >= each.spread_m + max(each.reach_m, each.least_m)


@seeded(12)
def test_accepting_it_leaves_no_draft_for_an_assumed_height(rng):
    specs = random_site(rng)
    for spec in specs:
        del spec["center_height"]
    study = accepted(*specs)
    assert study.fence_holds
    assert "center_unclear" not in [each.code for each in study.open_points]


def test_all_round_it_is_the_square_on_the_clearance():
    """By hand, D/sin α + (2 m − H)/tan α: 13.8 m for H = 2 m, and 18.4 m with the rim down."""
    assert fit_fence(study_of(dish())) in (square(14), square(15))
    assert fit_fence(study_of(dish(center_height=None))) == square(19)


def test_the_present_fence_makes_no_difference():
    places = [at(60, 0, access="occupational")]
    fences = ({}, fence(3), fence(500))
    assert len({tuple(fit_fence(study_of(dish(), site=s, places=places))) for s in fences}) == 1


def test_with_no_ground_over_the_limit_it_goes_round_the_antenna():
    """A radius of 1.2 m, and the next tidy step."""
    study = study_of(dish(band(power="0.01 W"), feed_diameter="20 cm"))
    assert not study.zones
    assert fit_fence(study) == square(1.3)


def test_a_narrow_beam_gets_a_narrow_fence():
    """The beam is 2D wide and 28 m long, so a box square to the compass would be over 500 m²."""
    study = accepted(dish(azimuth=45, min_elevation=5))
    assert study.fence_holds
    assert study.fence.area.area < 200


@pytest.mark.parametrize(
    ("specs", "place"),
    [
        ([dish()], at(12, 12)),  # in a corner of the square, outside the 13.8 m circle
        ([dish(**at(-30, 0)), dish(**at(30, 0))], at(0, 2)),  # between two circles
        ([dish(azimuth="45 through 180 to 315")], at(0, 7)),  # in the sector's gap
    ],
)
def test_a_public_place_is_left_outside(specs, place):
    study = accepted(*specs, places=[place])
    assert study.status == "compliant_with_mitigation"
    assert "public_inside" not in [each.code for each in study.warnings]


def test_a_public_place_over_the_limit_is_enclosed_and_still_fails():
    study = accepted(dish(), places=[at(8, 0)])
    assert study.fence_holds
    assert study.is_draft
    assert "public_inside" in [each.code for each in study.warnings]


@seeded(10)
def test_among_many_public_places_it_holds_and_stays_simple(rng):
    places = [at(rng.uniform(-30, 30), rng.uniform(-30, 30)) for _ in range(25)]
    study = accepted(*random_site(rng), places=places)
    assert study.fence_holds
    assert len(study.station.site.fence) <= 20


def test_a_workplace_over_the_public_limit_is_enclosed():
    """The beam, at 20°, crosses a roof 25 m away that is 10 m up."""
    specs = dish(band(gain=49.2, power="50 W"), min_elevation=20)
    study = accepted(specs, places=[at(25, 0, height="12 m", access="occupational")])
    assert study.fence.area.contains(shapely.Point(25, 0))
    assert not study.is_draft


def test_a_doubt_that_would_take_far_more_fence_stays_a_question():
    """At the 1° that is listed the clearance is 2.4/sin 1° = 138 m, against 28 m at 5°."""
    study = accepted(dish(min_elevation=None, elevations=[1, 10]))
    assert study.fence.area.bounds[2] < 30
    assert [each.code for each in study.open_points] == ["elevation_unclear"]


@pytest.mark.parametrize("name", ["teleport", "gateway", "smallsat", "news-truck", "flat-panel"])
@pytest.mark.slow
def test_the_examples(name):
    study = evaluate(load_station(STATIONS / f"{name}.yaml"))
    found = evaluate_fence(fit_fence(study), study.everything, surface_for(study.station))
    assert found.verdict == "complies"
    assert study.fence is None or found.area.area < study.fence.area.area


def test_terminals_have_no_fence():
    with pytest.raises(UserError, match="terminals have no one site"):
        fit_fence(evaluate(load_station(STATIONS / "home-terminal.yaml")))


def test_a_fence_that_could_not_be_typed_is_refused():
    with pytest.raises(UserError, match="more than 100 km from the site; check"):
        fit_fence(study_of(antenna(**at(99_995, 0))))


def test_a_triangle_of_ground_is_not_given_a_rectangle():
    """Any rectangle round a triangle has twice its area."""
    ground = shapely.Polygon([(0, 0), (100, 0), (50, 80)]).buffer(1)
    area = shapely.Polygon(enclosure(ground, []))
    assert area.covers(ground)
    assert area.area < 1.15 * ground.area
