"""A sheet updates a station, and keeps all that it does not hold."""

import unicodedata
from pathlib import Path

import pytest

from rfreport import evaluate, load_station
from rfreport.tasks.importing import import_stations
from tests.support import HEADER, ROOT, ROW, seeded

FILE = Path("stations/a.yaml")
BY_HAND = """\
# Surveyed in May.
applicant: Example LLC
antennas:
  - name: Main
    diameter: 2.4 m   # from the data sheet
    center_height: 3 m
    min_elevation: 10
    east: 1 m
    bands:
      - frequency: 14.25 GHz
        gain: 49.4 dBi at 14.25 GHz
        power: 650 W
        carriers: 2
        line_loss: 1 dB
places:
  - {name: Balcony, distance: 30 m, floor: 8 m}
mitigation:
  signs: {declared: true, description: On both gates.}
  access_control: true
  training: true
  shutdown_for_service: true
  clear_beam_path: true
"""
SECOND_BAND = "      - {frequency: 6.175 GHz, gain: 42 dBi, power: 20 W}\nplaces:"
SECOND_ANTENNA = """\
  - {name: Spare, diameter: 1.2 m, bands: [{frequency: 14 GHz, gain: 43, power: 2 W}]}
places:"""


@pytest.fixture
def update(run):
    """Imports a sheet over a station file, and gives the file's text afterward too."""

    def update(sheet, text=BY_HAND, *options, force=True):
        FILE.parent.mkdir(exist_ok=True)
        if text:
            FILE.write_text(text, encoding="utf-8")
        Path("s.csv").write_text(sheet, encoding="utf-8")
        result = run("import", "s.csv", *options, *["--force"] * force)
        result.text = FILE.read_text(encoding="utf-8") if FILE.exists() else ""
        return result

    return update


def test_only_the_cell_that_differs_changes(update):
    result = update(f"{HEADER},signs\n{ROW.replace('650', '700')},yes")
    assert (result.code, result.text) == (0, BY_HAND.replace("650 W", "700 W"))
    assert "Main, 14.25 GHz: power: 650 W → 700 W" in result.out
    assert evaluate(load_station(FILE)).places[0].verdict == "exceeds"
    (copy,) = FILE.parent.glob(".deleted/*/a.yaml")
    assert copy.read_text() == BY_HAND and str(copy) in result.out


def test_without_force_the_changes_are_listed_with_the_status_first(update):
    result = update(f"{HEADER}\n{ROW.replace('650', '1')}", force=False)
    assert (result.code, result.text) == (2, BY_HAND) and "--force" in result.err
    first, *rest = result.out.splitlines()[1:-1]
    assert "status: draft → compliant with mitigation" in first and "650 W → 1 W" in rest[0]
    assert not list(FILE.parent.glob(".deleted"))


def test_a_station_that_the_sheet_would_not_change_is_unchanged(update):
    text = BY_HAND.replace("        carriers: 2\n        line_loss: 1 dB", "        eirp: 80 dBW")
    result = update(f"{HEADER},radome loss,training\na,Example LLC,240 cm,14.25,49.4,650,0,y", text)
    assert (result.code, result.text) == (0, text) and "1 unchanged" in result.out


@pytest.mark.parametrize(
    ("header", "cell", "gone", "new"),
    [
        ("top height (m)", "5", ["center_height: 3"], "top_height: 5 m"),
        ("flange power (W)", "900", [" power: 650", "carriers: 2", "loss: 1"], "power: 900 W"),
        ("eirp", "70", [" power: 650", "carriers: 2", "loss: 1"], "eirp: 70"),
        ("shared power (W)", "80", [" power: 650", "carriers: 2", "loss: 1"], "power: 80 W"),
        ("major axis (m),minor axis (m)", "2.6,2.3", ["diameter: 2.4"], "minor_axis: 2.3 m"),
    ],
)
def test_a_cell_displaces_its_sister_keys(update, header, cell, gone, new):
    result = update(f"id,frequency (GHz),{header}\na,14.25,{cell}")
    assert result.code == 0 and new in result.text and "# from the data sheet" in result.text
    assert [each for each in gone if each in result.text] == []
    assert result.out.count("→ not given") == len(gone)


def test_a_blank_column_keeps_the_file_s_value_unless_that_lowers_the_result(update):
    text = BY_HAND.replace("east: 1 m", "simultaneous: no").replace("carriers: 2", "duty_cycle: 9%")
    blank = "center height,line loss,duty cycle,simultaneous,colocated,signs"
    result = update(f"{HEADER},{blank}\na,,,14.25,,,,,,,,", f"colocated: false\n{text}")
    station = load_station(FILE)
    (antenna,) = station.antennas
    (band,) = antenna.bands
    assert (result.code, station.colocated, antenna.simultaneous) == (0, True, True)
    assert (band.line_loss_db, band.duty_cycle, band.power_w) == (0, 1, 650)
    assert (antenna.center_height_m, station.mitigation.signs) == (3, "On both gates.")


def test_a_blank_does_not_stop_terminals_from_adding(update):
    text = f"installation: subscriber\ncolocated: true\n{BY_HAND}".replace("    east: 1 m\n", "")
    assert update(f"{HEADER},colocated\n{ROW},", text).text == text


def test_undeclaring_a_measure_keeps_its_description(update):
    result = update(f"{HEADER},signs\n{ROW},no")
    assert result.text == BY_HAND.replace("declared: true", "declared: false")


@pytest.mark.parametrize(("more", "name"), [(SECOND_BAND, "6.175 GHz"), (SECOND_ANTENNA, "Spare")])
def test_what_the_sheet_lacks_stays_and_is_named(update, more, name):
    text = BY_HAND.replace("places:", more)
    result = update(f"{HEADER},antenna\n{ROW.replace('650', '9')},main", text)
    assert result.text == text.replace("650 W", "9 W").replace("Main", "main")
    assert result.code == 0 and f"{name}”, which the sheet lacks" in result.err


def test_a_new_band_and_a_new_antenna_are_added(update):
    rows = f"{ROW},Main\na,,,6.175,42,20,Main\na,,1.2,14,43,2,Spare"
    assert update(f"{HEADER},antenna\n{rows}").code == 0
    station = load_station(FILE)
    assert [(each.name, len(each.bands)) for each in station.antennas] == [
        ("Main", 2),
        ("Spare", 1),
    ]
    assert station.places


@pytest.mark.parametrize(
    ("more", "sheet", "reason"),
    [
        (SECOND_ANTENNA, f"{HEADER}\n{ROW.replace('2.4', '2.5')}", "which of its antennas"),
        (SECOND_BAND, "id,power (W),antenna\na,5,Main", "which band of “Main”"),
        (SECOND_BAND, "id,frequency (GHz),power (W)\na,14.3,5", "which band of “Main”"),
        ("places:", "id,gain\na,70", "would have this error"),
        ("places: [", f"{HEADER}\n{ROW}", "cannot be read as YAML"),
    ],
)
def test_a_station_is_left_alone_rather_than_guessed_at(update, more, sheet, reason):
    result = update(sheet, text := BY_HAND.replace("places:", more))
    assert (result.code, result.text) == (2, text)
    assert "row 2" in result.err and "left alone" in result.err and reason in result.err


def test_a_bad_cell_leaves_its_station_alone(update):
    result = update(f"{HEADER},name\n{ROW.replace('650', 'lots')},New")
    assert (result.code, result.text) == (2, BY_HAND) and "row 2, column F" in result.err


@pytest.mark.parametrize("in_the_sheet", ["CAFÉ", unicodedata.normalize("NFD", "café")])
def test_a_station_is_found_by_its_id_wherever_its_file_is(update, in_the_sheet):
    moved = Path("stations/west/renamed.yml")
    moved.parent.mkdir(parents=True)
    moved.write_text(f"id: café\n{BY_HAND}", encoding="utf-8")
    assert update(f"id,power (W)\n{in_the_sheet},7", "").code == 0
    assert moved.read_text(encoding="utf-8") == f"id: café\n{BY_HAND.replace('650', '7')}"
    assert list(FILE.parent.glob("*.yaml")) == []


def test_rows_whose_ids_differ_only_in_form_are_one_station(read):
    ids = [unicodedata.normalize(form, "café") for form in ("NFC", "NFD")]
    (station,) = read(f"{HEADER}\n{ids[0]}{ROW[1:]}\n{ids[1]},,,6.2,42,9").stations.values()
    assert len(station.antennas[0].bands) == 2


def test_a_file_that_is_only_named_like_the_station_is_not_touched(update):
    result = update(f"{HEADER}\n{ROW}", text := f"id: another\n{BY_HAND}")
    assert result.text == text and load_station("stations/a-2.yaml").id == "a"


def test_an_antenna_that_shares_a_value_by_an_alias_keeps_it(update):
    text = BY_HAND.replace("    bands:", "    bands: &b").replace(
        "places:", "  - {name: Twin, diameter: 2.4 m, bands: *b}\nplaces:"
    )
    assert update("id,antenna,power (W)\na,Main,5", text).code == 0
    assert [each.bands[0].power_w for each in load_station(FILE).antennas] == [5, 650]


def test_the_encoding_and_line_ends_stay(update):
    FILE.parent.mkdir()
    FILE.write_bytes(data := f"# Café\n{BY_HAND}".replace("\n", "\r\n").encode("cp1252"))
    Path("s.csv").write_text("id,power (W)\na,5")
    import_stations(Path("s.csv"), FILE.parent, force=True)
    assert FILE.read_bytes() == data.replace(b"650 W", b"5 W")


def test_new_coordinates_that_pull_the_plan_apart_are_named(update):
    text = BY_HAND.replace("distance: 30 m", "latitude: 40.001 N, longitude: 100 W")
    result = update("id,latitude\na,40.01 N", f"site: {{latitude: 40 N, longitude: 100 W}}\n{text}")
    assert "move Main by 1,110.3 m, and not Balcony" in result.err
    assert result.code == 2 and "latitude: 40 N" in result.text


def test_a_renamed_antenna_does_not_slip_past_an_area_that_names_it(update):
    text = BY_HAND.replace("floor: 8 m", "floor: 8 m, antenna: Main")
    result = update(f"{HEADER},antenna\n{ROW},Main dish", text)
    assert result.text == text and "counts only “Main”" in result.err


def test_a_named_antenna_of_another_size_does_not_replace_an_unnamed_one(update):
    text = BY_HAND.replace("- name: Main\n    diameter", "- diameter")
    result = update(f"{HEADER},antenna\na,Example LLC,1.2,14.25,43,2,New VSAT", text)
    assert result.text == text and "which of its antennas" in result.err


def test_rows_with_no_id_that_were_sorted_do_not_trade_their_areas(update):
    header, rows = HEADER.removeprefix("id,"), ["A,2.4,14.25,49.2,200", "B,1.2,14.25,43,2"]
    update("\n".join([header, *rows]), "")
    first = Path("stations/s-row-2.yaml")
    first.write_text(text := f"{first.read_text()}places: [{{distance: 30 m, floor: 8 m}}]\n")
    assert "moved up or down" in update("\n".join([header, *reversed(rows)]), "").err
    assert first.read_text() == text


@pytest.mark.parametrize("roof", ["2 m", "none"])
def test_a_roof_of_zero_puts_the_antenna_on_the_ground(update, roof):
    text = BY_HAND.replace("    east:", f"    roof_height: {roof}\n    east:")
    assert update("id,roof height (m)\na,0", text).text == BY_HAND
    assert "1 unchanged" in update("id,roof height (m)\na,0").out


@seeded(8)
def test_updating_a_fleet_gives_what_importing_it_afresh_gives(run, rng):
    rows = [line.split(",") for line in (ROOT / "examples/fleet.csv").read_text().splitlines()[2:]]
    column = next(i for i, each in enumerate(rows[0]) if each.lower().startswith("power"))
    assert run("import", ROOT / "examples/fleet.csv", "-o", "old").code == 0
    for row in rng.sample(rows[1:], 3):
        row[column] = str(rng.randint(1, 900))
    Path("s.csv").write_text("\n".join(map(",".join, rows)))
    assert run("import", "s.csv", "-o", "old", "--force").code == 0
    assert run("import", "s.csv", "-o", "new").code == 0
    for path in Path("new").iterdir():
        assert Path("old", path.name).read_text() == path.read_text()
    assert "0 station files written" in run("import", "s.csv", "-o", "old").out
