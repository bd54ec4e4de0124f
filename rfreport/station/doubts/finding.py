"""Gathering a station's doubts."""

from contextlib import suppress

from rfreport.station.checks.consistency import check_station
from rfreport.station.doubts.bands import doubt_band, doubt_size
from rfreport.station.doubts.heights import doubt_heights
from rfreport.station.doubts.plan import doubt_plan
from rfreport.station.model import Station
from rfreport.station.problems import Doubt
from rfreport.station.reading.problem_log import Findings, TooManyProblems


def find_doubts(station: Station, findings: Findings) -> list[Doubt]:
    for antenna, name in zip(station.antennas, station.antenna_names, strict=True):
        doubt_size(antenna, name, findings)
        for band in antenna.bands:
            doubt_band(band, antenna, f"{name} at {band.frequencies}", findings)
    doubt_heights(station, findings)
    doubt_plan(station, findings)
    return [each for each in findings.doubts if not each.either_way or _can_be(station, each)]


def _can_be(station: Station, doubt: Doubt) -> bool:
    """A reading that would be refused, such as a satellite below the horizon, is not the one."""
    findings = Findings(of_a_reading=True)
    with suppress(TooManyProblems):
        check_station(station.read_otherwise([doubt]), findings)
    return not findings.problems
