"""No two labels collide, and none leaves its figure."""

from itertools import combinations

import pytest

from rfreport.exhibit.figures.canvas import WIDTH, Box, house_style
from rfreport.exhibit.figures.density import density_plot, shared_plot
from rfreport.exhibit.figures.plan_view import plan_view
from rfreport.exhibit.figures.side_view import side_view
from rfreport.exhibit.typesetting import fonts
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
    study = study_of(*random_site(rng), site={"fence": corners}, places=places)
    family = rng.choice([fonts.SERIF, fonts.SANS])
    with house_style():
        plan, _ = checked(plan_view(study, family), shared_plot(study.antennas, family))
    assert {"1", "2", "3"} <= set(plan)  # the fence's corners
    assert "N" in plan and any(text.startswith("Fence: ") for text in plan)
