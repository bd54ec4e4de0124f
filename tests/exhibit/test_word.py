"""The Word copy holds all that the HTML does, and is a sound document."""

import io
import re
import subprocess
import sys
import zipfile
from html import unescape
from pathlib import Path

import docx
import pytest
from docx.oxml.ns import qn
from PIL import Image

from rfreport import evaluate, load_station
from rfreport.exhibit.render import Exhibit
from rfreport.exhibit.typesetting.template_files import open_library
from rfreport.station.styles import STYLES
from tests.support import (
    DECLARED,
    EXAMPLES,
    ROOT,
    TRUCK,
    dish,
    random_antenna,
    random_place,
    random_radiator,
    seeded,
    study_of,
)  # fmt: skip

# Each word, and each figure with all of its digits, so that two which run together are a third.
TOKEN = re.compile(r"\d+(?:[.,]\d+)*|[^\W\d]+")
PARTS_IN_WORD = {qn(each) for each in ("w:p", "w:br", "w:tab", "m:num", "m:den", "m:sub", "m:sup")}
SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 10"><path d="M0 0H40V10Z"/></svg>'


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def exhibit_of(study, style="standard", templates=None):
    return Exhibit(study, style, open_library(templates), appendix=True)


def tokens_of_html(exhibit):
    body = exhibit.pdf(lambda page, *_: page).partition("</head>")[2]
    body = re.sub(r"<svg.*?</svg>|<style.*?</style>|<!--.*?-->", " ", body, flags=re.DOTALL)
    return TOKEN.findall(unescape(re.sub("<[^>]*>", " ", re.sub("</?(i|b|em|strong)>", "", body))))


def tokens_of_word(data):
    def text(element):
        if element.tag in (qn("w:t"), qn("m:t")):
            return element.text or ""
        is_raised = element.tag == qn("w:r") and element.find(f".//{qn('w:vertAlign')}") is not None
        inner = "".join(map(text, element))
        return f" {inner} " if element.tag in PARTS_IN_WORD or is_raised else inner

    return TOKEN.findall(text(docx.Document(io.BytesIO(data)).element.body))


def check(exhibit):
    data = exhibit.docx()
    ours, theirs = tokens_of_html(exhibit), tokens_of_word(data)
    assert "".join(theirs) == "".join(ours)
    assert [each for each in theirs if each[0].isdigit()] == [e for e in ours if e[0].isdigit()]
    return data


def audited(data):
    Path("audited.docx").write_bytes(data)
    command = [Path(sys.executable).with_name("openxml-audit"), "audited.docx"]
    return subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace").stdout


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
@pytest.mark.slow
def test_every_example_is_whole_and_valid_in_every_style(path, style):
    assert "no findings" in audited(check(exhibit_of(evaluate(load_station(path)), style)))


@seeded(8)
@pytest.mark.slow
def test_any_station_is_whole(rng):
    specs = [
        rng.choice([random_antenna, random_radiator])(rng) for _ in range(rng.choice([1, 2, 5]))
    ]
    check(exhibit_of(study_of(*specs, places=[random_place(rng)]), rng.choice(STYLES)))


@pytest.mark.parametrize("path", sorted(ROOT.glob("tests/exhibit/typesetting/templates-*.zip")))
@pytest.mark.slow
def test_a_copy_of_released_templates_is_whole(path):
    zipfile.ZipFile(path).extractall("firm")
    assert "no findings" in audited(
        check(exhibit_of(evaluate(load_station(TRUCK)), templates="firm"))
    )


@pytest.mark.slow
def test_markup_that_it_does_not_know_keeps_its_text_and_a_letterhead_its_logos():
    Path("firm").mkdir()
    Image.new("RGB", (900, 300), "red").save("firm/logo.png")
    Path("firm/logo.svg").write_text(SVG)
    Path("firm/letterhead.html").write_text(
        '<aside>Loose <x-firm>odd <img src="logo.png"></x-firm><img src="logo.svg"><!-- unsaid -->'
        "<dl><dt>Job</dt><dd><span>12</span><span>34</span></dd></dl>tail"
        '<table><caption>Cap</caption><tr><td rowspan="2">A<td>B<table><tr><td>C</table>'
        "<tr><td><ul>stray<li>D</ul><tr><th colspan=x>E</table><a href=x><p>F</p></a></aside>"
    )
    data = check(exhibit_of(study_of(dish()), templates="firm"))
    assert "no findings" in audited(data)
    logos = list(docx.Document(io.BytesIO(data)).inline_shapes)[:2]
    assert [round(each.width / each.height) for each in logos] == [3, 4]
    assert all(each.height.pt <= 40 for each in logos)


@pytest.mark.slow
def test_it_uses_word_s_own_styles_and_the_same_input_gives_the_same_bytes():
    section = {
        "heading": "H",
        "text": "3. Cat\n7. Dog\n   - Pup\n\n| A | B |\n|---|---|\n| 1 | 2 |",
    }
    study = study_of(dish(), sections=[section], mitigation=DECLARED, applicant="A <b> & Co")
    data = check(exhibit_of(study))
    assert data == exhibit_of(study).docx() and "no findings" in audited(data)
    document = docx.Document(io.BytesIO(data))
    used = {each.style.name for each in document.paragraphs}
    assert {"Title", "Heading 1", "List Bullet", "List Number", "Caption"} <= used
    assert all(each._inline.docPr.get("descr") for each in document.inline_shapes)
    known, (page,) = document.core_properties, document.sections
    assert (known.author, known.identifier) == ("A <b> & Co", study.station.fingerprint)
    assert not (known.created or known.last_modified_by)
    assert page.footer.paragraphs[0].text.strip() == "Page 1 of 1"
    assert "Draft" not in page.header.paragraphs[0].text
    maths = document.element.body.iter(qn("m:oMath"))
    assert {each[0].tag for each in maths} == {qn("m:f"), qn("m:rad")}


@pytest.mark.slow
def test_build_writes_it_and_a_draft_says_so_on_every_page(run, truck, edit):
    edit(truck, "training: true", "training: false")
    assert "truck.docx (Draft" in run("build", "--format", "docx").out
    assert "Draft" in docx.Document("output/truck.docx").sections[0].header.paragraphs[0].text
    assert "1 unchanged" in run("build", "--format", "docx").out


@pytest.mark.slow
def test_python_docx_loads_only_for_a_word_copy():
    script = f"import rfreport as r, sys; r.render_html(r.evaluate(r.load_station({str(TRUCK)!r})))"
    subprocess.run(
        [sys.executable, "-c", f"{script}; assert 'docx' not in sys.modules"], check=True
    )


@pytest.mark.slow
def test_the_word_copy_has_the_license_and_never_the_seal():
    Image.new("RGB", (900, 900)).save("seal.png")
    preparer = {"name": "N", "license": "P.E. No. 0000000", "seal": "seal.png"}
    study = study_of(dish(), prepared_by=preparer, mitigation=DECLARED)
    exhibit = Exhibit(study, "standard", open_library(), folder=Path())
    text = zipfile.ZipFile(io.BytesIO(exhibit.docx())).read("word/document.xml").decode()
    assert "P.E. No. 0000000" in text and "seal" not in text
    assert "The preparer’s seal" in exhibit.pdf(lambda page, *_: page)
