"""The cures for an occupied area or a fence, in words, and in the station file's own units."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rfreport.exhibit import numbers
from rfreport.exhibit.prose.saying import say
from rfreport.exposure.points.cures import Cure, PowerCure
from rfreport.exposure.study import Study
from rfreport.physics.decibels import DIPOLE_DBI, decibels, ratio
from rfreport.station.model import Antenna, Band
from rfreport.station.values.coordinates import longitude_name
from rfreport.text import series

# For each key that gives a power: its name, and what follows its figure among figures of others.
_QUANTITIES = {
    "power": ("amplifier power per carrier", "per carrier"),
    "flange_power": ("total power at the flange", "at the flange"),
    "eirp": ("EIRP", "EIRP"),
    "erp": ("ERP", "ERP"),
}
_UNIT = re.compile(r"\d\W*(dbm|dbw|kw|kilo|mw|milli|w)")
_WATTS_IN = {"kw": ("kW", 1e3), "kilo": ("kW", 1e3), "mw": ("mW", 1e-3), "milli": ("mW", 1e-3)}


class Remedy(NamedTuple):
    """A cure in words, and where it is made: a key of a part of the station, or the part itself."""

    text: str
    part: object = None
    key: str = ""


class _Power(NamedTuple):
    """The most that one key of the file may give. `where` names its antenna and band."""

    part: Antenna | Band
    key: str
    quantity: str
    figure: str
    where: str


class Powers:
    """Permitted powers, each as the file gives it. One that bands share comes once."""

    def __init__(self, cures: Sequence[PowerCure], study: Study) -> None:
        found = (power for cure in cures for power in _powers(cure, study))
        self._powers = list({(id(each.part), each.key): each for each in found}.values())
        self._kinds = list(dict.fromkeys(each.quantity for each in self._powers))

    def __len__(self) -> int:
        return len(self._powers)

    @property
    def quantity(self) -> str:
        return _QUANTITIES[self._kinds[0]][0] if len(self._kinds) == 1 else "power"

    @property
    def figures(self) -> str:
        def text(power: _Power) -> str:
            kind = _QUANTITIES[power.quantity][1] if len(self._kinds) > 1 else ""
            return " ".join(filter(None, (power.figure, kind, power.where)))

        return series(map(text, self._powers))

    def remedy(self, name: str) -> Remedy:
        """The catalog's cure of this name. It is made first at the first of the powers."""
        first = self._powers[0]
        return Remedy(
            say(name, quantity=self.quantity, figures=self.figures), first.part, first.key
        )


def _powers(cure: PowerCure, study: Study) -> Iterator[_Power]:
    """Each key that gives the band's power, unless it gives less than is permitted."""
    uplink, band = cure.uplink, cure.uplink.band
    is_shared = uplink.antenna.shares_power
    antenna = study.station.antennas[study.station.antenna_names.index(cure.antenna)]
    where = f"on {cure.antenna}" if len(study.antennas) > 1 else ""
    if len(study.everything.uplinks) > 1 and not is_shared:
        where = f"on {cure.antenna} at {numbers.frequencies(band.frequencies)}"
    for key in uplink.flange_powers_w:
        edges = (each for each in uplink.edges if each.band is band)
        factor = cure.scale * min(e.flange_power_w / e.flange_powers_w[key] for e in edges)
        if factor > max(cure.scale, 1):
            continue
        part = antenna if is_shared else band
        typed = part.text_of(key).lower()
        quantity = "erp" if key == "eirp" and "erp" in typed else key
        if key in band.eirps_dbw:
            watts = ratio(band.eirps_dbw[key] - DIPOLE_DBI * (quantity == "erp"))
        else:
            watts = getattr(part, f"{key}_w")
        yield _Power(part, key, quantity, _in_unit_of(typed, watts * factor), where)


def _in_unit_of(typed: str, watts: float) -> str:
    """A power, rounded down, in the unit of a figure that was typed. A bare figure is in dBW."""
    unit = found[1] if (found := _UNIT.search(typed)) else "dbw"
    if unit.startswith("db"):
        symbol, shift = ("dBm", 30) if unit == "dbm" else ("dBW", 0)
        return f"{numbers.decibels_down(decibels(watts) + shift)} {symbol}"
    symbol, size = _WATTS_IN.get(unit, ("W", 1))
    return f"{numbers.power_down(watts / size)} {symbol}"


def raising(cure: Cure, study: Study) -> list[Remedy]:
    """The cure of a higher minimum elevation, or why there is none. A Yagi has no such cure."""
    if not any(each.uplink.antenna.has_aperture for each in cure.powers):
        return []
    if cure.min_elevation_deg is None:
        name = "cure.raising_loses_all" if cure.loses_every_satellite else "cure.raising_fails"
        return [Remedy(say(name))]
    elevation = numbers.angle_up(cure.min_elevation_deg)
    chosen = set(cure.antennas)
    raised = [
        antenna
        for antenna in study.antennas
        if antenna.name in chosen
        and antenna.emitter.antenna.has_aperture
        and antenna.emitter.min_elevation_deg < float(elevation)
    ]
    whose = f" of {series(each.name for each in raised)}" if len(study.antennas) > 1 else ""
    lost = dict.fromkeys(
        longitude_name(angle.longitude_deg)
        for antenna in raised
        for angle in antenna.emitter.pointing_angles
        if angle.elevation_deg < float(elevation)
    )
    text = say(
        "cure.or_raise_losing_satellites" if lost else "cure.or_raise",
        elevation=f"the minimum elevation{whose}",
        angle=f"{elevation}°",
        satellites=series(lost) if lost else "",
    )
    first = next((study.station.antennas[study.antennas.index(each)] for each in raised), None)
    return [Remedy(text, first, "min_elevation")]
