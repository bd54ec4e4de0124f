"""The document's drawings, photographs and logos."""

import base64
import io
import re
from collections.abc import Callable
from itertools import count
from urllib.parse import unquote_to_bytes
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from docx.opc.constants import RELATIONSHIP_TYPE
from docx.opc.part import Part
from docx.oxml.ns import qn
from docx.oxml.parser import parse_xml
from docx.oxml.shape import CT_Inline
from docx.parts.document import DocumentPart
from docx.shared import Pt
from PIL import Image

from rfreport.exhibit.word.markup import Xml, tag_of, xml
from rfreport.exhibit.word.styles import TEXT_WIDTH_PT

Draw = Callable[[str], bytes]
"""Gives the PNG of the drawing of a name."""
_DRAWING_PT, _TALLEST_PT = 468, 600
# A stylesheet may have sized a picture that has no size of its own, such as a letterhead's logo.
_UNSIZED_PT = 40
_POINTS_IN = {"pt": 1, "px": 0.75, "": 0.75, "in": 72, "cm": 72 / 2.54, "mm": 72 / 25.4}
# Word draws an SVG through this extension. Older programs show the blank picture that it extends.
_SVG = (
    '<a:extLst xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main">'
    '<a:ext uri="{{96DAC541-7B7A-43D3-8B79-37D633B846F1}}"><s:svgBlip r:embed="{}"'
    ' xmlns:s="http://schemas.microsoft.com/office/drawing/2016/SVG/main"'
    ' xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"/>'
    "</a:ext></a:extLst>"
)


class Pictures:
    def __init__(self, part: DocumentPart, draw: Draw) -> None:
        self._part, self._draw, self._numbers = part, draw, count(1)

    def run(self, element: Element) -> Xml | None:
        """The run that holds an `img` or an `svg`, or None if it cannot be read."""
        source = element.get("src", "")
        try:
            if source.startswith("figure:"):
                return self._raster(
                    element, self._draw(source.removeprefix("figure:")), _DRAWING_PT
                )
            if tag_of(element) == "svg":
                return self._vector(element, ElementTree.tostring(element))
            kind, _, body = source.partition(",")
            data = base64.b64decode(body) if kind.endswith(";base64") else unquote_to_bytes(body)
            return self._vector(element, data) if "svg" in kind else self._raster(element, data)
        except (OSError, ValueError, KeyError, ElementTree.ParseError):
            return None

    def _raster(self, element: Element, data: bytes, width_pt: float | None = None) -> Xml:
        with Image.open(io.BytesIO(data)) as image:
            size, is_plain = image.size, image.format == "PNG" or b"JFIF" in data[:12]
            if not is_plain or image.mode == "CMYK":
                data = _png(image.convert("RGBA"))
        return self._placed(element, data, _size_pt(element, size, width_pt))

    def _vector(self, element: Element, data: bytes) -> Xml:
        root = ElementTree.fromstring(data)
        box = [float(each) for each in root.get("viewBox", "").replace(",", " ").split()[2:]]
        width, height = box or (_length_pt(root, side) or 1 for side in ("width", "height"))
        blank = _png(Image.new("RGBA", (1, 1)))
        run = self._placed(element, blank, _size_pt(element, (width, height), None))
        package = self._part.package
        assert package is not None
        part = Part(
            package.next_partname("/word/media/vector%d.svg"), "image/svg+xml", data, package
        )
        link = self._part.relate_to(part, RELATIONSHIP_TYPE.IMAGE)
        next(run.iter(qn("a:blip"))).append(parse_xml(_SVG.format(link)))
        return run

    def _placed(self, element: Element, data: bytes, size_pt: tuple[float, float]) -> Xml:
        link, image = self._part.get_or_add_image(io.BytesIO(data))
        number, (width, height) = next(self._numbers), map(Pt, size_pt)
        inline = CT_Inline.new_pic_inline(number, link, image.filename, width, height)
        inline.docPr.set("descr", element.get("alt") or element.get("aria-label") or "")
        return xml("w:r", xml("w:drawing", inline))


def _png(image: Image.Image) -> bytes:
    image.save(stream := io.BytesIO(), "PNG")
    return stream.getvalue()


def _size_pt(
    element: Element, pixels: tuple[float, float], width_pt: float | None
) -> tuple[float, float]:
    aspect = pixels[0] / pixels[1]
    height_pt = _length_pt(element, "height") or min(pixels[1] * _POINTS_IN["px"], _UNSIZED_PT)
    width_pt = width_pt or _length_pt(element, "width") or height_pt * aspect
    width_pt = min(width_pt, TEXT_WIDTH_PT, _TALLEST_PT * aspect)
    return width_pt, width_pt / aspect


def _length_pt(element: Element, side: str) -> float | None:
    """A width or a height, from the element's style or else from its attribute."""
    stated = f"{element.get('style', '')}; {side}: {element.get(side, '')};"
    found = re.search(rf"(?<![\w-]){side}: *(\d*\.?\d+)(pt|px|in|cm|mm|) *;", stated)
    return float(found[1]) * _POINTS_IN[found[2]] if found else None
