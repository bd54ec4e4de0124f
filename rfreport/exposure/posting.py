"""Whether a station's signs or labels can be posted as they are."""

from rfreport.exposure.calculation import calculate
from rfreport.exposure.second_readings import NOTICEABLE_M
from rfreport.exposure.study import Study
from rfreport.physics.limits import TIERS


def signs_are_drafts(study: Study) -> bool:
    """Whether a distance on them may still change. A missing measure changes none."""
    return bool(study.open_points) or study.exposes_someone or rests_on_an_assumed_height(study)


def rests_on_an_assumed_height(study: Study) -> bool:
    """Whether a keep-out is longer if an antenna with no height has its rim on the surface."""
    doubts = [each for each in study.station.doubts if each.code == "center_unclear"]
    if not doubts:
        return False
    lowered = calculate(study.station.read_otherwise(doubts), like=study)
    return any(
        low.keep_out_m[tier] > assumed.keep_out_m[tier] + NOTICEABLE_M
        for assumed, low in zip(study.beams, lowered.beams, strict=True)
        for tier in TIERS
    )
