"""What a template receives for the conclusion and the measures. `wording` writes the sentences."""

from functools import cached_property

from rfreport.exhibit.prose.saying import say
from rfreport.exhibit.views.antennas.antenna import RegionView
from rfreport.exhibit.wording import areas, argument, distances, finding, measures
from rfreport.exhibit.wording.excess import excess, summed
from rfreport.exhibit.wording.grammar import joined
from rfreport.exhibit.wording.measures import Measure
from rfreport.exposure.study import Study


class Conclusion:
    def __init__(self, study: Study) -> None:
        self._study = study
        self.headline = finding.headline(study)
        self.statement = finding.statement(study)
        self.levels = excess(study)
        self.fence = areas.fence(study)
        self.places = joined(areas.areas(study), self.fence)
        self.reliance = measures.reliance(study)
        self.plan = measures.plan(study)
        is_a_plan = study.station.is_terminal and study.category > 1
        self.measures_title = say("heading.mitigation_plan" if is_a_plan else "heading.mitigation")
        self.declared = measures.declared(study)
        self.open_points = list(dict.fromkeys(each.for_exhibit for each in study.open_points))

    @property
    def beam(self) -> str:
        return distances.safe_distances(self._study)

    @property
    def keep_out(self) -> str:
        return distances.keep_outs(self._study)

    @property
    def argument(self) -> str:
        """Where a limit is exceeded, and why nobody is there. A draft gives only the distances."""
        study = self._study
        if study.status != "compliant_with_mitigation":
            return joined(self.levels, self.beam, self.keep_out, self.places)
        # The condition on a clear beam has the summed distance, if there is such a condition.
        is_unsaid = study.combined and "clear_beam_path" not in study.needed_measures
        worst_case = distances.safe_distances(study, with_each_alone=False) if is_unsaid else ""
        conditions = argument.conditions(study)
        return joined(self.levels, worst_case, self.places, self.reliance, conditions)

    @cached_property
    def safeguards(self) -> dict[str, str]:
        return argument.safeguards(self._study)

    def safeguards_in(self, *regions: RegionView) -> list[str]:
        """What protects people in those of these regions that exceed a limit."""
        places = argument.places_of(each.key for each in regions if each.category > 1)
        return [self.safeguards[each] for each in places if each in self.safeguards]

    @property
    def combined(self) -> str:
        return summed(self._study)

    @property
    def missing(self) -> list[Measure]:
        return measures.missing(self._study)

    @property
    def measures(self) -> str:
        """Whether the measures suffice, and what else the finding waits for."""
        return joined(measures.sufficiency(self._study), self.reliance, *self.open_points[:3])
