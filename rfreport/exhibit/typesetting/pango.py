"""Loading WeasyPrint with a Pango: the system's, or else that of the gstreamer-libs wheel.

The wheel is installed on Windows and macOS. Libraries from the two sources are never mixed.
"""

import io
import os
import sys
import warnings
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, redirect_stdout, suppress
from functools import cache
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import Any
from xml.sax.saxutils import escape

from rfreport.errors import UserError
from rfreport.storage import scratch

# Each library by WeasyPrint's first name for it, with its file in the wheel on Windows and macOS.
_IN_THE_WHEEL = {
    "libgobject-2.0-0": ("gobject-2.0-0", "libgobject-2.0.0"),
    "libpango-1.0-0": ("pango-1.0-0", "libpango-1.0.0"),
    "libpangoft2-1.0-0": ("pangoft2-1.0-0", "libpangoft2-1.0.0"),
    "libharfbuzz-0": ("harfbuzz", "libharfbuzz.0"),
    "libharfbuzz-subset-0": ("harfbuzz-subset", "libharfbuzz-subset.0"),
    "libfontconfig-1": ("fontconfig-1", "libfontconfig.1"),
}
_CURES = {
    "linux": "Linux (Debian, Ubuntu): sudo apt install libpango-1.0-0 libpangoft2-1.0-0 "
    "libharfbuzz-subset0\n  Linux (Fedora): sudo dnf install pango",
    "darwin": "macOS: install rfreport again, which brings it; or brew install pango, then "
    "export DYLD_FALLBACK_LIBRARY_PATH=$(brew --prefix)/lib",
    "win32": "Windows: install rfreport again with a 64-bit (x64) Python, which brings it; or "
    "install MSYS2 and run pacman -S mingw-w64-ucrt-x86_64-pango in its shell",
}


class PangoMissing(UserError, RuntimeError):
    stops_everything = True

    def __str__(self) -> str:
        cures = sorted(_CURES, key=lambda platform: platform != sys.platform)
        return "\n  ".join(
            (
                "PDF output needs the Pango library, which could not be loaded. To install it:",
                *(_CURES[platform] for platform in cures),
                "Everything else works without it, including build --format html.",
            )
        )


@cache
def weasyprint() -> Any:
    for source in (_from_the_system, _from_the_wheel):
        # Its own banner would spoil ours, or JSON.
        with suppress(OSError), redirect_stdout(io.StringIO()), source():
            return _imported()
        for name in [name for name in sys.modules if name.partition(".")[0] == "weasyprint"]:
            del sys.modules[name]
    raise PangoMissing


def _imported() -> Any:
    with warnings.catch_warnings():
        # An exhibit brings its own fonts, and is checked for them.
        warnings.filterwarnings("ignore", ".*Expect ugly output")
        try:
            return import_module("weasyprint")
        except AttributeError as error:
            if "not found in library" in str(error):  # cffi's words, for a Pango that is too old
                raise OSError(str(error)) from error
            raise


@contextmanager
def swapped(owner: object, name: str, value: object) -> Iterator[None]:
    before = getattr(owner, name)
    setattr(owner, name, value)
    try:
        yield
    finally:
        setattr(owner, name, before)


@contextmanager
def _from_the_system() -> Iterator[None]:
    """On Linux, Python would run the C compiler to search for each name that WeasyPrint tries.

    That takes a third of its import and makes temporary files, and the exact names need no search.
    """
    from ctypes import util

    find = (lambda name: None) if sys.platform == "linux" else util.find_library
    with swapped(util, "find_library", find):
        yield


@contextmanager
def _from_the_wheel() -> Iterator[None]:
    import cffi

    if not (home := _package_folder("gstreamer_libs")):
        raise FileNotFoundError("gstreamer_libs")
    dlopen = cffi.FFI.dlopen

    def open_ours(ffi: Any, name: str, flags: int = 0) -> Any:
        if name not in _IN_THE_WHEEL:
            raise FileNotFoundError(name)
        dll, dylib = _IN_THE_WHEEL[name]
        path = home / (f"bin/{dll}.dll" if sys.platform == "win32" else f"lib/{dylib}.dylib")
        return dlopen(ffi, str(path), flags)

    _configure_fonts()
    with ExitStack() as stack:
        if sys.platform == "win32":
            for package in (home, _package_folder("gstreamer_ext_runtime")):  # the C++ runtime
                if package and (package / "bin").is_dir():
                    stack.enter_context(os.add_dll_directory(str(package / "bin")))
        with swapped(cffi.FFI, "dlopen", open_ours):
            yield


def _package_folder(name: str) -> Path | None:
    spec = find_spec(name)  # importing it would change the environment
    return Path(spec.origin).parent if spec and spec.origin else None


def _configure_fonts() -> None:
    """The wheel's own configuration names the user's folders, which Fontconfig may not read."""
    if sys.platform == "win32":
        installed = ["WINDOWSFONTDIR"]
        caches = scratch.ascii_folder(Path(os.environ.get("LOCALAPPDATA") or scratch.folder()))
    else:
        installed = ["/System/Library/Fonts", "/Library/Fonts"]
        caches = Path.home() / "Library" / "Caches"
    entries = [f"<dir>{each}</dir>" for each in installed]
    entries.append(f"<cachedir>{escape((caches / 'rfreport' / 'fonts').as_posix())}</cachedir>")
    file = scratch.folder() / "fonts.conf"
    file.write_text(f"<fontconfig>{''.join(entries)}</fontconfig>", encoding="utf-8")
    os.environ.update(FONTCONFIG_FILE=str(file), FONTCONFIG_PATH=str(file.parent))
