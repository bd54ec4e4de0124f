"""What is to settle leads to its field, in the page's words, and each answer settles it."""

import re
from typing import get_args

import pytest

from rfreport.editor.changing.edits import Edit, edited
from rfreport.editor.showing.drafts import draft_of
from rfreport.editor.showing.form import rows_in
from rfreport.editor.showing.settling import Settling
from rfreport.editor.wording import for_the_page
from rfreport.station import codes
from rfreport.station.messages import Message, about
from tests.exposure.test_second_readings import CLERICAL, TRIED
from tests.support import EXAMPLES, LEAST, seeded

CASES = {code: text for code, (text, _) in TRIED.items()}


def items_of(text):
    draft = draft_of("s.yaml", text)
    settling = Settling(draft.form)
    return settling.of_study(draft.study) if draft.study else settling.of_problems(draft.problems)


@pytest.mark.parametrize("code", get_args(codes.Tried))
def test_each_second_reading_is_a_question_whose_answers_settle_it(code):
    text = CASES[code]
    asked = [each for each in items_of(text) if each.kind == "open" and each.choices]
    assert asked
    for item in asked:
        assert item.path and "?" in item.text and len(item.choices) >= 2
        edits = [Edit(**each.edit) for each in item.choices if each.edit]
        assert edits
        for edit in edits:
            after = edited(text, [edit])
            assert draft_of("s.yaml", after).problems == ()
            assert item.text not in [each.text for each in items_of(after)]


@pytest.mark.parametrize("text", [*CLERICAL.values(), *CASES.values()], ids=[*CLERICAL, *CASES])
def test_no_message_names_a_key_or_a_line(text):
    for item in items_of(text):
        assert item.path
        assert not re.search(r"[a-z]_[a-z]|\.yaml|\bline \d|--", item.text)


@seeded(4)
def test_no_slip_in_the_form_is_answered_in_yaml(rng):
    typed = ["", "0", "-3 m", "900 m", "abc", "5000", "1 W", "40 dBi", "none", "2 GHz"]
    text = rng.choice(EXAMPLES).read_text(encoding="utf-8")
    rows = rows_in(draft_of("s.yaml", text).form)
    paths = [each.path for each in rows if each.field.kind in ("text", "list", "measure")]
    for path in rng.sample(paths, 25):
        for item in items_of(edited(text, [Edit(path=path, value=rng.choice(typed))])):
            said = " ".join([item.text, *(text for text, _ in item.cures)])
            assert not re.search(r"[a-z]_[a-z]|\bkey\b|a line such|(write|add) [a-z]+:", said)


def test_a_blank_entry_does_not_shift_an_answer():
    text = CASES["height_unclear"].replace("places:\n", "places:\n- ~\n")
    assert [each.path for each in items_of(text) if each.choices] == ["places.1.height"]


def test_a_key_that_has_no_field_leads_to_its_line():
    (item,) = items_of(f"{LEAST}colour: red\n")
    assert (item.path, item.line) == ("", 8)


@pytest.mark.parametrize(
    ("message", "words"),
    [
        (Message("{write:center_height} 3 m"), "set Center height to 3 m"),
        (
            Message("{typed} is below {key:min_elevation}", typed="“write gain: {key:power}”"),
            "“write gain: {key:power}” is below Minimum elevation",
        ),
        (about("Dish A", Message("add a line", "fill in the box")), "fill in the box"),
    ],
)
def test_wording(message, words):
    assert for_the_page(message) == words
