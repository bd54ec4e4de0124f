"""The five items of 47 CFR 1.1307(b)(4), for the categories that a station reaches."""

import pypdfium2
import pytest

from rfreport.exhibit.library import open_library
from rfreport.exhibit.signs import render_signs
from tests.support import antenna, band, pages_of, study_of


def signs(*antennas, **top):
    return render_signs(
        study_of(*antennas, **{"contact": "Call 555 0100"} | top), "s", open_library()
    )


@pytest.mark.parametrize(
    ("watts", "words"),
    [
        # 4P/A is 1.6 mW/cm² a watt.
        (0.5, ["INFORMATION"]),
        (2, ["NOTICE"]),
        (20, ["NOTICE", "CAUTION"]),
        (40, ["NOTICE", "CAUTION", "WARNING"]),
    ],
)
def test_one_sign_for_each_boundary(watts, words):
    panel = {"diameter": None, "type": "panel", "width": "0.5 m", "height": "0.5 m"}
    pages = pages_of(signs(antenna(band(gain=36, power=f"{watts} W"), **panel)))
    assert [page.split()[0] for page in pages] == words
    assert all(
        "Call 555 0100" in page and "satellite antenna" in page and "Do not" in page
        for page in pages
    )


def test_each_sign_has_its_color_its_symbol_and_the_distances():
    pdf = signs(antenna(band(line_loss=1.1)))
    assert all("591.4 m (1941 ft)" in page for page in pages_of(pdf))  # KTVX's
    blue, yellow, orange = (0, 75, 155), (255, 209, 0), (255, 121, 0)
    for page, color in zip(pypdfium2.PdfDocument(pdf), (blue, yellow, orange), strict=True):
        image = page.render().to_pil().convert("RGB")
        assert (image.getpixel((45, 45)), image.getpixel((306, 290))) == (color, (0, 0, 0))


def test_the_longest_text_still_fits_its_page():
    long = "Word word word WORD " * 10
    pdf = signs(antenna(band(power="90 kW"), name=long), applicant=long, name=long, contact=long)
    assert len(pages_of(pdf)) == 3
    text = pypdfium2.PdfDocument(pdf)[0].get_textpage()
    last_line, contact = (text.search(word).get_next()[0] for word in ("behind the", "Contact:"))
    assert text.get_charbox(last_line)[1] > text.get_charbox(contact)[3] + 12
