"""Storing a station as a revision."""

from dataclasses import replace
from pathlib import Path

from rfreport.archive.adding import add_revision
from rfreport.archive.storing import Archived
from rfreport.exhibit.render import Exhibit
from rfreport.exhibit.typesetting.template_files import Library
from rfreport.tasks.checking import Loaded


def archive_station(
    loaded: Loaded,
    folder: Path,
    library: Library,
    *,
    note: str,
    draft: bool,
    style: str | None = None,
    appendix: bool | None = None,
    pictures: Path | None = None,
) -> Archived | None:
    """Stores a revision. A draft is not stored, and gives None, unless `draft` allows it.

    `pictures` is the station's folder, if the name that it was read under is no path.
    """
    if loaded.study.is_draft and not draft:
        return None
    exhibit = Exhibit.of(loaded.study, style, library, appendix, pictures)
    result = add_revision(folder, loaded.path, loaded.data, exhibit, note)
    source = loaded.study.station.source.file
    remarks = (each.seen_from(source) for each in exhibit.warnings())
    said = [f"{spot.key}: {message}" if spot.key else message for spot, message in remarks]
    return replace(result, warnings=[*said, *result.warnings])
