"""Cells copied from a spreadsheet, read for a grid."""

import re
from collections.abc import Iterator, Sequence

from rfreport.editor.fields import FormField, fields_of
from rfreport.station import input_limits
from rfreport.station.problems import Spot
from rfreport.station.reading.facts import names_in
from rfreport.station.reading.fields import says_nothing
from rfreport.station.reading.tree import Text
from rfreport.station.rewriting.document import CannotEdit
from rfreport.station.sheets.columns import read_header
from rfreport.station.values.numerals import split_number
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
    found = [_header(each, grid) for each in rows[first]]
    if any(found) or _holds_only_words(rows[first], grid, columns):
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
            key: _with_unit(cell, unit)
            for (key, unit), cell in zip(headers, row, strict=False)
            if key
        }
        for row in _without_dittos(rows)
    ]


def _with_unit(cell: str, unit: str) -> str:
    """Under a percent sign, a figure up to 1 is a fraction, as it is in a sheet."""
    if not re.fullmatch(BARE_NUMBER, cell):
        return cell
    is_a_fraction = unit == "%" and min(split_number(cell)[0], default=100) <= 1
    return cell if is_a_fraction else f"{cell} {unit}".strip()


def _holds_only_words(row: Sequence[str], grid: FormField, columns: Sequence[str]) -> bool:
    """Whether a row has words wherever figures belong, and so is one of headers."""
    assert grid.inner is not None
    fields = fields_of(grid.inner)
    cells = [
        (fields[key], cell)
        for key, cell in zip(columns, row, strict=False)
        if (fields[key].facts.quantity or fields[key].facts.unit or key == "frequency")
        if cell not in _DITTO and not says_nothing(grid.inner, key, Text(cell, Spot(0)))
    ]
    return bool(cells) and not any(
        split_number(cell[:100])[0] or field.read(Text(cell, Spot(0))) is not None
        for field, cell in cells
    )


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
    """The key and the unit of one such as “East (ft)”, “Frequency, MHz” or a sheet's “Freq GHz”."""
    assert grid.inner is not None
    if (column := read_header(cell)) and column.target.part is grid.inner:
        return column.target.key, f"{column.unit} at {column.at}" if column.at else column.unit
    found = re.fullmatch(r"([^(\[,]*?) ?(?:[(\[,] ?(.*?)[)\]]?)?", cell)
    name = found[1].casefold() if found else ""
    for key, field in fields_of(grid.inner).items():
        known = (key.replace("_", " "), field.label.casefold(), *names_in(field.facts.hints))
        if found and not field.inner and name in known:
            return key, "" if key in ("name", "designator", "antenna") else found[2] or ""
    return None
