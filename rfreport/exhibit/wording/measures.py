"""The protective measures: what each is called, what it promises, and when it is needed.

An exhibit promises a measure only if the station file declares it, and then in the filer's own
words or in the sentence here, which the editor shows beside the measure's tick.
"""

from typing import NamedTuple

from rfreport.exhibit import names, numbers
from rfreport.exhibit.wording.grammar import joined
from rfreport.exposure.antennas import AntennaResult
from rfreport.exposure.study import Study
from rfreport.exposure.terminals import may_shut_off
from rfreport.physics import citations
from rfreport.text import series


class Wording(NamedTuple):
    name: str
    # As it stands in a list within a sentence.
    in_a_list: str
    promise: str
    why_needed: str = ""


_AT_A_SITE = {
    "signs": Wording(
        "Warning signs",
        "warning signs",
        "The applicant will post RF warning signs for the areas where a limit is exceeded.",
        "needed wherever the general population limit is exceeded",
    ),
    "access_control": Wording(
        "Access control",
        "access control",
        "The applicant will restrict access to areas where the general population limit is "
        "exceeded.",
        "an active barrier is needed wherever the general population limit is exceeded",
    ),
    "training": Wording(
        "Training",
        "training",
        "The applicant will train personnel who work near a transmitting antenna in RF safety.",
        "needed for anyone who may enter where the general population limit is exceeded",
    ),
    "shutdown_for_service": Wording(
        "Shutdown for service",
        "shutdown for service",
        "The applicant will turn off the transmitter before an antenna is serviced.",
        "needed because the occupational limit is exceeded",
    ),
    "clear_beam_path": Wording(
        "Clear beam path",
        "a clear beam path",
        "The applicant will keep the main beam clear of people wherever it would exceed the "
        "applicable limit.",
        "needed because the beam exceeds the general population limit",
    ),
    "qualified_installer": Wording(
        "Qualified installer",
        "installation by a qualified installer",
        "The applicant will have the equipment installed by a qualified installer.",
        "needed for a terminal that exceeds the general population limit anywhere",
    ),
    "automatic_shutoff": Wording(
        "Automatic shut-off",
        "an automatic shut-off",
        "The transmitter will shut off automatically when an obstruction blocks the signal from "
        "the satellite.",
    ),
}
_OF_TERMINALS = _AT_A_SITE | {
    "signs": Wording(
        "Warning label",
        "a warning label",
        "The applicant will place an RF warning label on each terminal.",
        "the label is needed on a terminal that exceeds the general population limit",
    )
}


class Measure(NamedTuple):
    key: str
    name: str
    text: str


def wordings(is_terminal: bool) -> dict[str, Wording]:
    return _OF_TERMINALS if is_terminal else _AT_A_SITE


def declared(study: Study) -> list[Measure]:
    mitigation = study.station.mitigation
    measures = [
        Measure(key, wording.name, wording.promise if value is True else value)
        for key, wording in wordings(study.station.is_terminal).items()
        if (value := getattr(mitigation, key))
    ]
    return measures + [Measure("other", "Additional measure", text) for text in mitigation.other]


def missing(study: Study) -> list[Measure]:
    """Each with the reason that it is needed."""
    known = wordings(study.station.is_terminal)

    def reason(key: str) -> str:
        is_barrier = key == "access_control" and study.station.is_terminal
        return _ways_out(study) if is_barrier else known[key].why_needed

    return [Measure(key, known[key].name, reason(key)) for key in study.missing_measures]


def sufficiency(study: Study) -> str:
    if not study.needed_measures:
        return "No protective measure is needed."
    if not study.missing_measures:
        return "The applicant has committed to each measure on which the finding depends."
    known = wordings(study.station.is_terminal)
    listed = series(known[key].in_a_list for key in study.missing_measures)
    return f"The applicant has not yet committed to {listed}."


def depended_on(study: Study) -> list[str]:
    """Those without which the finding would differ, each as a phrase."""
    known = wordings(study.station.is_terminal)
    needed = [key for key in known if key in study.needed_measures]
    phrases = [known[key].in_a_list for key in needed if key not in study.missing_measures]
    return [*phrases, "the mounting height"] if "height" in study.safeguards else phrases


def plan(study: Study) -> str:
    """What opens the mitigation plan of terminals that exceed a limit."""
    if not study.station.is_terminal or study.category == 1:
        return ""
    text = f"This section is the applicant’s plan for mitigation under {citations.MITIGATION_PLAN}."
    if study.station.installation == "in_motion":
        return f"{text} Labeling and installation are governed by {citations.IN_MOTION}."
    return text


def reliance(study: Study) -> str:
    """The protection that keeps the public from each model of terminal."""
    relying: dict[str, list[AntennaResult]] = {}
    for antenna, safeguard in zip(study.antennas, study.safeguards, strict=False):
        if safeguard and safeguard != "not_needed":
            relying.setdefault(safeguard, []).append(antenna)
    return joined(*(_relies_on(kind, antennas, study) for kind, antennas in relying.items()))


def model_name(antenna: AntennaResult) -> str:
    model = antenna.emitter.antenna
    return model.name or model.model or names.description(model)


def _relies_on(safeguard: str, antennas: list[AntennaResult], study: Study) -> str:
    whose = ""
    if len(antennas) < len(study.antennas):
        whose = f" for {series(map(model_name, antennas))}"
    if safeguard == "barrier":
        return f"To protect the public, the applicant relies on access control{whose}."
    if safeguard == "shutoff":
        return (
            f"The applicant relies on an automatic shut-off{whose} instead of restricting access. "
            "The calculations take no credit for the shut-off."
        )
    heights = [f"{numbers.plain(each.emitter.center_height_m or 0)} m" for each in antennas]
    if len(set(heights)) > 1:
        heights = [f"{h} ({model_name(each)})" for h, each in zip(heights, antennas, strict=True)]
    return (
        f"The applicant relies on the mounting height{whose} instead of restricting access. The "
        f"center of the antenna will be {series(dict.fromkeys(heights), 'or')} above any surface "
        "on which a person can stand."
    )


def _ways_out(study: Study) -> str:
    """For each model that nothing yet keeps the public from."""

    def of(antenna: AntennaResult) -> str:
        least = numbers.meters_up(study.governing(antenna).least_mounting_height_m)
        height = f"give a center_height of at least {least} m above any standing surface"
        if not antenna.emitter.antenna.extent_m:
            height = f"give its length, and a center_height half of that above {least} m"
        ways = ["declare access_control", height]
        if may_shut_off(antenna, study.combined):
            ways.append("declare automatic_shutoff, if it stops when its signal is blocked")
        elif study.station.mitigation.automatic_shutoff:
            is_dish = antenna.emitter.antenna.has_aperture
            why = "its beam is over the public limit" if is_dish else "it has no aperture"
            ways[-1] += f" (a shut-off does not serve, since {why})"
        listed = "; or ".join(ways)
        return f"for {antenna.name}, {listed}" if len(study.antennas) > 1 else listed

    bare = [a for a, each in zip(study.antennas, study.safeguards, strict=True) if each is None]
    return f"the public must be kept away, so {'. And '.join(map(of, bare))}"
