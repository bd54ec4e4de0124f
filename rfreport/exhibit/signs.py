"""Warning signs with the five items of 47 CFR 1.1307(b)(4).

Those are the signal word in its color, the RF energy symbol, what the source is, what to do, and
whom to contact.
"""

from dataclasses import dataclass
from functools import cache

from rfreport.exhibit import names
from rfreport.exhibit.labels import labels
from rfreport.exhibit.typesetting import pdf
from rfreport.exhibit.typesetting.filling import fill
from rfreport.exhibit.typesetting.template_files import Library
from rfreport.exhibit.views.antenna import AntennaView
from rfreport.exhibit.views.beams import BeamsView, Distance, distance
from rfreport.exhibit.views.document import Document
from rfreport.exhibit.views.kinds import antenna_view
from rfreport.exposure.antennas import AntennaResult
from rfreport.exposure.points.group import Group
from rfreport.exposure.study import Study
from rfreport.physics import citations
from rfreport.physics.limits import Tier
from rfreport.station.problems import Problem, Spot, StationError

STYLESHEETS = ("signs.css",)


@dataclass(frozen=True)
class Sign:
    antenna: AntennaView
    category: int
    signal_word: str
    regions: list[str]
    boundary: Distance
    boundary_along_beam: Distance
    # Whether the distances are for all antennas together, and whether any of them exceeds a limit.
    summed: bool
    near_higher: bool
    # Whether the applicant's own words are so long that the type must be smaller to fit the page.
    crowded: bool


def render_signs(study: Study, file: str, library: Library) -> bytes:
    """For terminals, their labels."""
    station = study.station
    if not station.contact:
        message = (
            f"is missing, and {citations.SIGNS} requires a contact on every sign; "
            "add a line such as contact: Master control, +1 555 0100"
        )
        raise StationError(file, [Problem(Spot(1, "contact"), message)])
    if station.is_terminal:
        sheets = {"labels": labels(study), "crowded": len(station.contact) > 100}
        page = fill(library, "label.html", {"doc": Document(study), "cite": citations, **sheets})
        return pdf.write_pdf(page, library, ("label.css",))
    if kind := names.newer_kind(station):
        library.refuse_older(["signs.html"], kind)
    signs = []
    boundary = cache(_boundary)
    for number, result in enumerate(study.antennas, 1):
        view = antenna_view(result, number)
        # A sign stands where the sum of the antennas reaches its category.
        beams = study.combined or result
        posted = BeamsView(beams)
        view.keep_out, view.safe_distance = posted.keep_out, posted.safe_distance
        words = len(station.contact + station.applicant + station.name + result.name)
        for category in _categories(result, study):
            regions = [each.name for each in view.regions.values() if each.category >= category]
            signs.append(
                Sign(
                    view,
                    category,
                    names.SIGNAL_WORD[category],
                    regions,
                    *boundary(beams.group, category),
                    summed=study.combined is not None,
                    near_higher=study.combined is not None and study.category > 1,
                    crowded=words > 260 or len(station.contact) > 80,
                )
            )
    context = {"doc": Document(study), "signs": signs, "cite": citations}
    return pdf.write_pdf(fill(library, "signs.html", context), library, STYLESHEETS)


def _categories(antenna: AntennaResult, study: Study) -> range:
    """Anyone who approaches the highest category crosses the boundary of each one below it."""
    reached = [antenna.category, *(each.category for each in study.places_reached_by(antenna))]
    if study.combined and all(each.category < study.combined.category for each in study.antennas):
        reached.append(study.combined.category)
    return range(min(2, max(reached)), max(reached) + 1)


def _boundary(group: Group, category: int) -> tuple[Distance, Distance]:
    """Where the category begins: along the ground, and along the beam."""
    tier: Tier = "occupational" if category > 2 else "public"
    times = 10 if category == 4 else 1
    return (
        distance(group.keep_out_m(tier, times_limit=times)),
        distance(group.safe_distance_m(tier, times_limit=times)),
    )
