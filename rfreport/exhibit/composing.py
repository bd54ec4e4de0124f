"""Putting an exhibit's page together from its study, its templates and its user's own words."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from markupsafe import Markup

from rfreport.exhibit.older.basis import add_basis
from rfreport.exhibit.older.kinds import refuse_for_existing, refuse_older_kinds
from rfreport.exhibit.older.retired import retired
from rfreport.exhibit.own_words.additions import Additions
from rfreport.exhibit.own_words.faults import Remark, Unprintable
from rfreport.exhibit.own_words.layers import Layers
from rfreport.exhibit.own_words.pictures import Pictures
from rfreport.exhibit.own_words.placeholders import Placeholders
from rfreport.exhibit.own_words.voice import Given, OwnVoice, Sentence
from rfreport.exhibit.prose import marks
from rfreport.exhibit.prose.saying import speaking
from rfreport.exhibit.typesetting.filling import fill
from rfreport.exhibit.typesetting.template_files import Library
from rfreport.exhibit.views.antennas.existing import EXISTING
from rfreport.exhibit.views.document import exhibit_context
from rfreport.exhibit.views.finding.conclusion import Conclusion
from rfreport.exhibit.wording.basis import WHOLE_BASIS
from rfreport.exposure.study import Study

Figure = Callable[[str], Markup]
"""Gives the element for the drawing of a name."""
_EMPTIED = re.compile(r"<(p|li|ul)\b[^<>]*>\s*</\1>\n?")
_HEADLINES = ("finding.", "draft.headline")


@dataclass(frozen=True)
class Marked:
    """A page whose texts are marked, and what each mark's number stands for."""

    html: str
    said: list[Sentence | Given]

    @cached_property
    def printed(self) -> list[Sentence | Given]:
        """All that the page holds, in order, and each sentence that was struck from it."""
        return [self.said[number] for number in marks.numbers_in(self.html)]

    @property
    def sentences(self) -> list[Sentence]:
        """Each entry once, as it first prints."""
        first: dict[str, Sentence] = {}
        for each in self.printed:
            if isinstance(each, Sentence):
                first.setdefault(each.name, each)
        return list(first.values())


@dataclass(frozen=True)
class Composition:
    study: Study
    style: str
    library: Library
    appendix: bool = False
    # Where the station's pictures are, if not beside the file that it was read from.
    folder: Path | None = None

    @cached_property
    def layers(self) -> Layers:
        return Layers(self.study.station, self.library)

    @cached_property
    def placeholders(self) -> Placeholders:
        return Placeholders(self.study)

    @cached_property
    def pictures(self) -> Pictures:
        station = self.study.station
        return Pictures(station, self.folder or station.source.folder, self.library)

    @cached_property
    def faults(self) -> list[Remark]:
        """All in the user's words and pictures that keeps the exhibit from being made."""
        additions = Additions(self.study, self.placeholders, self.pictures)
        found = [*self.layers.faults, *additions.faults(), *self.pictures.faults]
        return sorted({*found, *self._unfilled()})

    @cached_property
    def outline(self) -> Marked:
        """The page with its marks, and without its drawings. It shows what is printed."""
        return self._marked(lambda _: Markup(), "", with_basis=False)

    @cached_property
    def _sets_existing_apart(self) -> bool:
        """False where a firm's copy of a template would leave the existing antennas out.

        Raises TemplateFault if the copy would not even say that they are existing.
        """
        if not (self.library.templates and any(a.existing for a in self.study.station.antennas)):
            return True
        voice = self._voice(marks=True)
        html = self._fill(voice, lambda _: Markup(), "", with_basis=False, is_a_trial=True)
        trial = Marked(html, voice.said)
        if Given(EXISTING) in trial.printed:
            return True
        if all(each.name != "subject.existing" for each in trial.sentences):
            refuse_for_existing(self.library, f"{self.style}.html")
        return False

    def page(self, figure: Figure, css: str, *, is_editable: bool = False) -> str:
        """The exhibit's HTML. A copy that anyone can edit has no seal. Raises Unprintable."""
        if self.faults:
            raise Unprintable(self.faults)
        voice = self._voice(marks=False)
        html = self._fill(voice, figure, css, with_basis=self._lacks_basis, is_editable=is_editable)
        if any(each.rewording.is_struck for each in self.layers.changes.values()):
            html = _EMPTIED.sub("", _EMPTIED.sub("", html))
        return html

    def marked_page(self, figure: Figure, css: str) -> Marked:
        """The same with its marks. In place of any wording that has a fault, ours prints."""
        return self._marked(figure, css, with_basis=self._lacks_basis)

    @property
    def _lacks_basis(self) -> bool:
        return bool(self.library.templates) and Given(WHOLE_BASIS) not in self.outline.printed

    def _unfilled(self) -> Iterator[Remark]:
        """A placeholder needs a value only in a sentence that prints."""
        for each in self.outline.printed if self.layers.changes else ():
            if isinstance(each, Sentence) and each.change and each.fault:
                yield each.change.remark(each.fault)

    def _voice(self, *, marks: bool) -> OwnVoice:
        changes, is_draft = self.layers.changes, self.study.is_draft
        return OwnVoice(self.style, changes, self.placeholders, is_draft=is_draft, marks=marks)

    def _marked(self, figure: Figure, css: str, *, with_basis: bool) -> Marked:
        voice = self._voice(marks=True)
        return Marked(self._fill(voice, figure, css, with_basis=with_basis), voice.said)

    def _fill(
        self,
        voice: OwnVoice,
        figure: Figure,
        css: str,
        *,
        with_basis: bool,
        is_a_trial: bool = False,
        is_editable: bool = False,
    ) -> str:
        template = f"{self.style}.html"
        refuse_older_kinds(self.library, template, self.study.station)
        apart = is_a_trial or self._sets_existing_apart
        own = Additions(self.study, self.placeholders, self.pictures, may_be_sealed=not is_editable)
        with speaking(voice):
            context = exhibit_context(self.study, sets_existing_apart=apart)
            context |= {"own": own, "figure": figure, "css": Markup(css)}
            if with_basis and isinstance(conclusion := context["conclusion"], Conclusion):
                names = (each.name for each in self.outline.sentences)
                has_headline = any(name.startswith(_HEADLINES) for name in names)
                add_basis(conclusion, self.study, has_headline=has_headline)
            return fill(self.library, template, context, retired, appendix=self.appendix)
