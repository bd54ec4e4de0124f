"""The plan for Google Earth."""

import math
from pathlib import Path
from xml.etree import ElementTree

import pytest

from tests.support import LEAST, antenna, text_of

KML = {"": "http://www.opengis.net/kml/2.2"}
# WGS 84's radii of curvature at 41° N, along the meridian and across it.
E2, SINE = 0.00669437999, math.sin(math.radians(41))
ACROSS = 6_378_137 / math.sqrt(1 - E2 * SINE**2)
ALONG = ACROSS * (1 - E2) / (1 - E2 * SINE**2)


def moved(east, north):
    longitude = -104 + math.degrees(east / (ACROSS * math.cos(math.radians(41))))
    return [longitude, 41 + math.degrees(north / ALONG)]


def test_everything_falls_where_its_coordinates_say(run):
    corners = [{"east": "-40 m", "north": "-40 m"}, {"east": "90 m", "north": "-40 m"}]
    corners.append({"latitude": "41.001 N", "longitude": "104.0002 W"})
    site = {"latitude": "41 N", "longitude": "104 W", "fence": corners}
    places = [{"name": "<b>Gate</b> & co", "east": "30 m", "north": "8 m"}, {"distance": "90 m"}]
    subject = antenna(name="Dish", east="12 m", azimuth="170 to 190")
    Path("s.yaml").write_text(text_of(subject, site=site, places=places))
    assert run("build", "s.yaml", "--format", "kml").code == 0
    marks = {
        mark.findtext("name", namespaces=KML): [
            float(part)
            for point in mark.findtext(".//coordinates", namespaces=KML).split()
            for part in point.split(",")[:2]
        ]
        for mark in ElementTree.parse("output/s.kml").iterfind(".//Placemark", KML)
    }
    ring = [*moved(-40, -40), *moved(90, -40), -104.0002, 41.001, *moved(-40, -40)]
    assert marks["Fence"] == pytest.approx(ring, abs=2e-8)  # 2 mm
    assert marks["Dish"] == pytest.approx(moved(12, 0), abs=2e-8)
    assert marks["<b>Gate</b> & co"] == pytest.approx(moved(30, 8), abs=2e-8)
    # The zone's southern tip is at the keep-out, 25.25 m.
    south = min(marks["Category 2: over the public limit"][1::2])
    assert moved(0, -25.6)[1] < south < moved(0, -25.25)[1]
    assert "0 built, 1 unchanged" in run("build", "s.yaml", "--format", "kml").out


def test_it_needs_the_site_s_coordinates(run):
    Path("s.yaml").write_text(LEAST)
    result = run("build", "s.yaml", "--format", "kml")
    assert result.code == 2 and "add latitude and longitude under site" in result.err
