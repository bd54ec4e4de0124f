"""A CSV file or an Excel workbook, as rows of the text that a person sees in its cells."""

import csv
import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import islice
from pathlib import Path
from typing import Any

from rfreport.station.decoding import decode, plain_spaces
from rfreport.station.files import read_bounded
from rfreport.station.problems import refusal
from rfreport.station.sheets.columns import read_header

SHEET_BYTES = 20_000_000
UNPACKED_BYTES = 200_000_000
ROWS, COLUMNS = 20_000, 200
UNCALCULATED = "#UNCALCULATED!"
_ROWS_ABOVE_HEADER = 30


class Numeric(str):
    """A cell that Excel holds as a number, so that its point is a decimal point for certain."""


@dataclass(frozen=True)
class Grid:
    name: str
    rows: list[list[str]]


def read_grids(path: Path) -> list[Grid]:
    """One for each worksheet."""
    file, data = str(path), read_bounded(path, SHEET_BYTES)
    if len(data) > SHEET_BYTES:
        raise refusal(file, 0, "this sheet is over 20 MB; split it")
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        message = "this is an old or password-protected workbook; save it as plain .xlsx or CSV"
        raise refusal(file, 0, message)
    grids = _workbook(data, file) if data.startswith(b"PK\x03\x04") else [_csv(data, file)]
    if any(len(grid.rows) > ROWS for grid in grids):
        raise refusal(file, 0, f"this sheet has more than {ROWS:,} rows; split it")
    return grids


def find_header(rows: list[list[str]]) -> tuple[int, int]:
    """How many headers the likeliest header row has that are understood, and its index."""
    scores = [
        len({column.target for cell in row[:COLUMNS] if (column := read_header(cell))})
        for row in rows[:_ROWS_ABOVE_HEADER]
    ]
    best = max(scores, default=0)
    return best, scores.index(best) if scores else 0


def _csv(data: bytes, file: str) -> Grid:
    text = decode(data, file)

    def rows(delimiter: str, most: int, strict: bool) -> list[list[str]]:
        stream = io.StringIO(text)
        reader = csv.reader(stream, delimiter=delimiter, skipinitialspace=True, strict=strict)
        found: list[list[str]] = []
        try:
            found.extend([_tidy(cell) for cell in row] for row in islice(reader, most))
        except csv.Error as error:
            # An open quote would swallow the rows below it; text after a closed one loses nothing.
            if strict and "expected after" not in str(error):
                message = "a quotation mark is never closed; close it, or save the sheet from Excel"
                raise refusal(file, len(found) + 1, message) from None
            if strict:
                return rows(delimiter, most, strict=False)
        return found

    delimiter = max(",;\t|", key=lambda each: find_header(rows(each, _ROWS_ABOVE_HEADER, False))[0])
    return Grid("", rows(delimiter, ROWS + 1, strict=True))


def _workbook(data: bytes, file: str) -> list[Grid]:
    import openpyxl  # for its number formats, which tell 65 % from 0.65 and 007 from 7

    try:
        unpacked = sum(each.file_size for each in zipfile.ZipFile(io.BytesIO(data)).infolist())
        if unpacked <= UNPACKED_BYTES:
            with warnings.catch_warnings(action="ignore"):
                values, formulas = (
                    openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=calculated)
                    for calculated in (True, False)
                )
                sheets = zip(values.worksheets, formulas.worksheets, strict=True)
                return [Grid(sheet.title, list(_rows(sheet, typed))) for sheet, typed in sheets]
    except Exception:  # a damaged workbook raises nearly anything
        raise refusal(
            file, 0, "this workbook cannot be read; save it again as .xlsx or CSV"
        ) from None
    raise refusal(file, 0, "this workbook is too large; copy the stations into a new one")


def _rows(values: Any, formulas: Any) -> Iterator[list[str]]:
    for sheet in (values, formulas):
        sheet.reset_dimensions()  # some programs record too small a range
    rows = zip(values.iter_rows(max_col=COLUMNS), formulas.iter_rows(max_col=COLUMNS), strict=False)
    for index, (row, typed) in enumerate(rows):
        cells = [_shown(cell, source) for cell, source in zip(row, typed, strict=True)]
        while cells and not cells[-1]:
            cells.pop()
        if index < ROWS or cells:  # formatting alone can run to the last row of a worksheet
            yield cells
        if index >= ROWS and cells:
            return


def _shown(cell: Any, source: Any) -> str:
    value = cell.value
    if value is None:
        return UNCALCULATED if source.data_type == "f" and cell.data_type == "n" else ""
    if isinstance(value, datetime.date):
        return value.isoformat()[:10]
    if isinstance(value, bool):
        return str(value).lower()
    if not isinstance(value, int | float):
        return _tidy(str(value))
    number = Decimal(f"{value:.15g}")
    pattern = re.sub(r'"[^"]*"|\\.', "", cell.number_format or "")
    if "%" in pattern:
        return Numeric(f"{(number * 100).normalize():f} %")
    padded = re.fullmatch("00+", pattern) and number == int(number)
    return Numeric(f"{number:f}".zfill(len(pattern) if padded else 0))


def _tidy(cell: str) -> str:
    # ="007" is how a CSV file keeps its leading zeros in Excel.
    return re.sub(r'^="(.*)"$', r"\1", plain_spaces(cell).strip())
