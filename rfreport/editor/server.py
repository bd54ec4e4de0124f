"""Serving the editor to this machine alone."""

import logging
import mimetypes
import secrets
import socket
from pathlib import Path
from urllib.parse import quote

from flask import Flask
from waitress.server import create_server

from rfreport.editor.files.folder import Folder
from rfreport.editor.guards import MOST_BYTES, guard
from rfreport.editor.routes import Editor
from rfreport.errors import UserError, reason
from rfreport.station.files import is_station_name


def make_app(editor: Editor, port: int, token: str) -> Flask:
    # Windows's registry can give these other types, which a browser then refuses.
    for kind, suffix in (("text/javascript", ".js"), ("text/css", ".css")):
        mimetypes.add_type(kind, suffix)
    app = Flask(__name__, template_folder="pages")
    guard(app, port, token)
    editor.add_to(app)
    return app


class Server:
    """It listens from the moment that it is made. `path` is a folder, or a station in one."""

    def __init__(self, path: Path, port: int, archive: Path | None, templates: Path | None) -> None:
        is_file = is_station_name(path.name) and not path.is_dir()
        if path.is_file() is not is_file:
            raise UserError(f"{path}: is neither a folder nor a station file; check the name")
        try:
            listener = socket.create_server(("127.0.0.1", port))
        except OSError as error:
            message = f"cannot be used ({reason(error)}); leave --port out to take a free one"
            raise UserError(f"port {port}: {message}") from None
        port, token = listener.getsockname()[1], secrets.token_urlsafe(24)
        page = f"station/{quote(path.name)}" if is_file else ""
        self.address = f"http://127.0.0.1:{port}/{page}?token={token}"
        editor = Editor(Folder(path.parent if is_file else path), archive, templates)
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)
        self._server = create_server(
            make_app(editor, port, token),
            sockets=[listener],
            max_request_body_size=MOST_BYTES,
            # Nothing of a request or a reply goes to the temporary folder.
            inbuf_overflow=MOST_BYTES,
            outbuf_overflow=1 << 30,
        )

    def run(self) -> None:
        self._server.run()
