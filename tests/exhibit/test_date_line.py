"""KML's longitudes run from −180 to 180, so a shape across that line has to be in parts."""

from xml.etree import ElementTree

import pytest
import shapely

from rfreport.exhibit.date_line import cut_area, cut_line
from rfreport.exhibit.kml import render_kml
from tests.support import dish, fence, study_of

KML = {"": "http://www.opengis.net/kml/2.2"}


def mapped(longitude):
    site = {"latitude": "51.5 N", "longitude": longitude} | fence(30)
    return ElementTree.fromstring(render_kml(study_of(dish(azimuth="90 to 270"), site=site), "s"))


def points(element):
    return [tuple(map(float, each.split(",")[:2])) for each in element.text.split()]


def area(root):
    def of(side):
        rings = root.iterfind(f".//{side}BoundaryIs//coordinates", KML)
        return sum(shapely.Polygon(points(each)).area for each in rings)

    return of("outer") - of("inner")


@pytest.mark.parametrize("longitude", ["179.99995 E", "179.99995 W", "180 E"])
def test_a_site_on_the_date_line_has_the_area_that_it_has_anywhere(longitude):
    root = mapped(longitude)
    for shape in root.iterfind(".//coordinates", KML):
        longitudes = [x for x, _ in points(shape)]
        assert max(longitudes) - min(longitudes) < 0.01 and max(map(abs, longitudes)) <= 180
    assert area(root) == pytest.approx(area(mapped("100 E")), rel=1e-4)


def test_a_line_is_cut_where_it_crosses():
    assert cut_line([(179, 0), (-177, 4)]) == [[(179, 0), (180, 1)], [(-180, 1), (-177, 4)]]


def square(half):
    corners = [(180 - half, -half), (half - 180, -half), (half - 180, half), (180 - half, half)]
    return [*corners, corners[0]]


def test_a_hole_stays_a_hole_and_a_pole_is_inside():
    def size(*rings):
        return sum(shapely.Polygon(outline, holes).area for outline, *holes in cut_area(rings))

    assert size(square(2), square(1)) == 16 - 4
    assert size([(0, -89), (120, -89), (-120, -89), (0, -89)]) == 360
