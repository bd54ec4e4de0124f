"""A place's height as people know it: the highest surface on which anyone stands there.

The file holds a `floor` and the `height` of a head instead. This module converts both ways.
"""

import math
from typing import Literal, NamedTuple

from rfreport.editor.changing.positions import is_in_feet, length
from rfreport.editor.fields import FormField, field_at
from rfreport.exhibit.numbers import FOOT_M
from rfreport.station.model import PERSON_HEIGHT_M, Place
from rfreport.station.reading.tree import Node, Section
from rfreport.station.reading.values_alone import number_under
from rfreport.station.rewriting.document import Document, Path
from rfreport.station.values.quantities import UNCONFIRMED

# A person's height in each unit, rounded up.
_PERSON = {"m": PERSON_HEIGHT_M, "ft": math.ceil(100 * PERSON_HEIGHT_M / FOOT_M) / 100}
_METERS = {"m": 1.0, "ft": FOOT_M}


Below = bool | Literal["ground"]
"""Whether there are stories below a surface: down to the ground, or to any floor that is given."""


class Surface(NamedTuple):
    """`level` is None until the place has a floor or a height."""

    level: float | None
    unit: Literal["m", "ft"]
    has_stories_below: bool
    # The floor of the lowest story, if that is neither this surface nor the ground.
    lowest: float | None = None

    @property
    def level_m(self) -> float | None:
        return None if self.level is None else self.level * _METERS[self.unit]


def surface_of(place: Node | None) -> Surface:
    """The surface that a place's floor and height give, whether they are confirmed or not."""
    typed = {
        key: str(place.get(key, "")) if isinstance(place, Section) else ""
        for key in ("floor", "height")
    }
    floor, height = (
        field_at(["places", key]).figure_in(text.removesuffix(UNCONFIRMED))
        for key, text in typed.items()
    )
    unit: Literal["m", "ft"] = "ft" if is_in_feet(typed["height"] or typed["floor"]) else "m"
    if height is None:
        level = None if floor is None or typed["height"] else round(floor / _METERS[unit], 2)
        return Surface(level, unit, not floor)
    lowest = (height - PERSON_HEIGHT_M if height < 0 else 0) if floor is None else floor
    level = max(height / _METERS[unit] - _PERSON[unit], lowest / _METERS[unit])
    is_one_story = level * _METERS[unit] - lowest < 0.01
    between = round(lowest / _METERS[unit], 2) if lowest and not is_one_story else None
    return Surface(round(level, 2), unit, not (is_one_story and lowest > 0), between)


def offered(level_m: float | None) -> dict[str, str]:
    """The floor and the height that offer a surface, with stories below. None asks for one."""
    head = "" if level_m is None else length(level_m + PERSON_HEIGHT_M)
    return {"floor": length(0), "height": head + UNCONFIRMED}


def is_below_ground(field: FormField, text: str) -> bool:
    """Whether some text puts an occupied area's floor or height below the ground."""
    is_a_height = field.part is Place and field.key in ("floor", "height")
    return is_a_height and (field.figure_in(text) or 0) < 0


def stand(document: Document, path: Path, typed: str, unit: str, below: Below) -> None:
    """Sets a place's floor and height from its highest surface."""
    for key, text in _heights(document.get(path), typed.strip(), unit, below).items():
        document.set([*path, key], text, field_at([*path, key]).earlier_keys)


def _heights(place: Node | None, typed: str, unit: str, below: Below) -> dict[str, str]:
    """The floor and the height for a surface as it was typed.

    A unit that is typed wins over `unit`. What is no length becomes the height, and so an error.
    A surface below the ground is more often a slip than a fact, so it waits to be confirmed.
    """
    if not typed:
        return {"floor": "", "height": ""}
    floor, is_doubted = field_at(["places", "floor"]), typed.endswith(UNCONFIRMED)
    typed = typed.removesuffix(UNCONFIRMED).strip() or typed
    level_m, in_feet = floor.figure_in(typed), is_in_feet(typed)
    if level_m is None:
        level_m, in_feet = floor.figure_in(f"{typed} {unit}"), unit == "ft"
    if level_m is None:
        return {"height": typed}
    floor_m = level_m
    if below and level_m > 0:
        given = number_under(Place, "floor", place) or 0
        is_kept = below is True and surface_of(place).has_stories_below and given < level_m
        floor_m = given if is_kept else 0
    head_m = level_m + (_PERSON["ft"] * FOOT_M if in_feet else PERSON_HEIGHT_M)
    height = length(head_m, in_feet) + UNCONFIRMED * (is_doubted or level_m < 0)
    return {"floor": length(floor_m, in_feet), "height": height}
