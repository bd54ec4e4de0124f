"""A study's headroom: what must still pass, on every reading of the input."""

from collections.abc import Iterator

from rfreport.exposure.calculation import calculate
from rfreport.exposure.points.margins import Cause, Check, Headroom, headroom_over
from rfreport.exposure.study import Study
from rfreport.station.doubts.combinations import combinations, joined, units_of


def headroom_of(study: Study) -> Headroom | None:
    """None unless there are occupied areas or a fence, all pass, and no input is unsettled."""
    if not (study.places or study.fence) or study.exposes_someone or study.open_points:
        return None
    return headroom_over(list(_checks(study)), study.everything.emitters)


def _checks(study: Study) -> Iterator[Check]:
    """The occupied areas and the fence, on the first reading and on each second reading."""
    units = units_of(study.station.doubts)
    readings = (*units, *map(joined, combinations(units)))
    others = (calculate(study.station.read_otherwise(each), like=study) for each in readings)
    for reading in (study, *others):
        is_second = reading is not study
        for each in sorted(reading.places, key=lambda place: -place.percent_of_limit):
            if not (is_second and any(each is first for first in study.places)):
                cause = Cause(each.name, on_second_reading=is_second)
                yield Check(cause, each.body, each.place.access, each.worst_height_m)
        if study.fence:
            from rfreport.exposure.ground.fence import outside_the_fence  # late: it loads shapely

            site, body = reading.station.site, study.fence.body
            if is_second:
                body = outside_the_fence(site.fence_m, reading.everything, site.fence_surface_m)
            height_m = body.top_m if is_second else study.fence.height_m
            yield Check(Cause("", on_second_reading=is_second), body, "public", height_m)
