"""Nothing passes for current unless it is, and nothing typed is lost with the server."""

import re

import pytest

from tests.editor.pages import (
    POWER,
    Gate,
    assert_accessible,
    assert_saved_as_shown,
    box,
    button,
    downloaded,
    expect,
    opened,
    settled,
)
from tests.support import TRUCK

COMPLIANT = "Compliant with mitigation"
PANELS = [("Side", "side"), ("Exhibit", "preview"), ("Archive", "history")]


@pytest.fixture
def truck(page, editor):
    path = opened(page, editor, TRUCK.read_bytes())
    expect(page.locator("#status")).to_have_text(COMPLIANT)
    return path


def assert_unchecked(page):
    expect(page.locator("#status")).to_have_text("Not checked")
    expect(page.locator("#stale")).to_be_visible()
    expect(page.locator("#saved")).to_have_text("Unsaved changes")


def shown_panel(page, tab, name):
    page.get_by_role("tab", name=tab).click()
    body = page.locator(f"#{name}")
    expect(body).to_have_attribute("aria-busy", "false")
    return body


def fail(route):
    route.fulfill(status=500, body="Internal Server Error")


def test_a_server_that_stops_and_is_started_again(page, editor, truck):
    for each in reversed(PANELS):
        shown_panel(page, *each)
    editor.stop()
    page.locator(POWER).fill("90000 W")
    box(page, "applicant").fill("Other LLC")
    assert_unchecked(page)
    expect(page.locator("#message")).to_contain_text("no longer running")
    assert_accessible(page)
    for tab, name in PANELS[1:]:
        page.get_by_role("tab", name=tab).click()
        expect(page.locator(f"#{name}-state")).to_contain_text("Out of date")
    page.get_by_role("button", name="Add an antenna").click()
    expect(page.locator("#message")).to_contain_text("was not made")
    page.keyboard.press("Control+s")
    expect(page.locator("#message")).to_contain_text("Not saved")

    text = page.locator("#text").input_value()
    assert "# Antenna 1, Band 1, Amplifier power: 90000 W\n# Applicant: Other LLC\n" in text
    assert text.endswith(TRUCK.read_text())
    assert downloaded(page, page.get_by_role("button", name="Download my work")).decode() == text

    editor.start()
    expect(page.locator("#message")).to_contain_text("started anew")
    page.context.new_page().goto(editor.address)
    expect(page.locator("#status")).to_have_text("Draft")
    assert_saved_as_shown(page, truck)
    expected = TRUCK.read_text().replace("650 W", "90000 W")
    assert truck.read_text() == expected.replace("Example Broadcasting", "Other", 1)


def test_text_typed_without_a_server_stays(page, editor, truck):
    editor.stop()
    button(page, "Text").click()
    page.locator("#text").fill("applicant: A")
    assert_unchecked(page)
    page.keyboard.type("B")
    expect(page.locator("#text")).to_have_value("applicant: AB")


def test_a_server_that_hangs(page, truck):
    gate = Gate(page, "study")
    page.locator(POWER).fill("90000 W")
    assert page.locator("#status").inner_text() in ("Checking…", "Not checked")
    assert_unchecked(page)
    expect(page.locator("#text")).to_have_value(re.compile("power: 90000 W"))
    gate.is_shut = False  # the request that it holds is never answered
    page.get_by_role("button", name="Try again").click()
    expect(page.locator("#status")).to_have_text("Draft")
    expect(page.locator("#message")).to_be_empty()


def test_a_server_that_fails_for_a_while(page, truck):
    page.route("**/study", fail)
    page.locator(POWER).fill("90000 W")
    assert_unchecked(page)
    expect(page.locator("#message")).to_contain_text("rfreport failed")
    page.unroute("**/study")
    expect(page.locator("#status")).to_have_text("Draft")
    expect(page.locator("#stale")).to_be_hidden()


def test_a_save_whose_answer_is_lost_is_not_taken_for_undone(page, truck):
    page.route("**/save", lambda route: (route.fetch(), route.abort()))
    page.locator(POWER).fill("700 W")
    page.keyboard.press("Control+s")
    expect(page.locator("#message")).to_contain_text("could not be reached")
    page.locator(POWER).fill("650 W")
    settled(page)
    assert "700 W" in truck.read_text()
    expect(page.locator("#saved")).to_have_text("Unsaved changes")


@pytest.mark.parametrize(("tab", "name"), PANELS)
def test_a_panel_that_cannot_be_renewed_says_so(page, truck, tab, name):
    body = shown_panel(page, tab, name)
    address = "**/drawings" if name == "side" else f"**/{name}"
    page.route(address, fail)
    page.locator(POWER).fill("700 W")
    expect(page.locator(f"#{name}-state")).to_contain_text("Out of date")
    expect(body).to_have_attribute("aria-busy", "true")
    page.unroute(address)
    expect(body).to_have_attribute("aria-busy", "false")
    expect(page.locator(f"#{name}-state")).to_be_empty()


def test_the_exhibit_of_an_earlier_input_is_marked(page, truck):
    frame = shown_panel(page, "Exhibit", "preview")
    page.locator(POWER).fill("700")
    expect(page.locator("#preview-state")).to_contain_text("an earlier input")
    expect(frame).to_have_class("stale")


def test_a_draft_that_schedule_b_causes_gives_its_reason(page, truck):
    page.locator(POWER).fill("300 W")
    expect(page.locator("#status")).to_have_text("Draft")
    expect(page.locator("#settle li").first).to_contain_text(re.compile("Schedule B.*504.6"))
    button(page, "Study 504.6 W at the flange").click()
    expect(page.locator("#status")).to_have_text(COMPLIANT)
    expect(page.locator(POWER)).to_have_value("650.06 W")  # 504.6 W and 1.1 dB, rounded up
