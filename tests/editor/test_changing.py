"""Edits to whole entries and to positions."""

import pytest

from rfreport.editor.changing.edits import Edit, edited
from rfreport.station.rewriting.document import CannotEdit, Document, plain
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


def pasted(cells, *columns):
    places = [{"name": name, "distance": "50 m", "height": "3 m"} for name in "ABC"]
    text = done(text_of(places=places), "paste", "places.0", value=cells, columns=list(columns))
    return [
        tuple(each.get(key, "") for key in columns) for each in plain(Document(text).root)["places"]
    ]


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ("2 m\n\n14 m", ["2 m", "", "14 m"]),
        ("\r\n\r\n14 m", ["", "", "14 m"]),
        ("Height (m)\n\n2\n14", ["", "2 m", "14 m"]),
        ("1 m\n2 m\n3 m\n\n5 m\n\n", ["1 m", "2 m", "3 m", "", "5 m"]),
        ('9 m\n"\n"', ["9 m", "9 m", "9 m"]),
        ('9 m\n""""\n14 m', ["9 m", "9 m", "14 m"]),
        ("Height, m\n1.25E+01\n12.\n1e1", ["1.25E+01 m", "12. m", "1e1 m"]),
    ],
)
def test_each_pasted_cell_keeps_its_row(cells, expected):
    assert pasted(cells, "height") == [(each,) for each in expected]


def test_quotation_marks_merge_no_rows():
    cells = '"Two\nlines"\t2 m\n"Big" hut\t"\n"\t80"'
    expected = [("Two lines", "2 m"), ('"Big" hut', "2 m"), ('"Big" hut', '80"')]
    assert pasted(cells, "name", "height") == expected
    with pytest.raises(CannotEdit, match="ditto mark"):
        pasted('"\n2 m', "height")


@pytest.mark.parametrize("span", ["14.0-14.5", "14.0 \u2013 14.5", "14 to 14.5"])
def test_a_range_and_an_exponent_take_their_headers_unit(span):
    cells = f"Frequency (GHz)\tPower (W)\n{span}\t1.25E+02"
    (band,) = parse(done(LEAST, "paste", "antennas.0.bands.0", value=cells)).antennas[0].bands
    assert (tuple(band.frequencies), band.power_w) == ((14_000, 14_500), 125)


def test_corners_keep_to_one_kind_of_position():
    corners = "".join(
        f"    - {{east: {x} ft, north: {y} ft}}\n" for x, y in ((-9, 9), (9, 9), (0, -9))
    )
    text = f"{LEAST}site:\n  latitude: 41 N\n  longitude: 104 W\n  fence:\n{corners}"
    added = Edit(path="site.fence", action="add", index=1, points=[(0, 3.048)])
    assert "{east: 0 ft, north: 10 ft}" in edited(text, [added])
    cells = "Latitude\tLongitude\n41.001 N\t104.001 W"
    pasted = Edit(path="site.fence.0", action="paste", value=cells, columns=["east", "north"])
    assert "-9 ft, north: 9" not in (after := edited(text, [pasted])) and "41.001 N" in after


@pytest.mark.parametrize("header", ["Freq (GHz)\tHPA power (W)", "Tx freq, GHz\tPwr W"])
def test_a_sheet_s_names_for_headers_are_known(header):
    cells = f"{header}\n14.1\t9"
    text = done(LEAST, "paste", "antennas.0.bands.0", value=cells, columns=["frequency", "gain"])
    assert text == LEAST.replace("14.25", "14.1").replace("650", "9")


def test_unknown_headers_never_become_a_band():
    cells, columns = "Uplink\tDirectivity\n14.1 GHz\t49", ["frequency", "gain"]
    with pytest.raises(CannotEdit, match="“Uplink” is no column here"):
        done(LEAST, "paste", "antennas.0.bands.0", value=cells, columns=columns)
