"""What a reviewer reads first: the finding's reason, its few figures, and what it rests on."""

from collections.abc import Iterator
from typing import NamedTuple

from rfreport.exhibit import names, numbers
from rfreport.exhibit.views import sentences
from rfreport.exhibit.views.assumptions import assumptions, statements
from rfreport.exhibit.views.conclusion import Conclusion
from rfreport.exhibit.views.sentences import joined
from rfreport.exposure.antennas import Beams
from rfreport.exposure.study import Study
from rfreport.physics.limits import ByTier, Tier
from rfreport.text import series

_MOST_OUTSTANDING = 6
_CATEGORIES = "Category 2 is over the public limit, 3 the occupational, and 4 ten times that."


class KeyFigure(NamedTuple):
    label: str
    value: str
    remark: str
    exceeds: bool = False


class Opening:
    def __init__(self, study: Study, conclusion: Conclusion) -> None:
        self._study, self._conclusion = study, conclusion
        self.reliance = conclusion.reliance

    @property
    def outstanding(self) -> list[str]:
        """In brief. The conclusion has each with its cure."""
        study, missing = self._study, self._conclusion.missing
        points = []
        if study.fence and study.fence.verdict == "exceeds":
            state = _state(study.fence.percent_of_limit, "public", study.fence.within_reach)
            points.append(f"The fence does not hold: ground on or outside it is {state}.")
        for each in sorted(study.places, key=lambda each: -each.percent_of_limit):
            if each.verdict == "exceeds":
                state = _state(each.percent_of_limit, each.place.access, bool(each.reached_by))
                points.append(f"{each.name} is {state}.")
        points += self._conclusion.open_points
        if len(points) > _MOST_OUTSTANDING:
            more = len(points) - _MOST_OUTSTANDING + 1
            points[_MOST_OUTSTANDING - 1 :] = [f"{more} more points, which the conclusion lists."]
        if missing:
            points.append(f"Needed but not declared: {series(m.name.lower() for m in missing)}.")
        return points

    @property
    def why(self) -> str:
        study = self._study
        if study.category == 1:
            return joined("Every predicted level is within the public limit.", self._checked)
        text = _exceeded(study)
        if study.is_draft:
            text += " As described, the station is not shown to keep people within the limits."
        elif not self.reliance:
            text += " The measures keep people out of those areas."
        return joined(text, self._checked)

    @property
    def _checked(self) -> str:
        """Of the places and the fence, those that pass."""
        study, passed = self._study, []
        if study.fence and study.fence.verdict == "complies":
            passed.append("The fence holds: on and outside it, the public limit is met.")
        if study.places and all(each.verdict == "complies" for each in study.places):
            only = (
                f"{names.brief(study.places[0].name)}, the one place studied, is within its limit."
            )
            passed.append(only if len(study.places) == 1 else sentences.verdicts_of_places(study))
        return joined(*passed)

    @property
    def figures(self) -> list[KeyFigure]:
        """Terminals have their own table in place of these."""
        return [] if self._study.station.is_terminal else list(self._figures())

    def _figures(self) -> Iterator[KeyFigure]:
        study = self._study
        every: list[Beams] = [study.combined] if study.combined else list(study.antennas)
        count = int(study.everything.counts.sum())
        number = f" {count:,}" * (count > len(study.antennas))
        whose = f", all{number} together" if study.combined else ", the longest" * (count > 1)

        def longest(label: str, distances: list[ByTier[float]], otherwise: str) -> KeyFigure:
            public = max(each.public for each in distances)
            workers = max(each.occupational for each in distances)
            value = numbers.distance_up(public) if public else "None"
            remark = f"Workers: {numbers.distance_up(workers) if workers else otherwise}"
            return KeyFigure(f"{label}{whose}", value, remark if public else "")

        has_beam = any(each.has_aperture for each in study.station.antennas)
        close = "at the antenna only" if study.category > 2 else "none"
        yield longest("Public keep-out", [each.keep_out_m for each in every], close)
        label = "Safe distance" + " along the beam" * has_beam
        yield longest(label, [each.safe_distance_m for each in every], "within their limit")
        yield self._highest_level(max(each.peak_percent.public for each in every), has_beam)

    def _highest_level(self, peak_percent: float, has_beam: bool) -> KeyFigure:
        study = self._study
        public = [(p.percent_of_limit, p.name) for p in study.places if p.place.access == "public"]
        public += [(study.fence.percent_of_limit, "On or outside the fence")] if study.fence else []
        if not public:
            label = "Highest level" + " in the beam" * has_beam
            return KeyFigure(label, f"{numbers.percent(peak_percent)}%", "of the public limit")
        percent, name = max(public)
        value = f"{numbers.percent(percent)}% of the limit"
        return KeyFigure("Worst public place studied", value, names.brief(name), percent > 100)

    @property
    def rests_on(self) -> list[tuple[str, str]]:
        """Without any one of these, the finding would differ. Each kind, with its list."""
        study, station = self._study, self._study.station
        needed = (key for key in study.needed_measures if getattr(station.mitigation, key))
        kinds = {
            "declared": [names.measure(key, station).lower() for key in needed] + statements(study),
            "assumed": assumptions(study),
        }
        return [(kind, "; ".join(items) + ".") for kind, items in kinds.items() if items]

    @property
    def terms(self) -> str:
        """What else must be said for the finding and its figures to be true."""
        study = self._study
        return joined(
            sentences.keep_out_means(study),
            sentences.from_where(study),
            sentences.twins(study),
            "" if study.combined else sentences.combined(study),
            sentences.counted_alone(study),
            sentences.roofs(study),
            sentences.assumed_limits(study),
            self._conclusion.conditions,
            _CATEGORIES * (study.category > 1),
        )


def _state(percent: float, tier: Tier, is_within_reach: bool) -> str:
    if is_within_reach and percent <= 100:
        return "within an antenna’s reach"
    return f"at {numbers.percent(percent)}% of the {tier} limit"


def _exceeded(study: Study) -> str:
    """Where, and which limits."""
    plural = "s" * (int(study.everything.counts.sum()) > 1)
    regions = [each for antenna in study.antennas for each in antenna.regions.values()]
    # As categories. With no beam to speak of, a sum of antennas is a level close to them.
    beam = max((each.category for each in study.beams if each.beam_exceeds), default=1)
    close = max(each.category for each in regions) if beam > 1 else study.category
    where = {f"close to the antenna{plural}": close, f"along the beam{plural}": beam}
    if study.combined and all(each.peak_percent.occupational <= 100 for each in study.antennas):
        alone = 2 if any(each.beam_exceeds for each in study.antennas) else 1
        where |= {"along the beams": alone, "where the beams meet": beam if beam > alone else 1}
    is_known = beam > 1 or any(each.category > 1 and each.density_mw_cm2 for each in regions)
    both, public = ([k for k, each in where.items() if min(each, 3) == tier] for tier in (3, 2))
    if not both:  # so no level is unknown
        return f"The public limit is exceeded {series(public)}."
    verb = "are" if is_known else "may be"
    text = f"The public and occupational limits {verb} exceeded {series(both)}"
    return f"{text}, and the public limit {series(public)}." if public else f"{text}."
