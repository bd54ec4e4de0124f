"""A station's cells as a station file spells them."""

import math
import re
from collections.abc import Iterator
from typing import Any

import yaml

from rfreport.station.model.measures import declared_by
from rfreport.station.problems import no_warning
from rfreport.station.reading.fields import SEPARATORS
from rfreport.station.reading.tree import Items, Node, Section
from rfreport.station.sheets.columns import TARGETS, column_letter
from rfreport.station.sheets.grouping import Group
from rfreport.station.values.dates import read_date
from rfreport.station.values.words import NO
from rfreport.text import printable

_QUANTITIES = {target.key: target.quantity for target in TARGETS if target.quantity}
_MEASURES = {target.key for target in TARGETS if target.section == "mitigation"} - {"other"}


class _Dumper(yaml.SafeDumper):
    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)

    def represent_text(self, text: str) -> yaml.ScalarNode:
        # Station files are read as text, so quotes are needed only where YAML's syntax needs them.
        tag = self.resolve(yaml.ScalarNode, text, (True, False))  # type: ignore[no-untyped-call]
        keep_quoted = tag.endswith(("null", "merge")) or (text.startswith("0") and text.isdigit())
        return self.represent_scalar("tag:yaml.org,2002:str" if keep_quoted else tag, text)


_Dumper.add_representer(str, _Dumper.represent_text)


def station_file(root: Section, station_id: str) -> str:
    data = {"format": "1", "id": station_id} | spelled(root, "")
    return yaml.dump(data, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=math.inf)


def unused_cells(group: Group, *, is_turned: bool, already: str = "") -> str:
    """A comment that keeps the cells which no key takes, less those that `already` holds."""
    lines = [
        line
        for line in _unused(group, is_turned)
        if f", {line.partition(', ')[2]}" not in f"{already}\n"
    ]
    return "".join(["\n# Cells of the sheet that this study does not use:\n"] * bool(lines) + lines)


def _unused(group: Group, is_turned: bool) -> Iterator[str]:
    for row in group.rows:
        where = f"Column {column_letter(row.number - 1)}" if is_turned else f"Row {row.number}"
        for header, cell in row.unused:
            yield printable(" ".join(f"# {where}, {header}: {cell}".split())) + "\n"


def _explicit(key: str, typed: str) -> dict[str, str]:
    """A measure in its explicit form. Text that declares nothing is kept, to be settled."""
    measure = declared_by(key, typed)
    if isinstance(measure, str):
        return {"declared": "true", "description": measure}
    if measure or typed.lower().strip(".") in NO:
        return {"declared": str(measure).lower()}
    return {"declared": "false", "description": typed}


def spelled(node: Node, key: str) -> Any:
    """Plain data, with each number in the one spelling that cannot be misread."""
    if isinstance(node, Section):
        return {name: spelled(value, name) for name, value in node.items()}
    if isinstance(node, Items):
        return [spelled(entry, key) for entry in node]
    text = "\n".join(printable(" ".join(line.split())) for line in node.split("\n"))
    line = " ".join(text.split())
    if key in _QUANTITIES:
        return _QUANTITIES[key].tidy(line)
    if key in SEPARATORS:
        return [entry.strip() for entry in re.split(SEPARATORS[key], line) if entry.strip()]
    if key in _MEASURES:
        return _explicit(key, line)
    if key == "date":
        return read_date(line, no_warning).isoformat()
    return {"notes": text, "other": [line]}.get(key, line)
