"""Google Earth's files. They are written here by the KML reference, longitude first."""

import io
import zipfile

import pytest
import shapely

from rfreport import evaluate, load_station
from rfreport.errors import UserError
from rfreport.exhibit.kml import render_kml
from rfreport.station import input_limits
from rfreport.station.earth import read_earth
from tests.support import ROOT, STATIONS, seeded, study_of

CORNERS = [(41.001, -104.001), (41.001, -104.0), (41.0, -104.0), (41.0, -104.001)]
RING = [*CORNERS, CORNERS[0]]


def coordinates(points):
    written = " ".join(f"{longitude},{latitude},0" for latitude, longitude in points)
    return f"<coordinates>\n\t\t{written} \n\t</coordinates>"


def polygon(points=RING, hole=None):
    sides = {"outerBoundaryIs": points} | ({"innerBoundaryIs": hole} if hole else {})
    rings = (f"<{k}><LinearRing>{coordinates(v)}</LinearRing></{k}>" for k, v in sides.items())
    return f"<Polygon><tessellate>1</tessellate>{''.join(rings)}</Polygon>"


def path(points=RING):
    return f"<LineString>{coordinates(points)}</LineString>"


def pin(latitude=41.002, longitude=-104.003):
    return f"<Point>{coordinates([(latitude, longitude)])}</Point>"


def mark(name, *shapes):
    inside = shapes[0] if len(shapes) == 1 else f"<MultiGeometry>{''.join(shapes)}</MultiGeometry>"
    view = "<LookAt><longitude>5</longitude><latitude>6</latitude></LookAt>"
    return f"<Placemark><name>{name}</name>{view}<styleUrl>#m</styleUrl>{inside}</Placemark>"


def folder(name, *inside):
    return f"<Folder><name>{name}</name>{''.join(inside)}</Folder>"


def kml(*inside, encoding="UTF-8"):
    return (
        f'<?xml version="1.0" encoding="{encoding}"?>\n<kml xmlns="http://www.opengis.net/kml/2.2">'
        f"\n<Document><name>Site.kml</name>{''.join(inside)}</Document></kml>"
    )


def kmz(members, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(data := io.BytesIO(), "w", method) as packed:
        for name, content in members.items():
            packed.writestr(name, content)
    return data.getvalue()


def read(data):
    return read_earth(data if isinstance(data, bytes) else data.encode(), "site.kml")


SITE = kml(folder("Site", folder("Lines", mark("Fence", polygon())), mark("Café", pin())))


@pytest.mark.parametrize(
    "data",
    [
        SITE,
        SITE.encode("utf-8-sig"),
        "\r\n " + SITE.replace("\n", "\r\n"),
        SITE.replace("UTF-8", "UTF-16").encode("utf-16"),
        SITE.replace("UTF-8", "UTF-16").encode("utf-16-be"),
        SITE.replace("UTF-8", "utf-16"),  # as .NET writes it
        SITE.replace("UTF-8", "ISO-8859-1").encode("latin-1"),
        SITE.replace("UTF-8", "unheard-of"),
        SITE.encode("cp1252"),  # saved again by Notepad
        SITE.replace("www.opengis.net/kml/2.2", "earth.google.com/kml/2.0"),
        SITE.replace("<Document>", '<Document xsi:schemaLocation="a b">'),  # as ArcGIS writes it
        SITE.replace("<", "<k:").replace("<k:/", "</k:").replace("<k:?", "<?"),
        SITE.replace("Café", "<![CDATA[ Café\n]]>"),
        SITE.replace(",", " , "),
        SITE.replace(",0 ", " "),
        SITE.replace(polygon(), path()),
        SITE.replace(polygon(), polygon(CORNERS)),
        SITE.replace(polygon(), polygon([CORNERS[0], *RING, CORNERS[0]])),
        SITE.replace(polygon(), f"<MultiGeometry>{path()}{polygon()}</MultiGeometry>"),
        kmz({"files/photo.png": b"\x89PNG", "doc.kml": SITE}),
        kmz({"Site/My site.KML": SITE, "__MACOSX/Site/._My site.KML": b"\0"}, zipfile.ZIP_STORED),
    ],
    ids=lambda _: "",
)
def test_one_site_saved_in_many_ways(data):
    drawn = read(data)
    found = [(each.name, each.points, each.remarks) for each in drawn.shapes]
    assert found == [("Fence", CORNERS, ()), ("Café", [(41.002, -104.003)], ())]
    assert drawn.remarks == []


@pytest.mark.parametrize(("name", "encoding"), [("正門", "Shift_JIS"), ("Ворота", "windows-1251")])
def test_other_alphabets(name, encoding):
    assert read(kml(mark(name, pin()), encoding=encoding).encode(encoding)).shapes[0].name == name


OTHER = polygon([(latitude + 0.01, longitude) for latitude, longitude in RING])


@pytest.mark.parametrize(
    ("inside", "remark"),
    [
        ([mark("Fence", pin(), polygon())], "only labels a shape: “Fence”"),
        # A millionth of a degree of latitude is 0.111 m.
        ([mark("Fence", path([*CORNERS, (41.001003, -104.001)]))], "ends 0.33 m from its start"),
        ([mark("Fence", polygon()), "<NetworkLink/><GroundOverlay/>"], "1 link and 1 overlay"),
        ([mark("Fence", polygon()), mark("Walk", "<gx:Track/>")], "path or polygon: “Walk”"),
        ([mark("Fence", "<visibility>0</visibility>" + polygon())], "is hidden"),
    ],
)
def test_what_is_left_out_or_taken_on_trust_is_named(inside, remark):
    drawn = read(kml(*inside))
    (shape,) = drawn.shapes
    assert shape.points == CORNERS
    assert remark in " ".join([*drawn.remarks, *shape.remarks])


def test_a_fault_in_one_shape_leaves_the_others():
    # A corner doubles back by a centimeter, as when the mouse slips.
    slipped = [*CORNERS[:2], (41.0010001, -104.0000002), *CORNERS[2:]]
    marks = [
        mark("Road", path(CORNERS)),
        mark("Hut", polygon(slipped)),
        mark("Lots", polygon(), OTHER),
    ]
    road, hut, *lots = read(kml(*marks, mark("Court", polygon(hole=RING)))).shapes
    assert "open path" in road.fault
    assert "the side from corner 3 meets the side from corner 1" in hut.fault
    assert "corner 3 is at 41.0010001, -104.0000002" in hut.fault
    assert [(each.fault, each.has_hole) for each in lots] == [("", False), ("", False), ("", True)]
    assert lots[2].points == CORNERS


@pytest.mark.parametrize("title", ["", "Untitled Placemark", "Point 3", "Pin 1", "Place 2"])
def test_a_name_that_a_program_made_up_is_no_name(title):
    assert read(kml(mark(title, pin()))).shapes[0].name == ""


def test_no_pin_is_lost():
    raised = (
        pin().replace(",0 ", ",9").replace("<c", "<altitudeMode>relativeToGround</altitudeMode><c")
    )
    hidden = folder("Old", "<visibility>0</visibility>", mark("Shed", pin()))
    marks = [
        mark("", pin()),
        mark("Door", pin(), pin(41.003)),
        mark("Roof", raised),
        mark("x" * 300, pin()),
    ]
    drawn = read(kml(hidden, *marks))
    assert [(each.name, *each.remarks) for each in drawn.shapes] == [
        ("Shed", "It is hidden in Google Earth."),
        ("",),
        ("Door",),
        ("Door",),
        ("Roof",),
        ("x" * 199 + "…",),
    ]


@pytest.mark.parametrize("name", ["teleport", "gateway", "smallsat"])
def test_an_export_gives_back_the_station_s_own_antennas_fence_and_places(name):
    station = load_station(STATIONS / f"{name}.yaml")
    drawn, site = read(render_kml(evaluate(station), name)), station.site
    assert [each.name for each in drawn.shapes if each.folder == "Places"] == station.place_names
    found = [site.origin.offset_m(*point) for each in drawn.shapes for point in each.points]
    typed = [site.offset_m(each) for each in (*station.antennas, *site.fence, *station.places)]
    assert found == [pytest.approx(each, abs=0.001) for each in typed]


def test_a_fence_may_cross_the_date_line():
    corners = [(-16.8, 179.9999), (-16.8, -179.9999), (-16.8002, -179.9999), (-16.8002, 179.9999)]
    assert read(kml(mark("Fence", polygon(corners)))).shapes[0].points == corners


def with_doctype(inside):
    return SITE.replace("<kml", f"<!DOCTYPE kml {inside}><kml").replace("Café", "&a;")


REFUSED = {
    # A thousandth of a degree of latitude at 41° is 111.05 m.
    "open path, whose ends are 111.1 m apart": kml(mark("Fence", path(CORNERS))),
    "crosses": kml(mark("Fence", polygon([CORNERS[i] for i in (0, 2, 1, 3)]))),
    "runs back": kml(mark("Fence", polygon([(41, -104), (41.001, -104), (41.002, -104)]))),
    "encloses nothing": kml(mark("Fence", polygon([]))),
    "are swapped": kml(mark("Gate", pin(-104, 41))),
    "may be swapped": kml(mark("Gate", pin(-77, 39))),
    "not on Earth": kml(mark("Gate", pin(4553000, 522000))),
    "“-104,5,41,2,0” for a point": kml(mark("Gate", pin("41,2", "-104,5"))),
    "“nan,nan,0” for a point": kml(mark("Gate", pin("nan", "nan"))),
    "has 0 positions": kml(mark("Gate", "<Point/>")),
    "no pin and no shape": kml(),
    "links are never followed": kml("<NetworkLink><Link><href>a.kml</href></Link></NetworkLink>"),
    "has a DOCTYPE": with_doctype('[<!ENTITY a "text">]'),
    "entities are never read": with_doctype('SYSTEM "kml.dtd"'),
    "line 5: undefined entity": with_doctype(""),
    "is damaged (line": SITE[:-30],
    "is empty": b"",
    "starts with “gpx”": "<gpx/>",
    "any encoding": b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR",
    "cannot be unpacked": kmz({"doc.kml": SITE})[:-30],
    "no KML in it": kmz({"sheet.xml": ""}),
    "holds 2 KML files": kmz({"a.kml": SITE, "b.kml": SITE}),
    "not packed as a KMZ": kmz({"doc.kml": SITE}, zipfile.ZIP_BZIP2),
    "larger than 10 MB": SITE + " " * 10_000_000,
    "unpacks to more than 10 MB": kmz({"doc.kml": SITE + " " * 10_000_000}),
    "more than 100,000 points": kml(mark("Road", path([(1, 1)] * 100_001))),
    "more than 200,000 elements": kml("<a/>" * 200_000),
    "more than 100 deep": kml("<Folder>" * 100, "</Folder>" * 100),
    "has 501 corners": kml(mark("Fence", polygon([(41, n / 1e4) for n in range(501)]))),
    "has 501 pins and shapes": kml(mark("Gate", pin()) * 501),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_a_refusal_gives_the_file_the_cause_and_a_cure(cause):
    with pytest.raises(UserError, match=r"^site\.kml: .*; ") as caught:
        read(REFUSED[cause])
    assert cause in str(caught.value)


@seeded(5)
def test_a_damaged_file_is_read_or_refused(rng):
    for _ in range(300):
        data = bytearray(rng.choice([SITE.encode(), kmz({"doc.kml": SITE})]))
        start = rng.randrange(len(data))
        data[start : start + rng.randint(0, 9)] = rng.choice([b"", b"9", b",", rng.randbytes(2)])
        try:
            read(bytes(data))
        except UserError as error:
            assert str(error).isprintable()


def test_the_docs_state_the_limits():
    docs = (ROOT / "docs" / "site-plan.md").read_text(encoding="utf-8")
    for key, most in vars(input_limits).items():
        if key.startswith("EARTH"):
            assert (f"| {most / 1e6:g} MB |" if "BYTES" in key else f"| {most:,} |") in docs


def test_a_user_s_shape_is_not_taken_for_one_of_ours():
    marks = [mark("Sector of Campus", shape) for shape in (polygon(), path())]
    marks += [mark("Campus", pin()), mark("Category 2: over the road", polygon())]
    assert len(read(kml(*marks)).shapes) == 4


def test_an_empty_inner_ring_is_no_hole():
    ring = "<innerBoundaryIs><LinearRing><coordinates/></LinearRing></innerBoundaryIs></Polygon>"
    (shape,) = read(kml(mark("Yard", polygon().replace("</Polygon>", ring)))).shapes
    assert not shape.has_hole


def test_an_exported_outline_runs_counterclockwise():
    clockwise = [{"east": f"{x} m", "north": f"{y} m"} for x, y in ((90, 0), (90, 9), (99, 0))]
    site = {"latitude": "41 N", "longitude": "104 W"}
    study = study_of(site=site, places=[{"name": "Hut", "height": "4 m", "outline": clockwise}])
    hut = next(each for each in read(render_kml(study, "s.yaml")).shapes if each.name == "Hut")
    assert shapely.LinearRing([(x, y) for y, x in hut.points]).is_ccw
