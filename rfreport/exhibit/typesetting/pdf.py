"""HTML to PDF/A, through WeasyPrint."""

import atexit
import io
import logging
import os
import re
import shutil
import sys
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, redirect_stdout
from functools import cache, lru_cache
from typing import Any

from rfreport.errors import UserError
from rfreport.exhibit.typesetting import fonts
from rfreport.exhibit.typesetting.template_files import Library, TemplateFault

Figures = Callable[[], Mapping[str, str]]
"""Gives the SVG for each `figure:` URL. It is called late, so that it can still be drawing."""
PdfWriter = Callable[[str, Library, Sequence[str], Figures], bytes]
# Line ends before a block show nothing, yet each is parsed and becomes a box.
_BETWEEN_BLOCKS = re.compile(
    r">\n\s*(?=</?(?:t[dhr]|table|tbody|thead|colgroup|div|p|h\d|ul|li)\b)"
)
_VARIANT = "pdf/a-3u"
_CURES = {
    "linux": "Linux (Debian, Ubuntu): sudo apt install libpango-1.0-0 libpangoft2-1.0-0 "
    "libharfbuzz-subset0\n  Linux (Fedora): sudo dnf install pango",
    "darwin": "macOS: brew install pango, then "
    "export DYLD_FALLBACK_LIBRARY_PATH=$(brew --prefix)/lib",
    "win32": "Windows: install MSYS2, run pacman -S mingw-w64-ucrt-x86_64-pango in its shell, "
    "then set WEASYPRINT_DLL_DIRECTORIES=C:\\msys64\\ucrt64\\bin",
}


class PangoMissing(UserError, RuntimeError):
    stops_everything = True

    def __str__(self) -> str:
        cures = sorted(_CURES, key=lambda platform: platform != sys.platform)
        return "\n  ".join(
            (
                "PDF output needs the Pango library, which could not be loaded. To install it:",
                *(_CURES[platform] for platform in cures),
                "Everything else works without it, including build --format html.",
            )
        )


def prepare(library: Library, stylesheets: Sequence[str]) -> list[Any]:
    """Load WeasyPrint, the fonts and the stylesheets. Each is loaded once in a process."""
    sheets = [_stylesheet(library, name) for name in stylesheets]
    for family in fonts.families_in("".join(map(library.stylesheet, stylesheets))):
        _load_family(family)
    return sheets


def write_pdf(
    html: str, library: Library, stylesheets: Sequence[str], figures: Figures = dict
) -> bytes:
    sheets, fetcher = prepare(library, stylesheets), _fetcher_class()(cache(figures))
    with _complaints(logging.ERROR) as errors, _fixed_clock():
        document = _lay_out(html, sheets, fetcher)
        if any("page-2" in page.anchors for page in document.pages[2:]):  # see base.css
            document = _lay_out(html.replace('id="page-2"', ""), sheets, fetcher)
        pdf: bytes = document.write_pdf(pdf_variant=_VARIANT)
    if errors:
        # WeasyPrint would leave the image out and carry on.
        fetcher.figures()  # if the fault was in drawing, this raises it with its own traceback
        message = re.sub(r"data:[^\s'\"]+", "(embedded)", errors[0])[:300]
        if not library.own:
            raise RuntimeError(f"WeasyPrint: {message}")
        quoted = re.search(
            r"(?:https?|file):[^\s'\"]+|(?<=figure:)[\w-]+|(?<=: )[\w./-]+$", message
        )
        where = library.locate(quoted[0] if quoted else "<img")
        raise TemplateFault(f"{where}: {message}; use whole files from the templates folder only")
    return pdf


def _lay_out(html: str, sheets: list[Any], fetcher: Any) -> Any:
    source = _weasyprint().HTML(string=_BETWEEN_BLOCKS.sub(">", html), url_fetcher=fetcher)
    return source.render(_font_configuration(), stylesheets=sheets, pdf_variant=_VARIANT)


@cache
def _weasyprint() -> Any:
    try:
        # Its own banner would spoil ours, or JSON.
        with redirect_stdout(io.StringIO()), _skipping_foreign_library_names():
            import weasyprint
    except OSError:
        raise PangoMissing from None
    return weasyprint


@contextmanager
def _skipping_foreign_library_names() -> Iterator[None]:
    """Saves a third of WeasyPrint's import on Linux.

    It tries each library's Windows and macOS names too, and for each Python runs the C compiler
    and the linker to search.
    """
    from ctypes import util

    find = util.find_library
    if sys.platform == "linux":
        util.find_library = lambda name: (
            None if re.search(r"^lib|-0(\.0)?$|-1$", name) else find(name)
        )
    try:
        yield
    finally:
        util.find_library = find


@cache
def _fetcher_class() -> Any:
    urls = _weasyprint().urls

    class Fetcher(urls.URLFetcher):  # type: ignore[misc, name-defined]
        """Reads our fonts, the figures and data in the page: no other file, and no network."""

        def __init__(self, figures: Figures) -> None:
            super().__init__(allowed_protocols=("data",))
            self.figures = figures

        def fetch(self, url: str, headers: object = None) -> Any:
            scheme, _, name = url.partition(":")
            if scheme == "font" and name in fonts.FILES:
                return urls.URLFetcherResponse(url, (fonts.font_folder() / name).read_bytes())
            if scheme == "figure":
                svg = self.figures()[name]
                return urls.URLFetcherResponse(url, svg, {"Content-Type": "image/svg+xml"})
            return super().fetch(url, headers)

    return Fetcher


@cache
def _font_configuration() -> Any:
    # One for the life of the process: each new one leaks its fonts.
    configuration = _weasyprint().text.fonts.FontConfiguration()
    atexit.register(_remove_font_folder, configuration)
    return configuration


def _remove_font_folder(configuration: Any) -> None:
    """Left to WeasyPrint, this happens so late in Python's exit that it fails noisily."""
    if configuration._folder:
        shutil.rmtree(configuration._folder, ignore_errors=True)
        configuration._folder = None


def _parse(css: str) -> Any:
    return _weasyprint().CSS(
        string=css, font_config=_font_configuration(), url_fetcher=_fetcher_class()(dict)
    )


@cache
def _load_family(family: str) -> None:
    _parse(fonts.font_faces([family], lambda file: f"font:{file}"))


@lru_cache(maxsize=32)
def _stylesheet(library: Library, name: str) -> Any:
    _weasyprint()
    with _complaints(logging.WARNING) as warnings:
        sheet = _parse(library.stylesheet(name))
    if warnings and name in library.own:
        position = re.search(r"\bat (\d+):\d+", warnings[0])
        where = f"{library.path(name)}:{position[1]}" if position else library.path(name)
        raise TemplateFault(f"{where}: {warnings[0][:300].rstrip('.')}; correct or remove it")
    return sheet


@contextmanager
def _complaints(level: int) -> Iterator[list[str]]:
    messages: list[str] = []

    class Collector(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            messages.append(record.getMessage())

    logger, handler = logging.getLogger("weasyprint"), Collector(level)
    logger.addHandler(handler)
    try:
        yield messages
    finally:
        logger.removeHandler(handler)


@contextmanager
def _fixed_clock() -> Iterator[None]:
    """Without HarfBuzz's subsetter, fontTools stamps the time into each embedded font."""
    before = os.environ.get("SOURCE_DATE_EPOCH")
    os.environ["SOURCE_DATE_EPOCH"] = "0"
    try:
        yield
    finally:
        if before is None:
            del os.environ["SOURCE_DATE_EPOCH"]
        else:
            os.environ["SOURCE_DATE_EPOCH"] = before
