"""A title, a purpose, sections with their pictures, and a preparer's license and seal."""

import base64
import io
import os
import re
import zipfile
from pathlib import Path

import pypdfium2
import pytest
from PIL import Image

from rfreport import StationError, evaluate, load_station, render_pdf
from rfreport.exhibit.render import Exhibit
from rfreport.exhibit.typesetting.template_files import open_library
from rfreport.station.styles import STYLES
from tests.support import (
    DECLARED,
    dish,
    exhibit_html,
    plain_text,
    posix_only,
    study_of,
    text_of,
    words_of,
)

PLACES = ("summary", "mitigation", "conclusion", "certification")
RELEASES = sorted(Path(__file__).parents[1].glob("typesetting/templates-*.zip"))
EVERYTHING = {
    "title": "Exposure Analysis",
    "purpose": "This adds a dish.",
    "prepared_by": {"name": "N", "license": "P.E. No. 1"},
    "sections": [{"heading": f"After {each}", "after": each, "text": "Said."} for each in PLACES],
    "mitigation": DECLARED,
}


def section_html(text):
    page = exhibit_html(study_of(dish(), sections=[{"heading": "H", "text": text}]))
    return re.search('<div class="own">(.*?)</div>', page, re.DOTALL)[1].replace("\n", "")


@pytest.fixture
def with_picture(tmp_path):
    def with_picture(name="a.png", **top):
        sections = [{"heading": "H", "pictures": [{"file": name, "caption": "At {power}."}]}]
        (tmp_path / "s").mkdir(exist_ok=True)
        (path := tmp_path / "s/s.yaml").write_text(text_of(dish(), sections=sections, **top))
        return evaluate(load_station(path))

    (tmp_path / "s").mkdir()
    Image.new("RGB", (96, 48), "red").save(tmp_path / "s/a.png")
    return with_picture


def images_in(page):
    found = re.findall(r'<img src="data:image/\w+;base64,(.*?)".*?width: ([\d.]+)pt', page)
    return [(Image.open(io.BytesIO(base64.b64decode(data))), float(pt)) for data, pt in found]


@pytest.mark.parametrize("style", STYLES)
def test_all_of_it_prints_in_its_place_and_is_numbered_with_ours(style):
    page = exhibit_html(study_of(dish(), **EVERYTHING), style).partition("<body")[2]
    text = plain_text(page.partition(">")[2])
    assert "<h1>Exposure Analysis</h1>" in page and "Radiation Hazard" not in page
    assert text.index("This adds a dish.") < text.index("submits this") and "P.E. No. 1" in text
    assert text.index("This adds a dish.") < text.index("will comply") < text.index("After summary")
    headings = re.findall(r'<h2.*?"no">(\d+)</span> (.*?)<', page)
    assert [int(number) for number, _ in headings] == list(range(1, len(headings) + 1))
    titles = [title.lower() for _, title in headings]
    for each in PLACES[1:]:
        before = titles[titles.index(f"after {each}") - 1]
        assert each in before or before == "statement"


def test_markdown_is_paragraphs_emphasis_lists_and_tables():
    text = (
        "**{power}** and *b*\n\n- one\n  - two\n\n3. c\n7. d\n\n| P | S |\n|---|---|\n| G | 0.2 |"
    )
    html = section_html(text)
    assert "<strong>200 W</strong> and <em>b</em>" in html and "one<ul><li>two" in html
    assert '<td>G</td><td style="text-align:right">0.2</td>' in html


def test_a_list_keeps_its_numbers_unless_they_are_all_alike():
    text = "3. Cat\n7. Dog\n\nThen:\n\n1. Elk\n1. Fox"
    words = words_of(render_pdf(study_of(dish(), sections=[{"heading": "H", "text": text}])))
    listed = words.partition(" H ")[2].partition("Conclusion")[0] + words[-300:]
    assert sorted(re.findall(r"(?<![\d.])(\d)\. ", listed)[:4]) == ["1", "2", "3", "7"]


@pytest.mark.parametrize(
    "text", ["<script>a</script>", "[a](https://example.com)", "![a](a.png)", "`a`", "# a", "&amp;"]
)
def test_any_other_markup_stays_text(text):
    html = section_html(text)
    assert plain_text(html) == text and re.findall("<(\\w+)", html) == ["p"]


@pytest.mark.parametrize(
    ("lines", "error"),
    [
        (["| A | B |", "|---|---|", "| 1 | 2 | 3 |"], "more cells than the table's 2 headings"),
        (["Text.", "| A | B | C |", "|---|---|"], "makes no table"),
        (["One.", "", "{centre_height}"], "did you mean {center_height}?"),
        (["- a", "  - b", "    - c", "      - d", "        - e"], "nested 4 deep"),
    ],
)
def test_text_that_would_be_lost_is_an_error_on_its_own_line(run, truck, lines, error):
    text = truck.read_text() + "sections:\n  - heading: H\n    text: |\n"
    truck.write_text(text := text + "".join(f"      {each}\n" for each in lines))
    result = run("check")
    assert result.code == 2 and f"truck.yaml:{text.count(chr(10))}: text: " in result.err
    assert error in result.err and run("calc").code == 0


def test_a_phone_s_photograph_is_upright_light_and_bare(with_picture, tmp_path):
    """EXIF orientation 6 is a quarter turn clockwise, which takes the left edge to the top."""
    photo, exif = Image.new("RGB", (4000, 3000), "blue"), Image.Exif()
    photo.paste("red", (0, 0, 1000, 3000))
    exif[0x0112], exif[0x010F] = 6, "Secret maker"
    photo.save(tmp_path / "s/p.jpg", exif=exif, comment="Secret comment")
    page = exhibit_html(study := with_picture("p.jpg"))
    ((image, width_pt),) = images_in(page)
    assert image.height > image.width and 290 < image.width / width_pt * 72 <= 300
    assert image.getpixel((400, 9))[0] > 200 > image.getpixel((400, 1100))[0]
    assert "Figure 3.</b> At 200 W." in page
    pdf = render_pdf(study)
    assert b"Secret" not in pdf and b"/Interpolate true" not in pdf and "At 200" in words_of(pdf)
    objects = (each for page in pypdfium2.PdfDocument(pdf) for each in page.get_objects())
    assert sum(isinstance(each, pypdfium2.PdfImage) for each in objects) == 1


@pytest.mark.parametrize(
    ("mode", "color", "kind", "printed"),
    [
        ("RGBA", (0, 0, 0, 0), "PNG", 255),
        ("LA", (0, 0), "PNG", 255),
        ("I;16", 32768, "PNG", 128),
        ("1", 1, "PNG", 255),
        ("P", 0, "PNG", 0),
        ("CMYK", (0, 0, 0, 0), "JPEG", 255),
        ("L", 128, "JPEG", 128),
    ],
)
def test_any_kind_of_png_or_jpeg_prints_in_rgb(with_picture, tmp_path, mode, color, kind, printed):
    Image.new(mode, (30, 30), color).save(tmp_path / "s/a.png", kind)
    ((image, _),) = images_in(exhibit_html(with_picture()))
    assert image.getpixel((9, 9)) == pytest.approx((printed,) * 3, abs=2)


@pytest.mark.parametrize(
    ("name", "error"),
    [
        ("A.png", "did you mean a.png"),
        ("../outside.png", "outside the station's folder"),
        ("..\\outside.png", "outside the station's folder"),
        ("C:\\outside.png", "outside the station's folder"),
        ("../s/a.png", "write a.png"),
        pytest.param("link.png", "outside the station's folder", marks=posix_only),
        ("s.yaml", "not a PNG or a JPEG"),
        ("cut.jpg", "damaged"),
        ("heavy.png", "over 25 MB"),
        ("vast.png", "over 100 megapixels"),
    ],
)
def test_a_bad_picture_is_an_error_with_its_line(with_picture, tmp_path, name, error):
    folder = tmp_path / "s"
    Image.new("RGB", (9, 9)).save(tmp_path / "outside.png")
    if name == "A.png" and (folder / name).exists():
        pytest.skip("this disk ignores letter case")
    elif name == "link.png":
        (folder / name).symlink_to(tmp_path / "outside.png")
    elif name == "cut.jpg":
        Image.effect_noise((300, 300), 50).save(folder / name)
        os.truncate(folder / name, 9000)
    elif name == "heavy.png":
        (folder / name).write_bytes(bytes(25_000_001))
    elif name == "vast.png":
        Image.new("1", (10_001, 10_000)).save(folder / name)
    with pytest.raises(StationError, match=rf"s.yaml:\d+: file: .*{error}"):
        exhibit_html(with_picture(name))


def test_a_backslash_in_double_quotes_is_named_as_the_cause(run, truck):
    section = 'sections: [{heading: H, pictures: [{file: "photos\\roof.jpg"}]}]\n'
    truck.write_text(truck.read_text() + section)
    assert "a backslash is special" in run("check").err


def test_a_backslash_in_a_section_is_text_unless_it_escapes_an_asterisk():
    paths = r"C:\me\_file \\server\share"
    assert plain_text(section_html(paths + r" \*a\*")) == f"{paths} *a*"


def test_a_path_takes_either_slash(with_picture, tmp_path):
    (tmp_path / "s/p").mkdir()
    (tmp_path / "s/a.png").rename(tmp_path / "s/p/a.png")
    assert len(images_in(exhibit_html(with_picture("p\\a.png")))) == 1


@pytest.mark.parametrize("is_final", [True, False])
def test_a_seal_may_be_the_firm_s_and_never_prints_on_a_draft(with_picture, tmp_path, is_final):
    (firm := tmp_path / "firm").mkdir()
    Image.new("RGB", (900, 900)).save(firm / "seal.png")
    preparer = {"name": "N", "seal": "seal.png"}
    study = with_picture(prepared_by=preparer, mitigation=DECLARED | {"signs": is_final})
    page = Exhibit(study, "standard", open_library(firm)).pdf(lambda html, *_: html)
    assert len(images_in(page)) == 1 + is_final


@pytest.mark.slow
@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.stem)
def test_a_released_copy_is_named_for_what_it_keeps_from_printing(tmp_path, release):
    for name in ("sections/certification.html", "worksheet.html", "prose.html", "macros.html"):
        zipfile.ZipFile(release).extract(name, tmp_path)
    study = study_of(dish(), **EVERYTHING, wording={"method.overview": "By the book."})
    exhibit = Exhibit(study, "worksheet", open_library(tmp_path))
    warned = {Path(each.file).name: each.message for each in exhibit.warnings()}
    assert set(warned) == {"certification.html", "worksheet.html", "prose.html"}
    assert "the license" in warned["certification.html"] and "the title" in warned["worksheet.html"]
    assert "the wording of method.overview" in warned["prose.html"]


@pytest.mark.parametrize("text", ["The pad is 2*3*4 m.", "S = 4*P/A, G = 4*pi*A", "10**3 or 2**-1"])
def test_the_asterisks_of_a_formula_are_printed(text):
    assert section_html(f"{text} *So.*") == f"<p>{text} <em>So.</em></p>"


@pytest.mark.parametrize(
    "text", ["One. | A | B | |---|---| | 1 | 2 |", "One.\n| A | B |\n| 1 | 2 |"]
)
def test_a_table_that_would_print_as_bars_is_refused(text):
    with pytest.raises(ValueError, match="this makes no table"):
        section_html(text)
