"""The plan's zones, antennas, fence and places, for Google Earth."""

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from rfreport.exhibit import names, numbers
from rfreport.exhibit.date_line import Line, cut_area, cut_line
from rfreport.exhibit.plan_shapes import ZONE_COLOR, circles, sector_outline
from rfreport.exposure.study import Study
from rfreport.station.messages import Message
from rfreport.station.problems import Spot, refusal
from rfreport.station.values.sectors import ALL_ROUND

if TYPE_CHECKING:
    from shapely import Polygon

_WITHIN, _OVER = "#ffffff", "#ff2020"
# Reading a file back passes over these by name, in the exports of every release.
_ZONE_NAME = {
    2: "Category 2: over the public limit",
    3: "Category 3: over the occupational limit",
    4: "Category 4: over ten times that",
}


def render_kml(study: Study, file: str) -> bytes:
    station = study.station
    if not station.site.has_coordinates:
        message: str = Message(
            "KML needs the site's coordinates; add latitude and longitude under {key:site}"
        )
        if station.is_terminal:
            message = "terminals have no one site, so there is nothing to map; build the PDF"
        raise refusal(file, Spot(1, "site"), "missing", message)
    root = Element("kml", xmlns="http://www.opengis.net/kml/2.2")
    title = [station.applicant, station.name, "Draft" if study.is_draft else ""]
    height = numbers.plain(study.everything.ground_height_m)
    roofs = ", and not on any roof" if any(each.roof_m for each in station.antennas) else ""
    document = _named(
        root,
        "Document",
        " · ".join(filter(None, title)),
        f"Predicted levels over flat ground, up to {height} m{roofs}. Input {station.fingerprint}.",
    )
    _Map(study, document).draw()
    indent(root)
    kml: bytes = tostring(root, encoding="utf-8", xml_declaration=True)
    return kml + b"\n"


class _Map:
    def __init__(self, study: Study, document: Element) -> None:
        self.study, self.document = study, document

    def draw(self) -> None:
        self.zones()
        self.antennas()
        self.fence()
        self.places()

    def zones(self) -> None:
        folder = _named(self.document, "Folder", "Zones")
        for category, zone in self.study.zones.items():
            mark = _placemark(folder, _ZONE_NAME[category], "", ZONE_COLOR[category])
            self.areas(mark, zone.geoms)

    def antennas(self) -> None:
        folder = _named(self.document, "Folder", "Antennas")
        for antenna in self.study.antennas:
            emitter = antenna.emitter
            mark = _placemark(folder, antenna.name, names.description(emitter.antenna), _WITHIN)
            self.shape(mark, "Point", [emitter.position_m])
            if emitter.antenna.has_aperture:
                outline = sector_outline(emitter.position_m, 2 * emitter.size_m, emitter.sector)
                mark = _placemark(folder, f"Sector of {antenna.name}", "", _WITHIN)
                self.shape(mark, "LineString", outline)
            for what, radius in circles(self.study, antenna).items():
                mark = _placemark(folder, f"{what} of {antenna.name}", "", _WITHIN)
                self.shape(
                    mark, "LineString", sector_outline(emitter.position_m, radius, ALL_ROUND)
                )

    def fence(self) -> None:
        if fence := self.study.fence:
            folder = _named(self.document, "Folder", "Fence")
            color = _OVER if fence.verdict == "exceeds" else _WITHIN
            stands = f"It stands on {names.fence_surface(self.study.station)}."
            mark = _placemark(folder, "Fence", stands, color)
            self.shape(mark, "LineString", fence.area.exterior.coords)
            text = f"{numbers.percent(fence.percent_of_limit)}% of the public limit"
            if fence.within_reach:
                text += "; the fence is within an antenna’s reach"
            mark = _placemark(folder, "Worst point for the public", text, color)
            self.shape(mark, "Point", [(fence.east_m, fence.north_m)])

    def places(self) -> None:
        folder = _named(self.document, "Folder", "Places")
        for each in self.study.places:
            if each.position_m:
                share = (
                    f"{numbers.percent(each.percent_of_limit)}% of the {each.place.access} limit"
                )
                color = _OVER if each.verdict == "exceeds" else _WITHIN
                mark = _placemark(folder, each.name, f"{names.verdict_of(each)}: {share}", color)
                if not each.body.space:
                    self.shape(mark, "Point", [each.position_m])
                    continue
                self.areas(mark, [each.body.space.area])
                mark = _placemark(folder, f"Worst point of {each.name}", share, color)
                self.shape(mark, "Point", [each.position_m])

    def areas(self, mark: Element, areas: Iterable["Polygon"]) -> None:
        """KML wants each outline to run counterclockwise."""
        from shapely import orient_polygons  # late: it is slow to load

        parts = SubElement(mark, "MultiGeometry")
        for area in map(orient_polygons, areas):
            rings = [self.on_earth(ring.coords) for ring in (area.exterior, *area.interiors)]
            for outline, *holes in cut_area(rings):
                polygon = SubElement(parts, "Polygon")
                _shape(SubElement(polygon, "outerBoundaryIs"), "LinearRing", outline)
                for hole in holes:
                    _shape(SubElement(polygon, "innerBoundaryIs"), "LinearRing", hole)

    def shape(self, parent: Element, kind: str, points: Iterable[Sequence[float]]) -> None:
        parts = cut_line(self.on_earth(points))
        if len(parts) > 1:
            parent = SubElement(parent, "MultiGeometry")
        for part in parts:
            _shape(parent, kind, part)

    def on_earth(self, points: Iterable[Sequence[float]]) -> Line:
        pairs = self.study.station.site.origin.coordinates_deg([(p[0], p[1]) for p in points])
        return [(longitude, latitude) for latitude, longitude in pairs]


def _shape(parent: Element, kind: str, points: Line) -> None:
    shape = SubElement(parent, kind)
    if kind == "LineString":
        SubElement(shape, "tessellate").text = "1"
    SubElement(shape, "coordinates").text = " ".join(f"{x:.9f},{y:.9f},0" for x, y in points)


def _named(parent: Element, kind: str, name: str, description: str = "") -> Element:
    """A description is shown as HTML, so it never holds a user's text."""
    element = SubElement(parent, kind)
    SubElement(element, "name").text = name
    if description:
        SubElement(element, "description").text = description
    return element


def _placemark(folder: Element, name: str, description: str, color: str) -> Element:
    mark = _named(folder, "Placemark", name, description)
    style, blue_green_red = SubElement(mark, "Style"), color[5:] + color[3:5] + color[1:3]
    for kind, alpha in (("IconStyle", "ff"), ("LineStyle", "ff"), ("PolyStyle", "80")):
        SubElement(part := SubElement(style, kind), "color").text = alpha + blue_green_red
        if kind == "LineStyle":
            SubElement(part, "width").text = "2"
    return mark
