"""The editor in a real Chromium, timed from what a user does to what the page then shows."""

import shutil
import subprocess
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import Browser, Page, sync_playwright

Sample = tuple[float, float]  # seconds, and no measure of memory

# From the next such event, the milliseconds until all of the elements are current and painted.
_TIMER = """([event, selectors]) => {
  window.timed = new Promise((done) => addEventListener(event, () => {
    const start = performance.now();
    const isCurrent = (each) => document.querySelector(each).ariaBusy === "false";
    const look = () => requestAnimationFrame(
      () => selectors.every(isCurrent) ? done(performance.now() - start) : look());
    look();
  }, { once: true, capture: true }));
}"""
# From the next key, the milliseconds until the preview that is in view has these words.
_UNTIL_PREVIEWED = """(words) => {
  window.timed = new Promise((done) => addEventListener("keydown", () => {
    const start = performance.now();
    const shown = () => document.querySelector("#preview iframe:not(.loading)").contentDocument;
    const look = () => requestAnimationFrame(
      () => shown().body.textContent.includes(words) ? done(performance.now() - start) : look());
    look();
  }, { once: true, capture: true }));
}"""


class Bench:
    def __init__(self, browser: Browser, command: list[str]) -> None:
        self.browser, self.command, self.changes = browser, command, 0
        self.processes: list[subprocess.Popen[str]] = []
        self.pages: dict[Path, Page] = {}
        self.preview: Page | None = None

    def key(self, station: Path) -> Sample:
        """A new power, to the key figures and the side view."""
        page = self._opened(station, "#side")
        self.changes += 1
        page.evaluate(_TIMER, ["input", ["#figures", "#side"]])
        page.fill('[id="antennas.0.bands.0.power"]', f"{650 + self.changes} W")
        return page.evaluate("timed") / 1000, 0

    def reword(self, station: Path) -> Sample:
        """New words for a sentence, to the preview that has them."""
        if not self.preview:
            self.preview = self._page()
            self.preview.goto(self._started(station))
            self.preview.get_by_role("tab", name="Exhibit").click()
        page, self.changes = self.preview, self.changes + 1
        page.wait_for_selector("#preview[aria-busy=false]")
        page.frame_locator("#preview iframe").get_by_text("following measures").click()
        page.fill("#sentence", f"We take the following measures, in wording {self.changes}.")
        page.evaluate(_UNTIL_PREVIEWED, f"in wording {self.changes}.")
        page.keyboard.press("Enter")
        return page.evaluate("timed") / 1000, 0

    def drop(self, station: Path) -> Sample:
        """The first antenna dropped where it has not stood before, to the verdict and the zones."""
        page = self._opened(station, "#plan")
        area = page.locator('[data-key="item antennas.0"] .target').bounding_box()
        x, y = area["x"] + area["width"] / 2, area["y"] + area["height"] / 2
        page.evaluate(_TIMER, ["pointerup", ["#figures", "#plan"]])
        page.mouse.move(x, y)
        page.mouse.down()
        page.mouse.move(x + 20, y)
        page.mouse.move(x + 2, y)
        page.mouse.up()
        return page.evaluate("timed") / 1000, 0

    def listing(self, folder: Path) -> Sample:
        """On an editor just started: until the list is in view and has answered a search."""
        address, page = self._started(folder), self._page()
        start = time.perf_counter()
        page.goto(address)
        page.fill("#search", "truck-999.yaml")
        page.wait_for_selector('tr[data-name="truck-999.yaml"]')
        seconds = time.perf_counter() - start
        page.close()
        self.processes.pop().terminate()  # or it would go on checking statuses
        return seconds, 0

    def _opened(self, station: Path, drawing: str) -> Page:
        if station not in self.pages:
            self.pages[station] = self._page()
            self.pages[station].goto(self._started(station))
        self.pages[station].wait_for_selector(f"{drawing}[aria-busy=false]")
        return self.pages[station]

    def _page(self) -> Page:
        return self.browser.new_page(viewport={"width": 1366, "height": 768})

    def _started(self, path: Path) -> str:
        arguments = [*self.command, "edit", str(path), "--no-browser"]
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
        self.processes.append(subprocess.Popen(arguments, text=True, **pipes))
        return self.processes[-1].stdout.readline().strip()


@contextmanager
def editor_bench(command: list[str]) -> Iterator[Bench]:
    with sync_playwright() as playwright:
        bench = Bench(playwright.chromium.launch(executable_path=shutil.which("chromium")), command)
        try:
            yield bench
        finally:
            for process in bench.processes:
                process.terminate()
