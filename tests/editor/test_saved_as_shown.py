"""What is saved is what the page showed, whatever is shared and whenever it is typed."""

import pytest

from tests.editor.pages import (
    Gate,
    assert_accessible,
    assert_saved_as_shown,
    box,
    button,
    expect,
    opened,
    saved,
    settled,
    values_shown,
)
from tests.editor.shared_files import BANDS, FILES, MERGES, POWERS, REFUSING, random_entry
from tests.support import LEAST, parse, seeded

FIRST, SECOND, THIRD = (f"antennas.{index}.bands.0.power" for index in range(3))


def powers(path):
    return [each.bands[0].power_w for each in parse(path.read_bytes()).antennas]


@pytest.mark.parametrize("is_slow", [False, True])
def test_edits_keep_their_order(page, editor, is_slow):
    path = opened(page, editor, BANDS.encode())
    gate = Gate(page, "study")
    gate.is_shut = is_slow
    box(page, FIRST).fill("400 W")
    box(page, "antennas.2.bands.0.gain").fill("49 dBi")
    saved(page)
    box(page, FIRST).fill("410 W")
    gate.open()
    assert_saved_as_shown(page, path)
    assert powers(path) == [410, 410, 400]


def test_typing_over_the_last_alias(page, editor):
    path = opened(page, editor, POWERS.encode())
    box(page, SECOND).select_text()
    for key in "250 W":
        page.keyboard.type(key)
        settled(page)
    expect(page.locator("#status")).to_have_text("Draft")
    assert_saved_as_shown(page, path)
    assert path.read_text() == POWERS.replace("&p ", "").replace("*p", "250 W")


def test_clearing_a_box_and_typing_it_again_leaves_no_trace(page, editor):
    path = opened(page, editor, MERGES.encode())
    for name in (FIRST, SECOND, "antennas.0.elevations", "antennas.3.diameter", "mitigation.other"):
        value = box(page, name).input_value()
        for each in ("", value[:1], value):
            box(page, name).fill(each)
            settled(page)
        expect(page.locator("#saved")).to_have_text("Saved")
    assert_saved_as_shown(page, path)
    assert path.read_text() == MERGES


def test_a_shared_value_reaches_the_box_that_has_the_focus(page, editor):
    opened(page, editor, POWERS.encode())
    gate = Gate(page, "study")
    box(page, FIRST).fill("400 W")
    box(page, SECOND).focus()
    gate.open()
    expect(box(page, SECOND)).to_have_value("400 W")


def test_a_shared_value_reaches_a_box_of_choices(page, editor):
    path = opened(page, editor, f"name: &n Roof\nstyle: *n\n{LEAST}".encode())
    box(page, "name").fill("Mast")
    expect(box(page, "style")).to_have_value("Mast")
    assert_saved_as_shown(page, path)


def test_typing_during_a_save_is_kept_and_not_called_saved(page, editor):
    path = opened(page, editor, POWERS.encode())
    gate = Gate(page, "save")
    box(page, FIRST).fill("400 W")
    page.keyboard.press("Control+s")
    gate.wait()
    box(page, FIRST).fill("100 W")
    settled(page)
    expect(page.locator("#saved")).to_have_text("Saving…")
    gate.open()
    expect(page.locator("#saved")).to_have_text("Unsaved changes")
    assert powers(path) == [400, 400]
    assert_saved_as_shown(page, path)
    assert powers(path) == [100, 100]


def test_typing_while_an_entry_is_added(page, editor):
    path = opened(page, editor, LEAST.encode())
    gate = Gate(page, "study")
    page.locator("#to-places").click()
    button(page, "Add an occupied area").click()
    box(page, FIRST).fill("70 ")
    gate.open()
    expect(page.locator('[id="places.0.name"]')).to_be_attached()
    page.keyboard.type("W")
    expect(box(page, FIRST)).to_have_value("70 W")
    assert_saved_as_shown(page, path)


def test_the_form_and_the_text_never_overwrite_each_other(page, editor):
    path = opened(page, editor, BANDS.encode())
    gate = Gate(page, "study")
    box(page, FIRST).fill("400 W")
    button(page, "Text").click()
    expect(page.locator("#text")).not_to_be_editable()
    gate.open()
    expect(page.locator("#text")).to_have_value(BANDS.replace("100", "400"))
    gate.is_shut = True
    page.locator("#text").fill(LEAST)
    expect(page.locator("#form")).to_have_attribute("inert", "")
    gate.open()
    assert_saved_as_shown(page, path)
    assert path.read_text() == LEAST


def test_a_refused_value_stays_and_holds_back_the_verdict_and_the_save(page, editor):
    path = opened(page, editor, REFUSING.encode())
    elevations = box(page, "antennas.0.elevations")
    elevations.fill("")
    expect(page.locator('[id="antennas.0.elevations-notes"]')).to_contain_text("cannot be made")
    box(page, FIRST).fill("400 W")
    expect(box(page, SECOND)).to_have_value("400 W")
    expect(elevations).to_have_value("")
    expect(page.locator("#status")).to_have_text("Not checked")
    page.keyboard.press("Control+s")
    expect(page.locator("#message")).to_contain_text("Not saved")
    assert path.read_text() == REFUSING
    assert_accessible(page)
    page.get_by_role("button", name="Discard what was refused").click()
    expect(elevations).to_have_value("10, 20")

    box(page, "antennas.0.elevations").fill("")
    expect(page.locator("#status")).to_have_text("Not checked")
    elevations.fill("10, 30")
    assert_saved_as_shown(page, path)
    assert path.read_text() == REFUSING.replace("100 W", "400 W").replace("20]", "30]")


def test_a_refused_removal_changes_nothing(page, editor):
    path = opened(page, editor, POWERS.encode())
    page.get_by_role("button", name="Remove antenna 1").click()
    expect(page.locator("#message")).to_contain_text("cannot be made safely")
    box(page, FIRST).fill("400 W")
    assert_saved_as_shown(page, path)
    assert powers(path) == [400, 400]


@seeded(2)
def test_any_run_of_edits_is_saved_as_shown(page, editor, rng):
    gate = Gate(page, "study")
    for text in FILES:
        gate.open()
        path = opened(page, editor, text.encode())
        names = list(values_shown(page))
        for _ in range(3):
            gate.is_shut = rng.random() < 0.5
            for name, value in (random_entry(rng, names) for _ in range(4)):
                box(page, name).fill(value)
                if rng.random() < 0.25:
                    page.keyboard.press("Control+s")
            gate.open()
            assert_saved_as_shown(page, path)
            assert values_shown(page)[name] == value
