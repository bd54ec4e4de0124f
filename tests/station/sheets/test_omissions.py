"""An import never lowers a hazard without saying so. A sheet means what it shows."""

from pathlib import Path

import pytest
from openpyxl.formatting.rule import Rule
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.styles.numbers import NumberFormat

from rfreport import StationError, evaluate
from tests.support import HEADER, ROW, workbook

CELLS = ["a", "Example LLC", 2.4, 14.25, 49.4, 650]
FIGURES = "diameter (m),frequency (GHz),gain,power (W)"


def only_band(result):
    (station,) = result.stations.values()
    (band,) = station.antennas[0].bands
    return band


def book_with(header, value):
    return workbook([*HEADER.split(","), header], [*CELLS, value])


@pytest.mark.parametrize(
    "header", ["No. Carriers", "# of carriers", "Carrier count", "Num Carriers"]
)
def test_the_number_of_carriers(read, header):
    assert only_band(read(f"{HEADER},{header}\n{ROW},4")).carriers == 4


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        *(("Qty", "2"), ("Total power", "1300"), ("Power 2", "650 W"), ("Number of HPAs", "two")),
        *(("", "4"), ("Uplinks", "3"), ("Backup amplifier", "about 400 W"), ("Line power", "900")),
        *(("Mult", "x2"), ("Power after loss", "900")),
    ],
)
def test_a_figure_that_may_raise_the_hazard_holds_its_station_back(read, header, cell):
    text = f"{HEADER},{header}\n{ROW},{cell}\nb{ROW[1:]},"
    result = read(text)
    assert list(result.files) == ["b"]
    assert "row 2, column G" in result.errors[0] and "--ignore" in result.errors[0]
    for name in ("g", header.upper() or "G"):
        assert f"{header or 'column G'}: {cell}" in read(text, ignore=[name]).files["a"]


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        *(("ZIP", "84101"), ("Year", "2019"), ("Serial no.", "123"), ("Rx gain (dBi)", "47")),
        *(("Remarks", "2 spares"), ("HPA model", "T750"), ("Total cost", "9000"), ("Paint", "red")),
    ],
)
def test_a_harmless_cell_is_kept_as_a_comment(read, header, cell):
    assert f"# Row 2, {header}: {cell}\n" in read(f"{HEADER},{header}\n{ROW},{cell}").files["a"]


def test_a_comment_cannot_become_a_key(read):
    result = read(f'{HEADER},Remarks\n{ROW},"x\ncolocated: false\u2028colocated: false\x85a: b"')
    assert result.stations["a"].colocated


def test_ignore_on_the_command_line(run):
    Path("s.csv").write_text(f"{HEADER},Qty\n{ROW},2")
    assert run("import", "s.csv").code == 2
    assert "no column “Qyt”" in run("import", "s.csv", "--ignore", "Qyt").err
    assert run("import", "s.csv", "--ignore", "Qty").code == 0


@pytest.mark.parametrize(
    "text",
    [
        f"applicant,call sign,antenna,{FIGURES}\nA,E1,Main,2.4,14.25,49,9\nA,,Main,2.4,6.2,42,9",
        f"applicant,site,antenna,{FIGURES}\nA,Reno,Main,2.4,14.25,49,9\nA,Reno,Main,2.4,6.2,42,9",
        f"applicant,call sign,name,{FIGURES}\nA,E1,Roof,2.4,14.25,49,9\nA,,Roof,2.4,6.2,42,9",
    ],
)
def test_rows_of_one_antenna_are_one_station(read, text):
    (station,) = read(text).stations.values()
    assert [len(each.bands) for each in station.antennas] == [2]


@pytest.mark.parametrize(
    ("headers", "first", "second", "warned"),
    [
        ("applicant,call sign", "A,E1", "A,", True),
        ("applicant,call sign", "A,", "A,E1", True),
        ("applicant,call sign", "A,E 1", "A,E1", True),
        ("applicant,site,antenna", "A,Reno,East", "A,Reno,West", True),
        ("applicant,id,call sign", "A,a,E1", "A,b,E1", True),
        ("applicant,id,lat,lon", "A,a,40 N,111 W", "B,b,40 N,111 W", True),
        ("applicant,site,antenna", "A,Reno,Main", "A,Elko,Main", False),
        ("applicant,call sign,site", "A,E1,Reno", "A,E2,Reno", False),
    ],
)
def test_rows_that_may_be_one_station_are_both_named(read, headers, first, second, warned):
    result = read(f"{headers},{FIGURES}\n{first},2.4,14.25,49,9\n{second},2.4,6.2,42,9")
    assert len(result.stations) == 2
    assert ["row 2 and row 3" in each.message for each in result.notices] == [True] * warned


def test_a_hidden_worksheet_is_not_read(read):
    book = book_with("loss", 6)
    book.active.title, book.active.sheet_state = "Old", "hidden"
    book.active = book.create_sheet("Fleet")
    for row in (HEADER.split(","), CELLS):
        book.active.append(row)
    result = read(book)
    assert only_band(result).line_loss_db == 0
    assert "“Fleet” is read, not “Old” (hidden)" in result.notices[0].message
    book.active.delete_rows(1, 2)
    with pytest.raises(StationError, match="“Old” is hidden"):
        read(book)


def test_a_hidden_row_is_named(read):
    book = workbook(HEADER.split(","), CELLS, CELLS)
    book.active.row_dimensions[3].hidden = True
    result = read(book)
    assert [(each.code, each.spot.line) for each in result.notices] == [("row_hidden", 3)]
    assert len(result.stations["a"].antennas[0].bands) == 2


@pytest.mark.parametrize(
    ("header", "value", "field", "taken"),
    [
        ("Loss", 6, "line_loss_db", 0),
        ("Duty", 0.1, "duty_cycle", 1),
        ("Carriers", 4, "carriers", 4),
    ],
)
def test_a_hidden_column_never_lowers_a_level(read, header, value, field, taken):
    book = book_with(header, value)
    book.active.column_dimensions.group("G", "H", hidden=True)
    result = read(book)
    assert getattr(only_band(result), field) == taken
    assert any(f"“{header}” is hidden" in each.message for each in result.notices)


def test_a_hidden_column_that_cuts_both_ways_holds_its_stations_back(read):
    book = book_with("Min elevation", 40)
    book.active.column_dimensions["G"].hidden = True
    assert read(book).files == {} and list(read(book, ignore=["G"]).files) == ["a"]


@pytest.mark.parametrize(
    ("value", "number_format", "watts"),
    [
        (25, '[<1]0.0" mW";0" W"', 25),
        (0.5, '[<1]0.0" mW";0" W"', 0.0005),
        (1500, '[>=1000]0.0," kW";0" W"', 1500),
        (25, '[Red][>100]0" kW";[Blue][>10]0" dBW";0" W"', 10**2.5),
        (-10, '0" W";-0" dBW"', 0.1),
        (2, "0.0\\ \\k\\W", 2000),
        (650, '_(* #,##0_);_(* (#,##0);_(* "-"_);_(@_)', 650),
        (2, 'General" kW"', 2000),
    ],
)
def test_a_cell_means_what_its_format_shows(read, value, number_format, watts):
    book = workbook(HEADER.split(","), [*CELLS[:5], value])
    book.active["F2"].number_format = number_format
    assert only_band(read(book)).power_w == pytest.approx(watts)


@pytest.mark.parametrize("number_format", [";;;", '0" dBW/4kHz"', None])
def test_a_format_that_cannot_be_followed_holds_its_station_back(read, number_format):
    book = workbook(HEADER.split(","), CELLS)
    if number_format:
        book.active["F2"].number_format = number_format
    else:
        style = DifferentialStyle(numFmt=NumberFormat(200, '0" kW"'))
        book.active.conditional_formatting.add(
            "F2:F9", Rule("expression", dxf=style, formula=["1"])
        )
    result = read(book)
    assert result.files == {} and "column F" in result.errors[0]


def test_measures_are_written_in_the_explicit_form(read):
    result = read(f"{HEADER},signs,access control,training\n{ROW},Yes: none missing,Not fenced,yes")
    mitigation = result.stations["a"].mitigation
    assert (mitigation.signs, mitigation.access_control) == ("none missing", False)
    assert "declared: false\n    description: Not fenced" in result.files["a"]
    assert (result.codes, result.stations["a"].notices) == (["measure_unsettled"], ())


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("Building height (m)", "2.7"),
        ("Building height (ft)", "8.858"),
        ("Height of building (m)", "2.7"),
    ],
)
def test_a_building_s_height_is_the_roof(read, header, cell):
    """At 5°, the keep-out is 2.4 m / sin 5° + (4.7 m − 4.1 m) / tan 5°."""
    station = read(f"{HEADER},center height (m),{header}\n{ROW},4.1,{cell}").stations["a"]
    assert evaluate(station).antennas[0].keep_out_m.public == pytest.approx(34.39, abs=0.01)


@pytest.mark.parametrize(
    "header", ["Building elevation", "Nearest building", "Near field obstruction distance (m)"]
)
def test_a_height_or_distance_by_another_name_holds_its_station_up(read, header):
    assert read(f"{HEADER},{header}\n{ROW},2.7").stations == {}


def test_a_remark_on_a_roof_gets_a_warning(read):
    assert "figure_in_remark" in read(f"{HEADER},Mount\n{ROW},Rooftop").codes


def test_none_for_a_roof_is_a_statement(read):
    (antenna,) = read(f"{HEADER},roof height (m)\n{ROW},None").stations["a"].antennas
    assert antenna.roof_height_m == 0


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        *(("Distance to building", "30"), ("Nearest building", "30 m"), ("Street (ft)", "40")),
        *(("Rx antenna height", "9"), ("Area height", "6"), ("Building stories", "about 4")),
    ],
)
def test_no_height_or_distance_is_harmless(read, header, cell):
    result = read(f"{HEADER},{header}\n{ROW},{cell}")
    assert result.files == {} and "may raise the hazard" in result.errors[0]


@pytest.mark.parametrize("header", ["Above Sea Level (meters)", "Max Antenna Height Above Rooftop"])
def test_form_312_s_other_heights_are_harmless(read, header):
    assert list(read(f"{HEADER},{header}\n{ROW},12").files) == ["a"]


def test_a_distance_in_a_remark_is_named(read):
    assert "figure_in_remark" in read(f"{HEADER},Remarks\n{ROW},Balcony 20 m away").codes
