"""KML's coordinates, and the corners of a polygon or a closed path."""

import math
import re
from collections.abc import Collection, Sequence
from itertools import pairwise
from xml.etree.ElementTree import Element

from rfreport.physics.geodesy import Origin, Pair
from rfreport.station import input_limits
from rfreport.station.problems import Unreadable
from rfreport.text import quoted

_NUMBER = r"[-+]?(?:[0-9]{1,20}(?:\.[0-9]{0,40})?|\.[0-9]{1,40})(?:[eE][-+]?[0-9]{1,3})?"
_POINT = re.compile(rf"({_NUMBER}),({_NUMBER})(?:,({_NUMBER})?)?")
_ORDER = "KML gives the longitude first, then the latitude"
# Nobody clicks twice on the very same spot, so a path is closed if its ends are this near.
_GAP_M, _GAP_SHARE = 1.0, 0.05


def written_points(coordinates: Element) -> list[str]:
    """Google Earth allows spaces beside the commas, though the standard does not."""
    text = " ".join((coordinates.text or "").split())
    return text.replace(", ", ",").replace(" ,", ",").split()


def points_of(shape: Element, label: str) -> list[Pair]:
    """The latitude and longitude of each point in a KML coordinates element."""
    written = (each for part in shape.iter("coordinates") for each in written_points(part))
    return [_point(each, label) for each in written]


def highest_m(shapes: Sequence[Element], modes: Collection[str]) -> float:
    """The greatest height or altitude among the shapes that have one of these altitude modes.

    One that is clamped to the ground may still carry the terrain's altitude, which is no height.
    """
    raised = (
        each
        for each in shapes
        if any((mode.text or "").strip() in modes for mode in each.iter("altitudeMode"))
    )
    written = (
        p for each in raised for part in each.iter("coordinates") for p in written_points(part)
    )
    heights = (float(found[3] or 0) for each in written if (found := _POINT.fullmatch(each)))
    return max(filter(math.isfinite, heights), default=0.0)


def has_hole(shape: Element) -> bool:
    """Whether it has a ring besides its outer one. An empty ring is none."""
    return sum(len({*written_points(each)}) > 2 for each in shape.iter("coordinates")) > 1


def corners_of(shape: Element, label: str, remarks: list[str]) -> list[Pair]:
    """The corners of its outer edge in order, without any that is repeated."""
    edge = shape.find("outerBoundaryIs")
    points = points_of(shape if edge is None else edge, label)
    corners = points[:1] + [after for before, after in pairwise(points) if after != before]
    is_closed = len(corners) > 1 and corners[0] == corners[-1]
    corners = corners[:-1] if is_closed else corners
    if len(corners) > input_limits.FENCE_CORNERS:
        raise Unreadable(
            f"{label} has {len(corners):,} corners, and a shape may have "
            f"{input_limits.FENCE_CORNERS}; draw it again with a click at each corner, without "
            "dragging"
        )
    plan = [Origin(*corners[0], 0).offset_m(*each) for each in corners]
    if shape.tag == "LineString" and not is_closed and len(corners) > 1:
        remarks.append(_closed(plan, label))
        corners, plan = corners[:-1], plan[:-1]
    _check_outline(corners, plan, label)
    return corners


def _point(written: str, label: str) -> Pair:
    if not (match := _POINT.fullmatch(written)):
        raise Unreadable(
            f"{label} has {quoted(written)} for a point; KML wants longitude,latitude in decimal "
            "degrees with a point, as in -104.7364,41.1322"
        )
    longitude, latitude = float(match[1]), float(match[2])
    where = f"{label} has a point at latitude {latitude:.9g} and longitude {longitude:.9g}"
    if abs(longitude) <= 90 < abs(latitude) <= 180:
        raise Unreadable(f"{where}, so the two are swapped; {_ORDER}")
    if abs(latitude) > 90 or abs(longitude) > 180:
        raise Unreadable(f"{where}, which is not on Earth; export it in degrees, on WGS 84")
    # The eastern United States, with the two swapped.
    if latitude <= -64 and 17 <= longitude <= 50:
        raise Unreadable(
            f"{where}, in Antarctica, so the two may be swapped; {_ORDER}. If it is there, type "
            "the coordinates instead"
        )
    return latitude, longitude


def _closed(plan: list[Pair], label: str) -> str:
    gap = math.dist(plan[0], plan[-1])
    if gap > min(_GAP_M, _GAP_SHARE * sum(math.dist(*side) for side in pairwise(plan))):
        raise Unreadable(
            f"{label} is an open path, whose ends are {gap:,.1f} m apart, so it encloses nothing; "
            "end it where it starts, or draw it as a polygon"
        )
    return f"It ends {gap:.2f} m from its start, and is closed there."


def _check_outline(corners: list[Pair], plan: list[Pair], label: str) -> None:
    from rfreport.station.values.outlines import fault_in, shape_of  # late: it loads shapely

    cure = "draw its corners in the order that you walk them"
    if len(set(plan)) < 3:
        raise Unreadable(f"{label} encloses nothing; draw it with at least three corners")
    if fault := fault_in(plan):
        latitude, longitude = corners[fault.corner]
        where = f"corner {fault.corner + 1} is at {latitude:.7f}, {longitude:.7f}"
        raise Unreadable(f"{label} {fault.text} ({where}); {cure}")
    if (area := shape_of(plan)).area < 1e-3 * area.length:
        raise Unreadable(f"{label} runs back over itself; {cure}")
