"""The five items of 47 CFR 1.1307(b)(4), for the categories that a station reaches."""

import pypdfium2
import pytest

from rfreport.exhibit.signs import render_signs
from rfreport.exhibit.typesetting.template_files import open_library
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
    assert all("591.4 m (1,941 ft)" in page for page in pages_of(pdf))  # KTVX's
    blue, yellow, orange = (0, 75, 155), (255, 209, 0), (255, 121, 0)
    for page, color in zip(pypdfium2.PdfDocument(pdf), (blue, yellow, orange), strict=True):
        image = page.render().to_pil().convert("RGB")
        assert (image.getpixel((45, 45)), image.getpixel((306, 275))) == (color, (0, 0, 0))


def test_the_longest_text_still_fits_its_page():
    long = "Word word word WORD " * 10
    pdf = signs(antenna(band(power="90 kW"), name=long), applicant=long, name=long, contact=long)
    assert len(pages_of(pdf)) == 3
    text = pypdfium2.PdfDocument(pdf)[0].get_textpage()
    last_line, contact = (text.search(word).get_next()[0] for word in ("behind the", "Contact:"))
    assert text.get_charbox(last_line)[1] > text.get_charbox(contact)[3] + 12


def panel(watts):
    """4P/A is 1.6 mW/cm² a watt, and the beam 0.897."""
    sides = {"diameter": None, "type": "panel", "width": "0.5 m", "height": "0.5 m"}
    return antenna(band(gain=36, power=f"{watts} W"), **sides)


def test_each_sign_gives_its_own_category_s_boundary():
    # √(PG/4πS) for 10, 50 and 500 W/m², all in the far field.
    pages = pages_of(signs(panel(200)))
    for page, meters in zip(pages, ("79.60", "35.60", "11.26"), strict=True):
        assert f"and out to {meters} m" in page and "This boundary:" in page


def test_antennas_that_exceed_only_together_get_signs_with_their_combined_distance():
    pages = pages_of(signs(*[panel(0.6)] * 4))
    assert [page.split()[0] for page in pages] == ["NOTICE"] * 4
    assert all("out to 8.72 m" in page for page in pages)  # √(4 × 0.6 × 10^3.6 / 40π)


def test_an_information_sign_near_a_higher_category_says_so():
    page = pages_of(signs(panel(0.1), panel(20)))[0]
    assert page.startswith("INFORMATION")
    assert all(words in page for words in ("Others nearby", "Obey all posted", "Call 555 0100"))
