"""Which of a station's antennas and bands each of a sheet's is. Nothing is matched by a guess."""

from collections.abc import Callable, Mapping, Sequence

from rfreport.station.model import Antenna, Band
from rfreport.station.reading.fields import Part, keys_of
from rfreport.station.reading.tree import Section
from rfreport.station.reading.values_alone import read_value
from rfreport.station.sheets.cells import SIZES, is_same
from rfreport.station.values.frequencies import Frequencies
from rfreport.text import folded

Entries = Mapping[int, Section]
"""The entries of one of the file's lists, by index."""
Test = Callable[[Section, int], bool]
"""Whether an entry of the sheet may be the file's entry at an index."""


class Unclear(Exception):
    """An entry of the sheet may be one of the file's, or another one, or a new one."""

    def __init__(self, entry: Section) -> None:
        self.entry = entry


def antenna_name(antenna: Section, index: int) -> str:
    return _name(antenna) or f"Antenna {index + 1}"


def match_antennas(listed: Sequence[Section], held: Entries) -> list[int | None]:
    """For each antenna of the sheet, the index of the file's, or None for a new one.

    A name decides. Where either has none, the sheet's figures must leave only one candidate.
    """

    def by_name(new: Section, index: int) -> bool:
        return folded(_name(new)) == folded(antenna_name(held[index], index))

    def may_be(new: Section, index: int) -> bool:
        return not (_name(new) and _name(held[index]))

    def by_cells(new: Section, index: int) -> bool:
        return may_be(new, index) and _agree(Antenna, new, held[index], list(new))

    def by_size(new: Section, index: int) -> bool:
        sizes = [key for key in SIZES if key in new]
        return may_be(new, index) and bool(sizes) and _agree(Antenna, new, held[index], sizes)

    def is_the_only_one(new: Section, index: int) -> bool:
        is_another = _name(new) and not _agree(Antenna, new, held[index], [*new.keys() & SIZES])
        return may_be(new, index) and not is_another

    tests = [is_the_only_one] if len(listed) == len(held) == 1 else [by_cells, by_size]
    return _match(listed, held, [by_name, *tests], may_be)


def match_bands(listed: Sequence[Section], held: Entries) -> list[int | None]:
    """For each band of the sheet, the index of the file's, or None for a new one.

    The frequency decides. An antenna's only band also takes a row whose frequency is near its own.
    """

    def by_cells(new: Section, index: int) -> bool:
        return "frequency" in new and _agree(Band, new, held[index], list(new))

    def by_frequency(new: Section, index: int) -> bool:
        return "frequency" in new and _agree(Band, new, held[index], ["frequency"])

    def by_overlap(new: Section, index: int) -> bool:
        one, other = _span(new), _span(held[index])
        return bool(one and other and one.overlaps(*other))

    def may_be(new: Section, index: int) -> bool:
        one, other = _span(new), _span(held[index])
        return not (one and other and one.is_far_from(other))

    tests = [may_be] if len(listed) == len(held) == 1 else [by_cells, by_frequency, by_overlap]
    return _match(listed, held, tests, may_be, in_order=by_cells)


def _match(
    listed: Sequence[Section],
    held: Entries,
    tests: Sequence[Test],
    may_be: Test,
    in_order: Test | None = None,
) -> list[int | None]:
    """Each test in turn pairs the entries that have only each other as candidates.

    By the test `in_order`, entries that are alike and equally many are paired in their order.
    """
    found: dict[int, int] = {}
    for test in tests:
        free = [index for index in held if index not in found.values()]
        candidates = {
            row: [index for index in free if test(new, index)]
            for row, new in enumerate(listed)
            if row not in found
        }
        for row, own in candidates.items():
            rivals = [other for other, theirs in candidates.items() if {*own} & {*theirs}]
            is_clear = 0 < len(own) == len(rivals) and (len(own) == 1 or test is in_order)
            if is_clear and all(candidates[other] == own for other in rivals):
                found[row] = own[rivals.index(row)]
    for row, new in enumerate(listed):
        if row not in found and any(may_be(new, i) for i in held if i not in found.values()):
            raise Unclear(new)
    return [found.get(row) for row in range(len(listed))]


def _agree(part: type[Part], new: Section, old: Section, keys: Sequence[str]) -> bool:
    cells = (key for key in keys if key != "name" and not keys_of(part)[key].inner)
    return all(is_same(part, key, new[key], old.get(key)) for key in cells)


def _name(antenna: Section) -> str:
    return read_value(Antenna, "name", antenna.get("name")) or ""


def _span(band: Section) -> Frequencies | None:
    span: Frequencies | None = read_value(Band, "frequency", band.get("frequency"))
    return span
