"""rfreport edit --shortcut. Every desktop here is a temporary folder."""

import io
import json
import re
import shlex
import struct
import subprocess
import sys
from pathlib import Path

import pytest

from rfreport.cli import shortcut
from tests.support import posix_only

AWKWARD = "R&D 100% %PATH% $HOME [a] Zoë's 東京"
windows_only = pytest.mark.skipif(sys.platform != "win32", reason="needs Windows")


@pytest.fixture(autouse=True)
def desktop(tmp_path, monkeypatch):
    folder = tmp_path / "home" / "Desktop"
    folder.mkdir(parents=True)
    for name in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(name, str(folder.parent))
    monkeypatch.delenv("XDG_CONFIG_HOME", raising=False)
    monkeypatch.setattr(shortcut, "_WINDOWS", shortcut._WINDOWS._replace(desktop=lambda: folder))
    return folder


@pytest.fixture(autouse=True)
def served(monkeypatch):
    calls = []
    monkeypatch.setattr("rfreport.cli.commands.edit._serve", lambda *given: calls.append(given))
    return calls


def test_it_says_where_it_wrote_and_does_not_serve(run, desktop, served, tmp_path):
    result = run("edit", "--shortcut")
    [file] = desktop.iterdir()
    assert (result.code, result.out.strip(), served) == (0, f"Wrote {file}", [])
    assert file.stem == f"rfreport {tmp_path.name}"
    assert (tmp_path / "stations").is_dir()


def test_nothing_is_overwritten_and_the_same_one_is_not_made_twice(run, desktop):
    run("edit", "--shortcut")
    [first] = desktop.iterdir()
    assert "is already there" in run("edit", "--shortcut").out
    first.write_text("someone else's")
    assert f"{first.stem} (2)" in run("edit", "--shortcut").out
    assert f"{first.stem} (3)" in run("edit", "--shortcut", "--archive", "other").out
    assert first.read_text() == "someone else's"
    assert len(list(desktop.iterdir())) == 3


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["statoins"], "there is no such folder"),
        (["gone.yaml"], "neither a folder nor a station file"),
        (["--templates", "gone"], "gone"),
        (["--archive", "a\nb"], "a character that a shortcut cannot hold"),
    ],
)
def test_a_shortcut_that_would_not_work_is_not_made(run, desktop, arguments, cause):
    result = run("edit", "--shortcut", *arguments)
    assert (result.code, list(desktop.iterdir())) == (2, [])
    assert cause in result.err


def test_no_desktop(run, desktop):
    desktop.rmdir()
    result = run("edit", "--shortcut")
    assert result.code == 2
    assert f"{desktop}: there is no such folder" in result.err


def test_when_the_folder_has_gone_the_window_waits_with_the_cause(run, served, monkeypatch):
    keys = io.StringIO("\n")
    keys.isatty = lambda: True
    monkeypatch.setattr(sys, "stdin", keys)
    result = run("edit", "moved", "--from-shortcut")
    assert (result.code, served, keys.read()) == (2, [], "")
    assert "moved: is no longer there" in result.err


def make(run, tmp_path, desktop, name):
    """The shortcut, and what the editor should be given."""
    (tmp_path / name / "own").mkdir(parents=True)
    options = ["--archive", f"{name}/filed", "--templates", f"{name}/own", "--port", "8123"]
    assert run("edit", name, "--shortcut", *options).code == 0
    [file] = desktop.iterdir()
    return file, (tmp_path / name, tmp_path / name / "filed", tmp_path / name / "own", 8123, False)


@posix_only
def test_macos_s_script_run_by_a_shell(run, tmp_path, desktop, served, monkeypatch):
    python = tmp_path / "a python"
    python.write_text(f"#!{sys.executable}\nimport json, sys\nprint(json.dumps(sys.argv[1:]))")
    python.chmod(0o700)
    monkeypatch.setattr(sys, "executable", str(python))
    monkeypatch.setattr(shortcut, "_system", lambda: shortcut._MACOS)
    file, meant = make(run, tmp_path, desktop, AWKWARD + ' "`\\')
    words = json.loads(subprocess.check_output([file], cwd=desktop))
    assert (file.suffix, words[:2]) == (".command", ["-m", "rfreport"])
    run(*words[2:])
    assert served == [meant]


@posix_only
def test_linux_s_entry_read_by_the_desktop_entry_specification(
    run, tmp_path, desktop, served, monkeypatch
):
    monkeypatch.setattr(shortcut, "_system", lambda: shortcut._LINUX)
    desktop = desktop.rename(desktop.with_name("Área de trabalho"))
    (settings := desktop.parent / ".config").mkdir()
    (settings / "user-dirs.dirs").write_bytes(f'XDG_DESKTOP_DIR="$HOME/{desktop.name}"\n'.encode())
    file, meant = make(run, tmp_path, desktop, AWKWARD + ' "`\\')
    keys = dict(line.split("=", 1) for line in file.read_text("utf-8").splitlines()[1:])
    line = keys["Exec"].replace("\\\\", "\\")
    assert "%" not in line.replace("%%", "")
    words = shlex.split(re.sub(r"\\([$`])", r"\1", line).replace("%%", "%"))
    assert (keys["Terminal"], words[:3]) == ("true", [sys.executable, "-m", "rfreport"])
    run(*words[3:])
    assert served == [meant]


def test_nothing_that_windows_expands_is_left_in_the_arguments(tmp_path, monkeypatch):
    monkeypatch.setattr(shortcut, "_system", lambda: shortcut._WINDOWS)
    (folder := tmp_path / AWKWARD).mkdir()
    meant = shortcut.Opening(folder, folder / "filed", None, 0, False)
    words = meant.command()
    assert not re.search(r"[%$\[]", "".join(words[1:]))
    assert meant._replace(path=Path(words[4]), archive=Path(words[6])).as_meant() == meant


@windows_only
def test_windows_s_link_read_by_its_published_format(run, tmp_path, desktop, served):
    """MS-SHLLINK: a header, two optional blocks, and then counted strings, each by its flag."""
    file, meant = make(run, tmp_path, desktop, "R&D 100% Zoë's 東京")
    data, at, texts = file.read_bytes(), 76, {}
    [flags] = struct.unpack_from("<I", data, 20)
    at += 2 + struct.unpack_from("<H", data, at)[0] if flags & 1 else 0
    at += struct.unpack_from("<I", data, at)[0] if flags & 2 else 0
    for flag in (each for each in (4, 8, 16, 32) if flags & each):
        end = at + 2 + 2 * struct.unpack_from("<H", data, at)[0]
        texts[flag], at = data[at + 2 : end].decode("utf-16-le").rstrip("\0"), end
    words = [each.strip('"') for each in re.findall(r'"[^"]*"|\S+', texts[32])]
    assert (file.suffix, Path(texts[16]), words[:2]) == (".lnk", tmp_path, ["-m", "rfreport"])
    run(*words[2:])
    assert served == [meant]
