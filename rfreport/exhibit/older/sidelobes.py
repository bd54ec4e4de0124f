"""The blocks of an early worksheet, which solve the far-field formula for distance."""

from dataclasses import dataclass

from rfreport.exhibit import names, numbers
from rfreport.exhibit.working.aperture_steps import ApertureWorking
from rfreport.exhibit.working.steps import Step, Term
from rfreport.exposure.kinds.aperture import Aperture
from rfreport.exposure.points.group import Group
from rfreport.physics import citations
from rfreport.physics.limits import TIERS, ByTier, Tier


@dataclass(frozen=True)
class Sidelobe:
    tier: str
    limit: str
    distance: Step
    on_axis: Step
    valid: bool
    keep_out: str


@dataclass(frozen=True)
class ElevationBlock:
    elevation: str
    below_minimum: bool
    gain: Step
    tiers: ByTier[Sidelobe]


def sidelobe_blocks(
    group: Group, emitter: Aperture, working: ApertureWorking
) -> list[ElevationBlock]:
    return [
        ElevationBlock(
            numbers.angle(elevation),
            elevation < emitter.min_elevation_deg,
            working.gain_at(elevation, working.uplink.gain_toward_dbi(elevation)),
            ByTier(*(_sidelobe(group, working, elevation, tier) for tier in TIERS)),
        )
        for elevation in emitter.tabled_elevations_deg or [emitter.min_elevation_deg]
    ]


def _sidelobe(group: Group, working: ApertureWorking, elevation: float, tier: Tier) -> Sidelobe:
    uplink = working.uplink
    meters = uplink.sidelobe_distance_m(elevation, tier)
    printed = float(numbers.for_machines(numbers.digits_up(meters)))
    return Sidelobe(
        tier=names.TIER[tier],
        limit=numbers.limit(uplink.limit_mw_cm2[tier]),
        distance=working.step(
            "Sidelobe distance",
            "R",
            "sqrt(Pr*10**(Gt/10)/(4*pi*S))",
            meters,
            lambda value: f"{numbers.digits_up(value)} m",
            citations.equation(18, "solved for distance"),
            Gt=Term("G_θ", uplink.gain_toward_dbi(elevation), "gain, dBi", 4),
            S=working.limit_term(tier),
        ),
        on_axis=working.on_axis("On the axis at that range", Term("R", printed, "range", 9)),
        valid=meters >= uplink.far_field_start_m,
        keep_out=numbers.distance_up(group.keep_out_m(tier, elevation)),
    )
