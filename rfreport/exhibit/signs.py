"""Warning signs with the five items of 47 CFR 1.1307(b)(4).

Those are the signal word in its color, the RF energy symbol, what the source is, what to do, and
whom to contact.
"""

from dataclasses import dataclass

from rfreport import citations
from rfreport.exhibit import names, pdf
from rfreport.exhibit.antenna_view import AntennaView
from rfreport.exhibit.library import Library
from rfreport.exhibit.templating import fill
from rfreport.exhibit.view import Document
from rfreport.exposure.study import AntennaResult, Study
from rfreport.station.problems import Problem, Spot, StationError

STYLESHEETS = ("signs.css",)


@dataclass(frozen=True)
class Sign:
    antenna: AntennaView
    category: int
    signal_word: str
    regions: list[str]
    # Whether the applicant's own words are so long that the type must be smaller to fit the page.
    crowded: bool


def render_signs(study: Study, file: str, library: Library) -> bytes:
    station = study.station
    if not station.contact:
        message = (
            f"is missing, and {citations.SIGNS} requires a contact on every sign; "
            "add a line such as contact: Master control, +1 555 0100"
        )
        raise StationError(file, [Problem(Spot(1, "contact"), message)])
    signs = []
    for number, result in enumerate(study.antennas, 1):
        view = AntennaView(result, number)
        words = len(station.contact + station.applicant + station.name + result.name)
        for category in _categories(result, study):
            regions = [each.name for each in view.regions.values() if each.category >= category]
            signs.append(
                Sign(
                    view,
                    category,
                    names.SIGNAL_WORD[category],
                    regions,
                    words > 260 or len(station.contact) > 80,
                )
            )
    context = {"doc": Document(study), "signs": signs, "cite": citations}
    return pdf.write_pdf(fill(library, "signs.html", context), library, STYLESHEETS)


def _categories(antenna: AntennaResult, study: Study) -> range:
    """Anyone who approaches the highest category crosses the boundary of each one below it."""
    places = [each.category for each in study.places_reached_by(antenna)]
    highest = max([antenna.category, *places])
    return range(min(2, highest), highest + 1)
