"""An HTML table as a Word table, with its widths, its merged cells and its repeated headings."""

import re
from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import NamedTuple
from xml.etree.ElementTree import Element

from rfreport.exhibit import colors
from rfreport.exhibit.word.markup import Xml, classes_of, tag_of, twips, xml
from rfreport.exhibit.word.styles import TEXT_WIDTH_PT, border, shading

_MOST_COLUMNS = 63  # in Word
_INDENT_PT = 12
_FILLS = {"marked": "F0F0F0"} | {
    f"category-{category}": colors.CATEGORY_TINT[category].lstrip("#") for category in (2, 3, 4)
}


class Setting(NamedTuple):
    """How the paragraphs of a cell are set."""

    style: str
    alignment: str
    keeps_with_next: bool
    is_bold: bool
    is_indented: bool = False


Fill = Callable[[Element, Setting], list[Xml]]
"""Gives the blocks of one cell."""


class _Cell(NamedTuple):
    # None where a cell from the row above runs on, or where a row is short.
    element: Element | None
    start: int
    span: int
    # `restart` or `continue`, if it is merged with a cell below or above.
    merge: str = ""


def table(element: Element, fill: Fill) -> Xml | None:
    """None if it has no cells."""
    rows, classes = list(_rows(element)), classes_of(element)
    grid = _grid([row for row, _ in rows])
    if not (count := max((cells[-1].start + cells[-1].span for cells in grid if cells), default=0)):
        return None
    widths = _widths(element, grid, count)
    style = "SmallTableText" if classes & {"columns", "points", "edges"} else "TableText"
    may_break = len(rows) > (5 if classes & {"long", "calculations"} else 24)
    made = []
    for index, ((row, is_heading), cells) in enumerate(zip(rows, grid, strict=True)):
        end = cells[-1].start + cells[-1].span if cells else 0
        cells = cells + [_Cell(None, end, count - end)] * (end < count)
        is_marked = "marked" in classes_of(row)
        keeps = index < len(rows) - 1 and (is_heading or is_marked or not may_break)
        settings = [_setting(cell, classes, Setting(style, "", keeps, is_marked)) for cell in cells]
        properties = xml("w:trPr", xml("w:cantSplit"), xml("w:tblHeader") if is_heading else None)
        each = (
            _cell(cell, row, widths, setting, fill, is_heading=is_heading)
            for cell, setting in zip(cells, _kept_apart(settings), strict=True)
        )
        made.append(xml("w:tr", properties, *each))
    return framed(widths, made, is_ruled=not classes & {"identity", "signature"})


def framed(widths: list[int], rows: list[Xml], *, is_ruled: bool) -> Xml:
    properties = xml(
        "w:tblPr",
        xml("w:tblStyle", val="ExhibitTable" if is_ruled else "PlainTable"),
        xml("w:tblW", w=sum(widths), type="dxa"),
        xml("w:tblLayout", type="fixed"),
    )
    return xml(
        "w:tbl", properties, xml("w:tblGrid", *(xml("w:gridCol", w=w) for w in widths)), *rows
    )


def _rows(element: Element) -> Iterator[tuple[Element, bool]]:
    """Each row, and whether it is among the headings."""
    for part in element:
        if isinstance(part.tag, str) and tag_of(part) in ("thead", "tbody", "tfoot"):
            yield from ((row, tag_of(part) == "thead") for row in part if row.tag == "tr")


def _grid(rows: list[Element]) -> list[list[_Cell]]:
    """Each row's cells, with one for each cell above that spans down into it."""
    grid: list[list[_Cell]] = [[] for _ in rows]
    for index, row in enumerate(rows):
        from_above, column = {each.start: each.span for each in grid[index]}, 0
        for element in (each for each in row if each.tag in ("td", "th")):
            while column in from_above:
                column += from_above[column]
            across, down = (_count(element, name) for name in ("colspan", "rowspan"))
            below = grid[index + 1 : index + down]
            grid[index].append(_Cell(element, column, across, "restart" * bool(below)))
            for cells in below:
                cells.append(_Cell(None, column, across, "continue"))
            column += across
        grid[index].sort(key=lambda each: each.start)
    return grid


def _count(cell: Element, name: str) -> int:
    stated = cell.get(name, "")
    return min(max(int(stated), 1), _MOST_COLUMNS) if stated.isdecimal() else 1


def _widths(element: Element, grid: list[list[_Cell]], count: int) -> list[int]:
    """As the table's columns state them, or else by the length of what each holds."""
    stated = (re.search(r"width: *([\d.]+)%", e.get("style", "")) for e in element.iter("col"))
    shares = [float(each[1]) for each in stated if each]
    if "signature" in classes_of(element) and count == 3:
        shares = [60, 10, 30]
    if len(shares) != count:
        shares = [6.0] * count
        for cell in (each for cells in grid for each in cells if each.span == 1):
            length = 0 if cell.element is None else len("".join(cell.element.itertext()))
            shares[cell.start] = max(shares[cell.start], min(length, 40) + 2)
    whole = TEXT_WIDTH_PT * (0.62 if "narrow" in classes_of(element) else 1)
    return [twips(whole * each / sum(shares)) for each in shares]


def _cell(
    cell: _Cell, row: Element, widths: list[int], setting: Setting, fill: Fill, *, is_heading: bool
) -> Xml:
    element = Element("td") if cell.element is None else cell.element
    classes = classes_of(element)
    rule = border("bottom", 4) if is_heading else border("top", 4) if "line" in classes else None
    color = next((_FILLS[each] for each in sorted(classes | classes_of(row)) if each in _FILLS), "")
    is_centered = "math" in classes or any(
        "math" in classes_of(each) for each in row if each.tag == "td"
    )
    properties = xml(
        "w:tcPr",
        xml("w:tcW", w=sum(widths[cell.start : cell.start + cell.span]), type="dxa"),
        xml("w:gridSpan", val=cell.span) if cell.span > 1 else None,
        xml("w:vMerge", val=cell.merge) if cell.merge else None,
        None if rule is None else xml("w:tcBorders", rule),
        shading(color) if color else None,
        xml("w:tcMar", xml("w:left", w=twips(_INDENT_PT), type="dxa"))
        if setting.is_indented
        else None,
        xml("w:vAlign", val="bottom" if is_heading else "center")
        if is_heading or is_centered
        else None,
    )
    return xml("w:tc", properties, *fill(element, setting))


def _setting(cell: _Cell, table_classes: set[str], of_its_row: Setting) -> Setting:
    if cell.element is None:
        return of_its_row
    if "station-distances" in table_classes:
        return of_its_row._replace(is_bold="figure" in classes_of(cell.element))
    return of_its_row._replace(alignment=_alignment(cell.element))


def _kept_apart(row: list[Setting]) -> list[Setting]:
    """Indents any text that would start where a right-aligned number ends."""
    return row[:1] + [
        each._replace(is_indented=last.alignment == "right" and not each.alignment)
        for last, each in pairwise(row)
    ]


def _alignment(cell: Element) -> str:
    classes = classes_of(cell)
    if stated := re.search(r"text-align: *(right|center)", cell.get("style", "")):
        return stated[1]
    if (
        classes & {"num", "cite"}
        or "figure" in classes
        or any(e.startswith("pad") for e in classes)
    ):
        return "right"
    return "center" if classes & {"center", "group"} else ""
