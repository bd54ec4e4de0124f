"""What a template, or the terminal, receives for the site in plan and its fence."""

import math
from dataclasses import dataclass
from functools import cached_property

from rfreport.exhibit import names, numbers
from rfreport.exhibit.plan_shapes import beam_path
from rfreport.exhibit.prose.saying import say
from rfreport.exhibit.views.site.beams import PointCheck
from rfreport.exhibit.wording.cures import Powers, Remedy, raising
from rfreport.exposure.emitter import Emitter
from rfreport.exposure.study import Study
from rfreport.station.values.sectors import ALL_ROUND
from rfreport.text import series


@dataclass(frozen=True)
class PositionRow:
    number: int
    name: str
    east: str
    north: str
    azimuth: str
    basis: str
    min_elevation: str
    # Empty for an antenna that stands just at its position.
    spread: str


class PlanView:
    figure = "plan"

    def __init__(self, study: Study) -> None:
        site = study.station.site
        self.height = f"{numbers.plain(study.everything.ground_height_m)} m"
        self.origin = "the site’s coordinates" if site.has_coordinates else "the site’s origin"
        self.antennas = [_row(n, each.emitter) for n, each in enumerate(study.antennas, 1)]
        self.corners = [names.position(*corner) for corner in site.fence_m]
        self.corner_names = list(map(names.corner, range(len(self.corners))))
        self.has_zones = bool(study.zones)
        self.has_roof_zones = bool(study.roof_zones)
        self.has_beams = any(beam_path(study, each) for each in study.antennas)
        self.fence = FenceView(study) if study.fence else None


class FenceView:
    def __init__(self, study: Study) -> None:
        assert study.fence is not None
        self._study, self._fence = study, study.fence
        self.exceeds = self._fence.verdict == "exceeds"
        self.percent = numbers.percent(self._fence.percent_of_limit)
        outside = self._fence.outside_by_m
        side = f"{numbers.plain(outside, 3)} m outside it" if outside >= 0.01 else "on it"
        self.where = f"{side} at {names.position(self._fence.east_m, self._fence.north_m)}"
        self.worst_point = names.position(self._fence.east_m, self._fence.north_m)
        share = numbers.ungrouped(self.percent)
        worst = f"worst point, {self.where}, is at {share}% of the public limit."
        fence = f"The fence on {names.fence_surface(study.station)}"
        self.finding = f"{fence} {'fails' if self.exceeds else 'passes'}: the {worst}"
        if reached := [study.antennas[index].emitter for index in self._fence.reached_by]:
            reach = names.reach_of(reached)
            self.finding = f"{fence} fails: it is within {reach}. Its {worst}"

    @cached_property
    def check(self) -> PointCheck:
        return PointCheck(self._fence.body, self._fence.height_m)

    @property
    def cures(self) -> list[str]:
        return [each.text for each in self.remedies]

    @cached_property
    def remedies(self) -> list[Remedy]:
        if not self.exceeds:
            return []
        study, site = self._study, self._study.station.site
        zone = "the outermost zone of the plan"
        if site.fence_surface_m:
            zone = "all of that surface that is over the limit"
        beyond = numbers.distance_up(self._fence.move_out_m)
        moved = say("cure.move_the_fence", zone=zone, distance=beyond)
        found = [Remedy(moved, site, "fence")]
        cure = self._fence.cure
        if powers := Powers(cure.powers, study):
            found.append(powers.remedy("cure.or_lower"))
        if not self._fence.within_reach:
            found += raising(cure, study)
        emitters = study.everything.emitters
        if assumed := [e for e in emitters if e.spread_m and e.antenna.spread_m is None]:
            whose = series(each.name for each in assumed)
            text = say("cure.give_the_spread", antennas=whose)
            found.append(Remedy(text, assumed[0].antenna, "spread"))
        return found


def spread_of(emitter: Emitter) -> str:
    if not emitter.spread_m:
        return ""
    assumed = "an assumed " if emitter.antenna.spread_m is None else ""
    return f"{assumed}{numbers.plain(emitter.spread_m)} m"


def _row(number: int, emitter: Emitter) -> PositionRow:
    sector, (east, north) = emitter.sector, emitter.position_m
    ends = dict.fromkeys(numbers.plain(round(a, 1)) for a in (sector.start_deg, sector.end_deg))
    azimuth = "Any (360°)" if math.isclose(sector.width_deg, 360) else f"{'° to '.join(ends)}°"
    basis = "Assumed" if emitter.sector == ALL_ROUND else "Derived"
    if not emitter.antenna.has_aperture:
        position = (numbers.fixed(east, 2), numbers.fixed(north, 2))
        stated = emitter.antenna.min_elevation_deg
        lowest = f"{numbers.angle(stated)} (not relied on)" if stated else "Any"
        return PositionRow(number, emitter.name, *position, "Any", "", lowest, spread_of(emitter))
    return PositionRow(
        number,
        emitter.name,
        numbers.fixed(east, 2),
        numbers.fixed(north, 2),
        azimuth,
        "Given" if emitter.antenna.azimuth else basis,
        numbers.angle(emitter.min_elevation_deg),
        spread_of(emitter),
    )
