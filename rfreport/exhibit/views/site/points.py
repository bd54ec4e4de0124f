"""The working for every point that a finding rests on: each formula once, then a row an uplink."""

from collections.abc import Sequence
from dataclasses import dataclass
from string import ascii_lowercase

from markupsafe import Markup

from rfreport.exhibit import numbers
from rfreport.exhibit.views.site.beams import BeamsView, PointCheck
from rfreport.exhibit.views.site.place import PlaceView, UplinkRow
from rfreport.exhibit.views.site.plan import PlanView
from rfreport.exhibit.working import formulas
from rfreport.exhibit.working.steps import Step


@dataclass(frozen=True)
class PointFormula:
    letter: str
    rule: str
    step: Step


@dataclass(frozen=True)
class PointRow:
    source: str
    letter: str
    # R, θ and x, each to the digits that its formula needs; then the formula's other terms.
    geometry: tuple[str, str, str]
    terms: list[tuple[Markup, str]]
    level: str
    percent: str


@dataclass(frozen=True)
class Point:
    name: str
    height: str
    rows: list[PointRow]
    # What the uplinks that have no row add, and the sum. Empty where one row says all.
    rest: str
    percent: str


class PointsView:
    def __init__(
        self,
        places: Sequence[PlaceView],
        plan: PlanView | None,
        keep_outs: Sequence[tuple[str, BeamsView]],
    ) -> None:
        self._formulas: dict[str, PointFormula] = {}
        self.points = [
            self._point(each.name, f"{each.worst_height} m", each.sources, each.rest, each.percent)
            for each in places
        ]
        checks: list[tuple[str, PointCheck | None]] = [
            ("The fence’s worst point", plan.fence.check if plan and plan.fence else None),
            *(
                (f"{name} at {each.keep_out.public.meters} m", each.keep_out_check)
                for name, each in keep_outs
            ),
        ]
        self.points += [
            self._point(name, check.height, check.sources, check.rest, check.percent)
            for name, check in checks
            if check
        ]
        self.formulas = list(self._formulas.values())

    def _point(
        self, name: str, height: str, uplinks: Sequence[UplinkRow], rest: str, percent: str
    ) -> Point:
        total = percent if rest or len(uplinks) > 1 else ""
        return Point(name, height, list(map(self._row, uplinks)), rest, total)

    def _row(self, uplink: UplinkRow) -> PointRow:
        step, each = uplink.step, uplink.contribution
        key = step.formula(False)
        if key not in self._formulas:
            rounds, index = divmod(len(self._formulas), len(ascii_lowercase))
            self._formulas[key] = PointFormula(
                ascii_lowercase[index] * (rounds + 1), uplink.rule, step
            )
        printed = {t.symbol: numbers.plain(t.value, t.digits) for t in step.terms.values()}
        range_m = printed.pop("R", numbers.plain(each.range_m, 5))
        offset = printed.pop("x", numbers.plain(each.offset_m, 4))
        angle = numbers.angle(each.angle_deg)
        return PointRow(
            uplink.name,
            self._formulas[key].letter,
            (range_m, angle, offset) if each.uplink.antenna.has_aperture else (range_m, "—", "—"),
            [(formulas.symbol(symbol), value) for symbol, value in printed.items()],
            step.converted.split()[0],
            uplink.percent,
        )
