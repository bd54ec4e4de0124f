"""One reading of a station, calculated."""

import operator

from rfreport.exposure.antennas import AntennaResult, Beams, Region
from rfreport.exposure.emitter import Emitter
from rfreport.exposure.kinds import emitter_of
from rfreport.exposure.points.group import Group
from rfreport.exposure.points.places import evaluate_place
from rfreport.exposure.study import Study
from rfreport.physics.limits import ByTier, by_tier
from rfreport.progress import tracked
from rfreport.station.model import Station


def calculate(station: Station, like: Study | None = None) -> Study:
    """`like` is another reading of it, whose results serve wherever nothing differs."""
    known = like.antennas if like and like.station.site is station.site else ()
    unchanged = {id(each.emitter.antenna): each for each in known}
    antennas = tuple(
        unchanged.get(id(antenna)) or _alone(emitter_of(name, antenna, station))
        for name, antenna in zip(station.antenna_names, station.antennas, strict=True)
    )
    add = station.antennas_add
    everything = Group([each.emitter for each in antennas], colocated=add)
    named = {each.antenna.casefold() for each in station.places}
    alone = {
        each.name.casefold(): Group([each.emitter], colocated=add)
        for each in antennas
        if each.name.casefold() in named
    }
    is_same_site = bool(known) and all(map(operator.is_, antennas, known))
    same_places = {id(each.place): each for each in like.places} if like and is_same_site else {}
    places = tuple(
        same_places.get(id(place))
        or evaluate_place(name, place, alone.get(place.antenna.casefold(), everything))
        for name, place in zip(
            station.place_names, tracked(station.places, "Calculating places"), strict=True
        )
    )
    combined = Beams(everything) if add and everything.counts.sum() > 1 else None
    return Study(station, antennas, combined, places, everything)


def _alone(emitter: Emitter) -> AntennaResult:
    regions = {key: _region(emitter, key) for key in emitter.uplinks[0].density_mw_cm2}
    return AntennaResult(Group([emitter]), regions)


def _region(emitter: Emitter, key: str) -> Region:
    if emitter.uplinks[0].density_mw_cm2[key] is None:
        return Region(None, ByTier(None, None))
    return Region(
        emitter.combine(s.worse_edge_in(key).density_mw_cm2[key] or 0 for s in emitter.uplinks),
        by_tier(lambda tier: emitter.percent(tier, lambda uplink: uplink.density_mw_cm2[key] or 0)),
    )
