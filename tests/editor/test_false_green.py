"""Ordinary actions that must never pass a site that fails."""

import json
import re

import pytest

from tests.editor.pages import (
    Gate,
    assert_accessible,
    assert_saved_as_shown,
    box,
    button,
    click_plan,
    drag,
    expect,
    handle,
    middle,
    opened,
    paste,
    read_earth,
    saved,
    settled,
    tab,
)
from tests.station.test_earth import kml, mark, pin, polygon
from tests.support import DECLARED, parse

MEASURES = f"mitigation: {json.dumps(DECLARED)}\n"
GROUND = f"""applicant: Example LLC
{MEASURES}site:
  latitude: 41 N
  longitude: 104 W
antennas:
  - name: Main dish
    diameter: 2.4 m
    center_height: 1.8 m
    min_elevation: 5 deg
    bands: [{{frequency: 14.25 GHz, gain: 49.2 dBi, power: 200 W}}]
"""
ROOFTOP = GROUND.replace("1.8 m", "22 m\n    roof_height: 20 m\n    azimuth: 150 to 230")
SIDEWALK = "places:\n  - {name: Sidewalk, east: 0 m, north: -12 m}\n"
TOWER = """places:
  - name: Tower
    floor: 0 m
    height: 47 m
    outline:   # from the survey
      - {east: -10 m, north: -40 m}
      - {east: 15 m, north: -40 m}
      - {east: 15 m, north: -60 m}
      - {east: -10 m, north: -60 m}
"""
FINAL = "Compliant with mitigation"


def status(page):
    return expect(page.locator("#status"))


def with_plan(page, editor, text):
    path = opened(page, editor, text.encode())
    tab(page, "Plan")
    expect(page.locator("#plan")).to_have_attribute("aria-busy", "false")
    return path


def test_a_blank_cell_keeps_its_row(page, editor):
    places = "".join(f"  - {{name: P{n}, distance: 140 m, floor: 0 m}}\n" for n in range(3))
    path = opened(page, editor, f"{GROUND}places:\n{places}".encode())
    status(page).to_have_text(FINAL)
    box(page, "places.0.height").focus()
    paste(page, "2 m\r\n\r\n14 m\r\n")
    expect(box(page, "places.2.height")).to_have_value("14 m")
    status(page).to_have_text("Draft")
    assert_saved_as_shown(page, path)
    assert [each.height_m for each in parse(path.read_bytes()).places] == [2, 2, 14]


def test_a_tower_beside_a_rooftop_dish_is_drawn_and_asked_for_its_height(page, editor):
    path = with_plan(page, editor, ROOFTOP)
    expect(page.locator("#plan .beam")).to_have_count(1)
    expect(page.locator("#plan .roof-zones path").first).to_be_visible()
    expect(page.locator("#plan text.height").first).to_have_text(re.compile(r"2\d m AGL"))
    for _ in range(3):
        button(page, "Zoom out").click()
    button(page, "+ Building").click()
    for corner in ((-40, 90), (40, 90), (40, 130), (-40, 130), (-40, 90)):
        click_plan(page, *corner)
    status(page).to_have_text("Unfinished")
    expect(page.locator('[id="places.0.height"]')).not_to_have_attribute("placeholder", "2 m")
    expect(page.get_by_label("Highest surface that people stand on")).to_be_focused()
    page.keyboard.type("45")
    expect(page.locator("#plan .building.fails")).to_have_count(1)
    assert_accessible(page)
    assert_saved_as_shown(page, path)
    (tower,) = parse(path.read_bytes()).places
    assert (len(tower.outline), tower.floor_m, tower.height_m) == (4, 0, 47)


def test_a_building_is_moved_whole_and_by_its_corners(page, editor):
    path = with_plan(page, editor, ROOFTOP + TOWER)
    handle(page, "places.0").focus()
    for _ in range(7):
        page.keyboard.press("ArrowRight")
    settled(page)
    status(page).to_have_text("Draft")
    saved(page)
    moved = (ROOFTOP + TOWER).replace("east: -10", "east: -3").replace("east: 15", "east: 22")
    assert path.read_text("utf-8") == moved

    pointer = drag(page, handle(page, "places.0").locator(".mark"), 40, -20)
    settled(page)
    assert middle(handle(page, "places.0").locator(".mark")) == pytest.approx(pointer, abs=3)
    page.locator('[data-key="between 0 places.0.outline"]').press("Enter")
    expect(handle(page, "places.0.outline.1")).to_be_focused()
    page.keyboard.press("ArrowUp")
    assert_saved_as_shown(page, path)
    station = parse(path.read_bytes())
    (west, north), added, *_ = corners = station.site.points_m(station.places[0])
    assert corners[3] == pytest.approx((west + 25, north - 20)) and west > 0
    assert added == pytest.approx((west + 12.5, north + 1), abs=0.5)

    box(page, "places.0.outline.1.north").fill("-90 m")
    expect(page.locator("#settle")).to_contain_text(re.compile(r"from corner 4 meets .* corner 1"))
    page.locator("#settle").get_by_role("button", name="Corner 4").click()
    expect(page.locator('[id="places.0.outline.3.east"]')).to_be_focused()


def test_a_key_takes_back_only_what_it_is_meant_for(page, editor):
    with_plan(page, editor, ROOFTOP + TOWER.replace("47 m", "12 m"))
    page.locator("#to-places").click()
    page.get_by_label("Highest surface that people stand on").fill("150 ft")
    status(page).to_have_text("Draft")
    button(page, "+ Building").click()
    expect(page.get_by_label("Unit of that surface")).to_have_value("ft")
    for corner in ((100, 0), (140, 0), (140, 40)):
        click_plan(page, *corner)
    for key in ("Control+z", "Backspace"):
        page.keyboard.press(key)
    expect(page.locator("#plan > circle.mark")).to_have_count(2)  # a corner, and the pointer
    page.keyboard.press("Escape")
    handle(page, "places.0.outline.3").press("Delete")
    expect(handle(page, "places.0.outline.0")).to_be_focused()
    expect(page.locator("#message")).to_contain_text("Removed Corner 4")
    status(page).to_have_text("Draft")


def test_a_sector_is_narrowed_only_on_purpose(page, editor):
    with_plan(page, editor, GROUND + SIDEWALK)
    status(page).to_have_text("Draft")
    expect(page.locator("#plan .end")).to_have_count(0)
    page.locator("#plan .aim text").click()
    expect(page.locator('[id="antennas.0.azimuth"]')).to_be_focused()
    page.keyboard.type("10 through 180 to 5")
    expect(page.locator("#plan")).to_contain_text("From 10°")
    expect(page.locator("#plan")).to_contain_text("To 5°")
    page.locator('[data-key="end antennas.0 1"]').press("Shift+ArrowRight")
    expect(box(page, "antennas.0.azimuth")).to_have_value("0 to 360")
    page.keyboard.press("Control+z")
    settled(page)
    drag(page, page.locator('[data-key="end antennas.0 1"]'), 30, 0)
    expect(box(page, "antennas.0.azimuth")).to_have_value("0 to 360")
    status(page).to_have_text("Draft")


def test_the_user_says_which_pin_is_the_antenna(page, editor):
    corners = [(41.001, -104.001), (41.001, -103.999), (40.999, -103.999), (40.999, -104.001)]
    road = polygon([(latitude + 0.003, longitude) for latitude, longitude in corners])
    path = with_plan(page, editor, GROUND)
    shapes = mark("Lot 1", polygon(corners)), mark("Lot 2", road), mark("Dish", pin(41.0009, -104))
    read_earth(page, kml(*shapes))
    expect(page.get_by_label("Dish", exact=True)).to_have_value("")
    expect(page.get_by_label("Lot 1")).to_have_value("fence")
    button(page, "Put them on the plan").click()
    expect(page.get_by_label("Dish", exact=True)).to_be_focused()
    page.get_by_label("Dish", exact=True).select_option("antennas.0")
    assert_accessible(page)
    page.get_by_label("Lot 2").select_option("fence")
    button(page, "Put them on the plan").click()
    expect(page.locator("#roles [role=alert]")).to_contain_text("Two shapes")
    page.get_by_label("Lot 2").select_option("nothing")
    button(page, "Put them on the plan").click()
    expect(page.locator("#figures")).to_contain_text("Fails")
    assert_saved_as_shown(page, path)
    assert not parse(path.read_bytes()).places


def test_a_fitted_fence_is_only_a_proposal(page, editor):
    corners = ", ".join(f"{{east: {x} m, north: {y} m}}" for x, y in ((-9, 9), (9, 9), (0, -9)))
    text = GROUND.replace("104 W", f"104 W\n  fence: [{corners}]")
    path = with_plan(page, editor, text)
    for leave_it in (button(page, "Discard").click, lambda: box(page, "name").fill("Yard")):
        button(page, "Fit a fence").click()
        expect(page.locator("#plan .fence.proposed")).to_be_in_viewport(ratio=1)
        expect(page.locator("#plan .fence.fails")).to_have_count(1)
        status(page).to_have_text("Draft")
        saved(page)
        assert path.read_text("utf-8") == text
        leave_it()
        expect(page.locator("#proposal")).to_be_hidden()
    button(page, "Fit a fence").click()
    button(page, "It will be built: use it").click()
    status(page).to_have_text(FINAL)


def test_a_drag_straight_after_typing_is_made_or_refused_aloud(page, editor):
    with_plan(page, editor, GROUND + SIDEWALK)
    page.locator("#to-text").click()
    gate = Gate(page, "study")
    page.locator("#text").fill(f"# A note\n{GROUND}{SIDEWALK}")
    gate.wait()
    drag(page, handle(page, "places.0"), 60, 0)
    expect(page.locator("#message")).to_contain_text("Nothing was changed")
    drag(page, handle(page, "places.0"), 60, 0, drops=False)
    gate.open()
    settled(page)
    page.mouse.up()
    expect(box(page, "places.0.east")).not_to_have_value("0 m")
