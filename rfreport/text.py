"""Keeping a user's text harmless wherever it is shown."""

import re
import unicodedata
from collections.abc import Iterable

# Control characters but the newline, direction overrides, surrogates and non-characters.
_ACTIVE = re.compile(
    "[\x00-\x09\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)


def printable(text: str) -> str:
    r"""Spell out characters that would act on a terminal or a page: ESC becomes `\x1b`."""
    return _ACTIVE.sub(lambda match: ascii(match[0])[1:-1], text)


def folded(name: str) -> str:
    """An ID or a name in a form for comparing, as Windows and macOS take Truck and truck as one."""
    return unicodedata.normalize("NFC", name).casefold()


def bare_name(text: str) -> str:
    """A name in a form for comparing, so that E 000013 and e000013 are one call sign."""
    return re.sub(r"[\W_]+", "", folded(text))


def shortened(text: str, length: int) -> str:
    return text if len(text) <= length else text[: length - 1].rstrip() + "…"


def quoted(text: str) -> str:
    """A value as an error message shows it."""
    return f"“{printable(shortened(' '.join(text[:200].split()), 60))}”"


def series(items: Iterable[str], conjunction: str = "and") -> str:
    """`a, b and c`."""
    *rest, last = items
    return f"{', '.join(rest)} {conjunction} {last}" if rest else last


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
