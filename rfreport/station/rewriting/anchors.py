"""Which aliases refer to which anchor."""

from collections.abc import Iterator
from typing import NamedTuple

from rfreport.station.rewriting.spans import Span, read_spans


class Anchor(NamedTuple):
    value: Span
    aliases: list[Span]


def anchors_in(text: str) -> list[Anchor]:
    """In the text's order. A name may be given twice; an alias takes the nearest above it."""
    found: list[Anchor] = []
    latest: dict[str, Anchor] = {}
    root = read_spans(text)
    for span in _values(root) if root else ():
        if span.kind == "alias":
            latest[span.anchor].aliases.append(span)
        elif span.anchor:
            latest[span.anchor] = Anchor(span, [])
            found.append(latest[span.anchor])
    return sorted(found, key=lambda each: each.value.start)


def _values(span: Span) -> Iterator[Span]:
    """Each after its parts, since an anchor counts only once its value is complete."""
    for part in span.parts[1::2] if span.kind == "section" else span.parts:
        yield from _values(part)
    yield span
