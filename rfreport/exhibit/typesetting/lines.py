"""Where a line of an exhibit may break."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from rfreport.exhibit.typesetting.pango import swapped, weasyprint

# The first group is an element that holds no markup, and so is left as it is.
_TEXT = re.compile(r"<(title|style)\b.*?(?=</\1)|>[^<>]+(?=<)", re.DOTALL | re.IGNORECASE)
_BEFORE_A_UNIT = re.compile(r"(?<=\d) (?=(?:m|ft|cm|W|mW|[MG]Hz|dB[iW]?|CFR)\b)|(?<=CFR) (?=\d)")
# In a sentence, not in a formula, whose many figures would each cost a box to lay out.
_WITH_A_SLASH = re.compile("(?<=\u00a0)mW/cm²(?=[ ,.])|(?<=[a-z] )W/m²|(?<=\u00a0)W/m²(?= [a-z])")


def with_units_attached(html: str) -> str:
    """Keeps each number with its unit, and each citation whole."""

    def attached(text: re.Match[str]) -> str:
        joined = _BEFORE_A_UNIT.sub("\u00a0", text[0])
        return _WITH_A_SLASH.sub(r'<span style="white-space: nowrap">\g<0></span>', joined)

    return _TEXT.sub(lambda text: text[0] if text[1] else attached(text), html)


@contextmanager
def no_stranded_words() -> Iterator[None]:
    """Works around a fault of WeasyPrint 70 while a document is laid out.

    When the space that ends a line falls across the margin, WeasyPrint takes the line for too long
    and keeps only its first word. A line that short is therefore broken again, a space narrower.
    """
    inline = weasyprint().layout.inline
    split = inline.split_first_line

    def split_again(
        text: str, style: Any, context: Any, width: Any, *rest: Any, **named: Any
    ) -> Any:
        line = split(text, style, context, width, *rest, **named)
        _, length, resumes_at, *_ = line
        if not (width and resumes_at) or b" " in text.encode()[:length].strip():
            return line
        other = split(text, style, context, width - style["font_size"] * 0.61, *rest, **named)
        return other if other[1] > length else line

    with swapped(inline, "split_first_line", split_again):
        yield
