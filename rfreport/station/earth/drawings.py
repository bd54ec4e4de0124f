"""Which of the things drawn in Google Earth is the fence, and which are places."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple
from xml.etree.ElementTree import Element

from rfreport.errors import UserError
from rfreport.physics.geodesy import Pair
from rfreport.station import input_limits
from rfreport.station.earth.geometry import corners_of, is_raised, points_of, written_points
from rfreport.station.earth.unpacking import SAVE_LESS, unpack
from rfreport.station.problems import Unreadable
from rfreport.station.reading.decoding import plain_spaces
from rfreport.text import counted, printable, quoted, series, shortened

_OUTLINES = ("Polygon", "LinearRing", "LineString")
_NOT_READ = {
    "NetworkLink": "link",
    **dict.fromkeys(("GroundOverlay", "ScreenOverlay", "PhotoOverlay"), "overlay"),
    "Model": "model",
    "Track": "track",
    "Tour": "tour",
}
_FENCE = re.compile(r"(?<![a-z])fenc(?:e|es|eline|ing)(?![a-z])", re.IGNORECASE)
# The names that exhibit/kml.py gives.
_OWN_OUTLINE = re.compile(r"Category \d: over .*|(?:Sector|Spread|Reach) of .*")
_OWN_PIN = "Worst point for the public"
_NAMES_SHOWN = 6


@dataclass(frozen=True)
class Drawn:
    # Latitude and longitude, in degrees. Empty if no fence was drawn.
    fence: list[tuple[float, float]]
    places: list[tuple[str, float, float]]
    # What was left out, or taken on trust, in whole sentences.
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
    if own := [each for each in marks if _is_own(each)]:
        remarks.append(f"Left out what rfreport draws by itself: {_listed(own)}.")
    marks = [each for each in marks if not _is_own(each)]
    if bare := [each for each in marks if not each.pins and not each.outlines]:
        remarks.append(f"Left out what is no pin, path or polygon: {_listed(bare)}.")
    others = Counter(_NOT_READ[each.tag] for each in root.iter() if each.tag in _NOT_READ)
    if others:
        remarks.append(f"Left out {series(counted(n, kind) for kind, n in others.items())}.")
    fence = _fence([each for each in marks if each.outlines], remarks)
    places = _places([each for each in marks if each.pins], remarks)
    if not fence and not places:
        cure = "draw the fence as a polygon and each place as a pin, and save their folder"
        if "link" in others:
            cure = "its links are never followed, so copy what they show into a folder and save it"
        raise Unreadable(f"has no fence and no place; {cure}")
    return Drawn(fence, places, [each[0].upper() + each[1:] for each in remarks])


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


def _is_own(mark: _Mark) -> bool:
    """By each one's name, since people add their own drawings to an export, in any folder."""
    if mark.outlines:
        return bool(_OWN_OUTLINE.fullmatch(mark.name))
    if mark.folder == "Places":
        return False
    return mark.name == _OWN_PIN or (mark.folder == "Antennas" and mark.is_described)


def _fence(marks: list[_Mark], remarks: list[str]) -> list[Pair]:
    if not marks:
        return []
    mark = _plainly_the_fence(marks)
    # Some programs draw a polygon's edge again, as a path.
    if len({frozenset(points_of(each, mark.label)) for each in mark.outlines}) > 1:
        raise Unreadable(
            f"{mark.label} is in {len(mark.outlines):,} pieces, and a fence is one ring; draw it "
            "as one polygon"
        )
    outline = min(mark.outlines, key=lambda each: _OUTLINES.index(each.tag))
    corners = corners_of(outline, mark.label, remarks)
    if not _FENCE.search(mark.name):
        remarks.append(f"{mark.label} was taken as the fence; check that it is one.")
    if mark.is_hidden:
        remarks.append(f"{mark.label} is hidden in Google Earth, but was taken as the fence.")
    if rest := [each for each in marks if each is not mark]:
        remarks.append(f"Left out other shapes: {_listed(rest)}. Only a pin becomes a place.")
    return corners


def _plainly_the_fence(marks: list[_Mark]) -> _Mark:
    named = [each for each in marks if _FENCE.search(each.name)]
    named = named or [each for each in marks if _FENCE.search(each.folder)]
    if len(likely := named or marks) == 1:
        return likely[0]
    raise Unreadable(
        f"any of {len(likely):,} shapes could be the fence: {_listed(likely)}; in Google Earth, "
        "put the word Fence in the name of just one"
    )


def _places(marks: list[_Mark], remarks: list[str]) -> list[tuple[str, float, float]]:
    if labels := [each for each in marks if each.outlines]:
        remarks.append(f"Left out the pin that only labels a shape: {_listed(labels)}.")
    marks = [each for each in marks if not each.outlines]
    if (count := sum(len(each.pins) for each in marks)) > input_limits.PLACES:
        raise Unreadable(
            f"has {count:,} pins, and a station may have {input_limits.PLACES} places; {SAVE_LESS}"
        )
    places: list[tuple[str, float, float]] = []
    for mark in marks:
        for number, pin in enumerate(mark.pins, 1):
            if len(points := points_of(pin, mark.label)) != 1:
                raise Unreadable(
                    f"{mark.label} has {counted(len(points), 'position')}, and a pin has one; "
                    "place it again"
                )
            suffix = f" {number}" if mark.name and len(mark.pins) > 1 else ""
            name = printable(mark.name) or f"Pin {len(places) + 1}"
            name = shortened(name, input_limits.LINE_CHARACTERS - len(suffix))
            places.append((name + suffix, *points[0]))
    if hidden := [each for each in marks if each.is_hidden]:
        remarks.append(f"Kept as places, though hidden in Google Earth: {_listed(hidden)}.")
    if raised := [each for each in marks if any(map(is_raised, each.pins))]:
        remarks.append(f"Heights are not read, so type the height of {_listed(raised)}.")
    return places


def _listed(marks: list[_Mark]) -> str:
    rest = len(marks) - _NAMES_SHOWN
    return series([each.label for each in marks[:_NAMES_SHOWN]] + [f"{rest:,} more"] * (rest > 0))
