"""Refusals and warnings that involve more than one field.

A value that could not be read is NaN here, so each test is written to be false for NaN.
"""

import math

from rfreport.physics import citations
from rfreport.station import input_limits
from rfreport.station.checks.bands import check_band
from rfreport.station.checks.fit import check_fit
from rfreport.station.checks.positions import check_positions
from rfreport.station.checks.sizes import check_size
from rfreport.station.messages import Message
from rfreport.station.model import PERSON_HEIGHT_M, Antenna, Site, Station
from rfreport.station.reading.problem_log import ProblemLog
from rfreport.station.values import quantities
from rfreport.station.values.coordinates import longitude_name
from rfreport.station.values.satellites import ArcEnd
from rfreport.station.values.units import plain_marks
from rfreport.station.values.words import nearest
from rfreport.text import quoted, series

_LOW_ELEVATION_DEG = 5
# Form 312 gives elevations to a tenth of a degree.
_ROUNDED_DEG = 0.1
# As the starter file has them.
_PLACEHOLDERS = ("applicant's legal name", "your name", "your title", "your company", "tbd")


def check_station(station: Station, log: ProblemLog) -> None:
    check_fit(station, log)
    if station.is_terminal:
        _check_terminals(station, log)
    else:
        _check_site(station.site, log)
    seen = set()
    for antenna, name in zip(station.antennas, station.antenna_names, strict=True):
        if name.casefold() in seen:
            log.refuse(
                antenna,
                "name",
                "conflict",
                "two antennas are called {name}; rename one",
                name=quoted(name),
            )
        seen.add(name.casefold())
        sized = check_size(antenna, log)
        if antenna.quantity > input_limits.QUANTITY_AT_A_SITE and not station.is_terminal:
            start = (
                "this is over {most:,}, the most for one site; write how many stand here or, for a "
                "blanket license, {add:installation} "
            )
            message = Message(
                start + "subscriber or in_motion",
                start + "a kind of terminal",
                most=input_limits.QUANTITY_AT_A_SITE,
            )
            log.refuse(antenna, "quantity", "out_of_range", message)
        _check_heights(antenna, log)
        if not (station.is_terminal and antenna.slots_deg):
            _check_pointing(antenna, name, station, log)
        for band in antenna.bands:
            check_band(band, antenna, name, log, is_sized=sized)
        _check_emissions(antenna, log)
    if station.antennas and all(each.existing for each in station.antennas):
        cause = "at least one antenna must be proposed; remove this from the one applied for"
        log.refuse(station.antennas[-1], "existing", "conflict", cause)
    _check_places(station, log)
    check_positions(station, log)
    _check_names(station, log)


def _check_terminals(station: Station, log: ProblemLog) -> None:
    for antenna in station.antennas:
        if antenna.slots_deg:
            message = (
                "terminals have no one site, so look angles differ for each; remove this, and give "
                "the lowest as {key:min_elevation}"
            )
            log.refuse(antenna, "satellites", "does_not_fit", message)
        if antenna.roof_m and station.places:
            message = (
                "leaves it unclear whether the occupied areas are on it; {write:roof_height} none, "
                "and give every height from the surface that the terminal stands on"
            )
            log.refuse(antenna, "roof_height", "conflict", message)


def _check_names(station: Station, log: ProblemLog) -> None:
    preparer = station.prepared_by
    for part, key, what in (
        (station, "applicant", "The applicant’s name"),
        *((preparer, key, f"The preparer’s {key}") for key in ("name", "title", "company")),
    ):
        text = getattr(part, key)
        if plain_marks(text).lower().strip("[]<>. ") in _PLACEHOLDERS:
            fact = f"{what} is still a placeholder."
            message = f"{quoted(text)} is a placeholder, so the study is a draft; replace it"
            log.warn(part, key, "placeholder", message, fact, keeps_draft=True)
    if preparer.model_fields_set and not preparer.name:
        message = "there is no name, so the exhibit has no certification block; add name"
        log.warn(station, "prepared_by", "preparer_unnamed", message)


def _check_site(site: Site, log: ProblemLog) -> None:
    if (site.latitude_deg is None) != (site.longitude_deg is None):
        missing = "latitude" if site.latitude_deg is None else "longitude"
        log.lacks(site, missing, "give both coordinates, or neither")


def _check_heights(antenna: Antenna, log: ProblemLog) -> None:
    center, top, roof = antenna.center_height_m, antenna.top_height_m, antenna.roof_m
    typed, key = center if top is None else top, antenna.height_key
    if center is not None and top is not None:
        message = "cannot go with {key:center_height}; keep the one that you are sure of"
        log.refuse(antenna, key, "conflict", message)
    elif top == 0:
        message = "this is not above the ground; write the height of its top, or remove this"
        log.refuse(antenna, key, "out_of_range", message)
    elif typed is not None and (typed < roof or top == roof):
        message = (
            "{typed:g} m is {where} the roof, at {roof:g} m; every height is from the ground. If "
            "{roof:g} m is the building's overall height, make {key:roof_height} that of the lower "
            "roof that it stands on. If this is measured from the roof, {write:{name}} {both:g} m"
        )
        values = {"where": "below" if typed < roof else "level with", "both": roof + typed}
        log.refuse(antenna, key, "conflict", message, typed=typed, roof=roof, name=key, **values)
    elif top is not None and antenna.type == "reflector" and top - roof < antenna.extent_m / 2:
        message = Message(
            "a top {above:g} m above the {surface} is less than half the dish's size, so the dish "
            "is studied with its rim on the {surface}; check {key:top_height}, which is from the "
            "ground, and {key:roof_height}",
            above=round(top - roof, 6), surface="roof" if roof else "ground",
        )  # fmt: skip
        log.warn(antenna, key, "low_top", message)


def _check_pointing(antenna: Antenna, name: str, station: Station, log: ProblemLog) -> None:
    site, stated = station.site, antenna.min_elevation_deg
    listed = station.slots_that_point(antenna)
    elevations: list[float] = []
    if listed and site.latitude_deg is None and site.longitude_deg is None:
        message = (
            "look angles need the site's position; add latitude and longitude under {key:site}"
        )
        log.refuse(antenna, "satellites", "conflict", message)
    elif site.latitude_deg is not None and site.longitude_deg is not None:
        slots = filter(math.isfinite, listed if site.has_coordinates else ())
        for elevation, slot in sorted(
            (site.look_angle(each).elevation_deg, each) for each in slots
        ):
            # Only the lowest is held to the minimum, so that one line cures them all.
            least = None if elevations else stated
            if elevation >= quantities.ELEVATION.low:
                elevations.append(elevation)
            if fault := _why_unusable(slot, elevation, least, site.longitude_deg):
                if isinstance(slot, ArcEnd):
                    message = Message(
                        "this is read as an arc, and {fault}; one satellite is written 101.5 W",
                        fault=fault,
                    )
                    fact = f"{name}: one end of the satellite arc is out of its reach."
                    log.warn(antenna, "satellites", "arc_end", message, fact, keeps_draft=True)
                else:
                    log.refuse(antenna, "satellites", "conflict", fault)
    lowest = min(elevations, default=math.nan) if stated is None else stated
    if lowest < _LOW_ELEVATION_DEG:
        message = (
            f"{name} may point as low as {lowest:.3g}°. {citations.MIN_ELEVATION} sets a minimum "
            "of 5° in bands shared with terrestrial services or allocated to space services in "
            "both directions, and 3° elsewhere. Check that it is allowed."
        )
        key = "satellites" if stated is None else "min_elevation"
        log.warn(antenna, key, "low_elevation", message)


def _why_unusable(slot: float, elevation: float, stated: float | None, site_deg: float) -> str:
    rounded = math.floor(elevation * 100) / 100
    seen = f"{longitude_name(slot)} is at {rounded}° elevation"
    if elevation < quantities.ELEVATION.low:
        cure = "check the E or W of both longitudes, or list the lowest satellite that is used"
        return f"{seen}, below the horizon of a site at {longitude_name(site_deg)}; {cure}"
    if stated is not None and elevation < stated - _ROUNDED_DEG:
        message = (
            "{seen}, below {key:min_elevation} ({stated:g}°); {write:min_elevation} {angle} deg"
        )
        return Message(message, seen=seen, stated=stated, angle=rounded)
    return ""


def _check_emissions(antenna: Antenna, log: ProblemLog) -> None:
    for emission in antenna.schedule_b.emissions:
        wanted, spans = emission.frequencies, [band.frequencies for band in antenna.bands]
        if wanted and spans and all(span.is_far_from(wanted) for span in spans):
            message = "no band of this antenna is at {wanted}; add one, so that it is studied"
            log.refuse(emission, "frequency", "conflict", message, wanted=wanted)
        elif antenna.may_be_on_any_band(emission):
            message = f"this is not given, so any band may carry this; add one, such as {spans[0]}"
            log.warn(emission, "frequency", "emission_band", message)


def _check_places(station: Station, log: ProblemLog) -> None:
    names = station.antenna_names
    known = {name.casefold() for name in names}
    for place in station.places:
        if place.bottom_m > place.top_m:
            message = (
                "{top:g} m is below the floor, at {floor:g} m; every height is from the ground, "
                "so {write:height} {head:g} m"
            )
            floor, head = place.bottom_m, place.bottom_m + PERSON_HEIGHT_M
            log.refuse(
                place, "height", "conflict", message, top=place.top_m, floor=floor, head=head
            )
        if place.antenna and names and place.antenna.casefold() not in known:
            meant = nearest(place.antenna, names)
            cure = (
                f"did you mean {quoted(meant)}?"
                if meant
                else f"write {series(map(quoted, names[:12]), 'or')}, or leave it out to sum them"
            )
            message = "no antenna is called {name}; {cure}"
            log.refuse(place, "antenna", "conflict", message, name=quoted(place.antenna), cure=cure)
