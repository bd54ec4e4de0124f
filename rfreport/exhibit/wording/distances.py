"""The station's distances, as the table on page 1 and as the conclusion's sentences.

A distance is the whole station's unless its words say that it is of each antenna alone.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rfreport.exhibit import numbers
from rfreport.exhibit.prose.saying import say
from rfreport.exhibit.wording.grammar import in_words, joined
from rfreport.exposure.antennas import Beams
from rfreport.exposure.kinds.aperture import Aperture
from rfreport.exposure.study import Study
from rfreport.physics.limits import TIERS, ByTier, Tier, by_tier
from rfreport.text import series

_NAMED = 3


class Cell(NamedTuple):
    text: str
    # A distance of zero is put in words.
    is_figure: bool


class Row(NamedTuple):
    label: str
    remark: str
    cells: ByTier[Cell]


def rows(study: Study) -> Iterator[Row]:
    """None where the finding depends on no distance, as when it relies on a shut-off."""
    if relies_on_no_distance(study):
        return
    beams, count = governing(study), study.antenna_count
    longest = "The longest of any antenna" if len(beams) > 1 else ""
    together = f"With all {in_words(count)} antennas" if count > 2 else "With both antennas"
    yield Row(
        "Keep-out distance",
        f"{together} transmitting" if study.combined else longest,
        by_tier(lambda tier: _cell(_keep_out_m(beams)[tier], _no_keep_out(study, tier))),
    )
    worst = "every beam on one point" if _all_have_beams(study) else "every antenna at one spot"
    yield Row(
        "Safe distance",
        f"Worst case, with {worst}" if study.combined else longest,
        _safe_cells(study, beams),
    )
    if study.combined and len(study.antennas) == 1:
        yield Row("Safe distance", "For each antenna alone", _safe_cells(study, study.antennas))
    if study.station.is_terminal:
        height = _cell(max(each.least_mounting_height_m for each in beams), "Any height")
        remark = together if study.combined else "The greatest of any antenna" if longest else ""
        yield Row("Minimum mounting height", remark, ByTier(height, Cell("—", False)))


def relies_on_no_distance(study: Study) -> bool:
    if study.station.is_terminal:
        return {*study.safeguards} <= {"shutoff", "not_needed"} and _all_have_beams(study)
    return study.category == 1 and _all_have_beams(study)


def definitions(study: Study) -> str:
    is_reach = all(
        each.keep_out_is_reach and not each.keep_out_m.occupational for each in governing(study)
    )
    keep_out = say("definition.keep_out_by_reach" if is_reach else "definition.keep_out")
    if _all_have_beams(study):
        safe = say("definition.safe_distance")
    elif any(each.has_aperture for each in study.station.antennas):
        safe = say("definition.safe_distance_mixed")
    else:
        safe = say("definition.safe_distance_all_round")
    if relies_on_no_distance(study):
        return joined(keep_out, qualifications(study))
    return joined(keep_out, _overhead(study), safe, _mounting_height(study), qualifications(study))


def qualifications(study: Study) -> str:
    """Where the distances are measured from, and whom they cover."""
    return joined(_from_where(study), _roofs(study))


def safe_distances(study: Study) -> str:
    station, is_several = _safe_m(governing(study)), len(study.antennas) > 1
    if not any(each.has_aperture for each in study.station.antennas):
        case = "all_transmitting" if study.combined else "every_direction"
    elif not station.public and study.combined:
        return say("safe_distance.none_added")
    elif not station.public:
        return say("safe_distance.none_in_any_beam" if is_several else "safe_distance.none")
    elif study.combined:
        case = "beams_added" if _all_have_beams(study) else "antennas_added"
    else:
        case = "every_beam" if is_several else "main_beam"
    text = _met_beyond(case, station)
    if not study.combined:
        return text
    if not (alone := _safe_m(study.antennas)).public:
        return joined(text, say("safe_distance.none_alone"))
    return joined(text, _met_beyond("each_alone", alone))


def keep_outs(study: Study) -> str:
    if relies_on_no_distance(study):
        return ""
    meters = _keep_out_m(governing(study))
    if not meters.public:
        return say("keep_out.none")
    case = "added" if study.combined else "longest" if len(study.antennas) > 1 else "station"
    return _keep_out_for_each_limit(case, meters)


def _overhead(study: Study) -> str:
    """Why a beam that exceeds a limit far out exposes nobody on the ground."""
    if not any(each.beam_exceeds for each in study.beams):
        return ""
    for each in study.antennas:
        emitter = each.emitter
        if not isinstance(emitter, Aperture) or emitter.is_at_any_height:
            return ""
        clearance = emitter.clearance_m(emitter.min_elevation_deg)
        is_of_a_person = emitter.antenna.height_to_clear_m == emitter.antenna.keep_out_height_m
        if not is_of_a_person or clearance > study.governing(each).keep_out_m.public * (1 + 1e-9):
            return ""
    return say("definition.beams_overhead" if len(study.beams) > 1 else "definition.beam_overhead")


def at_any_height(antenna: Beams, elevation_deg: float) -> str:
    """The sentence on terminals whose mounting height is not specified."""
    meters, elevation = antenna.keep_out_m, numbers.angle(elevation_deg)
    if not meters.public:
        return say("keep_out.any_height_none", min_elevation=elevation)
    if antenna.keep_out_is_reach and not meters.occupational:
        return say("keep_out.any_height_reach", keep_out_public=numbers.distance_up(meters.public))
    return _keep_out_for_each_limit("any_height", meters, min_elevation=elevation)


def _keep_out_for_each_limit(case: str, meters: ByTier[float], **values: str) -> str:
    public, occupational = (numbers.distance_up(meters[tier]) for tier in TIERS)
    ending = "_public" if not meters.occupational else "_same" * (public == occupational)
    figures = {"keep_out_public": public, "keep_out_occupational": occupational}
    return say(f"keep_out.{case}{ending}", **figures, **values)


def _met_beyond(case: str, meters: ByTier[float]) -> str:
    figures = {f"safe_distance_{tier}": numbers.distance_up(meters[tier]) for tier in TIERS}
    return say(f"safe_distance.{case}" + "_public" * (not meters.occupational), **figures)


def governing(study: Study) -> Sequence[Beams]:
    """The beams whose longest distances are page 1's: the sum, or else each antenna."""
    return [study.combined] if study.combined else study.antennas


def _all_have_beams(study: Study) -> bool:
    return all(each.has_aperture for each in study.station.antennas)


def _keep_out_m(beams: Sequence[Beams]) -> ByTier[float]:
    return by_tier(lambda tier: max(each.keep_out_m[tier] for each in beams))


def _safe_m(beams: Sequence[Beams]) -> ByTier[float]:
    return by_tier(lambda tier: max(each.safe_distance_m[tier] for each in beams))


def _cell(meters: float, otherwise: str) -> Cell:
    return Cell(numbers.distance_up(meters), True) if meters else Cell(otherwise, False)


def _safe_cells(study: Study, beams: Sequence[Beams]) -> ByTier[Cell]:
    return by_tier(lambda tier: _cell(_safe_m(beams)[tier], "Limit met throughout the beam"))


def _no_keep_out(study: Study, tier: Tier) -> str:
    """The words for a keep-out of zero, since a bare 0 would invite people anywhere."""
    can_touch = (each for each in study.antennas if each.group.reach_keep_out_m)
    exceeded = {
        key
        for antenna in can_touch
        for key, region in antenna.regions.items()
        if key in ("feed", "surface") and region.verdict[tier] == "exceeds"
    }
    if not exceeded:
        return "Limit met at standing height"
    return (
        "Limit met except at the feed"
        if exceeded == {"feed"}
        else "Limit met except at the antenna"
    )


def _mounting_height(study: Study) -> str:
    return say("definition.mounting_height") if study.station.is_terminal else ""


def _from_where(study: Study) -> str:
    emitters = study.everything.emitters
    bare = [each.name for each in emitters if not each.antenna.extent_m]
    several = study.combined or any(each.antenna.identical_adjacent for each in emitters)
    origin = "the nearest antenna" if several else "the antenna"
    if len(bare) == len(emitters):
        return say("definition.from_closest_part", origin=origin)
    if not bare:
        return say("definition.from_center", origin=origin)
    which = series(bare) if len(bare) <= _NAMED else "an antenna whose length is not specified"
    return say("definition.from_center_or_closest_part", origin=origin, antennas=which)


def _roofs(study: Study) -> str:
    roofs = {each.antenna.roof_m for each in study.everything.emitters}
    if roofs == {0}:
        return ""
    text = say("definition.on_the_roof" if len(roofs) == 1 else "definition.on_each_roof")
    if not study.station.has_plan:
        return text
    is_fenced = study.fence and not study.station.site.fence_surface_m
    name = (
        "definition.plan_with_roof_zones" if study.roof_zones else "definition.plan_on_the_ground"
    )
    return joined(text, say(name, zones="The fence and the zones" if is_fenced else "The zones"))
