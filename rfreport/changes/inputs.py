"""How two stations' inputs differ. A value that is only spelled differently is no change."""

import datetime
from collections.abc import Iterator
from typing import Any

from rfreport.changes.pairing import paired
from rfreport.changes.results import Change
from rfreport.exhibit import numbers
from rfreport.station.model import Antenna, Band, Emission, FiledClearance, Positioned, Station
from rfreport.station.reading.fields import Part, keys_of
from rfreport.station.values.coordinates import longitude_name
from rfreport.station.values.dates import spelled_out
from rfreport.station.values.frequencies import Frequencies, Gain
from rfreport.station.values.quantities import Printed
from rfreport.station.values.satellites import NGSO
from rfreport.station.values.sectors import Sector

_UNITS = {"m": " m", "w": " W", "db": " dB", "dbw": " dBW", "4khz": " dBW/4kHz", "deg": "°"}
_NOT_GIVEN = "not given"


def input_changes(before: Station, after: Station) -> list[Change]:
    return list(_compare("", before, after))


def _compare(subject: str, before: Part, after: Part) -> Iterator[Change]:
    for key, field in keys_of(type(before)).items():
        old, new = getattr(before, field), getattr(after, field)
        if isinstance(old, Part):
            yield from _compare(_within(subject, key), old, new)
        elif key in ("antennas", "bands", "places", "clearances", "emissions", "fence"):
            yield from _compare_lists(subject, key, old, new)
        elif key != "id" and value_text(field, old) != value_text(field, new):
            yield Change("input", subject, key, value_text(field, old), value_text(field, new))


def _compare_lists(subject: str, key: str, before: Any, after: Any) -> Iterator[Change]:
    old_entries, new_entries = (
        [(_name(part, number), part) for number, part in enumerate(parts, 1)]
        for parts in (before, after)
    )
    for old, new in paired(old_entries, new_entries, lambda entry: entry[0]):
        if old and new:
            yield from _compare(_within(subject, new[0]), old[1], new[1])
        else:
            was, now = (
                f"{entry[0]} ({_brief(entry[1])})" if entry else "none" for entry in (old, new)
            )
            yield Change("input", subject, key, was, now)


def _name(part: Any, number: int) -> str:
    if isinstance(part, Band):
        return numbers.frequencies(part.frequencies)
    if type(part) is Positioned:
        return f"corner {number}"
    if isinstance(part, Emission):
        return part.designator or f"Emission {number}"
    if isinstance(part, FiledClearance):
        return f"clearance at {numbers.angle(part.elevation_deg)}"
    return str(part.name or f"{'Antenna' if isinstance(part, Antenna) else 'Place'} {number}")


def _brief(part: Part) -> str:
    values = {key: (field, getattr(part, field)) for key, field in keys_of(type(part)).items()}
    return ", ".join(
        f"{key} {value_text(field, value)}"
        for key, (field, value) in values.items()
        if part.given(field) and isinstance(value, int | float | Printed | Frequencies | Gain)
    )


def _within(subject: str, name: str) -> str:
    return f"{subject}, {name}" if subject else name


def value_text(field: str, value: object, digits: int = 9) -> str:
    match value:
        case None | "" | ():
            return _NOT_GIVEN
        case Frequencies():
            return numbers.frequencies(value)
        case Sector():
            ends = (value.start_deg, value.end_deg or value.start_deg + value.width_deg)
            return " to ".join(f"{numbers.plain(each, digits)}°" for each in ends)
        case Gain():
            at = f" at {numbers.frequency(value.at_mhz)}" if value.at_mhz else ""
            return f"{numbers.plain(value.dbi, digits)} dBi{at}"
        case tuple():
            return "; ".join(value_text(field, each, digits) for each in value)
        case bool():
            return str(value).lower()
        case Printed():
            return value.text
        case datetime.date():
            return spelled_out(value)
        case float():
            return _quantity(field, value, digits)
    return str(value)


def _quantity(field: str, value: float, digits: int) -> str:
    if field == "roof_height_m" and not value:
        return "none"
    if field == "ground_reflection":
        return numbers.plain(value)
    if field == "satellites_deg":
        return "NGSO" if value == NGSO else longitude_name(value)
    if unit := _UNITS.get(field.rpartition("_")[2]):
        return numbers.ungrouped(numbers.plain(value, digits)) + unit
    return f"{numbers.plain(value * 100, digits)}%"
