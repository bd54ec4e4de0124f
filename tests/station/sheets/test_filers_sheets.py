"""Sheets as filers keep them must give the same station as the plain file."""

import pytest

from tests.support import HEADER, LEAST, ROW, antenna, band, parse, text_of, workbook

LIST = """Radiation hazard worksheet
Parameter,Symbol,Value,Units
Applicant,,Example LLC,
Antenna Diameter,D,2.4,meters
Antenna surface area,A,4.52,sq. m
Frequency,f,14250,MHz
Antenna gain,G,49.4,dBi
Transmit power,P,650,W
"""


def test_one_parameter_a_row(read):
    result = read(LIST)
    assert result.stations["fleet"].antennas == parse(LEAST).antennas
    assert "# Column C, Antenna surface area: 4.52" in result.files["fleet"]


def test_its_errors_name_its_own_rows_and_columns(read):
    (error,) = read(LIST.replace("650", "lots")).errors
    assert error.startswith("f: row 8, column C: power: ")
    (error,) = read(f"{LIST}Number of HPAs,,2,").errors
    assert error.startswith("f: row 9, column C: ") and '--ignore "Number of HPAs"' in error
    assert list(read(f"{LIST}Number of HPAs,,2,", ignore=["9"]).files) == ["fleet"]


def test_a_column_for_each_antenna(read):
    book = workbook(
        ["Parameter", "Units", "East", "West"],
        ["Licensee", None, "A"],
        ["Diameter", "m", 2.4, 1.2],
        ["Frequency", "GHz", 14.25, "14.0-14.5"],
        ["Gain", "dBi", 49.4, 43],
        ["Power at flange", "W", 400, 8],
        ["Duty cycle", "%", 0.5, 50],
        ["Loss", "dB", 0.5, 6],
    )
    book.active.row_dimensions[8].hidden = True
    (station,) = read(book).stations.values()
    assert station.antenna_names == ["East", "West"]
    bands = [each.bands[0] for each in station.antennas]
    assert [(b.flange_power_w, b.duty_cycle) for b in bands] == [(400, 0.5), (8, 0.5)]
    assert bands[1].frequencies == (14_000, 14_500)


@pytest.mark.parametrize(
    ("header", "cell", "power"),
    [
        ("E38. Total Input Power at antenna flange (Watts)", "400", {"flange_power": "400 W"}),
        ("E40. Total EIRP for all carriers (dBW)", "75.4", {"eirp": 75.4}),
    ],
)
def test_form_312_s_headers(read, header, cell, power):
    result = read(
        "Applicant,E32. Antenna Size (meters),E43/44. Frequency Bands (MHz),"
        f"E41/42. Antenna Gain Transmit and/or Receive (__dBi at __GHz),{header}\n"
        f'A,2.4,"14,000 - 14,500",49.2 ± 0.2 dBi at 14.25,{cell}'
    )
    figures = band(frequency="14-14.5 GHz", gain="49.4 at 14.25 GHz", power=None, **power)
    (station,) = result.stations.values()
    assert station.antennas == parse(text_of(antenna(figures))).antennas


def test_the_labels_of_ses_mod_20091124_01493(read):
    result = read(
        'Applicant,A\n"Antenna Diameter, (D) =",1.2 meters\nFrequency of Operation,14.25 Ghz\n'
        '"Transmit Power at Flange, (P)",125 watts\nAntenna gain at 14.25GHz,43.5dBi\n'
    )
    figures = band(gain="43.5 dBi at 14.25 GHz", power=None, flange_power="125 W")
    expected = parse(text_of(antenna(figures, diameter="1.2 m")))
    assert result.stations["fleet"].antennas == expected.antennas


@pytest.mark.parametrize(("header", "cell"), [("Notes", "4 carriers"), ("Comments", "now 400 W")])
def test_a_power_in_a_remark_is_pointed_out(read, header, cell):
    assert "figure_in_remark" in read(f"{HEADER},{header}\n{ROW},{cell}").codes
