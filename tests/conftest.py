import sys
from types import SimpleNamespace

import pytest

from rfreport.cli.app import main
from tests.support import TRUCK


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
