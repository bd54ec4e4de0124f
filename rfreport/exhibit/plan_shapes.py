"""What the exhibit's plan, the editor's plan and the KML file have in common."""

import math
from typing import NamedTuple

from rfreport.exhibit import colors, numbers
from rfreport.exposure.antennas import AntennaResult
from rfreport.exposure.study import Study
from rfreport.station.values.sectors import Sector

Point = tuple[float, float]
ZONE_COLOR = colors.CATEGORY
# The horizontal distances at which a beam's height may be marked. A drawing takes those that fit.
_MARKS_M = [step * 10**power for power in range(6) for step in (1, 1.5, 2, 3, 4, 5, 6, 8)]


class BeamPath(NamedTuple):
    """A beam at its lowest elevation, seen from above, for as far as it is over the limit."""

    length_m: float
    # It is drawn this much beyond its sector: a diameter, and any spread.
    margin_m: float
    # Each as a horizontal distance, and the height of the axis there.
    marks: list[tuple[float, str]]


def beam_path(study: Study, antenna: AntennaResult) -> BeamPath | None:
    """Where antennas add, it is their sum that is over the limit, and for its distance."""
    emitter, beams = antenna.emitter, study.governing(antenna)
    if not emitter.antenna.has_aperture or beams.peak_percent.public <= 100:
        return None
    elevation, center = math.radians(emitter.min_elevation_deg), emitter.center_height_m or 0
    length = beams.safe_distance_m.public * math.cos(elevation)

    def height(meters: float) -> str:
        """From the nearest spot in its spread, and rounded down: it may be no lower than this."""
        rise = max(meters - emitter.spread_m, 0) * math.tan(elevation)
        return f"{numbers.plain(math.floor(center + rise + 1e-9))} m AGL"

    marks = [(each, height(each)) for each in _MARKS_M if each <= length + emitter.spread_m]
    return BeamPath(length, emitter.size_m + emitter.spread_m, marks)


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
