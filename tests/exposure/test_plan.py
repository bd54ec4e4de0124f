"""The site in plan, against a brute-force search over pointings, heights and ground."""

import math
import re

import numpy as np
import pytest
import shapely

from rfreport.physics.arrays import Span
from tests.plain_method import at_point
from tests.support import (
    DECLARED,
    antenna,
    band,
    fence,
    random_site,
    results_of,
    seeded,
    study_of,
    text_of,
)

approx = pytest.approx


def least_angle(spec, east, north, rise):
    """By trying pointings all over the sector, and then more finely round the best."""
    start, end = (float(each) for each in spec["azimuth"].split(" to "))
    toward = np.array([east, north, rise]) / math.hypot(east, north, rise)
    bounds = np.array([[start, start + (end - start) % 360], [spec["min_elevation"], 90]])
    window = bounds.copy()
    for _ in range(5):
        azimuth, elevation = np.meshgrid(*(np.radians(np.linspace(*each, 25)) for each in window))
        level = np.cos(elevation)
        axes = np.stack([level * np.sin(azimuth), level * np.cos(azimuth), np.sin(elevation)], -1)
        best = np.unravel_index((axes @ toward).argmax(), azimuth.shape)
        middle = np.degrees([azimuth[best], elevation[best]])[:, None]
        window = np.clip(
            middle + np.ptp(window, axis=1)[:, None] * [-0.1, 0.1], *bounds.T[..., None]
        )
    return math.degrees(math.acos(min(1, axes[best] @ toward)))


def brute_percent(specs, study, east, north, height):
    total = 0
    for spec, model, result in zip(specs, study.station.antennas, study.antennas, strict=True):
        to = (east - model.east_m, north - model.north_m, height - model.center_height_m)
        angle = least_angle(spec, *to)
        for uplink in result.uplinks:
            figures = {key: getattr(uplink, key) for key in FIGURES}
            total += at_point(figures, model, math.hypot(*to), angle) * 100
    return total


FIGURES = ("density_mw_cm2", "far_field_start_m", "near_field_extent_m", "wavelength_m")
FIGURES += ("frequency_mhz", "gain_dbi")


@seeded(15)
def test_places_agree_with_a_search_over_pointings_and_heights(rng):
    specs = random_site(rng)
    spots = [(rng.uniform(-25, 25), rng.uniform(-25, 25), rng.uniform(2, 9)) for _ in range(3)]
    places = [{"east": f"{x} m", "north": f"{y} m", "height": f"{z} m"} for x, y, z in spots]
    study = study_of(*specs, places=places)
    for (east, north, top), found in zip(spots, study.places, strict=True):
        heights = [*np.linspace(0, top, 31), found.worst_height_m]
        heights += [found.worst_height_m + shift for shift in (-1e-3, 1e-3)]
        inside = [each for each in heights if 0 <= each <= top]
        brute = max(brute_percent(specs, study, east, north, each) for each in inside)
        assert found.percent_of_limit == approx(brute, rel=0.01)


def sampled(study, rng, reach, count=4000):
    """Random points with their levels, by the rule that the test above confirms."""
    generator = np.random.default_rng(rng.randrange(10**6))
    near = study.everything.position_m[generator.integers(len(study.antennas), size=count)]
    points = near + generator.normal(size=(count, 2)) * reach * generator.random((count, 1)) ** 2
    heights = np.minimum(generator.uniform(0, 2.6, count), 2)
    return points, study.everything.highest_in_plan(points, 0, Span.at(heights))


@seeded(15)
def test_a_zone_is_never_smaller_than_the_true_one(rng):
    study = study_of(*random_site(rng))
    points, percents = sampled(study, rng, 40)
    assert (percents > 100).any()
    for category, start in ((2, 100), (3, 500), (4, 5000)):
        zone = study.zones.get(category, shapely.Polygon())
        assert shapely.contains_xy(zone, *points[percents > start].T).all()


@seeded(8)
def test_a_roofs_zone_is_that_of_the_same_antennas_on_the_ground(rng):
    """Raising everything by a roof's height changes nothing, and gives a check of its own."""
    specs = random_site(rng)
    heights = [float(each["center_height"].split()[0]) + 20 for each in specs]
    raised = [
        each | {"roof_height": "20 m", "center_height": f"{height} m"}
        for each, height in zip(specs, heights, strict=True)
    ]
    (on_roof,), on_ground = study_of(*raised).roof_zones.values(), study_of(*specs).zones
    assert on_roof.keys() == on_ground.keys()
    for category, zone in on_ground.items():
        assert (zone ^ on_roof[category]).area < 0.01 * zone.area


def test_all_round_a_zone_is_little_more_than_the_keep_out_s_circle():
    study = study_of(antenna(east="5 m"))
    radius = 2.4 / math.sin(math.radians(5)) - 0.2 / math.tan(math.radians(5))
    assert 1 < study.zones[2].area / (math.pi * radius**2) < 1.05


@seeded(15)
def test_no_point_on_or_outside_a_fence_is_worse_than_its_worst(rng):
    specs = random_site(rng)
    study = study_of(*specs, site=fence(rng.uniform(16, 40), rng.uniform(16, 40)))
    found, (points, percents) = study.fence, sampled(study, rng, 120)
    outside = ~shapely.contains_xy(found.area, *points.T)
    assert percents[outside].max() <= found.percent_of_limit * 1.001
    assert not found.area.buffer(-0.001).contains(shapely.Point(found.east_m, found.north_m))
    there = found.body.percents("public", found.height_m).sum()
    assert there == approx(found.percent_of_limit, rel=0.02)
    assert study.fence_holds == (found.verdict == "complies")


# The keep-out at 5° is 25.251 m.
@pytest.mark.parametrize(("half", "holds"), [(25.25, False), (25.26, True)])
def test_a_fence_holds_from_the_keep_out_outward(half, holds):
    result = results_of(antenna(center_height="2.2 m"), site=fence(half), mitigation=DECLARED)
    assert (result["fence"]["verdict"] == "complies") is holds
    assert (result["status"] == "action_required") is not holds


def test_behind_the_sector_the_fence_can_come_close():
    site = fence(26)
    site["fence"][0]["north"] = site["fence"][1]["north"] = "4 m"
    assert results_of(antenna(azimuth="140-220"), site=site)["fence"]["verdict"] == "complies"
    assert results_of(antenna(azimuth="320-40"), site=site)["fence"]["north_m"] >= 4


def test_the_worst_point_can_lie_well_outside_the_fence():
    # From a mast, a small panel's main lobe, 35° wide, reaches head height 13.8 m out.
    figures = band(frequency="1626.5 MHz", gain=19, power="400 W")
    mast = {"diameter": None, "width": "0.526 m", "height": "0.526 m", "center_height": "10 m"}
    subject = antenna(figures, type="panel", **mast)
    found = results_of(subject, site=fence(3))["fence"]
    down = math.radians(100 * 0.184318 / 0.526 - 5)
    reach = 8 / math.sin(down)
    assert math.hypot(found["east_m"], found["north_m"]) == approx(reach * math.cos(down), rel=0.01)
    assert found["percent_of_limit"] == approx(400 * 10**1.9 / (0.4 * math.pi * reach**2), rel=2e-3)


def test_check_says_where_by_how_much_and_what_cures_it(run, tmp_path):
    def check(half, power):
        text = text_of(
            antenna(band(power=power), center_height="2.2 m"), site=fence(half), mitigation=DECLARED
        )
        (tmp_path / "s.yaml").write_text(text)
        return run("check", "s.yaml")

    result = check(20, "650 W")
    assert result.code == 1 and "3897% of the public limit" in result.out  # the near field
    reach, watts = re.search(r"reaches ([\d.]+) m.*at most ([\d.]+ W)", result.out, re.S).groups()
    assert 5.25 < float(reach) < 5.7
    assert check(20 + float(reach), "650 W").code == check(20, watts).code == 0


def test_without_an_azimuth_a_position_is_as_good_as_a_distance():
    places = [{"distance": "5 m"}, {"east": "-3 m", "north": "4 m"}, {"distance": "50 m"}]
    places.append({"east": "50 m"})
    found = [each["percent_of_limit"] for each in results_of(places=places)["places"]]
    assert found[::2] == approx(found[1::2])


def test_the_default_sector_lies_between_the_satellites():
    for latitude, facing in (("40 N", 180), ("14 S", 0)):
        site = {"latitude": latitude, "longitude": "100 W"}
        sector = study_of(antenna(satellites="80 to 120 W"), site=site).antennas[0].emitter.sector
        assert math.cos(math.radians(sector.middle_deg - facing)) == approx(1)
