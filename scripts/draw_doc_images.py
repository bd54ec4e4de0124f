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
