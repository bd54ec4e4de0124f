"""The finding and the conclusion, in words. Every style prints these same sentences.

They assert a measure only when the station file declares it, and a draft never says "complies".
"""

from dataclasses import dataclass

from rfreport.exhibit import names
from rfreport.exhibit.views import installation, sentences
from rfreport.exhibit.views.plan import FenceView
from rfreport.exhibit.views.sentences import joined
from rfreport.exposure.study import Study
from rfreport.physics import citations
from rfreport.text import series

_DECLARED = {
    "signs": "Signs warn of radio-frequency energy where a limit is exceeded.",
    "access_control": "Access is actively controlled where the public limit is exceeded.",
    "training": "Those who work near the antenna are trained in radio-frequency safety.",
    "shutdown_for_service": "The transmitter is shut down before the antenna is serviced.",
    "clear_beam_path": "The beam is kept clear of people wherever it exceeds their limit.",
    "qualified_installer": "Each terminal is installed by a qualified installer.",
    "automatic_shutoff": "Transmission stops when a blockage costs it the satellite’s signal.",
}
_LABEL = "Each terminal bears a label that warns of radio-frequency energy."
_NEEDED = {
    "signs": "needed wherever the public limit is exceeded",
    "access_control": "an active barrier is needed wherever the public limit is exceeded",
    "training": "needed for anyone who may enter where the public limit is exceeded",
    "shutdown_for_service": "needed because the occupational limit is exceeded",
    "clear_beam_path": "needed because the beam exceeds the public limit",
    "qualified_installer": "needed for a terminal that exceeds the public limit anywhere",
}
_HEADLINE = {
    "compliant": "The station complies with the FCC’s exposure limits.",
    "compliant_with_mitigation": (
        "With the declared measures in place, the station complies with the FCC’s exposure limits."
    ),
    "action_required": "Draft: action is required before this study can be filed.",
}
_OF_TERMINALS = {
    "compliant": "Each terminal complies with the FCC’s exposure limits.",
    "compliant_with_mitigation": (
        "Installed as stated, with the declared measures, each terminal complies with the FCC’s "
        "exposure limits."
    ),
}


@dataclass(frozen=True)
class Measure:
    key: str
    name: str
    text: str


class Conclusion:
    def __init__(self, study: Study) -> None:
        self._study = study
        self.headline = _HEADLINE[study.status]
        if study.station.is_terminal and not study.is_draft:
            self.headline = _OF_TERMINALS[study.status]
        self.reliance = installation.reliance(study)
        only = study.antennas[0] if len(study.antennas) == 1 else None
        self.combined = sentences.combined(study)
        self.levels = joined(
            sentences.levels(study),
            self.combined,
            sentences.from_where(study),
            sentences.twins(study),
            sentences.duty_cycles(study),
            sentences.assumed_limits(study),
        )
        self.conditions = _conditions(study)
        self.open_points = list(dict.fromkeys(each.for_exhibit for each in study.open_points))
        self.beam = sentences.beam(only) if only else ""
        self.keep_out = sentences.keep_out(only) if only else ""
        self.fence = FenceView(study).finding if study.fence else ""
        self.places = joined(
            sentences.verdicts_of_places(study),
            sentences.counted_alone(study),
            self.fence,
            sentences.roofs(study),
        )
        self.at_the_antenna = sentences.at_the_antenna(study)

    @property
    def declared(self) -> list[Measure]:
        station = self._study.station
        mitigation, usual = (
            station.mitigation,
            _DECLARED | ({"signs": _LABEL} if station.is_terminal else {}),
        )
        measures = [
            Measure(key, names.measure(key, station), usual[key] if value is True else value)
            for key in names.MEASURE
            if (value := getattr(mitigation, key))
        ]
        return measures + [Measure("other", "Further measure", text) for text in mitigation.other]

    @property
    def missing(self) -> list[Measure]:
        study, reasons = self._study, dict(_NEEDED)
        if study.station.is_terminal:
            reasons["signs"] = "the label is needed on a terminal that exceeds the public limit"
            reasons["access_control"] = installation.ways_out(study)
        if self._study.category == 4:
            reasons["shutdown_for_service"] += f", as a lockout under {citations.LOCKOUT}"
        return [
            Measure(k, names.measure(k, study.station), reasons[k]) for k in study.missing_measures
        ]

    @property
    def measures(self) -> str:
        """What is needed and what is declared, and what else the finding waits for or rests on."""
        study = self._study
        if study.missing_measures:
            listed = series(each.name.lower() for each in self.missing)
            text = f"Needed but not declared: {listed}."
        elif study.needed_measures:
            text = "Every measure that these levels call for is declared."
        else:
            text = "These levels call for no protective measure."
        return joined(text, self.reliance, *self.open_points[:3], self.conditions)

    @property
    def statement(self) -> str:
        is_plain = all(each.has_aperture for each in self._study.station.antennas)
        reflections = "reflections" if is_plain else "reflections beyond those stated"
        complies = (
            f"As predicted by the method of OET Bulletin 65, without {reflections} or any "
            f"transmitter that is not listed here, the station complies with {citations.LIMITS}"
        )
        if self._study.station.is_terminal and self._study.status == "compliant_with_mitigation":
            complies = complies.replace("the station", "each terminal")
            return (
                f"{complies}, provided that those conditions are met, that it is installed as "
                "stated, and that the declared measures keep each person within their limit."
            )
        return {
            "compliant": f"{complies}.",
            "compliant_with_mitigation": (
                f"{complies}, provided that those conditions are met and that the declared "
                "measures keep people out of every area that exceeds their limit while it "
                "transmits."
            ),
            "action_required": (
                "This study is a draft. It reaches no final finding until these are resolved:"
            ),
        }[self._study.status]


def _conditions(study: Study) -> str:
    """What the rule asks beyond the measures that a station file declares."""
    if study.category == 1:
        return ""
    asked = ["an RF safety plan as needed", "supervision of untrained visitors"]
    if study.category == 4:
        asked.append(f"category 4 work only under lockout ({citations.LOCKOUT})")
    return f"Further conditions, from {citations.SIGNS}, are {series(asked)}."
