"""Temporary files and folders, each of which is removed however the program ends."""

import atexit
import os
import shutil
import stat
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path

# A virus scanner or an indexer can hold a new file for a moment.
_PAUSES_S = (0.02, 0.05, 0.1, 0.2, 0.4, 0.6, 0.6)
# Each with the process that must remove it: a forked worker inherits this.
_pending: dict[Path, int] = {}


def patiently(action: Callable[[], object], target: Path) -> None:
    """Renames or deletes in spite of a brief lock, or of Windows's care for a read-only file."""
    for pause in _PAUSES_S:
        try:
            action()
            return
        except PermissionError:
            _make_writable(target)
            time.sleep(pause)
    action()


def remove(path: Path, *, waits: bool = True) -> None:
    """A file or a whole folder, as far as that can be done."""

    def attempt() -> None:
        if path.is_dir() and not path.is_symlink():
            for inner in path.rglob("*") if os.name == "nt" else ():
                _make_writable(inner)
            shutil.rmtree(path)
        else:
            path.unlink()

    with suppress(OSError):
        patiently(attempt, path) if waits else attempt()


@contextmanager
def temporary(path: Path) -> Iterator[Path]:
    """Whatever is at `path` afterwards is removed, even if a signal ends the program first."""
    _pending[path] = os.getpid()
    try:
        yield path
    finally:
        if path in _pending:
            remove(path)
            del _pending[path]


def keep(path: Path) -> None:
    """Spares a file from the clean-up at the end of `temporary`, once it is whole."""
    del _pending[path]


def remove_pending() -> None:
    for path, owner in list(_pending.items()):
        if owner == os.getpid():
            remove(path, waits=False)
            if os.name == "nt" and path.is_dir():
                _remove_after_exit(path)


def _remove_after_exit(folder: Path) -> None:
    """Windows cannot delete the fonts that this process has open, so a helper outlives it."""
    import subprocess

    script = (
        "import os, shutil, sys, time\n"
        "for _ in range(50):\n"
        "    shutil.rmtree(sys.argv[1], ignore_errors=True)\n"
        "    time.sleep(0.1) if os.path.exists(sys.argv[1]) else sys.exit()"
    )
    nowhere, hidden = subprocess.DEVNULL, getattr(subprocess, "CREATE_NO_WINDOW", 0)
    with suppress(OSError):
        subprocess.Popen(
            [sys.executable, "-c", script, folder],
            cwd=folder.anchor,
            stdin=nowhere,
            stdout=nowhere,
            stderr=nowhere,
            creationflags=hidden,
        )


def new_folder() -> Path:
    """A temporary folder, with a path that Fontconfig can read."""
    path = ascii_folder(Path(tempfile.gettempdir())) / f"rfreport-{os.urandom(6).hex()}"
    _pending[path] = os.getpid()
    path.mkdir(mode=0o700)
    return path


@cache
def folder() -> Path:
    """A temporary folder that lasts as long as this process."""
    path = new_folder()
    atexit.register(remove_pending)
    return path


def ascii_folder(wanted: Path) -> Path:
    """On Windows, Fontconfig fails on other paths. A short 8.3 name serves, or a public folder."""
    if sys.platform != "win32" or str(wanted).isascii():
        return wanted
    import ctypes

    short = ctypes.create_unicode_buffer(1024)
    ctypes.windll.kernel32.GetShortPathNameW(str(wanted), short, len(short))
    shared = [os.environ.get(name, "") for name in ("PROGRAMDATA", "PUBLIC")]
    for path in (short.value, *shared, os.environ.get("SYSTEMROOT", "") + "\\Temp"):
        if path and path.isascii():
            with suppress(OSError), tempfile.TemporaryDirectory(dir=path):
                return Path(path)
    return wanted


def _make_writable(path: Path) -> None:
    with suppress(OSError):
        if path.is_file():
            path.chmod(path.stat().st_mode | stat.S_IWRITE)
