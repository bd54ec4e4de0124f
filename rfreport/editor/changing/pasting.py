"""Cells copied from a spreadsheet, read for a grid."""

import re
from collections.abc import Iterator, Sequence

from rfreport.editor.fields import FormField, fields_of
from rfreport.station import input_limits
from rfreport.station.rewriting.document import CannotEdit
from rfreport.text import counted, quoted

_NUMBER = r"[-+−]?[\d.,]*\d\.?(?:[eE][-+]?\d+)?"
# One number or a range, with no unit.
BARE_NUMBER = rf"{_NUMBER}(?: ?(?:[-–—]|to) ?{_NUMBER})?"
_DITTO = ('"', "“", "”", "″", "〃", "''")
# A spreadsheet quotes a cell that holds a tab or a line end. A quotation mark alone opens nothing.
_CELL = re.compile(r'(?:"(?![\t\n])((?:[^"]|"")*+)"(?![^\t\n])|([^\t\n]*))([\t\n]?)')


def pasted_rows(text: str, grid: FormField, columns: Sequence[str]) -> list[dict[str, str]]:
    """Each row by key. The cells fall in `columns`, unless a first row of headers names theirs.

    A blank row is kept, so that every cell stays beside the entry that it stood beside.
    """
    rows = _cells(text)
    headers = [(key, "") for key in columns]
    first = next((index for index, row in enumerate(rows) if any(row)), 0)
    if any(found := [_header(each, grid) for each in rows[first]]):
        titles, rows = rows[first], rows[first + 1 :]
        for cell, header in zip(titles, found, strict=True):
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
        for row in _without_dittos(rows)
    ]


def _cells(text: str) -> list[list[str]]:
    rows: list[list[str]] = [[]]
    for within_quotes, bare, end in _CELL.findall(re.sub(r"\r\n?", "\n", text)):
        rows[-1].append(" ".join((within_quotes.replace('""', '"') or bare).split()))
        if not end:
            break
        if end == "\n":
            rows.append([])
    return rows


def _without_dittos(rows: list[list[str]]) -> Iterator[list[str]]:
    above: list[str] = []
    for row in rows:
        if any(cell in _DITTO and not "".join(above[i : i + 1]) for i, cell in enumerate(row)):
            raise CannotEdit(
                "Nothing was pasted: a ditto mark has no value above it. Copy that row too."
            )
        yield (above := [above[i] if cell in _DITTO else cell for i, cell in enumerate(row)])


def _header(cell: str, grid: FormField) -> tuple[str, str] | None:
    """The key and the unit of one such as “East (ft)” or “Frequency, MHz”."""
    assert grid.inner is not None
    found = re.fullmatch(r"([^(\[,]*?) ?(?:[(\[,] ?(.*?)[)\]]?)?", cell)
    name = found[1].casefold() if found else ""
    for key, field in fields_of(grid.inner).items():
        if found and not field.inner and name in (key.replace("_", " "), field.label.casefold()):
            return key, "" if key in ("name", "designator", "antenna") else found[2] or ""
    return None
