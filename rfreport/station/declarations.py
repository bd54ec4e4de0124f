"""Whether a measure is declared.

The exhibit asserts a declared measure to the FCC, so "no", "TBD" or "on order" must never pass
for a description of one. A promise ("signs will be posted") does count: most filings are for
stations that are not yet built.
"""

import re

from rfreport.station import limits
from rfreport.station.problems import Unreadable, Warn
from rfreport.station.words import NO, YES, read_text
from rfreport.text import quoted

_UNSETTLED = re.compile(
    r"\b(tb[acd]|to ?do|to be (determined|decided|confirmed|added|done|installed)|not yet"
    r"|on order|in progress|overdue)\b"
    r"|^(pending|planned|unknown|maybe|needed|needs?|missing)\b|^required$|\?$|^\W*$"
)
_DENIAL = re.compile(
    r"^(false|n ?/ ?a|does not apply)\b|^(no|not|none)( ?[,;:(]| [-–—]|( \w+){1,3}$)"
    r"|^(there (is|are) )?no (\w+ )?(fenc|sign|train|lock|barri|gate|control|shut|procedure)"
    r"|\b(no|not)\b.*\byet\b"
)
# What a single word must start with to be taken as a description.
_AFFIRMING = re.compile(
    "fenc|lock|padlock|interlock|barri|gate|guard|rope|key|badge|post|sign|placard|label|train"
    "|annual|yearly|tag|loto|install|provided|declared|done|ok$|clear|verified|restricted"
)


def read_declaration(text: str, warn: Warn) -> bool | str:
    read_text(text, warn, most=limits.DESCRIPTION_CHARACTERS)
    words = text.lower().replace(".", "").rstrip("!")
    if words in YES | NO:
        return words in YES
    if _DENIAL.search(words) and words != "not yet":
        raise Unreadable(
            f"{quoted(text)} reads as a denial; write false, or describe what is in place"
        )
    if _UNSETTLED.search(words):
        warn(
            "measure_unsettled",
            f"{quoted(text)} does not declare the measure; write true, or describe it, "
            "once it is settled",
        )
        return False
    if words.isalnum() and not _AFFIRMING.match(words):
        raise Unreadable(f"{quoted(text)} is unclear; write true, false, or a sentence")
    if re.match(r"(no|not|none)\b", words):
        warn(
            "measure_negative",
            f"{quoted(text)} counts as declaring the measure; if it is not in place, write false",
        )
    return text
