"""ISO 19005-3 forbids the .notdef glyph (6.2.11.8), and CMYK with an sRGB intent (6.2.4.3)."""

import base64
import io
from pathlib import Path

import pypdfium2
import pytest
from PIL import Image

from rfreport import render_pdf
from rfreport.exhibit.render import glyph_warnings
from rfreport.exhibit.typesetting.pdf import write_pdf
from rfreport.exhibit.typesetting.template_files import TemplateFault, open_library
from tests.support import STATIONS, antenna, study_of, words_of

# Unassigned, so that no machine has a font for it.
NOWHERE = "\u0378"
SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="40">{}</svg>'


def built(folder, files):
    for name, text in files.items():
        (folder / name).write_text(text, encoding="utf-8")
    return render_pdf(study_of(), templates=folder)


def test_a_character_that_no_font_has_is_a_box_in_text_and_in_figures():
    page = f'<p>a{NOWHERE}b c&#x378;d &amp; é</p><img src="figure:one">'
    figure = SVG.format(f'<text y="20">e{NOWHERE}f</text>')
    words = words_of(write_pdf(page, open_library(), ("signs.css",), lambda: {"one": figure}))
    assert all(each in words for each in ("a□b c□d & é", "e□f"))


def test_a_character_that_only_the_regular_face_has_keeps_its_own_font_file():
    """STIX General Bold lacks □, and has another glyph at the place that it has in the regular."""

    def width_of_box(text):
        page = f"<p style='font: bold 20pt \"RF Serif\"'>{text}</p>"
        pdf = write_pdf(page, open_library(), ("base.css", "standard.css"))
        left, _, right, _ = pypdfium2.PdfDocument(pdf)[0].get_textpage().get_charbox(len(text) - 1)
        return right - left

    assert width_of_box("Gate□") == pytest.approx(width_of_box("□"), abs=0.01)


@pytest.mark.parametrize("character", [NOWHERE, "\ue123", "\uf0e6"])
def test_it_is_warned_of_though_repr_would_escape_it(character):
    (warning,) = glyph_warnings(study_of(antenna(name=f"A{character}")), "RF Sans")
    assert f"U+{ord(character):04X}" in warning


@pytest.mark.parametrize("name", ["home-terminal", "smallsat"])
def test_on_a_label_and_on_signs(run, edit, name):
    path = Path("s.yaml")
    path.write_bytes((STATIONS / f"{name}.yaml").read_bytes())
    edit(path, "\ncontact: ", f"\ncontact: x{NOWHERE}\uf0b0 ")
    result = run("signs", path)
    assert result.code == 0 and "U+0378" in result.err and "U+F0B0" not in result.err
    assert "x□°" in words_of(next(Path("output").glob("*.pdf")).read_bytes())


def test_one_in_a_firms_stylesheet_is_refused(tmp_path):
    files = {"standard.html": "<p>a</p>", "custom.css": f'\np::after {{ content: "{NOWHERE}" }}'}
    with pytest.raises(TemplateFault, match=r"custom.css:2: no font has U\+0378"):
        built(tmp_path, files)


@pytest.mark.parametrize("kind", ["JPEG", "TIFF"])
def test_a_cmyk_image_within_an_svg_is_converted(tmp_path, kind):
    Image.new("CMYK", (8, 8), (255, 0, 0, 0)).save(stream := io.BytesIO(), kind)
    url = f"data:image/{kind.lower()};base64,{base64.b64encode(stream.getvalue()).decode()}"
    logo = SVG.format(f'<image width="40" height="40" href="{url}"/>')
    pdf = built(tmp_path, {"standard.html": '<img src="logo.svg">', "logo.svg": logo})
    assert b"/Subtype /Image" in pdf and b"/DeviceCMYK" not in pdf


CYAN = "device-cmyk(1 0 0 0)"


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("custom.css", f"/* device-cmyk */\np {{ color: {CYAN.upper()} }}"),
        ("standard.html", f'\n<p style="color: {CYAN}">a</p>'),
        ("standard.html", f'\n<p style="background: linear-gradient({CYAN}, red)">a</p>'),
        ("logo.svg", SVG.format(f'\n<rect width="9" height="9" stroke="{CYAN}"/>')),
    ],
)
def test_a_cmyk_color_is_refused_with_its_line(tmp_path, name, text):
    files = {"standard.html": '<p>a<img src="logo.svg"></p>', "logo.svg": SVG.format("")}
    with pytest.raises(TemplateFault, match=f"{name}:2: a CMYK color"):
        built(tmp_path, files | {name: text})
