"""What a study cannot settle about a roof, whose extent and construction it does not know."""

from rfreport.exposure.points.extents import highest_at_height_percent
from rfreport.exposure.study import Study
from rfreport.physics.decibels import decibels
from rfreport.physics.limits import verdict


def leaves_out_beams_over_roofs(study: Study) -> bool:
    """Whether a roof may be exposed, beyond the keep-outs, by an antenna that stands elsewhere."""
    return study.has_site_keep_outs and len({each.roof_m for each in study.station.antennas}) > 1


def may_reach_roof(study: Study, roof_m: float) -> list[str]:
    """The antennas that stand elsewhere, and exceed the public limit at its people's height."""
    return [
        each.name
        for each in study.antennas
        if each.emitter.antenna.roof_m != roof_m
        and max(highest_at_height_percent(each.group, m) for m in each.group.standing_on(roof_m))
        > 100
    ]


def shielding_needed_db(study: Study) -> dict[float, float]:
    """By the height of each roof whose surface is over the public limit, how far over it is."""
    needed: dict[float, float] = {}
    on_roofs = {
        (model.roof_m, result.emitter.antenna.roof_m, study.governing(result).group)
        for model, result in zip(study.station.antennas, study.antennas, strict=True)
        if model.roof_m
    }
    # A terminal's heights are from its roof, so there the surface is at 0.
    for roof_m, surface_m, group in on_roofs:
        if verdict(percent := highest_at_height_percent(group.lowest, surface_m)) == "exceeds":
            needed[roof_m] = max(needed.get(roof_m, 0), decibels(percent / 100))
    return needed
