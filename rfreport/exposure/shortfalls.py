"""The study's power, held against what the application asks for."""

from collections.abc import Iterator
from typing import NamedTuple

from rfreport.exposure.emitter import Emitter
from rfreport.exposure.source import Source
from rfreport.physics.decibels import decibels
from rfreport.station.model import Emission
from rfreport.station.problems import Spot

# This project's tolerances: silent to the first, a warning to the second, and an error beyond.
SILENT_DB, ERROR_DB = 0.15, 1.0


class Shortfall(NamedTuple):
    spot: Spot
    excess_db: float
    message: str

    @property
    def is_error(self) -> bool:
        return round(self.excess_db, 6) > ERROR_DB


def sources_of(emission: Emission, emitter: Emitter) -> list[Source]:
    """The bands that may carry it: those that hold its frequency, or else those close to it."""
    wanted = emission.frequencies
    if wanted is None:
        return list(emitter.sources)
    near = [each for each in emitter.sources if not each.band.frequencies.is_far_from(wanted)]
    return [each for each in near if each.band.frequencies.overlaps(*wanted)] or near


def shortfalls(emitter: Emitter) -> Iterator[Shortfall]:
    form, watts = emitter.antenna.schedule_b, emitter.flange_power_w
    if form.input_power_w is not None:
        yield Shortfall(
            form.spot_of("input_power"),
            decibels(form.input_power_w / watts),
            f"the application asks for {form.input_power_w:.5g} W at the flange, but the study is "
            f"made at {watts:.5g} W; it must cover the application, so study "
            f"flange_power: {form.input_power_w:.5g} W or apply for at most {watts:.5g} W",
        )
    asked = [(form.spot_of("total_eirp"), form.total_eirp_dbw, emitter.sources)]
    for each in form.emissions:
        asked.append((each.spot_of("eirp"), each.eirp_dbw, tuple(sources_of(each, emitter))))
    for spot, eirp, sources in asked:
        if eirp is not None:
            studied = decibels(emitter.combine(s.flange_power_w * s.gain for s in sources))
            yield Shortfall(
                spot,
                eirp - studied,
                f"the application asks for an EIRP of {eirp:.2f} dBW, but the study is made at "
                f"{studied:.2f} dBW; it must cover the application, so study "
                f"eirp: {eirp:.2f} dBW or apply for at most {studied:.2f} dBW",
            )
