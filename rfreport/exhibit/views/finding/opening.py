"""What a template receives for page 1: the subject, the finding's reason, distances and basis."""

from functools import cached_property

from rfreport.exhibit.prose.saying import say
from rfreport.exhibit.wording import areas, argument, distances, measures
from rfreport.exhibit.wording.basis import Basis
from rfreport.exhibit.wording.distances import Row
from rfreport.exhibit.wording.excess import excess
from rfreport.exhibit.wording.grammar import joined
from rfreport.exhibit.wording.subject import subject
from rfreport.exposure.study import Study

_MOST_OUTSTANDING = 6


class Opening:
    def __init__(self, study: Study, flange_power: str = "") -> None:
        """`flange_power` is that of the first proposed antenna, as its own tables spell it."""
        self._study = study
        self.subject = subject(study, flange_power)
        self.reliance = joined(measures.reliance(study), argument.conditions(study))
        self.beside_the_plan = joined(distances.lengthened(study), distances.beside_the_plan(study))
        self.definitions = distances.definitions(study)
        self.basis = Basis(study)

    @property
    def outstanding(self) -> list[str]:
        """What keeps the study a draft, in brief. The conclusion has the detail."""
        study = self._study
        points = [areas.fence(study)] if study.fence and study.fence.verdict == "exceeds" else []
        worst_first = sorted(study.places, key=lambda each: -each.percent_of_limit)
        points += [areas.failure(each) for each in worst_first if each.verdict == "exceeds"]
        points += dict.fromkeys(each.for_exhibit for each in study.open_points)
        if len(points) > _MOST_OUTSTANDING:
            more = len(points) - _MOST_OUTSTANDING + 1
            points[_MOST_OUTSTANDING - 1 :] = [say("draft.more_points", count=str(more))]
        return [*points, measures.sufficiency(study)] if study.missing_measures else points

    @property
    def why(self) -> str:
        """Where a limit is exceeded, and why nobody is there.

        An occupied area or a fence that fails is among what is outstanding instead.
        """
        study = self._study
        sentences = [excess(study), argument.where_people_are(study)]
        if all(each.verdict == "complies" for each in study.places):
            sentences.append(areas.areas(study))
        if study.fence and study.fence.verdict == "complies":
            sentences.append(areas.fence(study))
        return joined(*sentences)

    @cached_property
    def distances(self) -> list[Row]:
        return list(distances.rows(self._study))
