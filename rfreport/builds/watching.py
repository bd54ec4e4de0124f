"""Waiting for a station file, a picture or a template to be saved."""

import os
import re
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

import watchfiles

from rfreport.errors import UserError, reason
from rfreport.station.files import is_station_name, read_station_bytes
from rfreport.storage.pictures import SUFFIXES


def saves(paths: Sequence[Path], templates: Path | None, output: Path) -> Iterator[None]:
    """Yields once as soon as it is watching, so that no save is missed, and then after each save.

    It watches folders, never files: an editor that saves by renaming replaces the file.
    """
    targets = [Path(os.path.realpath(path)) for path in paths]
    files = {path for path in targets if not path.is_dir()}
    folders = [path for path in targets if path not in files]
    templates = templates and templates.resolve()
    watched = {*folders, *(file.parent for file in files), *filter(None, [templates])}
    wanted, written = set(map(_folded, files)), _folded(output.resolve())
    station_folders = list(map(_folded, folders))

    def matters(_: watchfiles.Change, name: str) -> bool:
        path, folded = Path(name), _folded(Path(name))
        if folded in wanted or (templates and folded.is_relative_to(_folded(templates))):
            return True
        moved_in = folded != written and not path.name.startswith(".") and path.is_dir()
        if (folded.suffix in SUFFIXES or moved_in) and is_deep:
            return True
        is_inside = any(map(folded.is_relative_to, station_folders))
        return is_station_name(path.name) and is_inside

    def needs_depth() -> bool:
        """Whether to watch subfolders. Those beside a lone file may be a whole disk's."""
        return bool(folders or templates) or any(map(_may_name_pictures, files))

    while True:
        batches = watchfiles.watch(
            *watched,
            watch_filter=matters,
            debounce=400,
            step=20,
            rust_timeout=50,
            yield_on_timeout=True,
            recursive=(is_deep := needs_depth()),
            ignore_permission_denied=True,
        )
        try:
            next(batches)
        except OSError as error:
            names, why = ", ".join(map(str, paths)), reason(error)
            raise UserError(f"{names}: cannot be watched ({why}); check the name") from None
        yield
        for _ in filter(None, batches):
            if needs_depth() != is_deep:
                break
            yield
        else:
            return


def _may_name_pictures(file: Path) -> bool:
    with suppress(UserError):
        return bool(re.search(rb"(?i)pictures|seal", read_station_bytes(file).replace(b"\0", b"")))
    return False


def _folded(path: Path) -> Path:
    """macOS finds a file in any letter case or form of its accents, and reports it in the disk's.

    Where case does matter, the worst that follows is a build in which nothing has changed.
    """
    return Path(unicodedata.normalize("NFD", str(path).casefold()))
