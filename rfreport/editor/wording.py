"""Messages that were written for a file and a terminal, put in terms of fields and buttons."""

import re
from functools import cache

from rfreport.editor.fields import fields_of, label_of
from rfreport.station.model import Station
from rfreport.station.reading.fields import Part

_SPOKEN = {
    "true": "Yes",
    "false": "No",
    "site": "One site",
    "subscriber": "Terminals at subscribers’ premises",
    "in_motion": "Terminals in motion",
    "reflector": "Reflector (dish)",
    "panel": "Flat panel",
    "omni": "Omnidirectional",
    "restricted": "Restricted",
}
_PHRASES = (
    (r"add a line such as id: (\S+)", r"type an ID under Application, such as \1"),
    (r"give (it|this station) its own id", r"give \1 its own ID under Application"),
    (r"add bands: and under it.*", "add a band"),
    (r"add antennas: and under it.*", "add an antenna"),
    (r"add applicant: and the", "type the"),
    (r"\bFalse (if|where)", r"No \1"),
    (r"only if it is true", "only if it is Yes"),
    (r"with --ignore (\"[^\"]*\"|[^\s,;]+)", r"by typing \1 under “Columns to ignore”"),
    (r"; rfreport verify says how", "; put it back from a backup"),
    (r"; rfreport new writes one to start from", ""),
    (r"\bunder (site|mitigation)\b", lambda found: f"under {label_of(found[1])}"),
    (r"^[^\n“]*?\.ya?ml:\d+: ", ""),
    (r"^[^\n“]*[/\\]([^/\\\n]+\.ya?ml: )", r"\1"),
)


def spoken(value: str) -> str:
    """One of a field's choices."""
    return _SPOKEN.get(value) or (value.capitalize() if value.isalpha() else value)


def for_the_page(message: str) -> str:
    """What stands in quotes is the user's own text, and stays as it is."""
    for pattern, words in _PHRASES:
        message = re.sub(pattern, words, message, flags=re.MULTILINE)
    parts = re.split(r'(“[^”]*”|"[^"]*")', message)
    return "".join(part if index % 2 else _by_label(part) for index, part in enumerate(parts))


def sentence(text: str) -> str:
    return text[:1].upper() + text[1:] + "." * (text[-1:] not in ".?")


def _by_label(text: str) -> str:
    keys = "|".join(sorted(_keys(Station), key=len, reverse=True))
    text = re.sub(
        rf"\b([Ww])rite ({keys}): |\b([Aa])dd ({keys}): ",
        lambda m: f"{'S' if m[0][0].isupper() else 's'}et {label_of(m[2] or m[4])} to ",
        text,
    )
    text = re.sub(
        rf"(?:(?<=\bas in )|(?<=\bor )|(?<=\bstudy )|(?<=\bfit )|(?<=: ))({keys}): ",
        lambda found: f"{label_of(found[1])} ",
        text,
    )
    return re.sub(
        rf"\b({keys})\b", lambda found: label_of(found[1]) if "_" in found[1] else found[1], text
    )


@cache
def _keys(part: type[Part]) -> frozenset[str]:
    inner = (_keys(each.inner) for each in fields_of(part).values() if each.inner)
    return frozenset(fields_of(part)).union(*inner)
