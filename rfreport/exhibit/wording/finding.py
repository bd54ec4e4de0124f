"""The finding: the sentence that opens an exhibit, and the statement that closes it.

A draft never speaks of compliance.
"""

from rfreport.exposure.study import Study
from rfreport.physics import citations


def headline(study: Study, measures: str = "the measures described below") -> str:
    if study.is_draft:
        return "Draft: action is required before this study can be filed."
    if study.status == "compliant":
        return f"{_subject(study).capitalize()} will comply with the MPE limits."
    return f"With {measures}, {_subject(study)} will comply with the MPE limits."


def statement(study: Study) -> str:
    """Only an applicant makes the statement that the rule asks for, so a recomputation does not."""
    if study.is_draft:
        return "This study is a draft. It reaches no finding until the following are resolved:"
    complies = f"{_subject(study)} will be in compliance with the MPE limits of {citations.MPE}"
    if study.status == "compliant_with_mitigation":
        complies = f"with the measures described in this exhibit, {complies}"
    if study.station.recomputed_from:
        return f"This recalculation finds that {complies}."
    return f"Pursuant to {citations.STATEMENT}, the applicant states that {complies}."


def _subject(study: Study) -> str:
    return "the terminals" if study.station.is_terminal else "the station"
