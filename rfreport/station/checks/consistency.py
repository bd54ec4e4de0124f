"""Refusals and warnings that involve more than one field.

A value that could not be read is NaN here, so each test is written to be false for NaN.
"""

import math

from rfreport.physics import citations
from rfreport.station import input_limits
from rfreport.station.checks.bands import check_band
from rfreport.station.checks.positions import check_positions
from rfreport.station.checks.sizes import check_size
from rfreport.station.checks.terminals import check_terminals
from rfreport.station.model import PERSON_HEIGHT_M, Antenna, Site, Station
from rfreport.station.reading.problem_log import Findings
from rfreport.station.values import quantities
from rfreport.station.values.coordinates import longitude_name
from rfreport.station.values.satellites import ArcEnd
from rfreport.station.values.units import plain_marks
from rfreport.station.values.words import nearest
from rfreport.text import quoted, series

_LOW_ELEVATION_DEG = 5
# As the starter file has them.
_PLACEHOLDERS = ("applicant's legal name", "your name", "your title", "your company", "tbd")


def check_station(station: Station, findings: Findings) -> None:
    if station.is_terminal:
        check_terminals(station, findings)
    else:
        _check_site(station.site, findings)
    seen = set()
    for antenna, name in zip(station.antennas, station.antenna_names, strict=True):
        if name.casefold() in seen:
            findings.refuse(antenna, "name", f"two antennas are called {quoted(name)}; rename one")
        seen.add(name.casefold())
        sized = check_size(antenna, findings)
        if antenna.quantity > input_limits.QUANTITY_AT_A_SITE and not station.is_terminal:
            message = f"is over {input_limits.QUANTITY_AT_A_SITE:,}, the most for one site"
            cure = "write how many stand here or, for a blanket license, add installation"
            findings.refuse(antenna, "quantity", f"{message}; {cure}: subscriber or in_motion")
        _check_heights(antenna, findings)
        if not (station.is_terminal and antenna.slots_deg):
            _check_pointing(antenna, name, station.site, findings)
        for band in antenna.bands:
            check_band(band, antenna, name, findings, is_sized=sized)
        _check_emissions(antenna, findings)
    _check_places(station, findings)
    check_positions(station, findings)
    _check_names(station, findings)


def _check_names(station: Station, findings: Findings) -> None:
    preparer = station.prepared_by
    for part, key, what in (
        (station, "applicant", "The applicant’s name"),
        *((preparer, key, f"The preparer’s {key}") for key in ("name", "title", "company")),
    ):
        text = getattr(part, key)
        if plain_marks(text).lower().strip("[]<>. ") in _PLACEHOLDERS:
            fact = f"{what} is still a placeholder."
            message = f"{quoted(text)} is a placeholder, so the study is a draft; replace it"
            findings.warn(part, key, "placeholder", message, fact, keeps_draft=True)
    if (preparer.title or preparer.company) and not preparer.name:
        message = "there is no name, so the exhibit has no certification block; add name"
        findings.warn(station, "prepared_by", "preparer_unnamed", message)


def _check_site(site: Site, findings: Findings) -> None:
    if (site.latitude_deg is None) != (site.longitude_deg is None):
        missing = "latitude" if site.latitude_deg is None else "longitude"
        findings.refuse(site, missing, "is missing; give both coordinates, or neither")


def _check_heights(antenna: Antenna, findings: Findings) -> None:
    center, roof = antenna.center_height_m, antenna.roof_m
    if center is not None and center < roof:
        message = (
            f"{center:g} m is below the roof, at {roof:g} m; every height is from the ground, so "
            f"if this is above the roof, write center_height: {roof + center:g} m"
        )
        findings.refuse(antenna, "center_height", message)


def _check_pointing(antenna: Antenna, name: str, site: Site, findings: Findings) -> None:
    stated = antenna.min_elevation_deg
    elevations = []
    if antenna.slots_deg and site.latitude_deg is None and site.longitude_deg is None:
        message = "look angles need the site's position; add latitude and longitude under site"
        findings.refuse(antenna, "satellites", message)
    elif site.latitude_deg is not None and site.longitude_deg is not None:
        for slot in antenna.slots_deg:
            if math.isnan(site.latitude_deg + site.longitude_deg + (site.altitude_m or 0) + slot):
                continue
            elevation = site.look_angle(slot).elevation_deg
            if elevation >= quantities.ELEVATION.low:
                elevations.append(elevation)
            if fault := _out_of_reach(slot, elevation, stated, site.longitude_deg):
                if isinstance(slot, ArcEnd):
                    message = (
                        f"this is read as an arc, and {fault}; one satellite is written 101.5 W"
                    )
                    fact = f"{name}: one end of the satellite arc is out of its reach."
                    findings.warn(antenna, "satellites", "arc_end", message, fact, keeps_draft=True)
                else:
                    findings.refuse(antenna, "satellites", fault)
    lowest = min(elevations, default=math.nan) if stated is None else stated
    if lowest < _LOW_ELEVATION_DEG:
        message = (
            f"{name} may point as low as {lowest:.3g}°. {citations.MIN_ELEVATION} sets a minimum "
            "of 5° in bands shared with terrestrial services or allocated to space services in "
            "both directions, and 3° elsewhere. Check that it is allowed."
        )
        key = "satellites" if stated is None else "min_elevation"
        findings.warn(antenna, key, "low_elevation", message)


def _out_of_reach(slot: float, elevation: float, stated: float | None, site_deg: float) -> str:
    rounded = math.floor(elevation * 100) / 100
    seen = f"{longitude_name(slot)} is at {rounded}° elevation"
    if elevation < quantities.ELEVATION.low:
        return (
            f"{seen}, below the horizon of a site at {longitude_name(site_deg)}; "
            "check the E or W of both longitudes, or list the lowest satellite that is used"
        )
    if stated is not None and elevation < stated:
        return f"{seen}, below min_elevation ({stated:g}°); write min_elevation: {rounded} deg"
    return ""


def _check_emissions(antenna: Antenna, findings: Findings) -> None:
    for emission in antenna.schedule_b.emissions:
        wanted, spans = emission.frequencies, [band.frequencies for band in antenna.bands]
        if wanted and spans and all(span.is_far_from(wanted) for span in spans):
            message = f"no band of this antenna is at {wanted}; add one, so that it is studied"
            findings.refuse(emission, "frequency", message)
        elif antenna.may_be_on_any_band(emission):
            message = f"is not given, so any band may carry this; add one, such as {spans[0]}"
            findings.warn(emission, "frequency", "emission_band", message)


def _check_places(station: Station, findings: Findings) -> None:
    names = station.antenna_names
    known = {name.casefold() for name in names}
    for place in station.places:
        if place.bottom_m > place.top_m:
            message = (
                f"{place.top_m:g} m is below the floor, at {place.bottom_m:g} m; every height is "
                f"from the ground, so write height: {place.bottom_m + PERSON_HEIGHT_M:g} m"
            )
            findings.refuse(place, "height", message)
        if place.antenna and names and place.antenna.casefold() not in known:
            meant = nearest(place.antenna, names)
            cure = (
                f"did you mean {quoted(meant)}?"
                if meant
                else f"write {series(map(quoted, names[:12]), 'or')}, or leave it out to sum them"
            )
            message = f"no antenna is called {quoted(place.antenna)}; {cure}"
            findings.refuse(place, "antenna", message)
