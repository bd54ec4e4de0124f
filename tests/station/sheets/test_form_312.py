"""Sheets with Form 312's own columns. Expected values are the sheets' own figures."""

from pathlib import Path

import pytest

from rfreport import evaluate
from rfreport.station.sheets.importing import import_sheet
from tests.support import HEADER, ROW, parse, workbook

FORM = (
    "id,applicant,E28. Antenna Id,E32. Antenna Size (meters),E43/44. Frequency Bands (MHz),"
    "Gain (dBi at GHz),E38. Total Input Power at antenna flange (Watts),E45. T/R Mode"
)
UP = "a,Example LLC,A,2.4,14000-14500,49.4 dBi at 14.25,100,T"
LOWER = "a,Example LLC,A,2.4,13750-14000,49.1 dBi at 13.9,100,T"
DOWN = "a,Example LLC,A,2.4,11700-12200,47.6 dBi at 11.95,100,R"


def imported(*lines):
    result = import_sheet(Path("s.csv"), data="\n".join(lines).encode())
    assert result.problems == []
    stations = [parse(text) for text in result.files.values()]
    return stations, [each.code for each in result.notices]


def flange_w(station):
    return sum(each.emitter.flange_power_w for each in evaluate(station).antennas)


@pytest.mark.parametrize(
    "header",
    ["AGL (m)", "Height AGL (m)", "Antenna height (m)", "E35. Above Ground Level (meters)"],
)
def test_a_height_that_does_not_say_center_is_the_top(header):
    (station,), codes = imported(f"{HEADER},{header}", f"{ROW},5")
    assert station.antennas[0].top_height_m == 5 and "height_is_top" in codes


@pytest.mark.parametrize("header", ["Centerline (m)", "Centerline AGL (m)", "Center height (m)"])
def test_a_height_that_says_center_is_the_center_even_beside_the_top(header):
    (station,), codes = imported(f"{HEADER},{header},AGL (m)", f"{ROW},3,5")
    assert station.antennas[0].center_m == 3 and "height_is_top" not in codes


@pytest.mark.parametrize(("cells", "heights"), [("15,12", (15, 12)), ("0.0,0", (None, None))])
def test_the_buildings_height_is_the_roofs(cells, heights):
    header = f"{HEADER},AGL (m),E37. Building Height Above Ground Level (meters)"
    (station,), _ = imported(header, f"{ROW},{cells}")
    assert (station.antennas[0].top_height_m, station.antennas[0].roof_height_m) == heights


@pytest.mark.parametrize("mark", ["R", "Rx", "receive"])
def test_a_row_that_receives_is_left_out(mark):
    (station,), codes = imported(FORM, DOWN[:-1] + mark, UP)
    assert [each.frequencies.low_mhz for each in station.antennas[0].bands] == [14000]
    assert flange_w(station) == 100 and "receive_only" in codes


def test_what_a_receiving_row_says_of_its_antenna_holds():
    (station,), _ = imported(FORM, DOWN, "a,,A,,14000-14500,49.4 dBi at 14.25,,T")
    assert station.antennas[0].diameter_m == 2.4 and flange_w(station) == 100


def test_an_antenna_or_a_station_that_only_receives_is_left_out():
    stations, _ = imported(FORM, UP, DOWN.replace(",A,", ",B,"), "b" + DOWN[1:])
    assert [len(each.antennas) for each in stations] == [1]


@pytest.mark.parametrize(("header", "mark"), [("T/R Mode", "T/R"), ("Polarization", "R")])
def test_no_other_mark_leaves_a_row_out(header, mark):
    (station,), _ = imported(f"{HEADER},{header}", f"{ROW},{mark}")
    assert flange_w(station) == 650


def test_a_hidden_column_leaves_no_row_out(tmp_path):
    book = workbook([*HEADER.split(","), "T/R Mode"], [*ROW.split(","), "R"])
    book.active.column_dimensions["G"].hidden = True
    book.save(tmp_path / "s.xlsx")
    assert list(import_sheet(tmp_path / "s.xlsx").files) == ["a"]


@pytest.mark.parametrize(
    ("lines", "watts"),
    [
        ((FORM, UP, LOWER), 100),
        ((FORM, UP, LOWER.replace(",100,", ",60,")), 160),
        ((FORM.replace("Total Input Power at antenna flange", "Flange power"), UP, LOWER), 200),
    ],
)
def test_a_power_is_shared_only_under_the_forms_header_where_its_rows_agree(lines, watts):
    (station,), _ = imported(*lines)
    assert flange_w(station) == watts


def test_the_total_eirp_of_a_shared_power_is_checked_against_it():
    (station,), _ = imported(f"{FORM},Total EIRP for all carriers (dBW)", f"{UP},75", f"{LOWER},75")
    assert [each.code for each in evaluate(station).open_points] == ["study_below_form"]


def test_the_header_gives_the_unit_of_a_gains_frequency():
    (station,), _ = imported(FORM, "a,Example LLC,A,1.8,101000-103000,62.7 dBi at 102,5,T")
    assert station.antennas[0].bands[0].gain_mhz == 102_000


def test_an_erp_column():
    (station,), _ = imported("applicant,type,frequency (MHz),ERP (W)", "Example LLC,yagi,450,100")
    assert evaluate(station).antennas[0].emitter.eirp_dbw == pytest.approx(22.15)


@pytest.mark.parametrize("header", ["Emission", "Remarks", "Points of communication", "Extra"])
@pytest.mark.parametrize("cell", ["36M0G7W", "500KG7W; 9M00G7W", "97 W/135 W", "72 W to 129 W"])
def test_a_designator_or_an_arc_is_no_power(header, cell):
    stations, codes = imported(f"{HEADER},{header}", f"{ROW},{cell}")
    assert stations and codes == ["columns_unused"]


@pytest.mark.parametrize(
    ("header", "cell"), [("Spare HPA", "100 W/125 W"), ("Extra", "97 W"), ("Extra", "200 W/400 W")]
)
def test_what_may_be_a_power_still_holds_its_station_back(header, cell):
    data = f"{HEADER},{header}\n{ROW},{cell}".encode()
    assert import_sheet(Path("s.csv"), data=data).files == {}
