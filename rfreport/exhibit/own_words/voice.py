"""Saying each sentence in the words that win, and noting what was said."""

from collections.abc import Mapping
from typing import NamedTuple

from markupsafe import Markup, escape

from rfreport.exhibit.own_words.layers import Change, own_placeholders
from rfreport.exhibit.own_words.placeholders import NoValue, Placeholders, refuse_slips
from rfreport.exhibit.prose.braces import Placeholder, filled
from rfreport.exhibit.prose.catalog import May, catalog
from rfreport.exhibit.prose.marks import marked
from rfreport.exhibit.prose.saying import SYMBOLS, Voice


class Sentence(NamedTuple):
    """One entry as an exhibit says it. Its texts are plain, and `text` has its placeholders."""

    name: str
    may: May
    text: str
    printed: str
    ours: str
    ours_printed: str
    # The values of its own placeholders.
    values: dict[str, str]
    # None where our words print.
    change: Change | None
    # Why the user's words could not print, if they could not.
    fault: str

    @property
    def is_struck(self) -> bool:
        return bool(self.change and self.change.rewording.is_struck)


class Given(NamedTuple):
    """Text that the station's file gives, by the path of its key."""

    path: str


class OwnVoice(Voice):
    """With `marks`, each text is marked with its index in `said`, and a struck one is kept."""

    def __init__(
        self,
        style: str,
        changes: Mapping[str, Change],
        figures: Placeholders,
        *,
        is_draft: bool,
        marks: bool,
    ) -> None:
        super().__init__(style)
        self._changes, self._figures = changes, figures
        self._is_draft, self._marks = is_draft, marks
        self._numbers: dict[tuple[str, str], int] = {}
        self.said: list[Sentence | Given] = []

    def say(self, name: str, values: Mapping[str, str]) -> str:
        entry, ours = catalog()[name], super().say(name, values)
        may = entry.may_on_a_draft if self._is_draft else entry.may
        change = None if may == "keep" else self._changes.get(name)
        if not (change or self._marks):
            return ours
        own = {key: (SYMBOLS | dict(values))[key] for key in own_placeholders(entry)}

        def value_of(each: Placeholder) -> str:
            if not each.of and each.name in own | SYMBOLS:
                return (own | SYMBOLS)[each.name]
            return self._figures.value(each)

        standard = entry.text_in(self.style)
        text, words, fault = (change and change.rewording.text) or standard, ours, ""
        try:
            refuse_slips(text, value_of)
            words = filled(text, value_of)
        except NoValue as error:
            fault = str(error)
        if not self._marks:
            return "" if change and change.rewording.is_struck else words
        plain = {key: _plain(value) for key, value in own.items()}
        said = Sentence(
            name, may, text, _plain(words), standard, _plain(ours), plain, change, fault
        )
        return self._marked(said, (name, ours), words)

    def given(self, path: str, text: str) -> str:
        return self._marked(Given(path), (path, ""), text) if self._marks else text

    def _marked(self, said: Sentence | Given, key: tuple[str, str], text: str) -> str:
        if key not in self._numbers:
            self._numbers[key] = len(self.said)
            self.said.append(said)
        return marked(self._numbers[key], text)


def _plain(text: str) -> str:
    return escape(text).striptags() if isinstance(text, Markup) else text
