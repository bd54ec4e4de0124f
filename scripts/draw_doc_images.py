"""Redraw the pictures in docs/images: of the examples, and of the guide as it is followed."""

import io
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import pypdfium2
from PIL import Image, ImageOps
from playwright.sync_api import Page, expect, sync_playwright

from rfreport import evaluate, load_station, render_pdf

ROOT = Path(__file__).resolve().parents[1]
EXAMPLES = (
    "news-truck",
    *(f"filings/{name}" for name in ("kpho", "wmc", "ktuu", "pacific", "ktvx")),
)
GUIDE = {
    "Applicant": "Example Broadcasting LLC",
    "Dish diameter": "2.4",
    "Transmit frequency": "14.0-14.5",
    "Transmit gain": "49.2",
    "Amplifier power": "400",
    "Minimum elevation": "10",
    "Antenna height": "4",
}


def exhibit(path: Path) -> pypdfium2.PdfDocument:
    return pypdfium2.PdfDocument(render_pdf(evaluate(load_station(path))))


def teleport_with_an_office(folder: Path) -> Path:
    corners = ((-56, -52), (-28, -52), (-28, -66), (-56, -66))
    outline = ", ".join(f"{{east: {east} m, north: {north} m}}" for east, north in corners)
    office = f"places:\n  - {{name: Office, floor: 0 m, height: 8 m, outline: [{outline}]}}\n"
    text = (ROOT / "stations" / "teleport.yaml").read_text(encoding="utf-8")
    (path := folder / "teleport.yaml").write_text(text.replace("places:\n", office), "utf-8")
    return path


def framed(image: Image.Image) -> Image.Image:
    return ImageOps.expand(image.convert("RGB"), border=1, fill="#999")


def save(image: Image.Image, name: str, colors: int = 256) -> None:
    few = image.convert("RGB").quantize(
        colors, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE
    )
    few.save(ROOT / "docs" / "images" / f"{name}.png", optimize=True)


def picture(png: bytes) -> Image.Image:
    return framed(Image.open(io.BytesIO(png)))


@contextmanager
def editor_on(path: Path, folder: Path) -> Iterator[Page]:
    arguments = [sys.executable, "-m", "rfreport", "edit", str(path), "--no-browser"]
    with subprocess.Popen(arguments, cwd=folder, stdout=subprocess.PIPE, text=True) as editor:
        try:
            with sync_playwright() as playwright:
                browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
                page = browser.new_page(viewport={"width": 1366, "height": 768})
                page.goto(editor.stdout.readline().strip())
                yield page
        finally:
            editor.terminate()


def draw_styles() -> None:
    for example in EXAMPLES:
        path = ROOT / "stations" / f"{example}.yaml"
        save(framed(exhibit(path)[0].render(scale=1.5).to_pil()), load_station(path).style, 64)


def draw_plan(teleport: Path) -> None:
    page = next(
        p for p in exhibit(teleport) if "Azimuth sector" in p.get_textpage().get_text_range()
    )
    text = page.get_textpage()
    top, bottom = (
        text.get_charbox(text.search(words, match_case=True).get_next()[0])[3]
        for words in ("true", "Figure 2.")
    )
    save(page.render(scale=2, crop=(68, bottom + 3, 68, 792 - top - 44)).to_pil(), "plan", 128)


def draw_editor(teleport: Path) -> None:
    with editor_on(teleport, teleport.parent) as page:
        page.wait_for_selector("#plan[aria-busy=false] .zones path")
        shot = picture(page.screenshot())
    first = framed(exhibit(teleport)[0].render(scale=768 / 792).to_pil())
    both = Image.new("RGB", (shot.width + first.width + 20, shot.height), "white")
    both.paste(shot, (0, 0))
    both.paste(first, (shot.width + 20, 0))
    both.save(ROOT / "docs" / "images" / "editor.png", optimize=True)


def draw_guide(page: Page) -> None:
    page.get_by_role("button", name="New station").first.click()
    page.get_by_label("File name").fill("truck-2")
    for answer in ("A truck", "Center", "No"):
        page.get_by_label(answer, exact=True).check()
    for label, text in GUIDE.items():
        page.get_by_label(label, exact=True).fill(text)
    save(picture(page.locator("#naming").screenshot()), "guide-new")
    page.get_by_role("button", name="Create").click()
    page.wait_for_selector("#side[aria-busy=false] svg")
    save(
        picture(page.screenshot(clip={"x": 0, "y": 0, "width": 1366, "height": 620})), "guide-draft"
    )
    for tick in page.locator(".measure [type=checkbox]").all():
        tick.check()
    page.get_by_role("button", name="Your own words").click()
    page.get_by_role("tab", name="Exhibit").click()
    page.wait_for_selector("#preview[aria-busy=false]")
    page.frame_locator("#preview iframe").get_by_text("submits this study").click()
    save(
        picture(page.screenshot(clip={"x": 0, "y": 0, "width": 1366, "height": 620})), "guide-words"
    )
    page.get_by_role("button", name="Cancel").click()
    page.get_by_role("button", name="Application").click()
    page.get_by_label("Contact", exact=True).fill("Master control, +1 801 555 0100")
    page.locator('[id="prepared_by.name"]').fill("Preparer's Name")
    page.get_by_role("tab", name="Archive").click()
    page.get_by_label("Note", exact=True).fill("As filed")
    page.get_by_role("button", name="Save and archive").click()
    expect(page.locator("#history")).to_contain_text("As filed", timeout=60_000)
    with page.expect_file_chooser() as waiting:
        page.get_by_role("button", name="Attach a file to truck-2@1").click()
    page.get_by_label("Note", exact=True).fill("Signed")
    waiting.value.set_files({"name": "truck-2-signed.pdf", "mimeType": "", "buffer": b"%PDF"})
    expect(page.locator("#history")).to_contain_text("truck-2-signed.pdf")
    page.get_by_role("button", name="Antenna 1").click()
    page.get_by_label("Band 1, Amplifier power").fill("750 W")
    expect(page.locator("#history")).to_contain_text("750 W")
    page.set_viewport_size({"width": 1366, "height": 840})
    save(picture(page.screenshot()), "guide-compare")


if __name__ == "__main__":
    draw_styles()
    with tempfile.TemporaryDirectory() as scratch:
        site = teleport_with_an_office(Path(scratch))
        draw_plan(site)
        draw_editor(site)
        (stations := Path(scratch, "stations")).mkdir()
        with editor_on(stations, Path(scratch)) as tab:
            draw_guide(tab)
