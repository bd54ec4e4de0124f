"""What each shape from Google Earth is taken for, and what it does to the station."""

import pytest

from rfreport import evaluate
from rfreport.editor.drafts import draft_of
from rfreport.editor.edits import edited
from rfreport.editor.proposals import from_earth, questions_about
from rfreport.errors import UserError
from rfreport.exhibit.kml import render_kml
from tests.station.test_earth import folder, kml, mark, pin, polygon, read
from tests.support import STATIONS, parse

DISH = "diameter: 2.4 m, bands: [{frequency: 14.25 GHz, gain: 49.4 dBi, power: 40 W}]"
SITE = f"""applicant: A
site:
  latitude: 41 N
  longitude: 104 W
antennas:
  - {{name: Ku 2.4, {DISH}}}
"""
TWO = SITE + f"  - {{name: Spare, east: 9 m, {DISH}}}\n"
ROOFTOP = SITE.replace("2.4, ", "2.4, roof_height: 9 m, center_height: 11 m, ")
WITH_GATE = SITE + "places:\n  - {name: Gate, east: 30 m, height: 3 m}\n"


def square(half, north=0.0):
    """About the site, in thousandths of a degree."""
    turns = ((1, -1), (1, 1), (-1, 1), (-1, -1))
    return polygon([(41 + (north + half * y) / 1e3, -104 + half * x / 1e3) for y, x in turns])


def asked(text, *marks):
    return questions_about(read(kml(*marks)), draft_of("s.yaml", text))


def after(text, *marks, roles=None):
    return edited(text, [from_earth(asked(text, *marks), roles).edit])


@pytest.mark.parametrize(
    ("text", "marks", "guesses"),
    [
        (SITE, [mark("ku-2.4", pin())], ["antennas.0"]),
        (SITE, [mark("North dish", pin()), mark("Antenna shed", pin())], ["antennas.0", "places"]),
        (SITE, [mark("Antenna #1", pin())], ["antennas.0"]),
        (SITE, [mark("Restaurant", pin())], ["places"]),
        (SITE, [mark("Proposed antenna location", pin())], ["antennas.0"]),
        (SITE, [mark("2.4m Ku", pin()), mark("Uplink road", pin())], ["antennas.0", "places"]),
        (
            SITE,
            [mark("Roof dish", pin()), mark("Dish farm office", pin())],
            ["antennas.0", "places"],
        ),
        (
            SITE,
            [mark("School fence", square(1)), mark("Hut by fence", square(0.1, 0.5))],
            ["fence", "places"],
        ),
        (TWO, [mark("Dish B", pin()), mark("Ku 2.4", pin())], ["antennas.1", "antennas.0"]),
        # Which one is meant is not known, and a new antenna holds the study up.
        (TWO, [mark("Dish", pin())], ["antennas"]),
        (SITE, [mark("A", square(2)), mark("B", square(1))], ["nothing", "fence"]),
        (SITE, [mark("A", square(1, 5)), mark("B", square(1))], ["places", "fence"]),
        (
            SITE,
            [mark("Defence hut", square(1)), mark("site_fence", square(2))],
            ["places", "fence"],
        ),
        (SITE, [mark("", square(1)), folder("Fence", mark("", square(2)))], ["places", "fence"]),
        (SITE, [mark("Fence", square(1, 5)), mark("Fence", square(1))], ["nothing", "fence"]),
        (SITE, [mark("Library", square(1, 5)), mark("Library", pin())], ["places", "nothing"]),
        (ROOFTOP, [mark("", square(1))], ["places"]),
        (WITH_GATE, [mark("Gate", pin())], ["places.0"]),
        (WITH_GATE, [mark("Gate", pin()), mark("Gate", pin(41.003))], ["places", "places"]),
    ],
)
def test_the_first_guess(text, marks, guesses):
    assert [each.guess for each in asked(text, *marks)] == guesses


def test_a_pin_named_like_an_antenna_moves_it():
    station = parse(after(SITE, mark("Ku 2.4", pin(41.0009, -104)), mark("Fence", square(1))))
    # A thousandth of a degree of latitude at 41° is 111.05 m.
    assert station.site.offset_m(station.antennas[0]) == pytest.approx((0, 99.95), abs=0.02)
    assert not station.places and evaluate(station).fence.verdict == "exceeds"


def test_a_pin_inside_the_fence_is_not_guessed_at_while_an_antenna_has_none():
    marks = [mark("Fence", square(1)), mark("X", pin(41.0005, -104)), mark("Y", pin())]
    assert [each.is_open for each in asked(SITE, *marks)] == [False, True, False]
    assert not any(each.is_open for each in asked(SITE, *marks, mark("Dish", pin(41, -104))))


def test_a_second_file_of_unnamed_pins_moves_none_of_the_first():
    released = SITE + "places:\n  - {name: Pin 1, east: 30 m}\n"
    first = after(released, mark("", pin(41.001)), mark("Untitled Placemark", pin(41.002)))
    both = after(first, mark("Pin 1", pin(41.003)), mark("Untitled Placemark", pin(41.004)))
    assert both.startswith(first) and len(parse(both).places) == 5
    assert after(both, mark("", pin(41.001))) == both


def test_a_building_is_unfinished_until_it_has_a_height():
    assert draft_of("s.yaml", after(SITE, mark("Office", square(0.1, 2)))).status == "unfinished"
    (gate,) = parse(after(WITH_GATE, mark("Gate", square(0.1, 2)))).places
    assert (len(gate.outline), gate.has_position, gate.height_m) == (4, False, 3)


def test_the_user_s_answers_count():
    marks = mark("Fence", square(2)), mark("Yard", square(1)), mark("Dish", pin())
    station = parse(after(SITE, *marks, roles=["nothing", "fence", "places"]))
    assert max(station.site.fence_m)[1] == pytest.approx(-111.05, abs=0.1)
    assert station.place_names == ["Dish"] and not station.antennas[0].has_position
    with pytest.raises(UserError, match="Two shapes are set to “The fence”"):
        after(SITE, *marks, roles=["fence", "fence", "nothing"])
    with pytest.raises(UserError, match="do not fit"):
        after(SITE, *marks, roles=["fence", "nothing", "fence"])


def test_a_station_s_own_export_adds_nothing_to_it():
    outline = ", ".join(f"{{east: {x} m, north: {y} m}}" for x, y in ((90, 0), (99, 0), (99, 9)))
    text = (STATIONS / "teleport.yaml").read_text("utf-8")
    text = text.replace("places:\n", f"places:\n  - {{height: 5 m, outline: [{outline}]}}\n")
    drawn = read(render_kml(evaluate(parse(text)), "s.yaml"))
    assert len(drawn.shapes) == 9
    assert from_earth(questions_about(drawn, draft_of("s.yaml", text)), None).edit.steps == []
