"""Writing a station's warning signs."""

from pathlib import Path

from rfreport.builds import ledger
from rfreport.errors import UserError
from rfreport.exhibit.render import glyph_warnings
from rfreport.exhibit.signs import render_signs, stylesheets
from rfreport.exhibit.typesetting.template_files import Library
from rfreport.exposure.posting import signs_are_drafts
from rfreport.storage.writing import replace_file
from rfreport.tasks.checking import Loaded


def write_signs(loaded: Loaded, folder: Path, library: Library) -> tuple[Path, list[str]]:
    """The file that was written, and any warnings."""
    path = folder / f"{loaded.study.station.id}-signs.pdf"
    if ledger.read_entry(ledger.entry_path(path)) and path.exists():
        raise UserError(f"{path}: is the exhibit of another station; change that one's id")
    replace_file(path, render_signs(loaded.study, str(loaded.path), library))
    warnings = glyph_warnings(loaded.study, library.stylesheet(stylesheets(loaded.study)[0]))
    if signs_are_drafts(loaded.study):
        warnings.append(f"{path.name} is marked Draft; rfreport check says what to settle")
    return path, warnings
