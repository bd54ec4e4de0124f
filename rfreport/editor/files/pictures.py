"""Storing a picture that was chosen or dropped in the page. No file is ever overwritten."""

import os
import re
from itertools import count
from pathlib import Path, PureWindowsPath

from rfreport.exhibit.own_words.pictures import IN_A_SECTION
from rfreport.station.values.words import is_safe_id
from rfreport.storage import pictures
from rfreport.storage.writing import create_file, sha256

_FOLDER = "pictures"


def add_picture(folder: Path, file_name: str, data: bytes) -> str:
    """Returns its path from the station's folder. The same picture is stored only once."""
    from rfreport.exhibit.own_words.images import fit_to_print  # late: it loads Pillow

    chosen = PureWindowsPath(file_name)
    fit_to_print(pictures.within_limit(data, chosen.name), chosen.name, IN_A_SECTION)
    stem = re.sub(r"[^\w-]+", "-", chosen.stem)[:24].strip("-")
    stem, suffix = stem if is_safe_id(stem) else "picture", ".png" if b"PNG" in data[:4] else ".jpg"
    names = (f"{_FOLDER}/{stem}{f'-{number}' * (number > 1)}{suffix}" for number in count(1))
    name = next(
        each
        for each in names
        if not os.path.lexists(folder / each) or pictures.hash_of(folder, each) == sha256(data)
    )
    if not os.path.lexists(folder / name):
        create_file(pictures.path_of(folder, name), data)
    return name
