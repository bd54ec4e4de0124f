"""Undoing, pasting, arranging and downloading, in the page."""

from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread

from tests.editor.pages import (
    POWER,
    assert_accessible,
    assert_saved_as_shown,
    box,
    button,
    expect,
    handle,
    opened,
    paste,
    saved,
    settled,
    tab,
    values_shown,
)
from tests.editor.shared_files import FILES, random_entry
from tests.support import LEAST, STATIONS, TRUCK, dish, parse, seeded, text_of


def test_undo_and_redo_cover_the_form_and_the_text(page, editor):
    path = opened(page, editor, LEAST.encode())
    page.locator(POWER).select_text()
    page.keyboard.type("700 W")
    box(page, "antennas.0.diameter").fill("3 m")
    button(page, "Text").click()
    page.locator("#text").fill("applicant: B")
    for _ in range(2):
        page.keyboard.press("Control+z")
    expect(page.locator("#text")).to_have_value(LEAST.replace("650", "700"))
    box(page, "antennas.0.bands.0.power").press("Control+z")
    expect(page.locator(POWER)).to_have_value("650 W")
    expect(page.locator(POWER)).to_be_focused()
    expect(page.locator("#saved")).to_have_text("Saved")
    expect(button(page, "Undo")).to_be_disabled()
    page.keyboard.press("Control+y")
    settled(page)
    page.keyboard.press("Control+S")  # as with Caps Lock
    expect(page.locator("#saved")).to_have_text("Saved")
    assert path.read_text() == LEAST.replace("650", "700")


def test_cells_paste_from_excel_and_no_unit_is_guessed(page, editor):
    path = opened(page, editor, LEAST.encode())
    box(page, "antennas.0.bands.0.frequency").focus()
    paste(page, "14 GHz\t49\t100 W\r\n6 GHz\t42\t50 W\r\n")
    expect(box(page, "antennas.0.bands.1.power")).to_have_value("50 W")
    page.locator("#to-places").click()
    button(page, "Add an occupied area").focus()
    paste(page, "North (ft)\tName\tEast (ft)\r\n100\tRoad\t-200\r\n")
    expect(box(page, "places.0.east")).to_have_value("-200 ft")
    page.locator("#to-site").click()
    button(page, "Add a fence corner").focus()
    paste(page, "-20\t-20\n20\t-20\n0\t30\n")
    expect(page.locator("#settle")).to_contain_text("6 numbers with no unit")
    assert_accessible(page)
    button(page, "m").click()
    expect(box(page, "site.fence.2.north")).to_have_value("30 m")
    box(page, "site.fence.0.longitude").focus()
    paste(page, "1\t2")
    expect(page.locator("#message")).to_contain_text("Nothing was pasted")
    assert_saved_as_shown(page, path)
    station = parse(path.read_bytes())
    assert [each.power_w for each in station.antennas[0].bands] == [100, 50]
    assert station.site.fence_m == [(-20, -20), (20, -20), (0, 30)]


def test_a_renamed_or_moved_antenna_keeps_its_heading_and_its_places(page, editor):
    places = [{"distance": "-3 m", "antenna": "A"}, {"distance": "90 m", "antenna": "Antenna 2"}]
    path = opened(page, editor, text_of(dish(name="A"), dish(), places=places).encode())
    box(page, "places.0.distance").fill("80 m")
    box(page, "antennas.0.east").fill("-3 m")
    settled(page)
    expect(page.locator('[id="antennas.0.east-notes"] .reading')).to_be_empty()
    box(page, "antennas.0.name").select_text()
    page.keyboard.type("Big dish")
    expect(page.locator('[id="antennas.0-heading"]')).to_have_text("Big dish")
    button(page, "Move down").click()
    expect(page.locator('[id="to-antennas.1"]')).to_have_attribute("aria-current", "true")
    assert_saved_as_shown(page, path)
    station = parse(path.read_bytes())
    assert station.antenna_names == ["Antenna 1", "Big dish"]
    assert [each.antenna for each in station.places] == ["Big dish", "Antenna 1"]


def test_the_form_fits_the_kind(page, editor):
    def has(path):
        settled(page)
        return page.locator(f'[id="{path}"]').count() == 1

    opened(page, editor, LEAST.encode())
    assert has("antennas.0.feed_diameter") and not has("antennas.0.length")
    box(page, "antennas.0.type").select_option("yagi")
    assert has("antennas.0.length") and not has("antennas.0.feed_diameter")
    assert has("antennas.0.diameter")  # since the file holds it
    assert has("antennas.0.east") and not has("mitigation.qualified_installer")
    opened(page, editor, (STATIONS / "home-terminal.yaml").read_bytes())
    assert has("mitigation.qualified_installer") and not has("antennas.0.east")
    page.locator("#to-mitigation").click()
    expect(page.locator("#form")).to_contain_text("warning label on each terminal")
    opened(page, editor, (STATIONS / "gateway.yaml").read_bytes())
    assert has("antennas.0.flange_power") and not has("antennas.0.bands.0.power")
    assert_accessible(page)


def test_a_download_never_saves_and_a_draft_says_so(page, editor):
    path = opened(page, editor, TRUCK.read_bytes())
    page.locator(POWER).fill("300 W")
    with page.expect_download() as waiting:
        button(page, "PDF").click()
    assert waiting.value.suggested_filename == "s-DRAFT.pdf"

    page.set_viewport_size({"width": 683, "height": 384})  # 200% zoom
    page.locator(POWER).fill("300")
    settled(page)
    page.locator("#side-tab").scroll_into_view_if_needed()
    button(page, "PDF").click()
    expect(page.locator("#message")).to_contain_text("has errors")
    expect(page.locator("#message")).to_be_in_viewport(ratio=1)
    expect(page.locator(POWER)).to_be_in_viewport()
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    assert_accessible(page)
    assert path.read_bytes() == TRUCK.read_bytes()


def test_the_exhibit_keeps_its_place_and_adds_no_history(page, editor):
    opened(page, editor, TRUCK.read_bytes())
    length = page.evaluate("history.length")
    tab(page, "Exhibit")
    page.locator("#previewing select").select_option("margins")
    shown = page.frame_locator("iframe:not(.loading)").locator("body")
    expect(shown).to_contain_text("Safety margin")
    shown.evaluate("() => scrollTo(0, 900)")
    page.locator(POWER).fill("777 W")
    expect(shown).to_contain_text("777")
    assert (shown.evaluate("() => scrollY"), page.evaluate("history.length")) == (900, length)
    saved(page)
    page.go_back()
    expect(page.get_by_role("heading", name="Stations")).to_be_visible()


def test_another_server_on_this_machine_gets_no_cookie(page, editor):
    cookies = []

    class Other(BaseHTTPRequestHandler):
        def do_GET(self):
            cookies.append(self.headers["Cookie"])
            self.send_error(404)

    with ThreadingHTTPServer(("127.0.0.1", 0), Other) as other:
        Thread(target=other.serve_forever, daemon=True).start()
        page.context.new_page().goto(f"http://127.0.0.1:{other.server_port}/")
        other.shutdown()
    assert set(cookies) == {None}
    assert page.reload().status == 200


@seeded(2)
def test_any_run_of_gestures_is_saved_as_shown_and_undone_whole(page, editor, rng):
    for text in rng.sample(FILES, 2):
        path = opened(page, editor, text.encode())
        for _ in range(9):
            settled(page)
            count = page.locator("#outline [data-part^=antennas]").count()
            antenna = f"antennas.{rng.randrange(count)}"
            match rng.choice(["type", "type", "nudge", "press", "undo", "redo"]):
                case "type":
                    name, value = random_entry(rng, list(values_shown(page)))
                    box(page, name).fill(value)
                case "nudge":
                    tab(page, "Plan")
                    handle(page, antenna).press(rng.choice(["ArrowUp", "Shift+ArrowLeft"]))
                case "press":
                    box(page, f"{antenna}.name")
                    actions = page.locator(".part:visible [data-action]:enabled").all()
                    rng.choice(actions).click()
                case step:
                    page.keyboard.press("Control+z" if step == "undo" else "Control+y")
        assert_saved_as_shown(page, path)
        while button(page, "Undo").is_enabled():
            button(page, "Undo").click()
        assert_saved_as_shown(page, path)
        assert path.read_text() == text
