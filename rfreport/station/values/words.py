"""Fields that hold words: text, choices, yes or no, and ids."""

import re
from collections.abc import Iterable, Mapping
from difflib import get_close_matches

from rfreport.station import input_limits
from rfreport.station.messages import Message
from rfreport.station.problems import Unreadable, Warn
from rfreport.text import quoted, series

YES = {"true", "yes", "y", "on", "1", "✓", "✔"}
_NO_ANSWER = {"none", "null", "nil", "n/a", "na", "not applicable"}
NO = {"false", "no", "n", "off", "0", *_NO_ANSWER}
_DEVICES = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)
_ID_CHARACTERS = 100


def nearest(word: str, choices: Iterable[str], cutoff: float = 0.6) -> str | None:
    by_folded = {choice.casefold(): choice for choice in choices}
    found = get_close_matches(word[:60].casefold(), by_folded, n=1, cutoff=cutoff)
    return by_folded[found[0]] if found else None


def read_text(text: str, warn: Warn, *, most: int = input_limits.LINE_CHARACTERS) -> str:
    if len(text) > most:
        raise Unreadable(f"this text has {len(text):,} characters; shorten it to {most:,}")
    return text


def spelling_of(text: str) -> str:
    """A choice in the form for comparing, so that `In-Motion` is `in motion`."""
    return re.sub("[-_]", " ", text.lower())


def read_choice(
    text: str, warn: Warn, *, spellings: Mapping[str, str], unclear: Mapping[str, str]
) -> str:
    if explanation := unclear.get(spelling_of(text)):
        raise Unreadable(Message("{text} {why}", text=quoted(text), why=explanation))
    if (choice := spellings.get(spelling_of(text))) is None:
        choices = series(dict.fromkeys(spellings.values()), "or")
        raise Unreadable(f"{quoted(text)} is not a choice here; write {choices}")
    return choice


def read_yes_or_no(text: str, warn: Warn) -> bool:
    if text.lower() not in YES | NO:
        raise Unreadable(f"{quoted(text)} is neither true nor false; write one of the two")
    return text.lower() in YES


def read_existing(text: str, warn: Warn) -> bool:
    """Yes or no, or the word that a sheet's column would hold for either."""
    words = {"existing": True, "proposed": False, "new": False}
    return words[text.lower()] if text.lower() in words else read_yes_or_no(text, warn)


def read_yes_unless_no(text: str, warn: Warn) -> bool:
    """For a key where false lowers the levels, so that N/A must not pass for it."""
    if text.lower() in _NO_ANSWER:
        warn("no_answer", f"{quoted(text)} is read as true, the worse case; write true or false")
        return True
    return read_yes_or_no(text, warn)


def is_safe_id(text: str) -> bool:
    """Whether the text can name one file or folder on Linux, macOS and Windows alike."""
    return (
        0 < len(text.encode(errors="replace")) <= _ID_CHARACTERS
        and text.isprintable()
        and not re.search(r'[/\\:*?"<>|]|^[. ]|[. ]$', text)
        and not _DEVICES.fullmatch(text)
    )


def read_id(text: str, warn: Warn) -> str:
    if not is_safe_id(text):
        raise Unreadable(
            f"{quoted(text)} cannot name a file; use up to {_ID_CHARACTERS} letters, digits and "
            "hyphens, as in truck-2"
        )
    return text
