"""The folder of stations: the only place where the editor reads or writes one."""

import os
import threading
from pathlib import Path

from rfreport.editor.files.listing import Listed, listed, studied_status
from rfreport.errors import UserError, reason
from rfreport.station import input_limits
from rfreport.station.files import SUFFIXES, find_station_files, is_station_name, read_station_bytes
from rfreport.station.problems import StationError
from rfreport.station.reading.decoding import decode
from rfreport.station.rewriting.document import Document
from rfreport.station.rewriting.originals import saved_like
from rfreport.station.values.words import is_safe_id
from rfreport.storage.writing import create_file, file_sha256, replace_file, sha256
from rfreport.text import quoted


class Conflict(Exception):
    """The file on disk is no longer the one that was opened. Its argument is the new version."""


class Folder:
    def __init__(self, root: Path) -> None:
        self.root = root
        self._saving = threading.Lock()

    def path(self, name: str) -> Path:
        """The real file. No name, and no link, leads out of the folder."""
        *folders, file = name.split("/")
        is_plain = all(
            part and part[0] != "." and not set(part) & set("\\:\0") for part in (*folders, file)
        )
        if is_plain and is_station_name(file):
            real = Path(os.path.realpath(self.root / name))
            if real.is_relative_to(os.path.realpath(self.root)) and is_station_name(real.name):
                return real
        raise UserError(f"{quoted(name)} is not a station file in this folder")

    def beside(self, name: str) -> Path:
        """The folder that holds a station, and so its pictures."""
        self.path(name)
        return (self.root / name).parent

    def name_of(self, path: Path) -> str:
        return path.relative_to(self.root).as_posix()

    def stations(self) -> list[Listed]:
        """The folder's stations. Statuses are left out, since each takes a whole study."""
        paths = find_station_files([self.root])[0] if self.root.is_dir() else []
        return [self._listed(self.name_of(path)) for path in paths]

    def status(self, name: str) -> str:
        try:
            return studied_status(name, read_station_bytes(self.path(name)))
        except UserError:
            return "invalid"

    def _listed(self, name: str) -> Listed:
        try:
            path = self.path(name)
            return listed(name, read_station_bytes(path), path.stat().st_mtime)
        except (UserError, OSError):
            return Listed(name)

    def open(self, name: str) -> tuple[str, str]:
        """Its text, and the version to give when saving."""
        data = read_station_bytes(self.path(name))
        return decode(data, name), sha256(data)

    def version(self, name: str) -> str:
        """It is empty for a file that is gone."""
        return file_sha256(self.path(name)) or ""

    def save(self, name: str, text: str, version: str) -> str:
        """Returns the new version."""
        path = self.path(name)
        with self._saving:
            if (found := self.version(name)) != version:
                raise Conflict(found)
            try:
                before = read_station_bytes(path) if found else b""
                data = saved_like(before, text)
            except StationError:  # what is overwritten on purpose need not be text
                before, data = b"", text.encode(errors="replace")
            if len(data) > input_limits.FILE_BYTES:
                raise UserError(f"{name}: would be over 1 MB; split it into several stations")
            if data != before or not found:
                replace_file(path, data, durably=True)
        return sha256(data)

    def create(self, name: str, text: str, station_id: str) -> None:
        """Never overwrites. The file states `station_id`, or no ID if that is empty."""
        create_file(self.path(name), _with_own_id(text, station_id).encode(errors="replace"))

    def rename(self, name: str, new_name: str, *, keeps_id: bool) -> None:
        """Never over another station."""
        old, new = self.path(name), self.path(new_name)
        with self._saving:
            data = read_station_bytes(old)
            if new.exists() and new.samefile(old):  # only its case differs, as Windows sees it
                old.rename(new.with_name(Path(new_name).name))
                return
            if keeps_id:
                data = saved_like(data, with_id(decode(data, name), old.stem))
            create_file(new, data)
            try:
                self.remove(name)
            except UserError:
                new.unlink()
                raise

    def remove(self, name: str) -> None:
        """A link goes, and not what it leads to."""
        self.path(name)
        try:
            (self.root / name).unlink()
        except OSError as error:
            message = f"cannot be removed ({reason(error)}); close any program that has it open"
            raise UserError(f"{name}: {message}") from None


def name_beside(other: str, typed: str) -> str:
    """The name for a file, as it was typed, in the same folder as another."""
    name = typed.strip()
    name += "" if name.lower().endswith(SUFFIXES) else ".yaml"
    if not is_safe_id(name.rpartition(".")[0]):
        cure = "use letters, digits and hyphens, as in truck-2"
        raise UserError(f"{quoted(typed)} cannot name a file; {cure}")
    return "/".join([*other.split("/")[:-1], name])


def with_id(text: str, station_id: str) -> str:
    """An ID that the text has already stays."""
    document = Document(text)
    if not document.get(["id"]):
        document.set(["id"], station_id, ["format"])
    return document.text


def _with_own_id(text: str, station_id: str) -> str:
    """A copy that kept its id would share the original's exhibit and archive."""
    try:
        document = Document(text)
    except StationError:
        return text
    document.set(["id"], station_id, ["format"])
    return document.text
