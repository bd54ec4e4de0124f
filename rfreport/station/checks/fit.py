"""Refusals of keys that do not fit their antenna or installation. Each key says where it fits."""

from rfreport.station.model import Antenna, Station
from rfreport.station.reading.facts import Situation
from rfreport.station.reading.fields import Part, keys_of
from rfreport.station.reading.problem_log import ProblemLog


def check_fit(station: Station, log: ProblemLog) -> None:
    _check(station, Situation(station.is_terminal, len(station.antennas)), log)


def _check(part: Part, situation: Situation, log: ProblemLog) -> None:
    if isinstance(part, Antenna):
        situation = situation._replace(
            type=part.type,
            bands=len(part.bands),
            shares_power=part.shares_power,
            is_existing=part.existing,
        )
    for key in keys_of(type(part)).values():
        if not part.given(key.attribute):
            continue
        if refusals := [each.refusal for each in key.misfits(situation) if each.refusal]:
            log.refuse(part, key.name, "does_not_fit", refusals[0], type=situation.type)
        else:
            for inner in part.parts_under(key):
                _check(inner, situation, log)
