"""The archive among people, git and virus scanners."""

import shutil
import subprocess
from pathlib import Path

import pytest

from rfreport.storage import scratch
from tests.support import ROOT

ARCHIVE = Path("output/archive")


@pytest.fixture
def two_revisions(run, truck, edit, quick_pdf):
    run("archive")
    edit(truck, "650 W", "700 W")
    run("archive")


@pytest.mark.parametrize(
    ("deleted", "lost"), [("truck/0002", ["truck@2"]), ("truck", ["truck@1", "truck@2"])]
)
def test_a_deletion_is_noticed_and_its_number_is_never_reused(run, two_revisions, deleted, lost):
    scratch.remove(ARCHIVE / deleted)
    result = run("verify")
    assert result.code == 1 and all(each in result.out for each in lost)
    result = run("archive")
    assert "Archived truck@3" in result.out and "truck@2 is missing" in result.err
    assert run("verify").code == 1


@pytest.mark.parametrize("content", [None, "truck@1\ntru"])
def test_a_lost_or_damaged_register_is_noticed(run, two_revisions, content):
    path = ARCHIVE / "REVISIONS"
    path.unlink() if content is None else path.write_text(content)
    assert "REVISIONS" in run("verify").out


def test_a_released_archive_gains_the_protection_when_next_written_to(run, truck, quick_pdf):
    shutil.copytree(ROOT / "tests" / "records" / "archive-format-1", ARCHIVE)
    (ARCHIVE / ".gitattributes").write_text("*.txt text")
    assert run("verify").code == run("archive").code == run("verify").code == 0
    lines = (ARCHIVE / ".gitattributes").read_text().splitlines()
    assert (lines[0], lines[-1]) == ("*.txt text", "* -text")
    scratch.remove(ARCHIVE / "vsat" / "0002")
    assert "vsat@2 was archived" in run("verify").out


@pytest.mark.skipif(not shutil.which("git"), reason="needs git")
def test_a_clone_that_converts_line_ends_leaves_the_archive_whole(run, two_revisions):
    settings = ["-c", "core.autocrlf=true", "-c", "user.name=A", "-c", "user.email=a@example.com"]
    for arguments in ("init -q", "add .", "commit -qm Filed", "clone -q . clone"):
        subprocess.run(["git", *settings, *arguments.split()], check=True, capture_output=True)
    assert b"\r\n" in Path("clone/stations/truck.yaml").read_bytes()
    where = ("--archive", "clone" / ARCHIVE)
    assert run("verify", *where).code == run("restore", "truck@1", "old.yaml", *where).code == 0
    assert "650 W → 700 W" in run("diff", "truck@1", "truck@2", *where).out


@pytest.mark.parametrize("method", ["rename", "replace"])
def test_a_brief_lock_is_waited_out(run, truck, quick_pdf, monkeypatch, method):
    real, refusals = getattr(Path, method), [PermissionError(13, "In use")] * 2

    def held(path, target):
        if refusals:
            raise refusals.pop()
        return real(path, target)

    monkeypatch.setattr(Path, method, held)
    assert run("archive").code == run("verify").code == 0
    assert not refusals


def test_read_only_files_are_replaced_and_cleared(run, truck, quick_pdf):
    run("build", "-j1")
    (stale := ARCHIVE / ".staging-left" / "0001").mkdir(parents=True)
    for path in (stale / "exhibit.pdf", Path("output/truck.pdf")):
        path.write_text("old")
        path.chmod(0o444)
    assert run("build", "-j1").code == run("archive").code == 0
    assert Path("output/truck.pdf").read_bytes().startswith(b"%PDF") and not stale.exists()
