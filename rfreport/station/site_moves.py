"""What a change of the site's coordinates does to the plan.

What is given by east and north, or has no position, moves with the site. What has a latitude and a
longitude stays. This reads the file's tree, so it serves a station that has errors too.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

from rfreport.physics.geodesy import Origin, Pair
from rfreport.station.model import Positioned, Site
from rfreport.station.reading.tree import Node, Section
from rfreport.station.reading.values_alone import number_under
from rfreport.station.rewriting.document import Path, entries_of
from rfreport.text import series

_UNNOTICED_M = 0.05
_NAMED = 3


class Placed(NamedTuple):
    """An antenna, an occupied area or a corner. Its name is that of what it belongs to."""

    path: Path
    name: str
    coordinates: Pair | None


class Drift(NamedTuple):
    meters: float
    moving: list[Placed]
    staying: list[Placed]

    @property
    def sentence(self) -> str:
        return (
            f"The new coordinates move {_names(self.moving)} by {self.meters:,.1f} m, and not "
            f"{_names(self.staying)}, which a latitude and a longitude hold in place."
        )


def origin_of(site: Node | None) -> Origin | None:
    """The site's coordinates, or None if they cannot be read."""
    latitude, longitude, altitude = (
        number_under(Site, key, site) for key in ("latitude", "longitude", "altitude")
    )
    if latitude is None or longitude is None:
        return None
    return Origin(latitude, longitude, altitude or 0)


def drift(before: Origin | None, root: Node) -> Drift | None:
    """How a plan comes apart, if its site was at `before`. It is NaN meters with no site now."""
    if before is None or not isinstance(root, Section):
        return None
    placed = list(_placed(root))
    staying = [each for each in placed if each.coordinates]
    moving = [each for each in placed if not each.coordinates]
    after = origin_of(root.get("site"))
    meters = before.range_m(*after[:2]) if after else math.nan
    is_apart = moving and staying and not meters <= _UNNOTICED_M
    return Drift(meters, moving, staying) if is_apart else None


def _placed(root: Section) -> Iterator[Placed]:
    def listed(section: Node | None, key: str) -> Iterator[tuple[int, Section]]:
        entries = entries_of(section.get(key)) if isinstance(section, Section) else []
        return ((index, each) for index, each in enumerate(entries) if isinstance(each, Section))

    def placed(path: Path, name: str, section: Section) -> Placed:
        north, east = (number_under(Positioned, key, section) for key in ("latitude", "longitude"))
        return Placed(path, name, None if north is None or east is None else (north, east))

    for index, each in listed(root, "antennas"):
        yield placed(["antennas", index], str(each.get("name") or f"Antenna {index + 1}"), each)
    for index, each in listed(root.get("site"), "fence"):
        yield placed(["site", "fence", index], "the fence", each)
    for index, each in listed(root, "places"):
        name = str(each.get("name") or f"Occupied area {index + 1}")
        if any(each.get(key) for key in ("east", "north", "latitude")):
            yield placed(["places", index], name, each)
        for number, corner in listed(each, "outline"):
            yield placed(["places", index, "outline", number], name, corner)


def _names(placed: list[Placed]) -> str:
    names = list(dict.fromkeys(each.name for each in placed))
    return series(names[:_NAMED] + [f"{len(names) - _NAMED} more"] * (len(names) > _NAMED))
