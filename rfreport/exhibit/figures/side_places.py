"""The places that an antenna's side view shows, and how far out each stands."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rfreport.exhibit import names
from rfreport.exposure.emitter import Emitter
from rfreport.exposure.points.places import PlaceResult
from rfreport.text import shortened

_TALLEST_PERSON_M = 2.5


class Standing(NamedTuple):
    result: PlaceResult
    distance_m: float
    label: str
    # For a building: how near and how far its walls are. Only an outline gives the second.
    walls_m: tuple[float, float | None] | None = None

    @property
    def exceeds(self) -> bool:
        return self.result.verdict == "exceeds"


def places_shown(emitter: Emitter, places: Sequence[PlaceResult]) -> list[Standing]:
    """Each place that is given by its distance, and the worst of those in plan. Worst first."""
    ranked = sorted(places, key=lambda each: (each.verdict != "exceeds", -each.percent_of_limit))
    worst_in_plan = next((each for each in ranked if each.position_m), None)
    return [_standing(emitter, p) for p in ranked if p is worst_in_plan or not p.position_m]


def _standing(emitter: Emitter, place: PlaceResult) -> Standing:
    label = f"{shortened(place.name, 30)}: {names.verdict_of(place).lower()}"
    if not place.position_m:
        return Standing(
            place, place.body.distance_m, label, _walls(emitter, place, place.body.distance_m)
        )
    east, north = (at - own for at, own in zip(place.position_m, emitter.position_m, strict=True))
    distance, bearing = math.hypot(east, north), math.degrees(math.atan2(east, north))
    # From the side, a place that is well beside the beam would seem to be in it.
    aside = distance * math.sin(math.radians(min(emitter.sector.outside_by_deg(bearing), 90)))
    if emitter.antenna.has_aperture and aside > emitter.size_m + emitter.spread_m:
        label += " (outside the azimuth sector)"
    return Standing(place, distance, label, _walls(emitter, place, distance))


def _walls(
    emitter: Emitter, place: PlaceResult, distance_m: float
) -> tuple[float, float | None] | None:
    """An area that is taller than a person is drawn as a building."""
    body = place.body
    if body.top_m - body.bottom_m <= _TALLEST_PERSON_M:
        return None
    if not body.space:
        return distance_m, None
    farthest = max(math.dist(each, emitter.position_m) for each in body.space.area.exterior.coords)
    return float(body.space.distances_m(np.array([emitter.position_m]))[0]), farthest
