"""What the plan view and the KML file have in common."""

import math

from rfreport.exhibit import colors
from rfreport.exposure.antennas import AntennaResult
from rfreport.exposure.study import Study
from rfreport.station.values.sectors import Sector

Point = tuple[float, float]
ZONE_COLOR = colors.CATEGORY


def circles(study: Study, antenna: AntennaResult) -> dict[str, float]:
    """The radius of its spread and of its reach, where it has them. A reach may be on a roof."""
    top = max(antenna.group.keep_out_height_m, study.everything.ground_height_m)
    reach = float(antenna.group.reach_in_plan_m(0, top)[0])
    radii = {"Spread": antenna.emitter.spread_m, "Reach": reach}
    return {what: radius for what, radius in radii.items() if radius}


def sector_outline(center: Point, radius: float, sector: Sector) -> list[Point]:
    """A wedge, a ray or a circle, where north is up."""
    steps = math.ceil(sector.width_deg / 6)
    angles = [sector.start_deg + sector.width_deg * i / max(steps, 1) for i in range(steps + 1)]
    arc = [
        (center[0] + radius * math.sin(angle), center[1] + radius * math.cos(angle))
        for angle in map(math.radians, angles)
    ]
    return arc if sector.width_deg >= 360 else [center, *arc, center]
