"""Gathering a station's doubts."""

from contextlib import suppress

from rfreport.station.checks.consistency import check_station
from rfreport.station.doubts.bands import doubt_band
from rfreport.station.doubts.heights import doubt_heights
from rfreport.station.doubts.places import doubt_places
from rfreport.station.doubts.plan import doubt_plan
from rfreport.station.doubts.sizes import doubt_size
from rfreport.station.model import Station
from rfreport.station.problems import Doubt
from rfreport.station.reading.problem_log import ProblemLog, TooManyProblems


def find_doubts(station: Station, log: ProblemLog) -> list[Doubt]:
    for antenna, name in zip(station.antennas, station.antenna_names, strict=True):
        doubt_size(antenna, name, log, is_terminal=station.is_terminal)
        for band in antenna.bands:
            doubt_band(band, antenna, f"{name} at {band.frequencies}", log)
    doubt_heights(station, log)
    doubt_places(station, log)
    doubt_plan(station, log)
    return [each for each in log.doubts if not each.either_way or _can_be(station, each)]


def _can_be(station: Station, doubt: Doubt) -> bool:
    """A reading that would be refused, such as a satellite below the horizon, is not the one."""
    log = ProblemLog()
    with suppress(TooManyProblems):
        check_station(station.read_otherwise([doubt]), log)
    return not log.problems
