"""A sheet turned into the text of station files, new or updated."""

from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from pathlib import Path

from rfreport.station.files import read_bounded
from rfreport.station.input_limits import SHEET_BYTES
from rfreport.station.loading import validate
from rfreport.station.messages import Message
from rfreport.station.problems import Notice, Problem, Spot, StationError, refusal
from rfreport.station.sheets.assembly import assemble
from rfreport.station.sheets.grids import find_header, read_grids
from rfreport.station.sheets.grouping import Group, group_rows
from rfreport.station.sheets.parameter_lists import turned_back
from rfreport.station.sheets.table import Table
from rfreport.station.sheets.updating import Existing, Update, updated
from rfreport.station.sheets.workbooks import Grid
from rfreport.station.sheets.writing import station_file, unused_cells
from rfreport.text import quoted, series

Finder = Callable[[str], Existing | None]
"""Gives the station that has an ID, if there is one already."""
_NEEDED = (
    (("applicant",), "Applicant"),
    (("diameter", "major_axis", "width"), "Diameter (m)"),
    (("frequency",), "Frequency (GHz)"),
    (("gain", "efficiency"), "Gain (dBi)"),
    (("power", "flange_power", "eirp", "erp"), "Power (W)"),
)


@dataclass
class Imported:
    """What a sheet gives, by each station's ID. A station with any bad cell is left out."""

    # The text of each station that is new, and what becomes of each that exists.
    files: dict[str, str] = field(default_factory=dict)
    updates: dict[str, Update] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)


def import_sheet(
    path: Path,
    ignore: Collection[str] = (),
    data: bytes | None = None,
    find: Finder = lambda _: None,
) -> Imported:
    """`ignore` names columns to leave out, by header or by letter."""
    grids = read_grids(read_bounded(path, SHEET_BYTES) if data is None else data, str(path))
    grid = _likeliest(grids, str(path))
    result = _import_grid(grid, grids, path, ignore, find)
    if grid.is_turned:
        result.problems = list(map(turned_back, result.problems))
        result.notices = sorted(map(turned_back, result.notices))
    return result


def _import_grid(
    grid: Grid, grids: list[Grid], path: Path, ignore: Collection[str], find: Finder
) -> Imported:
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
    groups = group_rows(table, path.stem)
    found = [
        (each, find(each.id)) for each in groups if not all(r.only_receives for r in each.rows)
    ]
    # To update a station, a sheet needs only the columns that change.
    if lacking := _lacking_columns(table):
        known = [pair for pair in found if pair[1]]
        result.problems += [] if found and known == found else lacking
        if not (found := known):
            return result
    if not groups:
        message = Message("there are no {row}s under the headers")
        result.problems.append(Problem(Spot(table.header_row), "bad_sheet", message))
    for group, existing in found:
        _import_station(group, existing, table, str(path), result)
    result.notices = sorted(result.notices + table.notices)
    return result


def _lacking_columns(table: Table) -> list[Problem]:
    keys = {target.key for target in table.letters}
    return [
        Problem(
            Spot(table.header_row, choices[0]),
            "bad_sheet",
            Message("has no {column}; add one headed {header}", header=header),
        )
        for choices, header in _NEEDED
        # An antenna with no aperture needs no size, and no gain beside an EIRP.
        if keys.isdisjoint(choices) and not ("type" in keys and choices[0] in ("diameter", "gain"))
    ]


def _import_station(
    group: Group, existing: Existing | None, table: Table, file: str, result: Imported
) -> None:
    root, problems = assemble(group, table)
    try:
        if existing:
            existing = existing._replace(is_by_row=group.is_by_row)
            update = updated(existing, root, table.letters, problems)
            remarks = unused_cells(group, is_turned=table.is_turned, already=update.text)
            text = update.text + remarks * bool(update.changes)
            result.updates[group.id] = update._replace(text=text)
            result.notices += update.notices
        else:
            station = validate(root, file, group.id, earlier=problems)
            remarks = unused_cells(group, is_turned=table.is_turned)
            result.files[station.id] = station_file(root, station.id) + remarks
            result.notices += station.notices
    except StationError as error:
        # A cell that could not be taken is also reported as missing; once is enough.
        taken = {problem.spot for problem in problems}
        result.problems += problems + [p for p in error.problems if p.spot not in taken]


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
