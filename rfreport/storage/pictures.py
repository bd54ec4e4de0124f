"""Finding and reading the pictures that a station names. None may lie outside its folder."""

import os
import posixpath
from contextlib import suppress
from pathlib import Path, PureWindowsPath

from rfreport.errors import UserError, reason
from rfreport.station.input_limits import PICTURE_BYTES
from rfreport.station.values.words import nearest
from rfreport.storage.writing import sha256
from rfreport.text import quoted

SUFFIXES = (".png", ".jpg", ".jpeg")


class BadPicture(UserError):
    """A picture cannot be used. The message says why and what to do, and names no line."""


class NoSuchPicture(BadPicture):
    """Nothing has the picture's name."""


def name_of(typed: str) -> str:
    """A picture's path from its station's folder, in one spelling."""
    return posixpath.normpath(typed.replace("\\", "/"))


def path_of(folder: Path, name: str) -> Path:
    """Where a picture lies, with any link followed. Raises BadPicture outside the folder."""
    top, real = (Path(os.path.realpath(each)) for each in (folder, folder / name))
    if not real.is_relative_to(top) or (PureWindowsPath(name).drive and os.name != "nt"):
        cure = "copy it there, and give its path from that folder, as in photos/roof.jpg"
        raise BadPicture(f"{quoted(name)} lies outside the station's folder; {cure}")
    if PureWindowsPath(name).anchor or name.startswith("../"):
        cure = f"write {real.relative_to(top).as_posix()}"
        raise BadPicture(f"{quoted(name)} would not be found in a copy of the folder; {cure}")
    return real


def read_picture(folder: Path, name: str) -> bytes:
    path = path_of(folder, name)
    try:
        if not path.is_file():
            raise NoSuchPicture(
                f"{quoted(name)} is not in the station's folder; {_cure(path, name)}"
            )
        with path.open("rb") as stream:
            return within_limit(stream.read(PICTURE_BYTES + 1), name)
    except OSError as error:
        raise BadPicture(f"{quoted(name)} cannot be read ({reason(error)}); check it") from None


def hash_of(folder: Path, name: str) -> str | None:
    """A picture's hash, or None if it cannot be read."""
    try:
        return sha256(read_picture(folder, name))
    except BadPicture:
        return None


def within_limit(data: bytes, name: str) -> bytes:
    if len(data) > PICTURE_BYTES:
        raise BadPicture(f"{quoted(name)} is over {PICTURE_BYTES // 10**6} MB; save a smaller copy")
    return data


def _cure(path: Path, name: str) -> str:
    with suppress(OSError):
        beside = (each.name for each in path.parent.iterdir() if each.suffix.lower() in SUFFIXES)
        if like := nearest(path.name, beside, cutoff=0.8):
            return f"did you mean {posixpath.join(posixpath.dirname(name), like)}?"
    return "copy it there, or correct its name"
