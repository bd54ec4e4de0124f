"""An Excel workbook's cells, as the text that Excel shows, and what it hides."""

import datetime
import io
import warnings
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any
from xml.etree import ElementTree

from rfreport.station.input_limits import SHEET_COLUMNS, SHEET_ROWS, SHEET_UNPACKED_BYTES
from rfreport.station.problems import refusal
from rfreport.station.sheets import number_formats


class Numeric(str):
    """A cell that Excel holds as a number, so that its point is a decimal point for certain."""


class Unusable(str):
    """A cell whose value cannot be trusted. `reason` gives the cause and the cure."""

    reason: str


@dataclass
class Grid:
    """A worksheet or a CSV file. Rows are numbered from 1, and columns from 0."""

    name: str
    rows: list[list[str]]
    delimiter: str = ""
    is_hidden: bool = False
    # Whether it had one parameter a row, and its rows and columns have been swapped.
    is_turned: bool = False
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)


def read_workbook(data: bytes, file: str) -> list[Grid]:
    import openpyxl  # for its number formats, which tell 65% from 0.65 and 007 from 7

    try:
        unpacked = sum(each.file_size for each in zipfile.ZipFile(io.BytesIO(data)).infolist())
        if unpacked <= SHEET_UNPACKED_BYTES:
            with warnings.catch_warnings(action="ignore"):
                values, formulas = (
                    openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=calculated)
                    for calculated in (True, False)
                )
                return list(map(_grid, values.worksheets, formulas.worksheets))
    except Exception:  # a damaged workbook raises nearly anything
        raise refusal(
            file, 0, "bad_sheet", "this workbook cannot be read; save it again as .xlsx or CSV"
        ) from None
    raise refusal(
        file, 0, "bad_sheet", "this workbook is too large; copy the stations into a new one"
    )


def _grid(sheet: Any, formulas: Any) -> Grid:
    grid = Grid(sheet.title, list(_rows(sheet, formulas)), is_hidden=sheet.sheet_state != "visible")
    row = 0
    # openpyxl's streaming reader reports none of these.
    with sheet._get_source() as source:
        for _, element in ElementTree.iterparse(source):
            match element.tag.rpartition("}")[2]:
                case "row":
                    row = int(element.get("r", row + 1))
                    if _is_hidden(element, "ht"):
                        grid.hidden_rows.add(row)
                    element.clear()
                case "col" if _is_hidden(element, "width"):
                    last = min(int(element.attrib["max"]), SHEET_COLUMNS)
                    grid.hidden_columns.update(range(int(element.attrib["min"]) - 1, last))
                case "mergeCell":
                    _fill_merged(grid.rows, element.attrib["ref"])
                case "conditionalFormatting" if _sets_a_unit(element, sheet.parent):
                    _distrust(grid.rows, element.attrib["sqref"])
    return grid


def _is_hidden(element: ElementTree.Element, size: str) -> bool:
    return element.get("hidden") in ("1", "true") or float(element.get(size, 1)) < 0.5


def _rows(values: Any, formulas: Any) -> Iterator[list[str]]:
    for sheet in (values, formulas):
        sheet.reset_dimensions()  # some programs record too small a range
    for index, (row, typed) in enumerate(zip(values.rows, formulas.rows, strict=True)):
        cells = list(map(_shown, row[:SHEET_COLUMNS], typed))
        # One cell from beyond the last column that is read is enough to have the row refused.
        cells += [str(each.value) for each in row[SHEET_COLUMNS:] if each.value is not None][:1]
        if index < SHEET_ROWS or any(cells):  # formatting alone can run to a worksheet's last row
            yield cells
        if index >= SHEET_ROWS and any(cells):
            return


def _bounds(reference: str) -> tuple[slice, slice]:
    """The rows and the columns of a range such as B2:C9."""
    from openpyxl.utils import range_boundaries

    left, top, right, bottom = range_boundaries(reference)
    return slice((top or 1) - 1, bottom), slice((left or 1) - 1, right)


def _fill_merged(rows: list[list[str]], reference: str) -> None:
    """A cell merged down several rows belongs to each of them."""
    down, across = _bounds(reference)
    column = across.start
    first, *below = rows[down] or [[]]
    for row in below if column < len(first) else ():
        if any(row):
            row += [""] * (column + 1 - len(row))
            row[column] = first[column]


def _sets_a_unit(formatting: ElementTree.Element, book: Any) -> bool:
    styles = book._differential_styles.styles
    formats = [styles[int(rule.attrib["dxfId"])].numFmt for rule in formatting if rule.get("dxfId")]
    two = Decimal(2)
    return any(each and number_formats.shown(two, each.formatCode) != "2" for each in formats)


def _distrust(rows: list[list[str]], references: str) -> None:
    reason = "conditional formatting may show it in another unit; type the unit into the cell"
    for down, across in map(_bounds, references.split()):
        for row in rows[down]:
            row[across] = [
                _unusable(c, reason) if isinstance(c, Numeric) else c for c in row[across]
            ]


def _unusable(text: str, reason: str) -> Unusable:
    cell = Unusable(text)
    cell.reason = reason
    return cell


def _shown(cell: Any, source: Any) -> str:
    value = cell.value
    if value is None and source.data_type == "f" and cell.data_type == "n":
        reason = "this formula has no result yet; open the workbook in Excel and save it"
        return _unusable(str(source.value), reason)
    if value is None:
        return ""
    if isinstance(value, datetime.date):
        return value.isoformat()[:10]
    if isinstance(value, bool):
        return str(value).lower()
    if not isinstance(value, int | float):
        return str(value)
    text = number_formats.shown(Decimal(f"{value:.15g}"), cell.number_format)
    if text is None:
        reason = f"holds {value:g}, which its number format hides; show it, or clear the cell"
        return _unusable(f"{value:g}", reason)
    return Numeric(text)
