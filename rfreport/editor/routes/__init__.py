"""The editor's addresses. Each hands its work to the functions that the commands use."""

from dataclasses import dataclass
from pathlib import Path

from flask import Flask

from rfreport.archive.locating import archive_for
from rfreport.editor.fields import label_of
from rfreport.editor.files.folder import Folder
from rfreport.editor.routes import studying
from rfreport.editor.routes.archiving import Archiving
from rfreport.editor.routes.composer import Composer
from rfreport.editor.routes.exhibits import Exhibits
from rfreport.editor.routes.failures import failure
from rfreport.editor.routes.files import Files
from rfreport.editor.routes.own_words import OwnWords
from rfreport.editor.wording import for_the_page, sentence, spoken
from rfreport.station.styles import STYLES
from rfreport.tasks.checking import STATUS_NAMES


@dataclass(frozen=True)
class Editor:
    folder: Folder
    # With none, the folder's own is found at each use, since another program may start it.
    archive_folder: Path | None
    templates: Path | None

    def archive(self) -> Path:
        return self.archive_folder or archive_for(self.folder.root)

    def add_to(self, app: Flask) -> None:
        composer = Composer(self.folder, self.templates)
        studying.add_to(app, composer)
        OwnWords(composer).add_to(app)
        Files(self.folder, self.archive).add_to(app)
        Exhibits(self.folder, composer).add_to(app)
        Archiving(self.folder, self.archive, self.templates).add_to(app)
        app.register_error_handler(Exception, failure)
        pages = app.jinja_env
        pages.globals.update(status_name=STATUS_NAMES, styles=STYLES)
        pages.filters.update(
            label=label_of, spoken=spoken, sentence=sentence, for_the_page=for_the_page
        )
        pages.trim_blocks = pages.lstrip_blocks = True
