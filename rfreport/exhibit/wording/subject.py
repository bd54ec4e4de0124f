"""The sentence that opens an exhibit: who applies, and for what."""

from rfreport.exhibit import names, numbers
from rfreport.exhibit.wording.grammar import in_words, with_article
from rfreport.exposure.emitter import Emitter
from rfreport.exposure.study import Study
from rfreport.text import series

WHERE = {"subscriber": "at subscribers’ premises", "in_motion": "in motion"}
_LISTED_BANDS = 3


def subject(study: Study) -> str:
    station = study.station
    if station.recomputed_from:
        return f"This study recalculates the filing of {station.applicant} for {_equipment(study)}."
    return f"{station.applicant} submits this study for {_equipment(study)}."


def _equipment(study: Study) -> str:
    first, *others = study.everything.emitters
    if study.station.is_terminal:
        return _terminals(study)
    if others:
        count = in_words(study.antenna_count)
        return f"an earth station with {count} antennas, which transmit {_span(study)}"
    if first.count > 1:
        antennas = f"{in_words(first.count)} identical {_kind(first)}s"
        return f"an earth station with {antennas}. Each transmits {_emission(first)}"
    return f"an earth station with {with_article(_kind(first))} that transmits {_emission(first)}"


def _terminals(study: Study) -> str:
    first, *others = study.everything.emitters
    terminals = f"earth station terminals {WHERE[study.station.installation]}"
    count = in_words(len(study.antennas))
    if others and study.combined:
        return f"{terminals}. Each has {count} antennas, which transmit {_span(study)}"
    if others:
        return f"{count} models of {terminals}, which transmit {_span(study)}"
    if first.antenna.quantity > 1:
        terminals = f"{in_words(first.antenna.quantity)} {terminals}"
    return f"{terminals}. Each has {with_article(_kind(first))} that transmits {_emission(first)}"


def _kind(emitter: Emitter) -> str:
    return f"{names.size_and_kind(emitter.antenna)} antenna"


def _emission(emitter: Emitter) -> str:
    bands = [numbers.frequencies(each.frequencies) for each in emitter.antenna.bands]
    where = f"at {series(dict.fromkeys(bands), 'and' if emitter.antenna.simultaneous else 'or')}"
    if len(bands) > _LISTED_BANDS:
        where = f"in {in_words(len(bands))} bands"
    if emitter.has_gain:
        return f"{where} with up to {numbers.plain(emitter.flange_power_w, 5)} W at the flange"
    return f"{where} with an EIRP of up to {numbers.fixed(emitter.eirp_dbw, 2)} dBW"


def _span(study: Study) -> str:
    edges = [mhz for each in study.everything.uplinks for mhz in each.band.frequencies]
    low, high = numbers.frequency(min(edges)), numbers.frequency(max(edges))
    return f"at {low}" if low == high else f"at frequencies from {low} to {high}"
