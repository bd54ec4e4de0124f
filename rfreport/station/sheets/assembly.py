"""Rows gathered into stations and antennas."""

import re
from dataclasses import dataclass, field

from rfreport.station.problems import Notice, Problem, Spot
from rfreport.station.sheets.columns import TARGETS, Target
from rfreport.station.sheets.table import Row, Table
from rfreport.station.tree import Items, Section, Text
from rfreport.text import quoted

Values = dict[Target, Text]
_ID, _APPLICANT = Target("", "id"), Target("", "applicant")
_NAMES = (Target("", "call_sign"), Target("", "name"))
_ANTENNA_NAME = Target("antenna", "name")
_SIZES = ("diameter", "major_axis", "width")


@dataclass
class Group:
    id: str
    rows: list[Row] = field(default_factory=list)


def group_rows(table: Table, sheet_name: str) -> list[Group]:
    """By id. A sheet without ids goes by call sign or name, and failing those by row."""
    groups: dict[str, Group] = {}
    above: Group | None = None
    for row in table.rows():
        station_id: str = row.values.get(_ID) or ""
        if not station_id and above and not any(t in row.values for t in (_APPLICANT, *_NAMES)):
            # As under a merged cell.
            station_id = above.id
            message = f"names no station, so it is read as another band of {quoted(above.id)}"
            table.notices.append(Notice(Spot(row.number, "", "A"), "row_continues", message))
        elif not station_id and _ID in table.letters:
            spot = Spot(row.number, "id", table.letters[_ID])
            row.problems.append(Problem(spot, "is empty; give every row its station's id"))
            # It may be a band of the station above, which must then not be written without it.
            same = above and all(
                above.rows[0].values.get(t) == row.values[t]
                for t in (_APPLICANT, *_NAMES)
                if t in row.values
            )
            station_id = above.id if above and same else ""
        elif not station_id:
            station_id = _slug(next((row.values[t] for t in _NAMES if t in row.values), ""))
        station_id = station_id or f"{_slug(sheet_name)}-row-{row.number}".lstrip("-")
        above = groups.setdefault(station_id.casefold(), Group(str(station_id)))
        above.rows.append(row)
    return list(groups.values())


def assemble(group: Group, table: Table) -> tuple[Section, list[Problem]]:
    """The tree that a station file for these rows would have."""
    problems = [problem for row in group.rows for problem in row.problems]
    shared: Values = {}
    antennas: list[tuple[Values, list[Row]]] = []
    for row in group.rows:
        common = {t: v for t, v in row.values.items() if t.section not in ("antenna", "band")}
        problems += _merge(shared, common, "station")
        own = {t: v for t, v in row.values.items() if t.section == "antenna"}
        antenna = next((each for each in reversed(antennas) if _is_same(each[0], own)), None)
        if antenna is None:
            antennas.append(antenna := ({}, []))
        problems += _merge(antenna[0], own, "antenna")
        antenna[1].append(row)

    def section(name: str, values: Values, row: Row) -> Section:
        made = Section(Spot(row.number))
        for target in TARGETS:
            if target.section == name and target in values:
                made.put(target.key, values[target], values[target].spot)
            elif target.section == name and target in table.letters:
                made.key_spots[target.key] = Spot(row.number, target.key, table.letters[target])
        return made

    def items(entries: list[Section]) -> Items:
        made = Items(entries[0].spot)
        made.extend(entries)
        return made

    listed = []
    for values, rows in antennas:
        listed.append(section("antenna", values, rows[0]))
        listed[-1]["bands"] = items([section("band", row.values, row) for row in rows])
    root = section("", shared, group.rows[0])
    for key in ("prepared_by", "site", "antennas", "mitigation"):
        if part := items(listed) if key == "antennas" else section(key, shared, group.rows[0]):
            root[key] = part
    return root, problems


def _is_same(antenna: Values, row: Values) -> bool:
    """By name where the row has one; else if nothing that the row says of it is different."""
    if _ANTENNA_NAME in row:
        return _fold(antenna.get(_ANTENNA_NAME, "")) == _fold(row[_ANTENNA_NAME])
    return all(
        _fold(antenna[target]) == _fold(value) if target in antenna else target.key not in _SIZES
        for target, value in row.items()
    )


def _merge(known: Values, new: Values, whose: str) -> list[Problem]:
    return [
        Problem(
            value.spot,
            f"{quoted(value)} differs from {quoted(first)} in row {first.spot.line}, "
            f"which is the same {whose}; make them agree, or leave one empty",
        )
        for target, value in new.items()
        if _fold(first := known.setdefault(target, value)) != _fold(value)
    ]


def _fold(text: str) -> str:
    """So that 2.4 m, 2.40m and 2,4 M are one value."""
    text = "".join(text.casefold().split()).replace(",", ".")
    return re.sub(r"(?<=\d)\.(\d*?)0*(?!\d)", lambda match: f".{match[1]}".rstrip("."), text)


def _slug(text: str) -> str:
    """A long name keeps its end, where a fleet's numbers are."""
    slug = re.sub(r"\W+", "-", text).strip("-").lower()
    return slug.encode()[-80:].decode(errors="ignore").lstrip("-")
