"""What a built PDF says, and how its pages fall."""

import os
import re
import zlib

import pypdfium2
import pytest

from rfreport import evaluate, load_station, render_html, render_pdf
from rfreport.station.styles import STYLES
from tests.support import (
    DECLARED,
    EXAMPLES,
    STATIONS,
    TRUCK,
    antenna,
    band,
    example_pdf,
    pages_of,
    run_process,
    study_of,
    words_of,
)

pytestmark = pytest.mark.slow

OUR_DIALECT = re.compile(
    r"\b(?:[Ll]evels|[Ww]orkers|declares|[Ll]east (?:mounting|distance)|storeys?"
    r"|all round|lit|worked|edge level|no aperture|height to clear|not valid|lockout|safety plan)\b"
)


def numbers_in(text):
    return [float(each.replace(",", "")) for each in re.findall(r"\d+(?:,\d{3})*(?:\.\d+)?", text)]


def check_pages(pdf):
    """Nothing leaves the margins, no page is nearly empty, and none ends with a heading."""
    document = pypdfium2.PdfDocument(pdf)
    headings = [
        (each.get_dest().get_index(), each.get_dest().get_view()[1][1])
        for each in document.get_toc()
    ]
    for index, page in enumerate(document):
        assert page.get_size() == (612, 792)
        text = page.get_textpage()
        body = [r for r in map(text.get_rect, range(text.count_rects())) if 58 < r[1] < 730]
        assert min(r[0] for r in body) > 52 and max(r[2] for r in body) < 560
        lowest = min(r[1] for r in body)
        assert lowest < 726 - 0.2 * 664, f"page {index + 1} is nearly empty"
        assert all(top - lowest > 24 for where, top in headings if where == index)


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_every_example_in_every_style_prints_the_same_figures(path, style):
    study = evaluate(load_station(path))
    results, pdf = study.to_dict(), example_pdf(path, style)
    pages = pages_of(pdf)
    text = " ".join(pages)
    printed = numbers_in(text)
    is_heightless = study.station.is_terminal and not study.station.antennas[0].center_height_m
    has_keep_outs = "shutoff" not in study.safeguards
    for each in (each for each in results["antennas"] if not each["existing"]):
        levels = [region["density_mw_cm2"] for region in each["regions"].values()]
        for found in each["bands"]:
            if len(set(found["frequency_range_mhz"])) == 1:  # a range prints its worse edge's
                levels += found["density_mw_cm2"].values()
            levels += [found["flange_power_w"], found["eirp_dbw"]]
            levels += [found["near_field_extent_m"], found["far_field_start_m"]]
        for level in filter(None, levels):
            assert pytest.approx(level, rel=0.005) in printed
        distances = [
            *each["safe_distance_m"].values(),
            *each["keep_out_m"].values(),
        ] * has_keep_outs
        distances += (each["site_keep_out_m"] or {}).values()
        distances += [
            row["distance_m"]
            for row in each["clearances"]
            if row["elevation_deg"] >= each["min_elevation_deg"] and not is_heightless
        ]
        for distance in filter(None, distances):
            assert any(distance - 1e-6 <= number <= distance + 0.1 for number in printed)
    for place in results["places"]:
        assert pytest.approx(place["percent_of_limit"], rel=0.05) in printed

    draft = results["status"] == "action_required"
    assert bool(re.search("comply|complies|compliance|compliant", text, re.IGNORECASE)) is not draft
    for number, page in enumerate(pages, 1):
        assert f"Page {number} of {len(pages)}" in page
        assert study.station.fingerprint in page
        assert ("Draft ·" in page) is draft
    assert ("not the licensee’s exhibit" in pages[0]) is (path.parent.name == "filings")
    assert text.count("Distance along the main beam, m") == 1
    assert ("Site plan." in text) is (path.stem in ("teleport", "smallsat", "gateway"))
    assert text.count("adds the following assumptions") == 1
    assert text.count("The keep-out distance is the") == has_keep_outs
    assert "Maximum Permissible Exposure (MPE)" in pages[0] and "Appendix" not in text
    assert not OUR_DIALECT.findall(text.replace(study.station.notes, ""))
    check_pages(pdf)


def test_page_1_is_enough_for_a_reviewer():
    page = pages_of(example_pdf(TRUCK, "standard"))[0]
    # The truck has KTVX's dish and amplifier, so these are that filing's right values.
    for expected in (
        "Example Broadcasting LLC",
        "Salt Lake City, Utah",
        "December 20, 2026",
        "the station will comply",
        "Feed or subreflector 971.33 Exceeds Exceeds",
        "Between reflector and ground 11.153 Exceeds Exceeds",
        "1.004 Exceeds Within limit",
        "Keep-out distance 2.71 m (8.9 ft) 2.71 m (8.9 ft)",
        "Safe distance 591.4 m (1,941 ft) 264.5 m (868 ft)",
    ):
        assert expected in page


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize("name", ["news-truck", "home-terminal"])
def test_one_dish_takes_a_few_pages(name, style):
    most = {"table": 3, "bulletin": 5, "worksheet": 5}.get(style, 4)
    assert len(pages_of(example_pdf(STATIONS / f"{name}.yaml", style))) <= most


def test_the_larger_examples_and_the_truck_s_words_are_few():
    for name in ("smallsat", "gateway", "teleport"):
        assert len(pages_of(example_pdf(STATIONS / f"{name}.yaml", "standard"))) <= 7
    assert len(re.findall("[A-Za-z]{3,}", words_of(example_pdf(TRUCK, "standard")))) <= 1250


def test_it_is_pdf_a_with_bookmarks_and_no_attachment():
    document = pypdfium2.PdfDocument(example_pdf(TRUCK, "standard"))
    assert "1 Summary" in [each.get_title() for each in document.get_toc()]
    assert document.count_attachments() == 0
    pattern = rb"/Type /Metadata.*?stream\n(.*?)\nendstream"
    metadata = zlib.decompress(re.search(pattern, example_pdf(TRUCK, "standard"), re.DOTALL)[1])
    assert b'part="3"' in metadata and b'conformance="U"' in metadata


def test_the_worksheet_prints_ktuu_s_valid_distances():
    text = words_of(example_pdf(STATIONS / "filings" / "ktuu.yaml", "worksheet"))
    # D/sin α + (h − H)/tan α at 1°, 5° and 10°; and not the sidelobe formula's 79.42 m.
    assert all(f"= {each} m" in text for each in ("25.23", "5.14", "2.71"))
    assert "79.4" not in text and "not valid" not in text


def test_the_same_input_gives_the_same_bytes_anywhere(tmp_path):
    (tmp_path / "matplotlibrc").write_text(
        "font.size: 30\nsvg.fonttype: path\npath.simplify: False\n"
    )
    environment = os.environ | {"TZ": "Asia/Tokyo", "PYTHONHASHSEED": "7", "LC_ALL": "C"}
    assert run_process("build", TRUCK, cwd=tmp_path, env=environment).returncode == 0
    assert (tmp_path / "output" / "news-truck.pdf").read_bytes() == example_pdf(TRUCK, "standard")


@pytest.mark.parametrize("style", STYLES)
def test_a_fresh_process_takes_no_font_from_the_machine(tmp_path, style):
    assert run_process("build", TRUCK, "--style", style, cwd=tmp_path).returncode == 0
    pdf = (tmp_path / "output" / "news-truck.pdf").read_bytes()
    streams = re.findall(rb"/Type /ObjStm.*?stream\n(.*?)\nendstream", pdf, re.DOTALL)
    names = re.findall(rb"/BaseFont /\w+\+(\S+?)[/ >]", b"".join(map(zlib.decompress, streams)))
    assert names and all(name.startswith(b"RF-") for name in names)
    assert pdf == example_pdf(TRUCK, style)


QUIET = antenna(
    band(gain=34, power="0.1 W"), diameter=None, type="panel", width="0.5 m", height="0.5 m"
)
LONG = "The Very Long Name of a Company That Goes On and On, Incorporated " * 3


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize(
    ("antennas", "top"),
    [
        pytest.param([QUIET], {}, id="compliant"),
        pytest.param(
            [antenna(band(gain=63.5, power="100 kW"), diameter="13 m", feed_diameter="2 cm")],
            {"applicant": LONG, "name": "x" * 150, "exhibit": LONG, "prepared_by": {"name": LONG}}
            | {"mitigation": dict.fromkeys(DECLARED, f"Yes: {LONG * 2}"), "notes": LONG}
            | {"places": [{"name": LONG, "distance": "50 m"}]},
            id="extreme",
        ),
    ],
)
def test_pages_fall_well_at_the_extremes(antennas, top, style):
    check_pages(render_pdf(study_of(*antennas, **top), style=style))


def test_a_long_running_header_wraps_instead_of_colliding():
    pdf = render_pdf(study_of(applicant="WW " * 30, exhibit="Attachment 12 to Exhibit B"))
    text = pypdfium2.PdfDocument(pdf)[1].get_textpage()
    assert set(text.get_text_bounded(0, 734, 306, 792).split()) <= {"WW", "W…", "WW…"}
    assert "W" not in text.get_text_bounded(306, 734, 612, 792)


def test_twelve_antennas_have_contents_and_explain_the_method_once():
    pdf = render_pdf(study_of(*[antenna(name=f"Dish {n}") for n in range(12)], mitigation=DECLARED))
    pages = pages_of(pdf)
    listed = int(re.search(r"4 Results for each antenna[ .]+(\d+)", " ".join(pages[:3]))[1])
    assert listed > 2 and "4 Results for each antenna" in pages[listed - 1] and len(pages) <= 12
    assert all(f"Dish {n}" in pages[0] for n in range(12))
    assert " ".join(pages).count("predictions, not measurements") == 1
    check_pages(pdf)


@pytest.mark.parametrize("style", STYLES)
def test_nothing_undeclared_is_asserted(style):
    page = render_html(study_of(), style=style).partition("<body")[2]
    assert not re.search("fence|barricade|locked|posted|Certification|will (train|post|turn)", page)
    assert "No protective measure is specified" in page


@pytest.mark.parametrize("style", STYLES)
def test_what_a_finding_depends_on_is_stated(style):
    study = study_of(antenna(band(duty_cycle="30%")), mitigation=DECLARED)
    page = render_html(study, style=style)
    assert "specifies a duty cycle of 30%" in page and "averaged over the duty cycle" in page


def test_a_region_is_named_only_where_its_level_holds():
    # 0.6D²/λ is 71.19 m at 6.175 GHz, where PG/4πR² is the higher; 100λ over 1.2 m is 4.05°.
    oval = {"diameter": None, "major_axis": "2.4 m", "minor_axis": "1.2 m"}
    bands = (band(frequency="6.175 GHz", gain=39), band(gain=46))
    page = render_html(study_of(antenna(*bands, **oval, simultaneous=False)))
    assert re.search(r"from 71\.18\d+ m at 6.175 GHz", page) and "4.05° or more" in page
    assert not re.search(r'aside">from \d', render_html(study_of(antenna(*bands, **oval))))


HOSTILE = '<img src="file:///nowhere.png"> {{ 7*7 }} $x^2$ </style> &amp; url(x)'


def test_a_user_s_text_stays_text():
    study = study_of(
        antenna(name=HOSTILE, model=HOSTILE),
        **dict.fromkeys(("applicant", "name", "notes", "exhibit"), HOSTILE),
        places=[{"name": "$a^2$ <b>&", "distance": "40 m"}],
        mitigation={"signs": {"declared": True, "description": HOSTILE}},
    )
    text = words_of(render_pdf(study))
    assert f"Warning signs. {HOSTILE}" in text
    assert "$a^2$ <b>&: within limit" in text  # in the side view
    page = render_html(study)
    assert "<img" not in page and page.count("</style>") == 1


def test_html_is_self_contained():
    page = render_html(evaluate(load_station(TRUCK)))
    targets = re.findall(r'(?:src=|href=|url\()"?([^")]{1,20})', page)
    assert targets and all(each.startswith(("data:", "#")) for each in targets)
    assert page == render_html(evaluate(load_station(TRUCK)))


def test_a_character_that_no_font_has_is_named():
    with pytest.warns(UserWarning, match=r"“東” \(U\+6771") as caught:
        render_html(study_of(applicant="東 Nguyễn"))
    assert len(caught) == 1
