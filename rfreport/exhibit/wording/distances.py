"""The station's distances, as the table on page 1 and as the conclusion's sentences.

A distance is the whole station's unless its words say that it is of each antenna alone.
"""

from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import NamedTuple

from rfreport.exhibit import numbers
from rfreport.exhibit.prose.saying import say
from rfreport.exhibit.wording.grammar import in_a_sentence, joined
from rfreport.exposure.antennas import Beams
from rfreport.exposure.roofs import leaves_out_beams_over_roofs
from rfreport.exposure.study import Study
from rfreport.physics.limits import TIERS, ByTier, Tier, by_tier
from rfreport.text import series

_NAMED = 3
_MUCH_LONGER = 1.25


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
    beams = governing(study)
    longest = "The longest of any antenna" if len(beams) > 1 else ""
    together = "With all antennas on one spot"
    remark = together if study.combined else longest
    if has_adjacent := not study.combined and is_stacked(study):
        remark = f"{longest}, with" if longest else "With"
        remark += " the adjacent antennas on one spot"
    yield Row(
        "Keep-out distance",
        "The longest, with all antennas transmitting" if study.has_site_keep_outs else remark,
        by_tier(lambda tier: _cell(keep_out_m(study)[tier], _no_keep_out(study, tier))),
    )
    worst = "every beam on one point" if _all_have_beams(study) else "every antenna at one spot"
    yield Row(
        "Safe distance",
        f"Worst case, with {worst}" if study.combined or has_adjacent else longest,
        _safe_cells(study, beams),
    )
    if study.combined and len(study.antennas) == 1:
        yield Row("Safe distance", "For each antenna alone", _safe_cells(study, study.antennas))
    if study.station.is_terminal:
        pairs = zip(study.antennas, study.safeguards, strict=True)
        mounted = (study.governing(each) for each, safeguard in pairs if safeguard != "shutoff")
        height = _cell(max((e.least_mounting_height_m for e in mounted), default=0), "Any height")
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
    keep_out = say("definition.keep_out" + "_by_reach" * is_reach, surface=surface(study))
    if _all_have_beams(study):
        safe = say("definition.safe_distance")
    elif any(each.has_aperture for each in study.station.antennas):
        safe = say("definition.safe_distance_mixed")
    else:
        safe = say("definition.safe_distance_all_round")
    if relies_on_no_distance(study):
        return "" if "shutoff" in study.safeguards else joined(keep_out, _from_where(study))
    return joined(keep_out, safe, _mounting_height(study), _from_where(study))


def surface(study: Study) -> str:
    """What a person stands on, for a keep-out distance to hold."""
    if study.station.is_terminal:
        return "a level surface"
    if not study.station.roofs_m:
        return "level ground"
    whose = "the antenna’s" if study.antenna_count == 1 else "an antenna’s own"
    return f"level ground or {whose} roof"


def is_stacked(study: Study) -> bool:
    """Whether any safe distance is a sum, with its antennas on one spot."""
    return bool(study.combined) or any(each.identical_adjacent for each in study.station.antennas)


def origin(study: Study) -> str:
    """What a keep-out distance is measured from."""
    if is_stacked(study):
        return "the nearest antenna"
    return "any antenna" if len(study.antennas) > 1 else "the antenna"


def keep_out_m(study: Study) -> ByTier[float]:
    """The longest keep-out on which the finding depends. A shut-off takes the place of one."""
    pairs = zip_longest(study.keep_outs_m, study.safeguards)
    relied_on = [meters for meters, safeguard in pairs if safeguard != "shutoff"]
    return by_tier(lambda tier: max((each[tier] for each in relied_on), default=0))


def safe_distances(study: Study, *, with_each_alone: bool = True) -> str:
    station, is_several = safe_m(governing(study)), len(study.antennas) > 1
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
    if not (study.combined and with_each_alone):
        return text
    if not (alone := safe_m(study.antennas)).public:
        return joined(text, say("safe_distance.none_alone"))
    return joined(text, _met_beyond("each_alone", alone))


def keep_outs(study: Study) -> str:
    if relies_on_no_distance(study):
        return say("keep_out.shutoff") if "shutoff" in study.safeguards else ""
    meters, where = keep_out_m(study), {"surface": surface(study), "origin": origin(study)}
    if "shutoff" in study.safeguards:  # what follows would not be true of every model
        return ""
    elsewhere = say("keep_out.not_from_elsewhere") if leaves_out_beams_over_roofs(study) else ""
    if not meters.public:
        return joined(say("keep_out.none", **where), elsewhere)
    # Beyond the public's distance both limits are met, which is all that need be said.
    both = ByTier(meters.public, meters.occupational or meters.public)
    met = _keep_out_for_each_limit("added" if study.combined else "station", both, **where)
    return joined(met, elsewhere)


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


def safe_m(beams: Sequence[Beams]) -> ByTier[float]:
    return by_tier(lambda tier: max(each.safe_distance_m[tier] for each in beams))


def _cell(meters: float, otherwise: str) -> Cell:
    return Cell(numbers.distance_up(meters), True) if meters else Cell(otherwise, False)


def _safe_cells(study: Study, beams: Sequence[Beams]) -> ByTier[Cell]:
    return by_tier(lambda tier: _cell(safe_m(beams)[tier], "Limit met throughout the beam"))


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
        return f"Limit met on {surface(study)}"
    return (
        "Limit met except at the feed"
        if exceeded == {"feed"}
        else "Limit met except at the antenna"
    )


def _mounting_height(study: Study) -> str:
    return say("definition.mounting_height") if study.station.is_terminal else ""


def _from_where(study: Study) -> str:
    emitters = study.everything.emitters
    bare = [in_a_sentence(each.name) for each in emitters if not each.antenna.extent_m]
    whence = "each antenna" if study.has_site_keep_outs else origin(study)
    if len(bare) == len(emitters):
        return say("definition.from_closest_part", origin=whence)
    if not bare:
        return say("definition.from_center", origin=whence)
    which = series(bare) if len(bare) <= _NAMED else "an antenna whose length is not specified"
    return say("definition.from_center_or_closest_part", origin=whence, antennas=which)


def lengthened(study: Study) -> str:
    """The site keep-out that the other antennas lengthen most, if that is by much."""
    if not (at_site := study.site_keep_outs_m):
        return ""
    pairs = zip(study.antennas, at_site, strict=True)
    together, alone, name = max(
        ((meters.public, each.keep_out_m.public, each.name) for each, meters in pairs),
        key=lambda found: found[0] - found[1],
    )
    if not alone or together < _MUCH_LONGER * alone:
        return ""
    figures = {"together": together, "alone": alone}
    printed = {key: f"{numbers.meters_up(each)} m" for key, each in figures.items()}
    return say("definition.lengthened", antenna=in_a_sentence(name), **printed)


def beside_the_plan(study: Study) -> str:
    """Why the site plan may show less than page 1's keep-out distance."""
    station = study.station
    if not station.has_plan or relies_on_no_distance(study):
        return ""
    pairs = zip(study.antennas, study.keep_outs_m, strict=True)
    has_sector = any(
        each.emitter.sector.width_deg < 360 and meters.public > each.group.reach_keep_out_m
        for each, meters in pairs
        if each.emitter.antenna.has_aperture
    )
    sector = say("definition.toward_the_sector") if has_sector else ""
    if not station.roofs_m:
        return sector
    if study.roof_zones and not study.zones:
        return joined(sector, say("definition.plan_only_on_a_roof"))
    is_fenced = study.fence and not station.site.fence_surface_m
    name = "definition.plan_" + ("with_roof_zones" if study.roof_zones else "on_the_ground")
    return joined(sector, say(name, zones="The fence and the zones" if is_fenced else "The zones"))
