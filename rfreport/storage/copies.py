"""A copy of each station file that is deleted or written over, in a hidden folder."""

import re
import secrets
from datetime import datetime
from pathlib import Path

from rfreport.errors import UserError
from rfreport.storage.writing import create_file
from rfreport.text import quoted

HIDDEN = ".deleted"
STAMP = r"(\d{4}-\d\d-\d\d)_(\d\d)(\d\d)\d\d_[0-9a-f]{6}"


def keep_copy(folder: Path, name: str, data: bytes) -> str:
    """Keeps the bytes of the file at `name` within a folder. Returns the stamp of their shelf."""
    stamp = f"{datetime.now():%Y-%m-%d_%H%M%S}_{secrets.token_hex(3)}"
    create_file(shelf(folder, stamp) / name, data)
    return stamp


def shelf(folder: Path, stamp: str) -> Path:
    """Where the copy with this stamp lies. No stamp, and no link, leads out of the folder."""
    path = folder / HIDDEN / stamp
    if not re.fullmatch(STAMP, stamp) or not path.resolve().is_relative_to(folder.resolve()):
        raise UserError(f"{quoted(stamp)} is not among this folder’s deleted stations")
    return path
