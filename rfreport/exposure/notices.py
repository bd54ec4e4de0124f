"""Warnings that need a calculated result."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from rfreport.exposure.emitter import Emitter
from rfreport.exposure.kinds.aperture import ApertureUplink
from rfreport.exposure.points.group import Group
from rfreport.exposure.points.places import PlaceResult
from rfreport.exposure.shortfalls import shortfalls
from rfreport.exposure.study import Study
from rfreport.exposure.terminals import is_high_enough
from rfreport.exposure.uplink import Uplink
from rfreport.physics.arrays import Span
from rfreport.physics.decibels import decibels
from rfreport.physics.rounding import rounded_up
from rfreport.station.doubts.bands import MISMATCH
from rfreport.station.messages import Message, sentences
from rfreport.station.problems import Answer, Notice, Question, Spot, answer
from rfreport.text import series

if TYPE_CHECKING:
    from rfreport.exposure.points.areas import Space

_POWERS_AGREE_DB = 0.2
_WHERE = ("distance", "east", "north", "latitude", "outline")


def notices_of(study: Study) -> Iterator[Notice]:
    for antenna in study.antennas:
        for each in shortfalls(antenna.emitter):
            if each.is_error:
                fact = f"{antenna.name} is studied at less power than the application asks for."
                yield Notice(each.spot, "study_below_form", each.message, fact, True, each.question)
        for uplink in antenna.uplinks:
            yield from _two_powers(antenna.name, uplink)
            if not isinstance(uplink, ApertureUplink):
                continue
            factor = uplink.implied_efficiency / uplink.efficiency
            if abs(factor - 1) > MISMATCH:
                fact = (
                    f"{antenna.name} at {uplink.frequency_mhz / 1000:g} GHz: the gain implies "
                    f"an efficiency of {uplink.implied_efficiency * 100:.1f}%, not the "
                    f"{uplink.efficiency * 100:g}% given. Each is used as given. At the implied "
                    "efficiency the near-field power density would be "
                    f"{uplink.near_field_mw_cm2 * factor:.5g} mW/cm²."
                )
                cure = "Check both against the data sheet, and correct the one that is wrong."
                yield Notice(
                    uplink.band.spot_of("efficiency"), "efficiency_mismatch", f"{fact} {cure}", fact
                )
    for antenna, safeguard in zip(study.antennas, study.safeguards, strict=False):
        if safeguard is None and is_high_enough(antenna, study.combined):
            yield _what_is_beneath(antenna.emitter)
    for place in study.places:
        yield from _close_in(place)
    if study.station.site.fence and any(each.least_m for each in study.everything.emitters):
        assert study.fence is not None
        body = study.fence.body
        for index in body.inside(body.group.least_m(body.bottom_m, body.top_m)):
            yield _too_near(
                "The fence", study.everything.emitters[index], study.station.site.spot_of("fence")
            )


def _what_is_beneath(terminal: Emitter) -> Notice:
    fact = (
        f"{terminal.name}: its height would protect the public only if nobody can stand on a roof "
        "or a deck beneath it."
    )
    cure = Message(
        "Give the height of the highest surface beneath it on which people can stand, as "
        "{key:roof_height}; or, if that is the ground, {write:roof_height} none."
    )
    question = Question(
        f"Its center is {terminal.center_height_m:g} m up. What can people stand on beneath it?",
        Answer("A roof or a deck: type its height"),
        answer("Only the ground", terminal.antenna, roof_height="none"),
    )
    spot = terminal.antenna.spot_of("roof_height")
    return Notice(spot, "roof_unclear", sentences(fact, cure), fact, True, question)


def _close_in(place: PlaceResult) -> Iterator[Notice]:
    body, emitters = place.body, place.body.group.emitters
    where = next(key for key in _WHERE if place.place.text_of(key))
    spot = place.place.spot_of(where)
    for index in body.inside(body.group.least_m(body.bottom_m, body.top_m)):
        yield _too_near(place.name, emitters[index], spot)
    if body.space and (own := _standing_on(body.space, body.group)):
        message = (
            f"{place.name} is the building that {series(own)} stands on, and a listed area gets "
            "no shielding. The finding’s assumption about the roof already covers the antenna’s "
            "own building, so it need not be listed."
        )
        yield Notice(spot, "own_building", message)
    nearest_m = body.sight(Span.between(body.bottom_m, body.top_m)).range_m.low
    if (nearest_m < [e.size_m / 2 * e.antenna.has_aperture for e in emitters]).any():
        fact = (
            f"{place.name} is within the antenna's own radius. The power density at the surface "
            "or the feed may be higher than the one given for this area."
        )
        cure = "Check its distance and height."
        yield Notice(spot, "place_at_antenna", f"{fact} {cure}", fact)


def _standing_on(space: "Space", group: Group) -> list[str]:
    """The antennas that are within an outline, on a roof that it does not rise above."""
    distances = zip(group.emitters, space.distances_m(group.position_m), strict=True)
    return [
        each.name for each, away in distances if not away and 0 < space.top_m <= each.antenna.roof_m
    ]


def _too_near(what: str, emitter: Emitter, spot: Spot) -> Notice:
    fact = (
        f"{what} is inside the minimum separation distance of {emitter.name}, "
        "where no power density is predicted."
    )
    radius = rounded_up(emitter.least_m, 2)
    whence = "center" if emitter.antenna.extent_m else "nearest part"
    cure = f"Keep it at least {radius:g} m from the antenna’s {whence}."
    return Notice(spot, "too_near", f"{fact} {cure}", fact, keeps_draft=True)


def _two_powers(antenna: str, uplink: Uplink) -> Iterator[Notice]:
    powers = uplink.flange_powers_w
    if round(decibels(uplink.flange_power_w / min(powers.values())), 6) > _POWERS_AGREE_DB:
        each = series(f"{{key:{key}}} gives {watts:.5g} W" for key, watts in powers.items())
        message = Message(
            "{antenna} at {span}: " + each + " at the flange. The higher is used. Correct the one "
            "that is wrong.",
            antenna=antenna, span=uplink.band.frequencies,
        )  # fmt: skip
        yield Notice(uplink.band.spot_of(next(iter(powers))), "powers_differ", message)
