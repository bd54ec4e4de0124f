"""The five items of 47 CFR 1.1307(b)(4), for the categories that a station reaches."""

import re

import pypdfium2
import pytest

from rfreport import evaluate, load_station
from rfreport.exhibit.signs import render_signs
from rfreport.exhibit.typesetting.template_files import open_library
from tests.support import STATIONS, antenna, band, dish, pages_of, study_of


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
        "Call 555 0100" in page
        and "satellite antenna" in page
        and re.search("[Dd]o not|stay|Shut down", page)
        for page in pages
    )


def test_each_sign_has_its_color_its_symbol_and_the_distances():
    pdf = signs(antenna(band(line_loss=1.1)))
    assert "591.4 m (1,941 ft)" in pages_of(pdf)[0]  # KTVX's
    blue, yellow, orange = (0, 75, 155), (255, 209, 0), (255, 121, 0)
    for page, color in zip(pypdfium2.PdfDocument(pdf), (blue, yellow, orange), strict=True):
        image = page.render().to_pil().convert("RGB")
        assert (image.getpixel((45, 45)), image.getpixel((306, 275))) == (color, (0, 0, 0))


def test_the_longest_text_still_fits_its_page():
    long = "Word word word WORD " * 10
    pdf = signs(antenna(band(power="90 kW"), name=long), applicant=long, name=long, contact=long)
    assert len(pages_of(pdf)) == 3
    text = pypdfium2.PdfDocument(pdf)[0].get_textpage()
    last_line, contact = (text.search(word).get_next()[0] for word in ("14.25", "Contact:"))
    assert text.get_charbox(last_line)[1] > text.get_charbox(contact)[3] + 12


def panel(watts):
    """4P/A is 1.6 mW/cm² a watt, and the beam 0.897."""
    sides = {"diameter": None, "type": "panel", "width": "0.5 m", "height": "0.5 m"}
    return antenna(band(gain=36, power=f"{watts} W"), **sides)


def test_each_sign_gives_its_own_category_s_boundary():
    # √(PG/4πS) for 10, 50 and 500 W/m², all in the far field.
    pages = pages_of(signs(panel(200)))
    for page, meters in zip(pages, ("79.60", "35.60", "11.26"), strict=True):
        assert f"{meters} m" in page


def test_antennas_that_exceed_only_together_get_signs_with_their_combined_distance():
    pages = pages_of(signs(*[panel(0.6)] * 4))
    assert [page.split()[0] for page in pages] == ["NOTICE"] * 4
    assert all("the first 8.72 m" in page for page in pages)  # √(4 × 0.6 × 10^3.6 / 40π)


def test_an_information_sign_near_a_higher_category_says_so():
    page = pages_of(signs(panel(0.1), panel(20)))[0]
    assert page.startswith("INFORMATION")
    assert all(words in page for words in ("Others nearby", "Do not touch", "Call 555 0100"))


def test_a_dish_s_signs_leave_out_the_distances_of_a_yagi_that_stands_apart():
    study = evaluate(load_station(STATIONS / "smallsat.yaml"))
    pages = pages_of(render_signs(study, "s", open_library()))
    assert [len(re.findall(r"m \([\d.]+ ft\)", page)) for page in pages] == [1, 1, 1, 2, 0, 0]
    assert "2.54 m" in pages[2]  # 1.5 m + √(2.56 × 19.858 W × 39.811 / (4π × 149.9 W/m²))


def test_a_dish_keeps_the_distances_of_a_neighbor_that_is_near_or_has_no_position():
    yagi = {"type": "yagi", "bands": [{"frequency": "450 MHz", "gain": 16, "power": "25 W"}]}
    for where, has_distance in (({}, True), ({"east": "1 m"}, True), ({"east": "40 m"}, False)):
        pages = pages_of(signs(dish(band(power="1 W")), yagi | where))
        assert pages[2].startswith("WARNING") and (" ft)" in pages[2]) is has_distance


def test_signs_are_a_draft_while_input_is_unsettled_but_not_for_missing_measures():
    high = dish(center_height="12 m")
    assert all("Draft" in page for page in pages_of(signs(high)))
    pages = pages_of(signs(high | {"roof_height": "9.8 m"}))
    # 2.4/sin 10° + (11.8 − 12)/tan 10°
    assert "12.69 m" in pages[0] and not any("Draft" in page for page in pages)


def test_a_label_gives_a_height_only_where_one_is_relied_on():
    home = antenna(band(gain=None, efficiency=0.65, power="1 W"), diameter="0.98 m")
    for measures, has_height in (({}, True), ({"automatic_shutoff": True}, False)):
        (page,) = pages_of(signs(home, installation="subscriber", mitigation=measures))
        assert ("3.83 m" in page) is has_height and "1.49" not in page
