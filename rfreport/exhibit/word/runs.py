"""The text within one paragraph, with its emphasis, its equations and its pictures."""

import re
from collections.abc import Iterable
from typing import NamedTuple
from xml.etree.ElementTree import Element

from rfreport.exhibit.word.equations import equation, is_fraction
from rfreport.exhibit.word.markup import Node, Xml, classes_of, nodes_in, tag_of, xml, xml_text
from rfreport.exhibit.word.pictures import Pictures

_SPACES = re.compile(r"[ \t\r\n\f]+")
_FIGURE = re.compile(r"Figure (\d+)\.")
# The sign of a root, which its equation draws.
_OF_A_ROOT = {"root", "radical"}


class Look(NamedTuple):
    """How a piece of text differs from its paragraph."""

    bold: bool = False
    italic: bool = False
    underlined: bool = False
    # `subscript` or `superscript`.
    level: str = ""
    style: str = ""

    def within(self, element: Element) -> "Look":
        tag, classes = tag_of(element), classes_of(element)
        is_aside = tag in ("small", "cite") or classes & {"aside", "eq"}
        is_bold = tag in ("b", "strong", "th") or classes & {"headline", "differs", "marked"}
        return Look(
            (self.bold or bool(is_bold)) and not is_aside,
            self.italic or tag in ("i", "em"),
            self.underlined or tag == "u",
            {"sub": "subscript", "sup": "superscript"}.get(tag, self.level),
            "Exceeds" if "exceeds" in classes else "Aside" if is_aside else self.style,
        )


def run(content: Xml, look: Look = Look()) -> Xml:  # noqa: B008
    properties = xml(
        "w:rPr",
        xml("w:rStyle", val=look.style) if look.style else None,
        xml("w:b") if look.bold and look.style != "Exceeds" else None,
        xml("w:i") if look.italic else None,
        xml("w:u", val="single") if look.underlined else None,
        xml("w:vertAlign", val=look.level) if look.level else None,
    )
    return xml("w:r", properties if len(properties) else None, content)


def text_run(text: str, look: Look = Look()) -> Xml:  # noqa: B008
    return run(xml_text("w:t", text), look)


def field(code: str, shown: str, look: Look = Look()) -> list[Xml]:  # noqa: B008
    """A value that Word keeps up to date, such as a page's number."""
    begin, separate, end = (xml("w:fldChar", fldCharType=k) for k in ("begin", "separate", "end"))
    parts = (begin, xml_text("w:instrText", f" {code} "), separate, xml_text("w:t", shown), end)
    return [run(each, look) for each in parts]


class Runs:
    """Gathers a paragraph's content. Spaces collapse as they do in HTML."""

    def __init__(self, pictures: Pictures) -> None:
        self._pictures = pictures
        self._made: list[Xml] = []
        # The text that is not yet a run, and its look.
        self._text, self._look = "", Look()
        self._starts_a_line = True

    def of(self, nodes: Iterable[Node], look: Look) -> list[Xml]:
        self._add(nodes, look)
        self._flush(is_last=True)
        return self._made

    def _add(self, nodes: Iterable[Node], look: Look) -> None:
        for node in nodes:
            if isinstance(node, str):
                self._add_text(_SPACES.sub(" ", node), look)
            else:
                self._add_element(node, look.within(node))

    def _add_element(self, element: Element, look: Look) -> None:
        tag, classes = tag_of(element), classes_of(element)
        if tag == "br":
            self._part_with("w:br")
        elif classes & _OF_A_ROOT and "".join(element.itertext()).strip() in ("", "√"):
            return
        elif is_fraction(element):
            self._put(equation(element))
        elif tag in ("img", "svg"):
            if (picture := self._pictures.run(element)) is None:
                self._add_text(element.get("alt", ""), look)
            else:
                self._put(picture)
        elif tag == "b" and not len(element) and (found := _FIGURE.fullmatch(element.text or "")):
            self._add_text("Figure ", look)
            self._put(*field("SEQ Figure \\* ARABIC", found[1], look))
            self._add_text(".", look)
        elif tag == "b" and not len(element) and (element.text or "").startswith("= "):
            self._add_text(
                (element.text or "").replace(" ", "\u00a0"), look
            )  # a result stays whole
        else:
            if tag == "small" and not self._starts_a_line:
                self._part_with("w:br")
            self._add(nodes_in(element), look)
            if classes & {"no", "equation-number"}:
                self._part_with("w:tab")

    def _add_text(self, text: str, look: Look) -> None:
        if self._starts_a_line or self._text.endswith(" "):
            text = text.lstrip(" ")
        if not text:
            return
        # A stylesheet may have parted two figures that stand in elements of their own.
        if self._text[-1:].isdigit() and text[0].isdigit() and not look.level:
            text = f" {text}"
        if look != self._look:
            self._flush()
        self._text, self._look, self._starts_a_line = self._text + text, look, False

    def _put(self, *elements: Xml) -> None:
        self._flush()
        self._made += elements
        self._starts_a_line = False

    def _part_with(self, tag: str) -> None:
        self._flush(is_last=True)
        self._made.append(run(xml(tag)))
        self._starts_a_line = True

    def _flush(self, *, is_last: bool = False) -> None:
        if text := self._text.rstrip(" ") if is_last else self._text:
            self._made.append(text_run(text, self._look))
        self._text = ""
