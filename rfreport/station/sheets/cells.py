"""What one cell, or a blank one, means for the key that a station's file already holds."""

import re

from rfreport.station.model import Antenna, Band, Mitigation, Station
from rfreport.station.reading.fields import Part, keys_of
from rfreport.station.reading.tree import Node
from rfreport.station.reading.values_alone import read_value
from rfreport.station.values.frequencies import Gain

_WAYS_TO_A_SIZE = (("diameter",), ("major_axis", "minor_axis"), ("width", "height"), ("length",))
SIZES = [key for way in _WAYS_TO_A_SIZE for key in way]
OWN_POWERS = ("power", "flange_power", "eirp", "erp")
BY_THE_AMPLIFIER = ("carriers", "line_loss")
# Each fact that a part can give in several ways. The keys of one way displace those of the others.
_WAYS: dict[type[Part], tuple[tuple[tuple[str, ...], ...], ...]] = {
    Antenna: (
        _WAYS_TO_A_SIZE,
        (("center_height",), ("top_height",)),
        (("east", "north"), ("latitude", "longitude")),
    ),
    Band: (tuple((key,) for key in OWN_POWERS),),
}
# A blank cell clears these, since each lowers a result and its default is the worst case.
CLEARED_BY_A_BLANK: dict[type[Part], tuple[str, ...]] = {
    Station: ("colocated",),
    Antenna: ("simultaneous",),
    Band: ("line_loss", "radome_loss", "duty_cycle"),
}
# Words that leave a value as it is, and settle a doubt about it.
_SETTLING = re.compile(r"rectangular|transmit|through", re.IGNORECASE)


def sisters_of(part: type[Part], key: str) -> list[str]:
    """The keys that give the same fact in another way, and so cannot stay beside a new value."""
    ways = next((each for each in _WAYS.get(part, ()) if any(key in way for way in each)), ())
    found = [other for way in ways if key not in way for other in way]
    is_a_total = part is Band and key in OWN_POWERS[1:]
    return [*found, *BY_THE_AMPLIFIER] if is_a_total else found


def says_ground(key: str, cell: Node) -> bool:
    """Whether a cell is a roof height of 0, which puts the antenna on the ground."""
    return key == "roof_height" and bool(re.fullmatch(r"[0.,]+ ?[a-z]*", str(cell).strip().lower()))


def default_of(part: type[Part], key: str) -> object:
    return part.model_fields[keys_of(part)[key].attribute].default


def is_same(part: type[Part], key: str, cell: Node, held: Node | None) -> bool:
    """Whether a cell says nothing that the file does not. The file may say more."""
    new, old = read_value(part, key, cell), read_value(part, key, held)
    if old is None:
        is_default = new == default_of(part, key) and not keys_of(part)[key].absence_counts
        return is_default and not held
    if isinstance(new, Gain) and not new.at_mhz:
        return bool(new.dbi == old.dbi)
    if part is Mitigation:
        return set(new) <= set(old) if key == "other" else bool(new == old or (new is True and old))
    if key == "satellites":
        return sorted(new) == sorted(old)
    is_settled_too = bool(_SETTLING.search(str(held))) or not _SETTLING.search(str(cell))
    return bool(new == old) and is_settled_too
