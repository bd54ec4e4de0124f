"""Changing one sentence in a firm's wording, which every station then follows."""

import threading
from pathlib import Path

from rfreport.editor.changing.rewording import How, reword
from rfreport.errors import UserError
from rfreport.exhibit.typesetting.template_files import open_library
from rfreport.station.files import WORDING
from rfreport.station.problems import StationError
from rfreport.station.reading.decoding import decode
from rfreport.station.rewriting.document import Document
from rfreport.station.rewriting.originals import saved_like
from rfreport.storage.copies import keep_copy
from rfreport.storage.writing import replace_file

_saving = threading.Lock()


def reword_for_the_firm(templates: Path, name: str, text: str, how: How) -> None:
    """Undo does not reach this file, so it is copied before any of its words are replaced."""
    with _saving:
        before = open_library(templates).own.get(WORDING, b"")
        try:
            document = Document(decode(before, WORDING), "wording")
        except StationError as error:
            lines = StationError(str(templates / WORDING), error.problems)
            raise UserError(f"The firm’s wording must be corrected first. {lines}") from None
        path = ["wording"] if document.get(["wording"]) is not None else []
        if document.get([*path, name]):
            keep_copy(templates, WORDING, before)
        reword(document, path, name, text, how)
        replace_file(templates / WORDING, saved_like(before, document.text), durably=True)
