"""What the plan view and the KML file have in common."""

import math

from rfreport.station.values.sectors import Sector

Point = tuple[float, float]
# The colors of the NOTICE, CAUTION and WARNING signs.
ZONE_COLOR = {2: "#004b9b", 3: "#ffd100", 4: "#ff7900"}
ZONE_NAME = {
    2: "Category 2: over the public limit",
    3: "Category 3: over the occupational limit",
    4: "Category 4: over ten times that",
}


def sector_outline(center: Point, radius: float, sector: Sector) -> list[Point]:
    """A wedge, a ray or a circle, where north is up."""
    steps = math.ceil(sector.width_deg / 6)
    angles = [sector.start_deg + sector.width_deg * i / max(steps, 1) for i in range(steps + 1)]
    arc = [
        (center[0] + radius * math.sin(angle), center[1] + radius * math.cos(angle))
        for angle in map(math.radians, angles)
    ]
    return arc if sector.width_deg >= 360 else [center, *arc, center]
