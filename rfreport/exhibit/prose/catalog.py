"""Our words for each sentence and heading, as templates/catalog.yaml has them."""

from functools import cache
from typing import Literal, NamedTuple

import yaml

from rfreport.exhibit.typesetting.template_files import builtin_folder

May = Literal["strike", "reword", "keep", "retired"]


class Entry(NamedTuple):
    """One sentence or heading, for one case."""

    name: str
    may: May
    may_on_a_draft: May
    text: str
    # The styles that have words of their own for it.
    voices: dict[str, str]

    def text_in(self, style: str) -> str:
        return self.voices.get(style, self.text)


@cache
def catalog() -> dict[str, Entry]:
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    listed = yaml.load((builtin_folder() / "catalog.yaml").read_bytes(), loader)
    return {
        name: Entry(
            name, may := each.pop("may"), each.pop("on_a_draft", may), each.pop("text", ""), each
        )
        for name, each in listed.items()
    }
