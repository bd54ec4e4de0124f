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
from rfreport.station.reading.tree import Node, Section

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
        level = None if floor is None else round(floor / _METERS[unit], 2)
        return Surface(level, unit, not floor)
    lowest = (min(height - PERSON_HEIGHT_M, 0) if height < 0 else 0) if floor is None else floor
    level = max(height / _METERS[unit] - _PERSON[unit], lowest / _METERS[unit])
    is_one_story = lowest > 0 and level * _METERS[unit] - lowest < 0.01
    return Surface(round(level, 2), unit, not is_one_story)


def stand(document: Document, path: Path, surface: Surface) -> None:
    """With stories below, they run down to the ground, or to a floor that was given for them."""
    level, unit, has_stories_below = surface
    texts = {"floor": "", "height": ""}
    if level is not None:
        place, in_feet = document.get(path), unit == "ft"
        floor_m = level * _METERS[unit]
        if has_stories_below and level > 0:
            given = number_in(place, "places", "floor") or 0
            floor_m = given if surface_of(place).has_stories_below and given < floor_m else 0
        head_m = (level + _PERSON[unit]) * _METERS[unit]
        texts = {"floor": length(floor_m, in_feet), "height": length(head_m, in_feet)}
    for key, text in texts.items():
        document.set([*path, key], text, field_at([*path, key]).earlier_keys)
