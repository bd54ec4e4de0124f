"""What a template receives for a beam, or for several that add: its peak and its distances."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby
from typing import Any, TypeVar

from rfreport.exhibit import names, numbers
from rfreport.exhibit.views.site.place import UplinkRow
from rfreport.exposure.antennas import Beams
from rfreport.exposure.points.bodies import Body
from rfreport.exposure.points.group import Group
from rfreport.physics.limits import ByTier, Tier, by_tier, verdict

_SHOWN = 3
_Row = TypeVar("_Row", bound=Any)


@dataclass(frozen=True)
class Assessment:
    percent: str
    margin: str
    verdict: str
    exceeds: bool


@dataclass(frozen=True)
class Distance:
    meters: str
    feet: str
    text: str
    is_zero: bool

    @property
    def in_a_table(self) -> str:
        return "Not needed" if self.is_zero else f"{self.meters} ({self.feet})"


class PointCheck:
    """One point of a body, with its strongest uplinks, for a calculator to confirm."""

    def __init__(self, body: Body, height_m: float, tier: Tier = "public") -> None:
        ranked = sorted(body.contributions(tier, height_m), key=lambda c: -c.percent_of_limit)
        self.height = f"{numbers.plain(height_m, 5)} m"
        self.percent = numbers.percent(sum(each.percent_of_limit for each in ranked))
        self.is_well_within = sum(each.percent_of_limit for each in ranked) < 90
        self.sources = [UplinkRow(each) for each in ranked[:_SHOWN]]
        rest = [each.percent_of_limit for each in ranked[_SHOWN:]]
        self.rest = numbers.percent(sum(rest)) if rest else ""
        self.others = self.rest and f"The other {len(rest)} add {self.rest}%."

    @classmethod
    def at(cls, group: Group, keep_out: Distance, tier: Tier) -> "PointCheck":
        """The worst point of a body at a keep-out distance, as that is printed."""
        body = Body(group, float(numbers.for_machines(keep_out.meters)), 0, group.keep_out_height_m)
        return cls(body, body.at_its_worst(tier)[1], tier)


def distance(value_m: float) -> Distance:
    meters, feet = numbers.meters_up(value_m), numbers.feet_up(value_m)
    return Distance(meters, feet, numbers.distance_up(value_m), not value_m)


def merged_by_elevation(rows: Sequence[_Row]) -> list[_Row]:
    """Rows in a run that differ only in their `elevation` become one, such as `15° to 45°`."""
    merged = []
    for _, run in groupby(rows, lambda row: replace(row, elevation="")):
        first, *rest = run
        span = f"{first.elevation} to {rest[-1].elevation}" if rest else first.elevation
        merged.append(replace(first, elevation=span))
    return merged


def assessment(percent: float) -> Assessment:
    outcome = verdict(percent)
    return Assessment(numbers.percent(percent), "", names.VERDICT[outcome], outcome == "exceeds")


class BeamsView:
    def __init__(self, beams: Beams) -> None:
        self._beams = beams
        self.category = beams.category
        self.keep_out_height = f"{numbers.plain(beams.group.keep_out_height_m)} m"
        self.clearance_height = self.keep_out_height
        self.keep_out_is_reach = beams.keep_out_is_reach
        self.beam = by_tier(lambda tier: assessment(beams.peak_percent[tier]))
        self.safe_distance = by_tier(lambda tier: distance(beams.safe_distance_m[tier]))
        self.keep_out = by_tier(lambda tier: distance(beams.keep_out_m[tier]))

    @cached_property
    def shares_at_peak(self) -> ByTier[list[str]]:
        """Each antenna's percentage of a limit, times its quantity; then their sum."""

        def shares(tier: Tier) -> list[str]:
            each = [n * e.beam_peak_percent(tier) for e, n in self._beams.group.counted]
            return [numbers.percent(share) for share in (*each, self._beams.peak_percent[tier])]

        return by_tier(shares)

    @cached_property
    def shares_at_safe_distance(self) -> ByTier[list[str]]:
        """Each antenna's percentage of a limit at its printed safe distance; then their sum."""

        def shares(tier: Tier) -> list[str]:
            printed = float(numbers.for_machines(self.safe_distance[tier].meters))
            each = [n * e.on_axis_percent(tier, printed) for e, n in self._beams.group.counted]
            return [numbers.percent(share) if printed else "—" for share in (*each, sum(each))]

        return by_tier(shares)

    @cached_property
    def keep_out_check(self) -> PointCheck | None:
        """A keep-out is found by search, so this is how a calculator can confirm it."""
        if self.keep_out.public.is_zero or self.keep_out_is_reach:
            return None
        return PointCheck.at(self._beams.group.lowest, self.keep_out.public, "public")
