"""The editor in a real Chromium. Levels are those of KTVX's dish, scaled by the power."""

from rfreport.station.model.measures import wordings
from tests.editor.pages import (
    POWER,
    assert_accessible,
    box,
    button,
    downloaded,
    expect,
    opened,
    saved,
    settled,
    tab,
)
from tests.support import DECLARED, LEAST, STATIONS, TRUCK, run_process, words_of


def test_from_an_empty_folder_to_a_pdf_and_a_revision(page, editor):
    assert_accessible(page)
    button(page, "New station").click()
    page.get_by_label("File name").fill("truck")
    page.keyboard.press("Enter")
    expect(page.locator("#settle")).to_contain_text("not finished")
    assert_accessible(page)
    facts = {"Applicant": "A: B #1", "Diameter": "240 cm", "Frequency": "14.25 GHz"}
    for needed, text in (facts | {"Gain": "49.4", "Amplifier power": "0.65 kW"}).items():
        page.locator("#settle").get_by_role("button", name=needed).click()
        page.keyboard.insert_text(text)
        settled(page)
    expect(page.locator("#status")).to_have_text("Draft")
    expect(page.locator("#form")).to_contain_text("Read as 650 W")
    for key, assumed in (("center_height", "2.2 m"), ("min_elevation", "5°")):
        shown = page.locator(f'[id="antennas.0.{key}"].assumed')
        expect(shown).to_have_attribute("placeholder", assumed)
        expect(shown).to_be_in_viewport()
    tab(page, "Power density")
    expect(page.locator("#regions")).to_contain_text("57.473")  # 4 × 650 W / 4.5239 m²

    button(page, "Declare training").click()
    expect(page.get_by_role("checkbox", name="Training")).to_be_focused()
    for tick in page.locator(".measure [type=checkbox]").all():
        tick.check()
    page.get_by_label("Access control: description").fill("No one enters, ever.")
    expect(page.locator("#status")).to_have_text("Compliant with mitigation")
    assert_accessible(page)

    pdf = downloaded(page, button(page, "PDF"))
    saved(page)
    assert run_process("build", cwd=editor.root).returncode == 0
    assert pdf == (editor.root / "output" / "truck.pdf").read_bytes()

    tab(page, "Archive")
    page.get_by_label("Note", exact=True).fill("As filed")
    button(page, "Save and archive").click()
    expect(page.locator("#history")).to_contain_text("As filed")
    assert downloaded(page, page.get_by_role("link", name="PDF of truck@1")) == pdf
    box(page, "antennas.0.bands.0.power").fill("700 W")
    expect(page.locator("#history")).to_contain_text("700 W")
    assert_accessible(page)
    button(page, "Restore truck@1").click()
    expect(page.locator(POWER)).to_have_value("0.65 kW")
    expect(page.locator("#history")).to_contain_text("No difference")
    button(page, "Undo").click()
    expect(page.locator(POWER)).to_have_value("700 W")

    box(page, "applicant").fill("Another LLC")
    button(page, "Save and archive").click()
    expect(page.locator("#identity")).to_contain_text("Another LLC")
    button(page, "Give it its own ID").click()
    expect(page.locator("#id")).to_be_focused()
    assert [each.name for each in (editor.root / "output/archive/truck").iterdir()] == ["0001"]


def test_invalid_input_is_marked_and_can_be_saved(page, editor):
    original = TRUCK.read_bytes().replace(b"\n", b"\r\n")
    path = opened(page, editor, original)
    tab(page, "Power density")
    page.locator(POWER).fill("700")
    expect(page.locator('[id="antennas.0.bands.0.power-notes"]')).to_contain_text("needs a unit")
    expect(page.locator("#stale")).to_be_visible()
    assert_accessible(page)
    saved(page)
    assert path.read_bytes() == original.replace(b"650 W", b"700")
    page.locator(POWER).fill("")
    page.locator(POWER).press_sequentially("1300 W", delay=15)
    expect(page.locator("#regions")).to_contain_text("89.226")  # twice 44.613
    expect(page.locator("#stale")).to_be_hidden()


def test_leaving_with_unsaved_work_warns(page, editor):
    opened(page, editor, LEAST.encode())
    page.locator(POWER).press_sequentially("1")
    with page.expect_event("dialog") as waiting:
        page.close(run_before_unload=True)
    assert waiting.value.type == "beforeunload"
    waiting.value.accept()


def test_a_change_on_disk_is_never_overwritten_unasked(page, editor):
    path = opened(page, editor, LEAST.encode())
    page.locator(POWER).fill("1 W")
    path.write_bytes(theirs := LEAST.replace("650", "2").encode())
    page.get_by_role("button", name="Save", exact=True).click()
    expect(page.locator("#conflict")).to_be_visible()
    assert_accessible(page)
    page.get_by_role("button", name="Save mine as a copy").click()
    page.get_by_role("button", name="Create").click()
    page.wait_for_url("**/s-copy.yaml")
    copy = path.with_name("s-copy.yaml")
    assert (path.read_bytes(), copy.read_text()) == (theirs, LEAST.replace("650", "1"))

    page.locator(POWER).fill("3 W")
    copy.write_bytes(theirs)
    page.keyboard.press("Control+s")
    page.get_by_role("button", name="Overwrite it").click()
    expect(page.locator("#saved")).to_have_text("Saved")
    assert copy.read_text() == LEAST.replace("650", "3")


def test_a_broken_file_opens_as_text(page, editor):
    opened(page, editor, LEAST.replace("gain: ", "gain:").encode())
    expect(page.locator("#settle")).to_contain_text("Put a space after the colon")
    button(page, "Line 6, gain").click()
    assert "gain:49" in page.evaluate("getSelection().toString()")
    page.get_by_label("The station file").fill(LEAST)
    page.locator('[id="to-antennas.0"]').click()
    expect(page.locator(POWER)).to_have_value("650 W")


def test_entries_are_added_and_removed(page, editor):
    path = opened(page, editor, LEAST.encode())
    page.locator("#to-places").click()
    button(page, "Add an occupied area").click()
    expect(page.locator('[id="places.0.name"]')).to_be_focused()
    page.keyboard.type("Gate")
    page.locator('[id="places.0.distance"]').fill("5 m")
    expect(page.locator("#settle")).to_contain_text("Gate is at 3897%")
    page.get_by_role("button", name="Remove occupied area 1").click()
    expect(page.locator("#settle")).not_to_contain_text("Gate")
    saved(page)
    assert path.read_text() == f"{LEAST}places:\n"


def test_signs_kml_form_312_and_the_audit(page, editor):
    opened(page, editor, (STATIONS / "teleport.yaml").read_bytes())
    expect(page.locator("#figures")).to_contain_text("Limit met")
    run_process("build", "--format", "kml", cwd=editor.root), run_process("signs", cwd=editor.root)
    for label, name in (("KML", "s.kml"), ("Signs", "s-signs.pdf")):
        data = downloaded(page, button(page, label))
        assert data == (editor.root / "output" / name).read_bytes()
    tab(page, "Form 312")
    expect(page.locator("#form312")).to_contain_text("108.87")  # 125 W less 0.6 dB
    assert_accessible(page)
    opened(page, editor, (STATIONS / "filings" / "ktvx.yaml").read_bytes())
    tab(page, "Audit")
    expect(page.locator("#audit")).to_contain_text("Agrees")
    page.locator("#to-filed").click()
    assert_accessible(page)


def test_another_browser_needs_the_token(browser, editor):
    assert browser.new_page().goto(editor.home).status == 403


def test_the_appendix_s_tick_the_measures_sentences_and_the_advice(page, editor):
    path = opened(page, editor, TRUCK.read_bytes())
    expect(page.locator("#settle")).to_contain_text("Before you sign")
    for key in DECLARED:
        promise = page.locator(f'[id="mitigation.{key}-promise"]')
        expect(promise).to_have_text(wordings(False)[key].promise)
    button(page, "Application").click()
    tick = page.get_by_role("checkbox", name="Appendix")
    tick.check()
    saved(page)
    assert b"\nappendix: true\n" in path.read_bytes()
    assert "Appendix: Supporting" in words_of(downloaded(page, button(page, "PDF")))
    button(page, "Undo").click()
    expect(tick).not_to_be_checked()
    tick.check()
    tick.uncheck()
    saved(page)
    assert path.read_bytes() == TRUCK.read_bytes()
