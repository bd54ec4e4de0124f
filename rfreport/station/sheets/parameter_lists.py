"""A worksheet with one parameter a row, turned on its side to be read like any other."""

import re
from dataclasses import replace
from itertools import zip_longest
from typing import TypeVar

from rfreport.station.input_limits import SHEET_COLUMNS
from rfreport.station.messages import Phrase, reworded
from rfreport.station.problems import Notice, Problem, Spot
from rfreport.station.sheets.columns import (
    Target,
    column_index,
    column_letter,
    is_unit,
    read_header,
)
from rfreport.station.sheets.workbooks import Grid, Numeric, Unusable
from rfreport.station.values.numerals import split_number

_Remark = TypeVar("_Remark", Problem, Notice)
_TURNED = {
    "row": Phrase("column {}", lambda number: column_letter(int(number) - 1)),
    "column": Phrase("row {}", lambda letters: str(column_index(letters) + 1)),
}
_LABEL_COLUMNS = 6
_NOT_VALUES = re.compile(
    r"symbols?|formula[es]?|equations?|notes?|remarks?|comments?|sources?|references?|rx|receive"
)
_NO_UNIT = {"", "-", "--", "n/a", "na", "none", "unitless", "dimensionless", "each"}
_NOT_A_NAME = re.compile(r"values?|inputs?|data|tx|transmit|.*\bband\b.*|.*[mg]hz.*|.*edge")


def label_column(rows: list[list[str]]) -> tuple[int, int]:
    """How many parameters the likeliest column names, and its index."""
    scores = [
        len({found.target for row in rows[:SHEET_COLUMNS] if (found := read_header(_at(row, i)))})
        for i in range(_LABEL_COLUMNS)
    ]
    return max(scores), scores.index(max(scores))


def turned(grid: Grid) -> Grid:
    """Each column of values becomes a row, with its units joined to its cells."""
    left = label_column(grid.rows)[1]
    columns = [list(each) for each in zip_longest(*grid.rows, fillvalue="")]
    labels = columns[left]
    found = list(map(read_header, labels))
    figures = [row for row, each in enumerate(found) if each and each.target.quantity]
    first = next(row for row, each in enumerate(found) if each)
    top = next((r for r in reversed(range(first)) if any(c[r] for c in columns[left + 1 :])), None)
    # A row of headings has words where a parameter would have figures.
    headings = [""] * len(columns) if top is None else [column[top] for column in columns]
    if top is not None and any(isinstance(each, Numeric) for each in headings):
        top, headings = None, [""] * len(columns)
    right = range(left + 1, len(columns))
    of_units = [i for i in right if sum(is_unit(columns[i][row]) for row in figures) >= 2]
    of_units = [i for i in of_units if not any(_has_figure(columns[i][r]) for r in figures)]
    of_values = [
        i
        for i in right
        if any(_has_figure(columns[i][row]) for row in figures)
        and not _NOT_VALUES.fullmatch(headings[i].lower())
    ]
    rows: list[list[str]] = [[] for _ in columns]
    rows[left] = labels
    for index in of_values:
        rows[index] = list(columns[index])
        if of_units:
            unit_column = columns[next((i for i in of_units if i > index), of_units[-1])]
            for row in figures:
                rows[index][row] = _with_unit(rows[index][row], unit_column[row])
    if top is not None:
        named = any(each and each.target == Target("antenna", "name") for each in found)
        labels[top] = "" if named or len(of_values) == 1 else "Antenna"
        for index in of_values:
            is_name = labels[top] and not _NOT_A_NAME.fullmatch(headings[index].lower())
            rows[index][top] = headings[index] if is_name else ""
    return replace(
        grid,
        rows=rows,
        hidden_rows={index + 1 for index in grid.hidden_columns},
        hidden_columns={number - 1 for number in grid.hidden_rows},
        is_turned=True,
    )


def turned_back(remark: _Remark) -> _Remark:
    """With its rows and columns as the user's own sheet has them."""
    line, key, column, _ = remark.spot
    spot = Spot(column_index(column) + 1, key, column_letter(line - 1)) if column else Spot(0, key)
    return replace(remark, spot=spot, message=reworded(remark.message, _TURNED))


def _at(row: list[str], index: int) -> str:
    return " ".join(row[index].split()) if index < len(row) else ""


def _has_figure(cell: str) -> bool:
    return isinstance(cell, Unusable) or bool(split_number(cell[:100])[0])


def _with_unit(cell: str, unit: str) -> str:
    numbers = split_number(cell[:100])[0]
    if not numbers or isinstance(cell, Unusable) or re.search(r"[A-DF-Za-df-z%°'\"]", cell):
        return cell
    # Under %, a bare figure up to 1 is a fraction, as in any other sheet.
    if unit.lower() in _NO_UNIT or (unit == "%" and numbers[0] <= 1):
        return cell
    return type(cell)(f"{cell} {unit.strip('()[]')}")
