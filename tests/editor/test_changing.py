"""Edits to whole entries and to positions."""

import pytest

from rfreport.editor.edits import Edit, edited
from rfreport.editor.rewriting.document import CannotEdit, Document, plain
from tests.editor.shared_files import BANDS, FILES
from tests.support import LEAST, STATIONS, dish, parse, seeded, text_of

TELEPORT = (STATIONS / "teleport.yaml").read_text(encoding="utf-8")


def done(text, action, path, **more):
    return edited(text, [Edit(action=action, path=path, **more)])


def test_a_moved_antenna_takes_its_comments():
    text = TELEPORT.replace("  - name: Dual", "  # leased\n  - name: Dual")
    moved = done(text, "move", "antennas.1", index=0)
    assert "antennas:\n  # leased\n  - name: Dual" in moved
    assert sorted(moved.split("\n")) == sorted(text.split("\n"))
    assert done(moved, "move", "antennas.0", index=1) == text


def test_an_alias_cannot_move_above_its_anchor():
    with pytest.raises(CannotEdit):
        done(BANDS, "move", "antennas.1", index=0)


@seeded(20)
def test_moves_and_copies_change_no_value(rng):
    text = rng.choice([*FILES, TELEPORT])
    for _ in range(4):
        antennas = plain(Document(text).root)["antennas"]
        index, to = rng.randrange(len(antennas)), rng.randrange(len(antennas))
        if rng.random() < 0.4:
            text = done(text, "copy", f"antennas.{index}")
            *rest, copy = plain(Document(text).root)["antennas"]
            assert (rest, copy | {"name": ""}) == (antennas, antennas[index] | {"name": ""})
            continue
        try:
            text = done(text, "move", f"antennas.{index}", index=to)
        except CannotEdit:
            assert "*" in text
            continue
        antennas.insert(to, antennas.pop(index))
        assert plain(Document(text).root)["antennas"] == antennas


def test_removing_an_antenna_leaves_no_place_with_another():
    places = [{"distance": "9 m", "antenna": f"Antenna {number}"} for number in (1, 2)]
    text = done(text_of(dish(), dish(), dish(), places=places), "remove", "antennas.0")
    assert [each.antenna for each in parse(text).places] == ["", "Antenna 1"]


def test_a_position_is_written_as_the_file_writes_it():
    site = {"latitude": "40 N", "longitude": "100 W"}
    text = text_of(dish(east="10 ft"), dish(**site), site=site)
    for index in (0, 1):
        text = done(text, "put", f"antennas.{index}", points=[(30.48, -3.048)])
    station = parse(text)
    assert "east: 100 ft" in text and "north: -10 ft" in text and station.antennas[1].east_m is None
    assert station.site.offset_m(station.antennas[1]) == pytest.approx((30.48, -3.048), abs=0.01)


@pytest.mark.parametrize(("start", "end"), [(140, 220), (350, 10), (220, 140), (10, 10)])
def test_a_dragged_sector_has_one_reading(start, end):
    station = parse(done(LEAST, "aim", "antennas.0", points=[(start, end)]))
    assert station.antennas[0].azimuth.width_deg == ((end - start) % 360 or 360)
    assert "wide_sector" not in [each.code for each in station.doubts]


def test_a_long_paste_fills_the_grid_and_then_adds_to_it():
    cells = "\n".join(f"Place {number}\t{number + 50} m" for number in range(400))
    text = f"{LEAST}places:\n  - {{name: First, distance: 9 m}}\n  - {{name: Old, height: 3 m}}\n"
    places = parse(
        done(text, "paste", "places.1", value=cells, columns=["name", "distance"])
    ).places
    assert [each.distance_m for each in places] == [9, *range(50, 450)]
    assert (places[1].name, places[1].height_m) == ("Place 0", 3)


@pytest.mark.parametrize("cells", ["Name\tColour\nA\tred", "East\tEast\n1 m\t2 m", "a\tb\tc"])
def test_an_unclear_paste_is_refused(cells):
    with pytest.raises(CannotEdit, match="Nothing was pasted"):
        done(LEAST, "paste", "places.0", value=cells, columns=["name", "east"])
