"""Whether a line of text declares a measure.

The exhibit asserts a declared measure to the FCC, and no list of denials is ever complete. So bare
text declares only if it is made wholly of the phrases listed here, none of which can deny or doubt,
and holds one that affirms that very measure. Anything else needs the explicit form.

A promise ("signs will be posted") does count: most filings are for stations not yet built.
"""

import json
import re
from functools import cache
from typing import NamedTuple

from rfreport.station import input_limits
from rfreport.station.problems import Warn
from rfreport.station.values.units import plain_marks
from rfreport.station.values.words import NO, YES, read_text
from rfreport.text import quoted


class Wording(NamedTuple):
    """The first two are phrases parted by commas."""

    affirming: str
    neutral: str
    # Sentences of the released examples, which users have copied. They declare as they stand.
    released: tuple[str, ...]


_ALWAYS_NEUTRAL = (
    "a, an, the, all, each, every, both, and, is, are, will be, has been, have been, kept, always, "
    "at all times, in place, yes, of, rf, site, antenna, antennas, dish, station, earth station"
)
_PEOPLE = (
    "staff, personnel, workers, operator, operators, technicians, engineers, employees, crew, crews"
)
_WORDINGS = {
    "signs": Wording(
        affirming="sign, signs, signage, placard, placards, labels, posted, placarded",
        neutral="warning, caution, notice, danger, hazard, radiation, safety, exposure, "
        "installed, mounted, fixed to, attached to, displayed, clearly, prominently, at, on, "
        "around, along, gate, gates, fence, door, doors, entrance, entrances, ladder, hatch, roof, "
        "rooftop, truck, perimeter, barricade, barricades, pedestal, access, points, sides, area",
        released=(
            "Signs are fixed to the antenna, to the foot of the ladder and to each barricade.",
            "The truck and the antenna carry signs that warn people away from the reflector and "
            "its front.",
            "Each zone over a limit carries a warning sign while the station operates.",
        ),
    ),
    "access_control": Wording(
        affirming="fence, fences, fenced, fenced in, fenced off, fencing, locked, padlocked, "
        "gated, barricade, barricades, barricaded, barrier, barriers, roped off, badge access, "
        "card access, key card access, keycard access, restricted access, controlled access, "
        "access is restricted, access is controlled, access restricted, access controlled",
        neutral="gate, gates, door, doors, hatch, ladder, roof, rooftop, access door, yard, "
        "compound, enclosure, area, field, facility, perimeter, security, chain link, fully, "
        "installed, with, by, behind, inside, within, around, enclosed, surrounded, secured, "
        "to authorized personnel, to authorized staff, to trained personnel, badge access only, "
        "cones, truck, "
        + ", ".join(f"{feet} {unit}" for feet in (6, 7, 8, 10) for unit in ("ft", "foot")),
        released=(
            "The roof is reached only by a ladder that is kept locked. Before transmitting, the "
            "operator sets barricades at the public keep-out distance.",
            "The antenna field is enclosed by a fence whose gates are kept locked.",
            "Barricades and markers hold the public back from the antenna.",
            "A stowed ladder is the one way onto the roof, and is put up only with the "
            "transmitter off.",
        ),
    ),
    "training": Wording(
        affirming="trained, training, trained personnel only",
        neutral=f"{_PEOPLE}, safety, awareness, exposure, hazard, radiation, in rf, annual, "
        "annually, yearly, each year, every year, receive, receives, have completed, complete, "
        "completed, is provided, is given, provided to, given to, for all, fully, maintenance",
        released=(
            "All staff who enter the antenna field complete RF safety training each year.",
            "Operators are trained to keep the antenna's path clear.",
        ),
    ),
    "shutdown_for_service": Wording(
        affirming="shut down, shutdown, shut off, switched off, turned off, powered off, "
        "powered down, de energized, locked out, tagged out, lockout, tagout, lock out, tag out, "
        "loto, transmitter off, transmitter is off, amplifier off, amplifier is off, hpa off, "
        "hpa is off, power off, power is off",
        neutral="transmitter, transmitters, amplifier, amplifiers, hpa, hpas, buc, power, "
        "procedure, procedures, tagged, "
        + ", ".join(
            f"{when} {which}{work}"
            for when in ("before", "prior to", "during", "for")
            for which in ("", "any ", "all ", "antenna ")
            for work in ("service", "servicing", "maintenance", "work")
        ),
        released=(
            "The amplifier is switched off and locked out before anyone goes on the roof.",
            "For work in a hazardous area, the transmitter is switched off and tagged.",
            "Servicing is done with the station off.",
        ),
    ),
    "clear_beam_path": Wording(
        affirming="clear, unobstructed",
        neutral="beam, main beam, path, line of sight, verified, confirmed, by survey, "
        "by site survey, clear of people, clear of buildings, clear of obstructions, "
        "clear of obstacles, clear of people and buildings, clear of buildings and people",
        released=(
            "At each location the operator confirms that no building or raised area lies within a "
            "diameter of the beam.",
            "Limit switches hold each antenna at or above its minimum elevation.",
            "The site was chosen so that neither a structure nor the public is in the beam.",
            "The truck is parked with the near field turned away from people, where practical.",
            "Operators keep the path clear for as long as the station transmits.",
        ),
    ),
    "qualified_installer": Wording(
        affirming=", ".join(
            f"{kind} {who}"
            for kind in ("qualified", "professional", "certified", "trained")
            for who in ("installer", "installers", "technician", "technicians", "installation")
        )
        + ", professionally installed",
        neutral="installed, installed by, installation by, by, only, terminal, terminals",
        released=(),
    ),
    "automatic_shutoff": Wording(
        affirming="automatic shutoff, automatic shut off, automatic shutdown, auto shutoff, "
        "automatic mute, shuts off automatically, stops automatically, mutes automatically, "
        "automatically shuts off, automatically stops, automatically mutes",
        neutral="transmitter, transmission, terminal, terminals, on blockage, when blocked, "
        "on loss of signal, on loss of lock, on loss of receive signal, when the signal is lost, "
        "when the receive signal is lost",
        released=(),
    ),
}
_EXPLICIT = re.compile(r"(yes|no) ?:(.*)", re.IGNORECASE)
# "Fence the site" and "Complete training" are things still to do.
_ORDER = re.compile(
    r"(fence|barricade|clear|sign|complete) (the|an?|all|rf|training|site|beam|path)\b"
)
_UNFINISHED = (" is", " are", " be", " been", " and", " the", " by", " of", " to", " on", " at")


def read_declaration(text: str, warn: Warn, *, measure: str) -> bool | str:
    """The description to print; True where there is none; False where nothing is declared."""
    read_text(text, warn, most=input_limits.DESCRIPTION_CHARACTERS)
    answer = text.lower().replace(".", "").rstrip("!")
    if answer in YES | NO:
        return answer in YES
    if explicit := _EXPLICIT.fullmatch(text):
        return (explicit[2].strip() or True) if explicit[1].lower() == "yes" else False
    if _plainly_affirms(text, measure):
        return text
    description = json.dumps(text if len(text) < 200 else "your text", ensure_ascii=False)
    warn(
        "measure_unsettled",
        f"{quoted(text)} is not taken as declaring the measure. If it is in place, write "
        f"{measure}: {{declared: true, description: {description}}} or, in a sheet, start the "
        f"cell with Yes: and the description. If it is not, write {measure}: false",
    )
    return False


def _plainly_affirms(text: str, measure: str) -> bool:
    words, wording = _words(text), _WORDINGS[measure]
    if words == "in place" or words in map(_words, wording.released):
        return True
    only_the_heading = words == measure.replace("_", " ")
    if only_the_heading or _ORDER.match(words) or words.endswith(_UNFINISHED) or ".." in text:
        return False
    affirming = any(f" {phrase} " in f" {words} " for phrase in wording.affirming.split(", "))
    return affirming and _is_made_of(words.split(), _phrases(measure))


def _words(text: str) -> str:
    """Without the punctuation that means nothing. Any other mark stays, and so fits no phrase."""
    text = plain_marks(text).lower().replace("lockout/tagout", "lockout tagout")
    return " ".join(re.sub(r"[.,;]|(?<=\w)-(?=\w)", " ", text.replace("&", " and ")).split())


@cache
def _phrases(measure: str) -> frozenset[tuple[str, ...]]:
    wording = _WORDINGS[measure]
    listed = f"{wording.affirming}, {wording.neutral}, {_ALWAYS_NEUTRAL}"
    return frozenset(tuple(phrase.split()) for phrase in listed.split(", "))


def _is_made_of(words: list[str], phrases: frozenset[tuple[str, ...]]) -> bool:
    ends = {0}
    for start in range(len(words)):
        if start in ends:
            ends |= {start + len(p) for p in phrases if tuple(words[start : start + len(p)]) == p}
    return len(words) in ends
