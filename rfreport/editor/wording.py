"""Messages and choices in the terms of the page: fields and buttons, not keys and lines."""

from rfreport.editor.fields import label_of
from rfreport.station.messages import Phrase, reworded

_SPOKEN = {
    "true": "Yes",
    "false": "No",
    "site": "One site",
    "subscriber": "Terminals at subscribers’ premises",
    "in_motion": "Terminals in motion",
    "reflector": "Reflector (dish)",
    "rectangular reflector": "Rectangular reflector",
    "panel": "Flat panel",
    "omni": "Omnidirectional",
}
_PATTERNS = {
    "key": "{}",
    "line": "{}",
    "write": "set {} to",
    "Write": "Set {} to",
    "add": "set {} to",
    "example": "give {}, such as",
}
_ON_THE_PAGE = {name: Phrase(pattern, label_of) for name, pattern in _PATTERNS.items()}


def spoken(value: str) -> str:
    """How the page words one of a field's choices."""
    return _SPOKEN.get(value) or (value.capitalize() if value.isalpha() else value)


def for_the_page(message: str) -> str:
    return reworded(message, _ON_THE_PAGE, on_page=True)


def sentence(message: str) -> str:
    text = for_the_page(message)
    return text[:1].upper() + text[1:] + ("" if text[-1:] in ".?" else ".")
