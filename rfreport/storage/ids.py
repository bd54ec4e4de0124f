"""An id names an output file and an archive folder, so no two stations may share one."""

import unicodedata
from collections import defaultdict
from collections.abc import Mapping
from pathlib import Path

from rfreport.station.problems import Spot, StationError, refusal
from rfreport.text import quoted, series


def folded(station_id: str) -> str:
    """A name in a form for comparing, since Windows and macOS take Truck and truck as one."""
    return unicodedata.normalize("NFC", station_id).casefold()


def clashes(ids: Mapping[Path, str]) -> dict[Path, StationError]:
    files = defaultdict(list)
    for path, station_id in ids.items():
        files[folded(station_id)].append(path)
    errors = {}
    for paths in files.values():
        for path in paths if len(paths) > 1 else ():
            others = series([str(other) for other in paths[:4] if other != path])
            message = f"{quoted(ids[path])} is also the id of {others}; give each its own id"
            errors[path] = refusal(str(path), Spot(0, "id"), "conflict", message)
    return errors
