"""Second readings of where things stand and point."""

import math
import re

from rfreport.physics.rounding import rounded_up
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
            _sector(antenna, antenna.azimuth, name, station, log)
            _one_azimuth(antenna, antenna.azimuth, name, station, log)
    if station.antennas_add and station.depends_on_positions:
        _spreads(station, log)
    if station.depends_on_positions:
        _left_behind(station, log)
    if station.site.fence:
        _access(station, log)
        _fence_on_a_roof(station, log)


def _longitudes(station: Station, log: ProblemLog) -> None:
    """Whoever left the side off the site's left it off the others' too."""
    site = station.site
    if not (17 <= (site.latitude_deg or 0) <= 72 and (site.longitude_deg or 0) >= 64):
        return
    parts: list[Site | Positioned] = [site, *station.antennas, *station.places, *station.corners]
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


def _sector(antenna: Antenna, sector: Sector, name: str, station: Station, log: ProblemLog) -> None:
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
        slots = station.slots_that_point(antenna)
        bearings = (station.site.look_angle(slot).azimuth_deg for slot in slots)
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


def _one_azimuth(
    antenna: Antenna, sector: Sector, name: str, station: Station, log: ProblemLog
) -> None:
    """Doubts a single azimuth. Form 312 has due north for an antenna that may point anywhere."""
    is_blank = sector.start_deg == 0 and not station.slots_that_point(antenna)
    if sector.width_deg == 0 and (antenna.is_ngso or is_blank):
        log.doubt(
            antenna, "azimuth", "one_azimuth",
            about(name, f"it is read as pointing only toward {sector.start_deg:g}°"),
            "at every azimuth",
            Message(
                "If it may point any way, {write:azimuth} 0 to 360, and otherwise give its sector."
            ),
            {"azimuth": ALL_ROUND},
            ask=Question(
                "Which ways may it point?",
                answer("Any way", antenna, azimuth="0 to 360"),
                Answer("Type its sector"),
            ),
        )  # fmt: skip


def _left_behind(station: Station, log: ProblemLog) -> None:
    """An antenna that is added after one with a position may only not have been placed yet."""
    before = None
    for antenna, name in zip(station.antennas, station.antenna_names, strict=True):
        if antenna.has_position:
            before = name, station.site.offset_m(antenna)
        elif before and any(before[1]):
            other, (east, north) = before
            log.doubt(
                antenna, "east", "position_unclear",
                about(name, "it has no position, so it is taken to stand at the site’s own"),
                f"if it stands with {other}",
                Message("Give its {key:east} and {key:north}, even if both are 0 m."),
                {"east_m": east, "north_m": north},
                ask=Question(
                    "Where does it stand?",
                    Answer("Type its position"),
                    answer("At the site’s position", antenna, east="0 m", north="0 m"),
                ),
            )  # fmt: skip


def _spreads(station: Station, log: ProblemLog) -> None:
    """Dishes and panels cannot all stand on one spot, or closer together than their size allows."""
    named = [
        pair for pair in zip(station.antenna_names, station.antennas, strict=True)
        if pair[1].has_aperture
    ]  # fmt: skip
    unplaced = [pair for pair in named if not pair[1].has_position]
    for together in (unplaced, *([pair] for pair in named if pair[1].has_position)):
        sizes = [each.extent_m * each.number_at_a_site for _, each in together]
        count = sum(each.number_at_a_site for _, each in together)
        crowded = [
            (name, each, 2 * (sum(sizes) - each.extent_m))
            for name, each in together
            if (
                len(together) > 1
                if each.spread_m is None
                else each.spread_m < _least_m(each, count)
            )
        ]
        if crowded:
            _ask_for_room(crowded, count, len(together) > 1, log)


def _least_m(antenna: Antenna, count: int) -> float:
    """The radius that holds so many of it, rim to rim."""
    return round((math.sqrt(count) - 1) * antenna.extent_m / 2, 9)


def _ask_for_room(
    crowded: list[tuple[str, Antenna, float]], count: int, are_unplaced: bool, log: ProblemLog
) -> None:
    """Each antenna comes with its name and the default spread for their number."""
    name, first, _ = crowded[0]
    widest = rounded_up(max(spread for *_, spread in crowded), 1)
    least = rounded_up(max(_least_m(each, count) for _, each, _ in crowded), 1)
    cause = f"{count} antennas have no position, and are taken to stand on one spot"
    cure = "Give each its {key:east} and {key:north}, or a {key:spread} that holds them all"
    if not are_unplaced:
        cause = about(name, f"{count} of it cannot stand within {first.spread_m:g} m of one spot")
        cure = "Give the {key:spread} that holds them all"
    changes: list[Change] = [(each, {"spread_m": spread}) for _, each, spread in crowded]
    log.doubt(
        first, "east" if are_unplaced else "spread", "spread_unclear", cause,
        f"if they stand anywhere within {widest:g} m",
        Message(
            cure + ". That is at least {least:g} m; if in doubt, {write:spread} {widest:g} m.",
            least=least, widest=widest,
        ),
        changes[0][1], also=changes[1:],
        ask=Question(
            "Where do they stand?",
            Answer("Give each its position" if are_unplaced else f"Type a spread from {least:g} m"),
            Answer(
                f"Anywhere within {widest:g} m",
                [Setting(each, "spread", f"{widest:g} m") for _, each, _ in crowded],
            ),
        ),
    )  # fmt: skip


def _fence_on_a_roof(station: Station, log: ProblemLog) -> None:
    """Doubts that a fence is on the ground, once for each roof that an antenna stands on."""
    site = station.site
    for roof in station.roofs_m if site.fence_floor_m is None else ():
        log.doubt(
            site, "fence_floor", "fence_unclear", "The fence is read as standing on the ground",
            f"if it is on the roof at {roof:g} m",
            Message(
                "Say what it stands on: under {key:site}, {add:fence_floor} {roof:g} m for that "
                "roof, or {line:fence_floor} 0 m for the ground.", roof=roof,
            ),
            {"fence_floor_m": roof}, either_way=True,
            ask=Question(
                "What does it stand on?",
                answer(f"The roof, at {roof:g} m", site, fence_floor=f"{roof:.9g} m"),
                answer("The ground", site, fence_floor="0 m"),
            ),
        )  # fmt: skip


def _access(station: Station, log: ProblemLog) -> None:
    from rfreport.station.values.outlines import shape_of  # late: few stations have a fence

    site = station.site
    area = shape_of(site.fence_m)
    for place, name in zip(station.places, station.place_names, strict=True):
        if not place.is_in_plan:
            continue
        shape = shape_of(site.points_m(place))
        has_own_control = place.text_of("access").lower() == "restricted"
        if place.access == "public":
            if area.contains(shape) and place.top_m > site.fence_surface_m:
                fact = f"{name} is open to the public, but lies inside the fence."
                cure = Message("Correct its position or the fence, or {write:access} occupational.")
                log.warn(place, "access", "public_inside", sentences(fact, cure))
        elif not has_own_control and not area.covers(shape):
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
