"""What other platforms do is played by stand-ins: these tests do not run on them."""

from types import SimpleNamespace

import pytest
import watchfiles

from rfreport.builds import pool, watching


@pytest.mark.parametrize(
    ("typed", "templates", "reported", "rebuilds"),
    [
        ("Stations/TRUCK.yaml", None, "stations/truck.yaml", True),
        ("Stations", None, "stations/truck.yaml", True),
        ("Stations/caf\u00e9.yaml", None, "stations/cafe\u0301.yaml", True),
        ("Stations/truck.yaml", "Firm", "firm/custom.css", True),
        ("Stations/truck.yaml", None, "stations/other.yaml", False),
    ],
)
def test_macos_reports_a_path_as_the_disk_spells_it(
    tmp_path, monkeypatch, typed, templates, reported, rebuilds
):
    def watch(*_, watch_filter, **__):
        yield set()
        yield watch_filter(watchfiles.Change.modified, str(tmp_path.resolve() / reported))

    (tmp_path / "Stations").mkdir()
    monkeypatch.setattr(watchfiles, "watch", watch)
    saves = watching.saves([tmp_path / typed], templates and tmp_path / templates, tmp_path / "out")
    assert len(list(saves)) == 1 + rebuilds


def test_the_libraries_are_frozen_once_though_python_3_12_starts_with_some_frozen(monkeypatch):
    calls = []
    gc = SimpleNamespace(collect=int, get_freeze_count=lambda: 375, freeze=lambda: calls.append(1))
    monkeypatch.setattr(pool, "gc", gc)
    pool._freeze_once.cache_clear()
    pool._tidy_up()
    pool._tidy_up()
    assert calls == [1]
