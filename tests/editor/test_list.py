"""The list of stations."""

import io
import zipfile

import openpyxl

from tests.editor.pages import assert_accessible, button, downloaded, expect
from tests.support import HEADER, LEAST, ROW, TRUCK


def choose_sheet(page, name, data):
    button(page, "Import a sheet").click()
    page.locator("#sheet").set_input_files({"name": name, "mimeType": "text/csv", "buffer": data})


def test_search_sorting_and_many_pdfs(page, editor):
    for name, text in (("b2", LEAST), ("b10", "applicant: Zed\n"), ("truck", TRUCK.read_text())):
        (editor.folder / f"{name}.yaml").write_text(text)
    page.reload()
    names = page.locator(".list tbody th:visible")
    expect(names).to_have_text(["b2.yaml", "b10.yaml", "truck.yaml"])
    expect(page.locator(".list .status")).to_contain_text(["Draft", "Unfinished", "Compliant"])
    button(page, "Applicant").click()
    expect(names).to_have_text(["truck.yaml", "b2.yaml", "b10.yaml"])
    page.get_by_label("Search").fill("e000000 news")
    expect(names).to_have_text(["truck.yaml"])
    page.get_by_label("Search").fill("")
    page.locator("#all").check()
    assert_accessible(page)
    bundle = zipfile.ZipFile(io.BytesIO(downloaded(page, page.locator("#pdfs"))))
    assert bundle.namelist() == ["truck.pdf", "b2-DRAFT.pdf"]
    assert bundle.read("truck.pdf").startswith(b"%PDF-")
    expect(page.locator("#message")).to_contain_text("Left out b10.yaml")


def test_rename_and_delete_have_a_way_back(page, editor):
    (editor.folder / "a.yaml").write_bytes(data := TRUCK.read_bytes().replace(b"\n", b"\r\n"))
    (editor.folder / "taken.yaml").write_text(LEAST)
    page.reload()
    button(page, "Rename a.yaml").click()
    page.get_by_label("File name").fill("taken")
    page.keyboard.press("Enter")
    expect(page.locator("#naming")).to_contain_text("exists")
    page.get_by_label("File name").fill("b")
    page.keyboard.press("Enter")
    button(page, "Undo").click()
    button(page, "Delete a.yaml").click()
    expect(page.locator("#message")).to_have_text("Deleted a.yaml.")
    assert [each.name for each in editor.folder.glob("*.yaml")] == ["taken.yaml"]
    page.reload()
    page.get_by_text("Deleted and overwritten").click()
    button(page, "Put back a.yaml").click()
    expect(page.get_by_role("link", name="a.yaml")).to_be_visible()
    assert (editor.folder / "a.yaml").read_bytes() == data


def test_an_import_shows_what_it_would_change_and_keeps_a_copy(page, editor):
    nasty, path = "<img src=x onerror=alert(1)>", editor.folder / "a.yaml"
    path.write_text(before := f"{LEAST}places:\n  - {{name: Gate, distance: 90 m}}\n")
    text = f"{HEADER},antenna\n{ROW.replace('Example LLC', nasty)},{nasty}\nb,B,2,14,45,lots,"
    choose_sheet(page, "f.csv", text.encode())
    expect(page.locator("#import-preview")).to_contain_text("Example LLC")
    expect(page.locator("#import-preview")).to_contain_text("Row 3, column F")
    assert "--" not in page.locator("#import").inner_text()
    assert_accessible(page)
    assert path.read_text() == before
    page.get_by_label("Update a.yaml").check()
    button(page, "Import").click()
    expect(page.locator("#list")).to_contain_text(nasty)
    assert [each.read_text() for each in editor.folder.glob(".deleted/*/a.yaml")] == [before]
    button(page, "Duplicate a.yaml").click()
    button(page, "Create").click()
    expect(page.locator("#outline")).to_contain_text(nasty)
    assert page.locator("img").count() == 0
    assert "Gate" in (editor.folder / "a-copy.yaml").read_text()


def test_the_blank_sheet_imports_once_it_is_filled(page, editor):
    button(page, "Import a sheet").click()
    blank = downloaded(page, page.get_by_role("link", name="Start from a blank one"))
    button(page, "Cancel").click()
    book = openpyxl.load_workbook(io.BytesIO(blank))
    book.active.append(["van", "Example LLC", "", "", "", 2.4, 14, 3, 10, 14.25, 49.4, 650, 1])
    book.save(filled := io.BytesIO())
    choose_sheet(page, "f.xlsx", filled.getvalue())
    expect(page.locator("#import-preview")).to_contain_text("1 new")
    button(page, "Import").click()
    expect(page.get_by_role("link", name="van.yaml")).to_be_visible()
