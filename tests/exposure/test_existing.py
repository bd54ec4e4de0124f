"""Antennas that are on the air already, and are no part of the application."""

import re
import zipfile

import pytest

from rfreport import evaluate, load_station
from rfreport.exhibit.render import Exhibit
from rfreport.exhibit.typesetting.template_files import open_library
from rfreport.review.form_entries import schedule_b_as_dict
from rfreport.station.styles import STYLES
from tests.support import (
    DECLARED,
    ROOT,
    STATIONS,
    band,
    dish,
    errors_of,
    exhibit_text,
    plain_text,
    random_antenna,
    random_place,
    random_radiator,
    seeded,
    study_of,
    text_of,
)  # fmt: skip

TELEPORT = STATIONS / "teleport.yaml"


@seeded(25)
def test_it_changes_no_power_density_distance_or_status(rng):
    specs = [rng.choice([random_antenna, random_radiator])(rng) for _ in range(rng.randint(2, 4))]
    top = {"places": [random_place(rng)], "colocated": rng.random() < 0.8, "mitigation": DECLARED}
    marked = [specs[0], *(each | {"existing": rng.random() < 0.7} for each in specs[1:])]
    studies = [study_of(*each, **top) for each in (specs, marked)]
    results = [each.to_dict() for each in studies]
    for each in results:
        del each["headroom"], each["places"][0]["cure"], each["warnings"]
        for antenna in each["antennas"]:
            del antenna["existing"]
    assert results[0] == results[1]
    text = exhibit_text(studies[1], rng.choice(STYLES), appendix=True)
    assert all(name in text for name in studies[1].station.antenna_names)


@pytest.mark.parametrize("style", STYLES)
def test_the_teleport_applies_for_one_dish(style):
    study = evaluate(load_station(TELEPORT))
    text, _, appendix = exhibit_text(study, style, appendix=True).partition("Appendix:")
    assert "one proposed antenna, a 3.8 m reflector (Ku-band 3.8 m)" in text
    assert "four existing antennas that this application does not cover" in text
    # 16ηP/πD² for the 13 m dish, whose working is only in the appendix.
    assert "4.329*" in text and "π × 13²" not in text and "π × 13²" in appendix
    assert [each["name"] for each in schedule_b_as_dict(study)["antennas"]] == ["Ku-band 3.8 m"]


@pytest.mark.parametrize("style", ["standard", "summary", "table", "margins"])
def test_a_table_for_the_proposed_antenna_alone_names_it(style):
    study = study_of(dish(name="New", existing="proposed"), dish(name="Old", existing="existing"))
    assert [each.name for each in study.proposed] == ["New"]
    assert re.search("(Region|density|region|Zone), (for )?New alone", exhibit_text(study, style))


@pytest.mark.parametrize("path", sorted(ROOT.glob("tests/exhibit/typesetting/templates-*.zip")))
@pytest.mark.slow
def test_a_released_copy_names_them_as_existing_or_is_refused(path, tmp_path):
    zipfile.ZipFile(path).extractall(tmp_path)
    exhibit = Exhibit(evaluate(load_station(TELEPORT)), "standard", open_library(tmp_path))
    if path.stem < "templates-0.4":
        with pytest.raises(ValueError, match=r"standard\.html: would present the existing"):
            exhibit.html()
        return
    text = plain_text(exhibit.pdf(lambda page, *_: page))
    assert "four existing antennas" in text and "4.329" in text  # the 13 m dish's near field
    assert "the table of existing antennas" in " ".join(map(str, exhibit.warnings()))


@pytest.mark.parametrize(
    ("antennas", "top", "error"),
    [
        ([dish(existing=True)], {}, "at least one antenna must be proposed"),
        ([dish(), dish(existing=True, schedule_b={"total_eirp": 70})], {}, "no part of this"),
        ([dish(), dish(existing=True)], {"installation": "subscriber"}, "terminals have no one"),
    ],
)
def test_what_cannot_be_existing(antennas, top, error):
    (line,) = errors_of(text_of(*antennas, **top))
    assert error in line


def test_a_cure_prefers_a_proposed_antenna():
    """Each alone is at 60% of the limit in its beam, so lowering either would do."""
    weak = dish(band(gain=49.2, power="10.5 W"))
    area = {"distance": "30 m", "floor": "0 m", "height": "12 m"}
    study = study_of(
        weak | {"existing": True},
        weak,
        weak | {"existing": True, "min_elevation": 60},
        places=[area],
    )
    assert study.to_dict()["places"][0]["cure"]["antennas"] == ["Antenna 2"]
