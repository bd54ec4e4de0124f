"""The basis holds everything without which the finding would differ, and nothing else."""

import pytest

from rfreport.exhibit.wording.basis import Basis
from tests.support import DECLARED, antenna, band, dish, fence, study_of

PANEL = {"type": "panel", "diameter": None, "width": "0.5 m", "height": "0.5 m"}
YAGI = {"type": "yagi", "bands": [{"frequency": "450 MHz", "gain": 16, "power": "25 W"}]}
DENVER = {"latitude": "39.74 N", "longitude": "104.99 W"}


def basis(*antennas, **top):
    return Basis(study_of(*antennas, **{"mitigation": DECLARED} | top))


@pytest.mark.parametrize(
    ("antennas", "top", "phrase"),
    [
        ([dish()], {}, "a minimum elevation of 10°"),
        ([dish()], {}, "an antenna center height of 2 m"),
        ([dish(azimuth="140 to 220")], {}, "azimuths from 140° to 220°"),
        ([dish(band(line_loss=1.1))], {}, "a line loss of 1.1 dB"),
        ([dish(band(radome_loss=0.4))], {}, "a radome loss of 0.4 dB"),
        ([dish(band(duty_cycle="30%"))], {}, "a duty cycle of 30%"),
        ([dish(band(), band(), simultaneous=False)], {}, "transmission in one band at a time"),
        ([dish(), dish()], {"colocated": False}, "at different sites or never transmit together"),
        ([YAGI | {"ground_reflection": 1}], {}, "a ground reflection factor of 1"),
        ([dish(center_height="9 m", roof_height="none")], {}, "no roof or deck"),
        ([dish(quantity=2, spread="3 m")], {"site": fence(90)}, "within 3 m of"),
    ],
)
def test_each_stated_input_that_lowers_the_result(antennas, top, phrase):
    found = basis(*antennas, **top)
    assert any(phrase in each for each in found.stated) and phrase in found.sentences


@pytest.mark.parametrize(
    ("area", "said"),
    [
        ({"access": "occupational"}, "only trained personnel can enter one occupied area (Gate)."),
        ({"floor": "20 m"}, "one occupied area (Gate) from an elevated floor"),
        ({"antenna": "Antenna 1"}, "Only one antenna is assumed to reach one occupied area (Gate)"),
    ],
)
def test_what_must_be_defended_has_a_sentence_of_its_own(area, said):
    found = basis(dish(), dish(), places=[{"name": "Gate", "distance": "9 m"} | area])
    assert [said in each for each in found.defended] == [True]


def test_defaults_that_decide_the_finding_are_called_assumed():
    assumed = basis().assumed
    # D/2 + 1 m, and the default of docs/station-file.md.
    assert {"an antenna center height of 2.2 m", "a minimum elevation of 5°"} <= set(assumed)
    assert not any(
        "height of 2.2" in each or "carrier" in each
        for each in basis(dish(band(carriers=1))).assumed
    )
    assert "within 4.8 m" in " ".join(basis(dish(identical_adjacent=1), site=fence(40)).assumed)


def test_an_elevation_from_the_satellites_is_called_calculated():
    found = basis(dish(min_elevation=None, satellites=["101 W"]), site=DENVER)
    assert found.calculated[0].startswith("a minimum elevation of 43.8")
    assert not any("elevation" in each for each in found.stated + found.assumed)


def test_no_measure_that_is_not_needed_and_no_default_that_changes_nothing():
    weak = basis(antenna(band(gain=34, power="0.1 W"), **PANEL))
    assert not weak.measures and not any(w in weak.sentences for w in ("height", "elevation"))
    assert (
        "predictions, not measurements" in weak.sentences and "other transmitters" in weak.sentences
    )
    only_the_feed = basis(dish(band(power="1 W"))).measures
    assert "access control" in only_the_feed and "a clear beam path" not in only_the_feed
