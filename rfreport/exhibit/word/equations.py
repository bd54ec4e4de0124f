"""A fraction or a root as a Word equation. The rest of its line stays ordinary text."""

import re
from collections.abc import Iterable
from xml.etree.ElementTree import Element

from rfreport.exhibit.word.markup import Node, Xml, classes_of, nodes_in, tag_of, xml, xml_text

_FONT = "Cambria Math"
_SCRIPTS = {"sub": ("m:sSub", "m:sub"), "sup": ("m:sSup", "m:sup")}


def is_fraction(element: Element) -> bool:
    parts = [each for each in nodes_in(element) if not isinstance(each, str) or each.strip()]
    return "frac" in classes_of(element) and [*map(tag_of, parts)] == ["span", "span"]


def equation(fraction: Element) -> Xml:
    above, below = (_math(nodes_in(each)) for each in fraction)
    body = xml("m:f", xml("m:num", *above), xml("m:den", *below))
    if "radicand" in classes_of(fraction):
        hidden = xml("m:radPr", xml("m:degHide", val=1))
        body = xml("m:rad", hidden, xml("m:deg"), xml("m:e", body))
    return xml("m:oMath", body)


def _math(nodes: Iterable[Node], *, italic: bool = False) -> list[Xml]:
    made: list[Xml] = []
    for node in nodes:
        if isinstance(node, str):
            # A number is a run of its own, so that an exponent attaches to it alone.
            made += [_run(each, italic) for each in re.split(r"(?<= )(?=\S+$)", node)]
        elif tag_of(node) in _SCRIPTS and made:
            whole, script = _SCRIPTS[tag_of(node)]
            made.append(xml(whole, xml("m:e", made.pop()), xml(script, *_math(nodes_in(node)))))
        else:
            made += _math(nodes_in(node), italic=italic or tag_of(node) == "i")
    return made


def _run(text: str, italic: bool) -> Xml:
    """A word is marked as plain text, or LibreOffice might take it for a command."""
    how = (
        xml("m:nor")
        if re.search("[A-Za-z]{2}", text) and not italic
        else xml("m:sty", val="i" if italic else "p")
    )
    return xml(
        "m:r",
        xml("m:rPr", how),
        xml("w:rPr", xml("w:rFonts", ascii=_FONT, hAnsi=_FONT)),
        xml_text("m:t", text),
    )
