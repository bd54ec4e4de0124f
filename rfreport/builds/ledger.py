"""What each built exhibit was made from, kept in a hidden folder beside it.

It is only a cache: an entry that is missing or damaged costs one rebuild.
"""

import json
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from rfreport.storage.writing import replace_file, sha256

FOLDER = ".rfreport"


@dataclass(frozen=True)
class Entry:
    recipe: str
    id: str
    source: str
    output_sha256: str
    # Each as its line, key and message, to be repeated when the exhibit is not rebuilt.
    warnings: list[tuple[int, str, str]]
    results: dict[str, Any]
    # The hash of each picture by its path from the station's folder, or None if it was not there.
    pictures: dict[str, str | None] = field(default_factory=dict)


def entry_path(output: Path) -> Path:
    return output.parent / FOLDER / f"{output.name}.entry"


def read_entry(path: Path) -> Entry | None:
    try:
        checksum, _, body = path.read_bytes().partition(b"\n")
        return Entry(**json.loads(body)) if checksum.decode() == sha256(body) else None
    except (OSError, ValueError, TypeError):
        return None


def write_entry(output: Path, entry: Entry) -> None:
    body = json.dumps(asdict(entry)).encode()
    replace_file(entry_path(output), sha256(body).encode() + b"\n" + body)


def entries_by_recipe(folder: Path, suffix: str) -> dict[str, Entry]:
    try:
        paths = list((folder / FOLDER).glob(f"*.{suffix}.entry"))
    except OSError:
        return {}
    return {entry.recipe: entry for entry in map(read_entry, paths) if entry}
