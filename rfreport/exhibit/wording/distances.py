"""The station's distances, as the table on page 1 and as the conclusion's sentences.

A distance is the whole station's unless its words say that it is of each antenna alone.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rfreport.exhibit import numbers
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
    beams, count = _governing(study), study.antenna_count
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
    keep_out = (
        "The keep-out distance is the horizontal distance beyond which the limit is met for a "
        "standing person."
    )
    if all(
        each.keep_out_is_reach and not each.keep_out_m.occupational for each in _governing(study)
    ):
        keep_out = (
            "The keep-out distance is the horizontal distance beyond which the limit is met and "
            "the antenna is out of a standing person’s reach."
        )
    safe = "The safe distance is the distance along the main beam beyond which the limit is met."
    if not any(each.has_aperture for each in study.station.antennas):
        safe = "The safe distance is the distance beyond which the limit is met in every direction."
    elif not _all_have_beams(study):
        safe = "The safe distance is the distance beyond which the limit is met, even in a beam."
    if relies_on_no_distance(study):
        return joined(keep_out, qualifications(study))
    return joined(keep_out, _overhead(study), safe, _mounting_height(study), qualifications(study))


def qualifications(study: Study) -> str:
    """Where the distances are measured from, and whom they cover."""
    return joined(_from_where(study), _roofs(study))


def safe_distances(study: Study) -> str:
    station = _safe_m(_governing(study))
    if not any(each.has_aperture for each in study.station.antennas):
        where = "With all antennas transmitting" if study.combined else "In every direction"
    elif not station.public and study.combined:
        return "Even with every beam on one point, both limits are met at every distance."
    elif not station.public:
        beam = "Each main beam" if len(study.antennas) > 1 else "The main beam"
        return f"{beam} is within both limits at every distance."
    elif study.combined and _all_have_beams(study):
        where = "Along the beams, in the worst case with every beam on one point"
    elif study.combined:
        where = "In the worst case, with every antenna at one spot"
    else:
        where = "Along every beam" if len(study.antennas) > 1 else "Along the main beam"
    text = f"{where}, {_met_beyond(station)}."
    if not study.combined:
        return text
    if not (alone := _safe_m(study.antennas)).public:
        return f"{text} Each beam alone is within both limits at every distance."
    return f"{text} For each antenna alone, {_met_beyond(alone)}."


def keep_outs(study: Study) -> str:
    if relies_on_no_distance(study):
        return ""
    meters = _keep_out_m(_governing(study))
    if not meters.public:
        return "Both limits are met for a standing person at any horizontal distance."
    which = "The longest" if len(_governing(study)) > 1 else "The"
    which = "With all antennas transmitting, the" if study.combined else which
    return f"{which} keep-out distance {_is_for_each_limit(meters)}."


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
    beam = "each beam" if len(study.beams) > 1 else "the beam"
    return f"Beyond it, {beam} passes overhead."


def at_any_height(antenna: Beams, elevation_deg: float) -> str:
    """The sentence on terminals whose mounting height is not specified."""
    where = f"At any mounting height, and an elevation of {numbers.angle(elevation_deg)} or more"
    if not (meters := antenna.keep_out_m).public:
        return f"{where}, both limits are met for a standing person."
    if antenna.keep_out_is_reach and not meters.occupational:
        return (
            "At any mounting height, the antenna is out of reach beyond the keep-out distance of "
            f"{numbers.distance_up(meters.public)}."
        )
    return f"{where}, the keep-out distance {_is_for_each_limit(meters)}."


def _is_for_each_limit(meters: ByTier[float]) -> str:
    public, occupational = (numbers.distance_up(meters[tier]) for tier in TIERS)
    if not meters.occupational:
        return f"for the general population is {public}"
    if public == occupational:
        return f"is {public} for both limits"
    return f"is {public} for the general population and {occupational} for occupational exposure"


def _met_beyond(meters: ByTier[float]) -> str:
    public = f"the general population limit is met beyond {numbers.distance_up(meters.public)}"
    if not meters.occupational:
        return f"{public}, and the occupational limit is met at every distance"
    return f"{public} and the occupational limit beyond {numbers.distance_up(meters.occupational)}"


def _governing(study: Study) -> Sequence[Beams]:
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
    if not study.station.is_terminal:
        return ""
    return (
        "The minimum mounting height is the height, above any surface on which a person can "
        "stand, at which no keep-out distance is needed."
    )


def _from_where(study: Study) -> str:
    emitters = study.everything.emitters
    bare = [each.name for each in emitters if not each.antenna.extent_m]
    several = study.combined or any(each.antenna.identical_adjacent for each in emitters)
    whose = "the nearest antenna" if several else "the antenna"
    if len(bare) == len(emitters):
        return f"Distances are rounded up, and measured from the closest part of {whose}."
    text = f"Distances are rounded up, and measured from the center of {whose}"
    if not bare:
        return f"{text}."
    which = series(bare) if len(bare) <= _NAMED else "an antenna whose length is not specified"
    return f"{text}, or from the closest part of {which}."


def _roofs(study: Study) -> str:
    roofs = {each.antenna.roof_m for each in study.everything.emitters}
    if roofs == {0}:
        return ""
    text = "For an antenna on a roof, the keep-out distance also applies on that roof."
    if len(roofs) == 1:
        text = "The keep-out distance applies on the roof as well as on the ground."
    if not study.station.has_plan:
        return text
    is_fenced = study.fence and not study.station.site.fence_surface_m
    which = "The fence and the zones" if is_fenced else "The zones"
    except_for = ", except for a zone that is marked as on a roof" if study.roof_zones else ""
    return f"{text} {which} of the site plan apply only on the ground{except_for}."
