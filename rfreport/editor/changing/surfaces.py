"""A place's height as people know it: the highest surface on which anyone stands there.

The file holds a `floor` and the `height` of a head instead. This module converts both ways.
"""

import math
from typing import NamedTuple

from rfreport.editor.changing.positions import is_in_feet, length
from rfreport.editor.fields import field_at
from rfreport.exhibit.numbers import FOOT_M
from rfreport.station.model import PERSON_HEIGHT_M, Place
from rfreport.station.reading.tree import Node, Section
from rfreport.station.reading.values_alone import number_under
from rfreport.station.rewriting.document import Document, Path

# A person's height in each unit, rounded up.
_PERSON = {"m": PERSON_HEIGHT_M, "ft": math.ceil(100 * PERSON_HEIGHT_M / FOOT_M) / 100}
_METERS = {"m": 1.0, "ft": FOOT_M}


class Surface(NamedTuple):
    """`level` is None until the place has a floor or a height."""

    level: float | None
    unit: str
    has_stories_below: bool


def surface_of(place: Node | None) -> Surface:
    floor, height = (number_under(Place, key, place) for key in ("floor", "height"))
    typed = place.get("height") or place.get("floor") if isinstance(place, Section) else ""
    unit = "ft" if is_in_feet(str(typed)) else "m"
    if height is None:
        is_mistyped = isinstance(place, Section) and place.get("height")
        level = None if floor is None or is_mistyped else round(floor / _METERS[unit], 2)
        return Surface(level, unit, not floor)
    lowest = (height - PERSON_HEIGHT_M if height < 0 else 0) if floor is None else floor
    level = max(height / _METERS[unit] - _PERSON[unit], lowest / _METERS[unit])
    is_one_story = lowest > 0 and level * _METERS[unit] - lowest < 0.01
    return Surface(round(level, 2), unit, not is_one_story)


def stand(document: Document, path: Path, typed: str, unit: str, has_stories_below: bool) -> None:
    """Sets a place's floor and height from its highest surface."""
    for key, text in _heights(document.get(path), typed.strip(), unit, has_stories_below).items():
        document.set([*path, key], text, field_at([*path, key]).earlier_keys)


def _heights(place: Node | None, typed: str, unit: str, has_stories_below: bool) -> dict[str, str]:
    """With stories below, they run down to the ground, or to a floor that was given for them.

    A unit that is typed wins over `unit`. What is no length becomes the height, and so an error.
    """
    if not typed:
        return {"floor": "", "height": ""}
    floor = field_at(["places", "floor"])
    level_m, in_feet = floor.figure_in(typed), is_in_feet(typed)
    if level_m is None:
        level_m, in_feet = floor.figure_in(f"{typed} {unit}"), unit == "ft"
    if level_m is None:
        return {"height": typed}
    floor_m = level_m
    if has_stories_below and level_m > 0:
        given = number_under(Place, "floor", place) or 0
        floor_m = given if surface_of(place).has_stories_below and given < level_m else 0
    head_m = level_m + (_PERSON["ft"] * FOOT_M if in_feet else PERSON_HEIGHT_M)
    return {"floor": length(floor_m, in_feet), "height": length(head_m, in_feet)}
