"""Cells copied from a spreadsheet, read for a grid."""

import csv
import io
import re
from collections.abc import Sequence

from rfreport.editor.fields import FormField, fields_of
from rfreport.editor.rewriting.document import CannotEdit
from rfreport.station import input_limits
from rfreport.text import counted, quoted

BARE_NUMBER = r"[-+−]?[\d.,]*\d"


def pasted_rows(text: str, grid: FormField, columns: Sequence[str]) -> list[dict[str, str]]:
    """Each row by key. The cells fall in `columns`, unless a first row of headers names theirs."""
    try:
        cells = list(csv.reader(io.StringIO(text, newline=""), delimiter="\t"))
    except csv.Error:
        raise CannotEdit("Nothing was pasted: that is not a block of cells.") from None
    rows = [[" ".join(each.split()) for each in row] for row in cells if "".join(row).strip()]
    headers = [(key, "") for key in columns]
    if rows and any(found := [_header(each, grid) for each in rows[0]]):
        for cell, header in zip(rows.pop(0), found, strict=True):
            if cell and (not header or [h and h[0] for h in found].count(header[0]) > 1):
                why = "comes twice" if header else "is no column here"
                raise CannotEdit(f"Nothing was pasted: the header {quoted(cell)} {why}.")
        headers = [each or ("", "") for each in found]
    if len(rows) > input_limits.PLACES:
        raise CannotEdit(f"Nothing was pasted: that is over {input_limits.PLACES} rows.")
    keys = [key for key, _ in headers]
    if any(cell and not "".join(keys[i : i + 1]) for row in rows for i, cell in enumerate(row)):
        raise CannotEdit(
            f"Nothing was pasted: there is room for {counted(sum(map(bool, keys)), 'column')}. "
            "Start further left, or copy a header above each column."
        )
    return [
        {
            key: f"{cell} {unit}".strip() if re.fullmatch(BARE_NUMBER, cell) else cell
            for (key, unit), cell in zip(headers, row, strict=False)
            if key
        }
        for row in rows
    ]


def _header(cell: str, grid: FormField) -> tuple[str, str] | None:
    """The key and the unit of one such as “East (ft)” or “Frequency, MHz”."""
    assert grid.inner is not None
    found = re.fullmatch(r"([^(\[,]*?) ?(?:[(\[,] ?(.*?)[)\]]?)?", cell)
    name = found[1].casefold() if found else ""
    for key, field in fields_of(grid.inner).items():
        if found and not field.inner and name in (key.replace("_", " "), field.label.casefold()):
            return key, "" if key in ("name", "designator", "antenna") else found[2] or ""
    return None
