"""Word's Symbol font. What each place shows is from Adobe's metrics, which matplotlib installs."""

import re
import unicodedata

from fontTools import agl

from rfreport.exhibit.typesetting.fonts import font_folder
from rfreport.station.reading.decoding import plain_spaces
from tests.support import HEADER, LEAST, ROW, antenna, parse, text_of


def test_each_place_is_read_as_adobe_names_it():
    metrics = (font_folder().parent / "pdfcorefonts" / "Symbol.afm").read_text()
    ours = {"Delta": "Δ", "similar": "~", "angleleft": "⟨", "angleright": "⟩"}
    for place, name in re.findall(r"^C (\d+) ; WX \d+ ; N (\w+)", metrics, re.MULTILINE):
        shown = ours.get(name) or agl.toUnicode(name)
        if unicodedata.category(shown) != "Co" and name not in ("integraltp", "integralbt"):
            read = plain_spaces(chr(0xF000 + int(place)))
            assert unicodedata.normalize("NFKC", read) == unicodedata.normalize("NFKC", shown)


def test_in_text_and_in_figures():
    text = text_of(antenna(min_elevation="10\uf0b0"), notes="a \uf0b7 b \uf0a7 c", name="\uf06d")
    station = parse(text)
    assert (station.notes, station.name) == ("a • b • c", "μ")
    assert station.antennas[0].min_elevation_deg == 10


def test_as_the_bullet_of_a_list_and_as_an_escape():
    station = parse(LEAST.replace("  - diameter", "  \uf0b7\tdiameter") + 'name: "5\\uf0b0"')
    assert (station.antennas[0].diameter_m, station.name) == (2.4, "5°")


def test_in_a_sheet(read):
    result = read(f"{HEADER},min elevation (\uf0b0),notes\n{ROW},12,5\uf0b0 \uf0b1 1")
    station = result.stations["a"]
    assert (station.antennas[0].min_elevation_deg, station.notes) == (12, "5° ± 1")
