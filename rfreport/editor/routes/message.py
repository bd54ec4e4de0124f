"""What the page sends."""

from pathlib import Path

from flask import abort, request
from pydantic import BaseModel, Field

from rfreport.editor.changing.edits import Edit, edited
from rfreport.editor.files.folder import Conflict, Folder
from rfreport.editor.files.starting import Facts
from rfreport.editor.showing import drafts
from rfreport.station.files import read_station_bytes
from rfreport.storage.writing import sha256
from rfreport.tasks.checking import Loaded, parse


class Message(BaseModel):
    """A station's text as the page last had it, and what has been done since."""

    name: str
    text: str = ""
    edits: list[Edit] = Field([], max_length=5000)
    version: str = ""
    # Whether that version is another's work, which a save is to replace.
    overwrites: bool = False
    antenna: int = Field(1, ge=1)
    wants_form: bool = False
    # The shape of the form that the page has. It gets another if that no longer fits.
    shape: str | None = None
    wants_results: bool = True
    figure: str = ""
    style: str = ""
    # Whether a download is of the text, and not of the file.
    as_typed: bool = False
    bundle: str = ""
    note: str = Field("", max_length=2000)
    as_draft: bool = False
    # Whether to hold back a revision whose applicant or call sign has changed.
    asks_first: bool = False
    # Revisions to compare, by number. 0 is the latest, and then the station as it now is.
    compared: tuple[int, int] = (0, 0)
    copy_of: str = ""
    # The station in whose folder a new one goes.
    beside: str = ""
    facts: Facts | None = None
    # What each shape from Google Earth is.
    roles: list[str] | None = None
    new_name: str = ""
    stamp: str = ""

    @classmethod
    def received(cls) -> "Message":
        if request.is_json:
            return cls.model_validate(request.get_json())
        return cls.model_validate_json(request.form["message"])

    def current_text(self) -> str:
        try:
            return edited(self.text, self.edits)
        except (LookupError, ValueError):
            abort(400, "That is no field of this station.")

    def draft(self) -> drafts.Draft:
        return drafts.draft_of(self.name, self.current_text())

    def saved_in(self, folder: Folder) -> Loaded:
        """The file itself, and only if the page shows that file."""
        path = folder.path(self.name)
        data = read_station_bytes(path)
        if sha256(data) != self.version:
            raise Conflict(sha256(data))
        return parse(Path(self.name), data)._replace(path=path)
