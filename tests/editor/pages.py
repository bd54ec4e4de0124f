"""Ways to work a station's page, and to come between it and the server."""

import pytest

from tests.editor.shared_files import values_in

expect = pytest.importorskip("playwright.sync_api").expect
POWER = '[id="antennas.0.bands.0.power"]'


def opened(page, editor, data, name="s.yaml"):
    (editor.folder / name).write_bytes(data)
    page.goto(editor.address.replace("/?", f"/station/{name}?"))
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
    """In view, so that it can be typed in."""
    found = page.locator(f'[id="{path}"]')
    found.evaluate("""box => {
        document.getElementById(`to-${box.closest(".part").dataset.part}`).click();
        while (box = box.parentElement.closest("details")) box.open = true;
    }""")
    return found


def button(page, name):
    return page.get_by_role("button", name=name, exact=True).filter(visible=True).first


def tab(page, name):
    page.get_by_role("tab", name=name).click()


def handle(page, path):
    return page.locator(f'[data-key="item {path}"]')


def middle(locator):
    """The plan is redrawn at each answer, which can replace an element as it is measured."""
    area = next(filter(None, (locator.bounding_box() for _ in range(10))))
    return area["x"] + area["width"] / 2, area["y"] + area["height"] / 2


def click_plan(page, right, down):
    x, y = middle(page.locator("#plan"))
    page.mouse.click(x + right, y + down)


def drag(page, locator, right, down, *, drops=True):
    x, y = middle(locator)
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x + right, y + down, steps=3)
    if drops:
        page.mouse.up()
    return x + right, y + down


def read_earth(page, text):
    file = {"name": "site.kml", "mimeType": "text/xml", "buffer": text.encode()}
    with page.expect_file_chooser() as waiting:
        page.locator("[data-propose=earth]").filter(visible=True).first.click()
    waiting.value.set_files(file)


def paste(page, text):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.evaluate("text => navigator.clipboard.writeText(text)", text)
    page.keyboard.press("Control+v")


def settled(page):
    expect(page.locator("#figures")).to_have_attribute("aria-busy", "false")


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
    in_file = values_in(text)
    assert {key: in_file[key] for key in shown} == shown == values_shown(page)
    assert not any(value for key, value in in_file.items() if key not in shown)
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
