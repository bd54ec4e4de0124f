"""What a template receives of the working behind a safe distance that is a sum."""

from collections.abc import Sequence

from rfreport.exhibit import numbers
from rfreport.exhibit.prose.saying import say
from rfreport.exhibit.views.antennas.antenna import AntennaView
from rfreport.exhibit.working.steps import Step, Term
from rfreport.exposure.study import Study

_LISTED = 8


class SummedDistance:
    """Each antenna's share at the printed distance and, for one kind of antenna, its formula."""

    def __init__(self, study: Study, antennas: Sequence[AntennaView]) -> None:
        assert study.combined is not None
        self._counted, self._antennas = study.combined.group.counted, antennas
        self._exact_m = study.combined.safe_distance_m.public
        self._printed_m = float(numbers.for_machines(numbers.meters_up(self._exact_m)))

    @property
    def remark(self) -> str:
        shares = [(e.on_axis_percent("public", self._printed_m), n) for e, n in self._counted]
        terms = [_term(each, count) for each, count in shares]
        total = f"{numbers.percent(sum(each * count for each, count in shares))}%"
        listed = f"{' + '.join(terms)} = {total}" if len(terms) <= _LISTED else total
        return say(
            "together.shares", distance=f"{numbers.meters_up(self._exact_m)} m", shares=listed
        )

    @property
    def steps(self) -> list[Step]:
        if len(self._antennas) > 1:
            return []
        (antenna,), ((emitter, _),) = self._antennas, self._counted
        at = Term("R", self._printed_m, "the safe distance, m", 9)
        shares = emitter.percents("public", lambda uplink: uplink.on_axis_mw_cm2(at.value))
        bands = (
            antenna.bands if antenna.simultaneous else [antenna.bands[shares.index(max(shares))]]
        )
        return [each.on_axis(at) for each in bands]


def _term(share: float, count: int) -> str:
    """A share that is multiplied needs more digits."""
    return f"{count:,} × {numbers.plain(share, 4)}%" if count > 1 else f"{numbers.percent(share)}%"
