"""Storing a station as a revision."""

from dataclasses import replace
from pathlib import Path

from rfreport.archive.adding import Archived, add_revision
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
) -> Archived | None:
    """Stores a revision. A draft is not stored, and gives None, unless `draft` allows it."""
    if loaded.study.is_draft and not draft:
        return None
    exhibit = Exhibit.of(loaded.study, style, library, appendix)
    result = add_revision(folder, loaded.path, loaded.data, exhibit, note)
    return replace(result, warnings=[*exhibit.glyph_warnings(), *result.warnings])
