"""Files as editors save them, and YAML's traps."""

import codecs
import json
import random
import tracemalloc
from pathlib import Path

import jsonschema
import pytest
import yaml

from rfreport import StationError, evaluate, load_station
from rfreport.review.audit import audit
from rfreport.station.schema import json_schema
from tests.support import (
    EXAMPLES,
    LEAST,
    ROOT,
    TRUCK,
    antenna,
    band,
    codes,
    errors_of,
    parse,
    seeded,
    text_of,
)

ACCENTED = LEAST.replace("Example LLC", "Société “Sud” – Est") + "    min_elevation: 10°\n"


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize(
    ("mark", "encoding"),
    [
        (b"", "utf-8"),
        (codecs.BOM_UTF8, "utf-8"),
        (codecs.BOM_UTF16_LE, "utf-16-le"),
        (codecs.BOM_UTF16_BE, "utf-16-be"),
        (b"", "utf-16-le"),
        (b"", "cp1252"),
    ],
)
def test_encodings_and_line_ends_change_nothing(mark, encoding, newline):
    station = parse(mark + ACCENTED.replace("\n", newline).encode(encoding))
    assert station == parse(ACCENTED)
    assert station.applicant == "Société “Sud” – Est"


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("applicant", "APPLICANT"),
        ("min_elevation", "Min Elevation"),
        ("min_elevation", "min-elevation"),
        ("min_elevation", "MinElevation"),
        ("  ", "\u00a0\u00a0"),
        (": 2.4", ":\t2.4"),
        ("650 W", "650 W\t\n\t\n\t# a comment"),
        ("- ", "– "),
        ("gain", "ga\u200bin"),
        ("applicant", "---\napplicant"),
    ],
)
def test_typing_habits_change_nothing(old, new):
    assert parse(ACCENTED.replace(old, new)).antennas == parse(ACCENTED).antennas


@pytest.mark.parametrize(
    "typed", ["35:08:30", "01234", "NO", "1.10", ".nan", "0x1F", "1e3", "true"]
)
def test_text_is_never_converted(typed):
    assert parse(f"{LEAST}call_sign: {typed}").call_sign == typed


@pytest.mark.parametrize(
    ("typed", "name", "warnings"),
    [
        ("Truck #2", "Truck", ["cut_by_comment"]),
        ("Truck # 2", "Truck", ["cut_by_comment"]),
        ("#2", "", ["cut_by_comment"]),
        ("Truck   # the new one", "Truck", []),
        ('"Truck #2"', "Truck #2", []),
        ("“Truck #2”", "Truck #2", []),
        ("“Unit: two”", "Unit: two", []),
        ('"\\e[31mred"', "\\x1b[31mred", []),
        ("\x1b[31mred", "\\x1b[31mred", []),
    ],
)
def test_text_with_yaml_s_special_characters(typed, name, warnings):
    station = parse(f"{LEAST}name: {typed}\n")
    assert (station.name, codes(station)) == (name, warnings)


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("    bands", "\tbands", "s.yaml:4: this line is indented with a tab"),
        ("650 W", "650 W\n        Power: 5 W", "s.yaml:8: power: already given on line 7"),
        ("gain: ", "gain:", "s.yaml:6: gain: put a space after the colon"),
        ("Example LLC", "Example: LLC", "s.yaml:1: applicant: this value holds a colon"),
        ("Example LLC", '"Example LLC', "s.yaml:1: applicant: the quotes do not pair up"),
        ("Example LLC", "&Co Example", "s.yaml:1: applicant: YAML drops “&Co”"),
        ("Example LLC", "*Star", "s.yaml:1: applicant: “*Star” refers to no &anchor"),
        ("Example LLC", "!!python/name:os.system x", "s.yaml:1: applicant: YAML reads a leading !"),
        ("Example LLC", "{{ 7*7 }}", "s.yaml:1: applicant: a value that starts with {"),
        ("Example LLC", "[a, b]", "s.yaml:1: applicant: needs one value"),
        ("        power", "       power", "s.yaml:7: this line or the one before"),
        ("bands:", "bands", "s.yaml:4: write a key, a colon"),
        (
            "650 W",
            "650 W\n        rx gain: 47",
            "s.yaml:8: rx_gain: unknown key here; only transmit",
        ),
        (
            "650 W",
            "650 W\n    max elevation: 60",
            "s.yaml:8: max_elevation: unknown key here; the study",
        ),
        (
            "650 W",
            "650 W\n    distance: 6 m",
            "s.yaml:8: distance: unknown key here; it belongs in a place",
        ),
        ("diameter", "diamter", "s.yaml:3: diamter: unknown key here; did you mean diameter?"),
        ("power", "pwer", "s.yaml:7: pwer: unknown key here; did you mean power?"),
        (
            "650 W",
            "650 W\n    line_loss: 1",
            "s.yaml:8: line_loss: unknown key here; it belongs in",
        ),
        ("650 W", "650 W\n---\napplicant: B", "s.yaml:9: a second station"),
        ("        power: 650 W\n", "", "s.yaml:5: power: is missing; add power: 650 W"),
        (
            "applicant",
            "format: 2\nnovelty: 1\napplicant",
            "s.yaml:1: format: this file is in format 2",
        ),
    ],
)
def test_one_mistake_gives_one_error_with_its_line(old, new, expected):
    (error,) = errors_of(LEAST.replace(old, new))
    assert error.startswith(expected)


def test_a_decimal_comma_inside_braces_is_not_read_as_a_whole_number():
    text = LEAST + "      - {frequency: 14 GHz, power: 1 W, gain: 49,4}"
    assert "comma" in errors_of(text)[0]


def test_errors_within_and_between_fields_come_in_one_pass():
    text = text_of(
        antenna(band(power="650", wavelength="0.21 m"), band(gain="60"), feed_diameter="3 m"),
        colour="red",
        places=[{"distance": "5 m", "antenna": "Antena 1"}],
    )
    keys = [error.split(": ")[1] for error in errors_of(text)]
    assert keys == ["power", "wavelength", "gain", "feed_diameter", "colour", "antenna"]


def test_anchors_and_merges_repeat_an_antenna():
    text = (
        LEAST.replace("- diameter", "- &dish\n    diameter") + "  - <<: *dish\n    diameter: 3 m\n"
    )
    first, second = parse(text).antennas
    assert (second.diameter_m, second.bands) == (3, first.bands)


def bomb(entry):
    lines = [f"a{n}: &a{n} " + entry(f"*a{n - 1}") for n in range(1, 19)]
    return "a0: &a0 {x: y}\n" + "\n".join(lines)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        pytest.param(bomb(lambda a: f"[{', '.join([a] * 9)}]"), "aliases", id="alias bomb"),
        pytest.param(bomb(lambda a: f"{{<<: [{', '.join([a] * 9)}]}}"), "aliases", id="merge bomb"),
        pytest.param(f"a: &a {'x' * 500_000}\nb: [{'*a,' * 9}]", "aliases", id="long alias"),
        pytest.param("a: &a [*a]", "no &anchor", id="loop"),
        pytest.param("a: " + "[" * 900_000, "levels deep", id="nesting"),
        pytest.param("a: [" + "1," * 450_000 + "]", "more than 500", id="values"),
        pytest.param("\n" * 900_000, "too many lines", id="lines"),
        pytest.param("".join(f"k{n}: 1\n" for n in range(50_000)), "keys", id="keys"),
        pytest.param(text_of(*[antenna()] * 201), "more than 200", id="antennas"),
        pytest.param(text_of(antenna(*[band()] * 17)), "more than 16", id="bands"),
        pytest.param(text_of(places=[{"distance": "1 m"}] * 501), "more than 500", id="places"),
        pytest.param(text_of(antenna(diameter="101 m")), "100 m", id="aperture"),
        pytest.param(text_of(antenna(band(power="60 kW", carriers=2))), "100 kW", id="power"),
    ],
)
def test_input_past_the_limits_is_refused_in_little_memory(text, expected):
    tracemalloc.start()
    try:
        errors = errors_of(text)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert expected in errors[0]
    assert peak < 60e6


def test_input_at_the_limits_is_read():
    station = parse(text_of(*[antenna(*[band()] * 16)] * 200, places=[{"distance": "1 m"}] * 500))
    assert (len(station.antennas), len(station.antennas[-1].bands)) == (200, 16)


@pytest.mark.parametrize(
    ("data", "expected"),
    [(None, "no such file"), (b"", "empty"), (b"#" * 1_000_001, "over 1 MB"), (b"\0\0\1", "text")],
    ids=["absent", "empty", "large", "binary"],
)
def test_unusable_files(tmp_path, data, expected):
    path = tmp_path / "s.yml"
    if data is not None:
        path.write_bytes(data)
    with pytest.raises(StationError, match=expected):
        load_station(path)


def test_a_byte_pasted_from_windows_1252_spoils_no_other_text():
    station = parse(ACCENTED.encode() + "name: Café".encode("cp1252"))
    assert (station.applicant, station.name) == ("Société “Sud” – Est", "Café")


def test_another_alphabet_s_code_page_is_not_read_as_nonsense():
    (error,) = errors_of(f"{LEAST}name: Станция".encode("cp1251"))
    assert error.startswith("s.yaml:8: ") and "save the file as UTF-8" in error


def test_notepad_s_txt_suffix_is_not_passed_over(run):
    Path("s.yaml.txt").write_text(LEAST)
    assert all("rename the file" in run("check", path).err for path in (".", "s.yaml"))


PIECES = [
    *(
        b"\n",
        b"  ",
        b"- ",
        b": ",
        b"\t",
        b"#",
        b"&a ",
        b"*a",
        b"<<: ",
        b"[",
        b"]",
        b"{",
        b"}",
        b",",
    ),
    *(b'"', b"'", b"|", b">", b"? ", b"!", b"%", b"---\n", b"\xff", b"\0", b"\x1b", b"\\", b"\\U"),
    *(b"0", b"-", b"1e308", b"1e-320", b".", b"9" * 40, b"~", "²–“”\u2028٣".encode()),
]


@seeded(20)
def test_any_bytes_give_a_station_or_a_station_error(rng):
    samples = [path.read_bytes() for path in (TRUCK, (Path(__file__).parents[1] / "format-1.yaml"))]
    for _ in range(60):
        data = bytearray(rng.choice([*samples, *samples, rng.randbytes(rng.randrange(200))]))
        for _ in range(rng.choice([1, 1, 2, 6])):
            at = rng.randrange(len(data) + 1)
            data[at : at + rng.choice([0, 0, 1, 3, 30])] = rng.choice(
                [*PIECES, rng.randbytes(1), b""]
            )
        try:
            study = evaluate(parse(bytes(data)))
        except StationError as error:
            assert all(line.startswith("s.yaml:") for line in str(error).split("\n"))
        else:
            assert json.loads(json.dumps(study.to_dict(), allow_nan=False))["antennas"]


@pytest.mark.slow
def test_any_value_in_any_field_gives_a_station_or_a_station_error():
    lines = (Path(__file__).parents[1] / "format-1.yaml").read_text(encoding="utf-8").splitlines()
    values = ["", "[]", "{}", "[[x]]", "{x: 1}", "0", "0 m", "-1", "x", "1e-300 m", "90", "[x]"]
    rng, accepted = random.Random(0), 0
    for index, line in enumerate(lines):
        for value in rng.sample(values, 5):
            changed = [*lines[:index], f"{line.partition(':')[0]}: {value}", *lines[index + 1 :]]
            try:
                accepted += bool(evaluate(parse("\n".join(changed))).antennas)
            except StationError as error:
                assert "nan" not in str(error).replace("Antenna", "")
    assert accepted > 50


def test_a_file_with_every_key_of_format_1_opens_whole():
    station = load_station(Path(__file__).parents[1] / "format-1.yaml")
    assert (station.id, station.style, station.notes) == (
        "every-key",
        "bulletin",
        "One paragraph.\n\nAnother.",
    )
    assert [each.shape for each in station.antennas] == ["circle", "ellipse", "rectangle"]
    # Its filed figures are KTVX's, corrected; so each one agrees only if its inputs were read.
    assert [each.agrees for each in audit(evaluate(station))] == [True] * 22


def test_the_committed_schema_is_current():
    committed = json.loads((ROOT / "docs" / "station.schema.json").read_text(encoding="utf-8"))
    assert committed == json_schema(), "run make docs"


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_the_schema_accepts_the_examples_and_rejects_a_typo(path):
    data = json.loads(json.dumps(yaml.safe_load(path.read_bytes()), default=str))
    validator = jsonschema.Draft202012Validator(json_schema())
    assert list(validator.iter_errors(data)) == []
    assert not validator.is_valid(data | {"aplicant": "A"})
