"""Plain values as YAML that is read back as the same text."""

import json
import re
from collections.abc import Mapping

from rfreport.station.reading.yaml_tree import tidy_lines

Value = str | list["Value"] | Mapping[str, "Value"]

_NEEDS_QUOTES = re.compile(r"""^[?:,\[\]{}#&*!|>'"%@`“‘\s]|^-( |$)|: |:$|\s#|\s$|^(~|null|<<)$""")
_POSITIONS = ({"east", "north"}, {"latitude", "longitude"})


def inline(value: Value, *, in_flow: bool, quote: str = "") -> str:
    """On one line. `quote` is the kind that the value had before, which it keeps if it can."""
    if isinstance(value, list):
        return f"[{', '.join(inline(each, in_flow=True) for each in value)}]"
    if not isinstance(value, str):
        pairs = (f"{key}: {inline(each, in_flow=True)}" for key, each in value.items())
        return f"{{{', '.join(pairs)}}}"
    if not value:
        return "~" if in_flow else ""
    if quote == "'" and value.isprintable():
        return "'" + value.replace("'", "''") + "'"
    is_special = _NEEDS_QUOTES.search(value) or (in_flow and re.search(r"[,\[\]{}?:]", value))
    if quote == '"' or is_special or not value.isprintable():
        return json.dumps(value, ensure_ascii=not value.replace("\n", "").isprintable())
    return value


def fits_a_block(value: Value) -> bool:
    """Whether it is text of several lines that a block under `|-` gives back just as it is."""
    if not isinstance(value, str) or "\n" not in value or value != value.strip():
        return False
    lines = value.split("\n")
    is_plain = all(each.isprintable() and each == each.rstrip() for each in lines)
    return is_plain and tidy_lines(value) == lines


def entry_lines(key: str, value: Value) -> list[str]:
    if fits_a_block(value):
        return [f"{key}: |-", *(f"  {line}" for line in str(value).split("\n"))]
    if isinstance(value, str) or not value:
        return [f"{key}: {inline(value or '', in_flow=False)}".rstrip()]
    if isinstance(value, list):
        inner = [line for each in value for line in item_lines(each)]
    else:
        inner = _section_lines(value)
    return [f"{key}:", *(f"  {line}" for line in inner)]


def item_lines(value: Value) -> list[str]:
    """A bare position takes one line, as the corners of a fence are usually written."""
    is_position = isinstance(value, Mapping) and set(value) in _POSITIONS and all(value.values())
    if isinstance(value, str | list) or not value or is_position:
        return [f"- {inline(value, in_flow=False)}"]
    first, *rest = _section_lines(value)
    return [f"- {first}", *(f"  {line}" for line in rest)]


def _section_lines(section: Mapping[str, Value]) -> list[str]:
    return [line for key, value in section.items() for line in entry_lines(key, value)]
