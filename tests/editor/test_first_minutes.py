"""A newcomer's way from an empty folder to an exhibit."""

import pytest

from rfreport.editor.changing.edits import Edit, edited
from rfreport.editor.files.starting import Facts, starting_text
from rfreport.editor.showing.drafts import draft_of
from rfreport.errors import UserError
from tests.editor.pages import (
    assert_accessible,
    assert_saved_as_shown,
    box,
    button,
    downloaded,
    drag,
    expect,
    handle,
    opened,
    settled,
    tab,
)
from tests.support import LEAST, STATIONS, parse, words_of

CONTROLS_IN_VIEW = """[...document.querySelectorAll("a, button, input, select, textarea, summary")]
    .filter((each) => {
        const { x, y, width, height } = each.getBoundingClientRect();
        return each.contains(document.elementFromPoint(x + width / 2, y + height / 2));
    }).length"""
DATA_SHEET = {
    "Applicant": "Example News LLC",
    "Dish diameter": "1.8",
    "Transmit frequency": "14.0-14.5",
    "Transmit gain": "46.8",
    "Amplifier power": "350",
    "Minimum elevation": "15",
    "Antenna height": "4",
}


def test_a_truck_from_an_empty_folder_to_a_final_pdf(page, editor):
    clicks, count = [], "addEventListener('pointerdown', () => clicked(), true)"
    page.expose_function("clicked", lambda: clicks.append(1))
    page.add_init_script(count)
    page.evaluate(count)
    button(page, "New station").click()
    page.get_by_label("File name").fill("truck")
    page.get_by_label("A truck").check()
    for label, text in DATA_SHEET.items():
        page.get_by_label(label, exact=True).fill(text)
    page.get_by_label("Center").check()
    page.get_by_label("No", exact=True).check()
    assert_accessible(page)
    button(page, "Create").click()
    expect(page.locator("#status")).to_have_text("Draft")
    for each in page.locator(".measure [type=checkbox]").all():
        each.check()
    expect(page.locator("#status")).to_have_text("Compliant with mitigation")
    pdf = downloaded(page, button(page, "PDF"))
    assert len(clicks) <= 12 and clicks
    text = words_of(pdf)
    assert "will be in compliance" in text and "draft" not in text.lower()


def test_a_five_fact_truck_shows_little_and_hides_nothing_that_is_left_to_do(page, editor):
    opened(page, editor, LEAST.encode())
    settled(page)
    assert page.evaluate(CONTROLS_IN_VIEW) <= 50  # release 6ed4f43 shows 54, counted in this way
    shown = page.locator("main").inner_text()
    assert not any(each in shown for each in ("Assumed", "Read as", "Audit", "%"))
    assert shown.count("Form 312") == 1
    assert page.locator("#settle").evaluate("each => each.scrollHeight == each.clientHeight")


def test_a_terminal_has_a_label_and_no_plan(page, editor):
    opened(page, editor, (STATIONS / "home-terminal.yaml").read_bytes())
    expect(button(page, "Label")).to_be_visible()
    assert not {"Plan", "KML", "Signs"} & set(page.locator("button:visible").all_inner_texts())


def test_coordinates_are_echoed_in_full(page, editor):
    opened(page, editor, LEAST.encode())
    box(page, "site.latitude").fill("41 07 56.5 N")
    box(page, "site.longitude").fill("104.73639 W")
    # 7/60 + 56.5/3600 is 0.1323611.
    expect(page.locator('[id="site.latitude-notes"] .reading')).to_have_text(
        "Read as 41.1323611° N"
    )
    expect(page.locator('[id="site.longitude-notes"] .reading')).to_be_empty()


def test_a_new_antenna_is_on_the_same_roof_and_has_no_position_until_it_is_placed(page, editor):
    text = starting_text(facts(kind="rooftop", roof="12", height="14", height_from="ground"))
    path = opened(page, editor, text.encode())
    tab(page, "Plan")
    page.locator("#antennas-add").click()
    expect(page.locator("#plan")).to_contain_text("Antenna 2, not placed")
    expect(box(page, "antennas.1.roof_height")).to_have_value("12 m")
    assert_saved_as_shown(page, path)
    assert "east" not in path.read_text("utf-8")
    drag(page, handle(page, "antennas.1"), 30, 30)
    expect(page.locator('[id="antennas.1.east"]')).not_to_have_value("")
    expect(page.locator("#plan")).not_to_contain_text("not placed")


def facts(**given):
    units = {"diameter": "m", "frequency": "GHz", "gain": "dBi", "power": "W", "height": "m"}
    typed = {"applicant": "A", "diameter": "1.8", "frequency": "14.25", "gain": "46.8"}
    typed |= {"power": "4", "height_of": "center"} | given
    figures = {
        k: {"typed": typed.get(k, ""), "unit": u} for k, u in (units | {"roof": "m"}).items()
    }
    return Facts.model_validate(typed | figures)


@pytest.mark.parametrize(
    ("given", "lines"),
    [
        (
            {"kind": "ground", "height": "3", "height_of": "top"},
            ["top_height: 3 m", "roof_height: none"],
        ),
        ({"kind": "truck", "height": "4", "deck": "yes", "roof": "3"}, ["roof_height: 3 m"]),
        # A unit that is typed wins over the one beside the box. 20 m is 65.62 ft.
        (
            {"kind": "rooftop", "height": "6 ft", "height_from": "roof", "roof": "20"},
            ["center_height: 71.62 ft", "roof_height: 20 m"],
        ),
        ({"kind": "terminal", "installation": "in_motion"}, ["installation: in_motion"]),
    ],
)
def test_each_kind_starts_as_a_station_that_can_be_studied(given, lines):
    text = starting_text(facts(**given))
    assert set(lines) <= {each.strip() for each in text.splitlines()}
    assert draft_of("s.yaml", text).study


@pytest.mark.parametrize(
    ("given", "asked"),
    [
        ({"kind": "ground", "height": "3", "height_of": ""}, "center or of the top"),
        ({"kind": "truck", "height": "4"}, "on the truck’s roof"),
        ({"kind": "rooftop"}, "how high the roof is"),
        ({"kind": "rooftop", "roof": "9", "height": "2"}, "from the roof or the ground"),
        ({"kind": "rooftop", "roof": "9", "height": "tall", "height_from": "roof"}, "not a height"),
        ({"kind": "terminal"}, "where the terminals are used"),
    ],
)
def test_nothing_is_guessed(given, asked):
    with pytest.raises(UserError, match=asked):
        starting_text(facts(**given))


def stood(typed, unit="m", has_stories_below=True):
    text = LEAST + "places:\n  - {name: Hall, distance: 40 m, floor: 0 m, height: 47 m}\n"
    edit = Edit(path="places.0", action="stand", value=typed, surface=(unit, has_stories_below))
    return edited(text, [edit])


@pytest.mark.parametrize(
    ("surface", "floor_m", "height_m"),
    [
        (("9",), 0, 11),
        (("9", "m", False), 9, 11),
        (("0", "m", False), 0, 2),
        (("9,5",), 0, 11.5),
        (("45 m", "ft"), 0, 47),
        # A foot is 0.3048 m, and a person is rounded up to 6.57 ft.
        (("30", "ft", False), 9.144, 11.147),
        (("40' 6\"",), 0, 14.347),
    ],
)
def test_a_place_s_height_is_two_meters_above_its_highest_surface(surface, floor_m, height_m):
    (place,) = parse(stood(*surface)).places
    assert (place.floor_m, place.height_m) == pytest.approx((floor_m, height_m), abs=0.001)


@pytest.mark.parametrize("typed", ["45-48", "10 stories", "45 3"])
def test_a_surface_that_is_no_length_is_an_error_and_is_kept(typed):
    draft = draft_of("s.yaml", stood(typed))
    assert draft.status == "invalid" and typed in draft.text
