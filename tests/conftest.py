import re
import sys
from types import SimpleNamespace

import openpyxl
import pytest

from rfreport.cli.app import main
from rfreport.station.sheets.importing import import_sheet
from tests.support import TRUCK, parse

QUICK_SEEDS = ("seed0", "seed1")


def pytest_collection_modifyitems(items):
    """Marks as slow each test that starts the editor, and a seeded test's later seeds."""
    for item in items:
        seed = re.search(r"\bseed\d+", item.name)
        if "editor" in item.fixturenames or (seed and seed[0] not in QUICK_SEEDS):
            item.add_marker(pytest.mark.slow)


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    """Runs the command in this process, in an empty folder."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("rfreport.cli.app.gc", SimpleNamespace(set_threshold=max, freeze=list))

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["rfreport", *map(str, arguments)])
        with pytest.raises(SystemExit) as stop:
            main()
        out, err = capsys.readouterr()
        return SimpleNamespace(code=stop.value.code or 0, out=out, err=err)

    return run


@pytest.fixture
def truck(tmp_path):
    """The example truck, as stations/truck.yaml."""
    path = tmp_path / "stations" / "truck.yaml"
    path.parent.mkdir()
    path.write_bytes(TRUCK.read_bytes())
    return path


@pytest.fixture
def edit():
    def edit(path, old, new):
        text = path.read_text(encoding="utf-8")
        assert old in text
        path.write_text(text.replace(old, new), encoding="utf-8")

    return edit


@pytest.fixture
def quick_pdf(monkeypatch):
    """Skips page layout, for tests of what is done with a PDF rather than of what is in it."""
    monkeypatch.setattr(
        "rfreport.exhibit.render.Exhibit.pdf",
        lambda self, write=None: f"%PDF {self.style} {self.study.station.fingerprint}".encode(),
    )


@pytest.fixture
def read(tmp_path):
    """Imports a sheet, given as text, bytes or a workbook."""

    def read(content, encoding="utf-8", ignore=()):
        path = tmp_path / "fleet"
        if isinstance(content, openpyxl.Workbook):
            content.save(path)
        else:
            path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
        result = import_sheet(path, ignore)
        result.stations = {key: parse(text) for key, text in result.files.items()}
        result.errors = [each.spot.describe("f", each.message) for each in result.problems]
        result.codes = [notice.code for notice in result.notices]
        return result

    return read
