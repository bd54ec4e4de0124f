"""Whenever the page gives a status or says Saved, its boxes, text, file and study agree."""

import json

import pytest

from rfreport.editor.changing.surfaces import surface_of
from rfreport.editor.showing.drafts import draft_of
from rfreport.editor.showing.key_figures import key_figures
from rfreport.station.rewriting.document import entries_of
from rfreport.tasks.checking import STATUS_NAMES
from tests.editor.pages import Gate, box, drag, expect, handle, opened, paste, saved, settled, tab
from tests.editor.shared_files import values_in
from tests.support import DECLARED, seeded

STATION = f"""applicant: Example LLC
mitigation: {json.dumps(DECLARED)}
antennas:
  - diameter: 2.4 m
    center_height: 1.8 m
    min_elevation: 10 deg
    east: 0 m
    bands: [{{frequency: 14.25 GHz, gain: 49.2 dBi, power: 200 W}}]
places:
  - {{name: Deck, east: 0 m, north: -40 m, floor: 0 m, height: 5 m}}
  - {{name: Gate, east: 30 m, north: 10 m, floor: 0 m, height: 2 m}}
"""
TYPED = {
    "applicant": ("B & C", "Other Inc."),
    "notes": ("", "One line"),
    "antennas.0.diameter": ("2.4 m", "2.5 m"),
    "antennas.0.elevations": ("", "5, 25"),
    "antennas.0.bands.0.power": ("40 W", "750 W", "9"),
    "places.0.height": ("4 m", "12 m"),
    "places.1.floor": ("0 m", "1 m"),
    "mitigation.signs": ("", "On the gate."),
}
# All that the page shows, taken in one moment.
SHOWN = """() => ({
    status: document.querySelector("#status").textContent,
    saved: document.querySelector("#saved").textContent,
    text: document.querySelector("#text").value,
    figures: [...document.querySelectorAll("#figures .figure")].map(each => each.textContent),
    boxes: Object.fromEntries([...document.querySelectorAll("#form .value, #form [type=checkbox]")]
        .map(each => [each.id, each.type == "checkbox" ? each.checked : each.value.trim()])),
    surfaces: [...document.querySelectorAll("[data-surface]")]
        .map(row => [...row.querySelectorAll("input, select")].map(each => each.value)),
})"""
UNDO = "Control+z"


def assert_all_agree(page, path):
    shown = page.evaluate(SHOWN)
    has_status = shown["status"] not in ("Checking…", "Not checked")
    if not has_status and shown["saved"] != "Saved":
        return
    draft, in_text = draft_of("s.yaml", shown["text"]), values_in(shown["text"])
    assert shown["boxes"] == {key: in_text[key] for key in shown["boxes"]}
    if shown["saved"] == "Saved":
        assert path.read_text("utf-8") == shown["text"]
    if has_status:
        assert shown["status"].lower() == STATUS_NAMES[draft.status]
        places = map(surface_of, entries_of(draft.form["places"].node))
        for (level, unit, _), held in zip(shown["surfaces"], places, strict=True):
            assert (float(level), unit) == (pytest.approx(held.level, abs=0.011), held.unit)
    if has_status and draft.study:
        assert shown["figures"] == [each.value for each in key_figures(draft.study)]


class User:
    """Each method is one thing to do. `typed` has the last box that was typed in, and its text."""

    def __init__(self, page, editor, rng):
        self.page, self.editor, self.rng, self.typed = page, editor, rng, None

    def type(self, path=None, text=None):
        path = path or self.rng.choice(list(TYPED))
        text = self.rng.choice(TYPED[path]) if text is None else text
        box(self.page, path).select_text()
        self.page.keyboard.type(text) if text else self.page.keyboard.press("Delete")
        self.typed = path, text

    def surface(self):
        self.type(f"places.{self.rng.randrange(2)}.height.surface", self.rng.choice(["8.5", "21"]))

    def choose(self):
        path, options = self.rng.choice(
            [("places.0.access", ["public", "occupational"]), ("style", ["table", ""])]
        )
        box(self.page, path).select_option(self.rng.choice(options))

    def unit(self):
        box(self.page, "places.0.height.surface")
        self.page.get_by_label("Occupied area 1, Unit").select_option(self.rng.choice(["m", "ft"]))
        self.typed = None

    def check(self):
        box(self.page, self.rng.choice(["appendix", "mitigation.training.declared"])).click()

    def undo(self):
        self.page.keyboard.press(self.rng.choice([UNDO, UNDO, "Control+y"]))
        self.typed = None

    def paste(self):
        box(self.page, "places.0.height").focus()
        paste(self.page, self.rng.choice(["7 m\r\n3 m\r\n", "14 m\r\n"]))
        self.typed = None

    def move(self):
        gate = handle(self.page, "places.1")
        if self.rng.random() < 0.5:
            drag(self.page, gate, self.rng.choice([-12, 12]), 0)
        else:
            gate.press("ArrowUp")

    def save(self):
        self.page.keyboard.press("Control+s")

    def wait(self):
        if self.editor.process.poll() is None:
            settled(self.page)

    def start_the_server(self):
        self.editor.start()
        other = self.page.context.new_page()
        other.goto(self.editor.address)
        expect(self.page.locator("#toast")).not_to_contain_text("rfreport edit has been started")
        settled(self.page)
        other.close()


@seeded(3)
def test_what_the_boxes_show_is_what_was_studied(page, editor, rng):
    path, user = opened(page, editor, STATION.encode()), User(page, editor, rng)
    tab(page, "Plan")
    deeds = [user.type, user.surface, user.choose, user.unit, user.check, user.undo]
    deeds += [user.paste, user.move, user.save, user.wait]

    def act(count):
        for deed in rng.choices(deeds, k=count):
            deed()
            assert_all_agree(page, path)

    for typing in (user.surface, user.type):
        act(14)
        editor.stop()
        act(4)
        typing()
        user.start_the_server()
        assert_all_agree(page, path)
        assert box(page, user.typed[0]).input_value() == user.typed[1]
        saved(page)
        assert_all_agree(page, path)


def test_a_figure_that_is_finished_without_the_server_is_kept_whole(page, editor):
    path, user = opened(page, editor, STATION.encode()), User(page, editor, None)
    user.type("places.0.height.surface", "8")
    saved(page)
    editor.stop()
    page.keyboard.type(".5")
    expect(page.locator("#text")).to_have_value(
        "# Typed in the form, and NOT YET in the file below:\n"
        "# Occupied area 1, Highest surface that people stand on: 8.5 (m, with stories below)\n\n"
        + STATION
    )
    user.start_the_server()
    expect(page.locator("#status")).to_have_text("Draft")
    saved(page)
    assert "height: 10.5 m" in path.read_text()


def test_a_move_that_is_called_off_leaves_the_part_that_was_made(page, editor):
    opened(page, editor, STATION.encode())
    handle(page, "places.1").press("ArrowUp")
    settled(page)
    page.route("**/study", lambda route: route.abort())
    page.keyboard.press("ArrowUp")
    expect(page.locator("#message")).to_contain_text("was not made")
    page.unroute("**/study")
    settled(page)
    expect(box(page, "places.1.north")).to_have_value("11 m")


@pytest.mark.parametrize("is_slow", [False, True])
def test_no_key_is_lost_after_undo(page, editor, is_slow):
    opened(page, editor, STATION.encode())
    user, power = User(page, editor, None), "antennas.0.bands.0.power"
    user.type(power, "400 W")
    settled(page)
    gate = Gate(page, "study")
    gate.is_shut = is_slow
    page.keyboard.press(UNDO)
    assert box(page, power).input_value() == "200 W"
    page.keyboard.press("Control+a")
    page.keyboard.type("750 W")
    gate.open()
    settled(page)
    assert "power: 750 W" in page.locator("#text").input_value()
