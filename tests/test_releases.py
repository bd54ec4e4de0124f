"""What each release wrote, opened by this one. The fixtures are never regenerated."""

import json
import zipfile
from pathlib import Path

import pytest

from rfreport import evaluate
from tests.support import parse

TESTS = Path(__file__).parent
EXAMPLES = {
    f"{path.stem}/{name}": zipfile.ZipFile(path).read(name)
    for path in sorted((TESTS / "station").glob("examples-*.zip"))
    for name in zipfile.ZipFile(path).namelist()
    if name.endswith(".yaml")
}
ARCHIVES = {path.stem: zipfile.ZipFile(path) for path in sorted(TESTS.glob("records/*.zip"))}


@pytest.mark.parametrize("name", EXAMPLES)
def test_a_released_example_opens_with_nothing_to_settle(name):
    assert evaluate(parse(EXAMPLES[name])).open_points == ()


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_that_was_final_in_its_release_still_is(name):
    """Each release left only four recomputed filings as drafts."""
    was_a_draft = Path(name).stem in ("kpho", "ktuu", "pacific", "wmc")
    assert evaluate(parse(EXAMPLES[name])).is_draft == was_a_draft


@pytest.mark.parametrize("release", ARCHIVES)
def test_a_released_archive_opens_and_grows(run, quick_pdf, release):
    ARCHIVES[release].extractall("old")
    where = ("--archive", "old")
    assert run("verify", *where).out == "3 revisions checked: all whole.\n"
    assert "Lower power" in run("history", *where).out
    assert "power: 25 W → 20 W" in run("diff", "flat-panel@1", "flat-panel@2", *where).out
    assert run("restore", "flat-panel@1", "flat-panel.yaml", *where).code == 0
    assert "Archived flat-panel@3" in run("archive", "flat-panel.yaml", *where).out
    assert run("verify", *where).code == 0


def keys(value, path=""):
    if isinstance(value, list):
        return {key for each in value for key in keys(each, path)}
    inner = value.items() if isinstance(value, dict) else ()
    return {path} | {key for name, each in inner for key in keys(each, f"{path}.{name}")}


@pytest.mark.parametrize("release", ARCHIVES)
def test_every_released_json_key_is_still_there(release):
    archive = ARCHIVES[release]
    for name in (each for each in archive.namelist() if each.endswith("results.json")):
        now = evaluate(parse(archive.read(name.replace("results.json", "station.yaml")))).to_dict()
        assert keys(json.loads(archive.read(name))) <= keys(now)
