"""Builds, `diff` and revisions follow a station's pictures and a firm's files."""

import json
import shlex
import shutil
from pathlib import Path

import pytest
from PIL import Image

from tests.support import posix_only

SECTIONS = """\
sections:
  - {heading: Site, pictures: [{file: photos/the roof.png}]}
  - {heading: Survey, text: None yet.}
"""
PHOTO, FIRM = Path("stations/photos/the roof.png"), ("--templates", "firm")


@pytest.fixture(autouse=True)
def station(run, truck):
    truck.write_text(truck.read_text() + SECTIONS)
    PHOTO.parent.mkdir()
    Image.new("RGB", (40, 30), "red").save(PHOTO)
    Path("firm").mkdir()
    Path("firm/wording.yaml").write_text("measures.opening: Counsel says so.\n")


def test_a_changed_picture_or_wording_rebuilds_the_exhibit(run):
    def build():
        return run("build", "--format", "html", *FIRM).out.splitlines()[-1]

    assert (build(), build()) == ("1 built, 0 unchanged.", "0 built, 1 unchanged.")
    Image.new("RGB", (40, 30), "blue").save(PHOTO)
    assert build() == "1 built, 0 unchanged."
    Path("firm/wording.yaml").write_text("measures.opening: Counsel says more.\n")
    assert build() == "1 built, 0 unchanged."
    PHOTO.unlink()
    assert build() == "0 built, 0 unchanged, 1 failed."


@posix_only
@pytest.mark.slow
def test_a_restored_station_builds_the_same_exhibit(run):
    assert run("archive", *FIRM, "--style", "table").code == 0
    for each in ("stations", "firm"):
        shutil.rmtree(each)
    command = run("restore", "truck@1", "my copy/truck.yaml").out.partition("run: ")[2]
    assert run(*shlex.split(command)[1:]).code == 0
    archived = Path("output/archive/truck/0001/exhibit.pdf")
    assert Path("output/truck.pdf").read_bytes() == archived.read_bytes()


def test_only_a_revision_with_further_files_is_of_format_2(run, quick_pdf, truck, edit):
    run("archive", *FIRM)
    assert "unchanged since truck@1" in run("archive", *FIRM).out
    Image.new("RGB", (40, 30), "blue").save(PHOTO)
    run("archive", *FIRM)
    edit(truck, SECTIONS, "")
    run("archive")
    manifests = sorted(Path("output/archive/truck").glob("*/manifest.json"))
    assert [json.loads(each.read_text())["format"] for each in manifests] == [2, 2, 1]
    assert run("verify").code == 0
    (kept := manifests[0].parent / "pictures/photos/the roof.png").chmod(0o644)
    kept.write_bytes(b"")
    assert f"{kept}: damaged" in run("verify").out
    assert run("restore", "truck@1", "new/truck.yaml").code == 2 and not Path("new").exists()


def test_restore_writes_nothing_beside_a_picture_that_differs(run, quick_pdf):
    run("archive", *FIRM)
    assert run("restore", "truck@1", "stations/same.yaml").code == 0
    Image.new("RGB", (40, 30), "blue").save(PHOTO)
    before = {each: each.read_bytes() for each in Path("stations").rglob("*.*")}
    result = run("restore", "truck@1", "stations/old.yaml")
    assert result.code == 2 and "empty folder" in result.err
    assert {each: each.read_bytes() for each in Path("stations").rglob("*.*")} == before


def test_diff_lists_wording_sections_and_pictures(run, quick_pdf, truck, edit):
    run("archive", *FIRM)
    assert run("diff", truck, *FIRM).code == run("diff", truck).code == 0
    Image.new("RGB", (40, 30), "blue").save(PHOTO)
    Path("firm/wording.yaml").write_text("measures.opening: Counsel says more.\n")
    first, second = SECTIONS.splitlines(keepends=True)[1:]
    edit(truck, first + second, f"{second}{first}wording:\n  method.units: {{strike: true}}\n")
    edit(truck, "None yet.", "Done.")
    listed = run("diff", truck, *FIRM).out
    for change in (
        "Survey: text: None yet. → Done.",
        "sections: Site; Survey → Survey; Site",
        "wording: method.units: not reworded → struck",
        "pictures: photos/the roof.png: contents",
        "the firm’s wording: measures.opening: Counsel says so. → Counsel says more.",
    ):
        assert change in listed


@pytest.mark.parametrize("folder", ["old/", "empty"])
def test_a_revision_is_restored_into_a_folder_under_its_own_id(run, quick_pdf, folder):
    Path("empty").mkdir()
    run("archive")
    result = run("restore", "truck@1", folder)
    assert result.code == 0 and "ID" not in result.out
    assert Path(folder, "truck.yaml").read_bytes() == Path("stations/truck.yaml").read_bytes()


def test_a_restored_file_that_is_named_as_a_pdf_is_told_where_the_pdf_is(run, quick_pdf):
    run("archive")
    assert "exhibit.pdf" in run("restore", "truck@1", "old/filed.pdf").err
