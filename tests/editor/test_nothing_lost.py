"""The file, its revisions and the user's work survive what is done around them."""

from tests.editor.pages import POWER, box, button, downloaded, expect, opened, saved, tab
from tests.editor.pages import paste as paste_cells
from tests.support import LEAST, TRUCK, parse

FINAL = "Compliant with mitigation"


def come_back(page):
    page.evaluate("dispatchEvent(new Event('focus'))")


def test_a_page_takes_up_a_change_on_disk_when_it_gets_the_focus(page, editor):
    path = opened(page, editor, TRUCK.read_bytes())
    path.write_bytes(TRUCK.read_bytes().replace(b"training: true", b"training: false"))
    come_back(page)
    expect(page.locator("#status")).to_have_text("Draft")
    expect(page.locator("#message")).to_contain_text("changed on disk")
    expect(page.locator("#saved")).to_have_text("Saved")


def test_no_pdf_is_made_of_figures_that_the_file_no_longer_holds(page, editor):
    path = opened(page, editor, TRUCK.read_bytes())
    path.write_bytes(TRUCK.read_bytes().replace(b"650 W", b"750 W"))
    button(page, "PDF").click()
    expect(page.locator("#message")).to_contain_text("Not downloaded")
    expect(page.locator(POWER)).to_have_value("750 W")


def test_overwriting_keeps_a_copy(page, editor):
    path = opened(page, editor, LEAST.encode())
    page.locator(POWER).fill("1 W")
    path.write_text(theirs := LEAST.replace("650", "2"))
    come_back(page)
    expect(page.locator("#saved")).to_have_text("Changed on disk")
    button(page, "Overwrite it").click()
    expect(page.locator("#message")).to_contain_text("Deleted and overwritten")
    assert path.read_text() == LEAST.replace("650", "1")
    assert [each.read_text() for each in editor.folder.glob(".deleted/*/s.yaml")] == [theirs]


def test_a_double_click_deletes_one_station(page, editor):
    for name in "abc":
        (editor.folder / f"{name}.yaml").write_text(LEAST)
    page.reload()
    button(page, "Delete a.yaml").hover()
    for count in (1, 2):  # the next row has moved up before the second click
        page.mouse.down(click_count=count)
        page.mouse.up(click_count=count)
        expect(page.locator("#message")).to_have_text("Deleted a.yaml.")
    page.reload()
    expect(page.locator(".list tbody th")).to_have_text(["b.yaml", "c.yaml"])


def test_rename_restore_and_save_keep_the_revisions(page, editor):
    opened(page, editor, TRUCK.read_bytes())
    tab(page, "Archive")
    button(page, "Save and archive").click()
    expect(page.locator("#message")).to_have_text("Archived s@1.")
    page.get_by_role("link", name="Stations").click()
    button(page, "Rename s.yaml").click()
    assert "PDF" not in page.locator("#naming").inner_text()
    page.get_by_label("File name").fill("van")
    page.keyboard.press("Enter")
    page.get_by_role("link", name="van.yaml").click()
    page.locator(POWER).fill("700 W")
    tab(page, "Archive")
    button(page, "Restore s@1").click()
    expect(page.locator(POWER)).to_have_value("650 W")
    saved(page)
    page.reload()
    tab(page, "Archive")
    expect(page.locator("#history")).to_contain_text("No difference")
    assert parse((editor.folder / "van.yaml").read_bytes()).id == "s"


def test_a_rescued_file_says_that_values_wait_in_its_comment(page, editor):
    opened(page, editor, TRUCK.read_bytes())
    expect(page.locator("#status")).to_have_text(FINAL)
    page.route("**/study", lambda route: route.abort())
    page.locator(POWER).fill("9000 W")
    rescued = downloaded(page, button(page, "Download my work"))
    page.unroute("**/study")
    page.on("dialog", lambda dialog: dialog.accept())
    opened(page, editor, rescued, "rescued.yaml")
    expect(page.locator("#status")).to_have_text("Draft")
    expect(page.locator("#settle")).to_contain_text("the form shows the older ones")


def test_ditto_marks_ranges_and_exponents_paste(page, editor):
    opened(page, editor, LEAST.encode())
    box(page, "antennas.0.bands.0.frequency").focus()
    rows = ("Frequency (GHz)\tGain (dBi)\tPower (W)", '14.0-14.5\t"\t1.25E+02', '13.8\t"\t90')
    paste_cells(page, "\r\n".join([rows[0], "14.1\t49\t5", *rows[1:]]))
    expect(box(page, "antennas.0.bands.2.power")).to_have_value("90 W")
    expect(box(page, "antennas.0.bands.1.frequency")).to_have_value("14.0-14.5 GHz")
    expect(box(page, "antennas.0.bands.1.power")).to_have_value("1.25E+02 W")
