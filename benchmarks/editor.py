"""The editor in a real Chromium, timed from a change to what the page then shows."""

import shutil
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import Page, sync_playwright

# Types a power, and gives the milliseconds until an element's contents are replaced.
_TIMED = """([selector, watts]) => new Promise((done) => {
  const box = document.getElementById("antennas.0.bands.0.power");
  const start = performance.now();
  new MutationObserver(() => done(performance.now() - start))
    .observe(document.querySelector(selector), { childList: true });
  box.value = `${watts} W`;
  box.dispatchEvent(new Event("input", { bubbles: true }));
})"""
_DRAWN = "#drawings[aria-busy=false] svg"


class Typist:
    def __init__(self, page: Page) -> None:
        self.page, self.watts = page, 650

    def seconds_until(self, selector: str) -> tuple[float, float]:
        self.watts += 1
        milliseconds = self.page.evaluate(_TIMED, [selector, self.watts])
        self.page.wait_for_selector(_DRAWN)
        return milliseconds / 1000, 0


@contextmanager
def typist(command: list[str], station: Path) -> Iterator[Typist]:
    process = subprocess.Popen(
        [*command, "edit", str(station), "--no-browser"], stdout=subprocess.PIPE, text=True
    )
    try:
        with sync_playwright() as playwright:
            page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
            page.goto(process.stdout.readline().strip())
            page.wait_for_selector(_DRAWN)
            yield Typist(page)
    finally:
        process.terminate()
