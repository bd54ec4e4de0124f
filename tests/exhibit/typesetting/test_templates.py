"""A firm's own templates."""

import shutil
import zipfile
from pathlib import Path

import pypdfium2
import pytest
from markupsafe import escape
from PIL import Image

from rfreport import evaluate, load_station, render_html, render_pdf
from rfreport.exhibit.numbers import meters_up
from rfreport.exhibit.render import Exhibit
from rfreport.exhibit.signs import render_signs
from rfreport.exhibit.typesetting.template_files import open_library
from rfreport.exhibit.wording.basis import Basis
from rfreport.station.styles import STYLES
from tests.support import (
    ROOT,
    TRUCK,
    antenna,
    band,
    dish,
    example_pdf,
    exhibit_html,
    pages_of,
    study_of,
)

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def study():
    return evaluate(load_station(TRUCK))


def test_a_letterhead_with_a_logo(study, tmp_path):
    Image.new("RGB", (40, 20), "navy").save(tmp_path / "logo.png")
    (tmp_path / "letterhead.html").write_text('<p><img src="logo.png"> Example Engineering</p>')
    (tmp_path / "custom.css").write_text("h1::after { content: ' of ours' }")
    pdf = render_pdf(study, templates=tmp_path)
    assert "Example Engineering" in pages_of(pdf)[0] and "Study of ours" in pages_of(pdf)[0]
    objects = pypdfium2.PdfDocument(pdf)[0].get_objects()
    assert any(isinstance(each, pypdfium2.PdfImage) for each in objects)
    assert 'src="data:image/png;base64,' in render_html(study, templates=tmp_path)


def test_a_template_can_extend_the_one_that_it_shadows(study, tmp_path):
    (tmp_path / "standard.html").write_text(
        '{% extends "builtin/standard.html" %}'
        "{% block body %}{{ super() }}<p>For {{ doc.applicant }}</p>{% endblock %}"
    )
    page = render_html(study, templates=tmp_path)
    assert "<p>For Example Broadcasting LLC</p>" in page and "Safe distances" in page


def test_a_copy_of_our_templates_changes_nothing(study, tmp_path):
    shutil.copytree(ROOT / "templates", tmp_path / "copy")
    assert render_pdf(study, templates=tmp_path / "copy") == example_pdf(TRUCK, "standard")


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        ("letterhead.html", "\n{% if %}", "Jinja tag"),
        ("letterhead.html", "\n{{ doc.aplicant }}", "aplicant"),
        ("letterhead.html", '\n{% include "nothing.html" %}', "no template called nothing.html"),
        ("letterhead.html", "\n{{ figure('nothing') }}", "nothing"),
        ("letterhead.html", '\n<img src="logo.png">', "logo.png is not an image"),
        ("letterhead.html", '\n<img src="../outside.png">', "not an image, font or stylesheet in"),
        ("letterhead.html", '\n<p style="background: url(OUTSIDE)">x</p>', "templates folder"),
        ("custom.css", "\nh1 { colour: red }", "colour"),
        ("custom.css", "\nh1 { background: url(OUTSIDE) }", "templates folder"),
        ("custom.css", '\n@import "more.css";', "@import"),
    ],
)
def test_a_mistake_names_the_file_and_line(study, tmp_path, name, text, expected):
    outside, folder = tmp_path / "outside.png", tmp_path / "firm"
    Image.new("RGB", (4, 4)).save(outside)
    folder.mkdir()
    (folder / name).write_text(text.replace("OUTSIDE", outside.as_uri()))
    with pytest.raises(ValueError, match=expected) as caught:
        render_pdf(study, templates=folder)
    assert str(caught.value).startswith(f"{folder / name}:2: ")


def test_an_unknown_style(study):
    with pytest.raises(ValueError, match="use standard, summary"):
        render_html(study, style="../base")


RELEASED = {
    path.stem: zipfile.ZipFile(path)
    for path in sorted(Path(__file__).parent.glob("templates-*.zip"))
}
# One that has not changed since is covered by every other test.
CHANGED = [
    (release, name)
    for release, files in RELEASED.items()
    for name in files.namelist()
    if name.endswith(".html") and files.read(name) != open_library().data(name)
]
BUSY = study_of(
    antenna(band(gain=30, filed={"gain": 3}), diameter="0.4 m"),
    antenna(band(), band()),
    antenna(azimuth=180),
    places=[{"distance": "5 m"}, {"east": "9 m"}],
    contact="Desk",
)


def phrases_of(study):
    basis = Basis(study)
    listed = (basis.measures, basis.in_tables, basis.stated, basis.calculated, basis.assumed)
    return [*(each for phrases in listed for each in phrases), *basis.defended, basis.predictions]


@pytest.mark.parametrize("release", RELEASED)
@pytest.mark.parametrize("style", STYLES)
def test_a_whole_released_copy_works_and_says_what_it_must(study, tmp_path, style, release):
    RELEASED[release].extractall(tmp_path)
    pages = pages_of(render_pdf(study, style=style, templates=tmp_path, appendix=True))
    text = " ".join(pages)
    # KTVX's safe distance, the finding, and the whole of its basis.
    assert "591.4" in text and "will be in compliance" in text
    assert all(each in f"{pages[0]} {pages[1]}" for each in phrases_of(study))
    assert (
        text.lower().count("appendix: supporting") == text.count("The highest amplifier power") == 1
    )
    keep_out = meters_up(BUSY.to_dict()["combined"]["keep_out_m"]["public"])
    assert keep_out in render_html(BUSY, style=style, templates=tmp_path)


@pytest.mark.parametrize("release", RELEASED)
@pytest.mark.parametrize("installation", ["site", "subscriber"])
def test_released_signs_and_labels_are_marked_draft(tmp_path, release, installation):
    RELEASED[release].extractall(tmp_path)
    for applicant, is_draft in (("Your name", True), ("Example LLC", False)):
        study = study_of(dish(), applicant=applicant, contact="Desk", installation=installation)
        pages = pages_of(render_signs(study, "s", open_library(tmp_path)))
        assert "WARNING" in pages[-1] and all(("Draft" in each) is is_draft for each in pages)


@pytest.mark.parametrize(("release", "name"), CHANGED)
def test_any_one_released_template_works_among_today_s(study, tmp_path, release, name):
    RELEASED[release].extract(name, tmp_path)
    library = open_library(tmp_path)
    styles = [name[:-5]] if name[:-5] in STYLES else STYLES
    for each in (study, BUSY, study_of(antenna(band(power=None, eirp=70)))):
        for style in styles:
            page = Exhibit(each, style, library, appendix=True).pdf(lambda html, *_: html)
            assert page.count("Appendix: Supporting") == 1
            assert all(escape(phrase) in page for phrase in phrases_of(each))


@pytest.mark.parametrize("release", ["templates-0.1.0", "templates-0.2.0"])
def test_only_a_section_from_before_terminals_is_refused_for_them(tmp_path, release):
    study, name = study_of(installation="subscriber"), "sections/closing.html"
    closing = Path(RELEASED[release].extract(name, tmp_path))
    with pytest.raises(ValueError, match="was written before rfreport studied terminals"):
        render_html(study, templates=tmp_path)
    closing.write_text('<p>Our own closing.</p>\n{% include "sections/mitigation.html" %}')
    assert "Our own closing." in render_html(study, templates=tmp_path)


@pytest.mark.parametrize(("mode", "name"), [("RGBA", "logo.png"), ("CMYK", "logo.jpg")])
def test_a_logo_keeps_the_pdf_a_rules(study, tmp_path, mode, name):
    Image.new(mode, (40, 20)).save(tmp_path / name)
    (tmp_path / "standard.html").write_text(f'<img src="{name}">')
    pdf = render_pdf(study, templates=tmp_path)
    assert b"/Interpolate false" in pdf
    assert b"/Interpolate true" not in pdf and b"/DeviceCMYK" not in pdf


def test_figures_have_alternative_text(study):
    assert render_html(study).count('<svg role="img" aria-label="') == 2
    page = exhibit_html(study)
    assert 'alt="Side view of the antenna' in page and 'alt=""' not in page
