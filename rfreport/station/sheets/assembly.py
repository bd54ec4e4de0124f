"""A station's rows gathered into antennas and bands."""

import re

from rfreport.station.messages import Message
from rfreport.station.model import fits
from rfreport.station.problems import Notice, Problem, Spot
from rfreport.station.reading.tree import Items, Section, Text
from rfreport.station.sheets.columns import TARGETS, Target
from rfreport.station.sheets.grouping import Group
from rfreport.station.sheets.table import Row, Table
from rfreport.text import folded, quoted

Values = dict[Target, Text]
_ANTENNA_NAME = Target("antenna", "name")
_FLANGE_POWER, _EIRP = Target("band", "flange_power"), Target("band", "eirp")
_SHARED = Target("antenna", "flange_power")
_SIZES = ("diameter", "major_axis", "width", "length")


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
    for values, every in antennas:
        if not (rows := [row for row in every if not row.only_receives]):
            continue
        entered = _take_entries_of_the_form(every, table)
        if entered:
            values[_SHARED] = entered[_FLANGE_POWER]
        listed.append(section("antenna", values, rows[0]))
        table.notices += _repeated_power(rows)
        listed[-1]["bands"] = items([section("band", row.values, row) for row in rows])
        if total := entered.get(_EIRP):
            listed[-1]["schedule_b"] = form = Section(total.spot)
            form.put("total_eirp", total, total.spot)
    root = section("", shared, group.rows[0])
    for key in ("prepared_by", "site", "antennas", "mitigation"):
        if part := items(listed) if key == "antennas" else section(key, shared, group.rows[0]):
            root[key] = part
    return root, problems


def _take_entries_of_the_form(rows: list[Row], table: Table) -> Values:
    """Form 312 has one power and one EIRP for an antenna, which a sheet repeats beside each band.

    Where several bands share them, they are taken out of the rows and returned.
    """
    bands, agreed = [row for row in rows if not row.only_receives], {}
    for target in table.per_antenna:
        given = [row.values[target] for row in rows if target in row.values]
        given = [each for each in given if not re.fullmatch(r"[0.,]+ ?\w*", each)] or given
        if len({*map(_fold, given)}) == 1:
            agreed[target] = given[0]
    own = {t for row in bands for t in row.values if fits.OWN_POWER in t.facts.fits}
    if len(bands) == 1:  # whose figures may stand on a row that only receives
        bands[0].values |= agreed
    elif _FLANGE_POWER in agreed and own <= {*agreed} and _SHARED not in table.letters:
        for row in bands:
            row.values = {t: text for t, text in row.values.items() if t not in agreed}
        return agreed
    return {}


def _repeated_power(rows: list[Row]) -> list[Notice]:
    """Under any header but the form's, a power that is repeated is each band's own."""
    first, *others = (row.values.get(_FLANGE_POWER) for row in rows)
    if not first or not others or any(_fold(each or "") != _fold(first) for each in others):
        return []
    message = Message(
        "{power} is given for each of {bands} bands, and is read as each one's own; if they share "
        "it, as on Form 312, head the {column} Shared power",
        power=quoted(first), bands=len(rows),
    )  # fmt: skip
    return [Notice(first.spot, "power_repeated", message)]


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
            "conflict",
            Message(
                "{value} differs from {first} in {row:{number}}, which is the same {whose}; make "
                "them agree, or leave one empty",
                value=quoted(value),
                first=quoted(first),
                number=first.spot.line,
                whose=whose,
            ),
        )
        for target, value in new.items()
        if _fold(first := known.setdefault(target, value)) != _fold(value)
    ]


def _fold(text: str) -> str:
    """A value in a form for comparing, so that 2.4 m, 2.40m and 2,4 M are the same."""
    text = "".join(folded(text).split()).replace(",", ".")
    return re.sub(r"(?<=\d)\.(\d*?)0*(?!\d)", lambda match: f".{match[1]}".rstrip("."), text)
