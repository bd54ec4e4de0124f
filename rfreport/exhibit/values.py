"""A key's value as text, in the unit in which the model holds it."""

import datetime

from rfreport.exhibit import numbers
from rfreport.station.reading.facts import Key
from rfreport.station.values.coordinates import longitude_name
from rfreport.station.values.dates import spelled_out
from rfreport.station.values.frequencies import Frequencies, Gain
from rfreport.station.values.quantities import Printed
from rfreport.station.values.satellites import NGSO
from rfreport.station.values.sectors import Sector

NOT_GIVEN = "not given"


def value_text(key: Key, value: object, digits: int = 9) -> str:
    match value:
        case None | "" | ():
            return NOT_GIVEN
        case Frequencies():
            return numbers.frequencies(value)
        case Sector():
            ends = (value.start_deg, value.end_deg or value.start_deg + value.width_deg)
            return " to ".join(f"{numbers.plain(each, digits)}°" for each in ends)
        case Gain():
            at = f" at {numbers.frequency(value.at_mhz)}" if value.at_mhz else ""
            return f"{numbers.plain(value.dbi, digits)} dBi{at}"
        case tuple():
            return "; ".join(value_text(key, each, digits) for each in value)
        case bool():
            return str(value).lower()
        case Printed():
            return value.text
        case datetime.date():
            return spelled_out(value)
        case int():
            return f"{value:,}"
        case float():
            return _figure(key, value, digits)
    return str(value)


def _figure(key: Key, value: float, digits: int) -> str:
    if key.name == "roof_height" and not value:
        return "none"
    if key.name == "satellites":
        return "NGSO" if value == NGSO else longitude_name(value)
    figure = numbers.plain(value * 100 if key.unit == "%" else value, digits)
    return figure + key.unit if key.unit in ("", "%", "°") else f"{figure} {key.unit}"
