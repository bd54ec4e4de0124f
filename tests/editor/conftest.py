import os
import shutil
import subprocess

import pytest

from tests.support import command

PATIENCE_MS = 90_000


class RunningEditor:
    def __init__(self, root, *options):
        self.root, self.folder, self.port, self.options = root, root / "stations", 0, options
        self.start()

    def start(self):
        """On the port that it had before, if any."""
        arguments = command("edit", "--no-browser", "--port", self.port, *self.options)
        self.process = subprocess.Popen(arguments, cwd=self.root, stdout=subprocess.PIPE, text=True)
        self.address = self.process.stdout.readline().strip()
        self.home = self.address.partition("/?")[0]
        self.port = self.home.rpartition(":")[2]

    def stop(self):
        if self.process.poll() is None:
            self.process.terminate()
        assert self.process.wait(60) == 0 or os.name == "nt"


@pytest.fixture(scope="session")
def running_editor(tmp_path_factory):
    """One for all, since it takes seconds to load its libraries."""
    editor = RunningEditor(tmp_path_factory.mktemp("editor"))
    yield editor
    editor.stop()


@pytest.fixture
def editor(running_editor, tmp_path):
    """rfreport edit, on an empty folder."""
    for each in list(running_editor.root.iterdir()):
        each.rename(tmp_path / each.name)
    running_editor.folder.mkdir()
    if running_editor.process.poll() is not None:
        running_editor.start()
    return running_editor


@pytest.fixture(scope="module")
def browser():
    names = (os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome")
    if not (program := next(filter(None, map(shutil.which, names)), None)):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("needs Chromium")
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=PATIENCE_MS)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program)


@pytest.fixture
def page(browser, editor):
    """At the list of stations. It may raise no error, break no policy and ask no other host."""
    context = browser.new_context(viewport={"width": 1366, "height": 768})
    context.set_default_timeout(PATIENCE_MS)
    page, faults = context.new_page(), []
    page.on("pageerror", faults.append)
    page.on("console", lambda line: "Content Security" in line.text and faults.append(line.text))
    ours = (editor.home, "blob:", "data:")
    page.on("request", lambda each: each.url.startswith(ours) or faults.append(each.url))
    page.goto(editor.address)
    yield page
    context.close()
    assert faults == []
