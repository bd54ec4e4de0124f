"""A sheet turned into the text of station files."""

import math
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from rfreport.station.files import read_bounded
from rfreport.station.input_limits import SHEET_BYTES
from rfreport.station.loading import validate
from rfreport.station.messages import Message
from rfreport.station.model import Station
from rfreport.station.problems import Notice, Problem, Spot, StationError, no_warning, refusal
from rfreport.station.reading.fields import SEPARATORS
from rfreport.station.reading.tree import Items, Node, Section
from rfreport.station.sheets.assembly import assemble
from rfreport.station.sheets.columns import TARGETS, column_letter
from rfreport.station.sheets.grids import find_header, read_grids
from rfreport.station.sheets.grouping import Group, group_rows
from rfreport.station.sheets.parameter_lists import turned_back
from rfreport.station.sheets.table import Table
from rfreport.station.sheets.workbooks import Grid
from rfreport.station.values.dates import read_date
from rfreport.station.values.words import NO
from rfreport.text import printable, quoted, series

_QUANTITIES = {target.key: target.quantity for target in TARGETS if target.quantity}
_NEEDED = (
    (("applicant",), "Applicant"),
    (("diameter", "major_axis", "width"), "Diameter (m)"),
    (("frequency",), "Frequency (GHz)"),
    (("gain", "efficiency"), "Gain (dBi)"),
    (("power", "flange_power", "eirp", "erp"), "Power (W)"),
)


@dataclass
class Imported:
    """`files` holds the text of each sound station, by id. One with any bad cell is left out."""

    files: dict[str, str] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)


def import_sheet(path: Path, ignore: Collection[str] = (), data: bytes | None = None) -> Imported:
    """`ignore` names columns to leave out, by header or by letter."""
    grids = read_grids(read_bounded(path, SHEET_BYTES) if data is None else data, str(path))
    grid = _likeliest(grids, str(path))
    result = _import_grid(grid, grids, path, ignore)
    if grid.is_turned:
        result.problems = list(map(turned_back, result.problems))
        result.notices = sorted(map(turned_back, result.notices))
    return result


def _import_grid(grid: Grid, grids: list[Grid], path: Path, ignore: Collection[str]) -> Imported:
    table, result = Table(grid, str(path), ignore), Imported()
    others = [
        quoted(each.name) + (" (hidden)" if each.is_hidden else "")
        for each in grids
        if each is not grid and any(each.rows)
    ]
    if others:
        message = f"only the worksheet {quoted(grid.name)} is read, not {series(others)}"
        result.notices.append(Notice(Spot(0), "worksheets_unused", message))
    if unused := table.unused:
        message = Message("these {column}s are not used: {listed}", listed=", ".join(unused))
        result.notices.append(Notice(Spot(0), "columns_unused", message))
    keys = {target.key for target in table.letters}
    result.problems = [
        Problem(
            Spot(table.header_row, choices[0]),
            "bad_sheet",
            Message("has no {column}; add one headed {header}", header=header),
        )
        for choices, header in _NEEDED
        # An antenna with no aperture needs no size, and no gain beside an EIRP.
        if keys.isdisjoint(choices) and not ("type" in keys and choices[0] in ("diameter", "gain"))
    ]
    if result.problems:
        return result

    groups = group_rows(table, path.stem)
    if not groups:
        result.problems.append(
            Problem(
                Spot(table.header_row),
                "bad_sheet",
                Message("there are no {row}s under the headers"),
            )
        )
    for group in groups:
        if all(row.only_receives for row in group.rows):
            continue
        root, problems = assemble(group, table)
        try:
            station = validate(root, str(path), group.id, earlier=problems)
        except StationError as error:
            # A cell that could not be taken is also reported as missing; once is enough.
            taken = {problem.spot for problem in problems}
            result.problems += problems + [p for p in error.problems if p.spot not in taken]
        else:
            result.notices += station.notices
            result.files[station.id] = _station_file(root, station) + "".join(
                _comments(group, table)
            )
    result.notices = sorted(result.notices + table.notices)
    return result


def _likeliest(grids: list[Grid], file: str) -> Grid:
    """The visible worksheet with the most known headers."""
    scored = [(find_header(each.rows)[0], each) for each in grids]
    tables = [pair for pair in scored if pair[0] >= 2]
    if visible := [pair for pair in tables if not pair[1].is_hidden]:
        return max(visible, key=lambda pair: pair[0])[1]
    if tables:
        message = f"the worksheet {quoted(tables[0][1].name)} is hidden; unhide it to import it"
        raise refusal(file, 0, "bad_sheet", message)
    wanted = series(header for _, header in _NEEDED)
    raise refusal(
        file,
        1,
        "bad_sheet",
        f"no row of headers, or column of parameters, was found; name them {wanted}",
    )


class _Dumper(yaml.SafeDumper):
    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)

    def represent_text(self, text: str) -> yaml.ScalarNode:
        # Station files are read as text, so quotes are needed only where YAML's syntax needs them.
        tag = self.resolve(yaml.ScalarNode, text, (True, False))  # type: ignore[no-untyped-call]
        keep_quoted = tag.endswith(("null", "merge")) or (text.startswith("0") and text.isdigit())
        return self.represent_scalar("tag:yaml.org,2002:str" if keep_quoted else tag, text)


_Dumper.add_representer(str, _Dumper.represent_text)


def _station_file(root: Section, station: Station) -> str:
    data = {"format": "1", "id": station.id} | _clean(root, "")
    for key, typed in data.get("mitigation", {}).items():
        if key != "other":
            data["mitigation"][key] = _explicit(getattr(station.mitigation, key), typed)
    return yaml.dump(data, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=math.inf)


def _explicit(measure: bool | str, typed: str) -> dict[str, str]:
    """Text that declares nothing is kept, for whoever settles it."""
    if isinstance(measure, str):
        return {"declared": "true", "description": measure}
    if measure or typed.lower().strip(".") in NO:
        return {"declared": str(measure).lower()}
    return {"declared": "false", "description": typed}


def _comments(group: Group, table: Table) -> Iterator[str]:
    if any(row.unused for row in group.rows):
        yield "\n# Cells of the sheet that this study does not use:\n"
    for row in group.rows:
        for header, cell in row.unused:
            where = (
                f"Column {column_letter(row.number - 1)}"
                if table.is_turned
                else f"Row {row.number}"
            )
            yield printable(" ".join(f"# {where}, {header}: {cell}".split())) + "\n"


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
        return read_date(line, no_warning).isoformat()
    return {"notes": text, "other": [line]}.get(key, line)
