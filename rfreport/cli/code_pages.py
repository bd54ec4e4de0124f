"""Plain stand-ins for the signs that a console's or a pipe's code page lacks."""

import codecs
import unicodedata

ERRORS = "rfreport.plain"
_PLAIN = {
    "−": "-",
    "–": "-",
    "—": "-",
    "─": "-",
    "→": "->",
    "…": "...",
    "·": "-",
    "×": "x",
    "“": '"',
    "”": '"',
    "‘": "'",
    "’": "'",
    "′": "'",
    "″": '"',
    "°": " deg",
    "±": "+/-",
    "λ": "lambda",
    "η": "eta",
    "π": "pi",
    "θ": "theta",
    "²": "^2",
    "≥": ">=",
    "≤": "<=",
}


def _stand_in(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    character = error.object[error.start]
    if character in _PLAIN:
        return _PLAIN[character], error.start + 1
    # An accent is dropped, but a name in another script is spelled by its code points.
    parts = unicodedata.normalize("NFKD", character).replace("−", "-")
    return parts.encode("ascii", "ignore").decode() or ascii(character)[1:-1], error.start + 1


def fitted(text: str, encoding: str) -> str:
    return text.encode(encoding, ERRORS).decode(encoding)


codecs.register_error(ERRORS, _stand_in)
