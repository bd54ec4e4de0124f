"""Refusals for a blanket license's terminals, which have no one site."""

from rfreport.station.model import Station
from rfreport.station.reading.fields import Part, refuse_given
from rfreport.station.reading.problem_log import Findings

_POSITION = ("east", "north", "latitude", "longitude")


def check_terminals(station: Station, findings: Findings) -> None:
    def refuse(part: Part, keys: tuple[str, ...], cure: str) -> None:
        refuse_given(part, keys, f"terminals have no one site, so {cure}", findings)

    otherwise = "or, to study one site, remove installation"
    refuse(station.site, ("fence",), f"no fence holds for them all; remove it {otherwise}")
    refuse(
        station.site,
        ("latitude", "longitude", "altitude"),
        f"this would hold for only one; remove it and name their area as location, {otherwise}",
    )
    for antenna in station.antennas:
        refuse(antenna, (*_POSITION, "spread"), f"there is no plan; remove this {otherwise}")
        refuse(antenna, ("azimuth",), "they may face any way; remove this")
        if antenna.slots_deg:
            cure = "look angles differ for each; remove this, and give the lowest as min_elevation"
            refuse(antenna, ("satellites",), cure)
        if antenna.roof_m and station.places:
            message = (
                "leaves it unclear whether the places stand on it; remove it, and give every "
                "height from the surface that the terminal stands on"
            )
            findings.refuse(antenna, "roof_height", message)
    for place in station.places:
        refuse(place, _POSITION, "there is no plan; give the place's distance instead")
