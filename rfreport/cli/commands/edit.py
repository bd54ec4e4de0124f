"""rfreport edit."""

from pathlib import Path
from typing import Annotated

import typer

from rfreport.archive import locating
from rfreport.cli import terminal
from rfreport.cli.archives import archive_of
from rfreport.cli.batch import library_for
from rfreport.cli.options import STATIONS, ArchiveFolder, Templates
from rfreport.cli.stopping import expect_to_be_stopped


def edit(
    path: Annotated[Path, typer.Argument(help="A folder of stations, or one of them.")] = STATIONS,
    port: Annotated[
        int, typer.Option("--port", min=0, max=65535, metavar="N", help="Default: a free one.")
    ] = 0,
    no_browser: Annotated[
        bool, typer.Option("--no-browser", help="Only print the address.")
    ] = False,
    archive: ArchiveFolder = None,
    templates: Templates = None,
    shortcut: Annotated[
        bool, typer.Option("--shortcut", help="Only make a desktop shortcut that does this.")
    ] = False,
    from_shortcut: Annotated[bool, typer.Option("--from-shortcut", hidden=True)] = False,
) -> None:
    """Edit stations in your browser."""
    from rfreport.cli.shortcut import Opening, make_shortcut, window_kept_open

    opening = Opening(path, archive, templates, port, no_browser)
    if shortcut:
        library_for(templates)  # so that a faulty folder is reported now
        make_shortcut(opening)
    elif from_shortcut:
        with window_kept_open():
            _serve(*opening.as_meant())
    else:
        _serve(*opening)


def _serve(
    path: Path, archive: Path | None, templates: Path | None, port: int, no_browser: bool
) -> None:
    import threading
    import webbrowser

    from rfreport.editor.server import Server

    library_for(templates)  # so that a faulty folder is reported now
    server = Server(path, port, archive, templates)
    expect_to_be_stopped()
    locating.remember(path, found := archive_of(path, archive))
    terminal.say(server.address)
    terminal.remark("The editor is at that address for as long as this runs. Ctrl-C stops it.")
    terminal.remark(f"The archive is {found.absolute()}")
    if not no_browser:
        threading.Thread(target=webbrowser.open, args=(server.address,), daemon=True).start()
    server.run()
