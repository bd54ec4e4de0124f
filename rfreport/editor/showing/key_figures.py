"""The few figures that stay in view."""

from typing import NamedTuple

from rfreport.exhibit import names, numbers
from rfreport.exposure.study import Study


class Figure(NamedTuple):
    name: str
    value: str
    remark: str
    exceeds: bool = False


def key_figures(study: Study) -> list[Figure]:
    """The longest distances for the public, and how the fence and the areas fare."""
    keep_out = "Keep-out for the public"
    if study.combined:
        keep_out = (
            "Longest site keep-out" if study.has_site_keep_outs else "Keep-out, all on one spot"
        )
    figures = [
        _distance(keep_out, max(each.public for each in study.keep_outs_m)),
        _distance("Safe distance in the beam", max(e.safe_distance_m.public for e in study.beams)),
    ]
    if fence := study.fence:
        fails, share = fence.verdict == "exceeds", numbers.percent(fence.percent_of_limit)
        remark = "too close to an antenna" if fence.within_reach else f"{share}% of the limit"
        name = f"Fence on {names.fence_surface(study.station)}"
        figures.append(Figure(name, "Fails" if fails else "Limit met", remark, fails))
    if study.places:
        over = sum(each.verdict == "exceeds" for each in study.places)
        value = {0: "Within limit", 1: "1 fails"}.get(over, f"{over} fail")
        highest = numbers.percent(max(each.percent_of_limit for each in study.places))
        figures.append(Figure("Occupied areas", value, f"highest {highest}%", over > 0))
    return figures


def _distance(name: str, meters: float) -> Figure:
    if not meters:
        return Figure(name, "Not needed", "the limit is met")
    return Figure(name, f"{numbers.meters_up(meters)} m", f"{numbers.feet_up(meters)} ft")
