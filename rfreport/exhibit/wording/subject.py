"""The sentence that opens an exhibit: who applies, and for what."""

from rfreport.exhibit import names, numbers
from rfreport.exhibit.prose.saying import say
from rfreport.exhibit.wording.grammar import in_words, joined, with_article
from rfreport.exposure.emitter import Emitter
from rfreport.exposure.study import Study
from rfreport.text import series

WHERE = {"subscriber": "at subscribers’ premises", "in_motion": "in motion"}
_LISTED_BANDS = 3


def subject(study: Study) -> str:
    station, (first, *others) = study.station, study.everything.emitters
    topic = "recomputation" if station.recomputed_from else "subject"

    def opening(case: str, **values: str) -> str:
        return say(f"{topic}.{case}", applicant=station.applicant, **values)

    one = {"an_antenna": with_article(_kind(first)), **_emission(first)}
    count = len(study.antennas) if station.is_terminal else study.antenna_count
    several = {"count": in_words(count), "at_frequencies": _span(study)}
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


def _emission(emitter: Emitter) -> dict[str, str]:
    bands = [numbers.frequencies(each.frequencies) for each in emitter.antenna.bands]
    where = f"at {series(dict.fromkeys(bands), 'and' if emitter.antenna.simultaneous else 'or')}"
    if len(bands) > _LISTED_BANDS:
        where = f"in {in_words(len(bands))} bands"
    if emitter.has_gain:
        power = f"up to {numbers.plain(emitter.flange_power_w, 5)} W at the flange"
    else:
        power = f"an EIRP of up to {numbers.fixed(emitter.eirp_dbw, 2)} dBW"
    return {"at_frequencies": where, "up_to_power": power}


def _span(study: Study) -> str:
    edges = [mhz for each in study.everything.uplinks for mhz in each.band.frequencies]
    low, high = numbers.frequency(min(edges)), numbers.frequency(max(edges))
    return f"at {low}" if low == high else f"at frequencies from {low} to {high}"
