"""What a sheet's headers mean."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from rfreport.station.model import Antenna, Band, Mitigation, Preparer, Site, Station, keys_in_order
from rfreport.station.reading.facts import Key, names_in
from rfreport.station.reading.fields import Part, keys_of
from rfreport.station.values import units
from rfreport.station.values.coordinates import DATUM
from rfreport.station.values.quantities import Quantity

_SECTIONS: dict[str, type[Part]] = {
    "": Station,
    "prepared_by": Preparer,
    "site": Site,
    "antenna": Antenna,
    "band": Band,
    "mitigation": Mitigation,
}
_ABBREVIATIONS = {
    "ant": "antenna",
    "dia|diam": "diameter",
    "el|elev": "elevation",
    "centre": "center",
    "minimum": "min",
}


@dataclass(frozen=True)
class Target:
    """Where a column's values go in a station file."""

    section: str
    key: str

    @property
    def part(self) -> type[Part]:
        return _SECTIONS[self.section]

    @property
    def facts(self) -> Key:
        return keys_of(self.part)[self.key]

    @property
    def quantity(self) -> Quantity | None:
        return self.facts.quantity


@dataclass(frozen=True)
class Column:
    target: Target
    # The unit that the header gives to bare numbers.
    unit: str
    # The frequency that it gives to a gain.
    at: str = ""
    # The unit that it gives to a gain's own frequency.
    at_unit: str = ""
    # Whether its header is one of Form 312's that hold one figure for the whole antenna.
    is_per_antenna: bool = False


def _letters(text: str) -> str:
    text = re.sub(r"\b(tx|transmit|uplink)\b", "", text.lower().replace("_", " "))
    # Only where the maximum is the worst case: a maximum elevation or loss is not.
    if re.search("power|pwr|gain|carriers|duty|ei?rp", text):
        text = re.sub(r"\bmax(imum)?\b", "", text)
    for short, word in _ABBREVIATIONS.items():
        text = re.sub(rf"\b({short})\b", word, text)
    return re.sub(r"[^a-z0-9]", "", text)


def headers() -> Iterator[tuple[str, Target]]:
    """Every header that is understood, in the order of a station file's keys."""
    for section, part in _SECTIONS.items():
        for key in keys_in_order(part):
            own = [key.name, f"{section} {key.name}"] if key.heads_a_column else []
            if not key.inner:
                for header in (*own, *names_in(f"{key.also},{key.headers}")):
                    yield header, Target(section, key.name)


_TARGETS = {_letters(header): target for header, target in headers()}
TARGETS = tuple(dict.fromkeys(target for _, target in headers()))
_SIDES = {"latitude": r"(?:°|deg)?([ns])?", "longitude": r"(?:°|deg)?([ew])?"}
_ANY_UNIT = {
    unit for target in TARGETS if target.quantity for unit in target.quantity.units if unit
}
_WITH_UNIT = re.compile(r"(.+?) ?[(\[](.+)[)\]]|(.+?)(?:,| in)?[ _/]+([^ _/]+)|(.+?)([%°])")
# Form 312's item numbers, and the blanks that it prints for the gain.
_FORM_ITEM = re.compile(
    r"^E\d\d?(?:/E?\d\d)?[.:]? |\([_ ]*dBi at[_ ]*GHz\)|\(AMSL\)", re.IGNORECASE
)
# A worksheet's symbol for a parameter, as in "Antenna Diameter, (D)".
_SYMBOL = re.compile(r"(?:, ?\((?!d?[BWmkMGcfi%])\w{1,6}\)|,? ?\((?:D|P|G|F|Ds|Ges|lambda|λ|η)\))$")
_AT_A_FREQUENCY = re.compile(r"(.+?) ?(?:\bat|@) ?([\d.]+ ?[GM]Hz)( ?[(\[].+)?", re.IGNORECASE)


_PER_ANTENNA = re.compile(
    r"total input power at (the )?antenna flange|total eirp for all? carriers", re.IGNORECASE
)
_MODE = re.compile(r"(tr|txrx|rxtx|transmitreceive)(mode)?|mode|direction")


def is_mode(header: str) -> bool:
    """Whether a column says of each row that it transmits or receives, as Form 312's E45 does."""
    return bool(_MODE.fullmatch(re.sub("[^a-z]", "", _FORM_ITEM.sub("", header[:120]).lower())))


def read_header(header: str) -> Column | None:
    """None for a header that is not understood in full: "Gain (Rx)" is not the gain."""
    if not (column := _read_header(header)):
        return None
    in_ghz = column.target.key == "gain" and re.search(r"at[_ ]*GHz", header[:120], re.IGNORECASE)
    is_per_antenna = bool(_PER_ANTENNA.search(header[:120]))
    return replace(column, at_unit="GHz" if in_ghz else "", is_per_antenna=is_per_antenna)


def _read_header(header: str) -> Column | None:
    header = _FORM_ITEM.sub("", DATUM.sub("", header[:120]))
    header = _SYMBOL.sub("", header.rstrip(" ,:*="))
    if at := _AT_A_FREQUENCY.fullmatch(header):
        column = _read_header(at[1] + (at[3] or ""))
        if column and column.target.key in ("gain", "wavelength"):
            return replace(column, at=at[2]) if column.target.key == "gain" else column
    if match := _WITH_UNIT.fullmatch(header):
        name, unit = (part for part in match.groups() if part)
        if column := _with_unit(_letters(name), unit.strip()):
            return column
    target = _TARGETS.get(_letters(header))
    return Column(target, "") if target else None


def is_unit(text: str) -> bool:
    return units.unit_key(text.strip("()[]")) in _ANY_UNIT


def column_letter(index: int) -> str:
    """As Excel names its columns."""
    more, last = divmod(index, 26)
    return (column_letter(more - 1) if more else "") + chr(ord("A") + last)


def column_index(letters: str) -> int:
    return sum(26**place * (ord(each) - 64) for place, each in enumerate(reversed(letters))) - 1


def _with_unit(name: str, unit: str) -> Column | None:
    key = units.unit_key(unit)
    if name == "elevation":  # of the beam or of the site; only the unit tells
        name = "minelevation" if key in units.ANGLE else "altitude" if key in units.LENGTH else ""
    if name == "radome" and key == "db":  # without a unit it may be a yes or no
        name = "radomeloss"
    target = _TARGETS.get(name)
    if target and target.key in _SIDES:
        side = re.fullmatch(_SIDES[target.key], key.replace("degrees", "deg"))
        return side and Column(target, (side[1] or "").upper())
    # A unit of the wrong kind is kept, so that each cell is refused rather than passed over.
    return Column(target, unit) if target and target.quantity and is_unit(unit) else None
