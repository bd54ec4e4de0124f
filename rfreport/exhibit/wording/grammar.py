"""Small helpers for writing English."""

import re

_KINDS = (
    "antenna", "array", "dish", "helix", "omni", "panel", "patch", "reflector", "terminal", "vsat",
    "yagi",
)  # fmt: skip
_NUMBERS = ("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine")


def joined(*sentences: str) -> str:
    return " ".join(filter(None, sentences))


def in_words(count: int) -> str:
    return _NUMBERS[count] if count < len(_NUMBERS) else f"{count:,}"


def with_article(phrase: str) -> str:
    """`a 2.4 m reflector`, `an 11 m reflector`."""
    return f"an {phrase}" if re.match(r"[aeiou8]|1[18]\b", phrase) else f"a {phrase}"


def in_a_sentence(antenna: str) -> str:
    """An antenna's name as a noun phrase: `the UHF Yagi`, `antenna K3`, or `Antenna 2`."""
    first, last = antenna.lower().split()[0], antenna.lower().split()[-1]
    if last in _KINDS and first != "the":
        return f"the {antenna}"
    return antenna if first in (*_KINDS, "the") else f"antenna {antenna}"
