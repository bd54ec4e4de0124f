"""rfreport signs."""

from rfreport.cli import terminal
from rfreport.cli.batch import Batch, library_for
from rfreport.cli.options import OUTPUT, OutputFolder, Paths, Templates, folder_only


def signs(paths: Paths = None, output: OutputFolder = OUTPUT, templates: Templates = None) -> None:
    """Write the warning signs that each station calls for."""
    from rfreport.tasks.signs import write_signs

    batch, library, folder = Batch(), library_for(templates), folder_only(output)
    for loaded in batch.load(paths):
        with batch.attempt():
            path, warnings = write_signs(loaded, folder, library)
            for message in warnings:
                terminal.warn(loaded.path, message)
            terminal.say(f"Wrote {path}")
    batch.exit()
