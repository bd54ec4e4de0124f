"""The worksheet's blocks: one for each elevation, with a line for each limit."""

from dataclasses import dataclass, replace

from rfreport.exhibit import names, numbers
from rfreport.exhibit.views.site.beams import Distance, PointCheck, distance
from rfreport.exhibit.working.band_steps import Working
from rfreport.exhibit.working.distance_steps import clearance_step, reach_steps
from rfreport.exhibit.working.steps import Step
from rfreport.exposure.antennas import AntennaResult
from rfreport.exposure.kinds.aperture import Aperture
from rfreport.exposure.points.group import Group
from rfreport.physics.limits import TIERS, Tier


@dataclass(frozen=True)
class KeepOut:
    limit: str
    distance: Distance
    # What sets the distance, and the calculation that confirms it.
    remark: str
    steps: list[Step]


@dataclass(frozen=True)
class KeepOutBlock:
    elevation: str
    below_minimum: bool
    clearance: Step
    keep_outs: list[KeepOut]


def keep_out_blocks(
    result: AntennaResult, emitter: Aperture, working: Working
) -> list[KeepOutBlock]:
    def block(elevation: float) -> KeepOutBlock:
        pointing = {"min_elevation_deg": elevation, "satellites_deg": ()}
        pointed = replace(emitter, antenna=emitter.antenna.model_copy(update=pointing))
        meters = result.keep_out_at(elevation)
        found = [_keep_out(pointed, working, tier, meters[tier]) for tier in TIERS]
        if found[0].distance == found[1].distance:
            found = [replace(found[0], limit="both limits")]
        is_below = elevation < emitter.min_elevation_deg
        clearance = clearance_step(working, pointed)
        return KeepOutBlock(numbers.angle(elevation), is_below, clearance, found)

    return list(map(block, emitter.printed_elevations_deg))


def _keep_out(emitter: Aperture, working: Working, tier: Tier, meters: float) -> KeepOut:
    group, limit, printed = Group([emitter]), names.TIER[tier].lower(), distance(meters)
    if not meters:
        return KeepOut(limit, printed, "The limit is met at standing height.", [])
    if tier == "public" and meters == group.reach_keep_out_m:
        return KeepOut(
            limit, printed, "set by arm’s reach,", reach_steps(working, emitter, meters)[-1:]
        )
    steps = [each.step for each in PointCheck.at(group, printed, tier).sources]
    return KeepOut(limit, printed, "where", steps)
