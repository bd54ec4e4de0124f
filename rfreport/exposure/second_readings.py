"""Trying the second readings of doubtful input, to find those on which the result depends."""

from collections.abc import Iterator, Sequence

from rfreport.exposure.calculation import calculate
from rfreport.exposure.shortfalls import shortfalls
from rfreport.exposure.study import Study
from rfreport.physics.limits import TIERS
from rfreport.station.doubts.combinations import combinations, joined, units_of
from rfreport.station.problems import Doubt

NOTICEABLE_M = 0.001


def decisive(study: Study, doubts: Sequence[Doubt]) -> list[Doubt]:
    """Those that matter alone; failing that, the fewest that matter together."""
    units = units_of(doubts)
    if alone := [each for unit in units if _is_worse(study, unit) for each in unit]:
        doubted = {id(each.changes[0][0]) for each in alone}
        return [each for each in alone if doubted.isdisjoint(map(id, each.comes_after))]
    for together in combinations(units):
        if _is_worse(study, joined(together)):
            for unit in list(together):
                rest = [each for each in together if each is not unit]
                together = rest if _is_worse(study, joined(rest)) else together
            return joined(together)
    return []


def _is_worse(study: Study, doubts: Sequence[Doubt]) -> bool:
    other = calculate(study.station.read_otherwise(doubts), like=study)
    if _outstanding(other) - _outstanding(study):
        return True
    if all(each.by_distance for each in doubts):
        pairs = zip(_distances_m(study), _distances_m(other), strict=True)
        if any(new > old + NOTICEABLE_M for old, new in pairs):
            return True
    return study.fence_holds and not other.fence_holds


def _outstanding(study: Study) -> set[object]:
    places = (index for index, each in enumerate(study.places) if each.verdict == "exceeds")
    form = (each.spot for a in study.antennas for each in shortfalls(a.emitter) if each.is_error)
    return {*study.missing_measures, *places, *form}


def _distances_m(study: Study) -> Iterator[float]:
    for beams in study.beams:
        yield from (beams.keep_out_m[tier] for tier in TIERS)
        yield from (beams.safe_distance_m[tier] for tier in TIERS)
