"""A grid's rows as values that know their keys, units, rows and columns."""

import re
from dataclasses import dataclass, replace
from itertools import zip_longest

from rfreport.station import units
from rfreport.station.limits import SHEET_COLUMNS
from rfreport.station.numerals import split_number
from rfreport.station.problems import Notice, Problem, Spot, StationError
from rfreport.station.sheets.columns import Column, Target, is_unit, read_header
from rfreport.station.sheets.grids import Grid, find_header
from rfreport.station.sheets.workbooks import UNCALCULATED, Numeric
from rfreport.station.tree import Text
from rfreport.text import quoted

_EXCEL_ERROR = re.compile(r"#(N/A|[A-Z/0]+[!?]|#+)")
_NOTHING = {"-", "--", "–", "—", "n/a", "na", "none"}
_THREE_DIGITS = re.compile(r"([-+]?[1-9]\d{0,2})[.,](\d{3})(?![\d.,])")


@dataclass
class Row:
    number: int
    values: dict[Target, Text]
    problems: list[Problem]


class Table:
    def __init__(self, grid: Grid, file: str) -> None:
        self._file = file
        self._delimiter = grid.delimiter
        top = find_header(grid.rows)[1]
        self.header_row = top + 1
        self.notices: list[Notice] = []
        self._header = grid.rows[top][:SHEET_COLUMNS]
        self._columns = [read_header(" ".join(cell.split())) for cell in self._header]
        self._body = list(enumerate(grid.rows[top + 1 :], top + 2))
        self._take_units_row()
        self._decimal_commas = any(
            re.match(r"[-+]?\d+,(\d{1,2}|\d{4,})(?![\d.,])", cell)
            for _, cells in self._body
            for cell, column in zip(cells, self._columns, strict=False)
            if column and column.target.quantity
        )
        self.letters = {
            column.target: _letter(index) for index, column in enumerate(self._columns) if column
        }

    @property
    def unused(self) -> list[str]:
        """The columns that hold something and were not understood."""
        filled = {index for _, cells in self._body for index, cell in enumerate(cells) if cell}
        return [
            f"{_letter(index)} {quoted(header) if header else '(no header)'}"
            for index, (header, column) in enumerate(zip(self._header, self._columns, strict=True))
            if not column and (header or index in filled)
        ]

    def rows(self) -> list[Row]:
        rows = []
        for number, cells in self._body:
            filled = [cell for cell in cells if cell]
            if not filled or cells[:SHEET_COLUMNS] == self._header:
                continue
            if not _has_figures(cells) and find_header([cells])[0] > 2:
                message = "a second, different row of headers; put each table in a sheet of its own"
                raise StationError(self._file, [Problem(Spot(number, "", "A"), message)])
            row = self._row(number, cells)
            if len(filled) == 1 and not any(t.section in ("antenna", "band") for t in row.values):
                message = f"passed over, as it holds only {quoted(filled[0])}"
                spot = Spot(number, "", _letter(cells.index(filled[0])))
                self.notices.append(Notice(spot, "row_skipped", message))
            else:
                rows.append(row)
        return rows

    def _take_units_row(self) -> None:
        cells = self._body[0][1] if self._body else []
        if any(map(is_unit, cells)) and not _has_figures(cells):
            del self._body[0]
            for index, (cell, column) in enumerate(zip(cells, self._columns, strict=False)):
                if column and column.target.quantity and is_unit(cell):
                    self._columns[index] = replace(column, unit=cell.strip("()[]"))

    def _row(self, number: int, cells: list[str]) -> Row:
        row = Row(number, {}, [])
        for index, (cell, column) in enumerate(zip_longest(cells, self._columns)):
            spot = Spot(number, column.target.key if column else "", _letter(index))
            if cell and index >= len(self._header):
                message = (
                    f"{quoted(cell)} lies beyond the last header, so the row may have slipped; "
                    "give the column a header, or put quotes round a value that holds a comma"
                )
                row.problems.append(Problem(spot, message))
            elif self._may_have_slipped(cells, index):
                message = f"{quoted(cell)} may be the end of the number before it, cut at a comma"
                row.problems.append(Problem(spot, f"{message}; write that one without the comma"))
            elif not cell or not column or (column.target.quantity and cell.lower() in _NOTHING):
                continue
            elif cell == UNCALCULATED:
                message = "this formula has no result yet; open the workbook in Excel and save it"
                row.problems.append(Problem(spot, message))
            elif _EXCEL_ERROR.fullmatch(cell):
                row.problems.append(Problem(spot, f"holds the error {cell}; correct the cell"))
            else:
                text = Text(self._with_unit(cell, column, spot), spot)
                if (first := row.values.setdefault(column.target, text)) != text:
                    message = f"is also given in column {first.spot.column}; keep one of the two"
                    row.problems.append(Problem(spot, message))
        return row

    def _may_have_slipped(self, cells: list[str], index: int) -> bool:
        """An unquoted 1,250 under Power, with its 250 now under a heading that takes any text."""
        if self._delimiter != "," or not 0 < index < min(len(cells), len(self._columns)):
            return False
        before, column = self._columns[index - 1 : index + 1]
        return bool(
            before
            and before.target.key == "power"
            and (not column or column.target.key == "notes")
            and re.fullmatch(r"\d{1,2},\d{3}", ",".join(cells[index - 1 : index + 1]))
        )

    def _with_unit(self, cell: str, column: Column, spot: Spot) -> str:
        quantity = column.target.quantity
        if not quantity:
            bare = column.unit and not re.search("[a-zA-Z]", cell)
            return f"{cell} {column.unit}" if bare else str(cell)
        numbers, unit = split_number(cell[:100])
        if not numbers:
            return str(cell)
        text = cell if unit else f"{cell} {column.unit}".strip()
        if not unit and column.unit == "%" and 0 < min(numbers) <= 1:
            # A percentage that lost its format. Taken as a fraction, it cannot understate.
            if column.target.key == "duty_cycle" and numbers[0] < 1:
                message = (
                    f"{quoted(cell)} is read as a fraction of 1; write % in the cell if it is not"
                )
                self.notices.append(Notice(spot, "bare_fraction", message))
            return str(cell)
        match = _THREE_DIGITS.match(text)
        convert = quantity.units.get(units.unit_key(unit or column.unit))
        doubtful = self._decimal_commas or self._delimiter == ";"
        if not (match and convert and doubtful) or isinstance(cell, Numeric):
            return str(text)
        # Where commas mark decimals, 1,250 is most likely 1.25, and 1.250 most likely 1250.
        readings = [f"{match[1]}.{match[2]}", match[1] + match[2]]
        if "." in match[0] or not self._decimal_commas:
            readings.reverse()
        fitting = [each for each in readings if quantity.holds(split_number(each)[0][0], convert)]
        if len(fitting) == 2:
            message = (
                f"{quoted(cell)} is read as {float(fitting[0]):g}, in a sheet that may mark "
                f"decimals with commas; if it means {float(fitting[1]):g}, correct the cell"
            )
            self.notices.append(Notice(spot, "ambiguous_comma", message))
        return fitting[0] + text[match.end() :] if fitting else str(text)


def _has_figures(cells: list[str]) -> bool:
    return any(re.match(r"[-+.,]?\d", cell) for cell in cells)


def _letter(index: int) -> str:
    """As Excel names its columns."""
    more, last = divmod(index, 26)
    return (_letter(more - 1) if more else "") + chr(ord("A") + last)
