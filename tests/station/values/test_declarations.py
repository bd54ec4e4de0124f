"""What declares a measure. The texts are model-written, and model-labelled by their plain sense."""

import json
import re
import zipfile
from pathlib import Path

import pytest
import yaml

from tests.support import LEAST, MEASURES, codes, errors_of, parse, seeded

NOT_DECLARING = """
The site is not fenced · Signs are not posted · Staff are not trained · Never shut down
Signs missing · Fence pending · Fence is down · Under review · see attached · See Exhibit B · Y/N
Customer responsibility · Height only · Recommended · Training expired · Untrained staff
Beam path is blocked by a building · Amplifier stays on during service · Unrestricted access
unlocked · postponed · Lorem ipsum · TBD · not yet · ??? · yes? · On order · flase · Nope · 0.0
No public access · No obstructions · X · Transmitter is off while maintenance is in progress
n/a (rooftop) · Yes, but not yet · No - gate has been removed · Fence isn't locked · Gate is open
Signs are off · Locked gate (broken) · Fence on one side · Gate locked at night · Signs by owner
Staff to be trained · Training is available · Shutdown after service · Transmitter on for service
Fence the site · Clear the beam path · Complete training · Signs are · Fence... · Fenced? · Signs ✗
0 signs · Signs: 0 · Fence - · un-fenced · non-locked gate · de-fenced · Mostly clear · ~~Fenced~~
Signs were posted · Fence had been installed · Signs should be posted · Kein Zaun · 无 · Signs, no
Fence if needed · People in the beam · Beam is clear of the ground
"""
PLAIN = {
    "signs": "Posted at the gate · Signs will be posted. · Warning signs on every gate · In place",
    "access_control": "Locked gate · Fenced · 8 ft chain-link fence with a locked gate · "
    "The yard is fenced and locked. · Access is restricted to authorized personnel",
    "training": "Annual RF safety training · All staff are trained · Yes, technicians are trained",
    "shutdown_for_service": "Lockout/tagout · The HPA is turned off before any maintenance.",
    "clear_beam_path": "The beam path is clear · Unobstructed · Clear of buildings and people",
}


def texts(listing):
    return [each.strip() for each in re.split("[·\n]", listing) if each.strip()]


def with_measure(key, typed):
    return parse(f"{LEAST}mitigation:\n  {key}: {typed}")


@pytest.mark.parametrize("text", texts(NOT_DECLARING))
def test_other_text_opens_declares_nothing_and_gives_a_line_that_works(text):
    for key in MEASURES:
        station = with_measure(key, json.dumps(text))
        assert getattr(station.mitigation, key) is False
        (notice,) = station.notices
        line = re.search(rf"write {key}: (\{{.*\}}) or, in a sheet", notice.message)[1]
        assert getattr(with_measure(key, line).mitigation, key) == text


@pytest.mark.parametrize(("key", "text"), [(k, t) for k in PLAIN for t in texts(PLAIN[k])])
def test_plain_text_declares_that_very_measure_and_no_other(key, text):
    declared = [each for each in MEASURES if getattr(with_measure(each, text).mitigation, each)]
    assert declared == (list(MEASURES) if text == "In place" else [key])
    assert codes(with_measure(key, text)) == []


@seeded(20)
def test_a_denial_put_anywhere_in_a_plain_text_undoes_it(rng):
    key = rng.choice(MEASURES)
    for denial in texts(
        "no · not · never · without · isn't · seldom · formerly · except · TBD · ?"
    ):
        words = rng.choice(texts(PLAIN[key])).split()
        words.insert(rng.randint(0, len(words)), denial)
        assert getattr(with_measure(key, json.dumps(" ".join(words))).mitigation, key) is False


@pytest.mark.parametrize(
    ("typed", "declared"),
    [
        *[(each, True) for each in ("true", "Yes", "ON", "{declared: true}", '"Yes:"')],
        *[(each, False) for each in ("false", "NO", "No.", "none", "N/A", "N.A.", "")],
        ("{declared: true, description: No one enters.}", "No one enters."),
        ("{declared: false, description: Signs are posted.}", False),
        ('"Yes: not a gate lacks one"', "not a gate lacks one"),
        ('"No: due in May"', False),
    ],
)
def test_the_explicit_forms_are_never_second_guessed(typed, declared):
    station = with_measure("signs", typed)
    assert (station.mitigation.signs, codes(station)) == (declared, [])


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("{description: Posted}", "declared: is missing"),
        ("{declared: maybe}", "neither true nor false"),
        ("{declared: true, description: On gates, doors}", "put the whole of that in quotes"),
    ],
)
def test_a_faulty_explicit_form(typed, expected):
    (error,) = errors_of(f"{LEAST}mitigation:\n  signs: {typed}")
    assert expected in error


def test_every_text_of_the_released_examples_still_declares():
    with zipfile.ZipFile(Path(__file__).parents[1] / "examples-0.1.0.zip") as released:
        files = [released.read(name) for name in released.namelist() if name.endswith(".yaml")]
    files.append((Path(__file__).parents[1] / "format-1.yaml").read_bytes())
    assert len(files) == 9
    for data in files:
        typed = set(yaml.safe_load(data).get("mitigation", {})) - {"other"}
        assert {key for key in MEASURES if getattr(parse(data).mitigation, key)} == typed
