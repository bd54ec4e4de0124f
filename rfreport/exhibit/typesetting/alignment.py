"""Lining up a column's decimal points, with its longest figure flush under its heading."""

import re
from collections import Counter

_TABLE = re.compile(r"<table\b.*?</table>", re.DOTALL)
_ROW_OR_CELL = re.compile(r"<tr\b|<td\b([^>]*)>([^<]*)")
_ALIGNED = re.compile(r'class="num aligned[^"]*"')


def aligned(text: str, decimals: int = 2) -> str:
    """The classes of a table cell that line its decimal point up with its column's."""
    _, point, fraction = text.partition(".")
    spare = min(decimals - len(fraction), 4)
    if spare <= 0 or not text[-1:].isdigit():
        return "num aligned"
    return f"num aligned pad{spare}" + ("" if point else "p")


def with_flush_columns(html: str) -> str:
    """A template cannot know how many decimals a column needs until its last row."""
    return _TABLE.sub(
        lambda table: _flush(table[0]) if "num aligned" in table[0] else table[0], html
    )


def _flush(table: str) -> str:
    cells, column = [], 0
    for found in _ROW_OR_CELL.finditer(table):
        column = 0 if found[1] is None else column + 1
        if found[1] and _ALIGNED.search(found[1]):
            cells.append((column, found[2]))
    most: Counter[int] = Counter()
    for column, text in cells:
        most[column] = max(most[column], len(text.partition(".")[2]) * text[-1:].isdigit())
    classes = (aligned(text, most[column]) for column, text in cells)
    return _ALIGNED.sub(lambda kept: f'class="{next(classes, "num")}"', table)
