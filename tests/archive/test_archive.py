"""The archive, through its commands."""

import hashlib
import json
import shutil
from pathlib import Path

import pytest

from tests.support import LEAST, pages_of

FIRST = Path("output/archive/truck/0001")
FILES = ["SHA256SUMS", "exhibit.pdf", "manifest.json", "results.json", "station.yaml"]
FORMAT_1 = Path(__file__).parents[1] / "records" / "archive-format-1"


def snapshot(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def overwrite(path, data):
    path.chmod(0o644)
    path.write_bytes(data)


@pytest.fixture
def archived(run, truck, quick_pdf):
    assert run("archive", truck, "-m", "As filed [b]").code == 0


@pytest.mark.slow
def test_a_revision_is_plain_files_tied_to_the_built_pdf(run, truck):
    clean = truck.read_bytes()
    truck.write_bytes(clean.decode().replace("\n", "\r\n").encode("utf-16"))
    assert run("archive", "-m", "As filed").code == run("build", "-j1").code == 0
    assert sorted(path.name for path in FIRST.iterdir()) == FILES
    assert (FIRST / "station.yaml").read_bytes() == truck.read_bytes()
    assert (FIRST / "exhibit.pdf").read_bytes() == Path("output/truck.pdf").read_bytes()
    assert json.loads((FIRST / "results.json").read_bytes()) == json.loads(
        run("calc", truck, "--json").out
    )
    manifest = json.loads((FIRST / "manifest.json").read_bytes())
    assert (manifest["format"], manifest["note"]) == (1, "As filed")
    assert manifest["versions"]["weasyprint"].startswith("70")
    for line in (FIRST / "SHA256SUMS").read_text().splitlines():
        digest, name = line.split()
        assert hashlib.sha256((FIRST / name).read_bytes()).hexdigest() == digest
    assert manifest["fingerprint"] == hashlib.sha256(clean).hexdigest()[:12]
    assert manifest["fingerprint"] in pages_of((FIRST / "exhibit.pdf").read_bytes())[0]


def test_only_a_change_adds_a_revision_and_none_is_touched(run, truck, edit, archived):
    before = snapshot(FIRST)
    assert "unchanged since truck@1" in run("archive").out
    assert "truck@2" in run("archive", "--style", "table").out
    edit(truck, "650 W", "600 W")
    assert "truck@3" in run("archive").out
    assert (
        run("restore", "truck@3", FIRST / "extra.yaml").code == run("build", "-o", FIRST).code == 2
    )
    assert snapshot(FIRST) == before
    assert [line.split()[0] for line in run("history", "truck").out.splitlines()[2:5]] == [
        "truck@1",
        "truck@2",
        "truck@3",
    ]
    assert "As filed [b]" in run("history").out


def test_a_folder_search_passes_over_the_archive(run, archived):
    assert [each["id"] for each in json.loads(run("calc", ".", "--json").out)] == ["truck"]


def test_a_draft_needs_the_flag(run, quick_pdf):
    Path("s.yaml").write_text(LEAST)
    assert (run("archive", "s.yaml").code, Path("output").exists()) == (1, False)
    assert run("archive", "s.yaml", "--draft").code == 0


@pytest.mark.parametrize(
    ("old", "key"), [("applicant: Example", "applicant"), ("E000000", "call_sign")]
)
def test_another_station_under_the_same_id_is_noticed(run, truck, edit, archived, old, key):
    edit(truck, old, f"{old}9")
    assert f"warning: {key} is " in run("archive").err


def test_a_second_file_with_the_same_id_is_archived_with_a_warning(run, truck, edit, archived):
    other = Path("boise", truck.name)
    other.parent.mkdir()
    other.write_bytes(truck.read_bytes())
    edit(other, "650 W", "660 W")
    result = run("archive", str(other))
    assert result.code == 0 and "truck@2" in result.out
    assert "truck@1 came from" in result.err


def test_restore_gives_the_bytes_back_and_never_overwrites(run, truck, archived):
    assert run("restore", "truck@1", "back.yaml").code == 0
    assert Path("back.yaml").read_bytes() == truck.read_bytes()
    Path("back.yaml").write_text("mine")
    assert (run("restore", "truck@1", "back.yaml").code, Path("back.yaml").read_text()) == (
        2,
        "mine",
    )
    for reference, expected in (
        ("truck@2", "latest is truck@1"),
        ("../x@1", "nothing is archived"),
    ):
        assert expected in run("restore", reference, "x.yaml").err
    overwrite(FIRST / "station.yaml", b"applicant: Other")
    assert "damaged" in run("restore", "truck@1", "x.yaml").err
    assert not Path("x.yaml").exists()


@pytest.mark.parametrize("name", FILES)
@pytest.mark.parametrize("fault", ["damaged", "missing"])
def test_verify_names_just_the_file_at_fault(run, archived, name, fault):
    assert run("verify").code == 0
    path = FIRST / name
    overwrite(path, path.read_bytes() + b" ")
    if fault == "missing":
        path.unlink()
    result = run("verify")
    assert (result.code, result.out.splitlines()[:-1]) == (1, [f"{path}: {fault}"])
    assert "truck@2" in run("archive").out  # a damaged revision does not stand in for a whole one


def test_verify_names_gaps_and_renumbering(run, archived):
    FIRST.rename(FIRST.with_name("0003"))
    out = run("verify").out
    assert all(each in out for each in ("0001: missing", "0002: missing", "archived as truck@1"))


def test_verify_does_not_pass_an_archive_that_is_not_there(run):
    assert run("verify", "--archive", "typo").code == 2


def test_diff_shows_inputs_and_then_their_effect(run, truck, edit, archived):
    edit(truck, "2.4 m\n", "240 cm  # the same\n")
    assert run("diff", truck).code == 0
    edit(truck, "650 W", "3.25 kW")
    result = run("diff", truck)
    expected = (
        "14.25 GHz: power: 650 W → 3250 W",
        "antenna surface: 44.613 mW/cm² → 223.06 mW/cm²",
        "STATUS",
    )
    positions = [result.out.index(each) for each in expected]
    assert (result.code, positions) == (1, sorted(positions))
    (change,) = json.loads(run("diff", "truck@1", truck, "--json").out)["inputs"]
    assert (change["what"], change["before"], change["after"]) == ("power", "650 W", "3250 W")


def test_diff_is_not_confused_by_an_insertion(run, truck, edit, archived):
    edit(truck, "places:\n", "places:\n  - {name: Road, distance: 90 m}\n")
    (change,) = json.loads(run("diff", truck, "--json").out)["inputs"]
    assert (change["before"], change["after"]) == ("none", "Road (distance 90 m)")


def test_an_archive_of_format_1_opens_whole(run, quick_pdf):
    shutil.copytree(FORMAT_1, "old")
    where = ("--archive", "old")
    assert run("verify", *where).out == "2 revisions checked: all whole.\n"
    assert "New amplifier" in run("history", *where).out
    assert "power: 4 W → 8 W" in run("diff", "vsat@1", "vsat@2", *where).out
    assert run("restore", "vsat@2", "vsat.yaml", *where).code == 0
    # It takes the edge level, where that release took a hundredth of the level on the axis.
    assert run("diff", "vsat.yaml", *where).out.endswith(
        "no change\n\nResults\n"
        "  Parking lot: level: 1.0% of the public limit → 1.3% of the public limit\n"
    )
    assert "Archived vsat@3" in run("archive", "vsat.yaml", *where).out
    assert run("verify", *where).code == 0


def test_a_newer_archive_asks_for_an_upgrade(run, archived):
    overwrite(FIRST / "manifest.json", b'{"format": 3}')
    assert "upgrade rfreport" in run("history").err
