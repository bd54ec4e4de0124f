"""A CSV file or an Excel workbook, as rows of the text that a person sees in its cells."""

import csv
import io
import re
from itertools import islice

from rfreport.station.input_limits import SHEET_BYTES, SHEET_COLUMNS, SHEET_ROWS
from rfreport.station.problems import refusal
from rfreport.station.reading.decoding import decode, plain_spaces
from rfreport.station.sheets.columns import read_header
from rfreport.station.sheets.parameter_lists import label_column, turned
from rfreport.station.sheets.workbooks import Grid, Numeric, Unusable, read_workbook

_ROWS_ABOVE_HEADER = 30


def read_grids(data: bytes, file: str) -> list[Grid]:
    """The cells of each worksheet in a file."""
    if len(data) > SHEET_BYTES:
        raise refusal(file, 0, "bad_sheet", "this sheet is over 20 MB; split it")
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        message = "this is an old or password-protected workbook; save it as plain .xlsx or CSV"
        raise refusal(file, 0, "bad_sheet", message)
    if data.startswith(b"PK\x03\x04"):
        grids = read_workbook(data, file)
        for grid in grids:
            grid.rows = [list(map(_tidy, row)) for row in grid.rows]
    else:
        grids = [_csv(data, file)]
    if any(len(grid.rows) > SHEET_ROWS for grid in grids):
        raise refusal(
            file, 0, "bad_sheet", f"this sheet has more than {SHEET_ROWS:,} rows; split it"
        )
    return [
        turned(g) if label_column(g.rows)[0] > max(2, find_header(g.rows)[0]) else g for g in grids
    ]


def find_header(rows: list[list[str]]) -> tuple[int, int]:
    """How many headers the likeliest header row has that are understood, and its index."""
    scores = [
        len({column.target for cell in row[:SHEET_COLUMNS] if (column := read_header(cell))})
        for row in rows[:_ROWS_ABOVE_HEADER]
    ]
    best = max(scores, default=0)
    return best, scores.index(best) if scores else 0


def _known(rows: list[list[str]]) -> int:
    return max(find_header(rows)[0], label_column(rows)[0])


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
                raise refusal(file, len(found) + 1, "bad_sheet", message) from None
            if strict:
                return rows(delimiter, most, strict=False)
        return found

    delimiter = max(",;\t|", key=lambda each: _known(rows(each, _ROWS_ABOVE_HEADER, False)))
    return Grid("", rows(delimiter, SHEET_ROWS + 1, strict=True), delimiter)


def _tidy(cell: str) -> str:
    if isinstance(cell, Numeric | Unusable):
        return cell
    # ="007" is how a CSV file keeps its leading zeros in Excel.
    return re.sub(r'^="(.*)"$', r"\1", plain_spaces(cell).strip())
