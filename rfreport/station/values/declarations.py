"""Whether a line of text declares a measure.

The exhibit asserts a declared measure to the FCC, and no list of denials is ever complete. So bare
text declares only if it is made wholly of the phrases listed here, none of which can deny or doubt,
and holds one that affirms that very measure. Anything else needs the explicit form.

A promise ("signs will be posted") does count: most filings are for stations not yet built.
"""

import json
import re
from functools import cache
from typing import NamedTuple

from rfreport.station import input_limits
from rfreport.station.messages import Message
from rfreport.station.problems import Warn
from rfreport.station.values.units import plain_marks
from rfreport.station.values.words import NO, YES, read_text
from rfreport.text import quoted


class Vocabulary(NamedTuple):
    """What bare text may say of one measure. The first two are phrases parted by commas."""

    affirming: str
    neutral: str
    # Sentences of the released examples, which users have copied. They declare as they stand.
    released: tuple[str, ...] = ()


_ALWAYS_NEUTRAL = (
    "a, an, the, all, each, every, both, and, is, are, will be, has been, have been, kept, always, "
    "at all times, in place, yes, of, rf, site, antenna, antennas, dish, station, earth station"
)
_EXPLICIT = re.compile(r"(yes|no) ?:(.*)", re.IGNORECASE)
# "Fence the site" and "Complete training" are things still to do.
_ORDER = re.compile(
    r"(fence|barricade|clear|sign|complete) (the|an?|all|rf|training|site|beam|path)\b"
)
_UNFINISHED = (" is", " are", " be", " been", " and", " the", " by", " of", " to", " on", " at")


def read_declaration(text: str, warn: Warn, *, measure: str, known: Vocabulary) -> bool | str:
    """The description to print; True where there is none; False where nothing is declared."""
    read_text(text, warn, most=input_limits.DESCRIPTION_CHARACTERS)
    answer = text.lower().replace(".", "").rstrip("!")
    if answer in YES | NO:
        return answer in YES
    if explicit := _EXPLICIT.fullmatch(text):
        return (explicit[2].strip() or True) if explicit[1].lower() == "yes" else False
    if _plainly_affirms(text, measure, known):
        return text
    description = json.dumps(text if len(text) < 200 else "your text", ensure_ascii=False)
    message = Message(
        "{text} is not taken as declaring the measure. If it is in place, write {measure}: "
        "{{declared: true, description: {description}}} or, in a sheet, start the cell with Yes: "
        "and the description. If it is not, write {measure}: false",
        "{text} is not taken as declaring the measure. If it is in place, check its box or, in a "
        "sheet, start the cell with Yes: and the description",
        text=quoted(text), measure=measure, description=description,
    )  # fmt: skip
    warn("measure_unsettled", message)
    return False


def _plainly_affirms(text: str, measure: str, wording: Vocabulary) -> bool:
    words = _words(text)
    if words == "in place" or words in map(_words, wording.released):
        return True
    only_the_heading = words == measure.replace("_", " ")
    if only_the_heading or _ORDER.match(words) or words.endswith(_UNFINISHED) or ".." in text:
        return False
    affirming = any(f" {phrase} " in f" {words} " for phrase in wording.affirming.split(", "))
    return affirming and _is_made_of(words.split(), _phrases(wording))


def _words(text: str) -> str:
    """Without the punctuation that means nothing. Any other mark stays, and so fits no phrase."""
    text = plain_marks(text).lower().replace("lockout/tagout", "lockout tagout")
    return " ".join(re.sub(r"[.,;]|(?<=\w)-(?=\w)", " ", text.replace("&", " and ")).split())


@cache
def _phrases(wording: Vocabulary) -> frozenset[tuple[str, ...]]:
    listed = f"{wording.affirming}, {wording.neutral}, {_ALWAYS_NEUTRAL}"
    return frozenset(tuple(phrase.split()) for phrase in listed.split(", "))


def _is_made_of(words: list[str], phrases: frozenset[tuple[str, ...]]) -> bool:
    ends = {0}
    for start in range(len(words)):
        if start in ends:
            ends |= {start + len(p) for p in phrases if tuple(words[start : start + len(p)]) == p}
    return len(words) in ends
