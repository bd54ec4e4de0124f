"""A place's height as people know it: the highest surface on which anyone stands there.

The file holds a `floor` and the `height` of a head instead. This module converts both ways.
"""

import math
from typing import NamedTuple

from rfreport.editor.changing.positions import is_in_feet, length, number_in
from rfreport.editor.fields import field_at
from rfreport.editor.rewriting.document import Document, Path
from rfreport.exhibit.numbers import FOOT_M
from rfreport.station.model import PERSON_HEIGHT_M
from rfreport.station.problems import Spot
from rfreport.station.reading.tree import Node, Section, Text

# A person's height in each unit, rounded up.
_PERSON = {"m": PERSON_HEIGHT_M, "ft": math.ceil(100 * PERSON_HEIGHT_M / FOOT_M) / 100}
_METERS = {"m": 1.0, "ft": FOOT_M}


class Surface(NamedTuple):
    """`level` is None until the place has a floor or a height."""

    level: float | None
    unit: str
    has_stories_below: bool


def surface_of(place: Node | None) -> Surface:
    floor, height = (number_in(place, "places", key) for key in ("floor", "height"))
    typed = place.get("height") or place.get("floor") if isinstance(place, Section) else ""
    unit = "ft" if is_in_feet(str(typed)) else "m"
    if height is None:
        is_mistyped = isinstance(place, Section) and place.get("height")
        level = None if floor is None or is_mistyped else round(floor / _METERS[unit], 2)
        return Surface(level, unit, not floor)
    lowest = (min(height - PERSON_HEIGHT_M, 0) if height < 0 else 0) if floor is None else floor
    level = max(height / _METERS[unit] - _PERSON[unit], lowest / _METERS[unit])
    is_one_story = lowest > 0 and level * _METERS[unit] - lowest < 0.01
    return Surface(round(level, 2), unit, not is_one_story)


def stand(document: Document, path: Path, typed: str, unit: str, has_stories_below: bool) -> None:
    """With stories below, they run down to the ground, or to a floor that was given for them.

    A unit that is typed wins over `unit`. What is no length becomes the height, and so an error.
    """
    texts = {"floor": "", "height": ""}
    if typed := typed.strip():
        level_m, in_feet = _meters(typed), is_in_feet(typed)
        if level_m is None:
            level_m, in_feet = _meters(f"{typed} {unit}"), unit == "ft"
        texts = {"height": typed}
        if level_m is not None:
            place, floor_m = document.get(path), level_m
            if has_stories_below and level_m > 0:
                given = number_in(place, "places", "floor") or 0
                floor_m = given if surface_of(place).has_stories_below and given < floor_m else 0
            head_m = level_m + (_PERSON["ft"] * FOOT_M if in_feet else PERSON_HEIGHT_M)
            texts = {"floor": length(floor_m, in_feet), "height": length(head_m, in_feet)}
    for key, text in texts.items():
        document.set([*path, key], text, field_at([*path, key]).earlier_keys)


def _meters(text: str) -> float | None:
    value = field_at(["places", "floor"]).read(Text(text, Spot(0)))
    return value if isinstance(value, float) else None
