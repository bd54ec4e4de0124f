"""What is dragged on the plan, written as the file already writes it."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager

from rfreport.editor.fields import field_at
from rfreport.exhibit.numbers import FOOT_M
from rfreport.station.rewriting.document import CannotEdit, Document, Path
from rfreport.station.site_moves import drift, origin_of

_OFFSETS, _COORDINATES = ("east", "north"), ("latitude", "longitude")


def as_offsets(east_m: float, north_m: float) -> dict[str, str]:
    return {"east": length(east_m), "north": length(north_m)}


def as_coordinates(latitude_deg: float, longitude_deg: float) -> dict[str, str]:
    """A position as its two keys, with enough decimals for a centimeter."""
    return {
        "latitude": f"{abs(latitude_deg):.7f} {'NS'[latitude_deg < 0]}",
        "longitude": f"{abs(longitude_deg):.7f} {'EW'[longitude_deg < 0]}",
    }


def put(document: Document, path: Path, east_m: float, north_m: float) -> None:
    write(document, path, spelled_like(document, path, east_m, north_m))


def spelled_like(document: Document, path: Path, east_m: float, north_m: float) -> dict[str, str]:
    """A position as the entry at `path` has its own: in meters, in feet or as coordinates."""
    origin = origin_of(document.get(["site"]))
    if origin and document.get([*path, "latitude"]):
        return as_coordinates(*origin.coordinates_deg([(east_m, north_m)])[0])
    in_feet = is_in_feet(" ".join(str(document.get([*path, key]) or "") for key in _OFFSETS))
    return {"east": length(east_m, in_feet), "north": length(north_m, in_feet)}


def replaced_by(row: Mapping[str, str]) -> dict[str, str]:
    """A whole position of one kind clears any of the other kind."""
    for given, other in ((_OFFSETS, _COORDINATES), (_COORDINATES, _OFFSETS)):
        if all(row.get(key) for key in given):
            return dict.fromkeys(other, "")
    return {}


def write(document: Document, path: Path, position: dict[str, str]) -> None:
    """Sets a position, and clears the keys that would give it the other way."""
    for key, text in position.items():
        document.set([*path, key], text, field_at([*path, key]).earlier_keys)
    for key in _OFFSETS + _COORDINATES:
        if key not in position:
            document.set([*path, key], "")


def outline(document: Document, path: Path, corners: Sequence[dict[str, str]]) -> None:
    """Gives a place an outline, in place of any position or distance.

    The height of a point is not that of the building which it becomes, so that goes too.
    """
    heights = () if document.get(path) else ("floor", "height")
    document.set(path, list(corners), field_at(path).earlier_keys)
    for key in (*_OFFSETS, *_COORDINATES, "distance", "antenna", *heights):
        document.set([*path[:-1], key], "")


@contextmanager
def plan_together(document: Document, *, asks: bool) -> Iterator[None]:
    """Keeps a change of the site's coordinates from moving only a part of the plan.

    Either it `asks`, by refusing the change, or what has coordinates is given east and north.
    """
    before = origin_of(document.get(["site"]))
    yield
    if not before or not (apart := drift(before, document.root)):
        return
    if math.isnan(apart.meters):
        raise CannotEdit("Type a whole coordinate, since parts of the plan are placed by theirs.")
    if asks:
        answers = {"Keep the plan together": "keep_together", "Let them move apart": "allow"}
        raise CannotEdit(apart.sentence, {text: {"if_apart": way} for text, way in answers.items()})
    for each in apart.staying:
        assert each.coordinates is not None
        write(document, each.path, as_offsets(*before.offset_m(*each.coordinates)))


def aim(document: Document, path: Path, start_deg: float, end_deg: float) -> None:
    """Clockwise. A sector over half a turn names its way, so that it has no second reading."""
    start, end = round(start_deg) % 360, round(end_deg) % 360
    width = (end - start) % 360
    way = f" through {(start + width // 2) % 360}" if width > 180 else ""
    text = f"{start}{way} to {end}" if width else "0 to 360"
    document.set([*path, "azimuth"], text, field_at([*path, "azimuth"]).earlier_keys)


def is_in_feet(typed: str) -> bool:
    return bool(re.search("ft|feet|'", typed))


def length(meters: float, in_feet: bool = False) -> str:
    value, unit = (meters / FOOT_M, "ft") if in_feet else (meters, "m")
    return f"{round(value, 2) + 0.0:.10g} {unit}"
