"""A truck or a flyaway, whose look angles at one place say nothing of the next."""

import zipfile
from pathlib import Path

import pytest

from rfreport import evaluate, load_station
from rfreport.editor.files.starting import Facts, starting_text
from rfreport.exhibit.render import Exhibit
from rfreport.exhibit.typesetting.template_files import open_library
from tests.support import (
    DECLARED,
    ROOT,
    TRUCK,
    antenna,
    band,
    dish,
    exhibit_text,
    fence,
    results_of,
    study_of,
)

MIAMI = {"latitude": "25.76 N", "longitude": "80.19 W"}
FLYAWAY = antenna(band(gain=43.2, power="40 W"), diameter="1.2 m", satellites=["101 W"])


@pytest.mark.parametrize("name", ["transportable", "truck", "SNG truck", "temporary-fixed"])
def test_its_satellites_set_no_elevation_and_no_sector(name):
    study = study_of(FLYAWAY, installation=name, site=MIAMI)
    emitter = study.antennas[0].emitter
    assert (emitter.min_elevation_deg, emitter.sector.width_deg) == (5, 360)
    assert study_of(FLYAWAY, site=MIAMI).antennas[0].emitter.min_elevation_deg > 50


@pytest.mark.parametrize("site", [{}, {"latitude": "61.2 N", "longitude": "149.9 W"}])
def test_its_satellites_are_kept_wherever_it_is_based(site):
    spec = FLYAWAY | {"satellites": ["30 W", "101 W"], "min_elevation": 20}
    assert "30°, 101° W" in exhibit_text(study_of(spec, installation="truck", site=site))


def test_otherwise_it_is_calculated_as_a_site_is():
    top = {"site": fence(30), "places": [{"distance": "40 m", "floor": "0 m"}]}
    assert results_of(dish(), installation="truck", **top) == results_of(dish(), **top)


def test_its_exhibit_says_what_it_is():
    top = {"site": MIAMI, "places": [{"distance": "40 m", "floor": "0 m"}], "mitigation": DECLARED}
    text = exhibit_text(study_of(dish(), installation="truck", **top))
    for said in (
        "a transportable earth station",
        "is only typical",
        "Wherever the station is set up",
    ):
        assert said in text and said not in exhibit_text(study_of(dish(), **top))


def test_a_new_truck_is_one():
    assert "installation: transportable" in starting_text(Facts(kind="truck"))


@pytest.mark.slow
def test_a_copy_that_does_not_say_so_is_named(tmp_path):
    zipfile.ZipFile(ROOT / "tests/exhibit/typesetting/templates-0.3.0.zip").extractall(tmp_path)
    exhibit = Exhibit(evaluate(load_station(TRUCK)), "standard", open_library(tmp_path))
    warned = {Path(each.file).name: each.message for each in exhibit.warnings()}
    assert "“transportable earth station”" in warned["standard.html"]
