"""Which antennas share a figure, in an exhibit that sets them side by side."""

from rfreport.exposure.study import Study

_IN_ONE_PLOT, _SIDE_VIEWS = 6, 4


def plotted_together(study: Study) -> dict[str, range]:
    """Each shared plot's name, with the indexes of its antennas."""
    count = len(study.antennas)
    plots = -(-count // _IN_ONE_PLOT)
    return {
        f"plots-{i + 1}": range(count * i // plots, count * (i + 1) // plots) for i in range(plots)
    }


def seen_from_the_side(study: Study) -> list[int]:
    """Of many antennas, only that with the longest keep-out."""
    indexes = list(range(len(study.antennas)))
    if len(indexes) <= _SIDE_VIEWS:
        return indexes
    return [max(indexes, key=lambda index: study.antennas[index].keep_out_m.public)]
