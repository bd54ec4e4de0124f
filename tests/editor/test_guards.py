"""The editor answers only its own page, and stays within its folders."""

import re

import pytest

from rfreport.editor.files.folder import Folder
from rfreport.editor.routes import Editor
from rfreport.editor.server import make_app
from tests.support import LEAST, posix_only

HOME = "http://127.0.0.1:8000"


@pytest.fixture
def ask(tmp_path):
    (tmp_path / "stations").mkdir()
    (tmp_path / "stations" / "s.yaml").write_text(LEAST)
    (tmp_path / "outside.yaml").write_text(LEAST.replace("Example", "Private"))
    editor = Editor(Folder(tmp_path / "stations"), tmp_path / "archive", None)
    client = make_app(editor, 8000, "secret").test_client()

    def ask(address, body=None, token="secret", **headers):
        options = {"base_url": HOME, "query_string": {"token": token}, "headers": headers}
        return (
            client.post(address, json=body, **options) if body else client.get(address, **options)
        )

    return ask


@pytest.mark.parametrize("address", ["/", "/station/s.yaml", "/static/station.js"])
def test_the_token_is_needed_once(ask, address):
    assert [ask(address, token=each).status_code for each in ("", "wrong", "é")] == [403] * 3
    first = ask(address)
    home = re.search("Path=(/[0-9a-f]{24})/", first.headers["Set-Cookie"])[1]
    assert first.status_code == ask(home + address, token="").status_code == 200
    assert ask(address, token="").status_code == 403  # the cookie is not sent there
    assert home not in ask(address, token="").text
    assert ask(home + address, token="", **{"Sec-Fetch-Site": "same-site"}).status_code == 403
    assert "default-src 'none'" in ask(address).headers["Content-Security-Policy"]


@pytest.mark.parametrize(
    "header",
    [{"Host": "example.com:8000"}, {"Origin": "http://127.0.0.1:8001"}, {"Origin": "null"}],
)
def test_a_foreign_host_or_origin_is_refused_even_with_the_token(ask, tmp_path, header):
    assert ask("/create", {"name": "new"}, **header).status_code == 403
    assert not (tmp_path / "stations" / "new.yaml").exists()


@pytest.mark.parametrize(
    "name", ["../outside.yaml", "..\\outside.yaml", "{}/outside.yaml", "s.txt", ".x.yaml"]
)
def test_no_name_leads_out_of_the_folder(ask, tmp_path, name):
    name, before = name.format(tmp_path), sorted(tmp_path.rglob("*"))
    assert ask("/save", {"name": name, "text": "x"}).status_code == 422
    assert ask("/create", {"name": "copy", "copy_of": name}).status_code == 422
    assert ask("/download/pdf", {"name": name}).status_code == 422
    for address in ("/delete", "/rename", "/put_back", "/bundle/add"):
        body = {"name": name, "new_name": "x", "stamp": "2026-01-01_000000_abcdef"}
        assert ask(address, body).status_code == 422
    assert ask("/put_back", {"name": "outside.yaml", "stamp": "../.."}).status_code == 422
    assert ask("/rename", {"name": "s.yaml", "new_name": "../s"}).status_code == 422
    assert sorted(tmp_path.rglob("*")) == before


@posix_only
def test_nor_does_a_link(ask, tmp_path):
    (tmp_path / "stations" / "link.yaml").symlink_to(tmp_path / "outside.yaml")
    assert all("Private" not in ask(each).text for each in ("/", "/station/link.yaml"))


def test_oversized_and_malformed_requests(ask):
    assert ask("/study", {"name": "s.yaml", "text": "#" * 5_000_000}).status_code == 413
    assert ask("/study", {"text": 1}).status_code == 400
    for path in ("nothing", "applicant.x", "antennas.7.diameter.1", "0"):
        body = {"name": "s.yaml", "text": LEAST, "edits": [{"path": path, "value": "1"}]}
        assert ask("/study", body).status_code in (400, 422)


def test_a_new_station_never_overwrites(ask, tmp_path):
    assert "already exists" in ask("/create", {"name": "s"}).json["error"]
    assert (tmp_path / "stations" / "s.yaml").read_text() == LEAST
