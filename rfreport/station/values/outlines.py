"""The corners of a fence or a building. Importing this loads shapely."""

from collections.abc import Sequence
from typing import NamedTuple

import shapely

Corners = Sequence[tuple[float, float]]


class Fault(NamedTuple):
    """Why corners enclose no area. `corner` is the index of the one to look at."""

    corner: int
    text: str


def shape_of(points_m: Corners) -> shapely.Point | shapely.Polygon:
    return shapely.Polygon(points_m) if len(points_m) > 1 else shapely.Point(points_m[0])


def fault_in(corners_m: Corners) -> Fault | None:
    if len(set(corners_m)) < 3:
        last = len(corners_m)
        return Fault(last - 1, f"ends at corner {last}, and so encloses nothing")
    area = shapely.Polygon(corners_m)
    if area.is_valid and area.area > 1e-9:
        return None
    # A corner that repeats the one before it makes no side.
    starts = [i for i, each in enumerate(corners_m) if each != corners_m[(i + 1) % len(corners_m)]]
    sides = shapely.linestrings(
        [(corners_m[i], corners_m[(i + 1) % len(corners_m)]) for i in starts]
    )
    for later, earlier in sorted(shapely.STRtree(sides).query(sides, "intersects").T.tolist()):
        are_neighbors = later - earlier in (1, len(sides) - 1)
        if later > earlier and (not are_neighbors or (sides[later] & sides[earlier]).length):
            return Fault(
                starts[later],
                f"crosses or runs back over itself: the side from corner {starts[later] + 1} "
                f"meets the side from corner {starts[earlier] + 1}",
            )
    return Fault(1, "runs in one line through corner 2, and so encloses nothing")
