"""Drawing the site."""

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
    read_earth,
    settled,
    tab,
)
from tests.support import LEAST, STATIONS, parse

TELEPORT = (STATIONS / "teleport.yaml").read_bytes()
DRAWN = """<kml xmlns="http://www.opengis.net/kml/2.2"><Document>
<Placemark><name>Fence</name><Polygon><outerBoundaryIs><LinearRing><coordinates>
-100.001,39.999 -99.999,39.999 -99.999,40.001 -100.001,40.001 -100.001,39.999
</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark>
<Placemark><name>&lt;img src=x&gt;</name><Point><coordinates>-100,40.002</coordinates></Point>
</Placemark></Document></kml>"""


def test_three_antennas_a_fence_and_two_places_in_twenty_values(page, editor):
    typed = []

    def type_in(locator, text):
        typed.append(text)
        locator.fill(text)

    def describe(index):
        values = {"diameter": "2.4 m", "center_height": "3 m", "bands.0.frequency": "14.25 GHz"}
        for key, text in (values | {"bands.0.gain": "49.4 dBi", "bands.0.power": "40 W"}).items():
            type_in(box(page, f"antennas.{index}.{key}"), text)
        settled(page)

    button(page, "New station").click()
    type_in(page.get_by_label("File name"), "site")
    page.keyboard.press("Enter")
    type_in(box(page, "applicant"), "Example LLC")
    describe(0)
    button(page, "+ Antenna").click()
    click_plan(page, -60, 0)
    describe(1)
    button(page, "Copy").click()
    expect(handle(page, "antennas.2")).to_be_visible()
    drag(page, handle(page, "antennas.2"), 120, 0)
    settled(page)
    button(page, "Draw a fence").click()
    for corner in ((-180, -120), (180, -120), (180, 120), (-180, 120), (-180, -120)):
        click_plan(page, *corner)
    for index, name in enumerate(("Road", "Car park")):
        settled(page)
        button(page, "+ Area").click()
        click_plan(page, 260, 100 * index - 50)
        expect(handle(page, f"places.{index}")).to_be_focused()
        type_in(box(page, f"places.{index}.name"), name)
    expect(page.locator("#figures")).to_contain_text("Limit met")
    expect(page.locator("#plan[aria-busy=false] .zones path").first).to_be_visible()
    for each in ("#outline", "#figures", "#settle", "#plan"):
        expect(page.locator(each)).to_be_in_viewport(ratio=1)
    assert_accessible(page)
    assert_saved_as_shown(page, path := editor.folder / "site.yaml")

    station = parse(path.read_bytes())
    first, west, east = (each.east_m or 0 for each in station.antennas)
    assert west < first < east < station.site.fence_m[1][0] < station.places[0].east_m
    assert (len(station.site.fence), station.place_names) == (4, ["Road", "Car park"])
    assert len(typed) <= 20


def test_a_dragged_item_follows_the_pointer_without_the_server(page, editor):
    path = opened(page, editor, TELEPORT)
    expect(page.locator("#plan")).to_have_attribute("aria-busy", "false")
    gate = Gate(page, "study")
    (x, y), corner = (
        middle(handle(page, "antennas.2").locator(".target")),
        handle(page, "site.fence.2"),
    )
    pointer = drag(page, corner, x + 8 - middle(corner)[0], y - middle(corner)[1], drops=False)
    target = handle(page, "site.fence.2").locator(".target")
    assert middle(target) == pytest.approx(pointer, abs=3)
    assert not gate.held
    page.mouse.up()
    assert middle(target) == pytest.approx(pointer, abs=3)
    expect(page.locator("#plan .within")).to_have_count(0)  # no verdict until there is one
    gate.open()
    expect(page.locator("#figures")).to_contain_text("Fails")

    page.locator("#settle").get_by_role("button", name="Fit a fence").click()
    button(page, "It will be built: use it").click()
    expect(page.locator("#figures")).to_contain_text("Limit met")
    for _ in range(2):
        page.keyboard.press("Control+z")
    assert_saved_as_shown(page, path)
    assert path.read_bytes() == TELEPORT


def test_the_plan_by_keyboard(page, editor):
    path = opened(page, editor, TELEPORT)
    handle(page, "antennas.2").focus()
    for key in ("ArrowLeft", "ArrowLeft", "Shift+ArrowUp", "Tab", "Shift+ArrowLeft"):
        page.keyboard.press(key)
    settled(page)
    page.locator('[data-key="between 0"]').press("Enter")
    expect(handle(page, "site.fence.1")).to_be_focused()
    page.keyboard.press("ArrowUp")
    handle(page, "places.2").press("Delete")
    assert_saved_as_shown(page, path)
    station = parse(path.read_bytes())
    moved = station.antennas[2]
    assert (moved.east_m, moved.north_m, moved.azimuth) == (44, 18, (120, 110))
    assert station.site.fence_m[1] == pytest.approx((-2, 35), abs=0.5)
    assert (len(station.site.fence), len(station.places)) == (6, 2)


def test_a_fence_and_a_place_are_added_by_keyboard(page, editor):
    path = opened(page, editor, LEAST.encode())
    tab(page, "Plan")
    button(page, "Draw a fence").press("Enter")
    settled(page)
    button(page, "+ Area").press("Enter")
    expect(handle(page, "places.0")).to_be_focused()
    page.keyboard.press("Enter")
    page.keyboard.type("Hut")
    assert_saved_as_shown(page, path)
    station = parse(path.read_bytes())
    assert (len(station.site.fence), station.place_names) == (4, ["Hut"])


def test_an_antenna_outside_the_fence_can_be_dragged_back(page, editor):
    opened(page, editor, TELEPORT)
    expect(page.locator("#plan")).to_have_attribute("aria-busy", "false")
    drag(page, handle(page, "antennas.0"), -150, 0)
    expect(page.locator("#settle")).to_contain_text("outside the fence")
    expect(page.locator("#plan .zones path")).to_have_count(0)
    drag(page, handle(page, "antennas.0"), 150, 0)
    expect(page.locator("#status")).to_have_text("Compliant with mitigation")
    drag(page, page.locator('[data-key="end antennas.0 0"]'), 0, -45)
    expect(box(page, "antennas.0.azimuth")).not_to_have_value("")


def test_a_fence_and_places_from_google_earth(page, editor):
    path = opened(page, editor, LEAST.encode())
    page.locator("#to-site").click()
    read_earth(page, DRAWN)
    expect(page.locator("#message")).to_contain_text("Latitude and Longitude")
    box(page, "site.latitude").fill("40 N")
    box(page, "site.longitude").fill("100 W")
    read_earth(page, '<!DOCTYPE kml [<!ENTITY a "b">]>' + DRAWN)
    expect(page.locator("#message")).to_contain_text("DOCTYPE")
    for role in ("places", "nothing"):  # the second time adds nothing
        read_earth(page, DRAWN)
        page.get_by_role("combobox", name="<img src=x>").select_option(role)
        button(page, "Put them on the plan").click()
        expect(page.locator("#message")).to_contain_text("a fence of 4 corners")
        assert_saved_as_shown(page, path)
    expect(page.locator("#plan")).to_contain_text("<img src=x>")
    assert page.locator("img").count() == 0
    station = parse(path.read_bytes())
    # At 40° N a thousandth of a degree is 85.4 m east, and 111.0 m north.
    assert max(station.site.fence_m) == pytest.approx((85.4, -111), abs=0.1)
    assert [round(station.site.offset_m(each)[1]) for each in station.places] == [222]
