"""From a Station to its Study."""

from collections.abc import Sequence

from rfreport.exposure import limits
from rfreport.exposure.cautions import cautions
from rfreport.exposure.emitter import Emitter
from rfreport.exposure.limits import ByTier, by_tier
from rfreport.exposure.places import evaluate_place
from rfreport.exposure.study import AntennaResult, PlaceResult, Region, Status, Study
from rfreport.station.model import Station

# The lowest category that calls for each measure: this project's reading of 47 CFR 1.1307(b)(4).
_NEEDED_FROM_CATEGORY = {"signs": 2, "access_control": 2, "training": 2, "shutdown_for_service": 3}


def evaluate(station: Station) -> Study:
    """Predict the station's levels and distances by the method of OET Bulletin 65."""
    antennas = tuple(
        _antenna(name, Emitter(antenna, station.site))
        for name, antenna in zip(station.antenna_names, station.antennas, strict=True)
    )
    places = tuple(
        evaluate_place(name, place, antennas)
        for name, place in zip(station.place_names, station.places, strict=True)
    )
    needed = _needed_measures(antennas, places)
    missing = tuple(key for key in needed if not getattr(station.mitigation, key))
    status: Status = "compliant_with_mitigation" if needed else "compliant"
    if missing or any(place.verdict == "exceeds" for place in places):
        status = "action_required"
    warnings = (*station.notices, *cautions(antennas, places))
    return Study(station, antennas, places, needed, missing, status, warnings)


def _antenna(name: str, emitter: Emitter) -> AntennaResult:
    regions = {key: _region(emitter, key) for key in emitter.sources[0].density_mw_cm2}
    beam = by_tier(emitter.beam_peak_percent)
    return AntennaResult(
        name=name,
        emitter=emitter,
        regions=regions,
        safe_distance_m=by_tier(emitter.safe_distance_m),
        keep_out_m=by_tier(lambda tier: emitter.keep_out_m(tier, emitter.min_elevation_deg)),
        highest_power_w=by_tier(emitter.highest_beam_powers_w),
        category=max(
            limits.category(beam.public, beam.occupational),
            *(region.category for region in regions.values()),
        ),
    )


def _region(emitter: Emitter, key: str) -> Region:
    if emitter.sources[0].density_mw_cm2[key] is None:
        return Region(None, ByTier(None, None))
    return Region(
        emitter.combine(source.density_mw_cm2[key] or 0 for source in emitter.sources),
        by_tier(lambda tier: emitter.percent(tier, lambda source: source.density_mw_cm2[key] or 0)),
    )


def _needed_measures(
    antennas: Sequence[AntennaResult], places: Sequence[PlaceResult]
) -> tuple[str, ...]:
    # A place counts too: antennas that are each within the public limit may add up to more.
    highest = max([each.category for each in antennas] + [each.category for each in places])
    needed = [key for key, category in _NEEDED_FROM_CATEGORY.items() if highest >= category]
    if any(antenna.safe_distance_m.public > 0 for antenna in antennas):
        needed.append("clear_beam_path")
    return tuple(needed)
