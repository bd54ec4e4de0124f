"""Marks around each piece of an exhibit's text, which show what a page really prints.

A mark passes unharmed through templates, a firm's included. It is made of control characters,
which no station's text can hold.
"""

import re
from collections.abc import Callable

from markupsafe import Markup

_OPENING = re.compile("\x02(\\d+)\x03")
_MARKED = re.compile("\x02(\\d+)\x03([^\x02\x04]*)\x04")
_ANY = re.compile("\x02\\d*\x03?|\x04")
_HOLDS_NO_MARKUP = re.compile(r"<head\b.*?</head>|<[^<>]*>", re.DOTALL)


def marked(number: int, text: str) -> str:
    return (Markup() if isinstance(text, Markup) else "").join((f"\x02{number}\x03", text, "\x04"))


def numbers_in(html: str) -> list[int]:
    """The number of each mark in a page's body, in the order in which each first prints."""
    return list(dict.fromkeys(map(int, _OPENING.findall(_in_the_text(html)))))


def with_marks_as(html: str, element: Callable[[int, str], str]) -> str:
    """The page with each marked piece of its text made into an element."""
    return _ANY.sub(
        "", _MARKED.sub(lambda each: element(int(each[1]), each[2]), _in_the_text(html))
    )


def _in_the_text(html: str) -> str:
    return _HOLDS_NO_MARKUP.sub(lambda found: _ANY.sub("", found[0]), html)
