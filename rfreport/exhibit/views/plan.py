"""What a template, or the terminal, receives for the site in plan and its fence."""

import math
from dataclasses import dataclass
from functools import cached_property

from rfreport.exhibit import names, numbers
from rfreport.exhibit.views.beams import PointCheck
from rfreport.exposure.emitter import Emitter
from rfreport.exposure.study import Study
from rfreport.text import series

_LISTED_POWERS = 4


@dataclass(frozen=True)
class PositionRow:
    number: int
    name: str
    east: str
    north: str
    azimuth: str
    basis: str
    min_elevation: str


class PlanView:
    figure = "plan"

    def __init__(self, study: Study) -> None:
        site = study.station.site
        self.height = f"{numbers.plain(study.everything.clearance_height_m)} m"
        self.origin = "the site’s coordinates" if site.has_coordinates else "the site’s origin"
        self.antennas = [_row(n, each.emitter) for n, each in enumerate(study.antennas, 1)]
        self.corners = [names.position(*site.offset_m(corner)) for corner in site.fence]
        self.has_zones = bool(study.zones)
        self.fence = study.fence and FenceView(study)


class FenceView:
    def __init__(self, study: Study) -> None:
        assert study.fence is not None
        self._study, self._fence = study, study.fence
        self.exceeds = self._fence.verdict == "exceeds"
        self.percent = numbers.percent(self._fence.percent_of_limit)
        outside = self._fence.outside_by_m
        side = f"{numbers.plain(outside, 3)} m outside it" if outside >= 0.01 else "on it"
        self.where = f"{side} at {names.position(self._fence.east_m, self._fence.north_m)}"
        holds = "does not hold" if self.exceeds else "holds"
        self.finding = (
            f"The fence {holds}: the worst point, {self.where}, is at {self.percent}% of the "
            "public limit."
        )

    @cached_property
    def check(self) -> PointCheck:
        return PointCheck(self._fence.body, self._fence.height_m)

    @cached_property
    def cures(self) -> list[str]:
        if not self.exceeds:
            return []
        reach = numbers.distance_up(self._fence.move_out_m(self._study.zones[2]))
        factor = 100 / self._fence.percent_of_limit * (1 - 1e-3)  # for the search's tolerance
        sources = self._study.everything.sources
        powers = f"{numbers.power_down(factor * 100)}% of what it is, on every band"
        if len(sources) <= _LISTED_POWERS:
            powers = series(
                f"{numbers.power_down(source.power_w * factor)} W"
                + (f" on {each.name} at {source.band.frequencies}" if len(sources) > 1 else "")
                for each in self._study.antennas
                for source in each.sources
            )
        return [
            f"Move it outside the category 2 zone of the plan, which reaches {reach} beyond it.",
            f"Or lower the {names.power(sources)} to at most {powers}.",
        ]


def _row(number: int, emitter: Emitter) -> PositionRow:
    sector, (east, north) = emitter.sector, emitter.position_m
    ends = dict.fromkeys(numbers.plain(round(a, 1)) for a in (sector.start_deg, sector.end_deg))
    azimuth = "All round" if math.isclose(sector.width_deg, 360) else f"{'° to '.join(ends)}°"
    basis = "Derived" if emitter.look_angles else "Assumed"
    return PositionRow(
        number,
        emitter.name,
        numbers.fixed(east, 2),
        numbers.fixed(north, 2),
        azimuth,
        "Given" if emitter.antenna.azimuth else basis,
        numbers.angle(emitter.min_elevation_deg),
    )
