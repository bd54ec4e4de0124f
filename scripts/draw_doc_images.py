"""Redraw the pictures in docs/images from the example stations."""

import io
import shutil
import subprocess
import sys
from pathlib import Path

import pypdfium2
from PIL import Image, ImageOps
from playwright.sync_api import sync_playwright

from rfreport import evaluate, load_station, render_pdf

ROOT = Path(__file__).resolve().parents[1]
EXAMPLES = (
    "news-truck",
    *(f"filings/{name}" for name in ("kpho", "wmc", "ktuu", "pacific", "ktvx")),
)

for example in EXAMPLES:
    study = evaluate(load_station(ROOT / "stations" / f"{example}.yaml"))
    page = pypdfium2.PdfDocument(render_pdf(study))[0].render(scale=1.5).to_pil()
    framed = ImageOps.expand(page.convert("RGB"), border=1, fill="#999").quantize(64)
    framed.save(ROOT / "docs" / "images" / f"{study.station.style}.png", optimize=True)

teleport = evaluate(load_station(ROOT / "stations" / "teleport.yaml"))
page = next(
    each
    for each in pypdfium2.PdfDocument(render_pdf(teleport))
    if "Azimuth sector" in each.get_textpage().get_text_range()
)
text = page.get_textpage()
top, bottom = (
    text.get_charbox(text.search(words, match_case=True).get_next()[0])[side]
    for words, side in (("true", 3), ("Figure 1.", 3))
)
picture = page.render(scale=2, crop=(68, bottom + 3, 68, 792 - top - 44)).to_pil()
picture.convert("RGB").quantize(128).save(ROOT / "docs" / "images" / "plan.png", optimize=True)

arguments = [sys.executable, "-m", "rfreport", "edit", "stations/teleport.yaml", "--no-browser"]
with subprocess.Popen(arguments, cwd=ROOT, stdout=subprocess.PIPE, text=True) as editor:
    try:
        with sync_playwright() as playwright:
            browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
            tab = browser.new_page(viewport={"width": 1366, "height": 768})
            tab.goto(editor.stdout.readline().strip())
            tab.wait_for_selector("#plan[aria-busy=false] .zones path")
            shot = Image.open(io.BytesIO(tab.screenshot()))
    finally:
        editor.terminate()
first = pypdfium2.PdfDocument(render_pdf(teleport))[0].render(scale=shot.height / 792).to_pil()
both = Image.new("RGB", (shot.width + first.width + 24, shot.height + 2), "white")
for image, left in ((shot, 0), (first, shot.width + 22)):
    both.paste(ImageOps.expand(image.convert("RGB"), border=1, fill="#999"), (left, 0))
both.save(ROOT / "docs" / "images" / "editor.png", optimize=True)
