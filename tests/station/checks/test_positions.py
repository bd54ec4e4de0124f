"""Positions, sectors and fences that cannot be, or may not be what was meant."""

import pytest

from tests.support import antenna, codes, errors_of, parse, text_of

SITE = {"latitude": "40 N", "longitude": "111 W"}


def fence(*corners):
    return {"fence": [{"east": f"{x} m", "north": f"{y} m"} for x, y in corners]}


SQUARE = fence((-9, -9), (9, -9), (9, 9), (-9, 9))


@pytest.mark.parametrize(
    ("typed", "start", "width"),
    [
        *(("140 to 220", 140, 80), ("140°–220° true", 140, 80), ("350-10", 350, 20)),
        *(("180", 180, 0), ("0 to 360", 0, 360), ("all round", 0, 360)),
    ],
)
def test_sectors(typed, start, width):
    station = parse(text_of(antenna(azimuth=typed)))
    assert (station.antennas[0].azimuth, codes(station)) == ((start, width), [])


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (text_of(antenna(east="10 m"), site=SQUARE), "“Antenna 1”, at east 10 m"),
        (text_of(site=fence((-9, -9), (9, 9), (9, -9), (-9, 9))), "crosses"),
        (text_of(site=fence((-9, -9), (9, 9))), "at least three corners"),
        (text_of(antenna(**SITE)), "add latitude and longitude under site"),
        (text_of(antenna(latitude="40 N", longitude=111), site=SITE), "check the N or S"),
        (text_of(antenna(**SITE, east="1 m"), site=SITE), "keep one way"),
        (text_of(antenna(latitude="40 N"), site=SITE), "longitude: is missing"),
        (text_of(antenna(west="4 m")), "east: -20 m"),
        (text_of(antenna(azimuth="170 magnetic")), "add the declination"),
        (text_of(antenna(azimuth=360)), "write 0 or 0 to 360"),
        (text_of(antenna(azimuth="170-190", satellites="80 W"), site=SITE), "leaves out 80° W"),
        (text_of(places=[{"name": "Gate"}]), "distance: is missing"),
        (text_of(places=[{"east": "5 m", "distance": "5 m"}]), "cannot go with a position"),
        (text_of(places=[{"east": "5 m", "antenna": "Antenna 1"}]), "takes them all"),
    ],
)
def test_refusals(text, expected):
    (error,) = errors_of(text)
    assert expected in error


def test_warnings():
    assert codes(parse(text_of(antenna(azimuth="220 to 140")))) == ["wide_sector"]
    places = [{"east": f"{east} m", "access": "occupational"} for east in (8, 40)]
    assert codes(parse(text_of(site=SQUARE, places=places))) == ["occupational_outside"]
