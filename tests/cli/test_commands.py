"""Commands as a user runs them: what they print, and their exit codes."""

import csv
import io
import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

import rfreport
from tests.support import (
    LEAST,
    ROOT,
    STATIONS,
    TRUCK,
    antenna,
    band,
    posix_only,
    run_process,
    text_of,
)


def test_a_new_file_builds_as_a_draft_and_is_never_overwritten(run, quick_pdf):
    assert run("new", "stations/mine.yaml").code == 0
    assert f"Wrote {Path('output/mine.pdf')} (Draft" in run("build", "-j1").out
    Path("stations/mine.yaml").write_text("mine")
    assert run("new", "stations/mine.yaml").code == 2
    assert Path("stations/mine.yaml").read_text() == "mine"


def test_a_new_file_works_with_every_line_uncommented(run):
    run("new", "mine.yaml")
    text = re.sub(r"(?m)^( *)# (?= *(- )?[a-z_]+:)", r"\1", Path("mine.yaml").read_text())
    Path("mine.yaml").write_text(text)
    result = run("calc", "mine.yaml", "--json")
    found = json.loads(result.out)
    assert found["places"][0]["name"] == "Sidewalk"
    assert {each["code"] for each in found["warnings"]} == {"placeholder"}


def test_calc_prints_a_table(run):
    out = run("calc", TRUCK).out
    assert re.search(r"Antenna surface +44\.613 +Exceeds +Exceeds +3", out)  # KTVX's
    assert "591.4 m (1,941 ft)" in out and "Keep-out" in out and "compliant with mitigation" in out


def test_json_is_an_object_for_one_file_and_otherwise_a_list(run, truck):
    one = json.loads(run("calc", truck, "--json").out)
    assert json.loads(run("calc", "stations", "--json").out) == [one]
    (first,) = one["antennas"]
    for found, promised in (
        (one, "format id status missing_measures warnings antennas places"),
        (first, "name area_m2 center_height_m min_elevation_deg safe_distance_m keep_out_m"),
        (first["clearances"][0], "elevation_deg distance_m"),
        (first["look_angles"][0], "longitude_deg azimuth_deg elevation_deg"),
        (first["regions"]["behind"], "percent_of_limit verdict category"),
        (first["bands"][0], "frequency_mhz wavelength_m feed_power_w gain_dbi efficiency eirp_dbw"),
        (first["bands"][0], "near_field_extent_m far_field_start_m limit_mw_cm2 density_mw_cm2"),
        (one["places"][0], "name access percent_of_limit verdict"),
    ):
        assert set(promised.split()) <= set(found)


def test_csv_has_one_row_an_antenna_and_no_formula(run):
    subject = antenna(band(line_loss=1.1), name="@SUM(A1)")
    text = text_of(subject, antenna(name="é, b;=1"), applicant="=1+1", name="-2", call_sign="+3")
    Path("s.yaml").write_text(text, encoding="utf-8")
    out = run("calc", ".", "--csv").out
    assert out.startswith("\ufeffid,") and out.endswith("\r\n")
    first, second = csv.DictReader(io.StringIO(out[1:]))
    texts = [first[key] for key in ("applicant", "name", "call_sign", "antenna")]
    assert (texts, second["antenna"]) == (["'=1+1", "'-2", "'+3", "'@SUM(A1)"], "é, b;'=1")
    assert (first["surface_mw_cm2"], first["safe_distance_public_m"]) == ("44.613", "591.4")


def test_check_says_what_would_cure_a_place(run, truck, edit):
    assert run("check").code == 0
    edit(truck, "distance: 15 m\n    floor: 0 m", "distance: 10 m\n    height: 3.96 m")
    result = run("check")
    # 650 W over 30.252, rounded down; and asin(2.4 / 10), rounded up.
    assert result.code == 1 and "at most 21.4 W" in result.out and "at least 13.9°" in result.out
    Path("stations/bad.yaml").write_text("applicant: A")
    assert run("check").code == 2


def test_the_printed_elevation_cures_a_place_even_on_a_round_boundary(run, truck, edit):
    # asin(2.4 / 4.8) is 30° exactly, where rounding in the sine decides the verdict.
    edit(
        truck,
        "distance: 15 m\n    floor: 0 m",
        "distance: 4.8 m\n    floor: 0 m\n    height: 3.96 m",
    )
    elevation = re.search(r"at least ([\d.]+)°", run("check").out)[1]
    edit(truck, "min_elevation: 10", f"min_elevation: {elevation}")
    assert 30 <= float(elevation) <= 30.1 and run("check").code == 0


@pytest.mark.parametrize(("name", "code"), [("ktuu", 0), ("ktvx", 1)])
def test_audit(run, name, code):
    path = STATIONS / "filings" / f"{name}.yaml"
    table, as_json = run("audit", path), run("audit", path, "--json")
    assert (table.code, as_json.code, "2P/A" in table.out) == (code, code, bool(code))
    promised = {"figure", "filed", "computed", "agrees", "cause", "changes_verdict"}
    assert promised <= set(json.loads(as_json.out)[0])


def test_signs_need_a_contact(run, truck, edit):
    assert (run("signs").code, Path("output/truck-signs.pdf").exists()) == (0, True)
    edit(truck, "contact:", "# contact:")
    result = run("signs")
    assert result.code == 2 and "1.1307(b)(4) requires a contact" in result.err


def test_import_never_overwrites_unasked(run):
    sheet, path = ROOT / "examples" / "fleet.csv", Path("stations/studio.yaml")
    assert "3 station files written" in run("import", sheet).out
    assert run("import", sheet).code == 0
    path.write_text("mine")
    assert (run("import", sheet).code, path.read_text()) == (2, "mine")
    assert run("import", sheet, "--force").code == run("calc", path).code == 0


@pytest.mark.parametrize(
    "arguments",
    [
        *(
            ("calc", "absent.yaml"),
            ("check", "empty"),
            ("build",),
            ("audit", TRUCK),
            ("audit", "empty"),
        ),
        *(("build", TRUCK, "-o", "file/x"), ("build", TRUCK, "--templates", "absent")),
        *(
            ("build", TRUCK, "--style", "x"),
            ("calc", TRUCK, "--json", "--csv"),
            ("calc", "x" * 300),
        ),
        *(
            ("import", "file"),
            ("import", "empty"),
            ("new", "file/x.yaml"),
            ("new", "."),
            ("diff", TRUCK),
        ),
        *(("restore", "x", "y"), ("history", "x"), ("archive", TRUCK, "--archive", "file")),
        *(("new", "x" * 300), ("diff", "x" * 300 + "@1"), ("verify", "--archive", "x" * 300)),
    ],
    ids=lambda arguments: " ".join(str(each)[-12:] for each in arguments),
)
def test_bad_arguments_exit_2_with_a_message(run, quick_pdf, arguments):
    Path("empty").mkdir()
    Path("file").write_text("text")
    result = run(*arguments)
    assert result.code == 2 and result.err and "Traceback" not in result.err


@posix_only  # Windows allows no such file name
def test_a_user_s_text_cannot_act_on_the_terminal(run):
    nasty = "\x1b[2J[bold]x[/nothing] :smile:"
    Path("a.yaml").write_text(
        text_of(antenna(name=nasty), places=[{"name": nasty, "distance": "5 m"}])
    )
    Path("b\x1b.yaml").write_text(LEAST + '"\\e[2J": 1')
    for command in ("calc", "check"):
        result = run(command, ".")
        assert "\x1b" not in result.out + result.err
        assert "\\x1b[2J[bold]x[/nothing] :smile:" in result.out


@pytest.mark.parametrize("arguments", [["--help"], ["calc", TRUCK], ["check", TRUCK], ["schema"]])
@pytest.mark.slow
def test_light_commands_load_no_heavy_library(arguments):
    result = run_process(*arguments, env=os.environ | {"PYTHONPROFILEIMPORTTIME": "1"})
    assert result.returncode == 0 and "typer" in result.stderr
    assert not re.search("matplotlib|weasyprint", result.stderr)


@pytest.mark.skipif(bool(sys.flags.ignore_environment), reason="this Python ignores PYTHONPATH")
@pytest.mark.parametrize("jobs", ["1", "2"])
@pytest.mark.slow
def test_without_pango_only_pdf_output_fails(tmp_path, truck, jobs):
    # As WeasyPrint behaves when it cannot load the library.
    (tmp_path / "weasyprint.py").write_text("print('banner')\nraise OSError('libgobject-2.0-0')")
    options = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(tmp_path)}}
    result = run_process("build", "--jobs", jobs, **options)
    assert (result.returncode, result.stdout) == (2, "")
    assert all(word in result.stderr for word in ("apt install", "brew install", "MSYS2"))
    assert run_process("build", "--format", "html", **options).returncode == 0


def test_a_legacy_console_gets_no_traceback():
    result = run_process("calc", TRUCK, env=os.environ | {"PYTHONIOENCODING": "ascii"})
    assert (result.returncode, result.stderr) == (0, "")


def test_version(run):
    assert run("--version").out == f"rfreport {rfreport.__version__}\n"


@pytest.mark.slow
def test_the_python_example_in_the_docs_runs(tmp_path):
    docs = (ROOT / "docs" / "commands.md").read_text(encoding="utf-8")
    code = re.search(r"```python\n(.*?)```", docs, re.DOTALL)[1].replace(
        "stations", STATIONS.as_posix()
    )
    done = subprocess.run(
        [sys.executable, "-c", code], cwd=tmp_path, capture_output=True, text=True
    )
    assert (done.stdout, done.stderr) == ("compliant_with_mitigation\n", "")
    assert (tmp_path / "truck.pdf").read_bytes().startswith(b"%PDF")


def test_long_work_shows_progress(run, truck, monkeypatch):
    monkeypatch.setattr("rfreport.cli.progress_line._IN_A_LOG", 0)
    assert "Calculating places: 1 of 2" in run("check").err
