"""Keep-outs that use the antennas' positions.

Expected figures are from a separate implementation that scans. The brute force here uses our power
density at a point, which test_plan holds against a plain reading, and none of the search.
"""

import csv
import io

import numpy as np
import pytest

from rfreport import evaluate, load_station
from rfreport.exhibit.fleet_csv import fleet_csv
from rfreport.exhibit.views.posted.signs import signs
from rfreport.physics.arrays import Span
from rfreport.physics.limits import TIERS
from tests.support import (
    DECLARED,
    STATIONS,
    antenna,
    band,
    exhibit_text,
    random_site,
    seeded,
    study_of,
)

HUB = antenna(
    band(frequency="6.175 GHz", gain=53.7, power="500 W"),
    name="Hub", diameter="9 m", min_elevation=15, center_height="5.5 m", east="0 m",
)  # fmt: skip


def vsat(watts, elevation, east_m, **changes):
    figures = {"diameter": "1.2 m", "center_height": "1.5 m", "east": f"{east_m} m"} | changes
    return antenna(band(gain=43.2, power=f"{watts} W"), min_elevation=elevation, **figures)


def public(study):
    return [each["site_keep_out_m"]["public"] for each in study.to_dict()["antennas"]]


def test_a_vsat_far_from_a_hub_keeps_its_own_distance_everywhere_it_is_printed():
    study = study_of(HUB, vsat(8, 30, 80), mitigation=DECLARED)
    assert public(study) == pytest.approx([21.71, 3.27], abs=0.01)
    assert [each.boundary.meters for each in signs(study) if each.category == 2] == [
        "21.72",
        "3.27",
    ]
    rows = list(csv.reader(io.StringIO(fleet_csv([study]).decode("utf-8-sig"))))
    assert [row[-2] for row in rows] == ["site_keep_out_public_m", "21.72", "3.27"]
    assert "Antenna 2 3.27 m (10.8 ft)" in exhibit_text(study).partition("Basis")[0]


def test_two_dishes_close_together_each_need_far_more_than_alone():
    study = study_of(vsat(3, 10, 0), vsat(3, 10, 4))
    assert [each.keep_out_m.public for each in study.antennas] == pytest.approx([2.05, 2.05])
    assert public(study) == pytest.approx([9.7, 9.7], abs=0.1)


def test_the_teleport_has_no_occupational_keep_out_as_its_plan_has_no_such_zone():
    study = evaluate(load_station(STATIONS / "teleport.yaml"))
    assert 3 not in study.zones and not any(each.occupational for each in study.site_keep_outs_m)
    assert study.combined.keep_out_m.occupational == pytest.approx(20.6, abs=0.01)
    stacked = "would be 26.71 m (87.7 ft) for the general population and 20.60 m"
    assert stacked in exhibit_text(study, appendix=True) and stacked not in exhibit_text(study)


@pytest.mark.parametrize(
    ("changes", "top"),
    [
        ({"east": None}, {}),
        ({"quantity": 2}, {}),
        ({"identical_adjacent": 1}, {}),
        ({"spread": "3 m"}, {}),
        ({}, {"colocated": False}),
    ],
)
def test_without_one_antenna_at_each_position_there_is_none(changes, top):
    study = study_of(HUB, vsat(8, 30, 80, **changes), **top)
    assert [each["site_keep_out_m"] for each in study.to_dict()["antennas"]] == [None, None]
    assert ("With all antennas on one spot" in exhibit_text(study)) is (not top)


def needed_m(study, tier, index, surface_m, longest_m):
    """The farthest point of a grid that is over the limit, with this antenna as its strongest."""
    group = study.everything
    radii, bearings = np.meshgrid(
        np.linspace(0.01, longest_m, 160), np.radians(np.arange(0, 360, 1.5))
    )
    offsets = np.column_stack(
        [(radii * np.sin(bearings)).ravel(), (radii * np.cos(bearings)).ravel()]
    )
    farthest = 0
    for height in surface_m + np.array([0, 1, 1.5, 2]):
        heights = Span.at(np.full(len(offsets), height))
        sight = group.sight_in_plan(group.position_m[index] + offsets, 0, heights)
        shares = group.by_antenna(group.percents(tier, sight))
        is_own = (shares.sum(axis=1) > 100) & (shares.argmax(axis=1) == index)
        farthest = max(farthest, radii.ravel()[is_own].max(initial=0))
    return farthest


@seeded(10)
@pytest.mark.slow
def test_the_three_rules_against_brute_force(rng):
    while len(specs := random_site(rng)) < 2:
        continue
    roofs = [rng.choice([0, 0, 6]) for _ in specs]
    for spec, roof in zip(specs, roofs, strict=True):
        # Weak enough that the sum matters more than each beam's own edge.
        spec["bands"][0]["power"] = (
            f"{float(spec['bands'][0]['power'][:-2]) / rng.choice([1, 20, 60])} W"
        )
        if roof:
            spec |= {
                "roof_height": "6 m",
                "center_height": f"{float(spec['center_height'][:-2]) + 6} m",
            }
    study, tier = study_of(*specs), rng.choice(TIERS)
    for index, (result, found) in enumerate(
        zip(study.antennas, study.site_keep_outs_m, strict=True)
    ):
        longest = 1.3 * found[tier] + 6
        on_surfaces = (needed_m(study, tier, index, each, longest) for each in {0, roofs[index]})
        needed = max(result.keep_out_m[tier], *on_surfaces)
        assert needed <= found[tier] + 1e-9
        assert found[tier] <= max(needed * 1.03, needed + 0.2)
