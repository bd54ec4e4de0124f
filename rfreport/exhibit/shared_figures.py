"""Which antennas share a figure or a table, in an exhibit that sets them side by side."""

from rfreport.exposure.study import Study

_IN_ONE_PLOT, _SIDE_VIEWS = 6, 4


def even_parts(count: int, most: int) -> list[slice]:
    """The fewest that hold at most so many each, as even as they can be."""
    parts = -(-count // most)
    return [slice(count * i // parts, count * (i + 1) // parts) for i in range(parts)]


def with_apertures(study: Study) -> list[int]:
    """The indexes of the proposed antennas that can stand side by side: those with an aperture."""
    listed = enumerate(study.station.antennas)
    return [index for index, each in listed if each.has_aperture and not each.existing]


def plotted_together(study: Study) -> dict[str, list[int]]:
    """Each shared plot's name, with the indexes of its antennas."""
    indexes = with_apertures(study)
    parts = even_parts(len(indexes), _IN_ONE_PLOT)
    return {f"plots-{number}": indexes[part] for number, part in enumerate(parts, 1)}


def seen_from_the_side(study: Study) -> list[int]:
    """The antennas that get a side view: of many, the one with the longest keep-out."""
    indexes = with_apertures(study)
    if len(indexes) <= _SIDE_VIEWS:
        return indexes
    return [max(indexes, key=lambda index: study.antennas[index].keep_out_m.public)]
