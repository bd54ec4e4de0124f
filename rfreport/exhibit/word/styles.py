"""The document's styles, lists and theme."""

from typing import NamedTuple

from docx.oxml.parser import parse_xml

from rfreport.exhibit import colors
from rfreport.exhibit.word.markup import Xml, twips, xml

PAGE_PT, MARGIN_PT = (612, 792), 66
TEXT_WIDTH_PT = PAGE_PT[0] - 2 * MARGIN_PT
NAVY, GRAY, RED = "1F3A5F", "555555", colors.FAILS.lstrip("#").upper()

# The font and its size in points, by whether it is a sans serif. Windows and macOS have both.
_TYPE = {True: ("Arial", 9.5), False: ("Times New Roman", 10.5)}


class _Style(NamedTuple):
    name: str
    based_on: str = "Normal"
    # As a share of the text's own size.
    size: float | None = None
    bold: bool = False
    color: str = ""
    before: float | None = None
    after: float | None = None
    keeps_with_next: bool = False
    outline: int | None = None


# By ID. The names in lower case are Word's own, which it shows capitalized.
_PARAGRAPHS = {
    "Normal": _Style("Normal", "", after=6),
    "Title": _Style("Title", size=2.1, color=NAVY, after=4, keeps_with_next=True),
    "Subtitle": _Style("Subtitle", size=1.05, color=NAVY, after=2, keeps_with_next=True),
    "Heading1": _Style("heading 1", "Normal", 1.25, True, NAVY, 13, 5, True, 0),
    "Heading2": _Style("heading 2", "Normal", 1.08, True, NAVY, 10, 4, True, 1),
    "Heading3": _Style("heading 3", "Normal", 1, True, NAVY, 8, 3, True, 2),
    "ListBullet": _Style("List Bullet", after=2),
    "ListNumber": _Style("List Number", after=2),
    "Caption": _Style("caption", size=0.86, color=GRAY, after=9),
    "Header": _Style("header", size=0.8, color=GRAY, after=0),
    "Footer": _Style("footer", size=0.8, color=GRAY, after=0),
    "TOC1": _Style("toc 1", after=1),
    "Finding": _Style("Finding", after=4),
    "Label": _Style("Label", bold=True, before=6, after=3, keeps_with_next=True),
    "Note": _Style("Note", size=0.86, color=GRAY, after=5),
    "Equation": _Style("Equation", after=4),
    "Figure": _Style("Figure", before=6, after=2, keeps_with_next=True),
    "TableText": _Style("Table Text", size=0.88, after=0),
    "SmallTableText": _Style("Small Table Text", "TableText", size=0.76),
}
_OF_WORD = ("Normal", "Title", "Subtitle", "ListBullet", "ListNumber")
_CHARACTERS = {
    "Aside": _Style("Aside", "", size=0.76, color=GRAY),
    "Exceeds": _Style("Exceeds", "", bold=True, color=RED),
}


def styles(*, is_sans: bool) -> Xml:
    font, size = _TYPE[is_sans]
    run = xml(
        "w:rPr",
        xml("w:rFonts", ascii=font, hAnsi=font, cs=font, eastAsia=font),
        xml("w:sz", val=round(size * 2)),
        xml("w:lang", val="en-US"),
    )
    paragraph = xml("w:pPr", xml("w:widowControl"))
    return xml(
        "w:styles",
        xml("w:docDefaults", xml("w:rPrDefault", run), xml("w:pPrDefault", paragraph)),
        *(_style("paragraph", key, each, size) for key, each in _PARAGRAPHS.items()),
        *(_style("character", key, each, size) for key, each in _CHARACTERS.items()),
        _table_style("TableNormal", "Normal Table"),
        _table_style("PlainTable", "Table Without Rules"),
        _table_style("ExhibitTable", "Exhibit Table"),
    )


def border(side: str, eighths: int, color: str = "auto", space: int = 0) -> Xml:
    """A rule whose weight is in eighths of a point."""
    return xml(f"w:{side}", val="single", sz=eighths, space=space, color=color)


def shading(fill: str) -> Xml:
    return xml("w:shd", val="clear", color="auto", fill=fill)


def _style(kind: str, key: str, style: _Style, size: float) -> Xml:
    is_ours = key == style.name.replace(" ", "") and key not in _OF_WORD
    flags = {"default": 1} if key == "Normal" else {"customStyle": 1} if is_ours else {}
    return xml(
        "w:style",
        xml("w:name", val=style.name),
        xml("w:basedOn", val=style.based_on) if style.based_on else None,
        xml("w:next", val="Normal") if style.keeps_with_next else None,
        xml("w:qFormat"),
        _paragraph_properties(key, style) if kind == "paragraph" else None,
        xml(
            "w:rPr",
            xml("w:b") if style.bold else None,
            xml("w:color", val=style.color) if style.color else None,
            xml("w:sz", val=round(style.size * size * 2)) if style.size else None,
        ),
        type=kind,
        **flags,
        styleId=key,
    )


def _paragraph_properties(key: str, style: _Style) -> Xml:
    gaps = {"before": style.before, "after": style.after}
    rules = {
        "Title": border("bottom", 12, NAVY, 4),
        "Heading1": border("bottom", 4, "9AA8BA", 1),
        "Finding": border("left", 24, space=6),
    }
    right = xml("w:tab", val="right", pos=twips(TEXT_WIDTH_PT))
    stops = {"Header": right, "Footer": right, "Equation": xml("w:tab", val="left", pos=twips(46))}
    stop = (
        xml("w:tab", val="left", pos=twips(30))
        if key[:-1] in ("Heading", "TOC")
        else stops.get(key)
    )
    lists = {"ListBullet": 1, "ListNumber": 2}
    indents = {"Finding": 9, "Equation": 18}
    return xml(
        "w:pPr",
        xml("w:keepNext") if style.keeps_with_next else None,
        xml("w:numPr", xml("w:numId", val=lists[key])) if key in lists else None,
        xml("w:pBdr", rules[key]) if key in rules else None,
        shading("F2F2F2") if key == "Finding" else None,
        None if stop is None else xml("w:tabs", stop),
        xml("w:spacing", **{side: twips(gap) for side, gap in gaps.items() if gap is not None}),
        xml("w:ind", left=twips(indents[key])) if key in indents else None,
        xml("w:jc", val="center") if key == "Figure" else None,
        None if style.outline is None else xml("w:outlineLvl", val=style.outline),
    )


def _table_style(key: str, name: str) -> Xml:
    is_default, is_ruled = key == "TableNormal", key == "ExhibitTable"
    margins = {"top": 1.5, "left": 3, "bottom": 1.5, "right": 3}
    rules = (border("top", 8), border("bottom", 8), border("insideH", 2, "CCCCCC"))
    return xml(
        "w:style",
        xml("w:name", val=name),
        None if is_default else xml("w:basedOn", val="TableNormal"),
        xml(
            "w:tblPr",
            xml("w:tblBorders", *rules) if is_ruled else None,
            xml(
                "w:tblCellMar", *(xml(f"w:{k}", w=twips(m), type="dxa") for k, m in margins.items())
            ),
        ),
        type="table",
        **({"default": 1} if is_default else {"customStyle": 1}),
        styleId=key,
    )


def numbering() -> Xml:
    """List 1 has bullets, and list 2 has numbers. Each numbered list adds its own from list 2."""

    def level(depth: int, kind: str) -> Xml:
        return xml(
            "w:lvl",
            xml("w:start", val=1),
            xml("w:numFmt", val=kind),
            xml("w:lvlText", val="•" if kind == "bullet" else f"%{depth + 1}."),
            xml("w:lvlJc", val="left"),
            xml("w:pPr", xml("w:ind", left=twips(18 * (depth + 1)), hanging=twips(16))),
            ilvl=depth,
        )

    kinds = {1: "bullet", 2: "decimal"}
    return xml(
        "w:numbering",
        *(
            xml("w:abstractNum", *(level(depth, kind) for depth in range(9)), abstractNumId=number)
            for number, kind in kinds.items()
        ),
        *(xml("w:num", xml("w:abstractNumId", val=number), numId=number) for number in kinds),
    )


def font_table(*, is_sans: bool) -> Xml:
    return xml("w:fonts", xml("w:font", name=_TYPE[is_sans][0]))


def theme(*, is_sans: bool) -> Xml:
    """The colors and fonts that Word offers first for whatever is added."""
    accents = (NAVY, RED, GRAY, *(each.lstrip("#") for each in colors.CATEGORY.values()))
    palette = {"dk1": "000000", "lt1": "FFFFFF", "dk2": NAVY, "lt2": "F2F2F2"}
    palette |= {f"accent{number}": each for number, each in enumerate(accents[:6], 1)}
    palette |= {"hlink": NAVY, "folHlink": GRAY}
    scheme = "".join(f'<{key}><srgbClr val="{each}"/></{key}>' for key, each in palette.items())
    font = f'<latin typeface="{_TYPE[is_sans][0]}"/><ea typeface=""/><cs typeface=""/>'
    fill = '<solidFill><schemeClr val="phClr"/></solidFill>'
    return parse_xml(
        '<theme xmlns="http://schemas.openxmlformats.org/drawingml/2006/main" name="Exhibit">'
        f'<themeElements><clrScheme name="Exhibit">{scheme}</clrScheme><fontScheme name="Exhibit">'
        f"<majorFont>{font}</majorFont><minorFont>{font}</minorFont></fontScheme>"
        f'<fmtScheme name="Exhibit"><fillStyleLst>{fill * 3}</fillStyleLst>'
        f"<lnStyleLst>{f'<ln>{fill}</ln>' * 3}</lnStyleLst>"
        f"<effectStyleLst>{'<effectStyle><effectLst/></effectStyle>' * 3}</effectStyleLst>"
        f"<bgFillStyleLst>{fill * 3}</bgFillStyleLst></fmtScheme></themeElements></theme>"
    )
