"""An id names an output file and an archive folder, so no two stations may share one."""

import re
from collections import defaultdict
from collections.abc import Mapping
from functools import lru_cache
from pathlib import Path

from rfreport.station.files import find_station_files, read_station_bytes
from rfreport.station.problems import Spot, StationError, refusal
from rfreport.station.reading.decoding import decode
from rfreport.text import folded, quoted, series


def files_by_id(folder: Path) -> dict[str, list[Path]]:
    """The station files in a folder and below it, by their folded IDs. Those with errors count."""
    found = defaultdict(list)
    for path in find_station_files([folder])[0] if folder.is_dir() else ():
        found[folded(stated_id(path) or path.stem)].append(path)
    return dict(found)


def stated_id(path: Path) -> str:
    """The ID that a file states. It is empty if the file's name is its ID."""
    return stated(path, "id")


def stated(path: Path, key: str) -> str:
    """The text that a file gives for a top-level key, even if it has errors. It may be empty."""
    try:
        return _text_in(decode(read_station_bytes(path), str(path)), key)
    except StationError:
        return ""


@lru_cache(maxsize=4096)
def _text_in(text: str, key: str) -> str:
    # late: a build with nothing to do reads no YAML
    from rfreport.station.reading.keys import key_name
    from rfreport.station.reading.yaml_tree import read_yaml

    if not re.search(rf"\b{key.replace('_', '.')}\b", text, re.IGNORECASE):
        return ""
    try:
        root = read_yaml(text, "", key_name)[0]
    except StationError:  # it is half edited, and its own line may still be whole
        line = re.search(rf"""^{key} *: +["']?([^"'#\n]+)""", text, re.IGNORECASE | re.MULTILINE)
        return line[1].strip() if line else ""
    typed = root.get(key) if isinstance(root, dict) else ""
    return " ".join(typed.split()) if isinstance(typed, str) else ""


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
