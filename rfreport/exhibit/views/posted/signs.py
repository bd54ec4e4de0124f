"""A site's warning signs: one for each antenna and each category that is reached around it."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from rfreport.exhibit import names
from rfreport.exhibit.views.antennas.antenna import AntennaView
from rfreport.exhibit.views.antennas.kinds import antenna_view
from rfreport.exhibit.views.site.beams import BeamsView, Distance, distance
from rfreport.exposure.antennas import AntennaResult
from rfreport.exposure.points.boundaries import Boundaries
from rfreport.exposure.roofs import leaves_out_beams_over_roofs
from rfreport.exposure.study import Study
from rfreport.physics.limits import ByTier


@dataclass(frozen=True)
class Sign:
    antenna: AntennaView
    category: int
    signal_word: str
    regions: list[str]
    boundary: Distance
    boundary_along_beam: Distance
    # Whether the distances are for all antennas on one spot, so that they hold from each; or else
    # for this one, with the others where they stand.
    summed: bool
    is_at_its_position: bool
    # Whether it is on a roof that the beam of an antenna which stands elsewhere may cross.
    may_be_under_a_beam: bool
    # Whether any antenna that adds to this one exceeds a limit.
    near_higher: bool
    # Whether the applicant's own words are so long that the type must be smaller to fit the page.
    crowded: bool


def signs(study: Study) -> Iterator[Sign]:
    station = study.station
    boundaries = cache(lambda group: Boundaries(group, study.site_keep_outs_m))
    for number, (result, keep_out_m) in enumerate(
        zip(study.antennas, study.keep_outs_m, strict=True), 1
    ):
        view, beams = antenna_view(result, number), study.governing(result)
        # A sign's antenna has the distances that govern it, which may be those of a sum.
        view.keep_out = ByTier(distance(keep_out_m.public), distance(keep_out_m.occupational))
        view.safe_distance = BeamsView(beams).safe_distance
        words = len(station.contact + station.applicant + station.name + result.name)
        for category in _categories(result, study):
            around, along = boundaries(beams.group).around(result.emitter, category)
            yield Sign(
                view,
                category,
                names.SIGNAL_WORD[category],
                [each.name for each in view.regions.values() if each.category >= category],
                distance(around),
                distance(along),
                summed=study.combined is not None and not study.has_site_keep_outs,
                is_at_its_position=study.has_site_keep_outs,
                may_be_under_a_beam=bool(result.emitter.antenna.roof_m)
                and leaves_out_beams_over_roofs(study),
                near_higher=study.combined is not None and study.category > 1,
                crowded=words > 260 or len(station.contact) > 80,
            )


def _categories(antenna: AntennaResult, study: Study) -> range:
    """Anyone who approaches the highest category crosses the boundary of each one below it."""
    reached = [antenna.category, *(each.category for each in study.places_reached_by(antenna))]
    if study.combined and all(each.category < study.combined.category for each in study.antennas):
        reached.append(study.combined.category)
    return range(min(2, max(reached)), max(reached) + 1)
