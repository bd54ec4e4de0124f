"""Turning the name of a sentence into its words.

Sentences are chosen deep within the views, so the voice is set once around a whole exhibit. Outside
one, as in the terminal, each sentence has its standard words.
"""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar

from markupsafe import Markup

from rfreport.exhibit.prose.braces import parts_of
from rfreport.exhibit.prose.catalog import catalog
from rfreport.exhibit.working.formulas import symbol

# Placeholders that any entry may have, for the symbols of the formulas.
SYMBOLS = {
    each: symbol(each.replace("theta", "θ"))
    for each in ("D", "R", "R_nf", "S", "S_limit", "S_nf", "k", "theta", "x")
}


class Voice:
    """Our words, as one style has them."""

    def __init__(self, style: str = "") -> None:
        self.style = style

    def say(self, name: str, values: Mapping[str, str]) -> str:
        text = catalog()[name].text_in(self.style)
        values = {**SYMBOLS, **values}
        parts = [each if isinstance(each, str) else values[each.name] for each in parts_of(text)]
        return (Markup() if any(isinstance(each, Markup) for each in parts) else "").join(parts)


_STANDARD = Voice()
_voice: ContextVar[Voice] = ContextVar("voice", default=_STANDARD)


def say(name: str, /, **values: str) -> str:
    """The catalog's sentence of this name, with these values in its placeholders."""
    return _voice.get().say(name, values)


@contextmanager
def speaking(voice: Voice) -> Iterator[None]:
    token = _voice.set(voice)
    try:
        yield
    finally:
        _voice.reset(token)
