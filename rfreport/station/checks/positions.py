"""Refusals and warnings for what stands where: antennas, places and the fence."""

import math

from rfreport.station.model import Antenna, Positioned, Site, Station
from rfreport.station.reading.problem_log import Findings
from rfreport.station.values.coordinates import longitude_name
from rfreport.text import quoted

_FARTHEST_M = 100_000


def check_positions(station: Station, findings: Findings) -> None:
    site = station.site
    if station.is_terminal and station.has_plan:  # which is refused as such
        return
    for part in (*station.antennas, *station.places, *site.fence):
        _check_position(part, site, findings)
    for corner in site.fence:
        if not corner.has_position:
            message = "is missing; give a corner east and north, or latitude and longitude"
            findings.refuse(corner, "east", message)
    for place in station.places:
        if place.distance_m is None and not place.has_position:
            message = "is missing; add distance: 15 m, or east and north, or latitude and longitude"
            findings.refuse(place, "distance", message)
        elif place.has_position and place.distance_m is not None:
            findings.refuse(place, "distance", "cannot go with a position; keep one of the two")
        elif place.has_position and place.antenna:
            findings.refuse(place, "antenna", "a place with a position takes them all; remove this")
    for antenna in station.antennas:
        _check_sector(antenna, site, findings)
    if site.fence and not findings.problems:
        _check_fence(station, findings)


def _check_position(part: Positioned, site: Site, findings: Findings) -> None:
    if part.latitude_deg is None and part.longitude_deg is None:
        return
    key = "latitude" if part.latitude_deg is not None else "longitude"
    if part.east_m is not None or part.north_m is not None:
        findings.refuse(
            part, key, "cannot go with east or north; keep one way to give the position"
        )
    elif part.latitude_deg is None or part.longitude_deg is None:
        missing = "longitude" if key == "latitude" else "latitude"
        findings.refuse(part, missing, "is missing; give both coordinates, or neither")
    elif not site.has_coordinates:
        if site.latitude_deg is None:
            findings.refuse(
                part, key, "needs the site's own; add latitude and longitude under site"
            )
    elif math.isnan(part.latitude_deg + part.longitude_deg):
        return
    elif (away := site.origin.range_m(part.latitude_deg, part.longitude_deg)) > _FARTHEST_M:
        message = (
            f"lies {away / 1000:.0f} km from the site; check the N or S and the E or W of both"
        )
        findings.refuse(part, "longitude", message)


def _check_sector(antenna: Antenna, site: Site, findings: Findings) -> None:
    if antenna.azimuth is None or not site.has_coordinates:
        return
    for slot in filter(math.isfinite, antenna.satellites_deg):
        azimuth = site.look_angle(slot).azimuth_deg
        if antenna.azimuth.leaves_out(azimuth):
            message = (
                f"leaves out {longitude_name(slot)}, at a true azimuth of {azimuth:.1f}°; widen "
                "it, clockwise from its start, or remove it to take the satellites' own"
            )
            findings.refuse(antenna, "azimuth", message)


def _check_fence(station: Station, findings: Findings) -> None:
    import shapely  # late: few stations have a fence

    site = station.site
    corners = site.fence_m
    if len(set(corners)) < 3:
        findings.refuse(site, "fence", "encloses nothing; list at least three corners, in order")
        return
    area = shapely.Polygon(corners)
    if not area.is_valid or math.isclose(area.area, 0, abs_tol=1e-9):
        message = (
            "crosses or runs back over itself; list its corners in the order that you walk them"
        )
        findings.refuse(site, "fence", message)
        return
    for antenna, name in zip(station.antennas, station.antenna_names, strict=True):
        east, north = site.offset_m(antenna)
        if not shapely.intersects_xy(area, east, north):
            message = (
                f"{quoted(name)}, at east {east:.5g} m and north {north:.5g} m, is outside the "
                "fence; correct its east and north, or the fence's corners"
            )
            findings.refuse(
                antenna, "east" if antenna.latitude_deg is None else "latitude", message
            )
