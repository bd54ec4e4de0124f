"""From a Station to its Study."""

from collections.abc import Sequence
from dataclasses import replace

from rfreport.exposure.antennas import AntennaResult, Beams, Region
from rfreport.exposure.cautions import cautions
from rfreport.exposure.emitter import Emitter
from rfreport.exposure.points.group import Group
from rfreport.exposure.points.places import evaluate_place
from rfreport.exposure.study import Study
from rfreport.physics.limits import ByTier, by_tier
from rfreport.progress import tracked
from rfreport.station.model import Station
from rfreport.station.problems import Doubt, Notice

# Beyond so many doubts, all are reported rather than each tried alone.
_FEW_DOUBTS = 12


def evaluate(station: Station) -> Study:
    """Predict the station's levels and distances by the method of OET Bulletin 65."""
    study = _calculate(station)
    decisive = _decisive_doubts(study)
    superseded = {(each.spot, each.code) for each in decisive}
    notices = [each for each in station.notices if (each.spot, each.code) not in superseded]
    return replace(study, warnings=(*sorted([*notices, *decisive]), *cautions(study)))


def _calculate(station: Station) -> Study:
    emitters = [
        Emitter(name, antenna, station.site)
        for name, antenna in zip(station.antenna_names, station.antennas, strict=True)
    ]
    antennas = tuple(AntennaResult(Group([each]), _regions(each)) for each in emitters)
    everything = Group(emitters, colocated=station.colocated)
    alone = {each.name.casefold(): each.group for each in antennas}
    places = tuple(
        evaluate_place(name, place, alone.get(place.antenna.casefold(), everything))
        for name, place in zip(
            station.place_names, tracked(station.places, "Calculating places"), strict=True
        )
    )
    combined = Beams(everything) if station.colocated and len(emitters) > 1 else None
    fence = None
    if station.site.fence:
        from rfreport.exposure.ground.fence import evaluate_fence  # late: it loads shapely

        fence = evaluate_fence(list(map(station.site.offset_m, station.site.fence)), everything)
    return Study(station, antennas, combined, places, everything, fence)


def _regions(emitter: Emitter) -> dict[str, Region]:
    return {key: _region(emitter, key) for key in emitter.sources[0].density_mw_cm2}


def _region(emitter: Emitter, key: str) -> Region:
    if emitter.sources[0].density_mw_cm2[key] is None:
        return Region(None, ByTier(None, None))
    return Region(
        emitter.combine(source.density_mw_cm2[key] or 0 for source in emitter.sources),
        by_tier(lambda tier: emitter.percent(tier, lambda source: source.density_mw_cm2[key] or 0)),
    )


def _decisive_doubts(study: Study) -> list[Notice]:
    """Input that can be read two ways, where the other reading would call for more action."""
    station, doubts = study.station, study.station.doubts

    def matter(some: Sequence[Doubt]) -> bool:
        other = _calculate(station.read_otherwise(some))
        return bool(_outstanding(other) - _outstanding(study))

    if not doubts or not matter(doubts):
        return []
    alone = [each for each in doubts if len(doubts) <= _FEW_DOUBTS and matter([each])]
    return [each.notice for each in alone or doubts]


def _outstanding(study: Study) -> set[str | int]:
    over = (index for index, each in enumerate(study.places) if each.verdict == "exceeds")
    fence = ["fence"] if study.fence and study.fence.verdict == "exceeds" else []
    return {*study.missing_measures, *over, *fence}
