"""Putting back what reading a file smoothed over: its encoding, line ends and odd characters."""

import re
from collections.abc import Sequence
from difflib import SequenceMatcher

from rfreport.station.problems import StationError
from rfreport.station.reading.decoding import decode_as_saved

_LINE_END = re.compile("(\r\r?\n|\r|\n)")


def with_lines_kept(read: Sequence[str], typed: Sequence[str], edited: Sequence[str]) -> list[str]:
    """The edited lines, with each that is still as it was read given as it was typed."""
    lines = list(edited)
    if read != typed:
        for old, new, count in SequenceMatcher(None, read, edited).get_matching_blocks():
            lines[new : new + count] = typed[old : old + count]
    return lines


def saved_like(original: bytes, text: str) -> bytes:
    """In the original's encoding and line ends; in UTF-8 if that encoding cannot hold the text."""
    saved, mark, encoding = decode_as_saved(original, "")
    body = saved.rstrip("\x1a")
    parts = _LINE_END.split(body)
    usual = max(parts[1::2], key=parts[1::2].count, default="\n")
    typed = [line + end for line, end in zip(parts[::2], [*parts[1::2], ""], strict=True)]

    def ended(lines: list[str]) -> list[str]:
        return [line + usual for line in lines[:-1]] + lines[-1:]

    if text.split("\n") == parts[::2]:
        return original
    whole = "".join(with_lines_kept(ended(parts[::2]), typed, ended(text.split("\n"))))
    try:
        data = mark + (whole + saved[len(body) :]).encode(encoding)
        if decode_as_saved(data, "")[0].rstrip("\x1a") == whole:
            return data
    except (UnicodeEncodeError, StationError):
        pass
    return whole.encode(errors="replace")
