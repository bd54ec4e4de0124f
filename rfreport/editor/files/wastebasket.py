"""The way back from deleting or overwriting a station: a copy in a hidden folder."""

import re
from contextlib import suppress
from typing import NamedTuple

from rfreport.editor.files.folder import Folder
from rfreport.station.files import is_station_name, read_station_bytes
from rfreport.storage import copies
from rfreport.storage.writing import create_file


class Kept(NamedTuple):
    stamp: str
    name: str
    time: str


def keep_copy(folder: Folder, name: str) -> str:
    """Returns the stamp by which it is put back."""
    return copies.keep_copy(folder.root, name, read_station_bytes(folder.path(name)))


def throw_away(folder: Folder, name: str) -> str:
    stamp = keep_copy(folder, name)
    folder.remove(name)
    return stamp


def contents(folder: Folder) -> list[Kept]:
    """The deleted stations, newest first."""
    kept = []
    for shelf in sorted((folder.root / copies.HIDDEN).glob("*"), reverse=True):
        if found := re.fullmatch(copies.STAMP, shelf.name):
            files = (each for each in shelf.rglob("*") if is_station_name(each.name))
            names = (each.relative_to(shelf).as_posix() for each in files if each.is_file())
            kept += [Kept(shelf.name, name, "{} {}:{}".format(*found.groups())) for name in names]
    return kept


def put_back(folder: Folder, stamp: str, name: str) -> str:
    """Restores a station. One that has since taken its name is set aside: this is its stamp."""
    shelf = Folder(copies.shelf(folder.root, stamp))
    data = read_station_bytes(shelf.path(name))
    set_aside = throw_away(folder, name) if folder.path(name).exists() else ""
    create_file(folder.path(name), data)
    shelf.remove(name)
    with suppress(OSError):
        shelf.root.rmdir()
    return set_aside
