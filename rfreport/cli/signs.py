"""rfreport signs."""

from rfreport.builds import ledger
from rfreport.cli import terminal
from rfreport.cli.batch import Batch, library_for
from rfreport.cli.options import OUTPUT, OutputFolder, Paths, Templates
from rfreport.errors import UserError
from rfreport.storage.writing import replace_file


def signs(paths: Paths = None, output: OutputFolder = OUTPUT, templates: Templates = None) -> None:
    """Write the warning signs that each station calls for."""
    from rfreport.exhibit.render import glyph_warnings
    from rfreport.exhibit.signs import STYLESHEETS, render_signs

    batch, library = Batch(), library_for(templates)
    for source, _, study in batch.load(paths):
        path = output / f"{study.station.id}-signs.pdf"
        with batch.attempt():
            if ledger.read_entry(ledger.entry_path(path)) and path.exists():
                raise UserError(f"{path}: is the exhibit of another station; change that one's id")
            replace_file(path, render_signs(study, str(source), library))
            for message in glyph_warnings(study, library.stylesheet(STYLESHEETS[0])):
                terminal.warn(source, message)
            terminal.say(f"Wrote {path}")
    batch.exit()
