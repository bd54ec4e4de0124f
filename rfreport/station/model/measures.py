"""The protective measures that an applicant may declare. Each is defined here, and only here."""

from functools import partial
from typing import Annotated, Any, NamedTuple

import rfreport.station.model.fits as fits
from rfreport.station import input_limits
from rfreport.station.problems import no_warning
from rfreport.station.reading.facts import key
from rfreport.station.reading.field_types import Description
from rfreport.station.reading.fields import Part, listed, reads, text_or_section
from rfreport.station.values import words
from rfreport.station.values.declarations import Vocabulary, read_declaration


class Wording(NamedTuple):
    name: str
    # As it stands in a list within a sentence.
    in_a_list: str
    # What the exhibit prints if the file has no description, and the editor shows beside the tick.
    promise: str
    why_needed: str = ""


class _Measure(NamedTuple):
    key: str
    wording: Wording
    vocabulary: Vocabulary
    for_terminals: Wording | None = None


_PEOPLE = (
    "staff, personnel, workers, operator, operators, technicians, engineers, employees, crew, crews"
)
_SIGNS = _Measure(
    "signs",
    Wording(
        "Warning signs",
        "warning signs",
        "The applicant will post RF warning signs for the areas where a limit is exceeded.",
        "needed wherever the general population limit is exceeded",
    ),
    Vocabulary(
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
    for_terminals=Wording(
        "Warning label",
        "a warning label",
        "The applicant will place an RF warning label on each terminal.",
        "the label is needed on a terminal that exceeds the general population limit",
    ),
)
_ACCESS_CONTROL = _Measure(
    "access_control",
    Wording(
        "Access control",
        "access control",
        "The applicant will restrict access to areas where the general population limit is "
        "exceeded.",
        "an active barrier is needed wherever the general population limit is exceeded",
    ),
    Vocabulary(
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
)
_TRAINING = _Measure(
    "training",
    Wording(
        "Training",
        "training",
        "The applicant will train personnel who work near a transmitting antenna in RF safety.",
        "needed for anyone who may enter where the general population limit is exceeded",
    ),
    Vocabulary(
        affirming="trained, training, trained personnel only",
        neutral=f"{_PEOPLE}, safety, awareness, exposure, hazard, radiation, in rf, annual, "
        "annually, yearly, each year, every year, receive, receives, have completed, complete, "
        "completed, is provided, is given, provided to, given to, for all, fully, maintenance",
        released=(
            "All staff who enter the antenna field complete RF safety training each year.",
            "Operators are trained to keep the antenna's path clear.",
        ),
    ),
)
_SHUTDOWN_FOR_SERVICE = _Measure(
    "shutdown_for_service",
    Wording(
        "Shutdown for service",
        "shutdown for service",
        "The applicant will turn off the transmitter before an antenna is serviced.",
        "needed because the occupational limit is exceeded",
    ),
    Vocabulary(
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
)
_CLEAR_BEAM_PATH = _Measure(
    "clear_beam_path",
    Wording(
        "Clear beam path",
        "a clear beam path",
        "The applicant will keep the main beam clear of people wherever it would exceed the "
        "applicable limit.",
        "needed because the beam exceeds the general population limit",
    ),
    Vocabulary(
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
)
_QUALIFIED_INSTALLER = _Measure(
    "qualified_installer",
    Wording(
        "Qualified installer",
        "installation by a qualified installer",
        "The applicant will have the equipment installed by a qualified installer.",
        "needed for a terminal that exceeds the general population limit anywhere",
    ),
    Vocabulary(
        affirming=", ".join(
            f"{kind} {who}"
            for kind in ("qualified", "professional", "certified", "trained")
            for who in ("installer", "installers", "technician", "technicians", "installation")
        )
        + ", professionally installed",
        neutral="installed, installed by, installation by, by, only, terminal, terminals",
    ),
)
_AUTOMATIC_SHUTOFF = _Measure(
    "automatic_shutoff",
    Wording(
        "Automatic shut-off",
        "an automatic shut-off",
        "The transmitter will shut off automatically when anything blocks the signal’s path, "
        "including the path between a feed and its reflector.",
    ),
    Vocabulary(
        affirming="automatic shutoff, automatic shut off, automatic shutdown, auto shutoff, "
        "automatic mute, shuts off automatically, stops automatically, mutes automatically, "
        "automatically shuts off, automatically stops, automatically mutes",
        neutral="transmitter, transmission, terminal, terminals, on blockage, when blocked, "
        "on loss of signal, on loss of lock, on loss of receive signal, when the signal is lost, "
        "when the receive signal is lost",
    ),
)
_MEASURES = (
    _SIGNS,
    _ACCESS_CONTROL,
    _TRAINING,
    _SHUTDOWN_FOR_SERVICE,
    _CLEAR_BEAM_PATH,
    _QUALIFIED_INSTALLER,
    _AUTOMATIC_SHUTOFF,
)


def wordings(is_terminal: bool) -> dict[str, Wording]:
    return {each.key: (is_terminal and each.for_terminals) or each.wording for each in _MEASURES}


def declared_by(measure: str, text: str) -> bool | str:
    """What bare text says of the measure with this key, with no warning."""
    known = next(each.vocabulary for each in _MEASURES if each.key == measure)
    return read_declaration(text, no_warning, measure=measure, known=known)


class Declaration(Part, under="under a measure, such as signs"):
    """The explicit form of a measure. Its description is never second-guessed."""

    declared: Annotated[
        bool, reads(words.read_yes_or_no, stand_in=False, accepts=bool | str, absent="")
    ] = key(..., "Whether it is in place", cure="add declared: true or declared: false")
    description: Description = key("", "Printed in the exhibit, if declared")


def _read(measure: _Measure) -> Any:
    reader = partial(read_declaration, measure=measure.key, known=measure.vocabulary)
    text = reads(reader, stand_in=False, accepts=bool | str | None)
    return text_or_section(
        text, Declaration, lambda each: each.declared and (each.description or True)
    )


def _key(measure: _Measure, **facts: Any) -> Any:
    return key(False, label=measure.wording.name, hidden="left_out", **facts)


class Mitigation(Part, under="under mitigation"):
    """Each measure is false, true, or the filer's own description of a declared one."""

    signs: Annotated[bool | str, _read(_SIGNS)] = _key(_SIGNS, also="warning signs, signage")
    access_control: Annotated[bool | str, _read(_ACCESS_CONTROL)] = _key(
        _ACCESS_CONTROL, hints="fence"
    )
    training: Annotated[bool | str, _read(_TRAINING)] = _key(_TRAINING)
    shutdown_for_service: Annotated[bool | str, _read(_SHUTDOWN_FOR_SERVICE)] = _key(
        _SHUTDOWN_FOR_SERVICE, also="shutdown"
    )
    clear_beam_path: Annotated[bool | str, _read(_CLEAR_BEAM_PATH)] = _key(_CLEAR_BEAM_PATH)
    qualified_installer: Annotated[bool | str, _read(_QUALIFIED_INSTALLER)] = _key(
        _QUALIFIED_INSTALLER,
        also="professional installation",
        hints="installer",
        fits=(fits.USEFUL_FOR_TERMINALS,),
    )
    automatic_shutoff: Annotated[bool | str, _read(_AUTOMATIC_SHUTOFF)] = _key(
        _AUTOMATIC_SHUTOFF,
        also="auto shutoff, shutoff",
        hints="shut off",
        fits=(fits.USEFUL_FOR_TERMINALS,),
    )
    other: Annotated[tuple[Description, ...], listed(input_limits.OTHER_MEASURES)] = key(
        (), label="Additional measures", also="other measures", hidden="left_out"
    )
