"""What a fleet's sheet holds besides its stations. Sums are done by hand."""

import datetime

import pytest

from tests.support import HEADER, ROW, workbook

FLEET = f"{HEADER}\n" + "".join(
    f"{name},Example LLC,2.4,14.25,{gain},100\n"
    for name, gain in zip("abcd", (49.4, 46.8, 46.8, 46.8), strict=True)
)


@pytest.mark.parametrize("header", ["Last inspected", "On air", "HPA last serviced"])
@pytest.mark.parametrize(
    "cell",
    [
        *("2024-03-15", "3/15/2024", "15/03/24", "15.03.2024", "15-Mar-24", "15 March 2024"),
        *("2024-03", "3/2024", "2024-03-15 10:30", "3/15/2024 by JS", "Mar 15 2024"),
    ],
)
def test_a_column_of_dates_is_a_comment(read, header, cell):
    result = read(f"{HEADER},{header}\n{ROW},{cell}")
    assert not result.errors and f"# Row 2, {header}: {cell}\n" in result.files["a"]


@pytest.mark.parametrize("cell", [datetime.datetime(2024, 3, 15), 2024, 45366])
def test_a_workbooks_dates(read, cell):
    book = workbook([*HEADER.split(","), "Last inspected"], [*ROW.split(","), cell])
    assert list(read(book).files) == ["a"]


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        *(("Qty", "2026-02-04"), ("Uplinks", "2024"), ("Uplinks", "4-Feb"), ("BUC", "4/8/16")),
        *(("Last inspected", "3/15/2024: 400 W"), ("Last HPA power", "2000"), ("Serviced", "3")),
    ],
)
def test_a_figure_is_not_passed_off_as_a_date(read, header, cell):
    assert "may raise the hazard" in read(f"{HEADER},{header}\n{ROW},{cell}").errors[0]


@pytest.mark.parametrize(
    "row",
    [
        *("Total,,9.6,57,189.8,400", ",TOTALS:,,,189.8,400", ",,9.6,57,189.8,400", ",,,,,400"),
        *("Grand total,4,,,,400 W", "Total (4 trucks),,,,,400", "Average,,2.4,14.25,47.45,100"),
    ],
)
def test_a_row_of_totals_is_named_and_passed_over(read, row):
    result = read(FLEET + row)
    assert not result.errors and list(result.files) == list("abcd")
    (notice,) = (each for each in result.notices if "row of totals" in each.message)
    assert notice.spot.line == 6 and len(result.stations["d"].antennas[0].bands) == 1


def test_subtotals(read):
    more = "Subtotal,,,,,400\ne,E,2.4,14.25,49,30\nSubtotal,,,,,30\nTotal,,,,,430"
    result = read(FLEET + more)
    assert not result.errors and result.codes.count("row_skipped") == 3


def test_a_total_that_does_not_add_up_holds_the_station_above(read):
    result = read(FLEET + "Total,,,,189.8,900")
    (error,) = result.errors
    assert "row of totals" in error and list(result.files) == list("abc")


def test_a_row_that_may_be_a_band_or_a_total_is_not_guessed(read):
    rows = "a,E,yagi,150 MHz,6,50\n,,,300 MHz,6,50\n,,,450 MHz,12,100"
    result = read(f"id,applicant,type,frequency,gain,power (W)\n{rows}")
    assert "row of totals" in result.errors[0] and not result.files


def test_a_firm_may_be_called_total(read):
    result = read(FLEET + "e,Total,2.4,14.25,46.8,100\nf,Total Media,2.4,14.25,46.8,400")
    assert not result.errors and list(result.files) == list("abcdef")
