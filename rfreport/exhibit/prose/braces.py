"""Placeholders in a text. Only `{name}` is replaced, and nothing in a text is ever run."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from markupsafe import Markup

_BRACES = re.compile(r"(\{\{|\}\})|\{(\s*[A-Za-z][\w .-]*)(?::([^{}\n]*))?\}")


class Placeholder(NamedTuple):
    """`{name}`, or `{name:of}` for the figure of one antenna or one occupied area."""

    name: str
    of: str = ""

    def __str__(self) -> str:
        return f"{{{self.name}:{self.of}}}" if self.of else f"{{{self.name}}}"


def parts_of(text: str) -> Iterator[str | Placeholder]:
    """The text's literal runs and its placeholders, in order. A doubled brace is one brace."""
    start = 0
    for found in _BRACES.finditer(text):
        yield text[start : found.start()]
        yield found[1][0] if found[1] else Placeholder(found[2], (found[3] or "").strip())
        start = found.end()
    yield text[start:]


def placeholders_in(text: str) -> list[Placeholder]:
    return list(dict.fromkeys(each for each in parts_of(text) if isinstance(each, Placeholder)))


def opened_in(text: str) -> list[str]:
    """Each name that follows a brace, though it makes no placeholder, as in `{name)`."""
    return re.findall(r"\{\s*([A-Za-z]\w*)", _BRACES.sub(" ", text))


def filled(text: str, value_of: Callable[[Placeholder], str]) -> str:
    """The text with its placeholders' values. If any of those is markup, the rest is escaped."""
    parts = [each if isinstance(each, str) else value_of(each) for each in parts_of(text)]
    return (Markup() if any(isinstance(each, Markup) for each in parts) else "").join(parts)
