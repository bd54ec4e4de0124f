"""Incremental builds."""

import errno
import os
import queue
import subprocess
import threading
from pathlib import Path

import pytest
from PIL import Image

from tests.support import LEAST, command, example_pdf, pages_of, posix_only, run_process

OUTPUT = Path("output/truck.pdf")


@pytest.fixture
def build(run, truck, quick_pdf):
    assert run("build", "-j1").out.endswith("1 built, 0 unchanged.\n")
    return lambda *more: run("build", "-j1", *more)


def test_only_content_counts(build, truck):
    os.utime(truck, (0, 2e9))
    assert build().out == "0 built, 1 unchanged.\n"
    before = truck.stat()
    truck.write_bytes(truck.read_bytes().replace(b"650 W", b"651 W"))
    os.utime(truck, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert "1 built" in build().out


@pytest.mark.parametrize(
    "change",
    [
        lambda: OUTPUT.unlink(),
        lambda: OUTPUT.write_bytes(b"altered"),
        lambda: next(Path("output/.rfreport").iterdir()).write_text("damaged"),
    ],
)
def test_a_missing_or_altered_output_is_rebuilt(build, change):
    pdf = OUTPUT.read_bytes()
    change()
    assert "1 built" in build().out
    assert OUTPUT.read_bytes() == pdf


def test_options_templates_and_version_count(build, monkeypatch):
    Path("firm").mkdir()
    css = Path("firm/custom.css")
    css.write_text("h1 { color: red }")
    for options in (["--force"], ["--style", "table"], ["--templates", "firm"]):
        assert "1 built" in build(*options).out
    assert "0 built" in build("--templates", "firm").out
    css.write_text("h1 { color: tan }")
    assert "1 built" in build("--templates", "firm").out
    monkeypatch.setattr("rfreport.builds.planning.VERSION", "9")
    assert "1 built" in build("--templates", "firm").out


def test_it_says_what_moved_and_a_verdict_stands_out(build, truck, edit):
    edit(truck, "650 W", "5850 W")
    out = build().out
    # Nine times the power triples a distance in the far field.
    assert "safe distance, public: 591.4 m (1941 ft) → 1774.1 m (5821 ft)" in out
    assert "! VERDICT CHANGED  Sidewalk: verdict: complies → exceeds" in out
    assert "! STATUS CHANGED  status: compliant with mitigation → action required" in out


def test_a_bad_station_keeps_its_pdf_and_the_others_are_built(build, truck, edit):
    pdf = OUTPUT.read_bytes()
    edit(truck, "650 W", "650")
    Path("stations/other.yml").write_text(LEAST)
    result = build()
    assert (result.code, OUTPUT.read_bytes()) == (2, pdf)
    assert "1 built, 0 unchanged, 1 failed" in result.out


def test_two_files_with_one_id_are_an_error(build):
    pdf = OUTPUT.read_bytes()
    Path("stations/other.yaml").write_text(f"{LEAST}id: Truck")
    result = build()
    assert (result.code, sorted(Path("output").glob("*.pdf")), OUTPUT.read_bytes()) == (
        2,
        [OUTPUT],
        pdf,
    )
    assert f"other.yaml: id: “Truck” is also the id of {Path('stations/truck.yaml')}" in result.err


@pytest.mark.parametrize(
    ("method", "number", "expected"),
    [
        ("replace", errno.EACCES, "open in a viewer"),
        ("write_bytes", errno.ENOSPC, "free some space"),
    ],
)
@pytest.mark.slow
def test_a_failure_to_write_loses_nothing(build, monkeypatch, method, number, expected):
    def fail(*_):
        raise OSError(number, os.strerror(number))

    pdf = OUTPUT.read_bytes()
    monkeypatch.setattr(Path, method, fail)
    result = build("--force")
    assert (result.code, OUTPUT.read_bytes()) == (2, pdf)
    assert expected in result.err
    assert sorted(path.name for path in Path("output").iterdir()) == [".rfreport", "truck.pdf"]


def test_warnings_are_repeated_for_an_unchanged_exhibit(build, truck, edit):
    edit(truck, "min_elevation: 10", "min_elevation: 4")
    assert build().err == build().err != ""


@pytest.mark.slow
def test_a_parallel_build_gives_the_same_bytes_and_leaves_nothing_behind(truck, tmp_path):
    scratch = tmp_path / "scratch"
    scratch.mkdir()
    truck.with_name("twin.yaml").write_bytes(truck.read_bytes())
    result = run_process("build", "-j2", cwd=tmp_path, env=os.environ | {"TMPDIR": str(scratch)})
    assert (result.returncode, result.stderr, list(scratch.iterdir())) == (0, "", [])
    assert {path.read_bytes() for path in tmp_path.glob("output/*.pdf")} == {example_pdf(truck)}


@pytest.mark.skipif(os.name == "nt", reason="needs a pseudo-terminal")
@pytest.mark.slow
def test_a_terminal_shows_progress(truck, tmp_path):
    truck.with_name("twin.yaml").write_text(LEAST)
    ours, theirs = os.openpty()
    arguments = command("build", "--format", "html")
    environment = os.environ | {"TERM": "xterm"}
    done = subprocess.run(
        arguments, cwd=tmp_path, env=environment, stdout=subprocess.PIPE, stderr=theirs
    )
    assert done.stdout.count(b"Wrote") == 2
    assert b"1/2" in os.read(ours, 10_000)


@pytest.mark.parametrize("target", ["stations", "stations/truck.yaml"])
@pytest.mark.slow
def test_watch_follows_saves_by_rename_and_survives_a_broken_file(truck, tmp_path, target):
    process = subprocess.Popen(
        command("build", target, "--watch"),
        cwd=tmp_path,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        errors="replace",
        text=True,
    )
    lines = queue.Queue()
    threading.Thread(target=lambda: list(map(lines.put, process.stdout)), daemon=True).start()

    def wait_for(words):
        while words not in lines.get(timeout=120):
            pass

    try:
        wait_for("Watching")
        good = truck.read_text(encoding="utf-8")
        truck.write_text(good.replace("650 W", "650"), encoding="utf-8")
        wait_for("needs a unit")
        for watts in (400, 300):
            saved = truck.with_name("truck.tmp")
            saved.write_text(good.replace("650 W", f"{watts} W"), encoding="utf-8")
            saved.replace(truck)
            wait_for("Wrote")
            assert f"{watts} W" in pages_of((tmp_path / OUTPUT).read_bytes())[1]
        (picture := truck.parent / "photos" / "a.png").parent.mkdir()
        Image.new("RGB", (9, 9), "red").save(picture)
        section = "sections: [{heading: H, pictures: [{file: photos/a.png}]}]\n"
        truck.write_text(good + section, encoding="utf-8")
        wait_for("Wrote")
        Image.new("RGB", (9, 9), "blue").save(picture)
        wait_for("Wrote")
    finally:
        process.terminate()
    assert process.wait(60) == 0 or os.name == "nt"


@posix_only
@pytest.mark.slow
def test_a_full_temporary_disk_is_named(truck):
    """A limit on a file's size stands in for it. The fonts are the first files to pass it."""
    import resource

    def small_files():
        resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, 20_000))

    result = run_process("build", truck, "-j", 2, cwd=truck.parent, preexec_fn=small_files)
    assert result.returncode == 2 and "disk space" in result.stderr
    assert "Traceback" not in result.stderr and "memory" not in result.stderr
