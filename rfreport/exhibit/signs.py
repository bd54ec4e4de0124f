"""Warning signs with the five items of 47 CFR 1.1307(b)(4).

Those are the signal word in its color, the RF energy symbol, what the source is, what to do, and
whom to contact.
"""

from rfreport.exhibit.older.kinds import refuse_older_kinds
from rfreport.exhibit.older.retired import retired
from rfreport.exhibit.typesetting import pdf
from rfreport.exhibit.typesetting.filling import fill
from rfreport.exhibit.typesetting.template_files import Library
from rfreport.exhibit.views.document import Document
from rfreport.exhibit.views.posted import Posted
from rfreport.exposure.posting import signs_are_drafts
from rfreport.exposure.study import Study
from rfreport.physics import citations
from rfreport.station.messages import missing
from rfreport.station.problems import Spot, refusal


def stylesheets(study: Study) -> tuple[str, ...]:
    own = "label.css" if study.station.is_terminal else "signs.css"
    return (own, "draft.css") if signs_are_drafts(study) else (own,)


def render_signs(study: Study, file: str, library: Library) -> bytes:
    """The PDF of a site's warning signs, or of terminals' labels."""
    station = study.station
    if not station.contact:
        cure = (
            "{rule} requires a contact on every sign, so {example:contact} "
            "Master control, +1 555 0100"
        )
        message = missing(cure, rule=citations.SIGNS)
        raise refusal(file, Spot(1, "contact"), "missing", message)
    posted, context = Posted(study), {"doc": Document(study), "cite": citations}
    if station.is_terminal:
        sheets = {"labels": posted.labels, "crowded": len(station.contact) > 100}
        page = fill(library, "label.html", context | sheets, retired)
    else:
        refuse_older_kinds(library, "signs.html", station)
        page = fill(library, "signs.html", context | {"signs": posted.signs}, retired)
    return pdf.write_pdf(page, library, stylesheets(study))
