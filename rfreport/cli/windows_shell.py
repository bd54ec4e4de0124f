"""Asking Windows itself where the desktop is, and to make a link.

PowerShell and Windows Script Host could do both, but many firms forbid them.
"""

import ctypes
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from ctypes import byref, c_int, c_void_p, c_wchar_p
from pathlib import Path
from uuid import UUID

from rfreport.errors import UserError, reason

_DESKTOP = UUID("b4bfcc3a-db2c-424c-b029-7fe99a87c641").bytes_le
_SHELL_LINK = UUID("00021401-0000-0000-c000-000000000046").bytes_le
_I_SHELL_LINK_W = UUID("000214f9-0000-0000-c000-000000000046").bytes_le
_I_PERSIST_FILE = UUID("0000010b-0000-0000-c000-000000000046").bytes_le
_IN_THIS_PROCESS = 1
# Each method's place in its interface: IUnknown, IShellLinkW and IPersistFile.
_QUERY_INTERFACE, _RELEASE = 0, 2
_SET_DESCRIPTION, _SET_WORKING_DIRECTORY, _SET_ARGUMENTS, _SET_PATH = 7, 9, 11, 20
_SAVE = 6
_MAX_PATH = 260


def desktop() -> Path:
    """The desktop's folder, as Windows reports it, since OneDrive may have moved it."""
    if sys.platform != "win32":
        raise NotImplementedError
    found = c_wchar_p()
    try:
        ctypes.oledll.shell32.SHGetKnownFolderPath(_DESKTOP, 0, None, byref(found))
        return Path(found.value or "")
    except OSError as error:
        raise UserError(
            f"Windows cannot find your desktop ({reason(error)}); if it is on OneDrive or a "
            "network, connect to that and try again"
        ) from None
    finally:
        ctypes.windll.ole32.CoTaskMemFree(found)


def link(program: str, arguments: str, start_in: Path, description: str) -> bytes:
    """The contents of a .lnk file."""
    if sys.platform != "win32":
        raise NotImplementedError
    texts = {_SET_PATH: program, _SET_ARGUMENTS: arguments, _SET_DESCRIPTION: description}
    if len(str(start_in)) < _MAX_PATH and str(start_in).count("%") < 2:  # which it would expand
        texts[_SET_WORKING_DIRECTORY] = str(start_in)
    ole = ctypes.oledll.ole32
    with tempfile.TemporaryDirectory() as folder, _interface() as shell, _interface() as file:
        path = Path(folder, "new.lnk")
        ole.CoInitialize(None)
        ole.CoCreateInstance(_SHELL_LINK, None, _IN_THIS_PROCESS, _I_SHELL_LINK_W, byref(shell))
        for method, text in texts.items():
            _call(shell, method, c_wchar_p(text))
        _call(shell, _QUERY_INTERFACE, ctypes.c_char_p(_I_PERSIST_FILE), ctypes.pointer(file))
        _call(file, _SAVE, c_wchar_p(str(path)), c_int(1))
        return path.read_bytes()


@contextmanager
def _interface() -> Iterator[c_void_p]:
    pointer = c_void_p()
    try:
        yield pointer
    finally:
        if pointer:
            _call(pointer, _RELEASE)


def _call(interface: c_void_p, method: int, *arguments: object) -> None:
    """A failure is raised as an OSError."""
    if sys.platform != "win32":
        raise NotImplementedError
    prototype = ctypes.WINFUNCTYPE(ctypes.HRESULT, *map(type, arguments))
    prototype(method, "method")(interface, *arguments)
