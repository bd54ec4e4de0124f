"""Every key of the model is followed into the form, `diff`, a sheet and the exhibit.

A new key fails here until `SAMPLES` has a value for it.
"""

import pickle
import re

import pytest
import yaml

from rfreport import evaluate
from rfreport.changes.inputs import input_changes
from rfreport.editor.changing.edits import Edit, edited
from rfreport.editor.files.folder import Folder
from rfreport.editor.routes import Editor
from rfreport.editor.server import make_app
from rfreport.editor.wording import for_the_page
from rfreport.station.model import Station
from rfreport.station.reading.fields import keys_of
from rfreport.station.sheets import columns
from rfreport.station.sheets.importing import import_sheet
from tests.editor.test_settling import items_of
from tests.support import (
    DECLARED,
    HEADER,
    ROW,
    antenna,
    band,
    dish,
    exhibit_text,
    fence,
    parse,
    results_of,
    text_of,
    workbook,
)

A, B = "antennas.0.", "antennas.0.bands.0."
FILED, FORM = f"{B}filed.", f"{A}schedule_b."
NO_SIZE = {f"{A}diameter": "", f"{B}gain": "", f"{B}efficiency": "60%"}
YAGI = {f"{A}type": "yagi", f"{A}diameter": "", f"{B}frequency": "450 MHz", f"{B}gain": "12 dBi"}
TWO_BANDS = {"antennas.0.bands.1.frequency": "13.8 GHz", "antennas.0.bands.1.gain": "49 dBi"}
SECOND = {"antennas.1.diameter": "1.2 m", "antennas.1.bands.0.frequency": "14 GHz"}
SECOND |= {"antennas.1.bands.0.gain": "43 dBi", "antennas.1.bands.0.power": "2 W"}
TERMINAL = {"installation": "subscriber", "site.latitude": "", "site.longitude": ""}
PLACED = {"places.0.distance": ""}
ON_EARTH = {"latitude": "40.0003 N", "longitude": "100.0004 W"}
CORNERS = {f"site.fence.{n}.{k}": v for n, c in enumerate(fence(90)["fence"]) for k, v in c.items()}
OUTLINE = {key.replace("site.fence", "places.0.outline"): each for key, each in CORNERS.items()}
EMISSION = {f"{FORM}emissions.0.designator": "36M0G7W"}
SECTION = {"sections.0.heading": "Site"}
PICTURE = SECTION | {"sections.0.pictures.0.file": "a.png"}
CLEARANCE = {f"{FILED}clearances.0.elevation": "10", f"{FILED}clearances.0.distance": "9 m"}


def positions(at, context):
    """An offset of 33.3 m is that of the latitude above, and 34.16 m that of the longitude."""
    on_earth = context | {f"{at}east": "", f"{at}north": ""}
    on_earth |= {f"{at}latitude": "40.0001 N", f"{at}longitude": "100.0001 W"}
    offsets = context | {f"{at}east": "-60 m", f"{at}north": "60 m"}
    return {
        f"{at}east": ("-61.7 m", "61.7", offsets),
        f"{at}north": ("61.7 m", "61.7", offsets),
        f"{at}latitude": (ON_EARTH["latitude"], "33.3", on_earth),
        f"{at}longitude": (ON_EARTH["longitude"], "34.16", on_earth),
    }


# For each key: a value; what the exhibit then prints, if not that value; and other keys to set.
SAMPLES = {
    "format": ("1",),
    "sections.0.heading": ("Said just so", None, SECTION),
    "sections.0.after": ("summary", None, SECTION),
    "sections.0.text": ("Said just so", None, SECTION),
    "sections.0.pictures.0.file": ("b.png", None, PICTURE),
    "sections.0.pictures.0.caption": ("Said just so", None, PICTURE),
    "id": ("other-id",),
    "date": ("2026-03-04", "March 4, 2026"),
    "style": ("table",),
    "appendix": ("true",),
    "installation": ("in_motion", "in motion", TERMINAL),
    "colocated": ("false", "are not added"),
    "site.latitude": ("41 N", "41°"),
    "site.longitude": ("103 W", "103°"),
    "site.altitude": ("437 m",),
    "site.fence_floor": ("13.7 m", None, CORNERS),
    **positions("site.fence.0.", CORNERS),
    f"{A}existing": ("true", "existing antenna", SECOND),
    f"{A}type": ("panel", "flat panel"),
    f"{A}diameter": ("2.43 m",),
    f"{A}major_axis": (
        "2.57 m",
        None,
        NO_SIZE | {f"{A}major_axis": "3 m", f"{A}minor_axis": "2 m"},
    ),
    f"{A}minor_axis": (
        "1.87 m",
        None,
        NO_SIZE | {f"{A}major_axis": "3 m", f"{A}minor_axis": "2 m"},
    ),
    f"{A}width": ("2.57 m", None, NO_SIZE | {f"{A}width": "3 m", f"{A}height": "2 m"}),
    f"{A}height": ("1.87 m", None, NO_SIZE | {f"{A}width": "3 m", f"{A}height": "2 m"}),
    f"{A}length": ("2.37 m", None, YAGI),
    f"{A}ground_reflection": ("4", r"Ground reflection factor \(k\) 4", YAGI),
    f"{A}subreflector_diameter": ("0.437 m",),
    f"{A}feed_diameter": ("0.137 m",),
    f"{A}roof_height": ("7.3 m",),
    f"{A}center_height": ("2.73 m",),
    f"{A}top_height": ("3.93 m",),
    f"{A}clearance_height": ("3.17 m",),
    f"{A}min_elevation": ("17.3", "17.3°"),
    f"{A}azimuth": ("143 to 217", "143"),
    f"{A}satellites": ("87 W", "87° W"),
    f"{A}elevations": ("10, 37", "37°"),
    f"{A}quantity": ("7", r"Quantity \(?N\)? +7"),
    f"{A}identical_adjacent": ("7", r"adjacent antennas \(?m\)? +7"),
    f"{A}spread": ("13.7 m", None, {f"{A}quantity": "2", f"{A}east": "1 m", f"{A}north": "1 m"}),
    f"{A}flange_power": ("137 W", None, TWO_BANDS | {f"{B}power": "", f"{A}flange_power": "9 W"}),
    f"{A}simultaneous": ("false", "one at a time", TWO_BANDS | {f"{A}bands.1.power": "9 W"}),
    **positions(A, {}),
    f"{B}frequency": ("14.37 GHz",),
    f"{B}wavelength": ("0.0211 m",),
    f"{B}gain": ("49.13 dBi",),
    f"{B}efficiency": ("0.613",),
    f"{B}power": ("137 W",),
    f"{B}flange_power": ("737 W",),
    f"{B}eirp": ("79.37 dBW",),
    f"{B}erp": ("77.37 dBW",),
    f"{B}carriers": ("7", r"Carriers \(?n\)? +7"),
    f"{B}line_loss": ("1.37 dB",),
    f"{B}radome_loss": ("0.37 dB",),
    f"{B}duty_cycle": ("37%",),
    f"{FILED}area": ("4.5 m2",),
    f"{FILED}feed_power": ("500 W",),
    f"{FILED}gain": ("49 dBi",),
    f"{FILED}efficiency": ("0.6",),
    f"{FILED}eirp": ("76 dBW",),
    f"{FILED}nearest": ("3 mW/cm2", None, YAGI),
    f"{FILED}clearances.0.elevation": ("20", None, CLEARANCE),
    f"{FILED}clearances.0.distance": ("7 m", None, CLEARANCE),
    f"{FORM}input_power": ("100 W",),
    f"{FORM}total_eirp": ("70 dBW",),
    f"{FORM}emissions.0.designator": ("9M00G7W", None, EMISSION),
    f"{FORM}emissions.0.frequency": ("14.25 GHz", None, EMISSION),
    f"{FORM}emissions.0.eirp": ("60 dBW", None, EMISSION),
    f"{FORM}emissions.0.eirp_density": ("20", None, EMISSION),
    "places.0.antenna": ("Antenna 1", "only to Antenna 1"),
    "places.0.distance": ("437 m", "437"),
    "places.0.floor": ("1.37 m", "1.37"),
    "places.0.height": ("2.37 m", "2.37"),
    "places.0.access": ("occupational", r"Occupied area 1 .{0,60}(Controlled|Occupational)"),
    **positions("places.0.", PLACED),
    **positions("places.0.outline.0.", PLACED | OUTLINE | {"places.0.height": "9 m"}),
}
for name in keys_of(keys_of(keys_of(Station)["antennas"].inner)["bands"].inner)[
    "filed"
].inner.model_fields:
    is_length = re.search("length|extent|start|distance|keep_out", name)
    SAMPLES.setdefault(FILED + name, ("7 m" if is_length else "7 mW/cm2",))
# These name a file or choose a layout, and the file's format has only one value.
NO_CHANGE = {"format", "id"}


def leaves(part=Station, within=""):
    for name, key in keys_of(part).items():
        if not key.inner:
            yield within + name, key
        else:
            is_list = part.model_fields[key.attribute].annotation is not key.inner
            yield from leaves(key.inner, f"{within}{name}.{'0.' if is_list else ''}")


# Wording has no box and no column. tests/exhibit/own_words follows it.
KEYS = {path: key for path, key in leaves() if path != "wording"}


def sample(path):
    if path.startswith("mitigation."):
        only_for_terminals = KEYS[path].fits
        return "Said just so", "Said just so", TERMINAL if only_for_terminals else {}
    is_text = KEYS[path].quantity is None and path not in SAMPLES
    value, printed, context = (*(("Said just so",) if is_text else SAMPLES[path]), None, None)[:3]
    return value, printed or re.escape(value), context or {}


def with_values(data, values):
    for path, value in values.items():
        *steps, last = [int(step) if step.isdecimal() else step for step in path.split(".")]
        node = data
        for step, following in zip(steps, [*steps[1:], last], strict=False):
            if isinstance(node, list):
                node += [{}] * (step == len(node))
                node = node[step]
            else:
                node = node.setdefault(step, [] if isinstance(following, int) else {})
        node.pop(last, None)
        node.update({last: value} if value else {})
    return yaml.safe_dump(data, sort_keys=False)


def before_and_after(path, count=1):
    """The key is set as the editor sets it."""
    value, _, context = sample(path)
    antennas = [
        antenna(band(gain="49.2 dBi", power="200 W"), min_elevation=10) for _ in range(count)
    ]
    site = {"latitude": "40 N", "longitude": "100 W"}
    data = yaml.safe_load(text_of(*antennas, site=site, places=[{"distance": "400 m"}]))
    before = with_values(data, context)
    return before, edited(before, [Edit(path=path, value=value, declared=True)])


@pytest.fixture(scope="module")
def form_of(tmp_path_factory):
    folder = tmp_path_factory.mktemp("form")
    app = make_app(Editor(Folder(folder), folder / "archive", None), 1, "t")

    def form_of(text):
        body = {"name": "s.yaml", "text": text, "wants_form": True, "wants_results": False}
        reply = app.test_client().post("/study?token=t", base_url="http://127.0.0.1:1", json=body)
        return reply.json["form"]

    return form_of


@pytest.mark.parametrize("path", KEYS)
@pytest.mark.slow
def test_it_has_a_box_in_the_form(path, form_of):
    before, _ = before_and_after(path, 2)
    assert re.search(rf'<(input|select|textarea)[^>]* id="{re.escape(path)}"', form_of(before))


@pytest.mark.parametrize("path", sorted(KEYS.keys() - NO_CHANGE))
@pytest.mark.slow
def test_diff_lists_it(path):
    changes = input_changes(*map(parse, before_and_after(path)))
    assert KEYS[path].name in [each.what for each in changes]


@pytest.mark.parametrize("count", [1, 3])
@pytest.mark.parametrize("path", KEYS)
@pytest.mark.slow
def test_the_exhibit_prints_it_if_it_bears_on_a_result(path, count):
    studies = [evaluate(parse(text)) for text in before_and_after(path, count)]
    was, now = ({**each.to_dict(), "id": "", "warnings": ""} for each in studies)
    if was != now:
        found = [re.findall(sample(path)[1], exhibit_text(s, appendix=True)) for s in studies]
        assert len(found[0]) < len(found[1])


# A row is one band of one antenna, so a sheet holds no list but those two.
IN_A_SHEET = [
    path for path in KEYS if not re.search("places|sections|fence|filed|schedule_b|format", path)
]


@pytest.mark.parametrize("path", IN_A_SHEET)
def test_a_sheet_has_a_header_for_it(path):
    section = (re.findall(r"(\w+?)s?\.(?:0\.)?", path) or [""])[-1]
    target = columns.Target(section, KEYS[path].name)
    headers = [header for header, each in columns.headers() if each == target]
    assert headers and all(columns.read_header(each).target == target for each in headers)


@pytest.mark.parametrize("path", [f"{A}roof_height", f"{B}radome_loss", f"{B}carriers"])
def test_a_hidden_column_does_what_its_key_says(path, tmp_path):
    key, book = KEYS[path], workbook([*HEADER.split(","), KEYS[path].name])
    book.active.append([*ROW.split(","), sample(path)[0]])
    book.active.column_dimensions["G"].hidden = True
    book.save(tmp_path / "s.xlsx")
    files = import_sheet(tmp_path / "s.xlsx").files
    outcome = (
        "waits"
        if not files
        else "read"
        if re.search(f"(?m)^ +{key.name}:", files["a"])
        else "left_out"
    )
    assert outcome == key.hidden


def test_occupational_to_restricted_is_a_change():
    def station(access):
        place = {"east": "35 m", "north": "0 m", "floor": "6 m", "access": access}
        subject = dish(band(power="40 W"))
        return parse(text_of(subject, site=fence(30), places=[place], mitigation=DECLARED))

    before, after = station("occupational"), station("restricted")
    assert evaluate(before).status != evaluate(after).status
    assert [(c.before, c.after) for c in input_changes(before, after)] == [
        ("occupational", "restricted")
    ]


def test_a_warning_about_the_second_antenna_leads_to_it():
    second = antenna(band(power="20 W", flange_power="10 W"), name="B")
    text = text_of(antenna(name="A"), second)
    (warning,) = (each for each in evaluate(parse(text)).warnings if each.code == "powers_differ")
    assert text.splitlines()[warning.spot.line - 1].strip() in ("power: 20 W", "flange_power: 10 W")
    (item,) = (each for each in items_of(text) if each.kind == "note")
    assert item.path.startswith("antennas.1.bands.0.")


def test_a_yagi_may_be_given_a_pointing_which_changes_no_power_density():
    yagi = {"type": "yagi", "bands": [{"frequency": "450 MHz", "eirp": "30 dBW"}]}
    places = [{"east": "0 m", "north": "9 m"}]
    plain, pointed = (
        results_of(yagi | more, places=places)
        for more in ({}, {"azimuth": "170 to 190", "min_elevation": 40})
    )
    assert plain["places"] == pointed["places"]
    for key in ("regions", "safe_distance_m", "keep_out_m"):
        assert plain["antennas"][0][key] == pointed["antennas"][0][key]


def test_a_message_keeps_its_values_on_its_way_to_another_process():
    (notice,) = parse(text_of(antenna(satellites="125 55 W"), site=ON_EARTH)).notices
    assert "set Satellites to [" in for_the_page(pickle.loads(pickle.dumps(notice)).message)
