"""An Excel workbook's cells, as the text that Excel shows."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from rfreport.station.limits import SHEET_COLUMNS, SHEET_ROWS, SHEET_UNPACKED_BYTES
from rfreport.station.problems import refusal
from rfreport.station.sheets.columns import is_unit

UNCALCULATED = "#UNCALCULATED!"
_LITERAL = re.compile(r'"([^"]*)"|\\(.)')


class Numeric(str):
    """A cell that Excel holds as a number, so that its point is a decimal point for certain."""


def read_workbook(data: bytes, file: str) -> dict[str, list[list[str]]]:
    """The rows of each worksheet, by its name."""
    import openpyxl  # for its number formats, which tell 65% from 0.65 and 007 from 7

    try:
        unpacked = sum(each.file_size for each in zipfile.ZipFile(io.BytesIO(data)).infolist())
        if unpacked <= SHEET_UNPACKED_BYTES:
            with warnings.catch_warnings(action="ignore"):
                values, formulas = (
                    openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=calculated)
                    for calculated in (True, False)
                )
                return {
                    sheet.title: _with_merged_cells(list(_rows(sheet, typed)), sheet)
                    for sheet, typed in zip(values.worksheets, formulas.worksheets, strict=True)
                }
    except Exception:  # a damaged workbook raises nearly anything
        raise refusal(
            file, 0, "this workbook cannot be read; save it again as .xlsx or CSV"
        ) from None
    raise refusal(file, 0, "this workbook is too large; copy the stations into a new one")


def _rows(values: Any, formulas: Any) -> Iterator[list[str]]:
    for sheet in (values, formulas):
        sheet.reset_dimensions()  # some programs record too small a range
    for index, (row, typed) in enumerate(zip(values.rows, formulas.rows, strict=True)):
        cells = list(map(_shown, row[:SHEET_COLUMNS], typed))
        if index < SHEET_ROWS or any(cells):  # formatting alone can run to a worksheet's last row
            yield cells
        if index >= SHEET_ROWS and any(cells):
            return


def _with_merged_cells(rows: list[list[str]], sheet: Any) -> list[list[str]]:
    """A cell merged down several rows belongs to each of them."""
    from openpyxl.utils import column_index_from_string

    # openpyxl's streaming reader does not report merged ranges.
    with sheet._get_source() as source:
        ranges = re.findall(rb'mergeCell ref="([A-Z]+)(\d+):[A-Z]+(\d+)"', source.read())
    for letters, top, bottom in ranges:
        column = column_index_from_string(letters.decode()) - 1
        first, *below = rows[int(top) - 1 : int(bottom)] or [[]]
        for row in below if column < len(first) else ():
            if any(row):
                row += [""] * (column + 1 - len(row))
                row[column] = first[column]
    return rows


def _shown(cell: Any, source: Any) -> str:
    value = cell.value
    if value is None:
        return UNCALCULATED if source.data_type == "f" and cell.data_type == "n" else ""
    if isinstance(value, datetime.date):
        return value.isoformat()[:10]
    if isinstance(value, bool):
        return str(value).lower()
    if not isinstance(value, int | float):
        return str(value)
    number, pattern = Decimal(f"{value:.15g}"), (cell.number_format or "").split(";")[0]
    digits = _LITERAL.sub("", pattern)
    if "%" in digits:
        return Numeric(f"{(number * 100).normalize():f} %")
    if is_unit(unit := "".join(map("".join, _LITERAL.findall(pattern))).strip()):
        return Numeric(f"{number:f} {unit}")
    padded = re.fullmatch("00+", digits) and number == int(number)
    return Numeric(f"{number:f}".zfill(len(digits) if padded else 0))
