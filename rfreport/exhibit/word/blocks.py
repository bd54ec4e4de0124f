"""The HTML's paragraphs, headings, lists, tables and figures, each in a style of Word's.

An element that is not known here is only a container, so its text is always kept.
"""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import NamedTuple
from xml.etree.ElementTree import Element

from docx.oxml.ns import qn
from docx.shared import Pt

from rfreport.exhibit.word import tables
from rfreport.exhibit.word.markup import Node, Xml, classes_of, nodes_in, tag_of, twips, xml
from rfreport.exhibit.word.pictures import Pictures
from rfreport.exhibit.word.runs import Look, Runs
from rfreport.exhibit.word.styles import TEXT_WIDTH_PT

_BLOCKS = {
    "address", "article", "aside", "blockquote", "caption", "center", "dd", "details", "div", "dl",
    "dt", "fieldset", "figcaption", "figure", "footer", "form", "h1", "h2", "h3", "h4", "h5", "h6",
    "header", "hr", "li", "main", "nav", "ol", "p", "pre", "section", "summary", "table", "ul",
}  # fmt: skip
_BY_TAG = {"h1": "Title", "h2": "Heading1", "h3": "Heading2", "figcaption": "Caption"}
_BY_TAG |= {"figure": "Figure", "header": "Subtitle", "caption": "Label", "nav": "TOC1"}
_BY_TAG |= dict.fromkeys(("h4", "h5", "h6"), "Heading3")
_BY_CLASS = {
    **dict.fromkeys(("note", "where", "source", "remarks", "remark", "facts", "point"), "Note"),
    **dict.fromkeys(("finding", "recomputation"), "Finding"),
    **dict.fromkeys(("band", "caption"), "Label"),
    **dict.fromkeys(("math", "formula-line"), "Equation"),
}
_KEPT_WITH_NEXT = {"lead", "headline", "cite", "step-title", "certification"}
_REMARK_PT = 130


class _Setting(NamedTuple):
    """What a paragraph takes from the elements around it."""

    style: str = "Normal"
    look: Look = Look()
    alignment: str = ""
    keeps_with_next: bool = False
    in_a_cell: bool = False
    list_depth: int = -1

    def within(self, element: Element) -> "_Setting":
        classes = classes_of(element)
        by_class = (style for name, style in _BY_CLASS.items() if name in classes)
        style = next(by_class, _BY_TAG.get(tag_of(element), self.style))
        return self._replace(
            style=self.style if self.in_a_cell else style,
            look=self.look.within(element),
            keeps_with_next=self.keeps_with_next or bool(classes & _KEPT_WITH_NEXT),
        )


class Blocks:
    def __init__(self, pictures: Pictures, numbering: Xml) -> None:
        self._pictures, self._numbering = pictures, numbering
        self._bookmarks = 0

    def of(self, body: Element) -> list[Xml]:
        return _spaced(list(self._inside(body, _Setting())))

    def _inside(self, element: Element, setting: _Setting) -> Iterator[Xml]:
        nodes = list(nodes_in(element))
        if "step" in classes_of(element):
            nodes = _with_citation_in_title(nodes)
        for kind, group in groupby(_without_gaps(nodes), _kind_of):
            if kind == "inline":
                yield from self._paragraph(list(group), setting, element)
            elif kind == "line":
                yield self._lines([each for each in group if not isinstance(each, str)])
            else:
                for each in group:
                    assert not isinstance(each, str)
                    yield from self._block(each, setting.within(each))

    def _block(self, element: Element, setting: _Setting) -> Iterator[Xml]:
        tag = tag_of(element)
        if tag == "table":
            for caption in element.findall("caption"):
                yield from self._block(caption, setting.within(caption))
            if "signature" in classes_of(element):
                yield _paragraph(setting, [], before_pt=18)  # room to sign
            yield from (each for each in [tables.table(element, self._cell)] if each is not None)
        elif tag in ("ul", "ol"):
            yield from self._list(
                element, setting._replace(list_depth=min(setting.list_depth + 1, 8))
            )
        elif tag == "a" and (anchor := element.get("href", "")).startswith("#"):
            runs = Runs(self._pictures).of(nodes_in(element), setting.look)
            yield _paragraph(setting, [xml("w:hyperlink", *runs, anchor=_bookmark(anchor[1:]))])
        else:
            yield from self._inside(element, setting)

    def _paragraph(self, nodes: list[Node], setting: _Setting, owner: Element) -> Iterator[Xml]:
        if not (runs := Runs(self._pictures).of(nodes, setting.look)):
            return
        if setting.style.startswith("Heading") and (anchor := owner.get("id")):
            self._bookmarks += 1
            start = xml("w:bookmarkStart", id=self._bookmarks, name=_bookmark(anchor))
            runs = [start, *runs, xml("w:bookmarkEnd", id=self._bookmarks)]
        starts_a_page = bool(re.search("break-before: *(page|always)", owner.get("style", "")))
        yield _paragraph(setting, runs, starts_a_page=starts_a_page)

    def _cell(self, cell: Element, how: tables.Setting) -> list[Xml]:
        look = Look(bold=how.is_bold, style="Aside" * ("cite" in classes_of(cell))).within(cell)
        setting = _Setting(how.style, look, how.alignment, how.keeps_with_next, in_a_cell=True)
        blocks = list(self._inside(cell, setting))
        is_closed = blocks and blocks[-1].tag == qn("w:p")  # a cell must end with a paragraph
        return blocks if is_closed else [*blocks, _paragraph(setting, [])]

    def _lines(self, lines: list[Element]) -> Xml:
        """A worksheet's lines, as a table with each remark beside its mathematics."""
        widths = [twips(_REMARK_PT), twips(TEXT_WIDTH_PT - _REMARK_PT)]

        def cell(element: Element, width: int) -> Xml:
            style = "SmallTableText" if "remark" in classes_of(element) else "TableText"
            properties = xml(
                "w:tcPr", xml("w:tcW", w=width, type="dxa"), xml("w:vAlign", val="center")
            )
            return xml(
                "w:tc", properties, *self._cell(element, tables.Setting(style, "", False, False))
            )

        rows = [
            xml("w:tr", xml("w:trPr", xml("w:cantSplit")), *map(cell, each, widths))
            for each in lines
        ]
        return tables.framed(widths, rows, is_ruled=False)

    def _list(self, element: Element, setting: _Setting) -> Iterator[Xml]:
        is_numbered, expected, number = tag_of(element) == "ol", None, 1
        if not setting.in_a_cell:
            setting = setting._replace(style="ListNumber" if is_numbered else "ListBullet")
        for item in _without_gaps(list(nodes_in(element))):
            if isinstance(item, str) or tag_of(item) != "li":
                yield from self._inside(_around([item]), setting._replace(style="Normal"))
                continue
            stated = re.search(r"counter-set: list-item (\d+)", item.get("style", ""))
            start = int(stated[1]) if stated else expected or 1
            if is_numbered and start != expected:
                number = self._numbers_from(start, setting.list_depth)
            expected = start + 1
            for index, block in enumerate(self._inside(item, setting.within(item))):
                if block.tag == qn("w:p") and block.pPr.numPr is None:
                    marker = block.pPr.get_or_add_numPr()
                    marker.get_or_add_ilvl().val = setting.list_depth
                    marker.get_or_add_numId().val = 0 if index else number
                yield block

    def _numbers_from(self, start: int, depth: int) -> int:
        """The ID of a new numbered list."""
        number = len(self._numbering.findall(qn("w:num"))) + 1
        override = xml("w:lvlOverride", xml("w:startOverride", val=start), ilvl=depth)
        self._numbering.append(xml("w:num", xml("w:abstractNumId", val=2), override, numId=number))
        return number


def _paragraph(
    setting: _Setting, runs: list[Xml], *, before_pt: float = 0, starts_a_page: bool = False
) -> Xml:
    properties = xml(
        "w:pPr",
        xml("w:pStyle", val=setting.style) if setting.style != "Normal" else None,
        xml("w:keepNext") if setting.keeps_with_next else None,
        xml("w:pageBreakBefore") if starts_a_page else None,
        xml("w:spacing", before=twips(before_pt)) if before_pt else None,
        xml("w:jc", val=setting.alignment) if setting.alignment else None,
    )
    return xml("w:p", properties, *runs)


def _kind_of(node: Node) -> str:
    """`inline`, `block`, or `line` for a worksheet's remark with its mathematics."""
    if isinstance(node, str) or tag_of(node) == "svg":
        return "inline"
    parts = _without_gaps(list(nodes_in(node)))
    if tag_of(node) == "div" and "line" in classes_of(node) and [*map(tag_of, parts)] == ["p", "p"]:
        return "line"
    is_in_contents = tag_of(node) == "a" and any("no" in classes_of(each) for each in parts)
    holds_a_block = any(each.tag in _BLOCKS for each in node.iter())
    return "block" if holds_a_block or is_in_contents else "inline"


def _without_gaps(nodes: list[Node]) -> list[Node]:
    """Without the white space that follows a block, which would part a run of them."""
    before = [None, *nodes]
    return [
        node
        for node, last in zip(nodes, before, strict=False)
        if not (
            isinstance(node, str) and node.isspace() and (last is None or tag_of(last) in _BLOCKS)
        )
    ]


def _with_citation_in_title(nodes: list[Node]) -> list[Node]:
    """A step's citation and its title share a line, as they do in the PDF."""
    cite, title, *rest = [*_without_gaps(nodes), "", ""]
    if isinstance(cite, str) or isinstance(title, str) or classes_of(cite) != {"cite"}:
        return nodes
    line = _around([_around(nodes_in(cite), "cite"), "\u2003", *nodes_in(title)], "p")
    line.set("class", "step-title")
    return [line, *rest]


def _around(nodes: Iterable[Node], tag: str = "div") -> Element:
    """A new element that holds these nodes."""
    element = Element(tag)
    for node in nodes:
        span = Element("span")
        if isinstance(node, str):
            span.text = node
        else:
            span.append(copy := node.makeelement(node.tag, node.attrib))
            copy.text = node.text
            copy.extend(node)
        element.append(span)
    return element


def _bookmark(anchor: str) -> str:
    return "_" + re.sub(r"\W", "_", anchor)[:38]


def _spaced(blocks: list[Xml]) -> list[Xml]:
    """Leaves room under each table. Word would join two that touch, and none may come last."""
    spaced = []
    for block, following in zip(blocks, [*blocks[1:], None], strict=True):
        spaced.append(block)
        is_a_list = block.tag == qn("w:p") and block.pPr.numPr is not None
        if is_a_list and (
            following is None or following.tag != qn("w:p") or following.pPr.numPr is None
        ):
            block.pPr.spacing_after = Pt(7)
        if block.tag != qn("w:tbl"):
            continue
        if following is None or following.tag == qn("w:tbl"):
            gap = xml("w:spacing", after=0, line=twips(7), lineRule="exact")
            spaced.append(xml("w:p", xml("w:pPr", gap)))
        elif (
            not (following.pPr.style or "").startswith("Heading")
            and not following.pPr.spacing_before
        ):
            following.pPr.spacing_before = Pt(6)
    return spaced
