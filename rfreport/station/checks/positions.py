"""Refusals and warnings for what stands where: antennas, places and the fence."""

import math
from collections.abc import Sequence

from rfreport.station.codes import ErrorCode
from rfreport.station.messages import Message
from rfreport.station.model import PERSON_HEIGHT_M, Antenna, Place, Positioned, Site, Station
from rfreport.station.model.site import must_fence_in
from rfreport.station.reading.fields import Part
from rfreport.station.reading.problem_log import ProblemLog
from rfreport.station.values.coordinates import longitude_name
from rfreport.text import quoted

_FARTHEST_M = 100_000


def check_positions(station: Station, log: ProblemLog) -> None:
    site = station.site
    if station.is_terminal and station.has_plan:  # which is refused as such
        return
    for part in (*station.antennas, *station.places, *station.corners):
        _check_position(part, site, log)
    for corners in (site.fence, *(each.outline for each in station.places)):
        for number, corner in enumerate(corners, 1):
            if not corner.has_position:
                cure = "give corner {number} its east and north, or its latitude and longitude"
                log.lacks(corner, "east", cure, number=number)
    for place in station.places:
        _check_place(place, log)
    for antenna in station.antennas:
        _check_sector(antenna, station, log)
    # An outline that only lacks its height is checked too, so that one run names both faults.
    if all(each.code == "missing" and each.spot.key == "height" for each in log.problems):
        for place in station.places:
            _encloses(place, "outline", place.outline, site, log)
        if _encloses(site, "fence", site.fence, site, log):
            _check_antennas_inside(station, log)
    if site.fence and site.fence_surface_m > 0 and not station.is_fence_on_a_roof:
        message = Message(
            "no antenna stands on a roof at {floor:g} m, and the fence is checked only from that "
            "height up; this is the height of what it stands on, not of the fence itself, so for "
            "the ground {write:fence_floor} 0 m",
            floor=site.fence_surface_m,
        )
        log.warn(site, "fence_floor", "fence_off_roof", message)


def _check_place(place: Place, log: ProblemLog) -> None:
    if place.distance_m is None and not place.is_in_plan:
        cure = (
            "{example:distance} 15 m, or east and north, or latitude and longitude, or an outline"
        )
        log.lacks(place, "distance", cure)
    elif place.outline and (place.has_position or place.distance_m is not None):
        message = "cannot go with a position or a distance; keep only one of them"
        log.refuse(place, "outline", "conflict", message)
    elif place.has_position and place.distance_m is not None:
        log.refuse(place, "distance", "conflict", "cannot go with a position; keep one of the two")
    elif place.is_in_plan and place.antenna:
        message = "an area with a position takes them all; remove this"
        log.refuse(place, "antenna", "conflict", message)
    if place.outline and place.top_m < 0:
        message = Message(
            "this building is wholly below the ground that the antennas' heights are from; if it "
            "rises above that, give a positive {key:height}"
        )
        log.warn(place, "height", "below_ground", message)
    if place.outline and not place.given("height_m"):
        cure = (
            "an outline needs one 2 m above the highest surface on which people stand; for a top "
            "story at {surface:g} m, {add:height} {head:g} m"
        )
        surface = place.floor_m or 30
        log.lacks(place, "height", cure, surface=surface, head=surface + PERSON_HEIGHT_M)


def _check_position(part: Positioned, site: Site, log: ProblemLog) -> None:
    if part.latitude_deg is None and part.longitude_deg is None:
        return
    key = "latitude" if part.latitude_deg is not None else "longitude"
    if part.east_m is not None or part.north_m is not None:
        message = "cannot go with east or north; keep one way to give the position"
        log.refuse(part, key, "conflict", message)
    elif part.latitude_deg is None or part.longitude_deg is None:
        absent = "longitude" if key == "latitude" else "latitude"
        log.lacks(part, absent, "give both coordinates, or neither")
    elif not site.has_coordinates:
        if site.latitude_deg is None:
            message = "needs the site's own; add latitude and longitude under {key:site}"
            log.refuse(part, key, "conflict", message)
    elif math.isnan(part.latitude_deg + part.longitude_deg):
        return
    elif (away := site.origin.range_m(part.latitude_deg, part.longitude_deg)) > _FARTHEST_M:
        message = "lies {km:.0f} km from the site; check the N or S and the E or W of both"
        log.refuse(part, "longitude", "out_of_range", message, km=away / 1000)


def _check_sector(antenna: Antenna, station: Station, log: ProblemLog) -> None:
    site = station.site
    if antenna.azimuth is None or not site.has_coordinates:
        return
    for slot in filter(math.isfinite, station.slots_that_point(antenna)):
        azimuth = site.look_angle(slot).azimuth_deg
        if antenna.azimuth.leaves_out(azimuth):
            message = (
                "leaves out {slot}, at a true azimuth of {azimuth:.1f}°; widen "
                "it, clockwise from its start, or remove it to take the satellites' own"
            )
            log.refuse(
                antenna, "azimuth", "conflict", message, slot=longitude_name(slot), azimuth=azimuth
            )


def _encloses(
    part: Part, key: str, corners: Sequence[Positioned], site: Site, log: ProblemLog
) -> bool:
    if not corners:
        return False
    from rfreport.station.values.outlines import fault_in  # late: few stations have corners

    if fault := fault_in([site.offset_m(each) for each in corners]):
        corner = corners[fault.corner]
        spot = corner.spot_of(next(k for k in ("east", "north", "latitude") if corner.text_of(k)))
        cure = "list at least three corners, in the order that you walk them"
        code: ErrorCode = "bad_fence" if key == "fence" else "bad_outline"
        log.refuse_at(part.spot_of(key)._replace(line=spot.line), code, f"{fault.text}; {cure}")
    return not fault


def _check_antennas_inside(station: Station, log: ProblemLog) -> None:
    import shapely  # late: few stations have a fence

    site = station.site
    area = shapely.Polygon(site.fence_m)
    for antenna, name in zip(station.antennas, station.antenna_names, strict=True):
        east, north = site.offset_m(antenna)
        is_inside = shapely.intersects_xy(area, east, north)
        if not is_inside and must_fence_in(site.fence_surface_m, antenna.roof_m):
            message = (
                "{name}, at east {east:.5g} m and north {north:.5g} m, is outside the "
                "fence; correct its east and north, or the fence's corners"
            )
            key = "east" if antenna.latitude_deg is None else "latitude"
            log.refuse(
                antenna, key, "outside_fence", message, name=quoted(name), east=east, north=north
            )
