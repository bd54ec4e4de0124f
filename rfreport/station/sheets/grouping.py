"""Which rows are one station. To split one would leave its bands and antennas unsummed."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field

from rfreport.station.messages import Message
from rfreport.station.problems import Notice, Problem, Spot
from rfreport.station.sheets.columns import Target
from rfreport.station.sheets.table import Row, Table
from rfreport.text import bare_name, folded, quoted

_ID, _APPLICANT = Target("", "id"), Target("", "applicant")
_CALL_SIGN, _NAME = Target("", "call_sign"), Target("", "name")
_LOCATION, _ANTENNA = Target("site", "location"), Target("antenna", "name")
_POSITION = (Target("site", "latitude"), Target("site", "longitude"))


@dataclass
class Group:
    id: str
    # Whether its ID is made of its row's number.
    is_by_row: bool = False
    rows: list[Row] = field(default_factory=list)
    # What its rows say, each thing as the first row to say it does.
    said: dict[Target, str] = field(default_factory=dict)

    def add(self, row: Row) -> None:
        self.rows.append(row)
        self.said = {target: bare_name(text) for target, text in row.values.items()} | self.said

    def agrees_with(self, row: Row, *targets: Target) -> bool:
        return all(self.said.get(t) == bare_name(row.values[t]) for t in targets if t in row.values)


def group_rows(table: Table, sheet_name: str) -> list[Group]:
    """By id. A sheet without ids goes by call sign or name, and failing those by row."""
    groups: dict[str, Group] = {}
    above: Group | None = None
    for row in table.rows():
        station_id = _station_id(row, above, table)
        if table.is_turned and not groups:
            station_id = station_id or _slug(sheet_name)
        is_by_row = not station_id
        station_id = station_id or f"{_slug(sheet_name)}-row-{row.number}".lstrip("-")
        above = groups.setdefault(folded(station_id), Group(str(station_id), is_by_row))
        above.add(row)
    table.notices += _possible_splits(list(groups.values()))
    return list(groups.values())


def _station_id(row: Row, above: Group | None, table: Table) -> str:
    if _ID in row.values:
        return row.values[_ID]
    if above and table.is_turned and above.agrees_with(row, _APPLICANT, _CALL_SIGN, _NAME):
        return above.id  # a column for each antenna
    if above and not any(t in row.values for t in (_APPLICANT, _CALL_SIGN, _NAME)):
        return _continuing(row, above, table, "names no station")  # as under a merged cell
    if _ID in table.letters:
        spot = Spot(row.number, "id", table.letters[_ID])
        row.problems.append(
            Problem(spot, "bad_cell", Message("is empty; give every {row} its station's id"))
        )
        # It may be a band of the station above, which must then not be written without it.
        return above.id if above and above.agrees_with(row, _APPLICANT, _CALL_SIGN, _NAME) else ""
    same_place = above and above.agrees_with(row, _APPLICANT, _NAME, _LOCATION, *_POSITION)
    if above and same_place and _CALL_SIGN not in row.values:
        if _NAME in row.values:
            return above.id
        if _ANTENNA in row.values and above.rows[-1].values.get(_ANTENNA) == row.values[_ANTENNA]:
            return _continuing(row, above, table, "has the same applicant and antenna")
    return _slug(row.values.get(_CALL_SIGN) or row.values.get(_NAME) or "")


def _continuing(row: Row, above: Group, table: Table, why: str) -> str:
    message = Message(
        "{why}, so it is read as part of {station}, with {row:{above}}",
        why=why,
        station=quoted(above.id),
        above=above.rows[-1].number,
    )
    table.notices.append(Notice(Spot(row.number, "", "A"), "row_continues", message))
    return above.id


def _possible_splits(groups: list[Group]) -> Iterator[Notice]:
    seen: dict[tuple[str, ...], Group] = {}
    for group in groups:
        offered, sought = _likenesses(group)
        if likeness := next((each for each in sought if each in seen), None):
            other, row = seen[likeness], group.rows[0].number
            message = Message(
                "{row:{rows[0]}} and {row:{rows[1]}} have {likeness}, but become separate "
                "stations, {ids[0]} and {ids[1]}, whose power densities are not added; if they are "
                "one station, give both the same value in a {column} headed ID",
                rows=(other.rows[0].number, row), likeness=likeness[0],
                ids=(quoted(other.id), quoted(group.id)),
            )  # fmt: skip
            yield Notice(Spot(row, "", "A"), "station_split", message)
        seen |= dict.fromkeys(offered, group)


def _likenesses(group: Group) -> tuple[list[tuple[str, ...]], list[tuple[str, ...]]]:
    """The signs by which a later station may be this one, and by which this may be an earlier."""
    said = group.said
    applicant, location = said.get(_APPLICANT, ""), said.get(_LOCATION, "")
    signs = [
        (what, *(said[target] for target in targets))
        for what, targets in (
            ("nearly the same id", (_ID,)),
            ("the same call sign", (_CALL_SIGN,)),
            ("the same applicant and name", (_APPLICANT, _NAME)),
            ("the same coordinates", _POSITION),
        )
        if all(said.get(target) for target in targets)
    ]
    # Between stations that each have an identity, a shared applicant or city means nothing.
    weak = (
        "the same applicant and site" if location else "the same applicant",
        applicant,
        location,
    )
    unnamed = (*weak, "unnamed")
    if any(target in said for target in (_ID, _CALL_SIGN, _NAME)):
        return [*signs, weak, ("the same applicant", applicant, "")], [*signs, unnamed]
    return [*signs, weak, unnamed], [*signs, weak]


def _slug(text: str) -> str:
    """An ID made from a name. A long name keeps its end, where a fleet's numbers are."""
    slug = re.sub(r"\W+", "-", unicodedata.normalize("NFC", text)).strip("-").lower()
    return slug.encode()[-80:].decode(errors="ignore").lstrip("-")
