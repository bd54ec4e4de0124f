"""What a template, or the terminal, receives for one place."""

from collections import defaultdict
from functools import cached_property

from rfreport.exhibit import names, numbers
from rfreport.exhibit.prose.saying import say
from rfreport.exhibit.wording import areas
from rfreport.exhibit.wording.cures import Powers, Remedy, raising
from rfreport.exhibit.working.kinds import working_of
from rfreport.exhibit.working.steps import Step
from rfreport.exposure.points.bodies import Contribution
from rfreport.exposure.points.cures import Cure
from rfreport.exposure.points.places import PlaceResult
from rfreport.exposure.study import Study
from rfreport.physics.limits import ByTier
from rfreport.text import series


class UplinkRow:
    """What one band puts at one point, and by which rule."""

    def __init__(self, each: Contribution) -> None:
        self.contribution = each
        times = f" × {each.count}" if each.count > 1 else ""
        self.name = f"{each.antenna}{times}, {numbers.frequency(each.uplink.frequency_mhz)}"
        self.percent = numbers.percent(each.percent_of_limit)
        self._working = working_of(each.uplink)
        self.rule, self.geometry = self._working.describe(each)
        if each.count > 1:
            self.geometry += f"; {each.count} times this power density"

    @property
    def step(self) -> Step:
        return self._working.at_point(self.contribution)


class PlaceView:
    def __init__(self, result: PlaceResult, study: Study) -> None:
        self._result, place = result, result.place
        self.name = result.name
        self.access = names.TIER[place.access]
        self.position = names.position(*result.position_m) if result.position_m else ""
        corners = study.station.site.points_m(place) if place.outline else []
        self.corners = [names.position(*each) for each in corners]
        if corners:
            self.position = f"worst at {self.position}"
        self.distance = "—" if place.distance_m is None else numbers.plain(place.distance_m, 5)
        self.height = numbers.plain(place.top_m, 5)
        self.floor = numbers.plain(place.bottom_m, 5) if place.bottom_m else ""
        self.height_assumed = not place.given("height_m")
        self.worst_height = numbers.plain(result.worst_height_m, 5)
        self.percent = numbers.percent(result.percent_of_limit)
        self.verdict = names.verdict_of(result)
        self.exceeds = result.verdict == "exceeds"
        self.only_antenna = (
            result.body.group.emitters[0].name if place.antenna and len(study.antennas) > 1 else ""
        )
        self.remedies = _remedies(result, result.cure, study) if result.cure else []
        self.cures = [each.text for each in self.remedies]
        self.failure = areas.failure(result) if self.exceeds else ""
        share = f"at {numbers.ungrouped(self.percent)}% of the {place.access} limit"
        self.excess, self.reach = f"{self.name} is {share}.", ""
        if result.reached_by:
            reach = names.reach_of([result.body.group.emitters[i] for i in result.reached_by])
            self.excess = f"{self.name} is within {reach}. Apart from that it is {share}."
            self.reach = f"It is within {reach}."

    @property
    def level(self) -> str:
        return numbers.level(self._result.density_mw_cm2, self._result.common_limit_mw_cm2)

    @property
    def levels_by_limit(self) -> list[tuple[str, str]]:
        """Where its sources have different limits: each limit's power density, and the limit."""
        result, found = self._result, defaultdict[ByTier[float], float](float)
        for each in result.contributions if result.common_limit_mw_cm2 is None else ():
            found[each.uplink.limit_mw_cm2] += each.density_mw_cm2 * each.count
        tier = result.place.access
        return [
            (numbers.level(sum_, limit), numbers.limit(limit[tier]))
            for limit, sum_ in found.items()
        ]

    @cached_property
    def sources(self) -> list[UplinkRow]:
        """Each uplink over 5 %; failing that the strongest, so that a rule is always named."""
        listed = [each for each in self._ranked if each.shares_responsibility]
        return [UplinkRow(each) for each in listed or self._ranked[:1]]

    @property
    def rest(self) -> str:
        rest = [each.percent_of_limit for each in self._ranked[len(self.sources) :]]
        return numbers.percent(sum(rest)) if rest else ""

    @property
    def others(self) -> str:
        return self.rest and f"The rest, none over 5%, add {self.rest}%."

    @cached_property
    def _ranked(self) -> list[Contribution]:
        return sorted(self._result.contributions, key=lambda each: -each.percent_of_limit)


def _remedies(result: PlaceResult, cure: Cure, study: Study) -> list[Remedy]:
    powers = Powers(cure.powers, study)
    if result.reached_by or not powers:
        moved = Remedy(_out_of_reach(result, cure), result.place, _position_key(result))
        return [moved, powers.remedy("cure.or_lower")] if powers else [moved]
    return [powers.remedy("cure.lower"), *raising(cure, study)]


def _position_key(result: PlaceResult) -> str:
    keys = ("distance", "outline", "latitude", "north", "east")
    return next(key for key in keys if result.place.text_of(key))


def _out_of_reach(result: PlaceResult, cure: Cure) -> str:
    if cure.distance_m is not None:
        return say("cure.keep_at_a_distance", distance=numbers.distance_up(cure.distance_m))
    body = result.body
    radii = body.group.reach_in_plan_m(body.bottom_m, body.top_m)
    each = (
        f"{numbers.distance_up(radii[index].item())} of {body.group.emitters[index].name}"
        for index in result.reached_by
    )
    return say("cure.keep_out_of_reach", distances=series(each, "or"))
