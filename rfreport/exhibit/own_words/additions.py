"""What a template receives of the engineer's own: the purpose, the sections and the seal."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from markupsafe import Markup

from rfreport.exhibit.own_words.faults import Remark
from rfreport.exhibit.own_words.markdown import Markdown
from rfreport.exhibit.own_words.pictures import Pictures
from rfreport.exhibit.own_words.placeholders import NAMES, NoValue, Placeholders, refuse_slips
from rfreport.exhibit.prose.braces import Placeholder, filled, placeholders_in
from rfreport.exhibit.prose.saying import given
from rfreport.exhibit.views.document import paragraphs_of
from rfreport.exposure.study import Study
from rfreport.station.model import Station
from rfreport.station.reading.tree import Text


class PictureView(NamedTuple):
    image: str
    caption: str


class SectionView(NamedTuple):
    heading: str
    text: Markup
    pictures: list[PictureView]


def texts_of(station: Station) -> Iterator[tuple[str, Text]]:
    """Each text that may hold placeholders, with the path of its key."""
    yield "purpose", station.typed("purpose")
    for index, section in enumerate(station.sections):
        for key in ("heading", "text"):
            yield f"sections.{index}.{key}", section.typed(key)
        for number, picture in enumerate(section.pictures):
            yield f"sections.{index}.pictures.{number}.caption", picture.typed("caption")


class Additions:
    """A placeholder with no value stays as it is here. `faults` has the reason."""

    def __init__(
        self, study: Study, figures: Placeholders, pictures: Pictures, *, may_be_sealed: bool = True
    ) -> None:
        self._station, self._may_be_sealed = study.station, may_be_sealed and not study.is_draft
        self._figures, self._pictures = figures, pictures

    def faults(self) -> Iterator[Remark]:
        file = self._station.source.file
        for each in placeholders_in(self._station.title):
            if each.name in NAMES:
                cure = f"a title takes no placeholder; write the words in place of {each}"
                yield Remark(file, self._station.spot_of("title"), cure)
        for _, text in texts_of(self._station):
            for index, line in enumerate(text.split("\n")):
                checks: list[Callable[[], object]] = [
                    partial(self._figures.value, each) for each in placeholders_in(line)
                ]
                checks.append(partial(refuse_slips, line, self._value))
                for check in checks:
                    try:
                        check()
                    except NoValue as error:
                        yield Remark(file, text.spot_of_line(index), str(error))
        for text in (each.typed("text") for each in self._station.sections if each.text):
            for index, message in Markdown(text).faults():
                yield Remark(file, text.spot_of_line(index), message)

    @property
    def purpose(self) -> list[str]:
        """Its paragraphs."""
        text = filled(self._station.purpose, self._value)
        return [given("purpose", each) for each in paragraphs_of(text, " ")]

    def sections(self, after: str) -> list[SectionView]:
        listed = enumerate(self._station.sections)
        return [self._section(index) for index, each in listed if each.after == after]

    @property
    def license(self) -> str:
        text = self._station.prepared_by.license
        return text and given("prepared_by.license", text)

    @property
    def seal(self) -> str:
        seal = self._station.prepared_by.seal
        if not (seal and self._may_be_sealed):
            return ""
        return self._image("prepared_by.seal", seal, "The preparer’s seal", is_seal=True)

    def _section(self, index: int) -> SectionView:
        section, path = self._station.sections[index], f"sections.{index}"
        pictures = []
        for number, each in enumerate(section.pictures):
            caption, own = filled(each.caption, self._value), f"{path}.pictures.{number}"
            image = self._image(f"{own}.file", each.file, caption or "A picture of the applicant’s")
            pictures.append(PictureView(image, caption and given(f"{own}.caption", caption)))
        text = Markup()
        if section.text:
            text = Markdown(section.typed("text")).html(self._value, partial(given, f"{path}.text"))
        heading = given(f"{path}.heading", filled(section.heading, self._value))
        return SectionView(heading, text, pictures)

    def _image(self, path: str, file: str, described: str, *, is_seal: bool = False) -> str:
        if not (found := self._pictures.print_of(file, is_seal=is_seal)):
            return ""
        element = Markup('<img src="{0.url}" alt="{1}" style="width: {0.width_pt}pt">')
        return given(path, element.format(found, described))

    def _value(self, placeholder: Placeholder) -> str:
        try:
            return self._figures.value(placeholder)
        except NoValue:
            return str(placeholder)
