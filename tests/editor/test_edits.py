"""An edit changes what was edited, and nothing else."""

import codecs
import copy

import pytest

from rfreport.editor.changing.edits import NEW_STATION, Edit, edited
from rfreport.editor.fields import fields_of
from rfreport.editor.showing.drafts import draft_of
from rfreport.editor.showing.form import rows_in
from rfreport.station.model import Station
from rfreport.station.rewriting.document import CannotEdit, Document, plain
from rfreport.station.rewriting.originals import saved_like
from rfreport.station.schema import json_schema
from tests.support import EXAMPLES, LEAST, ROOT, parse, seeded

EVERY_KEY = ROOT / "tests" / "station" / "format-1.yaml"
SHARED = """\
applicant:   'A'   # who
antennas:
- &dish
  Diameter: 2.4 m
  bands:
  - {frequency: 14 GHz, gain: 49, power: &watts 650 W}   # tx

- <<: *dish
  name: Two
- *dish
"""


def changed(text, path, value="", **more):
    return edited(text, [Edit(path=path, value=value, **more)])


def test_the_form_has_every_key_of_the_schema():
    def keys(part):
        return {
            key
            for key, each in fields_of(part).items()
            for key in {key, *(keys(each.inner) if each.inner else ())}
        }

    schema = json_schema()
    parts = [schema, *(each for name, each in schema["$defs"].items() if name != "Declaration")]
    assert keys(Station) == {key for part in parts for key in part["properties"]}


@pytest.mark.parametrize("path", [*EXAMPLES, EVERY_KEY], ids=lambda path: path.stem)
def test_sending_back_what_the_form_shows_changes_nothing(path):
    text = path.read_text(encoding="utf-8")
    rows = [row for row in rows_in(draft_of("s.yaml", text).form) if not row.field.inner]
    rows = [row for row in rows if row.path != "wording"]  # which has no box
    edits = [Edit(path=row.path, value=row.value, declared=row.is_declared) for row in rows]
    assert edited(text, edits) == text


@pytest.mark.parametrize(
    ("path", "value", "old", "new"),
    [
        ("applicant", "O'Neil", "'A' ", "'O''Neil' "),
        ("antennas.0.diameter", "7' 10\"", "2.4 m", "7' 10\""),
        ("antennas.0.bands.0.power", "1,250 W", "650 W", '"1,250 W"'),
        ("antennas.0.bands.0.gain", "", "gain: 49, ", ""),
        ("antennas.0.bands.0.carriers", "2", "650 W}", "650 W, carriers: 2}"),
        ("name", "Truck #2", "# who\n", '# who\nname: "Truck #2"\n'),
        ("antennas.1.diameter", "3 m", "Two\n", "Two\n  diameter: 3 m\n"),
        ("antennas.2.name", "Three", "- *dish", "- {<<: *dish, name: Three }"),
        ("site.location", "Reno", "- *dish\n", "- *dish\nsite:\n  location: Reno\n"),
    ],
)
def test_comments_spelling_and_anchors_survive(path, value, old, new):
    text = SHARED.replace("&watts ", "")
    assert changed(text, path, value) == text.replace(old, new)


def test_an_edit_through_an_alias_reaches_only_that_antenna():
    text = changed(SHARED.replace("&watts ", ""), "antennas.1.bands.0.power", "1 W")
    assert [each.bands[0].power_w for each in parse(text).antennas] == [650, 1, 650]
    with pytest.raises(CannotEdit):
        changed(text, "antennas.0", action="remove")


def test_lines_that_were_pasted_from_a_word_processor_stay():
    text = LEAST.replace("- diameter: 2.4 m", "– diameter:\u00a02.4\u200b m")
    assert changed(text, "antennas.0.bands.0.power", "1 W") == text.replace("650", "1")


TEXTS = [
    "",
    "x",
    "a: b",
    "#1",
    "- x",
    'it\'s "so"',
    "null",
    "[x], {y}",
    "é田 😀",
    "*a",
    "“q”",
    "007",
    "a\\b",
]


@seeded(25)
def test_any_run_of_edits_gives_the_tree_that_it_should(rng):
    texts = [path.read_text(encoding="utf-8") for path in (*EXAMPLES, EVERY_KEY)]
    text = rng.choice([*texts, NEW_STATION, "# nothing", ""])

    def without_blanks(node):
        if isinstance(node, dict):
            return {key: kept for key, each in node.items() if (kept := without_blanks(each))}
        return list(filter(None, map(without_blanks, node))) if isinstance(node, list) else node

    for _ in range(8):
        rows, expected = (
            list(rows_in(draft_of("s.yaml", text).form)),
            plain(Document(text).root) or {},
        )
        row = rng.choice([each for each in rows if each.field.kind in ("text", "entries")])
        *steps, last = [int(each) if each.isdigit() else each for each in row.path.split(".")]
        holder = expected = copy.deepcopy(expected)
        for step in steps:
            if isinstance(step, str) and not holder.get(step):
                holder[step] = {}
            holder = holder[step]
        if row.field.kind == "text":
            holder[last] = rng.choice(TEXTS)
            text = changed(text, row.path, holder[last])
        elif row.groups and rng.random() < 0.5:
            del holder[last][index := rng.randrange(len(row.groups))]
            text = changed(text, f"{row.path}.{index}", action="remove")
        else:
            text = changed(text, row.path, action="add")
            assert len(Document(text).get([*steps, last])) == len(row.groups) + 1
        assert without_blanks(plain(Document(text).root) or {}) == without_blanks(expected), text


@pytest.mark.parametrize(
    ("mark", "encoding"),
    [
        (b"", "utf-8"),
        (codecs.BOM_UTF8, "utf-8"),
        (codecs.BOM_UTF16_BE, "utf-16-be"),
        (b"", "cp1252"),
    ],
)
def test_a_save_keeps_the_encoding_and_each_line_s_end(mark, encoding):
    text = LEAST.replace("Example", "Société")
    typed = text.replace("\n", "\r\n", 6)

    def saved(old, new):
        return saved_like(mark + typed.encode(encoding), text.replace(old, new))

    assert saved("", "") == mark + typed.encode(encoding)
    assert saved("2.4", "3") == mark + typed.replace("2.4", "3").encode(encoding)
    assert parse(saved("LLC", "田中")).applicant == "Société 田中"
