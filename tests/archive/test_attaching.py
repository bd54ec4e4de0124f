"""Attaching the signed copy to a revision, and finding a station by what was filed."""

import errno
import json
import zipfile
from pathlib import Path

import pytest

from rfreport.archive.attaching import Attachment
from rfreport.archive.revisions import Revision
from rfreport.storage import writing
from tests.support import ROOT

STATION = Path("output/archive/truck")
pytestmark = pytest.mark.slow


@pytest.fixture
def signed(run, truck):
    assert run("archive").code == 0
    Path("signed.pdf").write_bytes(b"%PDF signed")
    return "--attach", "signed.pdf"


def files_of(number):
    folder = STATION / f"{number:04}"
    return {
        p.relative_to(folder).as_posix(): p.read_bytes() for p in folder.rglob("*") if p.is_file()
    }


def test_a_signed_copy_lies_beside_its_own_exhibit(run, truck, edit, signed):
    edit(truck, "650 W", "700 W")
    run("archive")
    first = files_of(1)
    result = run("archive", "truck@1", *signed, "-m", "As filed")
    assert result.code == 0 and "Archived truck@3" in result.out and files_of(1) == first
    third = files_of(3)
    assert third["attachments/signed.pdf"] == b"%PDF signed"
    assert all(
        third[each] == first[each] for each in ("station.yaml", "exhibit.pdf", "results.json")
    )
    manifest = json.loads(third["manifest.json"])
    assert (manifest["format"], manifest["revision"], manifest["made_from"]) == (2, 3, 1)
    assert "As filed (truck@1 with signed.pdf)" in run("history").out and run("verify").code == 0
    (stored := STATION / "0003/attachments/signed.pdf").chmod(0o644)
    stored.write_bytes(b"%PDF forged")
    assert "signed.pdf: damaged" in run("verify").out
    assert run("archive", "truck@3", "--attach", truck).code == 2


def test_a_path_stands_for_its_latest_revision_until_it_changes(run, truck, edit, signed):
    assert "Archived truck@2" in run("archive", truck, *signed).out
    assert "truck@2 holds signed.pdf already" in run("archive", "truck@1", *signed).out
    assert "unchanged since truck@2" in run("archive").out
    edit(truck, "650 W", "700 W")
    result = run("archive", truck, *signed)
    assert result.code == 2 and "has changed since truck@2" in result.err


def test_two_files_of_one_name_are_both_kept(run, signed):
    Path("again").mkdir()
    Path("again/Signed.PDF").write_bytes(b"%PDF again")
    run("archive", "truck@1", *signed, "--attach", "again/Signed.PDF")
    assert {"attachments/signed.pdf", "attachments/Signed (2).PDF"} <= files_of(2).keys()


@pytest.mark.parametrize(
    ("arguments", "error"),
    [
        (("truck@1", "--attach", "absent.pdf"), "absent.pdf: is not a file"),
        (("truck@1", "--attach", "empty.pdf"), "empty.pdf: is empty"),
        (("truck@1", "--attach", "large.pdf"), "is over 50 MB"),
        (("truck@9", "--attach", "signed.pdf"), "no such revision"),
        (("--attach", "signed.pdf"), "needs one revision"),
        (("truck@1", "--attach", "signed.pdf", "--style", "table"), "revision's own exhibit"),
        (("truck@1",), "add --attach"),
    ],
)
def test_a_mistake_adds_nothing(run, signed, arguments, error):
    Path("empty.pdf").touch()
    with Path("large.pdf").open("wb") as file:
        file.truncate(50_000_001)
    result = run("archive", *arguments)
    assert result.code == 2 and error in result.err and not (STATION / "0002").exists()


def test_a_full_disk_leaves_it_absent(run, signed, monkeypatch):
    write = writing.write_durably

    def until_full(path, data):
        if path.name == "signed.pdf":
            raise OSError(errno.ENOSPC, "No space left on device")
        write(path, data)

    monkeypatch.setattr(writing, "write_durably", until_full)
    assert run("archive", "truck@1", *signed).code == 2 and run("verify").code == 0
    assert [each.name for each in STATION.iterdir()] == ["0001"]
    assert not list(STATION.parent.glob(".staging*"))


@pytest.mark.parametrize(
    ("name", "stored"),
    [
        ("C:\\a\\b.pdf", "b.pdf"),
        ("../..", "file"),
        ('a:"b?\n.pdf', "a__b__.pdf"),
        ("nul.pdf", "_nul.pdf"),
    ],
)
def test_a_name_is_one_that_windows_allows(name, stored):
    assert Attachment.of(name, b"x").name == stored


@pytest.mark.parametrize(
    "wanted", ["truck", "e000000", "SES-LIC-00000000-00000", "SESLIC0000000000000"]
)
def test_history_finds_a_station_by_its_call_sign_or_file_number(run, signed, wanted):
    found = run("history", wanted).out
    assert "truck@1" in found and "E000000" in found and "SES-LIC-00000000-00000" in found
    assert run("history", "E999999").code == 2


@pytest.mark.parametrize("path", sorted(ROOT.glob("tests/**/archive-*.zip")), ids=lambda p: p.stem)
def test_a_released_revision_takes_an_attachment(run, path):
    zipfile.ZipFile(path).extractall("old")
    first = Revision(min(Path("old").rglob("*/0001")))
    Path("signed.pdf").write_bytes(b"%PDF signed")
    where = ("--archive", first.folder.parents[1])
    assert run("archive", str(first), "--attach", "signed.pdf", *where).code == 0
    assert f"{first} with signed.pdf" in run("history", first.id, *where).out
    assert run("verify", *where).code == 0


def test_an_early_manifest_s_file_number_is_read_from_its_station(run, signed):
    (manifest := STATION / "0001/manifest.json").chmod(0o644)
    manifest.write_text(manifest.read_text("utf-8").replace('"file_number"', '"other"'), "utf-8")
    assert "truck@1" in run("history", "SES-LIC-00000000-00000").out


@pytest.mark.parametrize("name", ["truck", "E000000", "E000000@1"])
def test_a_name_that_is_no_revision_is_told_which_is(run, signed, name):
    result = run("archive", name, *signed)
    assert result.code == 2 and "truck@1" in result.err
