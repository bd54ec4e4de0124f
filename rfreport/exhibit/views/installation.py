"""What a template receives for a blanket license: how its terminals must be installed."""

from dataclasses import dataclass
from functools import cached_property

from rfreport.exhibit import names, numbers
from rfreport.exhibit.views.beams import Distance, distance
from rfreport.exposure.antennas import AntennaResult
from rfreport.exposure.kinds.aperture import Aperture
from rfreport.exposure.points.extents import least_mounting_height_m
from rfreport.exposure.study import Study
from rfreport.exposure.terminals import may_shut_off
from rfreport.physics import citations
from rfreport.physics.limits import ByTier, by_tier
from rfreport.text import series

_WHERE = {"subscriber": "at subscribers’ premises", "in_motion": "in motion"}


@dataclass(frozen=True)
class Conditions:
    """At one minimum elevation, which is empty for an antenna with no aperture."""

    elevation: str
    keep_out: ByTier[Distance]
    least_height: Distance


class Model:
    def __init__(self, result: AntennaResult) -> None:
        self._result, emitter = result, result.emitter
        antenna, center = emitter.antenna, emitter.center_height_m
        self.type = antenna.type
        self.description = names.description(antenna)
        self.name = antenna.name or antenna.model or self.description
        self.quantity = f"{antenna.quantity:,}" if antenna.given("quantity") else ""
        self.safe_distance = by_tier(lambda tier: distance(result.safe_distance_m[tier]))
        self.keep_out = by_tier(lambda tier: distance(result.keep_out_m[tier]))
        self.least_height = distance(result.least_mounting_height_m)
        self.height_of = "center" if antenna.extent_m else "lowest part"
        self.center_height = "" if center is None else f"{numbers.plain(center, 4)} m"
        self.center_is_assumed = antenna.center_height_m is None

    @cached_property
    def by_elevation(self) -> list[Conditions]:
        result, emitter = self._result, self._result.emitter
        if not isinstance(emitter, Aperture):
            return [Conditions("", self.keep_out, self.least_height)]
        rows = []
        for each in sorted({emitter.min_elevation_deg, *emitter.tabled_elevations_deg}):
            keep_out = result.keep_out_at(each)
            rows.append(
                Conditions(
                    numbers.angle(each),
                    ByTier(distance(keep_out.public), distance(keep_out.occupational)),
                    distance(least_mounting_height_m(result.group, each)),
                )
            )
        return rows

    @property
    def height_basis(self) -> str:
        """So that a calculator can confirm the least mounting height."""
        result, emitter = self._result, self._result.emitter
        top, least = emitter.antenna.keep_out_height_m, result.least_mounting_height_m
        person = f"{numbers.plain(top)} m for a person"
        if not least:
            return "No level is over the public limit, so any height will do."
        if not emitter.antenna.has_aperture:
            return (
                f"It is {person}, plus the safe distance of {self.safe_distance.public.meters} m."
            )
        if least <= top + emitter.reach_m:
            return f"It is {person}, plus the reach of {numbers.meters_up(emitter.reach_m)} m."
        return (
            f"It is {person}, plus the {numbers.meters_up(least - top)} m by which the public "
            "limit is exceeded below the center, found by search with the rules for a point."
        )


class InstallationView:
    def __init__(self, study: Study) -> None:
        self.where = _WHERE[study.station.installation]
        self.models = [Model(each) for each in study.antennas]


def reliance(study: Study) -> str:
    """What stands in for a barrier. No rule is claimed for it."""
    relied = []
    for kind, what in (("height", "the mounting height"), ("shutoff", "an automatic shut-off")):
        own = [a for a, each in zip(study.antennas, study.safeguards, strict=False) if each == kind]
        if own and len(study.antennas) > 1:
            relied.append(f"{what} for {series(Model(each).name for each in own)}")
        elif own and kind == "height":
            relied.append(f"{what}, {Model(own[0]).center_height} above any standing surface")
        elif own:
            relied.append(what)
    if not relied:
        return ""
    credit = " No level takes credit for the shut-off." * ("shutoff" in study.safeguards)
    return (
        f"In place of the access control that {citations.SIGNS} describes, the applicant relies "
        f"on {series(relied)}. This study does not claim that the rule provides for this.{credit}"
    )


def ways_out(study: Study) -> str:
    """For each model that nothing yet keeps the public from."""

    def of(antenna: AntennaResult) -> str:
        least = numbers.meters_up(antenna.least_mounting_height_m)
        height = f"give a center_height of at least {least} m above any standing surface"
        if not antenna.emitter.antenna.extent_m:
            height = f"give its length, and a center_height half of that above {least} m"
        if study.combined:
            height += ", at which the combined keep-out is zero too"
        ways = ["declare access_control", height]
        if may_shut_off(antenna, study.combined):
            ways.append("declare automatic_shutoff, if it stops when its signal is blocked")
        elif study.station.mitigation.automatic_shutoff:
            is_dish = antenna.emitter.antenna.has_aperture
            why = "its beam is over the public limit" if is_dish else "it has no aperture"
            ways[-1] += f" (a shut-off does not serve, since {why})"
        return f"for {antenna.name}, " * (len(study.antennas) > 1) + "; or ".join(ways)

    bare = [a for a, each in zip(study.antennas, study.safeguards, strict=True) if each is None]
    return f"the public must be kept away, so {'. And '.join(map(of, bare))}"
