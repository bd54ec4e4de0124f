"""The level where people can be, and what would cure an excess."""

from collections.abc import Sequence

from rfreport.exposure import limits, sightlines
from rfreport.exposure.emitter import scaled_power_w
from rfreport.exposure.limits import RESPONSIBLE_OVER_PERCENT
from rfreport.exposure.search import end_of_excess
from rfreport.exposure.sightlines import Sightline
from rfreport.exposure.study import AntennaResult, Contribution, Cure, PlaceResult, PowerCure
from rfreport.station.model import Place, Tier


def evaluate_place(name: str, place: Place, antennas: Sequence[AntennaResult]) -> PlaceResult:
    antennas = [antenna for antenna in antennas if antenna.reaches(place)]
    reached = [(antenna, _each_band(antenna, place)) for antenna in antennas]
    shares = limits.by_tier(lambda tier: [_percent(*pair, tier) for pair in reached])
    percent = sum(shares[place.access])
    exceeds = limits.verdict(percent) == "exceeds"
    return PlaceResult(
        name=name,
        place=place,
        contributions=tuple(each for pair in reached for each in _on_the_air(*pair)),
        percent_of_limit=percent,
        category=limits.category(sum(shares.public), sum(shares.occupational)),
        cure=_cure(place, antennas, shares[place.access]) if exceeds else None,
    )


def _sight(antenna: AntennaResult, place: Place, raised_to_deg: float = 0) -> Sightline:
    elevation = max(antenna.emitter.min_elevation_deg, raised_to_deg)
    return antenna.emitter.sightline(place.distance_m, place.height_m, elevation)


def _percent(antenna: AntennaResult, bands: list[Contribution], tier: Tier) -> float:
    return antenna.emitter.combine(
        each.density_mw_cm2 / each.source.limit_mw_cm2[tier] * 100 for each in bands
    )


def _each_band(antenna: AntennaResult, place: Place) -> list[Contribution]:
    sight = _sight(antenna, place)
    bands = []
    for source in antenna.sources:
        level = sightlines.level_mw_cm2(source, sight)
        percent = level / source.limit_mw_cm2[place.access] * 100
        rule = sightlines.rule_at(source, sight)
        bands.append(Contribution(antenna.name, source, sight, rule, level, percent))
    return bands


def _on_the_air(antenna: AntennaResult, bands: list[Contribution]) -> list[Contribution]:
    if antenna.emitter.antenna.simultaneous:
        return bands
    return [max(bands, key=lambda each: each.percent_of_limit)]


def _cure(place: Place, antennas: Sequence[AntennaResult], shares: Sequence[float]) -> Cure:
    """Antennas that add little are left as they are, unless together they fill half the limit."""
    pairs = list(zip(antennas, shares, strict=True))
    chosen = [(antenna, share) for antenna, share in pairs if share > RESPONSIBLE_OVER_PERCENT]
    untouched = sum(share for _, share in pairs if share <= RESPONSIBLE_OVER_PERCENT)
    if untouched > 50:
        chosen, untouched = pairs, 0
    factor = (100 - untouched) / sum(share for _, share in chosen)

    powers = []
    for antenna, share in chosen:
        for band in _each_band(antenna, place):
            own = share if antenna.emitter.antenna.simultaneous else band.percent_of_limit
            if own > factor * share:
                power = scaled_power_w(band.source, factor * share / own)
                powers.append(PowerCure(antenna.name, band.source, power))

    def highest_percent(low_deg: float, high_deg: float) -> float:
        return untouched + sum(
            antenna.emitter.highest_percent(
                place.access, _sight(antenna, place, low_deg), _sight(antenna, place, high_deg)
            )
            for antenna, _ in chosen
        )

    elevation = end_of_excess(highest_percent, 0, 90) if highest_percent(90, 90) <= 100 else None
    return Cure(tuple(antenna.name for antenna, _ in chosen), tuple(powers), elevation)
