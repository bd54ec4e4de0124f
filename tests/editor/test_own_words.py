"""Changing the exhibit's words in the page, with no YAML and no entry's name."""

import io

import pytest
from PIL import Image

from rfreport.editor.changing.edits import Edit, edited
from rfreport.editor.showing.drafts import draft_of
from tests.editor.conftest import RunningEditor
from tests.editor.pages import (
    POWER,
    assert_accessible,
    assert_saved_as_shown,
    box,
    button,
    downloaded,
    expect,
    opened,
    paste,
    saved,
    tab,
)
from tests.support import LEAST, TRUCK, parse, seeded, words_of


def preview(page):
    return page.frame_locator("#preview iframe:not(.loading)")


def click(page, words):
    expect(page.locator("#preview")).to_have_attribute("aria-busy", "false")
    preview(page).locator("[data-said]", has_text=words).first.click()


def previewed(page, editor, text=None):
    path = opened(page, editor, (text or TRUCK.read_text("utf-8")).encode())
    tab(page, "Exhibit")
    return path


def photo(color="red"):
    Image.new("RGB", (400, 300), color).save(stream := io.BytesIO(), "JPEG")
    return {"name": "Roof #1.JPG", "mimeType": "image/jpeg", "buffer": stream.getvalue()}


def choose(page, name, file):
    with page.expect_file_chooser() as waiting:
        button(page, name).click()
    waiting.value.set_files(file)


def test_a_sentence_is_reworded_struck_and_taken_back(page, editor):
    path = previewed(page, editor)
    click(page, "The applicant will take")
    page.locator("#sentence").fill("We {promise} to keep ")
    button(page, "Insert a value…").click()
    page.get_by_role("button", name="Safe distance, public 591.4 m").click()
    page.keyboard.type(" clear.")
    assert_accessible(page)
    page.keyboard.press("Enter")
    expect(preview(page).locator(".changed")).to_have_text(
        "We {promise} to keep 591.4 m (1,941 ft) clear."
    )
    click(page, "The formulas use meters")
    button(page, "Strike it").click()
    expect(preview(page).locator(".struck")).to_contain_text("The formulas use meters")
    page.locator(POWER).fill("2600 W")
    expect(preview(page).locator(".changed")).to_contain_text("1,182.8 m")
    words = words_of(downloaded(page, button(page, "PDF")))
    assert "We {promise} to keep 1,182.8 m" in words and "The formulas use" not in words
    click(page, "The formulas use meters")
    button(page, "Take the change back").click()
    expect(preview(page).locator(".struck")).to_have_count(0)
    button(page, "Your own words").click()
    page.get_by_role("button", name="Take back: We {promise} to keep [Safe distance").click()
    expect(preview(page).locator(".changed")).to_have_count(0)
    saved(page)
    assert path.read_text("utf-8") == TRUCK.read_text("utf-8").replace("650 W", "2600 W")


def test_a_figure_cannot_be_broken_by_typing(page, editor):
    path = previewed(page, editor, TRUCK.read_text("utf-8").replace("training: true", ""))
    click(page, "Along the main beam, the")
    page.keyboard.press("Control+a")
    page.keyboard.press("Control+x")
    page.keyboard.type("Safe. ")
    page.keyboard.press("Enter")
    expect(page.locator("#rewording .error")).to_contain_text("must keep “591.4 m (1,941 ft)”")
    page.keyboard.press("Control+v")
    page.keyboard.press("Backspace")
    page.keyboard.press("Backspace")  # the last figure goes whole
    page.get_by_role("button", name="Put back “264.5 m").click()
    button(page, "Use these words").click()
    expect(page.locator("#rewording")).to_be_hidden()
    saved(page)
    (changed,) = parse(path.read_bytes()).wording
    assert (
        changed.text.startswith("Safe. Along") and "beyond {safe_distance_public}" in changed.text
    )
    assert changed.text.endswith("beyond {safe_distance_occupational}")


def test_a_draft_s_words_stay_and_a_measure_leads_to_its_description(page, editor):
    previewed(page, editor, LEAST + "mitigation: {signs: true}\n")
    click(page, "Draft: action is required")
    expect(page.locator("#message")).to_contain_text("cannot be changed")
    click(page, "will post RF warning signs")
    expect(page.get_by_label("Warning signs: description")).to_be_focused()


def test_sections_are_written_ordered_and_given_pictures(page, editor):
    path = previewed(page, editor)
    button(page, "Your own words").click()
    for index, heading in enumerate(("Survey", "Site")):
        button(page, "Add a section").click()
        expect(page.locator(f'[id="sections.{index}.heading"]')).to_be_focused()
        page.keyboard.type(heading)
    button(page, "Move section 2 up").click()
    expect(box(page, "sections.0.heading")).to_have_value("Site")
    box(page, "sections.1.text").fill("Readings")
    paste(page, "Point\tLevel\r\nGate | door\t0.02\r\n")
    choose(page, "Add a picture…", photo())
    expect(page.locator('[id="sections.0.pictures.0.caption"]')).to_be_focused()
    page.keyboard.type("The roof.")
    expect(preview(page).locator(".own figcaption")).to_contain_text("The roof.")
    expect(preview(page).locator(".own td").first).to_have_text("Gate | door")
    choose(page, "Add a picture…", photo("blue"))
    expect(box(page, "sections.0.pictures.1.file")).to_have_value("pictures/Roof-1-2.jpg")
    assert_accessible(page)
    assert_saved_as_shown(page, path)
    assert "text: |-\n      Readings\n\n      | Point | Level |" in path.read_text("utf-8")
    assert (editor.folder / "pictures/Roof-1.jpg").read_bytes() == photo()["buffer"]
    choose(page, "Add a picture…", photo() | {"buffer": b"GIF89a"})
    expect(page.locator("#message")).to_contain_text("not a PNG or a JPEG")


def test_a_fault_in_a_text_is_shown_at_its_field(page, editor):
    previewed(page, editor, TRUCK.read_text("utf-8") + "purpose: |\n  One.\n\n  {roof_height}\n")
    expect(page.locator("#settle .invalid")).to_contain_text("The exhibit cannot be made yet")
    page.locator("#settle").get_by_role("button", name="Purpose").click()
    expect(page.locator("#purpose")).to_have_attribute("aria-invalid", "true")
    button(page, "PDF").click()
    expect(page.locator("#message")).to_contain_text("has no value")


def test_a_restored_revision_gets_its_picture_back(page, editor):
    (picture := editor.folder / "a.jpg").write_bytes(photo()["buffer"])
    text = TRUCK.read_text("utf-8") + "sections: [{heading: H, pictures: [{file: a.jpg}]}]\n"
    opened(page, editor, text.encode())
    tab(page, "Archive")
    button(page, "Save and archive").click()
    expect(page.locator("#message")).to_contain_text("Archived s@1")
    picture.unlink()
    button(page, "Restore s@1").click()
    expect(page.locator("#message")).to_contain_text("The page now holds s@1")
    assert picture.read_bytes() == photo()["buffer"]


@pytest.mark.slow
def test_a_sentence_is_made_the_firm_s(browser, tmp_path):
    for each in ("stations", "firm"):
        (tmp_path / each).mkdir()
    editor, page = RunningEditor(tmp_path, "--templates", "firm"), browser.new_page()
    try:
        previewed(page, editor, TRUCK.read_text("utf-8") + "wording: {measures.opening: Mine.}\n")
        click(page, "Mine.")
        page.locator("#sentence").fill("Ours.")
        page.get_by_label("Make this the firm’s wording").check()
        button(page, "Use these words").click()
        expect(preview(page).locator(".changed")).to_have_text("Ours.")
        assert (tmp_path / "firm/wording.yaml").read_text() == "measures.opening: Ours.\n"
        assert "wording" not in page.locator("#text").input_value()
        click(page, "Ours.")
        button(page, "Take the firm’s change back").click()
        expect(preview(page).locator(".changed")).to_have_count(0)
        assert ["Ours." in each.read_text() for each in tmp_path.glob("firm/.*/*/*")] == [True]
    finally:
        page.close()
        editor.stop()


@seeded(20)
def test_any_long_text_comes_back_as_it_was_typed(rng):
    pieces = [
        "a: b",
        "# c",
        "- d",
        "  - e",
        "| f |",
        "",
        "g #1",
        "“h: i”",
        "• j",
        "k ",
        "{l}",
        "---",
    ]
    text = LEAST + "sections:\n  - heading: H   # kept\n    text: 'old #1'\n    after: summary\n"
    for path in rng.choices(["purpose", "sections.0.text"], k=4):
        typed = "\n".join(["A", *rng.choices(pieces, k=rng.randint(0, 5)), "Z"])
        text = edited(text, [Edit(path=path, value=typed)])
        station = parse(text)
        holder = station if path == "purpose" else station.sections[0]
        assert holder.typed(path.rpartition(".")[2]) == typed
        assert "# kept" in text and "old" not in text.replace("'old #1'", "")
        assert station.sections[0].after == "summary"


def test_the_preview_s_distances_follow_the_power_and_not_the_words():
    """The truck's safe distance is KTVX's. Twice the power takes it √2 times as far."""

    def safe_distance_m(text):
        return draft_of("s.yaml", text).study.antennas[0].safe_distance_m.public

    truck = TRUCK.read_text("utf-8")
    assert safe_distance_m(truck) == pytest.approx(591.4, abs=0.1)
    assert safe_distance_m(f"{truck}purpose: A renewal.\n") == safe_distance_m(truck)
    assert safe_distance_m(truck.replace("650 W", "1300 W")) == pytest.approx(836.3, abs=0.1)
