"""Keeping apart two font files that Pango describes alike.

Where a bold or italic face lacks a character, Pango takes it from the regular face under the same
description. WeasyPrint embeds one file for each description, so it would draw the glyphs of one
file from the other: wrong letters, or ones that PDF/A forbids because they are not there.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from hashlib import sha256
from typing import Any

from rfreport.exhibit.typesetting.pango import swapped, weasyprint


class _Fonts(dict[object, Any]):
    """A document's fonts. The six letters of `hash` name each in the PDF."""

    def __setitem__(self, key: object, font: Any) -> None:
        while any(each.hash == font.hash for each in self.values()):
            tag = "".join(chr(65 + n % 26) for n in sha256(font.hash.encode()).digest()[:6])
            font.hash, font.name = tag, font.name.replace(font.hash.encode(), tag.encode(), 1)
        super().__setitem__(key, font)


@contextmanager
def kept_apart(document: Any) -> Iterator[None]:
    """While the document is drawn. Such faces differ in their characters, so in their count."""
    stream, ffi = weasyprint().pdf.stream, weasyprint().text.ffi
    by_description = stream.get_pango_font_key

    def by_face(font: Any) -> tuple[object, ...]:
        key, *rest = by_description(font)
        face = ffi.harfbuzz.hb_font_get_face(ffi.pango.pango_font_get_hb_font(font))
        return (key, ffi.harfbuzz.hb_face_get_glyph_count(face)), *rest

    document.fonts = _Fonts()
    with swapped(stream, "get_pango_font_key", by_face):
        yield
