"""Second readings of where things stand and point."""

import re

from rfreport.station.messages import Message, about, sentences
from rfreport.station.model import Antenna, Positioned, Site, Station
from rfreport.station.problems import Answer, Change, Question, Setting, answer
from rfreport.station.reading.problem_log import ProblemLog
from rfreport.station.values.coordinates import parse_longitude
from rfreport.station.values.satellites import NGSO
from rfreport.station.values.sectors import ALL_ROUND, Sector, names_its_way


def doubt_plan(station: Station, log: ProblemLog) -> None:
    _longitudes(station, log)
    for antenna, name in zip(station.antennas, station.antenna_names, strict=True):
        if antenna.azimuth and antenna.has_aperture:
            _sector(antenna, antenna.azimuth, name, station.site, log)
    if station.site.fence:
        _access(station, log)


def _longitudes(station: Station, log: ProblemLog) -> None:
    """Whoever left the side off the site's left it off the others' too."""
    site = station.site
    if not (17 <= (site.latitude_deg or 0) <= 72 and (site.longitude_deg or 0) >= 64):
        return
    parts: list[Site | Positioned] = [site, *station.antennas, *station.places, *site.fence]
    west: list[Change] = [
        (each, {"longitude_deg": -each.longitude_deg})
        for each in parts
        if each.longitude_deg and not parse_longitude(each.text_of("longitude")).has_side
    ]
    if not west or west[0][0] is not site:
        return
    bare = [each for each in parts if any(each is part for part, _ in west)]
    unsided = [each.changes[0][0] for each in log.doubts if each.code == "longitude_side"]
    west += [
        (each, {"satellites_deg": tuple(s if s == NGSO else -abs(s) for s in each.satellites_deg)})
        for each in station.antennas
        if any(each is other for other in unsided)
    ]
    log.doubt(
        site, "longitude", "longitude_side",
        f"The longitude {site.longitude_deg:g} is read as east, which puts the site in Asia",
        "if it is west",
        "For the United States write W after each longitude, and otherwise E.",
        west[0][1], also=west[1:], warns=True, either_way=True,
        ask=Question(
            "Which is it?",
            Answer("West", _sided(bare, unsided, "W")),
            Answer("East", _sided(bare, [], "E")),
        ),
    )  # fmt: skip


def _sided(parts: list[Site | Positioned], antennas: list[object], side: str) -> list[Setting]:
    settings = [Setting(each, "longitude", f"{each.longitude_deg:.10g} {side}") for each in parts]
    for each in antennas:
        assert isinstance(each, Antenna)
        slots = [f"{abs(slot):g} {side}" for slot in each.slots_deg] + ["NGSO"] * each.is_ngso
        settings.append(Setting(each, "satellites", ", ".join(slots)))
    return settings


def _pointing(antenna: Antenna, text: str, *azimuths: str) -> Question:
    return Question(text, *(answer(f"{each}°", antenna, azimuth=each) for each in azimuths))


def _sector(antenna: Antenna, sector: Sector, name: str, site: Site, log: ProblemLog) -> None:
    """All round stands for both ways at once, so that each point takes the worse of them."""
    typed = antenna.text_of("azimuth")
    start, end = sector.start_deg, sector.end_deg
    two = re.fullmatch(r"(\d{1,3}),(\d{2,3}) ?(?:°|deg\w*)?(?: true)?", typed.lower())
    if two and int(two[2]) <= 360:
        other = Sector(int(two[1]), (int(two[2]) - int(two[1])) % 360)
        log.doubt(
            antenna, "azimuth", "sector_unclear", about(name, f"the azimuth is read as {start:g}°"),
            "if it is a sector",
            f"Write azimuth: {int(two[1])} to {int(two[2])} or azimuth: {start:g}.",
            {"azimuth": other if 1 <= other.width_deg <= 180 else ALL_ROUND},
            ask=_pointing(antenna, "Which is meant?", f"{start:g}", f"{two[1]} to {two[2]}"),
        )  # fmt: skip
    elif 180 < sector.width_deg < 360 and not names_its_way(typed):
        other = Sector(end, 360 - sector.width_deg)
        bearings = (site.look_angle(slot).azimuth_deg for slot in antenna.slots_deg)
        if not any(other.leaves_out(each) for each in bearings):
            log.doubt(
                antenna, "azimuth", "wide_sector",
                about(name, f"the sector is read clockwise, as {sector.width_deg:g}° wide"),
                "the other way round",
                f"Write azimuth: {start:g} through {sector.middle_deg:g} to {end:g} if it is, or "
                f"azimuth: {end:g} to {start:g} for the other {other.width_deg:g}°.",
                {"azimuth": ALL_ROUND}, warns=0 < end < start,
                ask=_pointing(
                    antenna, "Which way does it run?",
                    f"{start:g} through {sector.middle_deg:g} to {end:g}", f"{end:g} to {start:g}",
                ),
            )  # fmt: skip


def _access(station: Station, log: ProblemLog) -> None:
    import shapely  # late: few stations have a fence

    site = station.site
    area = shapely.Polygon(site.fence_m)
    for place, name in zip(station.places, station.place_names, strict=True):
        if not place.has_position:
            continue
        position = site.offset_m(place)
        has_own_control = place.text_of("access").lower() == "restricted"
        if place.access == "public":
            if shapely.contains_xy(area, *position):
                fact = f"{name} is open to the public, but lies inside the fence."
                cure = Message("Correct its position or the fence, or {write:access} occupational.")
                log.warn(place, "access", "public_inside", sentences(fact, cure))
        elif not has_own_control and not shapely.intersects_xy(area, *position):
            log.doubt(
                place, "access", "occupational_outside",
                f"{name} is outside the fence, but is held to the occupational limit",
                "for the public",
                "Write access: public or, if it has access control of its own, access: restricted.",
                {"access": "public"}, warns=True,
                ask=Question(
                    "Who can be there?",
                    answer("The public", place, access="public"),
                    answer("It has access control of its own", place, access="restricted"),
                ),
            )  # fmt: skip
