"""Interruptions, code pages and shortages."""

import errno
import json
import os
import signal
import subprocess
import time
from contextlib import suppress
from pathlib import Path

import pytest

from tests.support import LEAST, STATIONS, TRUCK, command, pages_of, posix_only, run_process


@posix_only
@pytest.mark.parametrize(
    ("name", "stations", "jobs"),
    [("SIGINT", 6, 2), ("SIGTERM", 1, 1), ("SIGTERM", 1, 2), ("SIGHUP", 6, 2)],
)
@pytest.mark.slow
def test_a_signal_ends_a_build_and_leaves_nothing_behind(tmp_path, name, stations, jobs):
    (temporary := tmp_path / "temporary").mkdir()
    for number in range(stations):
        (tmp_path / f"s{number}.yaml").write_bytes((STATIONS / "teleport.yaml").read_bytes())
    process = subprocess.Popen(
        command("build", ".", f"-j{jobs}"),
        cwd=tmp_path,
        env=os.environ | {"TMPDIR": str(temporary)},
        stderr=subprocess.PIPE,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(getattr(signal, name), signal.SIG_DFL),
    )
    while not any(
        files for top, _, files in os.walk(temporary) if top != str(temporary)
    ):  # the fonts, so layout is near
        assert process.poll() is None
        time.sleep(0.02)
    for _ in range(3):
        with suppress(ProcessLookupError):
            os.killpg(process.pid, getattr(signal, name))
        time.sleep(0.01)
    assert process.communicate(timeout=60)[1].strip() == b"Stopped. Every file is whole."
    assert process.returncode == 128 + getattr(signal, name)
    assert list(temporary.iterdir()) == list(tmp_path.rglob("*.partial")) == []
    assert all(pages_of(each.read_bytes()) for each in tmp_path.rglob("*.pdf"))


@pytest.mark.parametrize("encoding", ["cp1252", "cp437", "ascii"])
@pytest.mark.slow
def test_output_reads_well_in_any_code_page(encoding):
    kpho, pacific = (STATIONS / "filings" / f"{name}.yaml" for name in ("kpho", "pacific"))
    out = "".join(
        subprocess.run(
            command(*arguments),
            env=os.environ | {"PYTHONIOENCODING": encoding},
            capture_output=True,
        ).stdout.decode(encoding)
        for arguments in (("audit", pacific), ("diff", kpho, pacific))
    )
    assert (
        "-50.0%" in out
        and " -> " in out
        and "lambda" in out
        and "\\" not in out.replace(str(kpho), "").replace(str(pacific), "")
    )


def test_calc_writes_a_file(run):
    assert run("calc", TRUCK, "--csv", "-o", "out/r.csv").code == 0
    assert Path("out/r.csv").read_bytes().decode() == run("calc", TRUCK, "--csv").out
    assert (
        run("calc", TRUCK, "-o", "r.json").code == run("calc", "no.yaml", "-o", "r.json").code - 2
    )
    assert json.loads(Path("r.json").read_bytes())["id"] == "news-truck"
    assert all(run("calc", TRUCK, "-o", name).code == 2 for name in ("r.txt", "s.yaml"))


def test_build_writes_the_file_that_is_named(run, truck, quick_pdf):
    assert run("build", "-j1", "-o", "study.pdf").code == 0 and Path("study.pdf").is_file()
    assert "1 unchanged" in run("build", "-j1", "-o", "study.pdf").out
    assert run("build", "-o", "s.html").code == run("signs", "-o", "s.pdf").code == 2
    truck.with_name("other.yaml").write_text(LEAST)
    assert "there are 2 stations" in run("build", "-o", "study.pdf").err


@pytest.mark.parametrize("name", ["build", "archive"])
@pytest.mark.parametrize(
    ("error", "words"),
    [(MemoryError(), "ran out of memory"), (OSError(errno.ENOSPC, "No space"), "ran out of disk")],
)
def test_a_shortage_is_a_plain_message(run, truck, monkeypatch, name, error, words):
    def fail(*_):
        raise error

    monkeypatch.setattr("rfreport.exhibit.render.Exhibit.pdf", fail)
    result = run(name, *["-j1"][: name == "build"])
    assert result.code == 2 and words in result.err and "bug" not in result.err


def test_a_user_name_in_another_script(tmp_path):
    (home := tmp_path / "José 田中").mkdir()
    folders = dict.fromkeys(("TMPDIR", "TMP", "TEMP", "LOCALAPPDATA"), str(home))
    options = {"cwd": home, "env": os.environ | folders | {"PYTHONIOENCODING": "utf-8"}}
    assert run_process("signs", TRUCK, **options).returncode == 0
    assert "NOTICE" in pages_of((home / "output" / "news-truck-signs.pdf").read_bytes())[0]
