"""The finding: the sentence that opens an exhibit, and the statement that closes it.

A draft never speaks of compliance.
"""

from rfreport.exhibit.prose.saying import say
from rfreport.exposure.study import Study
from rfreport.physics import citations


def headline(study: Study) -> str:
    return say("draft.headline" if study.is_draft else f"finding.{_case(study)}")


def statement(study: Study) -> str:
    """Only an applicant makes the statement that the rule asks for, so a recomputation does not."""
    if study.is_draft:
        return say("draft.statement")
    if study.station.recomputed_from:
        name = "recomputation.finding" + "_with_measures" * (study.status != "compliant")
        return say(name, subject=f"the {_subject(study)}", limits_rule=citations.MPE)
    return say(f"statement.{_case(study)}", rule=citations.STATEMENT, limits_rule=citations.MPE)


def _case(study: Study) -> str:
    return _subject(study) + "_with_measures" * (study.status != "compliant")


def _subject(study: Study) -> str:
    return "terminals" if study.station.is_terminal else "station"
