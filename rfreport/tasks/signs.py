"""Writing a station's warning signs."""

from pathlib import Path

from rfreport.builds import ledger
from rfreport.errors import UserError
from rfreport.exhibit.render import glyph_warnings
from rfreport.exhibit.signs import STYLESHEETS, render_signs
from rfreport.exhibit.typesetting.template_files import Library
from rfreport.storage.writing import replace_file
from rfreport.tasks.checking import Loaded


def write_signs(loaded: Loaded, folder: Path, library: Library) -> tuple[Path, list[str]]:
    """The file that was written, and any warnings."""
    path = folder / f"{loaded.study.station.id}-signs.pdf"
    if ledger.read_entry(ledger.entry_path(path)) and path.exists():
        raise UserError(f"{path}: is the exhibit of another station; change that one's id")
    replace_file(path, render_signs(loaded.study, str(loaded.path), library))
    stylesheet = "label.css" if loaded.study.station.is_terminal else STYLESHEETS[0]
    return path, glyph_warnings(loaded.study, library.stylesheet(stylesheet))
