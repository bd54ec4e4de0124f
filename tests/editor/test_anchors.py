"""Edits to files whose values are shared."""

import re

import pytest

from rfreport.editor.changing.edits import Edit, edited
from rfreport.station.rewriting.document import CannotEdit
from tests.editor.shared_files import BANDS, FILES, LONE, MERGES, POWERS, random_entry, values_in
from tests.support import parse, seeded

FIRST, SECOND = "antennas.0.bands.0.power", "antennas.1.bands.0.power"


def typed(text, *entries):
    """Each by a request of its own."""
    for path, value in entries:
        text = edited(text, [Edit(path=path, value=value)])
    return text


def test_an_anchor_goes_with_its_last_alias():
    alone = POWERS.replace("&p ", "")
    assert typed(POWERS, (SECOND, "250 W")) == alone.replace("*p", "250 W")
    assert typed(POWERS, (SECOND, "")) == alone.replace("*p", "")
    removed = edited(POWERS, [Edit(path="antennas.1", action="remove")])
    assert removed == alone[: alone.rindex("  - diameter")]


def test_a_blank_anchor_goes_too():
    text = typed(POWERS, (FIRST, ""), (SECOND, "5 W"))
    assert text == POWERS.replace(" &p 100 W", "").replace("*p", "5 W")


@pytest.mark.parametrize(
    ("text", "path", "value"),
    [(POWERS, FIRST, "100 W"), (MERGES, "mitigation.other", "Cones\nTape")],
    ids=["value", "list"],
)
def test_an_anchor_outlasts_being_cleared(text, path, value):
    assert typed(text, (path, ""), (path, value)) == text


def test_a_shared_list_is_spelled_out_where_it_is_edited():
    copy = "      - frequency: 14.25 GHz\n        gain: 49.4 dBi\n        power: 5 W\n"
    expected = BANDS.replace(" *b   # the spare\n", f"   # the spare\n{copy}")
    assert typed(BANDS, (SECOND, "5 W")) == expected


def test_a_lone_entry_keeps_its_anchors_and_comments_when_it_gets_a_neighbor():
    text = edited(LONE, [Edit(path="antennas.0.bands", action="add")])
    assert values_in(LONE).items() < values_in(text).items()
    assert re.findall("[#&*].*", text.replace("&one\n", "")) == re.findall(
        "[#&*].*", LONE.replace("&one ", "")
    )


def test_an_alias_never_falls_back_on_an_earlier_anchor_of_its_name():
    rest = POWERS.partition("antennas:\n")[2]
    text = POWERS + rest.replace("100 W", "900 W")
    assert [each.bands[0].power_w for each in parse(text).antennas] == [100, 100, 900, 900]
    with pytest.raises(CannotEdit) as refusal:
        edited(text, [Edit(path="name", value="A"), Edit(path="antennas.2", action="remove")])
    assert refusal.value.index == 1


@seeded(20)
def test_an_edit_reaches_only_its_box_and_later_ones_that_showed_the_same(rng):
    original = text = rng.choice(FILES)
    edits = []
    for _ in range(8):
        before = values_in(text)
        if rng.random() < 0.15:
            antenna = rng.choice([each for each in before if each.endswith(".diameter")])
            edits.append(Edit(path=antenna.replace("diameter", "bands"), action="add"))
            text = edited(text, edits[-1:])
            assert before.items() < values_in(text).items(), text
            continue
        path, value = random_entry(rng, before)
        edits.append(Edit(path=path, value=value, declared=before.get(f"{path}.declared", False)))
        text = edited(text, edits[-1:])
        after = values_in(text)
        assert after[path] == value, text
        for other in (each for each in before if each != path and after[each] != before[each]):
            assert (before[other], after[other]) == (before[path], value), text
            assert other > path or not other.startswith("antennas"), text
    assert edited(original, edits) == text
    assert re.findall("# .*", text) == re.findall("# .*", original)
