"""Promises about the project as a whole."""

import re

import pytest

import rfreport
from rfreport.station import model
from rfreport.station.reading.fields import Part, keys_of
from tests.support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def test_the_public_api():
    names = ["StationError", "evaluate", "load_station", "render_html", "render_pdf"]
    assert rfreport.__all__ == names
    assert [getattr(rfreport, name).__name__ for name in names] == names


def test_every_key_is_documented():
    docs = "".join(page.read_text(encoding="utf-8") for page in PAGES)
    parts = [
        part
        for part in (*Part.__subclasses__(), model.Antenna, model.Place)
        if part is not model.FiledClearance
    ]
    assert [key for part in parts for key in keys_of(part) if f"`{key}`" not in docs] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
