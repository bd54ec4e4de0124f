"""Small ways in which the editor could drop a fact, or hide that it had."""

import io
import os
import re
import shutil
import zipfile

import pytest

from tests.editor.pages import (
    POWER,
    assert_accessible,
    assert_saved_as_shown,
    box,
    button,
    downloaded,
    expect,
    handle,
    opened,
    paste,
    read_earth,
    saved,
    settled,
    tab,
)
from tests.editor.test_false_green import FINAL, GROUND, ROOFTOP, status, with_plan
from tests.editor.test_nothing_lost import come_back
from tests.editor.test_roles import raised
from tests.station.test_earth import kml, mark, pin
from tests.support import HEADER, LEAST, ROW, STATIONS, TRUCK, parse

SURFACE = "Highest surface that people stand on"


def listed(page, editor, **files):
    for name, text in files.items():
        (path := editor.folder / f"{name}.yaml").parent.mkdir(exist_ok=True)
        path.write_text(text)
    page.goto(editor.address)


def named(page, name):
    page.get_by_label("File name").fill(name)
    page.keyboard.press("Enter")


def archived(page, message):
    settled(page)
    tab(page, "Archive")
    button(page, "Save and archive").click()
    expect(page.locator("#message")).to_contain_text(message)


def test_an_import_shows_a_change_of_status_and_keeps_the_balcony(page, editor, tmp_path):
    balcony = "places:\n  - {name: Balcony, distance: 30 m, floor: 4 m}\n"
    listed(page, editor, a=GROUND.replace("200 W", "1 W") + balcony)
    (sheet := tmp_path / "fleet.csv").write_text(f"{HEADER}\n{ROW}")
    button(page, "Import a sheet").click()
    page.locator("#sheet").set_input_files(sheet)
    expect(page.get_by_text("from compliant with mitigation to draft")).to_be_in_viewport()
    page.get_by_label("Update a.yaml").check()
    button(page, "Import").dblclick()
    expect(page.locator("#report")).to_contain_text("1 written")
    expect(page.locator(".list .status")).to_have_text("Draft")
    expect(page.locator("#report")).to_contain_text("1 written")
    assert (editor.folder / "a.yaml").read_text().endswith(balcony)


def test_a_station_that_changes_after_an_import_s_preview_is_kept(page, editor, tmp_path):
    listed(page, editor, a=LEAST)
    (sheet := tmp_path / "fleet.csv").write_text(f"{HEADER},call sign\n{ROW},E1")
    button(page, "Import a sheet").click()
    page.locator("#sheet").set_input_files(sheet)
    page.get_by_label("Update a.yaml").check()
    (editor.folder / "a.yaml").write_text(theirs := LEAST.replace("650", "900"))
    button(page, "Import").click()
    expect(page.locator("#report")).to_contain_text("changed during the import")
    assert (editor.folder / "a.yaml").read_text() == theirs


def test_a_sheet_that_is_saved_again_after_its_preview_is_chosen_again(page, editor, tmp_path):
    (sheet := tmp_path / "fleet.csv").write_text(f"{HEADER}\n{ROW}")
    button(page, "Import a sheet").click()
    page.locator("#sheet").set_input_files(sheet)
    expect(page.locator("#import-preview")).to_contain_text("1 new")
    sheet.write_text(f"{HEADER}\n{ROW}0")
    os.utime(sheet, (1e9, 1e9))
    button(page, "Import").click()
    expect(page.locator("#import [role=alert]")).to_contain_text("has been saved again")
    assert list(editor.folder.iterdir()) == []


def test_a_raised_pin_is_unfinished_until_its_height_is_confirmed(page, editor):
    path = with_plan(page, editor, GROUND.replace("5 deg", "15 deg"))
    read_earth(page, kml(mark("Deck", raised(pin(41, -103.999525), 25))))
    expect(page.locator("#shapes")).to_contain_text("25 m above the ground")
    page.get_by_label("Deck", exact=True).select_option("places")
    button(page, "Put them on the plan").click()
    status(page).to_have_text("Unfinished")
    expect(box(page, "places.0.height.surface")).to_have_value("25")
    assert_accessible(page)
    assert_saved_as_shown(page, path)
    button(page, "Yes, 25 m").click()
    expect(page.locator("#settle")).to_contain_text("Deck is at 1145%")


def test_a_surface_below_the_ground_is_a_question(page, editor):
    with_plan(page, editor, GROUND + "places:\n  - {east: 90 m, floor: 0 m}\n")
    box(page, "places.0.height.surface").fill("-30")
    status(page).to_have_text("Unfinished")
    button(page, "No, 30 m above it").click()
    status(page).to_have_text("Draft")
    expect(page.get_by_label(SURFACE)).to_have_value("30")


def test_new_coordinates_say_what_would_move_apart(page, editor):
    hotel = "places:\n  - {name: Hotel, latitude: 41.0005 N, longitude: 104 W, floor: 6 m}\n"
    path = with_plan(page, editor, GROUND + hotel)
    status(page).to_have_text("Draft")
    box(page, "site.latitude").select_text()
    page.keyboard.type("41.01 N")
    expect(page.locator("#message")).to_contain_text("move Main dish by 1,110.5 m, and not Hotel")
    status(page).to_have_text("Not checked")
    assert_accessible(page)
    button(page, "Keep the plan together").click()
    status(page).to_have_text("Draft")
    assert_saved_as_shown(page, path)
    station = parse(path.read_bytes())
    assert (station.site.latitude_deg, station.places[0].north_m) == (41.01, 55.53)


def test_an_open_list_checks_again(page, editor):
    listed(page, editor, a=GROUND, b=GROUND)
    expect(page.locator(".list .status")).to_have_text([FINAL] * 2)
    page.get_by_label("Choose b.yaml").check()
    (editor.folder / "a.yaml").write_text(LEAST)
    (editor.folder / "c.yaml").write_text(GROUND)
    come_back(page)
    expect(page.locator(".list .status")).to_have_text(["Draft", FINAL, FINAL])
    expect(page.get_by_label("Choose b.yaml")).to_be_checked()


def test_a_checked_station_that_a_search_hides_is_in_the_zip(page, editor):
    listed(page, editor, north=LEAST, south=LEAST)
    page.locator("#all").check()
    page.get_by_label("Search").fill("south")
    bundle = zipfile.ZipFile(io.BytesIO(downloaded(page, button(page, "PDFs of 2 chosen"))))
    assert bundle.namelist() == ["north-DRAFT.pdf", "south-DRAFT.pdf"]


def test_put_back_says_what_it_sets_aside(page, editor):
    listed(page, editor, a=LEAST)
    button(page, "Delete a.yaml").click()
    expect(page.locator("#message")).to_have_text("Deleted a.yaml.")
    (editor.folder / "a.yaml").write_text(GROUND)
    button(page, "Undo").click()
    expect(page.locator("#message")).to_contain_text("The station that had its name is now under")
    assert [each.read_text() for each in editor.folder.glob(".deleted/*/a.yaml")] == [GROUND]


def test_undoing_a_change_from_disk_keeps_a_copy_of_it(page, editor):
    path = opened(page, editor, LEAST.encode())
    path.write_text(theirs := LEAST.replace("650", "2"))
    come_back(page)
    expect(page.locator(POWER)).to_have_value("2 W")
    page.keyboard.press("Control+z")
    saved(page)
    expect(page.locator("#message")).to_contain_text("Deleted and overwritten")
    assert [each.read_text() for each in editor.folder.glob(".deleted/*/s.yaml")] == [theirs]


@pytest.mark.parametrize(
    ("path", "copied"),
    [("antennas.0.bands.0.carriers", "4"), ("antennas.0.quantity", "4\r\n")],
)
def test_one_pasted_cell_replaces_the_text(page, editor, path, copied):
    opened(page, editor, LEAST.encode())
    box(page, path).fill("2")
    paste(page, copied)
    settled(page)
    expect(box(page, path)).to_have_value("4")


def test_a_pasted_height_shows_the_floor_that_stays(page, editor):
    path = opened(page, editor, f"{LEAST}places:\n  - {{distance: 90 m, floor: 7 m}}\n".encode())
    box(page, "places.0.height").focus()
    paste(page, "20 m\r\n")
    below = page.get_by_label("What is below that surface")
    expect(below).to_have_value("with stories down to 7 m")
    below.select_option("with stories below")
    assert_saved_as_shown(page, path)
    (place,) = parse(path.read_bytes()).places
    assert (place.floor_m, place.height_m) == (0, 20)


def test_a_duplicate_has_its_own_name_in_the_same_folder(page, editor):
    listed(page, editor, **{"west/a": f"id: a\n{LEAST}"})
    button(page, "Duplicate west/a.yaml").click()
    button(page, "Create").click()
    page.get_by_role("link", name="Stations").click()
    button(page, "Rename west/a-copy.yaml").click()
    named(page, "b")
    page.get_by_role("link", name="west/b.yaml").click()
    expect(page.locator("#status")).to_have_text("Draft")
    with page.expect_download() as waiting:
        button(page, "PDF").click()
    assert waiting.value.suggested_filename == "b-DRAFT.pdf"


def test_the_plan_keeps_its_room_and_what_was_in_view_on_a_small_screen(page, editor):
    page.set_viewport_size({"width": 1366, "height": 650})
    with_plan(page, editor, (STATIONS / "teleport.yaml").read_text("utf-8"))
    expect(page.locator("#advice")).not_to_have_attribute("open", "")
    page.locator("#plan").click(position={"x": 5, "y": 60})  # the view no longer follows the site
    page.get_by_text(re.compile(r"Before you sign \(\d\)")).click()
    assert page.locator("#plan").bounding_box()["height"] > 240
    for corner in range(4):
        expect(handle(page, f"site.fence.{corner}").locator(".mark")).to_be_in_viewport(ratio=1)


def test_focus_stays_after_a_fence_and_a_cure_leads_to_its_field(page, editor):
    with_plan(page, editor, ROOFTOP + "places:\n  - {distance: 40 m, floor: 24 m}\n")
    button(page, "Fit a fence").click()
    button(page, "It will be built: use it").press("Enter")
    expect(button(page, "Fit a fence")).to_be_focused()
    expect(page.locator("#plan-legend")).to_contain_text("Fence on the roof at 20 m")
    page.get_by_role("button", name="Lower the amplifier power").click()
    expect(page.locator(POWER)).to_be_focused()
    page.get_by_role("button", name="raise the minimum elevation").click()
    expect(page.locator('[id="antennas.0.min_elevation"]')).to_be_focused()


def test_no_error_is_in_a_green_box(page, editor):
    text = TRUCK.read_text().replace("eirp: 74.9 dBW", "eirp: 76.43 dBW")
    opened(page, editor, text.encode())
    expect(page.locator("#settle .action_required")).to_contain_text("Schedule B error")
    rounded = LEAST.replace("650 W", "17.2 W\n        filed: {near_field: 1 mW/cm2}")
    opened(page, editor, rounded.encode())
    tab(page, "Audit")
    expect(page.locator("#audit .action_required")).to_contain_text("Rounding changes a verdict")


def test_revisions_stay_with_a_renamed_station(page, editor):
    opened(page, editor, TRUCK.read_bytes(), "truck.yaml")
    archived(page, "Archived truck@1.")
    page.goto(editor.address)
    button(page, "Rename truck.yaml").click()
    named(page, "van")
    expect(page.locator("#message")).to_contain_text("stays “truck”")
    button(page, "Duplicate van.yaml").click()
    named(page, "truck")
    expect(page.locator("h1")).to_have_text("truck.yaml")
    archived(page, "Archived truck-2@1.")
    page.goto(editor.address.replace("/?", "/station/van.yaml?"))
    page.locator(POWER).fill("660 W")
    archived(page, "Archived truck@2.")


def test_the_archive_tab_shows_damage_and_says_where_it_is(page, editor):
    opened(page, editor, TRUCK.read_bytes())
    for number in (1, 2):
        page.locator(POWER).fill(f"66{number} W")
        archived(page, f"Archived s@{number}.")
    archive = editor.root / "output" / "archive"
    expect(page.locator("#history")).to_contain_text(f"The archive is {archive}")
    link = page.get_by_role("link", name="PDF of s@2")
    with page.expect_response("**/history"):  # a download reads the archive again
        assert downloaded(page, link) == (archive / "s/0002/exhibit.pdf").read_bytes()
    expect(page.locator("#history")).to_have_attribute("aria-busy", "false")
    shutil.rmtree(archive / "s/0002")
    (pdf := archive / "s/0001/exhibit.pdf").chmod(0o644)
    pdf.write_bytes(b"%PDF-")
    page.get_by_role("link", name="PDF of s@1").click()
    expect(page.locator("#message")).to_contain_text("is damaged or missing")
    expect(page.locator("#history")).to_contain_text("s@2 is missing")
    expect(page.locator("#history")).to_contain_text("(exhibit.pdf: damaged)")
    assert_accessible(page)


def test_the_style_that_is_chosen_is_the_one_that_is_archived(page, editor):
    path = opened(page, editor, TRUCK.read_bytes())
    tab(page, "Exhibit")
    page.locator("#preview-style").select_option("table")
    pdf = downloaded(page, button(page, "PDF"))
    archived(page, "Archived s@1.")
    assert pdf == (editor.root / "output/archive/s/0001/exhibit.pdf").read_bytes()
    assert parse(path.read_bytes()).style == "table"


def test_a_draft_is_archived_once_and_an_unused_note_stays(page, editor):
    opened(page, editor, LEAST.encode())
    tab(page, "Archive")
    page.get_by_label("Even a draft").check()
    archived(page, "Archived s@1, marked Draft.")
    expect(page.get_by_label("Even a draft")).not_to_be_checked()
    page.get_by_label("Even a draft").check()
    page.get_by_label("Note", exact=True).fill("Sent to counsel")
    archived(page, "yours is still in its box")
    expect(page.get_by_label("Note", exact=True)).to_have_value("Sent to counsel")
