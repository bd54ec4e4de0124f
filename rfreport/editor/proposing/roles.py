"""What each shape from Google Earth can be in a station, and a first guess at which it is.

A role is "nothing", "fence", the path of an entry that the shape moves, or the list that it joins.
"""

import re
from collections import Counter
from typing import NamedTuple

import shapely

from rfreport.editor.changing.surfaces import surface_of
from rfreport.editor.showing.form import Group
from rfreport.editor.showing.plan import plan_of
from rfreport.editor.wording import sentence
from rfreport.exhibit import numbers
from rfreport.physics.geodesy import Origin
from rfreport.station.earth import Shape
from rfreport.station.rewriting.document import entries_of
from rfreport.station.values.outlines import shape_of
from rfreport.text import bare_name

NOTHING, FENCE = "nothing", "fence"
_FENCE = re.compile(r"(?<![a-z])fenc(?:e|es|eline|ing)(?![a-z])", re.IGNORECASE)
_BUILDING = re.compile(
    r"building|bldg|roof(?!\W*(?:top\W*)?(?:dish|ant))|tower|office|house|hall|hut|shed|school",
    re.IGNORECASE,
)
# No list of names can tell an antenna's pin, so this one only makes the page ask.
_MAY_BE_AN_ANTENNA = re.compile(
    r"(?<![a-z])(?:antennas?|ant|dish(?:es)?|vsat|uplink|earth ?station|es|tx|k[ua]|[a-z]-band)"
    r"(?![a-z])|\d ?(?:m|meters?|ft)\b",
    re.IGNORECASE,
)
_SAME_SPOT_M = 0.05
# A drawing's height that is within this of the station's, or of the ground, says nothing new.
_SAME_HEIGHT_M = 0.5


class Question(NamedTuple):
    shape: Shape
    # Its size, where it lies, and anything else to know.
    about: str
    # The words for each role that it can have.
    choices: dict[str, str]
    guess: str
    # Whether there is no guess to offer, so that the page asks for an answer.
    is_open: bool = False
    # Whether the station has just this already.
    is_there: bool = False
    # Whether the drawing has it above the ground; and how high, if that can be told.
    is_raised: bool = False
    height_m: float | None = None


def questions(shapes: list[Shape], form: Group, origin: Origin) -> list[Question]:
    guessing = _Guessing(shapes, form, origin)
    return [guessing.question(index) for index in range(len(shapes))]


def _is_a_fence(name: str) -> bool:
    """“School fence” is one, and “Guard house by fence” is not."""
    beside = "by|at|near|beside|inside|outside|behind|beyond|past|along|next to|of"
    is_beside = re.search(rf"\b(?:{beside})\b.*fenc", name, re.IGNORECASE)
    return bool(_FENCE.search(name)) and not is_beside


def is_other_height(drawn_m: float | None, held_m: float | None) -> bool:
    """Whether a raised shape says something new of a height. Either is None if it is not known."""
    return held_m is None or drawn_m is None or abs(drawn_m - held_m) > _SAME_HEIGHT_M


def _named(kind: str, name: str) -> str:
    return name if name.startswith(kind) else f"{kind}: {name}"


class _Guessing:
    """A wrong guess should hold the study up, as a building with no height does, not pass it."""

    def __init__(self, shapes: list[Shape], form: Group, origin: Origin) -> None:
        self.shapes, self.form, self.plan = shapes, form, plan_of(form, None) or {}
        self.drawn = {
            index: shape_of([origin.offset_m(*point) for point in each.points])
            for index, each in enumerate(shapes)
            if not each.fault
        }
        self.there = {
            key: [
                shapely.MultiPoint([corner["at"] for corner in each.get("corners", [each])])
                for each in self.plan[key]
            ]
            for key in ("antennas", "places")
        }
        self.there[FENCE] = [shapely.MultiPoint([each["at"] for each in self.plan["corners"]])]
        self.names = Counter((each.is_pin, bare_name(each.name)) for each in shapes)
        self.altitude_m = form["site"].groups[0].read("altitude")
        self.antennas = self._antennas()
        self.fence = self._fence()

    def question(self, index: int) -> Question:
        shape, choices = self.shapes[index], {}
        if shape.fault:
            return Question(shape, sentence(shape.fault), {NOTHING: "Nothing"}, NOTHING)
        if shape.is_pin:
            choices = {
                each["path"]: _named("Antenna", each["name"]) for each in self.plan["antennas"]
            }
            choices["antennas"] = "A new antenna"
        elif not shape.has_hole:
            choices[FENCE] = "The fence" + ", in place of this one" * bool(self.plan["corners"])
        kind = "Occupied area" if shape.is_pin else "Building"
        if namesake := self._namesake(shape):
            choices[namesake.path] = _named(kind, namesake.name)
        choices |= {"places": f"A new {kind.lower()}", NOTHING: "Nothing"}
        is_there = self._is_on_the_plan(index)
        guess = self._guess(index, is_there)
        is_unclear = self._may_be_an_antenna(index) if shape.is_pin else guess == NOTHING
        is_open = is_unclear and not is_there
        return Question(
            shape, self._about(index, is_there), choices, NOTHING if is_open else guess,
            is_open, is_there, self._is_raised(shape), self._height_m(shape),
        )  # fmt: skip

    def _may_be_an_antenna(self, index: int) -> bool:
        """Whether to ask about a pin: any that matches nothing, while an antenna has no pin."""
        shape = self.shapes[index]
        if index in self.antennas or self._namesake(shape):
            return False
        lacks_a_pin = len(self.antennas) < len(self.plan["antennas"])
        return lacks_a_pin or bool(_MAY_BE_AN_ANTENNA.search(shape.name))

    def _guess(self, index: int, is_there: bool) -> str:
        shape = self.shapes[index]
        if index == self.fence:
            return FENCE
        if is_there:
            return NOTHING
        if index in self.antennas:
            return self.antennas[index]
        if namesake := self._namesake(shape):
            return namesake.path
        if shape.is_pin:
            return NOTHING if self._only_labels(shape) else "places"
        is_around = self.fence is not None and self.drawn[index].contains(self.drawn[self.fence])
        is_a_boundary = is_around and not self._is_raised(shape)
        return NOTHING if is_a_boundary or _is_a_fence(shape.name) else "places"

    def _only_labels(self, pin: Shape) -> bool:
        """Whether a pin has the name of a shape, and gives no height that the shape lacks."""
        name, height_m = bare_name(pin.name), self._height_m(pin)
        named = [each for each in self.shapes if not each.is_pin and bare_name(each.name) == name]
        is_low = not self._is_raised(pin)
        return bool(name) and any(
            is_low or not is_other_height(height_m, self._height_m(each)) for each in named
        )

    def _antennas(self) -> dict[int, str]:
        """Each antenna's pin: the only one with its name, or one on the spot that it was given."""
        pins = {index: self.shapes[index] for index in self.drawn if self.shapes[index].is_pin}
        found: dict[int, str] = {}
        for antenna, spot in zip(self.plan["antennas"], self.there["antennas"], strict=True):
            name, group = bare_name(antenna["name"]), self.form["antennas"].groups[antenna["index"]]
            own = [index for index, pin in pins.items() if bare_name(pin.name) == name != ""]
            if not own and group["latitude"].node:
                own = [i for i in pins if self.drawn[i].distance(spot) < _SAME_SPOT_M]
            if len(own) == 1:
                found.setdefault(own[0], antenna["path"])
        return found

    def _fence(self) -> int | None:
        """One that is so named, or else the smallest that is round the antennas."""
        areas = {i: s for i in self.drawn if not (s := self.shapes[i]).is_pin and not s.has_hole}
        named = [i for i, each in areas.items() if _is_a_fence(each.name)]
        named = named or [i for i, each in areas.items() if _FENCE.search(each.folder)]
        moved = {path: self.drawn[index] for index, path in self.antennas.items()}
        spots = [moved.get(each["path"], shape_of([each["at"]])) for each in self.plan["antennas"]]
        may_guess = not self.plan["corners"] and not self.plan["has_roof"]
        others = [
            index
            for index, each in areas.items()
            if may_guess and not _BUILDING.search(each.name) and not self._is_raised(each)
        ]
        around = [i for i in named or others if all(shapely.contains(self.drawn[i], spots))]
        return min(around or named, key=lambda index: self.drawn[index].area, default=None)

    def _namesake(self, shape: Shape) -> Group | None:
        """The one place of its name. A pin moves only a place that has a position."""
        name = bare_name(shape.name)
        same = [each for each in self.form["places"].groups if bare_name(each.name) == name]
        if not name or len(same) != 1 or self.names[shape.is_pin, name] > 1:
            return None
        is_a_spot = not same[0]["distance"].node and not same[0]["outline"].node
        return same[0] if is_a_spot or not shape.is_pin else None

    def _is_on_the_plan(self, index: int) -> bool:
        kind = "antennas" if index in self.antennas else FENCE if index == self.fence else "places"
        corners = shapely.multipoints(shapely.get_coordinates(self.drawn[index]))
        apart = shapely.hausdorff_distance(corners, self.there[kind])
        same = [at for at, meters in enumerate(apart) if meters < _SAME_SPOT_M]
        if kind != "places" or not self._is_raised(shape := self.shapes[index]):
            return bool(same)
        places = entries_of(self.form["places"].node)
        held = (surface_of(places[self.plan["places"][at]["index"]]).level_m for at in same)
        height_m = self._height_m(shape)
        # An altitude that gives no height was asked about when the shape was first read.
        return any(
            each if height_m is None else not is_other_height(height_m, each) for each in held
        )

    def _height_m(self, shape: Shape) -> float | None:
        """Its height above the ground. An altitude gives one only if the site has its own."""
        if shape.height_m or not shape.altitude_m:
            return shape.height_m
        return shape.altitude_m - self.altitude_m if isinstance(self.altitude_m, float) else None

    def _is_raised(self, shape: Shape) -> bool:
        height_m = self._height_m(shape)
        return height_m is None or height_m > _SAME_HEIGHT_M

    def _how_high(self, shape: Shape) -> str:
        if (height_m := self._height_m(shape)) is None:
            return f"It is {shape.altitude_m:,.0f} m above sea level, and the site has no altitude."
        return f"The drawing has it {numbers.plain(round(height_m, 1))} m above the ground."

    def _about(self, index: int, is_there: bool) -> str:
        shape = self.shapes[index]
        west, south, east, north = self.drawn[index].bounds
        sides = ((round((west + east) / 2), "EW"), (round((south + north) / 2), "NS"))
        where = ", ".join(f"{abs(each):,} m {way[each < 0]}" for each, way in sides)
        size = " × ".join(numbers.plain(round(each)) for each in (east - west, north - south))
        said = [f"{'A pin' if shape.is_pin else f'An area of {size} m'} at {where}."]
        if self._is_raised(shape):
            said.append(self._how_high(shape))
        if shape.has_hole:
            said.append("It has a hole, so it cannot be the fence. A building covers the hole too.")
        if is_there:
            said.append("It is on the plan already.")
        elif shape.is_pin and _BUILDING.search(shape.name):
            said.append("A pin is studied as one point. A building is safer drawn as a polygon.")
        return " ".join([*said, *shape.remarks])
