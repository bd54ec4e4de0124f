"""Writing back what a revision was made from. Nothing is ever overwritten."""

import os
from collections.abc import Mapping
from contextlib import ExitStack
from pathlib import Path
from typing import NamedTuple

from rfreport.archive.revisions import PICTURES, STATION, TEMPLATES, Revision
from rfreport.errors import UserError
from rfreport.exhibit.typesetting.template_files import open_library
from rfreport.storage import pictures, scratch
from rfreport.storage.writing import create_file, file_sha256, sha256

_CURE = "so nothing is written; restore the revision into an empty folder"


class Restored(NamedTuple):
    pictures: list[Path]
    # The folder of the firm's files, if the revision has any.
    templates: Path | None


def restore(revision: Revision, file: Path) -> Restored:
    """Writes the station's file, with its pictures beside it and a folder of the firm's files."""
    folder, firms = file.with_name(f"{file.stem}-templates"), revision.files_under(TEMPLATES)
    if firms and folder.is_dir() and open_library(folder).own.keys() - firms.keys():
        raise UserError(f"{folder}: holds other templates, {_CURE}")
    own = pictures_of(revision, file.parent)
    further = own | {folder / name: data for name, data in firms.items()}
    write_back({file: revision.read(STATION)} | _lacking(further))
    return Restored(list(own), folder if firms else None)


def restore_pictures(revision: Revision, folder: Path) -> None:
    write_back(_lacking(pictures_of(revision, folder)))


def pictures_of(revision: Revision, folder: Path) -> dict[Path, bytes]:
    """The revision's pictures, by the paths that they take in a station's folder."""
    files = revision.files_under(PICTURES)
    for name in files:
        pictures.path_of(folder, name)  # a link must not lead one out of the folder
    return {folder / name: data for name, data in files.items()}


def write_back(files: Mapping[Path, bytes]) -> None:
    """Writes all of these new files, or none."""
    with ExitStack() as written:
        for path, data in files.items():
            create_file(path, data)
            written.enter_context(scratch.temporary(path))
        for path in files:
            scratch.keep(path)


def _lacking(files: Mapping[Path, bytes]) -> dict[Path, bytes]:
    for path, data in files.items():
        if os.path.lexists(path) and file_sha256(path) != sha256(data):
            raise UserError(f"{path}: exists and differs from the revision's, {_CURE}")
    return {path: data for path, data in files.items() if not os.path.lexists(path)}
