"""A sheet must give the same stations as the clean files that say the same."""

import cProfile
import pstats
import tracemalloc

import pytest

from rfreport import StationError
from rfreport.station.sheets.importing import import_sheet
from tests.support import HEADER, LEAST, ROOT, ROW, parse, seeded, workbook


@pytest.mark.parametrize(
    "text",
    [
        f"{HEADER}\n{ROW}",
        f"\ufeffOur fleet, 2026\r\n\r\n{HEADER}\r\n,,,\r\n{ROW}\r\n\r\n",
        f"sep=;\n{HEADER.replace(',', ';')}\na;Example LLC;2,4;14,250;49,4;650",
        f"{HEADER}\n{ROW}".replace(",", "\t"),
        "ID,Licensee,Dish Size [cm],Tx Freq (MHz),Antenna Gain dBi,HPA Power (kW)\n"
        'a,Example LLC,240,"14,250",49.4,0.65',
        "id,applicant,diameter_m,frequency_ghz,gain_dbi,power_w\n" + ROW,
        "id,applicant,diameter,frequency,gain,power\na,Example LLC,2.4 m,14.25 GHz,49.4,650 W",
        f"id,applicant,diameter,frequency,gain,power\n,,m,GHz,dBi,W\n{ROW}",
        f"id,Company,Ant. Dia.,frequency,Ant Gain,HPA size,loss\n-,-,m,GHz,dBi,W,dB\n{ROW},N/A",
        f"{HEADER}\na,Example LLC,240 cm,14250 MHz,49.4,650",
    ],
)
def test_ordinary_sheets_equal_the_clean_file(read, text):
    result = read(text)
    assert (result.errors, result.codes) == ([], [])
    assert result.stations["a"].antennas == parse(LEAST).antennas


@pytest.mark.parametrize("encoding", ["utf-16", "cp1252"])
def test_encodings(read, encoding):
    result = read(f"{HEADER}\n{ROW.replace('Example', 'Société')}", encoding)
    assert result.stations["a"].applicant == "Société LLC"


def test_a_workbook_is_read_as_it_looks(read):
    headers = [*HEADER.split(","), "Efficiency (%)", "Duty cycle (%)", "Call sign", "Signs"]
    book = workbook(
        ["Title"], [], headers, [7, "A", 2.4, 14.25, 49.4, 650, 0.68, 0.01, "0012", True]
    )
    book.active["A4"].number_format = "000"
    book.active["G4"].number_format = book.active["H4"].number_format = "0%"
    result = read(book)
    station = result.stations["007"]
    (band,) = station.antennas[0].bands
    assert (band.efficiency, band.duty_cycle, result.codes) == (0.68, 0.01, [])
    assert (station.call_sign, station.mitigation.signs) == ("0012", True)


def test_merged_cells_and_units_in_a_number_format(read):
    headers = [*HEADER.split(","), "carriers"]
    book = workbook(headers, ["a", "A", 2.4, 14.25, 49.4, 2, 4], ["b", None, 2.4, 14.25, 49.4, 2])
    for cells in ("B2:B3", "G2:G3"):
        book.active.merge_cells(cells)
    book.active["F3"].number_format = '0 "kW"'
    station = read(book).stations["b"]
    (band,) = station.antennas[0].bands
    assert (station.applicant, band.carriers, band.power_w) == ("A", 4, 2000)


def test_a_maximum_is_taken_only_where_it_is_the_worst_case(read):
    header = HEADER.replace("power", "Max power") + ",Max elevation (deg),Max loss (dB),Radome"
    result = read(f"{header}\n{ROW},60,3,1")
    assert result.stations["a"].antennas == parse(LEAST).antennas
    assert result.codes == ["columns_unused"]


def test_a_second_table_is_not_read_in_the_first_one_s_units(read):
    with pytest.raises(StationError, match="row 4, column A: a second, different row of headers"):
        read(f"{HEADER}\n{ROW}\n\n{HEADER.replace('(W)', '(dBW)')}\nb,B,2.4,14.25,49.4,28")


def test_a_thousands_comma_does_not_slip_into_the_notes(read):
    result = read(f"{HEADER},notes\n{ROW.replace('650', '1,250')}")
    assert result.files == {} and "cut at a comma" in result.errors[0]


def test_long_names_that_differ_at_the_end_are_different_stations(read):
    rows = [f"{'Example Broadcasting ' * 5}{n}{ROW[1:]}" for n in (1, 2)]
    assert len(read("\n".join([HEADER.replace("id,", "name,"), *rows])).stations) == 2


def test_a_formula_without_a_result_is_not_taken_for_an_empty_cell(read):
    result = read(workbook([*HEADER.split(","), "carriers"], [*ROW.split(","), "=1+1"]))
    assert result.files == {}
    assert result.errors[0].startswith("f: row 2, column G: carriers: this formula has no result")


def test_rows_that_share_an_id_form_one_station(read):
    rows = [ROW, "b,B,2.4,14,49,1", "a,,2.40,6.175,42,100", "a,,1.2,14.25,43,4", ",,,14.5,43,4"]
    result = read("\n".join([HEADER, *rows]))
    assert [len(each.bands) for each in result.stations["a"].antennas] == [2, 2]
    assert (list(result.stations), result.codes) == (["a", "b"], ["row_continues"])


def test_without_ids_the_call_sign_groups_rows(read):
    result = read(f"{HEADER.replace('id,', 'call sign,')}\n{ROW}\n{ROW}\n,B,2.4,14,49,1")
    assert [len(each.antennas[0].bands) for each in result.stations.values()] == [2, 1]
    assert list(result.stations) == ["a", "fleet-row-4"]


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        ("b,B,2.4,14.25,49.4,lots", "row 3, column F: power: “lots” is not a number"),
        ("b,B,2.4,14.25,49.4,", "row 3, column F: power: is missing"),
        ("b,B,2.4,14.25,60,1", "row 3, column E: gain: 60 dBi needs an efficiency"),
        ("b,#REF!,2.4,14.25,49.4,1", "row 3, column B: applicant: holds the error #REF!"),
        ("b,B,2.4,14.25,49,4,650", "row 3, column G: “650” lies beyond the last header"),
        ("../b,B,2.4,14.25,49.4,1", "row 3, column A: id: “../b” cannot name a file"),
        (",B,2.4,14.25,49.4,1", "row 3, column A: id: is empty"),
        ("b,B,2.4,14,49,1\nb,C,2.4,14,49,1", "row 4, column B: applicant: “C” differs from “B”"),
    ],
)
def test_a_bad_cell_is_named_and_only_its_station_is_left_out(read, row, expected):
    result = read(f"{HEADER}\n{ROW}\n{row}")
    (error,) = result.errors
    assert expected in error
    assert list(result.files) == ["a"]


def test_a_station_is_not_written_without_a_row_that_may_be_its_own(read):
    assert read(f"{HEADER}\n{ROW}\n{ROW.removeprefix('a')}").files == {}


def test_unused_columns_are_listed(read):
    (notice,) = read(f"{HEADER},Gain (Rx),Color\n{ROW},47,red").notices
    assert notice.message == "these columns are not used: G “Gain (Rx)”, H “Color”"


def test_a_missing_column_is_reported_once(read):
    result = read("id,applicant,diameter (m),frequency (GHz),gain\na,A,2,14,45\nb,B,2,14,45")
    assert result.errors == ["f:1: power: has no column; add one headed Power (W)"]


@pytest.mark.parametrize(
    ("gain", "typed", "watts"),
    [
        ("49,4", "1,250", 1.25),
        ("49,4", "1.250", 1250),
        ("49", "1.250", 1250),
        ("49", "1,250", 1250),
    ],
)
def test_three_digits_in_a_sheet_with_semicolons(read, gain, typed, watts):
    result = read(f"{HEADER.replace(',', ';')}\na;A;3;14;{gain};{typed}")
    assert result.stations["a"].antennas[0].bands[0].power_w == watts
    assert result.codes == ["ambiguous_comma"]


@pytest.mark.parametrize("name", ["Truck #2", "a: b", "NO", "null", "007", "*x", "=1+1", "{{ x }}"])
def test_text_survives_the_trip_through_yaml(read, name):
    assert read(f"{HEADER},name\n{ROW},{name}").stations["a"].name == name


def test_an_open_quote_does_not_swallow_the_rows_below(read):
    with pytest.raises(StationError, match="never closed"):
        read(f'{HEADER},name\n{ROW},"Truck\n{ROW},x\n')


def test_the_example_sheet():
    result = import_sheet(ROOT / "examples" / "fleet.csv")
    assert list(result.files) == ["truck-1", "flyaway", "studio"]
    assert (result.problems, result.notices) == ([], [])


@seeded(10)
def test_any_bytes_give_stations_or_errors(read, rng):
    for _ in range(20):
        data = bytearray((ROOT / "examples" / "fleet.csv").read_bytes())
        for _ in range(3):
            at = rng.randrange(len(data))
            data[at : at + rng.randrange(4)] = rng.choice(
                [b",", b'"', b"\n", b";", rng.randbytes(2)]
            )
        try:
            result = read(rng.choice([b"", b"", b"", b"PK\x03\x04"]) + bytes(data))
        except StationError as error:
            assert "fleet" in str(error)
        else:
            assert result.stations or result.errors


@pytest.mark.slow
def test_work_and_memory_grow_linearly(tmp_path):
    """Work is counted in function calls, which unlike time is the same on every run."""

    def cost(rows):
        path = tmp_path / "fleet.csv"
        path.write_text("\n".join([HEADER, *(f"{n}{ROW}" for n in range(rows))]))
        with cProfile.Profile() as profile:
            assert len(import_sheet(path).files) == rows
        tracemalloc.start()
        try:
            import_sheet(path)
            return pstats.Stats(profile).total_calls, tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()

    cost(1)
    (few_calls, few_bytes), (many_calls, many_bytes) = cost(100), cost(1000)
    assert many_calls < 11 * few_calls
    assert many_bytes < 12 * few_bytes
