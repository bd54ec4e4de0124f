"""Where the lines of a PDF break."""

import random

import pypdfium2

from rfreport import render_pdf
from rfreport.exhibit.typesetting import pdf
from rfreport.exhibit.typesetting.template_files import open_library, stylesheets_of
from tests.support import study_of

SAMPLE = (
    "the combined keep-out is 26.71 m (87.7 ft) for public and 20.60 (67.6 workers. Measure from "
    "nearest of identical antennas; all are taken to stand at that spot 1,148.6 mW/cm² limit"
)


def lines_of(words, paragraphs):
    """But for the last of each paragraph. A PDF reader would join a lone word to the next line."""
    rng = random.Random(1)
    texts = (" ".join(rng.choice(words) for _ in range(150)) for _ in range(paragraphs))
    sheets = pdf.prepare(open_library(), stylesheets_of("standard"))
    document = pdf._lay_out("".join(f"<p>{text} end</p>" for text in texts), sheets, None)
    boxes = (box for page in document.pages for box in page._page_box.children[0].descendants())
    lines = [
        "".join(getattr(each, "text", "") for each in box.descendants())
        for box in boxes
        if type(box).__name__ == "LineBox"
    ]
    return [line for line in lines if not line.endswith("end")]


def test_no_word_is_stranded_on_a_line():
    # WeasyPrint alone strands a word on about five of these lines in a thousand.
    assert min(map(len, lines_of(SAMPLE.split(), 150))) > 60


def test_no_number_is_parted_from_its_unit():
    lines = lines_of(["26.71 m", "(87.7 ft)", "47 CFR 1.1310", "1 mW/cm²", "the", "limit"], 10)
    assert {line.split()[-1] for line in lines} == {"m", "ft)", "1.1310", "mW/cm²", "the", "limit"}


def test_a_unit_in_the_title_stays_plain_text():
    pdf = render_pdf(study_of(applicant="Acme 5 mW/cm² Labs"))
    title = pypdfium2.PdfDocument(pdf).get_metadata_dict()["Title"]
    assert title.endswith("Acme 5 mW/cm² Labs")
