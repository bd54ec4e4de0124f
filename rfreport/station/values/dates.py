"""Dates. Month names are English whatever the machine's locale, so that output is the same."""

import re
from datetime import date

from rfreport.station.problems import Unreadable, Warn
from rfreport.station.values.numerals import plain_signs
from rfreport.text import quoted

_MONTHS = (
    *("January", "February", "March", "April", "May", "June", "July"),
    *("August", "September", "October", "November", "December"),
)
_YEAR = r"(?P<year>[12]\d{3})"
_DAY = r"(?P<day>\d\d?)(?:st|nd|rd|th)?"
_NAME = r"(?P<month>[a-z]{3,9})\.?"
_FORMS = (
    rf"{_YEAR}[-/.](?P<month>\d\d?)[-/.]{_DAY}(?:[ t]\d\d:\d\d(?::\d\d)?z?)?",
    rf"(?P<month>\d\d?)[-/]{_DAY}[-/]{_YEAR}",
    rf"{_NAME} {_DAY}(?:, ?| ){_YEAR}",
    rf"{_DAY}[ -]{_NAME},?[ -]{_YEAR}",
)


def read_date(text: str, warn: Warn) -> date:
    for form in _FORMS:
        if match := re.fullmatch(form, plain_signs(text).lower(), re.ASCII):
            try:
                return date(int(match["year"]), _month(match["month"]), int(match["day"]))
            except ValueError:
                break
    raise Unreadable(
        f"{quoted(text)} is not a date that can be read safely; write 2026-12-20, "
        "December 20, 2026 or, month first, 12/20/2026"
    )


def spelled_out(day: date) -> str:
    return f"{_MONTHS[day.month - 1]} {day.day}, {day.year}"


def _month(text: str) -> int:
    named = [number for number, name in enumerate(_MONTHS, 1) if name.lower().startswith(text)]
    return named[0] if named else int(text)
