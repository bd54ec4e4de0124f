"""The addresses that scripts rely on, and those that guard the archive."""

import json

import pytest

from rfreport.editor.files.folder import Folder
from rfreport.editor.routes import Editor
from rfreport.editor.server import make_app
from rfreport.storage.writing import sha256
from tests.support import LEAST, STATIONS, TRUCK


@pytest.fixture
def post(tmp_path):
    editor = Editor(Folder(tmp_path / "stations"), tmp_path / "archive", None)
    client = make_app(editor, 1, "t").test_client(use_cookies=False)

    def post(address, form=None, **body):
        sent = {"data": form} if form else {"json": body}
        return client.post(f"{address}?token=t", base_url="http://127.0.0.1:1", **sent)

    return post


def written(tmp_path, name, text):
    path = tmp_path / "stations" / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(text.encode())
    return {"name": name, "version": sha256(text.encode())}


def test_the_released_routes_keep_their_keys(post, tmp_path):
    station = {"name": "s.yaml", "text": TRUCK.read_text(encoding="utf-8")}
    reply = post("/study", **station, wants_form=True).json
    keys = ("text", "has_form", "form", "fields", "status", "status_name", "results")
    assert all(reply[key] for key in keys) and reply["problems"] == ""
    assert {"value", "declared", "reading", "error", "warning"} <= set(reply["fields"]["name"])
    assert post("/drawings", **station).json["html"].count("<svg") == 2
    assert "Radiation Hazard" in post("/preview", {"message": json.dumps(station)}).text
    file = written(tmp_path, "s.yaml", station["text"])
    assert post("/download/kml", **file).headers["X-File-Name"] == "s.kml"
    assert post("/download/kml", name="s.yaml", version="old").status_code == 409


@pytest.mark.slow
def test_two_files_of_one_name_never_share_revisions(post, tmp_path):
    denver = written(tmp_path, "denver/uplink.yaml", LEAST)
    boise = written(tmp_path, "boise/uplink.yaml", LEAST.replace("650", "600"))
    assert post("/archive", **denver, as_draft=True).json == {
        "message": "Archived uplink@1, marked Draft."
    }
    assert "own ID" in post("/archive", **boise, as_draft=True).json["error"]
    assert "another file" in post("/history", **boise, text=LEAST).json["html"]
    assert [each.name for each in (tmp_path / "archive" / "uplink").iterdir()] == ["0001"]

    # A new name keeps the revisions, and the next one can be compared with the first.
    assert post("/rename", **denver, new_name="north").json["name"] == "denver/north.yaml"
    text = (tmp_path / "stations/denver/north.yaml").read_text().replace("650", "640")
    north = written(tmp_path, "denver/north.yaml", text)
    assert post("/archive", **north, as_draft=True).json == {
        "message": "Archived uplink@2, marked Draft."
    }
    compared = post("/history", **north, text=text.replace("640", "333"), compared=[1, 2])
    assert "640 W" in compared.json["html"] and "333 W" not in compared.json["html"]


def test_a_fence_is_fitted_on_the_roof_unless_it_is_said_to_be_on_the_ground(post):
    text = (STATIONS / "smallsat.yaml").read_text(encoding="utf-8")
    station = {"name": "s.yaml", "text": text.partition("sections:")[0]}
    offer = post("/fit_fence", **station).json
    assert "on the roof at 12 m, and does not cover the ground" in offer["message"]
    reply = post("/study", **station, edits=[offer["edit"]]).json
    assert reply["fields"]["site.fence_floor"]["value"] == "12 m" and reply["plan"]["has_roof"]
    assert reply["plan"]["fence"]["name"] == "Fence on the roof at 12 m"
    assert "Fence on the roof at 12 m" in reply["figures"] and reply["to_settle"] == 0
    on_the_ground = [{"path": "site.fence_floor", "value": "0 m"}]
    offer = post("/fit_fence", **station, edits=on_the_ground).json
    assert "on the ground, and does not cover the roof" in offer["message"]


def test_an_application_below_the_study_is_covered_and_not_said_to_agree(post):
    text = TRUCK.read_text(encoding="utf-8").replace("650 W", "700 W")
    page = post("/form312", name="s.yaml", text=text).json["html"]
    assert "the study covers the application" in page and "agree" not in page
