"""A sheet turned into the text of station files."""

import math
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from rfreport.station.dates import read_date
from rfreport.station.fields import SEPARATORS
from rfreport.station.loading import validate
from rfreport.station.problems import Notice, Problem, Spot, StationError, refusal
from rfreport.station.sheets.assembly import assemble, group_rows
from rfreport.station.sheets.columns import TARGETS
from rfreport.station.sheets.grids import find_header, read_grids
from rfreport.station.sheets.table import Table
from rfreport.station.tree import Items, Node, Section
from rfreport.text import printable, quoted, series

_QUANTITIES = {target.key: target.quantity for target in TARGETS if target.quantity}
_NEEDED = (
    (("applicant",), "Applicant"),
    (("diameter", "major_axis", "width"), "Diameter (m)"),
    (("frequency",), "Frequency (GHz)"),
    (("gain", "efficiency"), "Gain (dBi)"),
    (("power",), "Power (W)"),
)


@dataclass
class Imported:
    """`files` holds the text of each sound station, by id. One with any bad cell is left out."""

    files: dict[str, str] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)


def import_sheet(path: Path) -> Imported:
    grids = read_grids(path)
    grid = max(grids, key=lambda each: find_header(each.rows)[0], default=None)
    if grid is None or find_header(grid.rows)[0] < 2:
        wanted = series(header for _, header in _NEEDED)
        raise refusal(str(path), 1, f"no row of headers was found; add one with {wanted}")
    table, result = Table(grid, str(path)), Imported()
    if others := [quoted(each.name) for each in grids if each is not grid and any(each.rows)]:
        message = f"only the worksheet {quoted(grid.name)} is read, not {series(others)}"
        result.notices.append(Notice(Spot(0), "worksheets_unused", message))
    if unused := table.unused:
        message = f"these columns are not used: {', '.join(unused)}"
        result.notices.append(Notice(Spot(0), "columns_unused", message))
    keys = {target.key for target in table.letters}
    result.problems = [
        Problem(Spot(table.header_row, choices[0]), f"has no column; add one headed {header}")
        for choices, header in _NEEDED
        if keys.isdisjoint(choices)
    ]
    if result.problems:
        return result

    groups = group_rows(table, path.stem)
    if not groups:
        result.problems.append(
            Problem(Spot(table.header_row), "there are no rows under the headers")
        )
    for group in groups:
        root, problems = assemble(group, table)
        try:
            station = validate(root, str(path), group.id, earlier=problems)
        except StationError as error:
            # A cell that could not be taken is also reported as missing; once is enough.
            taken = {problem.spot for problem in problems}
            result.problems += problems + [p for p in error.problems if p.spot not in taken]
        else:
            result.notices += station.notices
            result.files[station.id] = _station_file(root, station.id)
    result.notices = sorted(result.notices + table.notices)
    return result


class _Dumper(yaml.SafeDumper):
    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)

    def represent_text(self, text: str) -> yaml.ScalarNode:
        # Station files are read as text, so quotes are needed only where YAML's syntax needs them.
        tag = self.resolve(yaml.ScalarNode, text, (True, False))  # type: ignore[no-untyped-call]
        keep_quoted = tag.endswith(("null", "merge")) or (text.startswith("0") and text.isdigit())
        return self.represent_scalar("tag:yaml.org,2002:str" if keep_quoted else tag, text)


_Dumper.add_representer(str, _Dumper.represent_text)


def _station_file(root: Section, station_id: str) -> str:
    data = {"format": "1", "id": station_id} | _clean(root, "")
    return yaml.dump(data, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=math.inf)


def _clean(node: Node, key: str) -> Any:
    """Plain data, with each number in the one spelling that cannot be misread."""
    if isinstance(node, Section):
        return {name: _clean(value, name) for name, value in node.items()}
    if isinstance(node, Items):
        return [_clean(entry, key) for entry in node]
    text = "\n".join(printable(" ".join(line.split())) for line in node.split("\n"))
    line = " ".join(text.split())
    if key in _QUANTITIES:
        return _QUANTITIES[key].tidy(line)
    if key in SEPARATORS:
        return [entry.strip() for entry in re.split(SEPARATORS[key], line) if entry.strip()]
    if key == "date":
        return read_date(line, lambda code, message: None).isoformat()
    return {"notes": text, "other": [line]}.get(key, line)
