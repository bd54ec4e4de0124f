"""Addresses that add, list, compare and hand back revisions."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from flask import Flask, abort, render_template, request
from flask.typing import ResponseReturnValue

from rfreport.archive import locating, revisions
from rfreport.archive.adding import changed_identity
from rfreport.archive.attaching import Attachment, attach
from rfreport.archive.owners import other_owner
from rfreport.archive.revisions import ATTACHMENTS, Revision
from rfreport.editor.files.folder import Folder, with_id
from rfreport.editor.files.history import history_of, register_faults
from rfreport.editor.routes import turns
from rfreport.editor.routes.exhibits import attachment
from rfreport.editor.routes.message import Message
from rfreport.editor.wording import sentence
from rfreport.errors import UserError
from rfreport.exhibit.typesetting.template_files import open_library
from rfreport.station.reading.decoding import decode
from rfreport.tasks.archiving import archive_station
from rfreport.tasks.comparing import Difference, Side
from rfreport.tasks.restoring import restore_pictures
from rfreport.text import quoted, series


@dataclass(frozen=True)
class Archiving:
    folder: Folder
    find_archive: Callable[[], Path]
    templates: Path | None

    def add_to(self, app: Flask) -> None:
        app.get("/revision/<reference>")(self.revision)
        app.post("/restore/<reference>")(self.restore)
        app.get("/attachment/<reference>/<name>")(self.attached)
        app.post("/attach/<reference>")(self.attach)
        app.post("/archive")(self.archive)
        app.post("/history")(self.history)

    def archive(self) -> dict[str, object]:
        message, archive = Message.received(), self.find_archive()
        loaded = message.saved_in(self.folder)
        station = loaded.study.station
        if owner := other_owner(archive, loaded.path, station.id):
            raise UserError(
                f"Not archived, as the ID {quoted(station.id)} belongs to {owner}. Give this "
                "station its own ID."
            )
        if message.asks_first and (changed := changed_identity(archive, station)):
            return {"question": " ".join(map(sentence, changed))}
        with turns.typesetting():
            result = archive_station(
                loaded,
                archive,
                open_library(self.templates),
                note=message.note,
                draft=message.as_draft,
                pictures=self.folder.beside(message.name),
            )
        if result is None:
            raise UserError("Not archived, as it is a draft. To store it, check “Even a draft”.")
        locating.remember(self.folder.root, archive)
        if not result.is_new:
            why = " A note is kept only with a new revision, so yours is still in its box."
            said = f"Unchanged since {result.revision}.{why * bool(message.note)}"
            return {"message": said, "is_unchanged": True}
        said = f"Archived {result.revision}{', marked Draft' * loaded.study.is_draft}."
        return {"message": " ".join([said, *map(sentence, result.warnings)])}

    def history(self) -> dict[str, str]:
        message = Message.received()
        draft, archive = message.draft(), self.find_archive()
        station_id = draft.study.station.id if draft.study else draft.likely_id
        found = revisions.revisions_in(revisions.station_folder(archive, station_id))
        difference, trouble = None, ""
        remarks = [*locating.remarks(self.folder.root, archive), *register_faults(archive)]
        where = {"archive": archive.absolute(), "remarks": remarks}
        if other_owner(archive, self.folder.path(draft.name), station_id):
            return {"html": render_template("history.html", taken=station_id, **where)}
        try:
            folder, library = self.folder.beside(draft.name), open_library(self.templates)
            now = Side.of_study("Now", draft.study, folder, library) if draft.study else None
            difference = _difference(found, now, *message.compared)
        except UserError as error:
            trouble = str(error)
        page = render_template(
            "history.html",
            listed=history_of(archive, station_id),
            compared=message.compared,
            difference=difference,
            trouble=trouble,
            **where,
        )
        return {"html": page}

    def revision(self, reference: str) -> ResponseReturnValue:
        found, data = self._read(reference, revisions.EXHIBIT)
        draft = "-DRAFT" if found.manifest()["status"] == "action_required" else ""
        name = f"{found.id}-{found.number}{draft}.pdf"
        return attachment(data, name)

    def attach(self, reference: str) -> dict[str, str]:
        found = revisions.find_revision(self.find_archive(), reference)
        files = [Attachment.of(e.filename or "", e.read()) for e in request.files.getlist("file")]
        if not files:
            raise UserError("Choose a file to attach.")
        result = attach(found, files, " ".join(request.form.get("note", "").split()))
        names = series(each.name for each in files)
        said = f"Archived {result.revision}: the files of {found}, with {names}."
        if not result.is_new:
            return {"message": f"{result.revision} holds {names} already.", "kept": ""}
        return {
            "message": " ".join([said, *map(sentence, result.warnings)]),
            "kept": str(result.revision),
        }

    def attached(self, reference: str, name: str) -> ResponseReturnValue:
        if name not in revisions.find_revision(self.find_archive(), reference).hashes_under(
            ATTACHMENTS
        ):
            abort(404)
        response = attachment(self._read(reference, ATTACHMENTS + name)[1], name)
        response.mimetype = "application/octet-stream"  # whatever it holds, it is never shown here
        return response

    def restore(self, reference: str) -> dict[str, str]:
        """Its text, which the page takes as an edit. Any picture that has gone is written back.

        A file that has been renamed since needs the ID in that text, to keep its revisions.
        """
        found, data = self._read(reference, revisions.STATION)
        text, name = decode(data, reference), (request.get_json(silent=True) or {}).get("name")
        is_renamed = isinstance(name, str) and Path(name).stem != found.id
        if isinstance(name, str) and found.hashes_under(revisions.PICTURES):
            try:
                restore_pictures(found, self.folder.beside(name))
            except UserError as error:
                raise UserError(f"{error}, with: rfreport restore {found} FILE") from None
        remark = ""
        if found.manifest().get("templates_sha256") != open_library(self.templates).own_digest:
            remark = (
                "It was made with other templates or firm’s wording than the editor has now. To "
                f"get those too, run: rfreport restore {found} FILE"
            )
        return {"text": with_id(text, found.id) if is_renamed else text, "remark": remark}

    def _read(self, reference: str, file: str) -> tuple[Revision, bytes]:
        found = revisions.find_revision(archive := self.find_archive(), reference)
        if not (found.folder / file).resolve().is_relative_to(archive.resolve()):
            abort(404)
        return found, found.read(file)


def _difference(
    found: list[Revision], now: Side | None, first: int, second: int
) -> Difference | None:
    if not found:
        return None
    by_number = {each.number: each for each in found}
    before = Side.of_revision(by_number.get(first, found[-1]))
    if second in by_number:
        return Difference.between(before, Side.of_revision(by_number[second]))
    return Difference.between(before, now) if now else None
