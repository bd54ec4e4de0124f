"""A grid's rows as values that know their keys, units, rows and columns."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field, replace
from itertools import zip_longest

from rfreport.station.input_limits import SHEET_COLUMNS
from rfreport.station.messages import Message
from rfreport.station.problems import Notice, Problem, Spot, refusal
from rfreport.station.reading.tree import Text
from rfreport.station.sheets import omissions
from rfreport.station.sheets.columns import (
    Column,
    Target,
    column_letter,
    is_mode,
    is_unit,
    read_header,
)
from rfreport.station.sheets.grids import find_header
from rfreport.station.sheets.totals import Totals
from rfreport.station.sheets.workbooks import Grid, Numeric, Unusable
from rfreport.station.values import units
from rfreport.station.values.numerals import split_number
from rfreport.station.values.quantities import NO_ROOF
from rfreport.text import quoted, series

_EXCEL_ERROR = re.compile(r"#(N/A|[A-Z/0]+[!?]|#+)")
_CENTER, _TOP = Target("antenna", "center_height"), Target("antenna", "top_height")
_NOTHING = {"-", "--", "–", "—", "n/a", "na", "none"}
_THREE_DIGITS = re.compile(r"([-+]?[1-9]\d{0,2})[.,](\d{3})(?![\d.,])")


@dataclass
class Row:
    number: int
    values: dict[Target, Text] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    # The cells that no key takes, each after its header.
    unused: list[tuple[str, str]] = field(default_factory=list)
    # Such a row is no band, but what it says of its station and its antenna holds.
    only_receives: bool = False


class Table:
    def __init__(self, grid: Grid, file: str, ignore: Collection[str] = ()) -> None:
        self._file = file
        self._delimiter = grid.delimiter
        self.is_turned = grid.is_turned
        top = find_header(grid.rows)[1]
        self.header_row = top + 1
        self.notices: list[Notice] = []
        self._header = grid.rows[top][:SHEET_COLUMNS]
        self._columns = [read_header(" ".join(cell.split())) for cell in self._header]
        self._body = list(enumerate(grid.rows[top + 1 :], top + 2))
        self._take_units_row()
        self._hidden_rows = grid.hidden_rows
        # Columns left out on purpose, and hidden ones that hold their stations back.
        self._left_out = {index for name in ignore for index in self._named(name)}
        self._waiting: set[int] = set()
        self._sort_out_hidden(grid.hidden_columns - self._left_out)
        for index in self._left_out:
            self._columns[index] = None
        skipped = grid.hidden_columns | self._left_out
        self._modes = [
            i for i, each in enumerate(self._header) if is_mode(each) and i not in skipped
        ]
        self._decimal_commas = any(
            re.match(r"[-+]?\d+,(\d{1,2}|\d{4,})(?![\d.,])", cell)
            for _, cells in self._body
            for cell, column in zip(cells, self._columns, strict=False)
            if column and column.target.quantity
        )
        self.letters = {
            column.target: column_letter(index)
            for index, column in enumerate(self._columns)
            if column
        }
        self.per_antenna = {each.target for each in self._columns if each and each.is_per_antenna}

    @property
    def unused(self) -> list[str]:
        """The columns that hold something and were not understood."""
        filled = {index for _, cells in self._body for index, cell in enumerate(cells) if cell}
        return [
            self._label(index)
            for index, (header, column) in enumerate(zip(self._header, self._columns, strict=True))
            if not column and index not in self._modes
            if index in filled or (header and not self.is_turned)
        ]

    def rows(self) -> list[Row]:
        rows: list[Row] = []
        totals = Totals()
        message: str
        for number, cells in self._body:
            filled = [cell for cell in cells if cell]
            if not filled or cells[:SHEET_COLUMNS] == self._header:
                continue
            if not _has_figures(cells) and find_header([cells])[0] > 2:
                message = Message(
                    "a second, different {row} of headers; put each table in a sheet of its own"
                )
                raise refusal(self._file, Spot(number, "", "A"), "bad_sheet", message)
            row = self._row(number, cells)
            spot = Spot(number, "", column_letter(cells.index(filled[0])))
            if len(filled) == 1 and not any(t.section in ("antenna", "band") for t in row.values):
                message = f"passed over, as it holds only {quoted(filled[0])}"
                self.notices.append(Notice(spot, "row_skipped", message))
            elif (is_totals := totals.judge(row.values, filled)) == "yes":
                self.notices.append(
                    Notice(spot, "row_skipped", Message("passed over, as a {row} of totals"))
                )
            elif is_totals == "maybe":
                message = Message(
                    "this looks like a {row} of totals, but may add to {row:{above}}, whose "
                    "station waits; delete it, or give it a station's id and a band's own figures",
                    above=rows[-1].number,
                )
                rows[-1].problems.append(Problem(spot, "bad_cell", message))
            else:
                rows.append(row)
        self._say_which_height(rows)
        for row in rows:
            self._warn_of_figures_in_remarks(row)
            if row.only_receives:
                message = Message("this {row} is marked as receiving, so its band is left out")
                spot = Spot(row.number, "", column_letter(self._modes[0]))
                self.notices.append(Notice(spot, "receive_only", message))
            if row.number in self._hidden_rows:
                message = Message(
                    "this {row} is hidden, but is read; delete it if it no longer applies"
                )
                self.notices.append(Notice(Spot(row.number, "", "A"), "row_hidden", message))
        return rows

    def _say_which_height(self, rows: list[Row]) -> None:
        for index, column in enumerate(self._columns):
            header = self._header[index]
            is_top = column and column.target == _TOP and "top" not in header.lower()
            if is_top and any(_TOP in row.values for row in rows):
                message = Message(
                    "{header} is read as the height of the antenna's top, as on Form 312; if it is "
                    "that of its center, head the {column} Center height",
                    header=quoted(header),
                )
                spot = Spot(self.header_row, "", column_letter(index))
                self.notices.append(Notice(spot, "height_is_top", message))

    def _warn_of_figures_in_remarks(self, row: Row) -> None:
        notes = [("Notes", text) for target, text in row.values.items() if target.key == "notes"]
        for header, text in notes + row.unused:
            if omissions.mentions_a_figure(header, text) and not row.problems:
                message = f"{quoted(header)} says {quoted(text)}, which is not counted; check it"
                self.notices.append(Notice(Spot(row.number, "", "A"), "figure_in_remark", message))

    def _label(self, index: int) -> str:
        header = self._header[index]
        return f"{self._key(index)} {quoted(header) if header else '(no header)'}"

    def _key(self, index: int) -> str:
        """What the user's sheet calls a column: in one that was turned, it is a row."""
        return str(index + 1) if self.is_turned else column_letter(index)

    def _named(self, name: str) -> list[int]:
        """The columns with this header or, failing that, this letter."""
        indexes, wanted = range(len(self._header)), name.casefold().split()
        found = [i for i in indexes if self._header[i].casefold().split() == wanted] or [
            i for i in indexes if [self._key(i).casefold()] == wanted
        ]
        if not found:
            labels = series([self._label(i) for i in indexes if self._header[i]], "or")
            message = f"there is no column {quoted(name)} to ignore; give one of {labels}"
            raise refusal(self._file, self.header_row, "bad_sheet", message)
        return found

    def _sort_out_hidden(self, hidden: set[int]) -> None:
        has_gain = any(column and column.target.key == "gain" for column in self._columns)
        for index, column in enumerate(self._columns):
            if not column or index not in hidden:
                continue
            # Without a gain, the efficiency is a required figure like any other.
            if column.target.facts.hidden == "waits" and (
                has_gain or column.target.key != "efficiency"
            ):
                self._waiting.add(index)
                outcome = "a station with a value in it waits"
            elif column.target.facts.hidden == "left_out":
                self._left_out.add(index)
                outcome = "is left out, as it could lower a result; unhide it to use it"
            else:
                outcome = "is read all the same; check it"
            message = f"{quoted(self._header[index])} is hidden, and {outcome}"
            spot = Spot(self.header_row, "", column_letter(index))
            self.notices.append(Notice(spot, "column_hidden", message))

    def _to_ignore(self, index: int) -> str:
        header = " ".join(self._header[index].split())
        name = f'"{header}"' if re.fullmatch(r"[\w .,()/#+-]{1,40}", header) else self._key(index)
        return Message(
            "leave it out with --ignore {name}",
            "leave it out by typing {name} under “Columns to ignore”",
            name=name,
        )

    def _take_units_row(self) -> None:
        cells = self._body[0][1] if self._body else []
        if any(map(is_unit, cells)) and not _has_figures(cells):
            del self._body[0]
            for index, (cell, column) in enumerate(zip(cells, self._columns, strict=False)):
                if column and column.target.quantity and is_unit(cell):
                    self._columns[index] = replace(column, unit=cell.strip("()[]"))

    def _row(self, number: int, cells: list[str]) -> Row:
        modes = {cells[index].lower() for index in self._modes if index < len(cells)}
        row = Row(number, only_receives=bool(modes) and modes <= {"r", "rx", "receive"})
        message: str
        for index, (cell, column) in enumerate(zip_longest(cells, self._columns)):
            spot = Spot(number, column.target.key if column else "", column_letter(index))
            if cell and index >= len(self._header):
                message = Message(
                    "{cell} lies beyond the last header, so the {row} may have slipped; give the "
                    "{column} a header, or put quotes around a value that holds a comma",
                    cell=quoted(cell),
                )
                row.problems.append(Problem(spot, "bad_cell", message))
            elif self._may_have_slipped(cells, index):
                message = f"{quoted(cell)} may be the end of the number before it, cut at a comma"
                row.problems.append(
                    Problem(spot, "bad_cell", f"{message}; write that one without the comma")
                )
            elif not cell or (column and _says_nothing(cell, column)):
                continue
            elif row.only_receives and (not column or _is_of_a_band(column)):
                row.unused.append((self._header[index], cell))
            elif not column:
                self._set_aside(row, cell, index, spot)
            elif self._is_left_blank(cell, index):
                continue
            elif index in self._waiting:
                message = Message(
                    "this {column} is hidden; unhide it, or {cure}", cure=self._to_ignore(index)
                )
                row.problems.append(Problem(spot, "bad_cell", message))
            elif isinstance(cell, Unusable):
                row.problems.append(Problem(spot, "bad_cell", cell.reason))
            elif _EXCEL_ERROR.fullmatch(cell):
                row.problems.append(
                    Problem(spot, "bad_cell", f"holds the error {cell}; correct the cell")
                )
            else:
                at = f" at {column.at}" if column.at and "hz" not in cell.lower() else ""
                if column.at_unit and re.search(r"(at|@) ?[\d.,]+$", cell):
                    at = f" {column.at_unit}"
                text = Text(self._with_unit(cell, column, spot) + at, spot)
                if (first := row.values.setdefault(column.target, text)) != text:
                    message = Message(
                        "is also given in {column:{first}}; keep one of the two",
                        first=first.spot.column,
                    )
                    row.problems.append(Problem(spot, "bad_cell", message))
        if _CENTER in row.values and _TOP in row.values:
            row.unused.append(("height of the top", row.values.pop(_TOP)))
        return row

    def _is_left_blank(self, cell: str, index: int) -> bool:
        """Form 312 has 0 for a height that does not apply, which says nothing of a deck."""
        column, header = self._columns[index], self._header[index].lower()
        is_height = column and (column.target == _TOP or "building" in header)
        return bool(is_height and re.fullmatch(r"[0.,]+ ?m?", cell))

    def _set_aside(self, row: Row, cell: str, index: int, spot: Spot) -> None:
        header = self._header[index]
        row.unused.append((header or f"column {spot.column}", cell))
        figure = "1" if isinstance(cell, Unusable) else cell
        if index not in self._left_out and omissions.may_raise_hazard(header, figure):
            message = Message(
                "{header} is not understood, and its {cell} may raise the hazard; head it with a "
                "key of the station file, or {cure}",
                header=quoted(header) if header else Message("a {column} with no header"),
                cell=quoted(cell), cure=self._to_ignore(index),
            )  # fmt: skip
            row.problems.append(Problem(spot, "bad_cell", message))

    def _may_have_slipped(self, cells: list[str], index: int) -> bool:
        """An unquoted 1,250 under Power, with its 250 now under a heading that takes any text."""
        if (
            self._delimiter != ","
            or self.is_turned
            or not 0 < index < min(len(cells), len(self._columns))
        ):
            return False
        before, column = self._columns[index - 1 : index + 1]
        return bool(
            before
            and before.target.key in ("power", "flange_power")
            and (not column or column.target.key == "notes")
            and re.fullmatch(r"\d{1,2},\d{3}", ",".join(cells[index - 1 : index + 1]))
        )

    def _with_unit(self, cell: str, column: Column, spot: Spot) -> str:
        quantity = column.target.quantity
        if not quantity:
            no_side = column.unit and not re.search("[a-zA-Z]", cell)
            return f"{cell} {column.unit}" if no_side else str(cell)
        numbers, unit = split_number(cell[:100])
        if not numbers:
            return str(cell)
        # A range or a tolerance with no unit of its own takes the header's too.
        bare = not unit or re.fullmatch(r"(-|to|±|\+/-|/)? ?[\d.,]+", unit)
        text = f"{cell} {column.unit}".strip() if bare else cell
        if not unit and column.unit == "%" and 0 < min(numbers) <= 1:
            # A percentage that lost its format. Taken as a fraction, it cannot understate.
            if column.target.key == "duty_cycle" and numbers[0] < 1:
                message = (
                    f"{quoted(cell)} is read as a fraction of 1; write % in the cell if it is not"
                )
                self.notices.append(Notice(spot, "bare_fraction", message))
            return str(cell)
        match = _THREE_DIGITS.match(text)
        convert = quantity.units.get(units.unit_key(column.unit if bare else unit))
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


def _says_nothing(cell: str, column: Column) -> bool:
    """Whether a cell stands for no figure. For a roof, `none` is a statement."""
    is_no_roof = column.target.key == "roof_height" and cell.lower() == NO_ROOF
    return bool(column.target.quantity) and cell.lower() in _NOTHING and not is_no_roof


def _is_of_a_band(column: Column) -> bool:
    return column.target.section == "band" and not column.is_per_antenna


def _has_figures(cells: list[str]) -> bool:
    return any(re.match(r"[-+.,]?\d", cell) for cell in cells)
