"""Refusals and warnings for what stands where: antennas, places and the fence."""

import math

from rfreport.station.model import Antenna, Positioned, Site, Station
from rfreport.station.reading.problem_log import ProblemLog
from rfreport.station.values.coordinates import longitude_name
from rfreport.text import quoted

_FARTHEST_M = 100_000


def check_positions(station: Station, log: ProblemLog) -> None:
    site = station.site
    if station.is_terminal and station.has_plan:  # which is refused as such
        return
    for part in (*station.antennas, *station.places, *site.fence):
        _check_position(part, site, log)
    for corner in site.fence:
        if not corner.has_position:
            log.lacks(corner, "east", "give a corner east and north, or latitude and longitude")
    for place in station.places:
        if place.distance_m is None and not place.has_position:
            cure = "{add:distance} 15 m, or east and north, or latitude and longitude"
            log.lacks(place, "distance", cure)
        elif place.has_position and place.distance_m is not None:
            log.refuse(
                place, "distance", "conflict", "cannot go with a position; keep one of the two"
            )
        elif place.has_position and place.antenna:
            log.refuse(
                place, "antenna", "conflict", "an area with a position takes them all; remove this"
            )
    for antenna in station.antennas:
        _check_sector(antenna, site, log)
    if site.fence and not log.problems:
        _check_fence(station, log)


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


def _check_sector(antenna: Antenna, site: Site, log: ProblemLog) -> None:
    if antenna.azimuth is None or not site.has_coordinates:
        return
    for slot in filter(math.isfinite, antenna.satellites_deg):
        azimuth = site.look_angle(slot).azimuth_deg
        if antenna.azimuth.leaves_out(azimuth):
            message = (
                "leaves out {slot}, at a true azimuth of {azimuth:.1f}°; widen "
                "it, clockwise from its start, or remove it to take the satellites' own"
            )
            log.refuse(
                antenna, "azimuth", "conflict", message, slot=longitude_name(slot), azimuth=azimuth
            )


def _check_fence(station: Station, log: ProblemLog) -> None:
    import shapely  # late: few stations have a fence

    site = station.site
    corners = site.fence_m
    if len(set(corners)) < 3:
        log.refuse(
            site, "fence", "bad_fence", "encloses nothing; list at least three corners, in order"
        )
        return
    area = shapely.Polygon(corners)
    if not area.is_valid or math.isclose(area.area, 0, abs_tol=1e-9):
        message = (
            "crosses or runs back over itself; list its corners in the order that you walk them"
        )
        log.refuse(site, "fence", "bad_fence", message)
        return
    for antenna, name in zip(station.antennas, station.antenna_names, strict=True):
        east, north = site.offset_m(antenna)
        if not shapely.intersects_xy(area, east, north):
            message = (
                "{name}, at east {east:.5g} m and north {north:.5g} m, is outside the "
                "fence; correct its east and north, or the fence's corners"
            )
            key = "east" if antenna.latitude_deg is None else "latitude"
            log.refuse(
                antenna, key, "outside_fence", message, name=quoted(name), east=east, north=north
            )
