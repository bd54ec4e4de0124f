"""The editor's addresses. Each hands its work to the functions that the commands use."""

import gc
import io
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from urllib.parse import quote

from flask import Flask, abort, render_template, request, send_file, url_for
from flask.typing import ResponseReturnValue
from pydantic import BaseModel, Field, ValidationError
from werkzeug.exceptions import HTTPException

from rfreport.archive import revisions
from rfreport.editor import drafts
from rfreport.editor.edits import Edit, edited
from rfreport.editor.folder import Conflict, Folder
from rfreport.editor.form import field_states
from rfreport.editor.guards import EXHIBIT_POLICY
from rfreport.editor.rewriting.document import CannotEdit
from rfreport.errors import UserError, shortage
from rfreport.exhibit import names
from rfreport.exhibit.kml import render_kml
from rfreport.exhibit.render import Exhibit
from rfreport.exhibit.signs import render_signs
from rfreport.exhibit.typesetting import fonts
from rfreport.exhibit.typesetting.template_files import open_library
from rfreport.exposure.study import Study
from rfreport.station.files import read_station_bytes
from rfreport.station.styles import STYLES
from rfreport.storage.writing import sha256
from rfreport.tasks.archiving import archive_station
from rfreport.tasks.checking import Loaded, parse
from rfreport.tasks.comparing import Difference, Side
from rfreport.tasks.importing import import_stations

_STATUS = names.STATUS | {
    "action_required": "draft",
    "invalid": "has errors",
    "unfinished": "unfinished",
}
# matplotlib and WeasyPrint each keep state of their own.
_drawing = threading.Lock()


class Message(BaseModel):
    """What the page sends: a station's text as it last had it, and what has been done since."""

    name: str
    text: str = ""
    edits: list[Edit] = Field([], max_length=5000)
    version: str = ""
    antenna: int = Field(1, ge=1)
    wants_form: bool = False
    style: str = ""
    note: str = Field("", max_length=2000)
    as_draft: bool = False
    copy_of: str = ""

    def current_text(self) -> str:
        try:
            return edited(self.text, self.edits)
        except (LookupError, ValueError):
            abort(400, "That is no field of this station.")

    def draft(self) -> drafts.Draft:
        return drafts.draft_of(self.name, self.current_text())


@dataclass(frozen=True)
class Editor:
    folder: Folder
    archive_folder: Path
    templates: Path | None

    def add_to(self, app: Flask) -> None:
        app.get("/")(self.stations)
        app.get("/station/<path:name>")(self.station)
        app.get("/revision/<reference>")(self.revision)
        app.get("/fonts/<file>")(self.font)
        app.post("/download/<any(pdf, signs, kml):kind>")(self.download)
        for view in (self.study, self.drawings, self.preview, self.history):
            app.post(f"/{view.__name__}")(view)
        for view in (self.create, self.save, self.archive, self.import_sheet):
            app.post(f"/{view.__name__}")(view)
        app.register_error_handler(Exception, _failure)
        app.jinja_env.globals.update(status_name=_STATUS, styles=STYLES)
        app.jinja_env.trim_blocks = app.jinja_env.lstrip_blocks = True

    def stations(self) -> str:
        return render_template(
            "stations.html", root=self.folder.root, listed=self.folder.stations()
        )

    def station(self, name: str) -> str:
        text, version = self.folder.open(name)
        return render_template(
            "station.html", opened={"name": name, "text": text, "version": version}
        )

    def font(self, file: str) -> ResponseReturnValue:
        if file not in fonts.FILES:
            abort(404)
        return send_file(fonts.font_folder() / file, "font/ttf", max_age=86_400)

    def study(self) -> dict[str, Any]:
        message = _message()
        draft = message.draft()
        study, form = draft.study, draft.form
        states, unplaced = field_states(form, draft.problems, study) if form else ({}, [])
        context = drafts.results_context(study, message.antenna) if study else {}
        return {
            "text": draft.text,
            "has_form": form is not None,
            "form": form and message.wants_form and render_template("form.html", form=form),
            "fields": states,
            "status": draft.status,
            "status_name": _STATUS[draft.status],
            "problems": render_template("problems.html", draft=draft, unplaced=unplaced),
            "results": study and render_template("results.html", **context),
        }

    def drawings(self) -> dict[str, str]:
        message = _message()
        with _drawing:
            drawn = drafts.drawings(message.draft().valid_study(), message.antenna)
        return {"html": render_template("drawings.html", drawn=drawn)}

    def preview(self) -> ResponseReturnValue:
        message = Message.model_validate_json(request.form["message"])
        with _typesetting():
            page = self._exhibit(message.draft().valid_study(), message).html()
        return page, {"Content-Security-Policy": EXHIBIT_POLICY}

    def create(self) -> dict[str, str]:
        message = _message()
        text = self.folder.open(message.copy_of)[0] if message.copy_of else message.current_text()
        name = self.folder.create(message.name, text) if text else self.folder.create(message.name)
        return {"address": url_for("station", name=name)}

    def save(self) -> dict[str, str]:
        message = _message()
        text = message.current_text()
        return {"text": text, "version": self.folder.save(message.name, text, message.version)}

    def download(self, kind: str) -> ResponseReturnValue:
        message = _message()
        study = self._saved(message).study
        with _typesetting():
            if kind == "kml":
                data, ending = render_kml(study, message.name), ".kml"
            elif kind == "signs":
                library = open_library(self.templates)
                data, ending = render_signs(study, message.name, library), "-signs.pdf"
            else:
                data, ending = self._exhibit(study, message).pdf(), ".pdf"
        name = study.station.id + ending
        response = send_file(io.BytesIO(data), as_attachment=True, download_name=name)
        response.headers["X-File-Name"] = quote(name)
        return response

    def archive(self) -> dict[str, str]:
        message = _message()
        with _typesetting():
            result = archive_station(
                self._saved(message),
                self.archive_folder,
                open_library(self.templates),
                note=message.note,
                style=None,
                draft=message.as_draft,
            )
        if result is None:
            raise UserError("Not archived, as it is a draft. To store it anyway, tick the box.")
        said = (
            f"Archived {result.revision}."
            if result.is_new
            else f"Unchanged since {result.revision}."
        )
        return {"message": " ".join([said, *result.warnings])}

    def history(self) -> dict[str, str]:
        draft = _message().draft()
        station_id = draft.study.station.id if draft.study else draft.likely_id
        found = revisions.revisions_in(revisions.station_folder(self.archive_folder, station_id))
        listed, difference = [], None
        for each in reversed(found):
            try:
                listed.append((each, each.manifest()))
                if draft.study and each is found[-1]:
                    now = Side.of_study(draft.name, draft.study)
                    difference = Difference.between(Side.of_revision(each), now)
            except UserError:
                listed = [pair for pair in listed if pair[0] is not each] + [(each, {})]
        return {"html": render_template("history.html", listed=listed, difference=difference)}

    def revision(self, reference: str) -> ResponseReturnValue:
        found = revisions.find_revision(self.archive_folder, reference)
        if (
            not (found.folder / revisions.EXHIBIT)
            .resolve()
            .is_relative_to(self.archive_folder.resolve())
        ):
            abort(404)
        data = io.BytesIO(found.read(revisions.EXHIBIT))
        return send_file(data, as_attachment=True, download_name=f"{found.id}-{found.number}.pdf")

    def import_sheet(self) -> dict[str, str]:
        sheet = request.files["sheet"]
        file = Path(sheet.filename or "sheet").name
        report = import_stations(
            Path(file),
            self.folder.root,
            force="force" in request.form,
            ignore=[each for each in request.form.get("ignore", "").splitlines() if each.strip()],
            data=sheet.read(),
        )
        return {
            "report": render_template("import_report.html", report=report, file=file),
            "list": render_template("list.html", listed=self.folder.stations()),
        }

    def _saved(self, message: Message) -> Loaded:
        """What is handed out comes from the file itself, and only if the page shows that file."""
        data = read_station_bytes(self.folder.path(message.name))
        if sha256(data) != message.version:
            raise Conflict(sha256(data))
        return parse(Path(message.name), data)

    def _exhibit(self, study: Study, message: Message) -> Exhibit:
        if message.style and message.style not in STYLES:
            abort(400, "There is no such style.")
        return Exhibit.of(study, message.style or None, open_library(self.templates))


def _message() -> Message:
    return Message.model_validate(request.get_json())


@contextmanager
def _typesetting() -> Iterator[None]:
    with _drawing:
        yield
        gc.collect()  # the collector is all but off; see cli.app


def _failure(error: Exception) -> ResponseReturnValue:
    if isinstance(error, Conflict):
        return {"error": "The file has changed on disk.", "version": error.args[0]}, 409
    if isinstance(error, CannotEdit) and request.is_json:
        return {"error": str(error), "refused": error.index}, 422
    if isinstance(error, HTTPException):
        text, code = error.description or "", error.code or 500
    elif isinstance(error, ValidationError):
        text, code = "The request is malformed.", 400
    elif isinstance(error, UserError) or shortage(error):
        text, code = (
            str(error) if isinstance(error, UserError) else f"rfreport {shortage(error)}",
            422,
        )
    else:
        raise error
    if request.method == "POST" and request.endpoint != "preview":
        return {"error": text}, code
    headers = {"Content-Security-Policy": EXHIBIT_POLICY} if request.endpoint == "preview" else {}
    return (
        render_template("error.html", text=text, is_bare=code == 403 or bool(headers)),
        code,
        headers,
    )
