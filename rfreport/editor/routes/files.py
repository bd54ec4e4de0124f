"""Addresses that list, open, save, rename, delete and import the folder's stations."""

import io
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from flask import Flask, abort, render_template, request, send_file, url_for
from flask.typing import ResponseReturnValue
from pydantic import BaseModel, Field

from rfreport.archive import owners, revisions
from rfreport.editor.changing.edits import NEW_STATION
from rfreport.editor.files import sheets, wastebasket
from rfreport.editor.files.folder import Folder, name_beside
from rfreport.editor.files.starting import starting_text
from rfreport.editor.routes.message import Message
from rfreport.errors import UserError
from rfreport.exhibit.typesetting import fonts
from rfreport.storage.ids import stated_id
from rfreport.tasks.checking import STATUS_NAMES
from rfreport.tasks.importing import import_stations
from rfreport.text import folded


class Names(BaseModel):
    names: list[str] = Field(max_length=100)


@dataclass(frozen=True)
class Files:
    folder: Folder
    find_archive: Callable[[], Path]

    def add_to(self, app: Flask) -> None:
        app.get("/")(self.stations)
        app.get("/station/<path:name>")(self.station)
        app.get("/fonts/<file>")(self.font)
        app.get("/blank_sheet")(self.blank_sheet)
        for view in (self.statuses, self.create, self.save, self.on_disk, self.rename, self.delete):
            app.post(f"/{view.__name__}")(view)
        app.post("/put_back")(self.put_back)
        app.post("/import_sheet")(self.import_sheet)

    def stations(self) -> str:
        return render_template("stations.html", root=self.folder.root, **self._contents())

    def statuses(self) -> dict[str, tuple[str, str]]:
        names = Names.model_validate(request.get_json()).names
        found = {name: self.folder.status(name) for name in names}
        return {name: (each, STATUS_NAMES[each].capitalize()) for name, each in found.items()}

    def station(self, name: str) -> str:
        text, version = self.folder.open(name)
        opened = {"name": name, "text": text, "version": version}
        return render_template("station.html", opened=opened)

    def font(self, file: str) -> ResponseReturnValue:
        if file not in fonts.FILES:
            abort(404)
        return send_file(fonts.font_folder() / file, "font/ttf", max_age=86_400)

    def create(self) -> dict[str, str]:
        message = Message.received()
        text = self.folder.open(message.copy_of)[0] if message.copy_of else message.current_text()
        text = starting_text(message.facts) if message.facts else text
        name = name_beside(message.copy_of or message.beside, message.name)
        station_id = owners.own_id(Path(name), self.folder.root, self.find_archive())
        self.folder.create(name, text or NEW_STATION, station_id)
        return {"address": url_for("station", name=name)}

    def save(self) -> dict[str, str]:
        message = Message.received()
        text = message.current_text()
        if message.overwrites and message.version == self.folder.version(message.name) != "":
            wastebasket.keep_copy(self.folder, message.name)
        return {"text": text, "version": self.folder.save(message.name, text, message.version)}

    def on_disk(self) -> dict[str, str]:
        """The file's version; and its text, if the page has another and it can be read."""
        message = Message.received()
        if (version := self.folder.version(message.name)) not in ("", message.version):
            with suppress(UserError):
                text, version = self.folder.open(message.name)
                return {"version": version, "text": text}
        return {"version": version}

    def rename(self) -> dict[str, str]:
        """The old name becomes its ID, if that names its revisions or the new one is another's."""
        message, archive = Message.received(), self.find_archive()
        name = name_beside(message.name, message.new_name)
        old, new = Path(message.name).stem, Path(name).stem
        is_taken = folded(new) != folded(old) and owners.is_taken(new, self.folder.root, archive)
        is_archived = bool(revisions.station_folder(archive, old))
        self.folder.rename(message.name, name, keeps_id=is_archived or is_taken)
        station_id = stated_id(self.folder.path(name))
        return {"name": name, "list": self._list(), "id": "" if station_id == new else station_id}

    def delete(self) -> dict[str, str]:
        stamp = wastebasket.throw_away(self.folder, Message.received().name)
        return {"stamp": stamp, "list": self._list()}

    def put_back(self) -> dict[str, str]:
        message = Message.received()
        set_aside = wastebasket.put_back(self.folder, message.stamp, message.name)
        return {"list": self._list(), "set_aside": set_aside}

    def blank_sheet(self) -> ResponseReturnValue:
        data = io.BytesIO(sheets.blank_sheet())
        return send_file(data, as_attachment=True, download_name="stations.xlsx")

    def import_sheet(self) -> dict[str, object]:
        sheet, form = request.files["sheet"], request.form
        file = Path(sheet.filename or "sheet").name
        report = import_stations(
            Path(file),
            self.folder.root,
            force="force" in form or form.getlist("overwrite"),
            ignore=[each for each in form.get("ignore", "").splitlines() if each.strip()],
            data=sheet.read(),
            only_looks="preview" in form,
            previewed={each[64:]: each[:64] for each in form.getlist("previewed")},
            real_path=lambda path: self.folder.path(self.folder.name_of(path)),
        )
        shown = {"report": report, "file": file, "name_of": self.folder.name_of}
        if "preview" in form:
            page = render_template("import_preview.html", **shown)
            return {"preview": page, "can_import": bool(report.new or report.changes)}
        page = render_template("import_report.html", **shown)
        return {"report": page, "list": self._list()}

    def _contents(self) -> dict[str, object]:
        return {"listed": self.folder.stations(), "deleted": wastebasket.contents(self.folder)}

    def _list(self) -> str:
        return render_template("list.html", **self._contents())
