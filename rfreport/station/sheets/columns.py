"""What a sheet's headers mean."""

import re
from dataclasses import dataclass, field, replace

from rfreport.station import input_limits
from rfreport.station.values import quantities as q
from rfreport.station.values import units
from rfreport.station.values.coordinates import DATUM
from rfreport.station.values.quantities import Quantity

_COUNT = Quantity(units.COUNT, 0, input_limits.QUANTITY, "", "")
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
    quantity: Quantity | None = field(default=None, compare=False)


@dataclass(frozen=True)
class Column:
    target: Target
    # The unit that the header gives to bare numbers.
    unit: str
    # The frequency that it gives to a gain.
    at: str = ""


def _row(
    section: str, key: str, also: str = "", quantity: Quantity | None = None
) -> dict[str, Target]:
    """`also` holds the everyday names. A key that two sections share needs its section's name."""
    plain = [] if key in ("name", "company") and section else [key]
    spellings = [*plain, f"{section} {key}", *filter(None, also.split(","))]
    return dict.fromkeys(map(_letters, spellings), Target(section, key, quantity))


def _letters(text: str) -> str:
    text = re.sub(r"\b(tx|transmit|uplink)\b", "", text.lower().replace("_", " "))
    # Only where the maximum is the worst case: a maximum elevation or loss is not.
    if re.search("power|pwr|gain|carriers|duty|eirp", text):
        text = re.sub(r"\bmax(imum)?\b", "", text)
    for short, word in _ABBREVIATIONS.items():
        text = re.sub(rf"\b({short})\b", word, text)
    return re.sub(r"[^a-z0-9]", "", text)


SHARED_POWER = Target("antenna", "flange_power", q.TOTAL_POWER)
# In the order in which a station file lists them.
_TARGETS = {
    **_row("", "id", "station id, site id, unit id, site identifier"),
    **_row("", "applicant", "licensee, applicant name, licensee name, "
           "company, owner, customer, client"),
    **_row("", "name", "station, station name, site name"),
    **_row("", "call_sign", "call letters"),
    **_row("", "file_number", "file no, fcc file number"),
    **_row("", "exhibit"),
    **_row("", "date"),
    **_row("", "style"),
    **_row("", "appendix"),
    **_row("", "contact", "contact phone, phone"),
    **_row("", "notes"),
    **_row("", "installation", "installation type"),
    **_row("", "colocated"),
    **_row("prepared_by", "name", "prepared by, preparer, engineer"),
    **_row("prepared_by", "title", "preparer title"),
    **_row("prepared_by", "company", "preparer company"),
    **_row("site", "location", "site, city, address"),
    **_row("site", "latitude", "lat"),
    **_row("site", "longitude", "lon, long, lng"),
    **_row("site", "altitude", "site elevation, ground elevation, amsl", q.ALTITUDE),
    **_row("antenna", "name", "antenna, antenna id"),
    **_row("antenna", "model", "make and model, make model"),
    **_row("antenna", "type"),
    **_row("antenna", "diameter", "size, dish, dish size, dish diameter, "
           "diameter of antenna, "
           "antenna size, reflector diameter, main reflector diameter", q.APERTURE),
    **_row("antenna", "major_axis", "", q.APERTURE),
    **_row("antenna", "minor_axis", "", q.APERTURE),
    **_row("antenna", "width", "panel width", q.APERTURE),
    **_row("antenna", "height", "panel height", q.APERTURE),
    **_row("antenna", "length", "boom length", q.APERTURE),
    **_row("antenna", "ground_reflection", "reflection factor"),
    **_row("antenna", "subreflector_diameter", "subreflector, subreflector size", q.FEED),
    **_row("antenna", "feed_diameter", "feed, feed size, feed flange diameter", q.FEED),
    **_row("antenna", "roof_height", "roof, deck height, rooftop height", q.HEIGHT),
    **_row("antenna", "center_height", "antenna height, height agl, agl, centerline", q.HEIGHT),
    **_row("antenna", "clearance_height", "height to clear", q.HEIGHT),
    **_row("antenna", "min_elevation", "min elevation angle, elevation angle", q.ELEVATION),
    **_row("antenna", "east", "", q.OFFSET),
    **_row("antenna", "north", "", q.OFFSET),
    **_row("antenna", "azimuth", "az, azimuth range, azimuth deg, true azimuth"),
    **_row("antenna", "satellites", "satellite, satellite arc, arc, range of satellite arc, "
           "range of satellite arc eastern western limit"),
    **_row("antenna", "elevations"),
    **_row("antenna", "quantity", "number of antennas, no of antennas, antenna qty", _COUNT),
    **_row("antenna", "identical_adjacent", "adjacent antennas", _COUNT),
    **_row("antenna", "spread", "", q.SPREAD),
    **dict.fromkeys(("sharedpower", "sharedflangepower"), SHARED_POWER),
    **_row("antenna", "simultaneous"),
    **_row("band", "frequency", "freq, center frequency, frequency band, frequency bands, "
           "frequency of operation, "
           "frequency range, freq range, operating frequency", q.FREQUENCY),
    **_row("band", "wavelength", "", q.WAVELENGTH),
    **_row("band", "gain", "gain of antenna, gain of the antenna, "
           "antenna gain, antenna gain and or receive, "
           "antenna gain transmint and or recieve, on axis gain", q.GAIN),
    **_row("band", "efficiency", "eff, aperture efficiency, antenna efficiency", q.FRACTION),
    **_row("band", "power", "pwr, hpa, hpa size, hpa power, "
           "buc power, amplifier power, transmitter power, "
           "output power, power per carrier", q.POWER),
    **_row("band", "flange_power", "input power, total input power, power at flange, "
           "power at the flange, total input power at antenna flange, "
           "input power at antenna flange, power at antenna flange, "
           "total power at the flange, feed power, power at feed, "
           "input power to antenna, power to antenna, "
           "power into antenna, power into feed, antenna input power", q.TOTAL_POWER),
    **_row("band", "eirp", "total eirp, total eirp for all carriers, "
           "total eirp for al carriers", q.EIRP),
    **_row("band", "carriers", "number of carriers, no of carriers, of carriers, no carriers, "
           "num carriers, num of carriers, nbr carriers, nr carriers, nr of carriers, "
           "number carriers, qty carriers, qty of carriers, carrier count, carriers count, "
           "carrier qty, carriers qty, carriers no", _COUNT),
    **_row("band", "line_loss", "loss, feed loss, waveguide loss, wg loss, cable loss", q.LOSS),
    **_row("band", "radome_loss", "", q.LOSS),
    **_row("band", "duty_cycle", "duty", q.FRACTION),
    **_row("mitigation", "signs", "warning signs, signage"),
    **_row("mitigation", "access_control"),
    **_row("mitigation", "training"),
    **_row("mitigation", "shutdown_for_service", "shutdown"),
    **_row("mitigation", "clear_beam_path"),
    **_row("mitigation", "qualified_installer", "professional installation"),
    **_row("mitigation", "automatic_shutoff", "auto shutoff, shutoff"),
    **_row("mitigation", "other", "other measures"),
}  # fmt: skip
TARGETS = tuple(dict.fromkeys(_TARGETS.values()))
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


def read_header(header: str) -> Column | None:
    """None for a header that is not understood in full: "Gain (Rx)" is not the gain."""
    header = _FORM_ITEM.sub("", DATUM.sub("", header[:120]))
    header = _SYMBOL.sub("", header.rstrip(" ,:*="))
    if at := _AT_A_FREQUENCY.fullmatch(header):
        column = read_header(at[1] + (at[3] or ""))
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
