"""Only the person who started the editor can use it, and only from its own page."""

import secrets
from collections.abc import Iterable
from wsgiref.types import StartResponse, WSGIEnvironment

from flask import Flask, Response, abort, request

from rfreport.station.input_limits import ATTACHMENT_BYTES, FILE_BYTES, PICTURE_BYTES, SHEET_BYTES

PAGE_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self'; "
    "connect-src 'self'; frame-src 'self'; form-action 'self'; base-uri 'none'; "
    "frame-ancestors 'none'"
)
# An exhibit carries its own styles and fonts, and runs nothing.
EXHIBIT_POLICY = (
    "default-src 'none'; style-src 'unsafe-inline'; font-src data:; img-src data:; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'self'; sandbox allow-same-origin"
)
_BESIDE_A_FILE = 100_000
# The size of the file that each of these takes.
_UPLOADS = {
    "import_sheet": SHEET_BYTES,
    "read_earth": SHEET_BYTES,
    "add_picture": PICTURE_BYTES,
    "attach": ATTACHMENT_BYTES,
}
MOST_BYTES = max(_UPLOADS.values()) + _BESIDE_A_FILE
# A station's text grows when it is sent as JSON or as a form.
_MOST_BUT_FOR_A_SHEET = 4 * FILE_BYTES


def guard(app: Flask, port: int, token: str) -> None:
    hosts = (f"127.0.0.1:{port}", f"localhost:{port}")
    # A browser gives a cookie to every port of a host, but only under the cookie's own path.
    cookie, home = f"rfreport-{port}", f"/{secrets.token_hex(12)}"
    _serve_under(app, home)
    app.config.update(MAX_CONTENT_LENGTH=MOST_BYTES, MAX_FORM_MEMORY_SIZE=_MOST_BUT_FOR_A_SHEET)

    def is_token(text: str) -> bool:
        return secrets.compare_digest(text.encode(errors="replace"), token.encode())

    @app.before_request
    def admit() -> None:
        host, origin = request.headers.get("Host"), request.headers.get("Origin")
        if host not in hosts or origin not in (None, f"http://{host}"):
            abort(403, "This request did not come from the editor’s own page.")
        from_elsewhere = request.headers.get("Sec-Fetch-Site") in ("cross-site", "same-site")
        has_cookie = is_token(request.cookies.get(cookie, "")) and not from_elsewhere
        if not has_cookie and not is_token(request.args.get("token", "")):
            abort(403, "Open the whole address that rfreport edit printed, with its token.")
        upload = _UPLOADS.get(request.endpoint or "")
        request.max_content_length = upload + _BESIDE_A_FILE if upload else _MOST_BUT_FOR_A_SHEET

    @app.after_request
    def seal(response: Response) -> Response:
        if response.status_code != 403 and is_token(request.args.get("token", "")):
            response.set_cookie(cookie, token, path=f"{home}/", httponly=True, samesite="Strict")
        response.headers.setdefault("Content-Security-Policy", PAGE_POLICY)
        response.headers["X-Content-Type-Options"] = "nosniff"
        response.headers["Referrer-Policy"] = "same-origin"
        response.headers["Cross-Origin-Resource-Policy"] = "same-origin"
        if request.endpoint != "font":
            response.headers["Cache-Control"] = "no-store"
        return response


def _serve_under(app: Flask, home: str) -> None:
    """Each address answers with `home` before it or without, and every link that is made has it."""
    inner = app.wsgi_app

    def outer(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        environ.update(SCRIPT_NAME=home, PATH_INFO=environ["PATH_INFO"].removeprefix(home))
        return inner(environ, start_response)

    app.wsgi_app = outer  # type: ignore[method-assign]
