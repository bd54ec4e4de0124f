"""HTML to PDF/A, through WeasyPrint."""

import atexit
import logging
import os
import re
import tempfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from functools import cache, lru_cache, partial
from html import unescape
from pathlib import Path
from typing import Any

from rfreport.errors import UserError
from rfreport.exhibit.typesetting import faces, fonts, lines
from rfreport.exhibit.typesetting.pango import weasyprint
from rfreport.exhibit.typesetting.template_files import Library, TemplateFault, in_rgb
from rfreport.storage import scratch

Figures = Callable[[], Mapping[str, str]]
"""Gives the SVG for each `figure:` URL. It is called late, so that it can still be drawing."""
PdfWriter = Callable[[str, Library, Sequence[str], Figures], bytes]
# Line ends before a block show nothing, yet each is parsed and becomes a box.
_BETWEEN_BLOCKS = re.compile(
    r">\n\s*(?=</?(?:t[dhr]|table|tbody|thead|colgroup|div|p|h\d|ul|li)\b)"
)
_VARIANT = "pdf/a-3u"
# For a character that no font has, in the order in which they are tried.
_STAND_INS = "□?"
_CMYK = "device-cmyk"
_NO_CMYK = "a CMYK color cannot stand in this PDF/A, whose colors are sRGB; write it like #004b9b"


class WrongFonts(UserError, RuntimeError):
    stops_everything = True

    def __str__(self) -> str:
        return (
            "Pango could not load the exhibit's fonts, so no PDF is written; check that the "
            "temporary folder has free space and, on Windows, set TMP to one such as C:\\Temp"
        )


def prepare(library: Library, stylesheets: Sequence[str]) -> list[Any]:
    """Load WeasyPrint, the fonts and the stylesheets. Each is loaded once in a process."""
    sheets = [_stylesheet(library, name) for name in stylesheets]
    for family in _families(library, stylesheets):
        _load_family(family)
        _refuse_no_fonts()
    return sheets


def _refuse_no_fonts() -> None:
    """Before any layout, since with no font at all Pango crashes."""
    library = weasyprint().text.ffi.fontconfig
    added = library.FcConfigGetFonts(_font_configuration()._config, library.FcSetApplication)
    if not added or not added.nfont:
        raise WrongFonts


def _families(library: Library, stylesheets: Sequence[str]) -> list[str]:
    return fonts.families_in("".join(map(library.stylesheet, stylesheets)))


def write_pdf(
    html: str, library: Library, stylesheets: Sequence[str], figures: Figures = dict
) -> bytes:
    """PDF/A forbids a font's own empty box, so a character that no font has is replaced.

    Only drawing shows which those are, since the machine's fonts may supply some.
    """
    figures = cache(figures)
    pdf, missing = _write(html, library, stylesheets, figures)
    for stand_in in _STAND_INS:
        if missing:
            html = _replaced(html, missing, stand_in)
            figures = partial(_replaced_in_figures, figures, missing, stand_in)
            pdf, missing = _write(html, library, stylesheets, figures)
    if missing:
        character = min(missing)
        raise TemplateFault(
            f"{library.locate(character)}: no font has U+{ord(character):04X}, which a stylesheet "
            "or an image prints; remove it, or add a font that has it"
        )
    return pdf


def _replaced(markup: str, missing: set[str], stand_in: str) -> str:
    def replace(found: re.Match[str]) -> str:
        shown = unescape(found[0])
        return found[0] if missing.isdisjoint(shown + shown.upper()) else stand_in

    return re.sub(r"&#?\w+;|[^\0-\x7f]", replace, markup)


def _replaced_in_figures(figures: Figures, missing: set[str], stand_in: str) -> dict[str, str]:
    return {name: _replaced(svg, missing, stand_in) for name, svg in figures().items()}


def _write(
    html: str, library: Library, stylesheets: Sequence[str], figures: Figures
) -> tuple[bytes, set[str]]:
    """The PDF, and the characters in it that no font has."""
    sheets, fetcher = prepare(library, stylesheets), _fetcher_class()(figures)
    with _complaints(logging.ERROR) as errors, _fixed_clock():
        document = _lay_out(html, sheets, fetcher)
        if any("page-2" in page.anchors for page in document.pages[2:]):  # see base.css
            document = _lay_out(html.replace('id="page-2"', ""), sheets, fetcher)
        pdf = _draw(document, library)
        _confirm_fonts(document, _families(library, stylesheets))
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
    return pdf, {chr(code) for font in document.fonts.values() for code in font.missing}


def _lay_out(html: str, sheets: list[Any], fetcher: Any) -> Any:
    html = lines.with_units_attached(_BETWEEN_BLOCKS.sub(">", html))
    source = weasyprint().HTML(string=html, url_fetcher=fetcher)
    with lines.no_stranded_words():
        return source.render(_font_configuration(), stylesheets=sheets, pdf_variant=_VARIANT)


def _draw(document: Any, library: Library) -> bytes:
    finisher = partial(_finish, library)
    try:
        with faces.kept_apart(document):
            pdf: bytes = document.write_pdf(finisher=finisher, pdf_variant=_VARIANT)
    except NotImplementedError:  # a gradient asks for its colors in sRGB
        if not any(_CMYK.encode() in data.lower() for data in library.own.values()):
            raise
        raise TemplateFault(f"{library.locate(_CMYK)}: {_NO_CMYK}") from None
    return pdf


def _finish(library: Library, _document: Any, pdf: Any) -> None:
    """WeasyPrint asks for images to be smoothed and passes CMYK on, and PDF/A forbids both."""
    for each in pdf.objects:
        extra, drawing = getattr(each, "extra", {}), getattr(each, "stream", ())
        if "Interpolate" in extra:
            extra["Interpolate"] = "false"
        if library.own and (
            extra.get("ColorSpace") == "/DeviceCMYK"
            or any(operator in drawing for operator in (b"/DeviceCMYK cs", b"/DeviceCMYK CS"))
        ):
            raise TemplateFault(f"{library.locate(_CMYK)}: {_NO_CMYK}")


def _confirm_fonts(document: Any, families: list[str]) -> None:
    """Another font may be a firm's choice, or supply a rare character. So ours are tried alone."""
    if not families or _has_only(document, families):
        return
    page = "".join(f"<p style='font-family: \"{family}\"'>Ag</p>" for family in families)
    trial = _lay_out(page, [], _fetcher_class()(dict))
    trial.write_pdf()
    if not _has_only(trial, families):
        raise WrongFonts


def _has_only(document: Any, families: list[str]) -> bool:
    used = {font.family for font in document.fonts.values()}
    return bool(used) and used <= set(families)


@cache
def _fetcher_class() -> Any:
    urls = weasyprint().urls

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
            with closing(super().fetch(url, headers)) as response:  # such as a JPEG within an SVG
                return urls.URLFetcherResponse(url, in_rgb(response.read()), response.headers)

    return Fetcher


@cache
def _font_configuration() -> Any:
    # One for the life of the process: each new one leaks its fonts.
    configuration = weasyprint().text.fonts.FontConfiguration()
    configuration._folder = Path(tempfile.mkdtemp(dir=scratch.folder()))
    # Left to WeasyPrint, it is removed so late in Python's exit that this fails noisily.
    atexit.register(setattr, configuration, "_folder", None)
    return configuration


def _parse(css: str) -> Any:
    return weasyprint().CSS(
        string=css, font_config=_font_configuration(), url_fetcher=_fetcher_class()(dict)
    )


@cache
def _load_family(family: str) -> None:
    _parse(fonts.font_faces([family], lambda file: f"font:{file}"))


@lru_cache(maxsize=32)
def _stylesheet(library: Library, name: str) -> Any:
    weasyprint()
    css = library.stylesheet(name)
    for found in re.finditer(rf"/\*.*?\*/|({_CMYK})", css, re.DOTALL | re.IGNORECASE):
        if found[1]:
            line = css.count("\n", 0, found.start()) + 1
            raise TemplateFault(f"{library.path(name)}:{line}: {_NO_CMYK}")
    with _complaints(logging.WARNING) as warnings:
        sheet = _parse(css)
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
