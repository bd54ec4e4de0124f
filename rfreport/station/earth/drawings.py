"""The pins, polygons and closed paths in a file from Google Earth."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple
from xml.etree.ElementTree import Element

from rfreport.errors import UserError
from rfreport.physics.geodesy import Pair
from rfreport.station import input_limits
from rfreport.station.earth.geometry import (
    corners_of,
    has_hole,
    highest_m,
    points_of,
    written_points,
)
from rfreport.station.earth.unpacking import SAVE_LESS, unpack
from rfreport.station.problems import Unreadable
from rfreport.station.reading.decoding import plain_spaces
from rfreport.text import counted, printable, quoted, series, shortened

_OUTLINES = ("Polygon", "LinearRing", "LineString")
_RELATIVE = ("relativeToGround", "relativeToSeaFloor")
_NOT_READ = {
    "NetworkLink": "link",
    **dict.fromkeys(("GroundOverlay", "ScreenOverlay", "PhotoOverlay"), "overlay"),
    "Model": "model",
    "Track": "track",
    "Tour": "tour",
}
# Names that a program gave, such as "Untitled Placemark" or "Point 3".
_MADE_UP = re.compile(
    r"(?:untitled|unnamed)? ?(?:placemark|place|pin|point|marker|polygon|path|line|shape)(?: ?\d+)?"
    r"|untitled|unnamed",
    re.IGNORECASE,
)
# The names that exhibit/kml.py gives.
_OWN_ZONE = re.compile(r"Category \d: over (?:the (?:public|occupational) limit|ten times that)")
_OWN_PATH = re.compile(r"(?:Sector|Spread|Reach) of (.*)")
_OWN_PIN = re.compile(r"Worst point (?:for the public|of (.*))")
_NAMES_SHOWN = 6


@dataclass(frozen=True)
class Shape:
    """A pin, or an area with corners."""

    # As the file has it. `name` is the same, unless a program made it up.
    title: str
    folder: str
    is_pin: bool
    # Latitude and longitude, in degrees. Empty if it has a fault.
    points: list[Pair]
    # Why it cannot be used, with the cure.
    fault: str = ""
    has_hole: bool = False
    remarks: tuple[str, ...] = ()
    # Of its highest point: above the ground, or above sea level. Each is 0 if it is not given.
    height_m: float = 0
    altitude_m: float = 0

    @property
    def name(self) -> str:
        return "" if _MADE_UP.fullmatch(self.title) else self.title


@dataclass(frozen=True)
class Drawn:
    shapes: list[Shape]
    # What was left out, in whole sentences.
    remarks: list[str]


class _Mark(NamedTuple):
    """A placemark."""

    name: str
    folder: str
    is_hidden: bool
    is_described: bool
    pins: list[Element]
    outlines: list[Element]

    @property
    def label(self) -> str:
        kind = "shape" if self.outlines else "pin"
        return quoted(self.name) if self.name else f"an unnamed {kind}"


def read_earth(data: bytes, name: str) -> Drawn:
    """`data` is a KML or a KMZ, whatever its `name`, which is only for messages."""
    try:
        return _drawn(data)
    except Unreadable as error:
        raise UserError(f"{printable(name)}: {error}") from None


def _drawn(data: bytes) -> Drawn:
    remarks: list[str] = []
    root = unpack(data, remarks)
    if sum(len(written_points(c)) for c in root.iter("coordinates")) > input_limits.EARTH_POINTS:
        raise Unreadable(f"has more than {input_limits.EARTH_POINTS:,} points; {SAVE_LESS}")
    marks = list(_marks(root, "", is_hidden=False))
    described = {each.name for each in marks if each.is_described}
    if own := [each for each in marks if _is_own(each, described)]:
        remarks.append(f"Left out what rfreport draws by itself: {_listed(own)}.")
    marks = [each for each in marks if not _is_own(each, described)]
    if bare := [each for each in marks if not each.pins and not each.outlines]:
        remarks.append(f"Left out what is no pin, path or polygon: {_listed(bare)}.")
    others = Counter(_NOT_READ[each.tag] for each in root.iter() if each.tag in _NOT_READ)
    if others:
        remarks.append(f"Left out {series(counted(n, kind) for kind, n in others.items())}.")
    if labels := [each for each in marks if each.outlines and each.pins]:
        remarks.append(f"Left out the pin that only labels a shape: {_listed(labels)}.")
    if (count := sum(len(each.outlines or each.pins) for each in marks)) > input_limits.PLACES:
        raise Unreadable(
            f"has {count:,} pins and shapes, and {input_limits.PLACES} can be read; {SAVE_LESS}"
        )
    shapes = [shape for each in marks for shape in _read(each)]
    if not shapes:
        cure = "draw the fence and each building as a polygon, and save their folder"
        if "link" in others:
            cure = "its links are never followed, so copy what they show into a folder and save it"
        raise Unreadable(f"has no pin and no shape; {cure}")
    if all(each.fault for each in shapes):
        raise Unreadable(shapes[0].fault)
    return Drawn(shapes, [each[0].upper() + each[1:] for each in remarks])


def _marks(element: Element, folder: str, *, is_hidden: bool) -> Iterator[_Mark]:
    name = " ".join(plain_spaces(element.findtext("name") or "").split())
    is_hidden = is_hidden or (element.findtext("visibility") or "").strip() in ("0", "false")
    if element.tag == "Placemark":
        shapes = list(_shapes(element))
        pins = [each for each in shapes if each.tag == "Point"]
        outlines = [each for each in shapes if each.tag != "Point"]
        yield _Mark(name, folder, is_hidden, bool(element.findtext("description")), pins, outlines)
    elif element.tag in ("kml", "Document", "Folder"):
        for child in element:
            yield from _marks(child, name if element.tag == "Folder" else "", is_hidden=is_hidden)


def _shapes(parent: Element) -> Iterator[Element]:
    for child in parent:
        if child.tag == "MultiGeometry":
            yield from _shapes(child)
        elif child.tag in ("Point", *_OUTLINES):
            yield child


def _is_own(mark: _Mark, described: set[str]) -> bool:
    """Whether rfreport drew it. People add their own drawings to an export, in any folder.

    Ours are named after an antenna or an area of the same file, and those have a description.
    """
    if not mark.outlines:
        pin = _OWN_PIN.fullmatch(mark.name)
        return bool(pin and mark.is_described and pin[1] in {None, *described})
    path = _OWN_PATH.fullmatch(mark.name)
    is_a_path = all(each.tag == "LineString" for each in mark.outlines)
    return bool(_OWN_ZONE.fullmatch(mark.name) or (path and is_a_path and path[1] in described))


def _read(mark: _Mark) -> Iterator[Shape]:
    """A fault in one shape leaves the others to be used."""
    title, edges = shortened(printable(mark.name), input_limits.LINE_CHARACTERS), set()
    # A building's walls, floor and roof may each be a polygon, so all share the greatest height.
    heights = [highest_m(mark.outlines + mark.pins, modes) for modes in (_RELATIVE, ("absolute",))]
    for each in sorted(mark.outlines, key=lambda each: _OUTLINES.index(each.tag)) or mark.pins:
        is_pin, remarks = each.tag == "Point", ["It is hidden in Google Earth."] * mark.is_hidden
        try:
            points = _position(each, mark) if is_pin else corners_of(each, mark.label, remarks)
        except Unreadable as fault:
            yield Shape(title, mark.folder, is_pin, [], str(fault))
            continue
        # Some programs draw a polygon's edge again, as a path.
        if frozenset(points) not in edges:
            edges.add(frozenset(points))
            yield Shape(
                title, mark.folder, is_pin, points, "", has_hole(each), tuple(remarks), *heights
            )


def _position(pin: Element, mark: _Mark) -> list[Pair]:
    if len(points := points_of(pin, mark.label)) != 1:
        has = counted(len(points), "position")
        raise Unreadable(f"{mark.label} has {has}, and a pin has one; place it again")
    return points


def _listed(marks: list[_Mark]) -> str:
    rest = len(marks) - _NAMES_SHOWN
    return series([each.label for each in marks[:_NAMES_SHOWN]] + [f"{rest:,} more"] * (rest > 0))
