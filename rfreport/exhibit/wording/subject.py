"""The sentence that opens an exhibit: who applies, and for what."""

from rfreport.exhibit import names, numbers
from rfreport.exhibit.prose.saying import say
from rfreport.exhibit.wording.grammar import in_a_sentence, in_words, joined, with_article
from rfreport.exposure.emitter import Emitter
from rfreport.exposure.study import Study
from rfreport.text import series

WHERE = {"subscriber": "at subscribers’ premises", "in_motion": "in motion"}
_LISTED = 3


def subject(study: Study, flange_power: str = "") -> str:
    station = study.station
    is_located = station.site.location or station.site.has_coordinates
    typical = say("subject.typical_location") if station.is_transportable and is_located else ""
    return joined(_applied_for(study, flange_power), typical, _existing(study), _adjacent(study))


def _existing(study: Study) -> str:
    if not (count := sum(each.quantity for each in study.station.antennas if each.existing)):
        return ""
    return say(
        "subject.existing", existing=f"{in_words(count)} existing antenna{'s' * (count > 1)}"
    )


def _adjacent(study: Study) -> str:
    def beside(emitter: Emitter) -> str:
        count = emitter.antenna.identical_adjacent
        whose = in_a_sentence(emitter.name) if len(study.antennas) > 1 else "it"
        whose = "each one" if whose == "it" and emitter.antenna.quantity > 1 else whose
        return f"{in_words(count)} identical antenna{'s' * (count > 1)} beside {whose}"

    found = [beside(each) for each in study.everything.emitters if each.antenna.identical_adjacent]
    if len(found) > _LISTED:
        found = ["the identical adjacent antennas that the parameters list"]
    return say("subject.adjacent", adjacent=series(found)) if found else ""


def _applied_for(study: Study, flange_power: str) -> str:
    station, proposed = study.station, [each.emitter for each in study.proposed]
    first, *others = proposed
    topic = "recomputation" if station.recomputed_from else "subject"
    kind = "a transportable earth station" if station.is_transportable else "an earth station"

    def opening(case: str, **values: str) -> str:
        return say(f"{topic}.{case}", applicant=station.applicant, station=kind, **values)

    one = {"an_antenna": with_article(_kind(first)), **_emission(first, flange_power)}
    count = sum(each.count for each in proposed)
    several = {"count": in_words(count), "at_frequencies": _span(proposed)}
    if len(proposed) < len(study.antennas):
        if count == 1:
            antenna = f"{with_article(names.size_and_kind(first.antenna))} ({first.name})"
            return opening("one_proposed", antenna=antenna, **one)
        return opening("several_proposed", antennas=series(e.name for e in proposed), **several)
    if not station.is_terminal:
        if others:
            return opening("several_antennas", **several)
        if first.count == 1:
            return opening("one_antenna", **one)
        antennas = f"{in_words(first.count)} identical {_kind(first)}s"
        each = say("subject.each_transmits", **one)
        return joined(opening("identical_antennas", antennas=antennas), each)
    terminals = f"earth station terminals {WHERE[station.installation]}"
    if others and not study.combined:
        return opening("several_models", terminals=terminals, **several)
    if others:
        each = say("subject.each_has_several_antennas", **several)
        return joined(opening("terminals", terminals=terminals), each)
    if first.antenna.quantity > 1:
        terminals = f"{in_words(first.antenna.quantity)} {terminals}"
    each = say("subject.each_has_one_antenna", **one)
    return joined(opening("terminals", terminals=terminals), each)


def _kind(emitter: Emitter) -> str:
    return f"{names.size_and_kind(emitter.antenna)} antenna"


def _emission(emitter: Emitter, flange_power: str) -> dict[str, str]:
    bands = [numbers.frequencies(each.frequencies) for each in emitter.antenna.bands]
    where = f"at {series(dict.fromkeys(bands), 'and' if emitter.antenna.simultaneous else 'or')}"
    if len(bands) > _LISTED:
        where = f"in {in_words(len(bands))} bands"
    if emitter.has_gain:
        watts = f"{numbers.plain(emitter.flange_power_w, 5)} W"
        if flange_power not in ("", watts):  # the working has more digits than a sentence should
            watts = f"{numbers.digits_up(emitter.flange_power_w)} W"
        power = f"up to {watts} at the flange"
    else:
        power = f"an EIRP of up to {numbers.fixed(emitter.eirp_dbw, 2)} dBW"
    return {"at_frequencies": where, "up_to_power": power}


def _span(emitters: list[Emitter]) -> str:
    spans = sorted({band.frequencies for each in emitters for band in each.antenna.bands})
    if len(spans) <= _LISTED:
        return f"at {series(map(numbers.frequencies, spans))}"
    edges = [mhz for span in spans for mhz in span]
    low, high = numbers.frequency(min(edges)), numbers.frequency(max(edges))
    return f"at frequencies from {low} to {high}"
