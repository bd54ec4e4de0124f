"""The folder of stations: the only place where the editor reads or writes one."""

import os
import threading
from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from rfreport.editor.edits import NEW_STATION
from rfreport.editor.rewriting.document import Document
from rfreport.editor.rewriting.originals import saved_like
from rfreport.errors import UserError
from rfreport.station import input_limits
from rfreport.station.files import SUFFIXES, find_station_files, is_station_name, read_station_bytes
from rfreport.station.problems import Problem, StationError
from rfreport.station.reading.decoding import decode
from rfreport.station.values.words import is_safe_id
from rfreport.storage.writing import create_file, file_sha256, replace_file, sha256
from rfreport.tasks.checking import parse
from rfreport.text import quoted


class Conflict(Exception):
    """The file on disk is no longer the one that was opened. Its argument is the new version."""


class Listed(NamedTuple):
    name: str
    applicant: str
    title: str
    status: str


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

    def stations(self) -> list[Listed]:
        listed = []
        for path in find_station_files([self.root])[0] if self.root.is_dir() else ():
            name = path.relative_to(self.root).as_posix()
            try:
                listed.append(_listed(name, read_station_bytes(self.path(name))))
            except UserError:
                listed.append(Listed(name, "", "", "invalid"))
        return listed

    def open(self, name: str) -> tuple[str, str]:
        """Its text, and the version to give when saving."""
        data = read_station_bytes(self.path(name))
        return decode(data, name), sha256(data)

    def save(self, name: str, text: str, version: str) -> str:
        """Returns the new version."""
        path = self.path(name)
        with self._saving:
            if (found := file_sha256(path) or "") != version:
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

    def create(self, typed_name: str, text: str = NEW_STATION) -> str:
        """Never overwrites. Returns the file's name."""
        name = typed_name.strip()
        name += "" if name.lower().endswith(SUFFIXES) else ".yaml"
        if not is_safe_id(name.rpartition(".")[0]):
            cure = "use letters, digits and hyphens, as in truck-2"
            raise UserError(f"{quoted(typed_name)} cannot name a file; {cure}")
        create_file(self.path(name), _with_own_id(text, name).encode(errors="replace"))
        return name


def status_of(problems: Iterable[Problem]) -> str:
    """Of a station that cannot be studied."""
    only_lacking = all(each.message.startswith("is missing") for each in problems)
    return "unfinished" if only_lacking else "invalid"


def _with_own_id(text: str, name: str) -> str:
    """A copy that kept its id would share the original's exhibit and archive."""
    try:
        document = Document(text)
    except StationError:
        return text
    if document.get(["id"]):
        document.set(["id"], Path(name).stem)
    return document.text


@lru_cache(maxsize=2048)
def _listed(name: str, data: bytes) -> Listed:
    try:
        study = parse(Path(name), data).study
    except StationError as error:
        return Listed(name, "", "", status_of(error.problems))
    return Listed(name, study.station.applicant, study.station.name, study.status)
