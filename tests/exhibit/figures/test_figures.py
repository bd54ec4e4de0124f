"""No two labels collide, and none leaves its figure."""

from itertools import combinations

import pytest

from rfreport.exhibit.figures.canvas import WIDTH, Box, house_style
from rfreport.exhibit.figures.density import density_plot, shared_plot
from rfreport.exhibit.figures.plan_view import plan_view
from rfreport.exhibit.figures.side_view import side_view
from rfreport.exhibit.plan_shapes import beam_path
from rfreport.exhibit.typesetting import fonts
from tests.exposure.test_outlines import IN_THE_BEAM, ON_A_ROOF, TOWER, block, random_building
from tests.support import (
    antenna,
    band,
    random_antenna,
    random_place,
    random_radiator,
    random_site,
    seeded,
    study_of,
)


def labels_of(study, family):
    with house_style():
        result = study.antennas[0]
        marked = {"is_summed": study.combined is not None}
        canvases = (
            density_plot(result, family, **marked),
            side_view(result, study.places, family, **marked),
        )
    return checked(*canvases)


def checked(*canvases):
    for canvas in canvases:
        for text, box in canvas.labels:
            assert Box(0, 0, WIDTH, canvas.height).holds(box), text
            inner = Box(box.left + 0.5, box.bottom + 1, box.right - 0.5, box.top - 1)
            is_backed = any(backing.holds(inner) for backing, _ in canvas.backings)
            assert is_backed or not canvas.is_crossed(inner), text
        for (first, one), (second, other) in combinations(canvas.labels, 2):
            assert not one.overlaps(other), (first, second)
    return [[text for text, _ in canvas.labels] for canvas in canvases]


@pytest.mark.parametrize("family", [fonts.SERIF, fonts.SANS])
@pytest.mark.parametrize(
    ("size", "power"),
    [
        ("0.75 m", "1 W"),
        ("2.4 m", "650 W"),
        ("13 m", "3 kW"),
        ("0.1 m", "100 kW"),
        ("100 m", "0.001 mW"),
    ],
)
def test_everything_is_labelled(size, power, family):
    subject = antenna(band(gain=None, efficiency=0.6, power=power), diameter=size)
    study = study_of(subject, places=[{"name": "Gate", "distance": "90 m"}])
    (plot, side), (found,) = labels_of(study, family), study.to_dict()["antennas"]
    assert {"Near field", "Transition", "Far field", "Uncontrolled", "Controlled"} <= set(plot)
    distances = list(filter(None, found["safe_distance_m"].values()))
    assert sum(text.startswith("Safe distance") for text in plot) == len(distances)
    assert not any(text.endswith((" 0 m", "(0 ft)")) for text in plot + side)
    assert any(text.startswith("Gate: ") for text in side)
    assert any("keep-out" in text.lower() for text in side) == (found["keep_out_m"]["public"] > 0)


@seeded(60)
def test_any_station(rng):
    study = study_of(
        random_antenna(rng) | {"quantity": rng.choice([1, 4])},
        places=[random_place(rng) for _ in range(rng.randrange(9))],
    )
    plot, _ = labels_of(study, rng.choice([fonts.SERIF, fonts.SANS]))
    assert ("Transition" in plot) == (len(study.antennas[0].uplinks) == 1)


@seeded(30)
def test_any_antenna_with_no_aperture(rng):
    study = study_of(random_radiator(rng), places=[random_place(rng) for _ in range(2)])
    plot, _ = labels_of(study, rng.choice([fonts.SERIF, fonts.SANS]))
    assert "Minimum separation" in plot


@seeded(12)
def test_any_site(rng):
    corners = [{"east": f"{x} m", "north": f"{y} m"} for x, y in ((-40, -30), (40, -30), (0, 90))]
    places = [{"east": f"{rng.uniform(-60, 60)} m", "north": f"{10**n} m"} for n in range(4)]
    places += [random_building(rng)]
    study = study_of(*random_site(rng), site={"fence": corners}, places=places)
    family = rng.choice([fonts.SERIF, fonts.SANS])
    with house_style():
        plan, _ = checked(plan_view(study, family), shared_plot(study.antennas, family))
    assert {"C1", "C2", "C3"} <= set(plan)  # the fence's corners
    assert "N" in plan and any(text.startswith("Fence: ") for text in plan)


def plan_labels(study):
    with house_style():
        return checked(plan_view(study, fonts.SERIF))[0]


def test_the_plan_shows_the_beam_the_roof_and_the_building():
    labels = plan_labels(study_of(ON_A_ROOF, places=[IN_THE_BEAM]))
    expected = {"Height of a beam there", "Zone on the roof at 30 m", "Outline of an area"}
    assert expected | {"Tower: exceeds"} <= set(labels)
    # By hand, 33 m + d × tan 35° at 15, 30 and 60 m, rounded down.
    assert [each for each in labels if "AGL" in each] == ["43 m AGL", "54 m AGL", "75 m AGL"]


def test_a_beam_within_the_limit_is_not_drawn():
    labels = plan_labels(study_of(antenna(band(power="1 W"), azimuth=180)))
    assert not any("beam" in each or "AGL" in each for each in labels)


def test_a_beams_height_allows_for_its_spread():
    study = study_of(ON_A_ROOF | {"quantity": 2, "spread": "20 m", "min_elevation": 45})
    marks = dict(beam_path(study, study.antennas[0]).marks)
    assert (marks[10], marks[50]) == ("33 m AGL", "63 m AGL")  # by hand: 33 m + (50 − 20) m


@pytest.mark.parametrize(
    ("outline", "expected"),
    [
        (IN_THE_BEAM["outline"], "Tower: exceeds"),
        (block(20, 40, -20, -5), "Tower: within limit (outside the azimuth sector)"),
    ],
)
def test_the_side_view_shows_the_worst_place_in_plan(outline, expected):
    far = {"name": "Far", "east": "400 m", "north": "400 m"}
    study = study_of(ON_A_ROOF, places=[far, TOWER | {"outline": outline}])
    _, side = labels_of(study, fonts.SERIF)
    assert [each for each in side if each.startswith(("Tower", "Far:"))] == [expected]
