"""Ways to work a station's page, and to come between it and the server."""

import pytest

from tests.editor.shared_files import values_in

expect = pytest.importorskip("playwright.sync_api").expect
POWER = '[id="antennas.0.bands.0.power"]'


def opened(page, editor, data, name="s.yaml"):
    (editor.folder / name).write_bytes(data)
    page.goto(f"{editor.home}/station/{name}")
    expect(page.locator("#status")).not_to_be_empty()
    return editor.folder / name


def saved(page):
    page.keyboard.press("Control+s")
    expect(page.locator("#saved")).to_have_text("Saved")


def downloaded(page, locator):
    with page.expect_download() as waiting:
        locator.click()
    return waiting.value.path().read_bytes()


def assert_accessible(page):
    from axe_playwright_python.sync_playwright import Axe

    found = Axe().run(page, options={"iframes": False}).response["violations"]
    serious = [each for each in found if each["impact"] in ("serious", "critical")]
    assert [(each["id"], each["nodes"][0]["html"]) for each in serious] == []
    ids = page.eval_on_selector_all("[id]:not(svg *)", "all => all.map(each => each.id)")
    assert len(ids) == len(set(ids))


def box(page, path):
    """Unfolded, so that it can be typed in."""
    found = page.locator(f'[id="{path}"]')
    found.evaluate("box => { while (box = box.parentElement.closest('details')) box.open = true }")
    return found


def settled(page):
    expect(page.locator("#results")).to_have_attribute("aria-busy", "false")


def values_shown(page):
    return page.eval_on_selector_all(
        "#form .value, #form [type=checkbox]",
        """all => Object.fromEntries(all.map(
            each => [each.id, each.type == "checkbox" ? each.checked : each.value]))""",
    )


def assert_saved_as_shown(page, path):
    settled(page)
    shown = values_shown(page)
    saved(page)
    text = path.read_text(encoding="utf-8")
    assert values_in(text) == shown == values_shown(page)
    assert page.locator("#text").input_value() == text


class Gate:
    """Holds the page's requests to an address until it is opened."""

    def __init__(self, page, address):
        self.page, self.held, self.is_shut = page, [], True
        page.route(f"**/{address}", self._arrive)

    def _arrive(self, route):
        self.held.append(route) if self.is_shut else route.continue_()

    def wait(self):
        while not self.held:
            self.page.evaluate("new Promise(requestAnimationFrame)")

    def open(self):
        self.is_shut = False
        while self.held:
            self.held.pop(0).continue_()
