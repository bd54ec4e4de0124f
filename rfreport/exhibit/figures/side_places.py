"""The places that an antenna's side view shows, and how far out each stands."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from rfreport.exhibit import names
from rfreport.exposure.emitter import Emitter
from rfreport.exposure.points.places import PlaceResult
from rfreport.text import shortened


class Standing(NamedTuple):
    result: PlaceResult
    distance_m: float
    label: str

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
        return Standing(place, place.body.distance_m, label)
    east, north = (at - own for at, own in zip(place.position_m, emitter.position_m, strict=True))
    distance, bearing = math.hypot(east, north), math.degrees(math.atan2(east, north))
    # From the side, a place that is well beside the beam would seem to be in it.
    aside = distance * math.sin(math.radians(min(emitter.sector.outside_by_deg(bearing), 90)))
    if emitter.antenna.has_aperture and aside > emitter.size_m + emitter.spread_m:
        label += " (outside the azimuth sector)"
    return Standing(place, distance, label)
