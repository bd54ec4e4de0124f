"""The way back from deleting or overwriting a station: a copy in a hidden folder."""

import re
import secrets
from contextlib import suppress
from datetime import datetime
from typing import NamedTuple

from rfreport.editor.folder import Folder
from rfreport.errors import UserError
from rfreport.station.files import is_station_name, read_station_bytes
from rfreport.storage.writing import create_file
from rfreport.text import quoted

HIDDEN = ".deleted"
_STAMP = r"(\d{4}-\d\d-\d\d)_(\d\d)(\d\d)\d\d_[0-9a-f]{6}"


class Kept(NamedTuple):
    stamp: str
    name: str
    time: str


def keep_copy(folder: Folder, name: str) -> str:
    """Returns the stamp by which it is put back."""
    stamp = f"{datetime.now():%Y-%m-%d_%H%M%S}_{secrets.token_hex(3)}"
    data = read_station_bytes(folder.path(name))
    create_file(_shelf(folder, stamp).path(name), data)
    return stamp


def throw_away(folder: Folder, name: str) -> str:
    stamp = keep_copy(folder, name)
    folder.remove(name)
    return stamp


def contents(folder: Folder) -> list[Kept]:
    """The deleted stations, newest first."""
    kept = []
    for shelf in sorted((folder.root / HIDDEN).glob("*"), reverse=True):
        if found := re.fullmatch(_STAMP, shelf.name):
            files = (each for each in shelf.rglob("*") if is_station_name(each.name))
            names = (each.relative_to(shelf).as_posix() for each in files if each.is_file())
            kept += [Kept(shelf.name, name, "{} {}:{}".format(*found.groups())) for name in names]
    return kept


def put_back(folder: Folder, stamp: str, name: str) -> None:
    """Restores a station. One that has since taken its name goes into the basket."""
    shelf = _shelf(folder, stamp)
    data = read_station_bytes(shelf.path(name))
    if folder.path(name).exists():
        throw_away(folder, name)
    create_file(folder.path(name), data)
    shelf.remove(name)
    with suppress(OSError):
        shelf.root.rmdir()


def _shelf(folder: Folder, stamp: str) -> Folder:
    root = folder.root / HIDDEN / stamp
    if not re.fullmatch(_STAMP, stamp) or not root.resolve().is_relative_to(folder.root.resolve()):
        raise UserError(f"{quoted(stamp)} is not among this folder’s deleted stations")
    return Folder(root)
