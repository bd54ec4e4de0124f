"""Finding station files and reading their bytes. Light enough to run before any parsing."""

import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from rfreport.errors import reason
from rfreport.station import input_limits
from rfreport.station.problems import StationError, refusal

SUFFIXES = (".yaml", ".yml")
WORDING = "wording.yaml"


def read_station_bytes(path: Path) -> bytes:
    if path.suffix.lower() in (".csv", ".xlsx", ".xls"):
        raise refusal(
            str(path), 0, "bad_file", "this is a sheet; rfreport import makes station files from it"
        )
    data = read_bounded(path, input_limits.FILE_BYTES)
    if len(data) > input_limits.FILE_BYTES:
        raise refusal(
            str(path), 1, "bad_file", "this file is over 1 MB; split it into several stations"
        )
    return data


def read_bounded(path: Path, most: int) -> bytes:
    """Reads at most one byte more than `most`, which shows whether the file is larger."""
    try:
        with path.open("rb") as stream:
            return stream.read(most + 1)
    except FileNotFoundError:
        if Path(f"{path}.txt").exists():
            raise _saved_as_text(f"{path}.txt") from None
        raise refusal(
            str(path), 0, "bad_file", "there is no such file or folder; check the name"
        ) from None
    except OSError as error:
        message = f"cannot be read ({reason(error)}); name a file that you can open"
        raise refusal(str(path), 0, "bad_file", message) from None


def find_station_files(paths: Iterable[Path]) -> tuple[list[Path], list[StationError]]:
    """Each file once, in a fixed order; and an error for each folder that yields none."""
    found: dict[str, Path] = {}
    errors: list[StationError] = []
    for path in paths:
        before = len(errors)
        files = sorted(_search(path, errors)) if os.path.isdir(path) else [path]  # noqa: PTH112
        if not files and len(errors) == before:
            message = "this folder has no .yaml or .yml file; rfreport new writes one"
            errors.append(refusal(str(path), 0, "bad_file", message))
        for file in files:
            found.setdefault(os.path.realpath(file), file)
    return list(found.values()), errors


def is_revision(folder: Path) -> bool:
    """Whether a folder is an archived revision, whose files are records and not work."""
    return folder.name.isdigit() and any(
        os.path.exists(folder / name)  # noqa: PTH110 (Path.exists raises on some failures)
        for name in ("manifest.json", "SHA256SUMS")
    )


def is_station_name(name: str) -> bool:
    """Whether a file may be a station. Hidden files and editors' lock files are not."""
    return name.lower().endswith(SUFFIXES) and not name.startswith((".", "~$"))


def is_firms_wording(name: str, data: bytes) -> bool:
    """Whether a file is a firm's wording. A station may have that name too, but has antennas."""
    if name.lower() != WORDING:
        return False
    return not re.search(
        rb"(?im)(^|[{,]) *\W?antennas\W? *:", data.replace(b"\0", b"")
    )  # or UTF-16


def _is_a_station(path: Path) -> bool:
    if path.name.lower() != WORDING:
        return is_station_name(path.name)
    try:
        return not is_firms_wording(path.name, read_station_bytes(path))
    except StationError:
        return True  # so that it is reported


def _search(top: Path, errors: list[StationError]) -> Iterator[Path]:
    def unreadable(error: OSError) -> None:
        errors.append(
            refusal(str(error.filename), 0, "bad_file", f"cannot be searched ({reason(error)})")
        )

    for parent, folders, names in os.walk(top, onerror=unreadable):
        folders[:] = [
            name
            for name in folders
            if not (name.startswith(".") or is_revision(Path(parent, name)))
        ]
        yield from filter(_is_a_station, (Path(parent, name) for name in names))
        for name in names:
            if name.endswith(".txt") and is_station_name(name[:-4]) and name[:-4] not in names:
                errors.append(_saved_as_text(str(Path(parent, name))))


def _saved_as_text(file: str) -> StationError:
    return refusal(
        file, 0, "bad_file", "an editor has added .txt to this name; rename the file without it"
    )
