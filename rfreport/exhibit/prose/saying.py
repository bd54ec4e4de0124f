"""Turning the name of a sentence into its words.

Sentences are chosen deep within the views, so the voice is set once around a whole exhibit. Outside
one, as in the terminal, each sentence has its standard words.
"""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar

from rfreport.exhibit.prose.braces import filled
from rfreport.exhibit.prose.catalog import catalog
from rfreport.exhibit.working.formulas import symbol

# Placeholders that any entry may have, for the symbols of the formulas.
SYMBOLS = {
    each: symbol(each.replace("theta", "θ"))
    for each in ("D", "R", "R_nf", "S", "S_edge", "S_env", "S_limit", "S_nf", "k", "theta", "x")
}


class Voice:
    """Our words, as one style has them."""

    def __init__(self, style: str = "") -> None:
        self.style = style

    def say(self, name: str, values: Mapping[str, str]) -> str:
        known = {**SYMBOLS, **values}
        return filled(catalog()[name].text_in(self.style), lambda each: known[each.name])

    def given(self, path: str, text: str) -> str:
        return text


_STANDARD = Voice()
_voice: ContextVar[Voice] = ContextVar("voice", default=_STANDARD)


def say(name: str, /, **values: str) -> str:
    """The catalog's sentence of this name, with these values in its placeholders."""
    return _voice.get().say(name, values)


def given(path: str, text: str) -> str:
    """Text that is no entry of the catalog, with the path of the key that it comes from."""
    return _voice.get().given(path, text)


@contextmanager
def speaking(voice: Voice) -> Iterator[None]:
    token = _voice.set(voice)
    try:
        yield
    finally:
        _voice.reset(token)
