"""YAML text as a tree that knows where each of its parts starts and ends."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import accumulate
from typing import Any, Literal

import yaml

from rfreport.station.reading.keys import key_name
from rfreport.station.reading.yaml_tree import LOADER


@dataclass
class Span:
    kind: Literal["text", "section", "items", "alias"]
    start: int
    end: int
    # Whether it lies within { } or [ ], and whether it has them itself.
    in_flow: bool
    is_flow: bool = False
    # A text's quote or block sign, and the name of an anchor or of an alias's target.
    style: str = ""
    anchor: str = ""
    value: str = ""
    # A section's keys alternate with their values.
    parts: list["Span"] = field(default_factory=list)

    @property
    def entries(self) -> dict[str, tuple["Span", "Span"]]:
        pairs = zip(self.parts[::2], self.parts[1::2], strict=True)
        return {key_name(key.value): (key, value) for key, value in pairs}

    @property
    def own_anchor(self) -> str:
        """The YAML anchor that is written on this value, or empty text."""
        return f"&{self.anchor}" if self.anchor and self.kind != "alias" else ""

    @property
    def is_blank(self) -> bool:
        return self.kind == "text" and not self.style and self.value in ("", "~", "null")


def read_spans(text: str) -> Span | None:
    """Where each key and value stands in the text, or None if it holds only comments."""
    starts = [0, *accumulate(len(line) + 1 for line in text.split("\n"))]
    events: Iterator[Any] = yaml.parse(text, Loader=LOADER)

    def at(mark: Any) -> int:
        return min(int(starts[mark.line] + mark.column), len(text))

    def read(event: Any, in_flow: bool) -> Span:
        start, end, anchor = at(event.start_mark), at(event.end_mark), event.anchor or ""
        if isinstance(event, yaml.AliasEvent):
            return Span("alias", start, end, in_flow, anchor=anchor)
        if isinstance(event, yaml.ScalarEvent):
            end = start + len(text[start:end].rstrip())  # a block takes the blank lines after it
            return Span("text", start, end, in_flow, False, event.style or "", anchor, event.value)
        is_section = isinstance(event, yaml.MappingStartEvent)
        span = Span("section" if is_section else "items", start, end, in_flow, anchor=anchor)
        span.is_flow = bool(event.flow_style)
        while not isinstance(inner := next(events), yaml.CollectionEndEvent):
            span.parts.append(read(inner, in_flow or span.is_flow))
        span.end = at(inner.end_mark) if span.is_flow else span.parts[-1].end
        return span

    roots = (read(event, False) for event in events if isinstance(event, yaml.NodeEvent))
    return next((root for root in roots if not root.is_blank), None)
