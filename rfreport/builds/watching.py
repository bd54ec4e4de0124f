"""Waiting for a station file or a template to be saved."""

import os
import unicodedata
from collections.abc import Iterator, Sequence
from pathlib import Path

import watchfiles

from rfreport.errors import UserError, reason
from rfreport.station.files import is_station_name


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
        is_inside = any(map(folded.is_relative_to, station_folders))
        return (is_station_name(path.name) or moved_in) and is_inside

    batches = watchfiles.watch(
        *watched,
        watch_filter=matters,
        debounce=400,
        step=20,
        rust_timeout=50,
        yield_on_timeout=True,
        recursive=bool(folders or templates),
        ignore_permission_denied=True,
    )
    try:
        next(batches)
    except OSError as error:
        names = ", ".join(map(str, paths))
        raise UserError(f"{names}: cannot be watched ({reason(error)}); check the name") from None
    yield
    yield from (None for batch in batches if batch)


def _folded(path: Path) -> Path:
    """macOS finds a file in any letter case or form of its accents, and reports it in the disk's.

    Where case does matter, the worst that follows is a build in which nothing has changed.
    """
    return Path(unicodedata.normalize("NFD", str(path).casefold()))
