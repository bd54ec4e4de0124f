"""The situations that a key may be limited to, each with the error for a key outside it."""

from rfreport.station.reading.facts import Fit, Situation

WITH_AN_APERTURE = ("reflector", "panel")
NAME_THE_TYPE = "if it is a Yagi, helix, patch or omni, say so, as in {line:type} yagi"
_NO_APERTURE = "does not fit {line:type} {type}, which has no aperture; remove it"


def _has_aperture(situation: Situation) -> bool:
    return situation.type in WITH_AN_APERTURE


def aperture(cure: str = "") -> Fit:
    return Fit(_has_aperture, f"{_NO_APERTURE}, and {cure}" if cure else _NO_APERTURE)


def no_aperture(cure: str = "remove this") -> Fit:
    cause = "this is for an antenna with no aperture, not a {type}"
    return Fit(
        lambda each: not _has_aperture(each), f"{cause}; {NAME_THE_TYPE}, and otherwise {cure}"
    )


def site(cure: str) -> Fit:
    return Fit(lambda each: not each.is_terminal, f"terminals have no one site, so {cure}")


SIDES = aperture("give its longest size as {key:length}")
FEED = Fit(
    lambda each: each.type != "panel", "a panel has no feed; {write:type} reflector if it is a dish"
)
OWN_POWER = Fit(
    lambda each: not each.shares_power,
    "cannot go with the antenna's {key:flange_power}, which its bands share; remove this, or "
    "remove that and give each band its own power",
)
PROPOSED = Fit(
    lambda each: not each.is_existing,
    "an existing antenna is no part of this application; remove this, or remove {key:existing}",
)
# A file may give these anywhere.
USEFUL_WITH_APERTURE = Fit(_has_aperture)
USEFUL_FOR_TERMINALS = Fit(lambda each: each.is_terminal)
USEFUL_WITH_ANTENNAS = Fit(lambda each: each.antennas > 1)
USEFUL_WITH_BANDS = Fit(lambda each: each.bands > 1)
