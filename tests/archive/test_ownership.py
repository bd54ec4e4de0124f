"""One folder finds one archive, and revisions stay with their station."""

import shutil
from pathlib import Path

import pytest

from rfreport import load_station

pytestmark = pytest.mark.usefixtures("quick_pdf")


@pytest.mark.parametrize("first", [".", "stations", "elsewhere"])
@pytest.mark.parametrize("second", [".", "stations", "another"])
def test_a_folder_has_one_archive_from_any_directory(run, truck, edit, monkeypatch, first, second):
    root = truck.parents[1]
    for number, place in enumerate((first, second), 1):
        (root / place).mkdir(exist_ok=True)
        monkeypatch.chdir(root / place)
        edit(truck, "truck 2", "truck 22")
        assert f"Archived truck@{number}" in run("archive", truck).out
    assert list(root.rglob("REVISIONS")) == [root / first / "output/archive/REVISIONS"]
    assert run("diff", truck).code == 0
    monkeypatch.chdir(root)
    result = run("history")
    assert "truck@2" in result.out and str(root / first / "output" / "archive") in result.err


def test_two_archives_of_one_folder_are_both_still_found(run, truck, monkeypatch):
    root = truck.parents[1]
    for archive in ("output/archive", "old/output/archive"):
        assert run("archive", truck, "--archive", archive).code == 0
    monkeypatch.chdir(root / "old")
    result = run("archive", truck)
    assert "unchanged since truck@1" in result.out
    assert f"{root / 'output' / 'archive'} holds revisions of these stations too" in result.err


def test_another_project_s_archive_is_not_taken(run, truck, monkeypatch):
    assert run("archive", truck).code == 0
    (other := Path("client/stations")).mkdir(parents=True)
    shutil.copy(truck, other)
    monkeypatch.chdir(other.parent)
    assert "Archived truck@1" in run("archive").out and Path("output/archive").is_dir()


def test_a_new_file_under_a_renamed_station_s_name_gets_its_own_id(run, truck):
    assert run("archive", truck).code == 0
    van = truck.with_name("van.yaml")
    van.write_text(f"id: truck\n{truck.read_text()}")
    result = run("archive", truck)
    assert result.code == 2 and "van.yaml" in result.err and "id: truck-2" in result.err
    assert (
        "Archived truck@2" in run("archive", van).out and "warning" not in run("archive", van).err
    )
    truck.unlink()
    assert "Its ID is truck-2" in run("new", truck).out and load_station(truck).id == "truck-2"


def test_a_restored_file_with_another_name_says_which_id_it_has(run, truck):
    assert run("archive", truck).code == 0
    assert "add the line id: truck" in run("restore", "truck@1", "stations/as-filed.yaml").out
    assert "the file is that of truck@1" in run("archive", "stations/as-filed.yaml").err
    assert "ID" not in run("restore", "truck@1", "elsewhere/truck.yaml").out


def test_a_new_id_in_the_same_file_says_where_the_revisions_stay(run, truck, edit):
    run("archive", truck)
    edit(truck, "applicant:", "id: van\napplicant:")
    assert "though the file is that of truck@1" in run("archive", truck).err


def test_a_file_under_the_name_of_one_that_was_renamed_by_hand_is_warned_of(run, truck):
    run("archive", truck)
    van = truck.rename(truck.with_name("van.yaml"))
    truck.write_text(van.read_text().replace("650 W", "700 W"))
    assert "van.yaml is the same as truck@1" in run("archive", truck).err
