"""Making the XML elements of a Word document, and reading those of the HTML."""

import re
from collections.abc import Iterator
from typing import Any, TypeAlias
from xml.etree.ElementTree import Element

from docx.oxml.ns import nsmap, qn
from docx.oxml.parser import oxml_parser

Xml: TypeAlias = Any
"""An element of the Word document."""
Node: TypeAlias = Element | str
"""An element of the HTML, or a piece of its text."""
_USED = {prefix: nsmap[prefix] for prefix in ("w", "m", "r")}
_UNPRINTED = {"head", "script", "style", "template", "colgroup"}
# What XML cannot hold.
_CONTROLS = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def xml(tag: str, *children: Xml | None, **attributes: object) -> Xml:
    """An element such as `w:p`. Its attributes take its prefix, and a child of None is left out."""
    prefix = tag.partition(":")[0]
    named = {qn(f"{prefix}:{key}"): str(value) for key, value in attributes.items()}
    element = oxml_parser.makeelement(qn(tag), named, _USED)
    element.extend(each for each in children if each is not None)
    return element


def xml_text(tag: str, text: str) -> Xml:
    element = xml(tag)
    element.text = _CONTROLS.sub("", text)
    element.set(qn("xml:space"), "preserve")
    return element


def twips(points: float) -> int:
    return round(points * 20)


def tag_of(node: Node) -> str:
    """An element's name without any namespace. It is empty for text."""
    return "" if isinstance(node, str) else node.tag.rpartition("}")[2]


def classes_of(node: Node) -> set[str]:
    return set() if isinstance(node, str) else set(node.get("class", "").split())


def nodes_in(element: Element) -> Iterator[Node]:
    """Its text and its children in order, without comments or anything that never prints."""
    yield from filter(None, [element.text])
    for child in element:
        if isinstance(child.tag, str) and tag_of(child) not in _UNPRINTED:
            yield child
        yield from filter(None, [child.tail])
