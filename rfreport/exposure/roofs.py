"""What a roof must do for the people in the story beneath it."""

from rfreport.exposure.points.extents import highest_at_height_percent
from rfreport.exposure.study import Study
from rfreport.physics.decibels import decibels
from rfreport.physics.limits import verdict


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
