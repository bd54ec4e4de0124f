"""The exhibit as the page previews it, with each sentence marked so that it can be clicked."""

import re
from collections.abc import Collection
from dataclasses import dataclass

from markupsafe import Markup

from rfreport.editor.showing.drafts import Draft
from rfreport.editor.showing.sentences import described
from rfreport.exhibit.composing import Figure
from rfreport.exhibit.own_words.voice import Given, Sentence
from rfreport.exhibit.prose.marks import with_marks_as
from rfreport.exhibit.render import Exhibit
from rfreport.exhibit.wording.basis import WHOLE_BASIS
from rfreport.storage.writing import sha256

_LOOKS = """
[data-said] { cursor: pointer; border-radius: 2px }
[data-said]:has(img) { display: block }
[data-said]:hover, [data-said]:focus-visible { background: #e1eaf7; outline: 1px solid #2563c9 }
[data-said].changed { background: #fff3c4; box-shadow: 0 1.5px #9a5b00 }
[data-said].struck { color: #656d78; text-decoration: line-through }
"""
_MOST_DRAWINGS = 64
# What only the PDF shows, in its header and its footer.
_UNSEEN = re.compile(r'\sdata-\w+="[^"]*"')
_drawn: dict[tuple[str, str, str], str] = {}


@dataclass(frozen=True)
class Preview(Exhibit):
    """Its drawings are kept for as long as only the station's words change."""

    drawn_from: str = ""

    @classmethod
    def like(cls, exhibit: Exhibit, draft: Draft) -> "Preview":
        look = (exhibit.style, exhibit.library, exhibit.appendix)
        return cls(exhibit.study, *look, exhibit.folder, draft.inputs)

    def draw_figures(self, wanted: Collection[str]) -> dict[str, str]:
        if len(_drawn) > _MOST_DRAWINGS:
            _drawn.clear()
        keys = {name: (self.drawn_from, self.figure_font, name) for name in wanted}
        if lacking := [name for name, key in keys.items() if key not in _drawn]:
            _drawn.update((keys[name], svg) for name, svg in super().draw_figures(lacking).items())
        return {name: _drawn[key] for name, key in keys.items()}

    def clickable(self) -> tuple[str, list[dict[str, object]]]:
        """The page, and what each piece of it is, by the number that the piece bears."""
        said: list[Sentence | Given] = []

        def page_of(figure: Figure, css: str) -> str:
            marked = self.marked_page(figure, css + _LOOKS)
            said.extend(marked.said)
            return with_marks_as(
                marked.html, lambda number, html: _piece(number, said[number], html)
            )

        return self.self_contained(page_of), [described(each, self) for each in said]


def in_two_parts(page: str) -> dict[str, str]:
    """Its body, and a hash of the rest. A frame that has the same rest needs only the body."""
    if not (found := re.search("<body[^<>]*>(.*)</body>", page, re.DOTALL)):
        return {}
    rest = _UNSEEN.sub("", page[: found.start(1)] + page[found.end(1) :])
    return {"body": found[1], "rest": sha256(rest.encode(errors="replace"))}


def _piece(number: int, said: Sentence | Given, html: str) -> str:
    if said == Given(WHOLE_BASIS):
        return html
    looks = ""
    if isinstance(said, Sentence) and said.change:
        looks = "struck" if said.is_struck else "changed"
    element = Markup('<span data-said="{}" class="{}" role="button" tabindex="0">{}</span>')
    return element.format(number, looks, Markup(html))
