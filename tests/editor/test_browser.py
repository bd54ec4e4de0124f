"""The editor in a real Chromium. Levels are those of KTVX's dish, scaled by the power."""

from tests.editor.pages import POWER, assert_accessible, downloaded, expect, opened, saved
from tests.support import HEADER, LEAST, ROW, STATIONS, TRUCK, run_process


def test_from_an_empty_folder_to_a_pdf_and_a_revision(page, editor, tmp_path):
    assert_accessible(page)
    page.get_by_role("button", name="New station").click()
    page.get_by_label("File name").fill("truck")
    page.keyboard.press("Enter")
    expect(page.locator("#problems")).to_contain_text("not finished")
    boxes = page.locator("#form input:visible")
    assert [each.input_value() for each in boxes.all()] == [""] * 5
    assert_accessible(page)
    for box, text in zip(
        boxes.all(), ("A: B #1", "240 cm", "14.25 GHz", "49.4", "0.65 kW"), strict=True
    ):
        box.fill(text)
    expect(page.locator("#status")).to_have_text("Draft")
    expect(page.locator("#form")).to_contain_text("Read as 650 W")
    expect(page.locator("#regions")).to_contain_text("57.473")  # 4 × 650 W / 4.5239 m²

    page.get_by_text("Measures", exact=True).click()
    for tick in page.locator("#form [type=checkbox]").all():
        tick.check()
    page.get_by_label("Access control: description").fill("No one enters, ever.")
    expect(page.locator("#status")).to_have_text("Compliant with mitigation")
    expect(page.locator("#drawings[aria-busy=false] svg")).to_have_count(2)
    assert_accessible(page)

    pdf = downloaded(page, page.get_by_role("button", name="PDF", exact=True))
    assert run_process("build", cwd=tmp_path).returncode == 0
    assert pdf == (tmp_path / "output" / "truck.pdf").read_bytes()

    page.get_by_role("tab", name="Archive").click()
    page.get_by_label("Note", exact=True).fill("As filed")
    page.get_by_role("button", name="Archive a revision").click()
    expect(page.locator("#history")).to_contain_text("As filed")
    assert downloaded(page, page.get_by_role("link", name="PDF of truck@1")) == pdf
    page.locator(POWER).fill("700 W")
    expect(page.locator("#history")).to_contain_text("700 W")
    assert_accessible(page)
    assert run_process("verify", cwd=tmp_path).returncode == 0


def test_invalid_input_is_marked_and_can_be_saved(page, editor):
    original = TRUCK.read_bytes().replace(b"\n", b"\r\n")
    path = opened(page, editor, original)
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
    expect(page.locator("#problems")).to_contain_text("put a space after the colon")
    page.get_by_label("The station file").fill(LEAST)
    page.get_by_role("tab", name="Form").click()
    expect(page.locator(POWER)).to_have_value("650 W")


def test_entries_are_added_and_removed(page, editor):
    path = opened(page, editor, LEAST.encode())
    page.get_by_role("button", name="Add a place").click()
    expect(page.locator('[id="places.0.name"]')).to_be_focused()
    page.keyboard.type("Gate")
    page.locator('[id="places.0.distance"]').fill("5 m")
    expect(page.locator("#results")).to_contain_text("Gate is at 3897%")
    page.on("dialog", lambda dialog: dialog.accept())
    page.get_by_role("button", name="Remove place 1").click()
    expect(page.locator("#results")).not_to_contain_text("Gate")
    saved(page)
    assert path.read_text() == f"{LEAST}places:\n"


def test_signs_kml_and_the_preview(page, editor, tmp_path):
    opened(page, editor, (STATIONS / "teleport.yaml").read_bytes())
    expect(page.locator("#drawings")).to_contain_text("Fence holds")
    run_process("build", "--format", "kml", cwd=tmp_path), run_process("signs", cwd=tmp_path)
    for button, name in (("KML", "s.kml"), ("Signs", "s-signs.pdf")):
        data = downloaded(page, page.get_by_role("button", name=button))
        assert data == (tmp_path / "output" / name).read_bytes()
    page.get_by_role("tab", name="Exhibit").click()
    page.locator("#previewing select").select_option("margins")
    expect(page.frame_locator("iframe").locator("body")).to_contain_text("Safety margin")


def test_import_and_duplicate_keep_a_user_s_text_as_text(page, editor):
    nasty = "<img src=x onerror=alert(1)>"
    text = f"{HEADER},antenna\n{ROW.replace('Example LLC', nasty)},{nasty}\nb,B,2,14,45,lots,"
    page.get_by_role("button", name="Import a sheet").click()
    page.locator("#sheet").set_input_files(
        {"name": "f.csv", "mimeType": "text/csv", "buffer": text.encode()}
    )
    page.get_by_role("button", name="Import", exact=True).click()
    expect(page.locator("#report")).to_contain_text("row 3, column F")
    expect(page.locator("#list")).to_contain_text(nasty)
    assert_accessible(page)
    page.get_by_role("button", name="Duplicate a.yaml").click()
    page.get_by_role("button", name="Create").click()
    expect(page.locator("#distances")).to_contain_text(nasty)
    assert page.locator("img").count() == 0
    assert "id: a-copy" in (editor.folder / "a-copy.yaml").read_text()


def test_another_browser_needs_the_token(browser, editor):
    assert browser.new_page().goto(editor.home).status == 403
