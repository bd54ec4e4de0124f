"""Redraw the pictures in docs/images from the example stations."""

from pathlib import Path

import pypdfium2
from PIL import ImageOps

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
    if "Sector of azimuth" in each.get_textpage().get_text_range()
)
text = page.get_textpage()
top, bottom = (
    text.get_charbox(text.search(words).get_next()[0])[side]
    for words, side in (("true", 3), ("Figure 1.", 3))
)
picture = page.render(scale=2, crop=(68, bottom + 3, 68, 792 - top - 44)).to_pil()
picture.convert("RGB").quantize(128).save(ROOT / "docs" / "images" / "plan.png", optimize=True)
