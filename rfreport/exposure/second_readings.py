"""Trying the second readings of doubtful input, to find those on which the result depends."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from operator import attrgetter

from rfreport.exposure.calculation import calculate
from rfreport.exposure.shortfalls import shortfalls
from rfreport.exposure.study import Study
from rfreport.physics.limits import TIERS
from rfreport.station.problems import FEW_DOUBTS, Doubt

_NOTICEABLE_M = 0.001


def decisive(study: Study, doubts: Sequence[Doubt]) -> list[Doubt]:
    """Those that matter alone; failing that, the fewest that matter together."""
    if len(doubts) <= FEW_DOUBTS:
        units = [[each] for each in doubts]
    else:
        code = attrgetter("code")
        units = [list(alike) for _, alike in groupby(sorted(doubts, key=code), code)]
    if alone := [each for unit in units if _is_worse(study, unit) for each in unit]:
        return alone
    for together in _combinations(units):
        if len(together) > 1 and _is_worse(study, _joined(together)):
            for unit in list(together):
                rest = [each for each in together if each is not unit]
                together = rest if _is_worse(study, _joined(rest)) else together
            return _joined(together)
    return []


def _combinations(units: list[list[Doubt]]) -> Iterator[list[list[Doubt]]]:
    """A reading that may lower a level could hide the others, so it is tried in and out."""
    rising = [unit for unit in units if not unit[0].either_way]
    others = [unit for unit in units if unit[0].either_way]
    if len(by_distance := [unit for unit in rising if unit[0].by_distance]) < len(rising):
        yield by_distance
    yield rising
    yield from ([*rising, unit] for unit in others)
    if len(others) > 1:
        yield units


def _joined(units: list[list[Doubt]]) -> list[Doubt]:
    return [each for unit in units for each in unit]


def _is_worse(study: Study, doubts: Sequence[Doubt]) -> bool:
    other = calculate(study.station.read_otherwise(doubts), like=study)
    if _outstanding(other) - _outstanding(study):
        return True
    if all(each.by_distance for each in doubts):
        pairs = zip(_distances_m(study), _distances_m(other), strict=True)
        if any(new > old + _NOTICEABLE_M for old, new in pairs):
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
