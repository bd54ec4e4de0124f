"""Which second readings are tried together, by the study and by the fitting of a fence alike."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence

from rfreport.station.problems import Doubt

Unit = list[Doubt]
"""Doubts that are tried and reported as one."""
# Beyond so many doubts, those of a kind make one unit.
_FEW = 16


def units_of(doubts: Sequence[Doubt]) -> list[Unit]:
    if len(doubts) <= _FEW:
        return [[each] for each in doubts]
    units: dict[tuple[str, int], Unit] = defaultdict(list)
    earlier = Counter[tuple[str, int]]()
    for each in doubts:
        # Two readings of one part would overwrite each other, so they go in different units.
        subject = each.code, id(each.changes[0][0])
        units[each.code, earlier[subject]].append(each)
        earlier[subject] += 1
    return [units[key] for key in sorted(units)]


def combinations(units: list[Unit]) -> Iterator[list[Unit]]:
    """Those of two units or more.

    A reading that may lower a result could hide the others, so it is tried both in and out.
    """
    rising = [unit for unit in units if not unit[0].either_way]
    others = [unit for unit in units if unit[0].either_way]
    by_distance = [unit for unit in rising if unit[0].by_distance]
    wanted = [by_distance, rising, *([*rising, unit] for unit in others), units]
    distinct = {frozenset(map(id, each)): each for each in wanted if len(each) > 1}
    return iter(distinct.values())


def joined(units: Iterable[Unit]) -> list[Doubt]:
    return [each for unit in units for each in unit]
