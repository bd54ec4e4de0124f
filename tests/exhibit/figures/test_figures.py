"""No two labels collide, and none leaves its figure."""

from itertools import combinations

import pytest

from rfreport.exhibit.figures.canvas import WIDTH, Box, house_style
from rfreport.exhibit.figures.density import density_plot
from rfreport.exhibit.figures.side_view import side_view
from rfreport.exhibit.typesetting import fonts
from tests.support import antenna, band, random_antenna, random_place, seeded, study_of


def labels_of(study, family):
    with house_style():
        result = study.antennas[0]
        canvases = density_plot(result, family), side_view(result, study.places, family)
    for canvas in canvases:
        for text, box in canvas.labels:
            assert Box(0, 0, WIDTH, canvas.height).holds(box), text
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
    plot, side = labels_of(study_of(subject, places=[{"name": "Gate", "distance": "90 m"}]), family)
    assert {"Near field", "Transition", "Far field", "Public", "Occupational"} <= set(plot)
    assert sum(text.startswith("Safe distance") for text in plot) == 2
    assert all(
        any(text.startswith(start) for text in side) for start in ("Gate: ", "Public keep-out")
    )


@seeded(60)
def test_any_station(rng):
    study = study_of(
        random_antenna(rng), places=[random_place(rng) for _ in range(rng.randrange(9))]
    )
    plot, _ = labels_of(study, rng.choice([fonts.SERIF, fonts.SANS]))
    assert "Transition" in plot
