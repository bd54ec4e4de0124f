"""The exhibit of what the page holds, with the editor's templates and the station's pictures."""

from dataclasses import dataclass
from pathlib import Path

from flask import abort

from rfreport.editor.files.folder import Folder
from rfreport.editor.routes.message import Message
from rfreport.exhibit.own_words.pictures import named_by
from rfreport.exhibit.render import Exhibit
from rfreport.exhibit.typesetting.template_files import open_library
from rfreport.exposure.study import Study
from rfreport.station.styles import STYLES


@dataclass(frozen=True)
class Composer:
    folder: Folder
    templates: Path | None

    def exhibit(self, study: Study, message: Message) -> Exhibit:
        if message.style and message.style not in STYLES:
            abort(400, "There is no such style.")
        pictures = self.folder.beside(message.name) if any(named_by(study.station)) else None
        library = open_library(self.templates)
        return Exhibit.of(study, message.style or None, library, folder=pictures)
