"""What a template, or the terminal, receives for one place."""

from dataclasses import dataclass

from rfreport.exhibit import names, numbers
from rfreport.exposure.study import Contribution, Cure, PlaceResult, Study
from rfreport.station.coordinates import longitude_name
from rfreport.text import series


@dataclass(frozen=True)
class SourceRow:
    name: str
    rule: str
    geometry: str
    percent: str


class PlaceView:
    def __init__(self, result: PlaceResult, study: Study) -> None:
        place, sources = result.place, result.contributions
        self.name = result.name
        self.access = names.TIER[place.access]
        self.distance = numbers.plain(place.distance_m, 5)
        self.height = numbers.plain(place.height_m, 5)
        self.height_assumed = not place.given("height_m")
        self.level = numbers.level(result.density_mw_cm2, result.common_limit_mw_cm2)
        self.percent = numbers.percent(result.percent_of_limit)
        self.verdict = names.VERDICT[result.verdict]
        self.exceeds = result.verdict == "exceeds"
        self.only_antenna = sources[0].antenna if place.antenna and len(study.antennas) > 1 else ""
        # Each source over 5 %; failing that the strongest, so that a rule is always named.
        ranked = sorted(sources, key=lambda each: -each.percent_of_limit)
        listed = [each for each in ranked if each.shares_responsibility] or ranked[:1]
        self.sources = [_source_row(each) for each in listed]
        others = [each.percent_of_limit for each in ranked[len(listed) :]]
        self.others = ""
        if others:
            self.others = f"The rest, none over 5%, add {numbers.percent(sum(others))}%."
        self.cures = _cures(result.cure, study) if result.cure else []
        self.excess = f"{self.name} is at {self.percent}% of the {place.access} limit."


def _source_row(each: Contribution) -> SourceRow:
    sight = each.sight
    geometry = (
        f"range {numbers.plain(sight.range_m, 5)} m, {numbers.angle(sight.angle_deg)} off axis"
    )
    rule = names.RULE[each.rule]
    if each.rule == "far_field":
        rule = "main lobe" if sight.angle_deg < each.source.main_lobe_deg else rule
        gain = each.source.gain_toward_dbi(sight.angle_deg, sight.angle_deg)
        geometry += f", gain {numbers.fixed(gain, 2)} dBi"
    return SourceRow(
        f"{each.antenna}, {numbers.frequency(each.source.band.frequency_mhz)}",
        rule,
        geometry,
        numbers.percent(each.percent_of_limit),
    )


def _cures(cure: Cure, study: Study) -> list[str]:
    several = sum(len(antenna.sources) for antenna in study.antennas) > 1
    powers = [
        f"{numbers.power_down(each.power_w)} W"
        + (f" on {each.antenna} at {numbers.frequency(each.source.band.frequency_mhz)}" * several)
        for each in cure.powers
    ]
    cures = [f"Lower the amplifier power per carrier to at most {series(powers)}."]
    if cure.min_elevation_deg is None:
        return [*cures, "Raising the minimum elevation would not be enough."]
    elevation = numbers.angle_up(cure.min_elevation_deg)
    raised = [
        antenna
        for antenna in study.antennas
        if antenna.name in cure.antennas and antenna.emitter.min_elevation_deg < float(elevation)
    ]
    whose = f" of {series(each.name for each in raised)}" if len(study.antennas) > 1 else ""
    lost = dict.fromkeys(
        longitude_name(angle.longitude_deg)
        for antenna in raised
        for angle in antenna.emitter.look_angles
        if angle.elevation_deg < float(elevation)
    )
    cost = f", which puts {series(lost)} out of reach" if lost else ""
    return [*cures, f"Or raise the minimum elevation{whose} to at least {elevation}°{cost}."]
