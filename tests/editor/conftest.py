import os
import shutil
import subprocess
from types import SimpleNamespace

import pytest

from tests.support import command


@pytest.fixture
def editor(tmp_path):
    """rfreport edit, on an empty folder."""
    arguments = command("edit", "--no-browser")
    process = subprocess.Popen(arguments, cwd=tmp_path, stdout=subprocess.PIPE, text=True)
    address = process.stdout.readline().strip()
    (tmp_path / "stations").mkdir(exist_ok=True)
    yield SimpleNamespace(
        address=address, home=address.partition("/?")[0], folder=tmp_path / "stations"
    )
    process.terminate()
    assert process.wait(60) == 0 or os.name == "nt"


@pytest.fixture(scope="module")
def browser():
    names = (os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome")
    if not (program := next(filter(None, map(shutil.which, names)), None)):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("needs Chromium")
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=90_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program)


@pytest.fixture
def page(browser, editor):
    """At the list of stations. It may raise no error, break no policy and ask no other host."""
    context = browser.new_context(viewport={"width": 1280, "height": 720})
    context.set_default_timeout(90_000)
    page, faults = context.new_page(), []
    page.on("pageerror", faults.append)
    page.on("console", lambda line: "Content Security" in line.text and faults.append(line.text))
    ours = (editor.home, "blob:", "data:")
    page.on("request", lambda each: each.url.startswith(ours) or faults.append(each.url))
    page.goto(editor.address)
    yield page
    context.close()
    assert faults == []
