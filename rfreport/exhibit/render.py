"""A Study as a finished exhibit."""

import os
import unicodedata
import warnings
from collections.abc import Callable, Collection, Iterator
from functools import cache, partial
from importlib import import_module
from pathlib import Path

from markupsafe import Markup
from pydantic import BaseModel

from rfreport.exhibit import names
from rfreport.exhibit.composing import Composition, Figure
from rfreport.exhibit.own_words.faults import Remark
from rfreport.exhibit.typesetting import fonts, pdf
from rfreport.exhibit.typesetting.pdf import PdfWriter
from rfreport.exhibit.typesetting.template_files import (
    Library,
    TemplateFault,
    open_library,
    stylesheets_of,
)
from rfreport.exhibit.unprinted import kept_from_printing, unprinted
from rfreport.exhibit.views.document import Document
from rfreport.exposure.study import Study
from rfreport.station.problems import Spot
from rfreport.station.styles import STYLES
from rfreport.station.values.quantities import Printed
from rfreport.text import series


def render_pdf(
    study: Study,
    *,
    style: str | None = None,
    templates: str | os.PathLike[str] | None = None,
    appendix: bool | None = None,
) -> bytes:
    """The exhibit as PDF/A.

    `style` and `appendix` override the station's own, and `templates` is a firm's own folder.

    Raises ValueError for an unknown style, or a fault in a template, wording or a picture; and
    RuntimeError without Pango.
    """
    return _exhibit_for_caller(study, style, templates, appendix).pdf()


def render_html(
    study: Study,
    *,
    style: str | None = None,
    templates: str | os.PathLike[str] | None = None,
    appendix: bool | None = None,
) -> str:
    """The exhibit as one self-contained HTML page. It takes what `render_pdf` takes."""
    return _exhibit_for_caller(study, style, templates, appendix).html()


class Exhibit(Composition):
    @classmethod
    def of(
        cls,
        study: Study,
        style: str | None,
        library: Library,
        appendix: bool | None = None,
        folder: Path | None = None,
    ) -> "Exhibit":
        """The exhibit as the station file has it, unless something else is asked for."""
        station = study.station
        appendix = station.appendix if appendix is None else appendix
        return cls(study, str(style or station.style), library, appendix, folder)

    @property
    def stylesheets(self) -> tuple[str, ...]:
        return stylesheets_of(self.style)

    @property
    def figure_font(self) -> str:
        # Only the families that a stylesheet names are loaded, and base.css names the serif.
        named = fonts.families_in(self.library.stylesheet(f"{self.style}.css"))
        return fonts.SANS if fonts.SANS in named else fonts.SERIF

    def draw_figures(self, wanted: Collection[str]) -> dict[str, str]:
        from rfreport.exhibit.figures import draw_figures  # late: it loads matplotlib

        return draw_figures(self.study, self.figure_font, wanted)

    def pdf(self, write: PdfWriter = pdf.write_pdf) -> bytes:
        wanted: set[str] = set()

        def figure(name: str) -> Markup:
            wanted.add(name)
            return _figure(name)

        page = self.page(figure, "")
        return write(page, self.library, self.stylesheets, lambda: self.draw_figures(wanted))

    def docx(self) -> bytes:
        # late: they load python-docx and matplotlib
        from rfreport.exhibit.figures import draw_png
        from rfreport.exhibit.word.document import word_document

        page, font = self.page(_figure, "", is_editable=True), self.figure_font
        draw = partial(draw_png, self.study, font)
        return word_document(page, Document(self.study), draw, is_sans=font == fonts.SANS)

    def html(self) -> str:
        return self.self_contained(self.page)

    def self_contained(self, page_of: Callable[[Figure, str], str]) -> str:
        """A page with its drawings, stylesheets and fonts inside it."""

        @cache
        def figure(name: str) -> Markup:
            opening = Markup('<svg role="img" aria-label="{}"').format(_described(name))
            return opening + Markup(self.draw_figures({name})[name].removeprefix("<svg"))

        css = "\n".join(map(self.library.stylesheet, self.stylesheets))
        slot = "/* fonts */"
        page = page_of(figure, f"{slot}\n{css}")
        faces = fonts.font_faces(fonts.families_in(css), lambda file: fonts.embedded(file, page))
        return page.replace(f"<style>{slot}", f"<style>{faces}", 1)

    def warnings(self) -> list[Remark]:
        """What the user wrote that will not print as it was written."""
        css = "".join(map(self.library.stylesheet, self.stylesheets[1:]))
        changed = "".join(each.rewording.text for each in self.layers.changes.values())
        file = self.study.station.source.file
        lacking = (Remark(file, Spot(0), each) for each in glyph_warnings(self.study, css, changed))
        return [*lacking, *self.layers.warnings, *unprinted(self), *kept_from_printing(self)]


def _figure(name: str) -> Markup:
    """The element for a drawing that is made later."""
    return Markup('<img src="figure:{}" alt="{}">').format(name, _described(name))


def _described(figure: str) -> str:
    """Alternative text. The tables beside a figure hold all of its figures."""
    return names.FIGURE_TEXT.get(str(figure).rstrip("-0123456789"), "")


def warm_up(*, for_pdf: bool) -> None:
    """Load the libraries now, so that the first save under --watch does not wait for them."""
    import_module("rfreport.exhibit.figures")
    if for_pdf:
        pdf.prepare(open_library(), stylesheets_of(STYLES[0]))


def glyph_warnings(study: Study, css: str, more: str = "") -> list[str]:
    """A character that none of the stylesheet's fonts has takes a system font, or an empty box."""
    text = "".join(_texts(study.station.model_copy(update={"id": ""}))) + more
    if "uppercase" in css:
        text += text.upper()
    return [
        f"the exhibit's fonts lack “{character}” (U+{ord(character):04X} "
        f"{unicodedata.name(character, 'unnamed')}), so it may print as an empty box; "
        "check the page, or spell the text without it"
        for character in fonts.missing_characters(text, fonts.families_in(css))[:20]
    ]


def _texts(value: object) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, Printed):
        yield value.text
    elif isinstance(value, BaseModel):
        yield from _texts(
            tuple(
                getattr(value, name)
                for name in type(value).model_fields
                if name not in ("file", "seal")
            )
        )
    elif isinstance(value, tuple):
        for each in value:
            yield from _texts(each)


def _exhibit_for_caller(
    study: Study, style: str | None, templates: str | os.PathLike[str] | None, appendix: bool | None
) -> Exhibit:
    if style is not None and style not in STYLES:
        raise TemplateFault(f"there is no style {style!r}; use {series(STYLES, 'or')}")
    exhibit = Exhibit.of(study, style, open_library(templates), appendix)
    for each in exhibit.warnings():
        warnings.warn(str(each), stacklevel=3)
    return exhibit
