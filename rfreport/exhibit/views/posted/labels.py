"""A terminal's label: the warning, the distances, the contact, and a diagram of the regions.

47 CFR 25.228(d) asks for the diagram on a terminal in motion.
"""

from dataclasses import dataclass

from rfreport.exhibit import names
from rfreport.exhibit.views.finding.installation import Model
from rfreport.exhibit.views.site.beams import Distance, distance
from rfreport.exposure.antennas import AntennaResult
from rfreport.exposure.points.extents import behind_m, beside_the_axis_m
from rfreport.exposure.study import Study
from rfreport.exposure.terminals import Safeguard


@dataclass(frozen=True)
class Label:
    model: Model
    category: int
    signal_word: str
    # The public limit may be exceeded within a sphere, and along a beam of this half-width.
    around: Distance
    along_beam: Distance
    beside_axis: Distance
    keep_out: Distance
    least_height: Distance
    summed: bool
    # Whether a mounting height is among the conditions. With a shut-off it is not.
    gives_height: bool


def labels(study: Study) -> list[Label]:
    return [_label(*each, study) for each in zip(study.antennas, study.safeguards, strict=True)]


def _label(antenna: AntennaResult, safeguard: Safeguard | None, study: Study) -> Label:
    beams = study.governing(antenna)
    group, along = beams.group, beams.safe_distance_m.public
    category = max(antenna.category, beams.category)
    if any(each.antenna.has_aperture for each in group.emitters):
        beside = beside_the_axis_m(group)
        around = max(behind_m(group), *(each.reach_m for each in group.emitters))
    else:
        around, along, beside = along, 0, 0
    if along <= around and beside <= around:
        along = beside = 0
    if safeguard == "shutoff":
        around = along = beside = 0
    return Label(
        model := Model(antenna, study),
        category,
        names.SIGNAL_WORD[category],
        distance(around),
        distance(along),
        distance(beside),
        model.keep_out.public,
        model.least_height,
        summed=study.combined is not None,
        gives_height=safeguard != "shutoff",
    )
