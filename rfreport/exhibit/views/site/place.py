"""What a template, or the terminal, receives for one place."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from rfreport.exhibit import names, numbers
from rfreport.exhibit.prose.saying import say
from rfreport.exhibit.wording import areas
from rfreport.exhibit.working.kinds import working_of
from rfreport.exhibit.working.steps import Step
from rfreport.exposure.points.bodies import Contribution
from rfreport.exposure.points.cures import Cure, PowerCure
from rfreport.exposure.points.places import PlaceResult
from rfreport.exposure.study import Study
from rfreport.exposure.uplink import Uplink
from rfreport.physics.decibels import DIPOLE_DBI, ratio
from rfreport.station.values.coordinates import longitude_name
from rfreport.text import series


class Remedy(NamedTuple):
    """A cure in words, and where it is made: a key of a part of the station, or the part itself."""

    text: str
    part: object = None
    key: str = ""


class UplinkRow:
    """What one band puts at one point, and by which rule."""

    def __init__(self, each: Contribution) -> None:
        self.contribution = each
        times = f" × {each.count}" if each.count > 1 else ""
        self.name = f"{each.antenna}{times}, {numbers.frequency(each.uplink.frequency_mhz)}"
        self.percent = numbers.percent(each.percent_of_limit)
        self._working = working_of(each.uplink)
        self.rule, self.geometry = self._working.describe(each)
        if each.count > 1:
            self.geometry += f"; {each.count} times this power density"

    @property
    def step(self) -> Step:
        return self._working.at_point(self.contribution)


class PlaceView:
    def __init__(self, result: PlaceResult, study: Study) -> None:
        self._result, place = result, result.place
        self.name = result.name
        self.access = names.TIER[place.access]
        self.position = names.position(*result.position_m) if result.position_m else ""
        corners = study.station.site.points_m(place) if place.outline else []
        self.corners = [names.position(*each) for each in corners]
        if corners:
            self.position = f"worst at {self.position}"
        self.distance = "—" if place.distance_m is None else numbers.plain(place.distance_m, 5)
        self.height = numbers.plain(place.top_m, 5)
        self.floor = numbers.plain(place.bottom_m, 5) if place.bottom_m else ""
        self.height_assumed = not place.given("height_m")
        self.worst_height = numbers.plain(result.worst_height_m, 5)
        self.percent = numbers.percent(result.percent_of_limit)
        self.verdict = names.verdict_of(result)
        self.exceeds = result.verdict == "exceeds"
        self.only_antenna = (
            result.body.group.emitters[0].name if place.antenna and len(study.antennas) > 1 else ""
        )
        self.remedies = _remedies(result, result.cure, study) if result.cure else []
        self.cures = [each.text for each in self.remedies]
        self.failure = areas.failure(result) if self.exceeds else ""
        share = f"at {numbers.ungrouped(self.percent)}% of the {place.access} limit"
        self.excess, self.reach = f"{self.name} is {share}.", ""
        if result.reached_by:
            reach = names.reach_of([result.body.group.emitters[i] for i in result.reached_by])
            self.excess = f"{self.name} is within {reach}. Apart from that it is {share}."
            self.reach = f"It is within {reach}."

    @property
    def level(self) -> str:
        return numbers.level(self._result.density_mw_cm2, self._result.common_limit_mw_cm2)

    @cached_property
    def sources(self) -> list[UplinkRow]:
        """Each uplink over 5 %; failing that the strongest, so that a rule is always named."""
        listed = [each for each in self._ranked if each.shares_responsibility]
        return [UplinkRow(each) for each in listed or self._ranked[:1]]

    @property
    def rest(self) -> str:
        rest = [each.percent_of_limit for each in self._ranked[len(self.sources) :]]
        return numbers.percent(sum(rest)) if rest else ""

    @property
    def others(self) -> str:
        return self.rest and f"The rest, none over 5%, add {self.rest}%."

    @cached_property
    def _ranked(self) -> list[Contribution]:
        return sorted(self._result.contributions, key=lambda each: -each.percent_of_limit)


def permitted(cures: Sequence[PowerCure], study: Study) -> list[str]:
    """Each power, with its antenna and band where there are several. A shared one comes once."""

    is_mixed = _what_is_lowered(cures) not in ("ERP", "EIRP")

    def text(cure: PowerCure) -> str:
        uplink, watts = cure.uplink, f"{numbers.power_down(cure.power_w)} W"
        for key in uplink.band.eirps_dbw:
            dbw = cure.eirp_dbw - (DIPOLE_DBI if key == "erp" else 0)
            watts += f" ({key.upper()} {numbers.decibels_down(dbw)} dBW)"
        if not uplink.has_gain:
            watts = _as_radiated(cure) + f" {_radiated(uplink)}" * is_mixed
        if uplink.antenna.shares_power:
            return f"{watts} on {cure.antenna}" if len(study.antennas) > 1 else watts
        band = f" on {cure.antenna} at {numbers.frequencies(uplink.band.frequencies)}"
        return watts + band if len(study.everything.uplinks) > 1 else watts

    return list(dict.fromkeys(map(text, cures)))


def lowering(name: str, cures: Sequence[PowerCure], figures: str, study: Study) -> Remedy:
    """The cure that lowers powers. It is made first at the first band's own power."""
    first, text = cures[0], say(name, quantity=_what_is_lowered(cures), figures=figures)
    if first.uplink.antenna.shares_power:
        antenna = study.station.antennas[study.station.antenna_names.index(first.antenna)]
        return Remedy(text, antenna, "flange_power")
    powers = first.uplink.flange_powers_w
    return Remedy(text, first.uplink.band, max(powers, key=powers.__getitem__))


def _what_is_lowered(cures: Sequence[PowerCure]) -> str:
    name = names.power(each.uplink for each in cures)
    if name != "EIRP":
        return name
    return series(dict.fromkeys(_radiated(each.uplink) for each in cures), "or")


def _radiated(uplink: Uplink) -> str:
    """Whether a band with no gain is given by its `ERP` or its `EIRP`."""
    key = uplink.band.eirp_key
    return "ERP" if key == "erp" or "erp" in uplink.band.text_of(key).lower() else "EIRP"


def _as_radiated(cure: PowerCure) -> str:
    """The permitted ERP or EIRP, in watts if the file has it in watts."""
    band = cure.uplink.band
    dbw = cure.eirp_dbw - DIPOLE_DBI * (_radiated(cure.uplink) == "ERP")
    typed = band.text_of(band.eirp_key).lower()
    if "w" in typed and "db" not in typed:
        return f"{numbers.power_down(ratio(dbw))} W"
    return f"{numbers.decibels_down(dbw)} dBW"


def _remedies(result: PlaceResult, cure: Cure, study: Study) -> list[Remedy]:
    powers = series(permitted(cure.powers, study)) if cure.powers else ""
    if result.reached_by or not powers:
        moved = Remedy(_out_of_reach(result, cure), result.place, _position_key(result))
        return [moved, lowering("cure.or_lower", cure.powers, powers, study)] if powers else [moved]
    can_point = any(each.uplink.antenna.has_aperture for each in cure.powers)
    lowered = lowering("cure.lower", cure.powers, powers, study)
    return [lowered, _raised(cure, study)] if can_point else [lowered]


def _position_key(result: PlaceResult) -> str:
    keys = ("distance", "outline", "latitude", "north", "east")
    return next(key for key in keys if result.place.text_of(key))


def _out_of_reach(result: PlaceResult, cure: Cure) -> str:
    if cure.distance_m is not None:
        return say("cure.keep_at_a_distance", distance=numbers.distance_up(cure.distance_m))
    body = result.body
    radii = body.group.reach_in_plan_m(body.bottom_m, body.top_m)
    each = (
        f"{numbers.distance_up(radii[index].item())} of {body.group.emitters[index].name}"
        for index in result.reached_by
    )
    return say("cure.keep_out_of_reach", distances=series(each, "or"))


def _raised(cure: Cure, study: Study) -> Remedy:
    if cure.min_elevation_deg is None:
        return Remedy(say("cure.raising_fails"))
    elevation = numbers.angle_up(cure.min_elevation_deg)
    chosen = set(cure.antennas)
    raised = [
        antenna
        for antenna in study.antennas
        if antenna.name in chosen
        and antenna.emitter.antenna.has_aperture
        and antenna.emitter.min_elevation_deg < float(elevation)
    ]
    whose = f" of {series(each.name for each in raised)}" if len(study.antennas) > 1 else ""
    lost = dict.fromkeys(
        longitude_name(angle.longitude_deg)
        for antenna in raised
        for angle in antenna.emitter.look_angles
        if angle.elevation_deg < float(elevation)
    )
    text = say(
        "cure.or_raise_losing_satellites" if lost else "cure.or_raise",
        elevation=f"the minimum elevation{whose}",
        angle=f"{elevation}°",
        satellites=series(lost) if lost else "",
    )
    first = next((study.station.antennas[study.antennas.index(each)] for each in raised), None)
    return Remedy(text, first, "min_elevation")
