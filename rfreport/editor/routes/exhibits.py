"""Addresses that hand out exhibits, signs and KML. None of them saves anything."""

import io
import secrets
import zipfile
from collections import deque
from dataclasses import dataclass, field
from urllib.parse import quote

from flask import Flask, Response, abort, request, send_file, url_for
from flask.typing import ResponseReturnValue

from rfreport.editor.files.folder import Folder
from rfreport.editor.guards import EXHIBIT_POLICY
from rfreport.editor.routes import turns
from rfreport.editor.routes.composer import Composer
from rfreport.editor.routes.message import Message
from rfreport.editor.showing.drafts import draft_of
from rfreport.editor.showing.preview import Preview, in_two_parts
from rfreport.errors import UserError
from rfreport.exhibit.kml import render_kml
from rfreport.exhibit.signs import render_signs
from rfreport.exhibit.typesetting.template_files import open_library
from rfreport.exposure.posting import signs_are_drafts
from rfreport.exposure.study import Study
from rfreport.text import folded

_FRAMED = {"Content-Security-Policy": EXHIBIT_POLICY}


@dataclass(frozen=True)
class Exhibits:
    folder: Folder
    composer: Composer
    # The last few previews, each with its key, until the page's frame has fetched it.
    previews: deque[tuple[str, str]] = field(default_factory=lambda: deque(maxlen=4))
    # PDFs by file name, gathered one request at a time so that the page can count and stop.
    bundles: dict[str, dict[str, bytes]] = field(default_factory=dict)

    def add_to(self, app: Flask) -> None:
        app.post("/preview")(self.preview)
        app.get("/previewed/<key>")(self.previewed)
        app.post("/download/<any(pdf, signs, kml, docx):kind>")(self.download)
        app.post("/bundle/add")(self.add_to_bundle)
        app.post("/bundle/take")(self.take_bundle)

    def preview(self) -> ResponseReturnValue:
        """A form gets the page itself, and a script the address of one that can be clicked."""
        message = Message.received()
        exhibit = self.composer.exhibit((draft := message.draft()).valid_study(), message)
        with turns.drawing:
            if not request.is_json:
                return exhibit.html(), _FRAMED
            page, said = Preview.like(exhibit, draft).clickable()
        self.previews.append((key := secrets.token_hex(8), page))
        has_firm = self.composer.templates is not None
        address = url_for("previewed", key=key)
        return {"address": address, "said": said, "has_firm": has_firm, **in_two_parts(page)}

    def previewed(self, key: str) -> ResponseReturnValue:
        return dict(self.previews.copy()).get(key) or abort(404), _FRAMED

    def download(self, kind: str) -> Response:
        message = Message.received()
        if message.as_typed:
            study = message.draft().valid_study()
        else:
            study = message.saved_in(self.folder).study
        with turns.typesetting():
            if kind == "kml":
                data, ending = render_kml(study, message.name), ".kml"
            elif kind == "signs":
                library = open_library(self.composer.templates)
                data, ending = render_signs(study, message.name, library), "-signs.pdf"
            elif kind == "docx":
                data, ending = self.composer.exhibit(study, message).docx(), ".docx"
            else:
                data, ending = self.composer.exhibit(study, message).pdf(), ".pdf"
        is_draft = signs_are_drafts(study) if kind == "signs" else study.is_draft
        return attachment(data, _stem(study, is_draft) + ending)

    def add_to_bundle(self) -> dict[str, object]:
        message = Message.received()
        study = draft_of(message.name, self.folder.open(message.name)[0]).study
        if study is None:
            raise UserError("It is unfinished or has errors.")
        files, name = (
            self.bundles.setdefault(message.bundle, {}),
            f"{_stem(study, study.is_draft)}.pdf",
        )
        if folded(name) in map(folded, files):
            raise UserError("Another has the same ID; give it its own under Application.")
        with turns.typesetting():
            files[name] = self.composer.exhibit(study, message).pdf()
        return {"is_draft": study.is_draft}

    def take_bundle(self) -> Response:
        with zipfile.ZipFile(stream := io.BytesIO(), "w") as bundle:
            for name, data in self.bundles.pop(Message.received().bundle, {}).items():
                bundle.writestr(name, data)
        return attachment(stream.getvalue(), "exhibits.zip")


def _stem(study: Study, is_draft: bool) -> str:
    return f"{study.station.id}-DRAFT" if is_draft else study.station.id


def attachment(data: bytes, name: str) -> Response:
    response = send_file(io.BytesIO(data), as_attachment=True, download_name=name)
    response.headers["X-File-Name"] = quote(name)
    return response
