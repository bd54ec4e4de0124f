"""What a template receives for a blanket license: how its terminals must be installed."""

from dataclasses import dataclass
from functools import cached_property

from rfreport.exhibit import names, numbers
from rfreport.exhibit.prose.saying import say
from rfreport.exhibit.views.site.beams import Distance, distance, merged_by_elevation
from rfreport.exhibit.wording.distances import relies_on_no_distance
from rfreport.exhibit.wording.measures import model_name
from rfreport.exhibit.wording.subject import WHERE
from rfreport.exposure.antennas import AntennaResult
from rfreport.exposure.kinds.aperture import Aperture
from rfreport.exposure.points.extents import least_mounting_height_m
from rfreport.exposure.study import Study
from rfreport.physics.limits import ByTier, by_tier


@dataclass(frozen=True)
class Conditions:
    """At one minimum elevation, which is empty for an antenna with no aperture."""

    elevation: str
    keep_out: ByTier[Distance]
    least_height: Distance


class Model:
    """Its distances are those of all the antennas together, if they add."""

    def __init__(self, result: AntennaResult, study: Study) -> None:
        self._result, self._beams = result, study.governing(result)
        antenna, beams = result.emitter.antenna, self._beams
        self.number = study.antennas.index(result) + 1
        self.type = antenna.type
        self.description = names.description(antenna)
        self.name = model_name(result)
        self.quantity = f"{antenna.quantity:,}" if antenna.given("quantity") else ""
        self.safe_distance = by_tier(lambda tier: distance(beams.safe_distance_m[tier]))
        self.relies_on_shutoff = study.safeguards[self.number - 1] == "shutoff"
        kept = ByTier(0.0, 0.0) if self.relies_on_shutoff else beams.keep_out_m
        self.keep_out = by_tier(lambda tier: distance(kept[tier]))
        self.height_of = "center" if antenna.extent_m else "lowest part"
        center = antenna.center_m
        self.center_height = "" if center is None else f"{numbers.plain(center, 4)} m"

    @property
    def least_height(self) -> Distance:
        return distance(0 if self.relies_on_shutoff else self._beams.least_mounting_height_m)

    @cached_property
    def by_elevation(self) -> list[Conditions]:
        result, emitter = self._result, self._result.emitter
        if not isinstance(emitter, Aperture) or self._beams is not result or self.relies_on_shutoff:
            return [Conditions("", self.keep_out, self.least_height)]
        rows = []
        for each in emitter.printed_elevations_deg:
            keep_out = result.keep_out_at(each)
            rows.append(
                Conditions(
                    numbers.angle(each),
                    ByTier(distance(keep_out.public), distance(keep_out.occupational)),
                    distance(least_mounting_height_m(result.group, each)),
                )
            )
        return merged_by_elevation(rows)

    @property
    def height_basis(self) -> str:
        """What sets the minimum mounting height, so that a calculator can confirm it."""
        group, least = self._beams.group, self._beams.least_mounting_height_m
        top, reach = group.keep_out_height_m, max(each.reach_m for each in group.emitters)
        if not least:
            return say("posted.any_height")
        if not any(each.antenna.has_aperture for each in group.emitters):
            case, meters = "safe_distance", self.safe_distance.public.meters
        elif least <= top + reach:
            case, meters = "reach", numbers.meters_up(reach)
        else:
            case, meters = "search", numbers.meters_up(least - top)
        person = f"{numbers.plain(top)} m"
        return say(f"posted.height_by_{case}", person=person, distance=f"{meters} m")


class InstallationView:
    def __init__(self, study: Study) -> None:
        self.where = WHERE[study.station.installation]
        self.models = [Model(each, study) for each in study.antennas]
        self.has_conditions = not relies_on_no_distance(study)
