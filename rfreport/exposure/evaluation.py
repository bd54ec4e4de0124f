"""From a Station to its Study."""

from dataclasses import replace

from rfreport.exposure.calculation import calculate
from rfreport.exposure.headroom import headroom_of
from rfreport.exposure.notices import notices_of
from rfreport.exposure.second_readings import decisive
from rfreport.exposure.shortfalls import doubts_of_power
from rfreport.exposure.study import Study
from rfreport.station.model import Station


def evaluate(station: Station) -> Study:
    """Predict the station's levels and distances by the method of OET Bulletin 65."""
    study = calculate(station)
    doubts = [*station.doubts, *(d for a in study.antennas for d in doubts_of_power(a.emitter))]
    unsettled = [each.notice for each in decisive(study, doubts)]
    superseded = {each.spot for each in unsettled}
    notices = [n for n in station.notices if n.keeps_draft or n.spot not in superseded]
    return replace(
        study,
        warnings=(*sorted({*notices, *unsettled}), *notices_of(study)),
        find_headroom=headroom_of,
    )
