"""The files that shape an exhibit: ours, and a firm's own, which shadow them by name."""

import base64
import hashlib
import io
import os
import posixpath
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache
from html import unescape
from pathlib import Path
from urllib.parse import unquote

from rfreport.errors import UserError, reason
from rfreport.station.files import WORDING
from rfreport.station.problems import StationError
from rfreport.station.reading.decoding import decode

BUILTIN_PREFIX = "builtin/"
_MISNAMED = ("wording.yml", f"{WORDING}.txt")
_MEDIA_TYPES = {
    **{f".{kind}": f"image/{kind}" for kind in ("png", "jpeg", "gif", "webp")},
    **{f".{kind}": f"font/{kind}" for kind in ("ttf", "otf", "woff", "woff2")},
    ".jpg": "image/jpeg",
    ".svg": "image/svg+xml",
    ".css": "text/css",
    ".html": "text/html",
}
_MOST_BYTES = 50_000_000
_TAG_SOURCE = re.compile(
    r"""(<(?:img|link|image)\b[^<>]*?\s(?:src|href)=)("[^"]*"|'[^']*'|[^\s>]+)""", re.IGNORECASE
)
_CSS_URL = re.compile(r"""(\burl\(\s*)("[^"]*"|'[^']*'|[^\s)]+)""", re.IGNORECASE)


class TemplateFault(UserError, ValueError):
    """A mistake in a firm's templates, or in the choice of style."""


@dataclass(frozen=True)
class Library:
    """A snapshot, so that an exhibit is built from exactly the files that its digest describes."""

    folder: Path | None
    digest: str
    own: dict[str, bytes] = field(compare=False, repr=False)

    @property
    def own_digest(self) -> str | None:
        return _digest(self.own) if self.own else None

    @property
    def templates(self) -> list[str]:
        """The names of the firm's own Jinja templates."""
        return [name for name in self.own if name.endswith(".html")]

    def path(self, name: str) -> str:
        if self.folder and name in self.own:
            return str(self.folder / name)
        return str(builtin_folder() / name.removeprefix(BUILTIN_PREFIX))

    def data(self, name: str) -> bytes | None:
        return self.own.get(name, _builtin().get(name.removeprefix(BUILTIN_PREFIX)))

    def text(self, name: str) -> str | None:
        data = self.data(name)
        try:
            return None if data is None else decode(data, self.path(name))
        except StationError as error:
            raise TemplateFault(str(error)) from None

    def stylesheet(self, name: str) -> str:
        css = self.text(name) or ""
        if found := re.search(r"@import\b", css):
            line = css.count("\n", 0, found.start()) + 1
            message = "@import is not read; put those rules in custom.css"
            raise TemplateFault(f"{self.path(name)}:{line}: {message}")
        return _CSS_URL.sub(lambda match: self._inlined(match, posixpath.dirname(name)), css)

    def with_files_inlined(self, html: str) -> str:
        """A user's text cannot match here, since its < and quotes are escaped by now."""
        return _TAG_SOURCE.sub(lambda match: self._inlined(match, ""), html)

    def locate(self, needle: str) -> str:
        """`file:line` of the first mention in the firm's files."""
        for name, text in self._own_texts():
            if needle and needle in text:
                return f"{self.path(name)}:{text.count(chr(10), 0, text.index(needle)) + 1}"
        return str(self.folder)

    def unused(self) -> list[str]:
        """Templates and stylesheets that shadow nothing, and that nothing mentions."""
        texts = dict(self._own_texts())
        return [
            self.path(name)
            for name in texts
            if name.endswith((".html", ".css"))
            and name not in _builtin()
            and not any(name in text for other, text in texts.items() if other != name)
        ]

    def _own_texts(self) -> Iterator[tuple[str, str]]:
        for name, data in self.own.items():
            if name.endswith((".html", ".css", ".svg")):
                yield name, data.decode(errors="replace")

    def _inlined(self, match: re.Match[str], folder: str) -> str:
        target = match[2].strip("\"'")
        if target.startswith(("data:", "figure:", "#")):
            return match[0]
        name = posixpath.normpath(posixpath.join(folder, unquote(unescape(target))))
        if (data := self.data(name)) is None:
            raise TemplateFault(
                f"{self.locate(target)}: {target} is not an image, font or stylesheet in the "
                "templates folder; copy it there, and refer to it by its name alone"
            )
        return f'{match[1]}"{_data_url(in_rgb(data), Path(name).suffix)}"'


def stylesheets_of(style: str) -> tuple[str, ...]:
    return ("base.css", f"{style}.css", "custom.css")


def in_rgb(data: bytes) -> bytes:
    """A printer's CMYK JPEG or TIFF cannot stand in a PDF/A whose output is sRGB."""
    if not data.startswith((b"\xff\xd8", b"II*\0", b"MM\0*")):
        return data
    from PIL import Image, ImageOps

    with suppress(OSError), Image.open(io.BytesIO(data)) as image:  # WeasyPrint reports damage
        if image.mode == "CMYK":
            upright = (ImageOps.exif_transpose(image) or image).convert("RGB")
            upright.save(
                stream := io.BytesIO(), "JPEG", quality=95, subsampling=0, icc_profile=None
            )
            return stream.getvalue()
    return data


def _data_url(data: bytes, suffix: str) -> str:
    return f"data:{_MEDIA_TYPES[suffix.lower()]};base64,{base64.b64encode(data).decode()}"


def open_library(folder: str | os.PathLike[str] | None = None) -> Library:
    own: dict[str, bytes] = {}
    if folder is not None:
        try:
            own = _read_folder(Path(folder))
        except OSError as error:
            raise TemplateFault(
                f"{error.filename}: cannot be read as templates ({reason(error)}); "
                "name the folder that holds them"
            ) from None
    return library_of(None if folder is None else Path(folder), own)


def library_of(folder: Path | None, own: dict[str, bytes]) -> Library:
    return Library(folder, _digest(_builtin()) + _digest(own), own)


def _digest(files: dict[str, bytes]) -> str:
    digest = hashlib.sha256()
    for name, data in files.items():
        digest.update(f"{name}\0{len(data)}\0".encode(errors="replace") + data)
    return digest.hexdigest()


@cache
def builtin_folder() -> Path:
    """Our templates, which are inside the package in a wheel, and beside it in a checkout."""
    package = Path(__file__).resolve().parents[2]
    inside = package / "templates"
    return inside if inside.is_dir() else package.parent / "templates"


@cache
def _builtin() -> dict[str, bytes]:
    return {k.removeprefix("older/"): v for k, v in _read_folder(builtin_folder()).items()}


def _read_folder(top: Path) -> dict[str, bytes]:
    def fail(error: OSError) -> None:
        raise error

    files, size = {}, 0
    for parent, folders, names in os.walk(top, onerror=fail):
        folders[:] = [name for name in folders if not name.startswith(".")]
        for path in (Path(parent, name) for name in names if not name.startswith(".")):
            name = path.relative_to(top).as_posix()
            if name.lower() in _MISNAMED:
                raise TemplateFault(f"{path}: is not read under this name; rename it {WORDING}")
            if path.suffix.lower() in _MEDIA_TYPES or name.lower() == WORDING:
                if (size := size + path.stat().st_size) > _MOST_BYTES:
                    raise TemplateFault(f"{top}: over 50 MB; give the templates their own folder")
                files[WORDING if name.lower() == WORDING else name] = path.read_bytes()
    return dict(sorted(files.items()))
