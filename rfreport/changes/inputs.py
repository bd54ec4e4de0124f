"""How two stations' inputs differ. A value that is only spelled differently is no change."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Any

from rfreport.changes.pairing import paired
from rfreport.changes.results import Change
from rfreport.exhibit import numbers
from rfreport.exhibit.values import NOT_GIVEN, value_text
from rfreport.station.messages import Message
from rfreport.station.model import (
    Antenna,
    Band,
    Emission,
    FiledClearance,
    OwnSection,
    Picture,
    Positioned,
    Station,
)
from rfreport.station.problems import Spot
from rfreport.station.reading.facts import Key
from rfreport.station.reading.fields import Part, keys_of
from rfreport.station.reading.rewordings import Rewording
from rfreport.station.values.frequencies import Frequencies, Gain
from rfreport.station.values.quantities import Printed
from rfreport.storage.pictures import name_of


def input_changes(before: Station, after: Station) -> list[Change]:
    return list(_Comparison(before, after).of_parts((), before, after))


def wording_changes(
    whose: str, before: Iterable[Rewording], after: Iterable[Rewording]
) -> Iterator[Change]:
    old, new = ({each.name: str(each) for each in side} for side in (before, after))
    for name in old | new:
        was, now = (side.get(name, "not reworded") for side in (old, new))
        if was != now:
            yield Change("input", whose, name, was, now)


class _Comparison:
    def __init__(self, before: Station, after: Station) -> None:
        self._doubts = _doubts_of(before), _doubts_of(after)

    def of_parts(
        self, within: tuple[Key | str, ...], before: Part, after: Part
    ) -> Iterator[Change]:
        for key in keys_of(type(before)).values():
            old, new = getattr(before, key.attribute), getattr(after, key.attribute)
            if isinstance(old, Part):
                yield from self.of_parts((*within, key), old, new)
            elif key.name == "wording":
                yield from wording_changes("wording", old, new)
            elif key.inner:
                yield from self._of_lists(within, key, old, new)
            elif key.name != "id" and len({*(texts := self._texts(key, before, after))}) > 1:
                yield _change(within, key, *texts)

    def _texts(self, key: Key, *parts: Part) -> list[str]:
        """The two values; or, where they are equal, whatever else about them bears on a result."""
        values = [_text(key, getattr(each, key.attribute)) for each in parts]
        typed = [each.text_of(key.name) or NOT_GIVEN for each in parts]
        if values[0] != values[1]:
            return values
        if key.name == "text":  # its indentation nests a list
            return [each.typed("text").strip() for each in parts]
        # A word such as `restricted` or `transmit` leaves the value as it is, and settles a doubt.
        was, now = (
            doubts[each.spot_of(key.name)] for doubts, each in zip(self._doubts, parts, strict=True)
        )
        is_stated = [each.given(key.attribute) for each in parts]
        digits = [re.sub(r"\D", "", each) for each in typed]
        differs = (
            was != now
            or (key.absence_counts and is_stated[0] != is_stated[1])
            or (key.digits_count and digits[0] != digits[1])
        )
        return typed if differs else values

    def _of_lists(
        self, within: tuple[Key | str, ...], key: Key, before: Any, after: Any
    ) -> Iterator[Change]:
        old_entries, new_entries = (
            [(_name(part, number), part) for number, part in enumerate(parts, 1)]
            for parts in (before, after)
        )
        for old, new in paired(old_entries, new_entries, lambda entry: entry[0]):
            if old and new:
                yield from self.of_parts((*within, new[0]), old[1], new[1])
            else:
                texts = (
                    f"{entry[0]} ({_brief(entry[1])})".removesuffix(" ()") if entry else "none"
                    for entry in (old, new)
                )
                yield _change(within, key, *texts)
        orders = [[name for name, _ in entries] for entries in (old_entries, new_entries)]
        shared = [
            [name for name in order if all(name in each for each in orders)] for order in orders
        ]
        if key.name in ("sections", "pictures") and shared[0] != shared[1]:
            yield _change(within, key, *map("; ".join, orders))


def _doubts_of(station: Station) -> dict[Spot, set[str]]:
    """The codes of all that could keep it a draft, by where each stands."""
    found = defaultdict(set)
    for notice in (*station.notices, *(each.notice for each in station.doubts)):
        if notice.keeps_draft:
            found[notice.spot].add(str(notice.code))
    return found


def _change(within: tuple[Key | str, ...], key: Key, before: str, after: str) -> Change:
    """`within` holds the key of each section, and the name of each entry, that leads to it."""
    template = ", ".join(
        f"{{key:{each.name}}}" if isinstance(each, Key) else f"{{names[{index}]}}"
        for index, each in enumerate(within)
    )
    subject = Message(template, names=[each if isinstance(each, str) else "" for each in within])
    return Change("input", subject, key.name, before, after)


def _name(part: Any, number: int) -> str:
    if isinstance(part, Band):
        return numbers.frequencies(part.frequencies)
    if type(part) is Positioned:
        return f"corner {number}"
    if isinstance(part, Emission):
        return part.designator or f"Emission {number}"
    if isinstance(part, FiledClearance):
        return f"clearance at {numbers.angle(part.elevation_deg)}"
    if isinstance(part, OwnSection):
        return part.heading
    if isinstance(part, Picture):
        return name_of(part.file)
    return str(part.name or f"{'Antenna' if isinstance(part, Antenna) else 'Place'} {number}")


def _brief(part: Part) -> str:
    given = (
        (key, getattr(part, key.attribute))
        for key in keys_of(type(part)).values()
        if part.given(key.attribute)
    )
    return ", ".join(
        f"{key.name} {_text(key, value)}"
        for key, value in given
        if isinstance(value, int | float | Printed | Frequencies | Gain)
    )


def _text(key: Key, value: object) -> str:
    text = value_text(key, value)
    return numbers.ungrouped(text) if isinstance(value, int | float) else text
