"""A Study as a finished exhibit."""

import os
import unicodedata
import warnings
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from functools import cache
from importlib import import_module

from markupsafe import Markup, escape
from pydantic import BaseModel

from rfreport.exhibit import names
from rfreport.exhibit.prose.saying import Voice, speaking
from rfreport.exhibit.typesetting import fonts, pdf
from rfreport.exhibit.typesetting.filling import fill
from rfreport.exhibit.typesetting.pdf import PdfWriter
from rfreport.exhibit.typesetting.template_files import (
    Library,
    TemplateFault,
    open_library,
    stylesheets_of,
)
from rfreport.exhibit.views.document import exhibit_context
from rfreport.exhibit.wording import finding
from rfreport.exhibit.wording.basis import Basis
from rfreport.exposure.study import Study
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

    Raises ValueError for an unknown style or a faulty template, and RuntimeError without Pango.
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


@dataclass(frozen=True)
class Exhibit:
    study: Study
    style: str
    library: Library
    appendix: bool = False

    @classmethod
    def of(
        cls, study: Study, style: str | None, library: Library, appendix: bool | None = None
    ) -> "Exhibit":
        """As the station file has it, unless something else is asked for."""
        station = study.station
        appendix = station.appendix if appendix is None else appendix
        return cls(study, str(style or station.style), library, appendix)

    @property
    def stylesheets(self) -> tuple[str, ...]:
        return stylesheets_of(self.style)

    def draw_figures(self, wanted: Collection[str]) -> dict[str, str]:
        from rfreport.exhibit.figures import draw_figures  # late: it loads matplotlib

        # Only the families that a stylesheet names are loaded, and base.css names the serif.
        named = fonts.families_in(self.library.stylesheet(f"{self.style}.css"))
        return draw_figures(self.study, fonts.SANS if fonts.SANS in named else fonts.SERIF, wanted)

    def pdf(self, write: PdfWriter = pdf.write_pdf) -> bytes:
        wanted: set[str] = set()

        def figure(name: str) -> Markup:
            wanted.add(name)
            return Markup('<img src="figure:{}" alt="{}">').format(name, _described(name))

        page = self._fill(figure, "")
        return write(page, self.library, self.stylesheets, lambda: self.draw_figures(wanted))

    def html(self) -> str:
        @cache
        def figure(name: str) -> Markup:
            opening = Markup('<svg role="img" aria-label="{}"').format(_described(name))
            return opening + Markup(self.draw_figures({name})[name].removeprefix("<svg"))

        css = "\n".join(map(self.library.stylesheet, self.stylesheets))
        slot = "/* fonts */"
        page = self._fill(figure, f"{slot}\n{css}")
        faces = fonts.font_faces(fonts.families_in(css), lambda file: fonts.embedded(file, page))
        return page.replace(f"<style>{slot}", f"<style>{faces}", 1)

    def glyph_warnings(self) -> list[str]:
        css = "".join(map(self.library.stylesheet, self.stylesheets[1:]))
        return glyph_warnings(self.study, css)

    def _fill(self, figure: Callable[[str], Markup], css: str) -> str:
        if kind := names.newer_kind(self.study.station):
            shared = (each for each in self.library.own if each.startswith(("sections/", "prose")))
            self.library.refuse_older([f"{self.style}.html", *shared], kind)
        with speaking(Voice(self.style)):
            context = exhibit_context(self.study) | {"figure": figure, "css": Markup(css)}
            page = fill(self.library, f"{self.style}.html", context, appendix=self.appendix)
        return _with_basis(page, self.study) if self.library.own else page


def _with_basis(page: str, study: Study) -> str:
    """A firm's copy of an early template states the finding, but not all that it depends on."""
    basis = Basis(study)
    if all(escape(each) in page for each in basis.phrases):
        return page
    for sentence in (finding.headline(study), finding.statement(study)):
        start = page.find(escape(sentence))
        if 0 <= start < (end := page.find("</p>", start)):
            return f"{page[:end]}</p><p>{escape(basis.sentences)}{page[end:]}"
    return page


def _described(figure: str) -> str:
    """Alternative text. The tables beside a figure hold all of its figures."""
    return names.FIGURE_TEXT.get(str(figure).rstrip("-0123456789"), "")


def warm_up(*, for_pdf: bool) -> None:
    """Load the libraries now, so that the first save under --watch does not wait for them."""
    import_module("rfreport.exhibit.figures")
    if for_pdf:
        pdf.prepare(open_library(), stylesheets_of(STYLES[0]))


def glyph_warnings(study: Study, css: str) -> list[str]:
    """A character that none of the stylesheet's fonts has takes a system font, or an empty box."""
    text = "".join(_texts(study.station.model_copy(update={"id": ""})))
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
        yield from _texts(tuple(getattr(value, name) for name in type(value).model_fields))
    elif isinstance(value, tuple):
        for each in value:
            yield from _texts(each)


def _exhibit_for_caller(
    study: Study, style: str | None, templates: str | os.PathLike[str] | None, appendix: bool | None
) -> Exhibit:
    if style is not None and style not in STYLES:
        raise TemplateFault(f"there is no style {style!r}; use {series(STYLES, 'or')}")
    exhibit = Exhibit.of(study, style, open_library(templates), appendix)
    for message in exhibit.glyph_warnings():
        warnings.warn(message, stacklevel=3)
    return exhibit
