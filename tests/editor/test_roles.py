"""What each shape from Google Earth is taken for, and what it does to the station."""

import pytest

from rfreport import evaluate
from rfreport.editor.changing.edits import Edit, edited
from rfreport.editor.proposing.from_earth import from_earth, questions_about
from rfreport.editor.showing.drafts import draft_of
from rfreport.errors import UserError
from rfreport.exhibit.kml import render_kml
from rfreport.station.rewriting.document import CannotEdit
from tests.editor.test_settling import items_of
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


def raised(shape, meters, mode="relativeToGround"):
    flags = f"<extrude>1</extrude><altitudeMode>{mode}</altitudeMode>"
    return shape.replace(",0 ", f",{meters} ").replace(">", f">{flags}", 1)


OWN = mark("Ku 2.4", pin(41.00001, -104))


def asked(text, *marks):
    return questions_about(read(kml(*marks)), draft_of("s.yaml", text))


def after(text, *marks, roles=None):
    return edited(text, [from_earth(asked(text, *marks), roles, draft_of("s.yaml", text)).edit])


@pytest.mark.parametrize(
    ("text", "marks", "guesses"),
    [
        (SITE, [mark("ku-2.4", pin())], ["antennas.0"]),
        *(
            (SITE, [mark(name, pin())], ["ask"])
            for name in ("3.8m Andrew", "TX 1", "KU Medical Center")
        ),
        (SITE, [mark("TX 1", pin()), mark("School", pin(41.003))], ["ask", "ask"]),
        (
            SITE,
            [OWN, mark("School", pin()), mark("Dish B", pin())],
            ["antennas.0", "places", "ask"],
        ),
        (SITE, [OWN, mark("Ku 2.4", pin())], ["ask", "ask"]),
        (
            SITE,
            [mark("School fence", square(1)), mark("Hut by fence", square(0.1, 0.5))],
            ["fence", "places"],
        ),
        (
            SITE,
            [mark("Fence", square(1)), mark("Flats behind fence", raised(square(0.1, 2), 12))],
            ["fence", "places"],
        ),
        (SITE, [mark("Fence", square(1)), mark("Hotel", square(2))], ["fence", "ask"]),
        (
            SITE,
            [OWN, mark("Hotel", raised(square(1, 5), 3)), mark("Hotel", raised(pin(41.005), 25))],
            ["antennas.0", "places", "places"],
        ),
        (TWO, [mark("School", pin()), OWN], ["ask", "antennas.0"]),
        (SITE, [mark("A", square(2)), mark("B", square(1))], ["ask", "fence"]),
        (SITE, [mark("A", square(1, 5)), mark("B", square(1))], ["places", "fence"]),
        (
            SITE,
            [mark("Defence hut", square(1)), mark("site_fence", square(2))],
            ["places", "fence"],
        ),
        (SITE, [mark("", square(1)), folder("Fence", mark("", square(2)))], ["places", "fence"]),
        (SITE, [mark("Fence", square(1, 5)), mark("Fence", square(1))], ["ask", "fence"]),
        (
            SITE,
            [mark("Library", square(1, 5)), mark("Library", pin()), OWN],
            ["places", "nothing", "antennas.0"],
        ),
        (ROOFTOP, [mark("", square(1))], ["places"]),
        (WITH_GATE, [mark("Gate", pin())], ["places.0"]),
        (WITH_GATE, [mark("Gate", pin()), mark("Gate", pin(41.003))], ["ask", "ask"]),
        (SITE, [mark("A", raised(square(1), 9))], ["places"]),
    ],
)
def test_the_first_guess(text, marks, guesses):
    assert ["ask" if each.is_open else each.guess for each in asked(text, *marks)] == guesses


def test_a_pin_named_like_an_antenna_moves_it():
    station = parse(after(SITE, mark("Ku 2.4", pin(41.0009, -104)), mark("Fence", square(1))))
    # A thousandth of a degree of latitude at 41° is 111.05 m.
    assert station.site.offset_m(station.antennas[0]) == pytest.approx((0, 99.95), abs=0.02)
    assert not station.places and evaluate(station).fence.verdict == "exceeds"


def test_a_second_file_of_unnamed_pins_moves_none_of_the_first():
    released = SITE + "places:\n  - {name: Pin 1, east: 30 m}\n"
    first = after(released, mark("", pin(41.001)), mark("Untitled Placemark", pin(41.002)), OWN)
    both = after(first, mark("Pin 1", pin(41.003)), mark("Untitled Placemark", pin(41.004)), OWN)
    assert both.startswith(first) and len(parse(both).places) == 5
    assert after(both, mark("", pin(41.001))) == both


def test_a_building_is_unfinished_until_it_has_a_height():
    assert draft_of("s.yaml", after(SITE, mark("Office", square(0.1, 2)))).status == "unfinished"


def test_a_point_that_becomes_a_building_needs_its_height_anew():
    draft = draft_of("s.yaml", WITH_GATE)
    edit, message = from_earth(asked(WITH_GATE, mark("Gate", square(0.1, 2))), None, draft)
    text = edited(WITH_GATE, [edit])
    assert (
        draft_of("s.yaml", text).status == "unfinished" and "at 1 m, and needs it anew" in message
    )
    text = edited(text, [Edit(path="places.0", action="stand", value="9")])
    (gate,) = parse(after(text, mark("Gate", square(0.2, 2)))).places
    assert (len(gate.outline), gate.has_position, gate.height_m) == (4, False, 11)


def confirmed(text):
    (item,) = items_of(text)
    assert draft_of("s.yaml", text).status == "unfinished"
    return parse(edited(text, [Edit(**item.choices[0].edit)]))


@pytest.mark.parametrize(
    ("text", "name", "shape"),
    [
        (SITE, "Deck", raised(pin(), 25)),
        (SITE, "Hotel", raised(square(0.1, 2), 25)),
        (SITE, "Hotel", square(0.1, 2) + raised(square(0.1, 2), 25)),
        (SITE.replace("W\n", "W\n  altitude: 1800 m\n"), "Deck", raised(pin(), 1825, "absolute")),
        (WITH_GATE, "Gate", raised(pin(), 25)),
        (WITH_GATE, "Gate", raised(square(0.1, 2), 25)),
    ],
)
def test_a_drawing_s_height_is_offered_and_waits_to_be_confirmed(text, name, shape):
    marks = mark(name, f"<MultiGeometry>{shape}</MultiGeometry>"), OWN
    (place,) = confirmed(after(text, *marks)).places
    assert (place.floor_m, place.height_m) == (0, 27)


def test_an_altitude_is_no_height_until_the_site_has_its_own():
    text = after(SITE, mark("Deck", raised(pin(), 1825, "absolute")), OWN)
    assert "not known" in items_of(text)[0].text and draft_of("s.yaml", text).status == "unfinished"
    clamped = after(SITE, mark("Deck", raised(pin(), 1825, "clampToGround")), OWN)
    assert parse(clamped).places[0].top_m == 2


def test_a_raised_pin_never_overwrites_an_antenna_s_height():
    own = mark("Ku 2.4", raised(pin(), 25))
    assert confirmed(after(SITE, own)).antennas[0].center_height_m == 25
    edit, message = from_earth(asked(ROOFTOP, own), None, draft_of("s.yaml", ROOFTOP))
    assert parse(edited(ROOFTOP, [edit])).antennas[0].center_height_m == 11
    assert "raised in the drawing, and keeps its 11 m" in message


def test_a_surface_below_the_ground_is_asked_about():
    text = edited(WITH_GATE, [Edit(path="places.0", action="stand", value="-30")])
    (item,) = items_of(text)
    answered = [parse(edited(text, [Edit(**each.edit)])).places[0] for each in item.choices]
    assert [(each.floor_m, each.height_m) for each in answered] == [(0, 32), (-30, -28)]


def test_new_coordinates_move_the_plan_apart_only_on_purpose():
    text = after(SITE, mark("Deck", pin(41.0005, -104)), roles=["places"])

    def north_m(if_apart, value="41.01 N"):
        station = parse(edited(text, [Edit(path="site.latitude", value=value, if_apart=if_apart)]))
        return station.site.offset_m(station.places[0])[1]

    # A thousandth of a degree of latitude at 41° is 111.05 m.
    with pytest.raises(CannotEdit, match=r"move Ku 2\.4 by 1,110\.5 m, and not Deck"):
        north_m("ask")
    with pytest.raises(CannotEdit, match="whole coordinate"):
        north_m("ask", "")
    assert [north_m("keep_together"), north_m("ask", "41 0 0 N")] == pytest.approx(
        [55.53] * 2, abs=0.01
    )
    assert north_m("allow") == pytest.approx(-1055, abs=0.1)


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
    assert len(drawn.shapes) == 10
    draft = draft_of("s.yaml", text)
    assert from_earth(questions_about(drawn, draft), None, draft).edit.steps == []


def test_an_altitude_that_gives_no_height_asks_for_an_area_s_height_anew():
    text = after(WITH_GATE, OWN, mark("Gate", raised(pin(41.0004), 1825, "absolute")))
    assert draft_of("s.yaml", text).status == "unfinished"


@pytest.mark.parametrize(
    ("edit", "height"),
    [
        (Edit(path="places.0.height", value="-12 m", doubts_depth=True), "-12 m?"),
        (Edit(path="places.0", action="stand", value="12 m?"), "14 m?"),
    ],
)
def test_a_doubtful_height_waits_to_be_confirmed(edit, height):
    assert height in edited(WITH_GATE, [edit])
