"""The archive that a command uses, when it is not named."""

from pathlib import Path

from rfreport.archive import locating
from rfreport.cli import terminal
from rfreport.cli.options import STATIONS


def archive_of(stations: Path, named: Path | None) -> Path:
    """The archive of a station file or a folder. Any other that holds them gets a warning."""
    if named:
        return named
    archive = locating.archive_for(stations)
    for remark in locating.remarks(stations, archive):
        terminal.warn(archive, remark)
    return archive


def archive_nearby(named: Path | None) -> Path:
    """The archive for a command that names no station file. It says which that is."""
    if named:
        return named
    archive = locating.HERE
    if not archive.exists():
        archive = archive_of(STATIONS if STATIONS.is_dir() else Path(), None)
    if archive.exists():
        terminal.remark(f"The archive is {archive.absolute()}")
    return archive
