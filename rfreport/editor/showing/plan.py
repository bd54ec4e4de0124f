"""The site as geometry for the page to draw, in meters east and north.

Positions come from the form, so that what is misplaced can be dragged back while it is an error.
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from rfreport.editor.showing.form import Group
from rfreport.exhibit import numbers
from rfreport.exhibit.names import ZONE, fence_surface
from rfreport.exhibit.plan_shapes import ZONE_COLOR, beam_path, circles
from rfreport.exposure.study import Study
from rfreport.physics.geodesy import Origin, Pair
from rfreport.station.model.station import TERMINALS
from rfreport.station.site_moves import origin_of
from rfreport.station.values.sectors import Sector

if TYPE_CHECKING:
    from shapely import MultiPolygon

Json = dict[str, Any]


def plan_of(form: Group, study: Study | None) -> Json | None:
    """What the page draws as the site plan. Terminals have no one site, and so get None."""
    if form.read("installation") in TERMINALS:
        return None
    origin = origin_of(form["site"].node)
    antennas = list(_items(form["antennas"].groups, origin, "Antenna", default=(0, 0)))
    places = list(_items(form["places"].groups, origin, "Occupied area"))
    for each in antennas:
        group = form["antennas"].groups[each["index"]]
        sector = group.read("azimuth")
        each["sector"] = sector if isinstance(sector, Sector) else None
        # The first antenna stands at the site's coordinates unless the file says otherwise.
        each["is_placed"] = not each["index"] or _position(group, origin) is not None
    plan: Json = {
        "antennas": antennas,
        "places": places,
        "corners": list(_items(form["site"].groups[0]["fence"].groups, origin, "Corner")),
        "unplaced": len(form["places"].groups) - len(places),
        "has_roof": any(each.read("roof_height") for each in form["antennas"].groups),
    }
    if study and [len(study.antennas), len(study.places)] == [
        len(form[key].groups) for key in ("antennas", "places")
    ]:
        _add_results(plan, study)
    return plan


def zones_of(study: Study) -> Json:
    """Those on the ground, and those on each roof."""
    if study.station.is_terminal:
        return {"zones": [], "roof_zones": []}
    on_roofs = [each for zones in study.roof_zones.values() for each in _zones(zones)]
    return {"zones": _zones(study.zones), "roof_zones": on_roofs}


def _zones(zones: Mapping[int, "MultiPolygon"]) -> list[Json]:
    return [
        {
            "color": ZONE_COLOR[category],
            "name": ZONE[category],
            "rings": [
                [[round(east, 3), round(north, 3)] for east, north in ring.coords]
                for area in zone.geoms
                for ring in (area.exterior, *area.interiors)
            ],
        }
        for category, zone in sorted(zones.items())
    ]


def _items(
    groups: Sequence[Group], origin: Origin | None, kind: str, default: Pair | None = None
) -> Iterator[Json]:
    """A building has `corners`, and is `at` the first of them."""
    for index, group in enumerate(groups):
        corners = (
            list(_items(group["outline"].groups, origin, "Corner"))
            if kind == "Occupied area"
            else []
        )
        if at := corners[0]["at"] if corners else _position(group, origin) or default:
            name = group.name or f"{kind} {index + 1}"
            item = {"path": group.path, "index": index, "name": name, "at": at}
            yield item | ({"corners": corners} if corners else {})


def _position(group: Group, origin: Origin | None) -> Pair | None:
    east, north, latitude, longitude = (
        value if isinstance(value := group.read(key), float) else None
        for key in ("east", "north", "latitude", "longitude")
    )
    if origin and latitude is not None and longitude is not None:
        return origin.offset_m(latitude, longitude)
    return None if east is None and north is None else (east or 0, north or 0)


def _add_results(plan: Json, study: Study) -> None:
    for each in plan["antennas"]:
        result = study.antennas[each["index"]]
        emitter = result.emitter
        each["sector"] = emitter.sector if emitter.antenna.has_aperture else None
        each["is_sector_given"] = emitter.antenna.azimuth is not None
        each["circles"] = circles(study, result)
        each["beam"] = (beam := beam_path(study, result)) and beam._asdict()
    for each in plan["places"]:
        place = study.places[each["index"]]
        each["level"] = f"{numbers.percent(place.percent_of_limit)}%"
        if place.reached_by:
            each["level"] += ", too close"
        each["exceeds"] = place.verdict == "exceeds"
        each["worst"] = place.position_m
    if fence := study.fence:
        plan["fence"] = {
            "exceeds": fence.verdict == "exceeds",
            "name": f"Fence on {fence_surface(study.station)}",
            "worst": (fence.east_m, fence.north_m),
            "level": f"{numbers.percent(fence.percent_of_limit)}%",
        }
