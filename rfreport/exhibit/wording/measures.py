"""What an exhibit says of the measures. It promises only those that the file declares."""

from typing import NamedTuple

from rfreport.exhibit import names, numbers
from rfreport.exhibit.prose.saying import given, say
from rfreport.exhibit.wording.grammar import joined
from rfreport.exposure.antennas import AntennaResult
from rfreport.exposure.study import Study
from rfreport.exposure.terminals import may_shut_off
from rfreport.physics import citations
from rfreport.station.messages import Message
from rfreport.station.model.measures import wordings
from rfreport.text import series


class Measure(NamedTuple):
    key: str
    name: str
    text: str


def declared(study: Study) -> list[Measure]:
    mitigation = study.station.mitigation
    measures = [
        Measure(
            key,
            wording.name,
            given(f"mitigation.{key}", wording.promise if value is True else value),
        )
        for key, wording in wordings(study.station.is_terminal).items()
        if (value := getattr(mitigation, key))
    ]
    others = (given("mitigation.other", text) for text in mitigation.other)
    return measures + [Measure("other", "Additional measure", text) for text in others]


def missing(study: Study) -> list[Measure]:
    """The measures that are needed and not declared, each with the reason."""
    known = wordings(study.station.is_terminal)

    def reason(key: str) -> str:
        if key not in ("access_control", "training") or not study.station.is_terminal:
            return known[key].why_needed
        if study.has_controlled_area:
            return (
                "needed because an occupational area is over the general population limit "
                f"({citations.OCCUPATIONAL})"
            )
        return _ways_out(study)

    return [Measure(key, known[key].name, reason(key)) for key in study.missing_measures]


def sufficiency(study: Study) -> str:
    if not study.needed_measures:
        return say("measures.none_needed")
    if not study.missing_measures:
        return say("measures.sufficient")
    known = wordings(study.station.is_terminal)
    listed = series(known[key].in_a_list for key in study.missing_measures)
    return say("draft.measures_missing", measures=listed)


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
    text = say("measures.plan", rule=citations.MITIGATION_PLAN)
    if study.station.installation == "in_motion":
        return joined(text, say("measures.in_motion", rule=citations.IN_MOTION))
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
    name = f"reliance.{safeguard}" + "_for_some" * (len(antennas) < len(study.antennas))
    relies = say(name, models=series(map(model_name, antennas)))
    if safeguard == "barrier":
        return relies
    if safeguard == "shutoff":
        return joined(relies, say("reliance.no_credit"))
    heights = [f"{numbers.plain(each.emitter.center_height_m or 0)} m" for each in antennas]
    if len(set(heights)) > 1:
        heights = [f"{h} ({model_name(each)})" for h, each in zip(heights, antennas, strict=True)]
    listed = series(dict.fromkeys(heights), "or")
    return joined(relies, say("reliance.center_height", heights=listed))


def _ways_out(study: Study) -> str:
    """How each model of terminal that nothing yet protects could be made to comply."""

    def of(antenna: AntennaResult) -> str:
        model, ways = antenna.emitter.antenna, "declare {key:access_control}; or "
        if model.extent_m:
            ways += "give a {key:center_height} of at least {least} m above its {key:roof_height}"
        else:
            ways += "give its length, and a {key:center_height} half of that more than {least} m "
            ways += "above its {key:roof_height}"
        ways += ", which is none if people can stand only on the ground"
        if may_shut_off(antenna, study.combined):
            ways += "; or declare {key:automatic_shutoff}, if it stops when its signal is blocked"
        elif study.station.mitigation.automatic_shutoff:
            why = "its beam exceeds the limit" if model.has_aperture else "it is no dish or panel"
            ways += f" (a shut-off does not serve, since {why})"
        least = numbers.meters_up(study.governing(antenna).least_mounting_height_m)
        template = "for {name}, " + ways if len(study.antennas) > 1 else ways
        return Message(template, name=antenna.name, least=least)

    bare = [a for a, each in zip(study.antennas, study.safeguards, strict=True) if each is None]
    each = {f"way{index}": of(antenna) for index, antenna in enumerate(bare)}
    listed = ". And ".join(f"{{{name}}}" for name in each)
    return Message("the public must be kept away, so " + listed, **each)
