"""Adding the basis to a copy of an early template, which states the finding without it."""

from markupsafe import Markup

from rfreport.exhibit.views.finding.conclusion import Conclusion
from rfreport.exhibit.wording.basis import Basis
from rfreport.exposure.study import Study

# Its looks are inline, since the stylesheets may be copies too.
_ADDED = Markup('{}<span style="display: block; margin: 6pt 0; font-weight: normal">{}</span>')


def add_basis(conclusion: Conclusion, study: Study, *, has_headline: bool) -> None:
    """Makes the basis follow the headline or, in a copy that has none, the statement."""
    key = "headline" if has_headline else "statement"
    setattr(conclusion, key, _ADDED.format(getattr(conclusion, key), Basis(study).sentences))
