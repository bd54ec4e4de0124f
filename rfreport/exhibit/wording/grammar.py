"""Small helpers for writing English."""

import re

_NUMBERS = ("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine")


def joined(*sentences: str) -> str:
    return " ".join(filter(None, sentences))


def in_words(count: int) -> str:
    return _NUMBERS[count] if count < len(_NUMBERS) else f"{count:,}"


def with_article(phrase: str) -> str:
    """`a 2.4 m reflector`, `an 11 m reflector`."""
    return f"an {phrase}" if re.match(r"[aeiou8]|1[18]\b", phrase) else f"a {phrase}"
