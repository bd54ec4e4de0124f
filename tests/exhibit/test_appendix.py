"""The appendix is off until the file, a flag or a caller asks for it."""

import json
import re
from pathlib import Path

import pytest

from rfreport import render_html, render_pdf
from rfreport.station.styles import STYLES
from tests.support import DECLARED, LEAST, errors_of, pages_of, study_of, text_of

TITLE = "Appendix: Supporting calculations"


@pytest.mark.parametrize("in_file", [None, False, True])
@pytest.mark.parametrize("asked", [None, False, True])
@pytest.mark.slow
def test_a_caller_overrides_the_file(in_file, asked):
    page = render_html(study_of(appendix=in_file), appendix=asked)
    assert page.count(TITLE) == bool(in_file if asked is None else asked)


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.slow
def test_it_starts_a_page_and_leaves_the_exhibit_as_it_was(style):
    study = study_of(mitigation=DECLARED)
    without, added = (pages_of(render_pdf(study, style=style, appendix=on)) for on in (False, True))
    count = len(without)
    renumbered = [re.sub(r"(Page \d+ of) \d+", rf"\1 {count}", page) for page in added]
    assert renumbered[:count] == without and TITLE.lower() in added[count].lower()


@pytest.mark.slow
def test_the_flag_rebuilds_and_makes_a_new_revision(run):
    Path("s.yaml").write_text(text_of(mitigation=DECLARED))
    for flags, has_one in (((), False), (("--appendix",), True), (("--no-appendix",), False)):
        assert run("build", "s.yaml", "--format", "html", *flags).code == 0
        assert (TITLE in Path("output/s.html").read_text(encoding="utf-8")) is has_one
    for flags in ((), ("--no-appendix",), ("--appendix",)):
        assert run("archive", "s.yaml", *flags).code == 0
    manifests = sorted(Path("output/archive/s").glob("*/manifest.json"))
    assert [json.loads(each.read_text())["appendix"] for each in manifests] == [False, True]


def test_an_answer_that_is_neither_is_refused():
    (error,) = errors_of(f"{LEAST}appendix: B\n")
    assert error.startswith("s.yaml:8: appendix:") and "true nor false" in error
