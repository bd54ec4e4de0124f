"""A desktop shortcut that opens one folder's editor."""

import os
import re
import shlex
import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from typing import NamedTuple

import typer

from rfreport.archive.locating import archive_for
from rfreport.cli import terminal, windows_shell
from rfreport.cli.options import STATIONS
from rfreport.errors import UserError
from rfreport.station.files import is_station_name
from rfreport.storage.writing import WriteFailure, create_file, sha256
from rfreport.text import printable

# Windows expands %NAME% in a shortcut, and typer there expands $NAME and [ab] too. No quoting stops
# either, so these are spelled with a bar, which no name on Windows can hold.
_SPELLED = {"%": "|25", "$": "|24", "[": "|5B"}
_LARGEST_BYTES = 100_000


class Opening(NamedTuple):
    """The arguments of rfreport edit."""

    path: Path
    archive: Path | None
    templates: Path | None
    port: int
    no_browser: bool

    def command(self) -> list[str]:
        """This Python is not resolved, since a link is how it knows its virtual environment."""
        archive = self.archive or archive_for(self.path)
        words = ["edit", str(self.path.absolute()), "--archive", str(archive.absolute())]
        words += ["--templates", str(self.templates.absolute())] if self.templates else []
        words += ["--port", str(self.port)] * bool(self.port) + ["--no-browser"] * self.no_browser
        if _system() is _WINDOWS:
            words = [each.translate(str.maketrans(_SPELLED)) for each in words]
        return [sys.executable, "-m", "rfreport", *words, "--from-shortcut"]

    def as_meant(self) -> "Opening":
        """From what a shortcut gave. Without its folder, the editor would start an empty one."""
        meant = self._replace(
            path=_unspelled(self.path),
            archive=self.archive and _unspelled(self.archive),
            templates=self.templates and _unspelled(self.templates),
        )
        if not meant.path.exists():
            raise UserError(
                f"{meant.path}: is no longer there; connect its drive or, if it has moved, make a "
                "new shortcut with rfreport edit --shortcut"
            )
        return meant


class _System(NamedTuple):
    suffix: str
    desktop: Callable[[], Path]
    # From the title, the command, the folder to start in, and a note that tells it from others.
    contents: Callable[[str, list[str], Path, str], bytes]
    advice: str = ""


def make_shortcut(opening: Opening) -> None:
    """Overwrites nothing: it takes the first free name, unless the same shortcut is there."""
    system, path, command = _system(), opening.path.absolute(), opening.command()
    if path.is_file() is not (is_station_name(path.name) and not path.is_dir()):
        raise UserError(f"{opening.path}: is neither a folder nor a station file; check the name")
    if not path.exists() and opening.path != STATIONS:
        raise UserError(f"{opening.path}: there is no such folder; check the name, or make it")
    for word in (*command, str(Path.cwd())):
        if "\n" in word or printable(word) != word:
            raise UserError(f"{word}: has a character that a shortcut cannot hold; rename it")
    if not (desktop := system.desktop()).is_dir():
        raise UserError(f"{desktop}: there is no such folder for a shortcut; make it and try again")
    note = f"Opens the rfreport editor ({sha256(repr((command, Path.cwd())).encode())[:12]})"
    titles = (_title(path) + (f" ({number})" if number > 1 else "") for number in count(1))
    files = (desktop / f"{title}{system.suffix}" for title in titles)
    file = next(each for each in files if not os.path.lexists(each) or _has_note(each, note))
    is_new = not file.exists()
    try:
        if not path.exists():
            path.mkdir()
        if is_new:
            create_file(file, system.contents(file.stem, command, Path.cwd(), note))
            file.chmod(file.stat().st_mode | 0o100)
    except OSError as error:
        raise WriteFailure.of(Path(error.filename or file), error) from None
    terminal.say(f"Wrote {file}" if is_new else f"{file} is already there")
    terminal.remark(f"Double-click it to edit {path}. {system.advice}".strip())


@contextmanager
def window_kept_open() -> Iterator[None]:
    """A shortcut's window closes with the command, before an error in it can be read."""
    try:
        yield
    except UserError as error:
        terminal.complain(error)
        if sys.stdin and sys.stdin.isatty():
            terminal.remark("Press Enter to close this window.")
            sys.stdin.readline()
        raise typer.Exit(terminal.FAILURE) from None


def _title(path: Path) -> str:
    """Most folders are called stations, so those go by the folder that they are in."""
    path = Path(os.path.normpath(path))
    name = path.stem if path.is_file() else (path.parent if path.name == "stations" else path).name
    return f"rfreport {name[:50]}".rstrip(" .")


def _has_note(file: Path, note: str) -> bool:
    with suppress(OSError):
        if file.is_file() and file.stat().st_size <= _LARGEST_BYTES:
            data = file.read_bytes()
            return any(note.encode(each) in data for each in ("utf-8", "utf-16-le"))
    return False


def _unspelled(path: Path) -> Path:
    text = str(path)
    if _system() is _WINDOWS:
        for character, spelling in _SPELLED.items():
            text = text.replace(spelling, character)
    return Path(text)


def _windows_link(_title: str, command: list[str], start_in: Path, note: str) -> bytes:
    return windows_shell.link(command[0], subprocess.list2cmdline(command[1:]), start_in, note)


def _shell_script(_title: str, command: list[str], start_in: Path, note: str) -> bytes:
    start = shlex.quote(str(start_in))
    return f"#!/bin/sh\n# {note}\ncd {start} 2>/dev/null\nexec {shlex.join(command)}\n".encode()


def _linux_desktop() -> Path:
    """The desktop's folder, whose name is in the user's language."""
    settings = Path(os.environ.get("XDG_CONFIG_HOME") or Path.home() / ".config")
    with suppress(OSError):
        text = os.fsdecode((settings / "user-dirs.dirs").read_bytes())
        if found := re.findall(r'^\s*XDG_DESKTOP_DIR="(\$HOME/?|(?=/))(.*)"', text, re.MULTILINE):
            return Path.home() / re.sub(r"\\(.)", r"\1", found[-1][1])
    return Path.home() / "Desktop"


def _desktop_entry(title: str, command: list[str], start_in: Path, note: str) -> bytes:
    """By freedesktop.org's rules, an argument is quoted and then the whole value is escaped."""
    words = (
        '"' + re.sub(r'["`$\\]', r"\\\g<0>", each).replace("%", "%%") + '"' for each in command
    )
    keys = {"Type": "Application", "Name": title, "Comment": note, "Exec": " ".join(words)}
    keys |= {"Path": str(start_in), "Terminal": "true", "Icon": "accessories-text-editor"}
    lines = "".join(f"{key}={value}\n" for key, value in keys.items())
    return ("[Desktop Entry]\n" + lines.replace("\\", "\\\\")).encode()


_WINDOWS = _System(".lnk", windows_shell.desktop, _windows_link)
_MACOS = _System(".command", lambda: Path.home() / "Desktop", _shell_script)
_LINUX = _System(
    ".desktop",
    _linux_desktop,
    _desktop_entry,
    "Some desktops first want a right-click on it, and Allow Launching.",
)


def _system() -> _System:
    return {"win32": _WINDOWS, "darwin": _MACOS}.get(sys.platform, _LINUX)
