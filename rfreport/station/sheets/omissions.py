"""Which columns can be left out without lowering a hazard."""

import re

from rfreport.station.values.coordinates import OLD_DATUM

# Words of a header that say its figures cannot raise a level, whatever else it says.
_NEVER_RAISES = re.compile(
    r"\b(rx|receive|downlink|lnb|lna|g/t|loss|losses|serial|s/n|cost|price|rent|fee|phone"
    r"|max(imum)? el(ev|evation)?)\b"
)
# The extents of the beam's regions, which are calculated anew, and Form 312's heights that the
# others already give.
_DERIVED_LENGTH = re.compile(
    r"^(?!.*\b(obst|building|occup))"
    r".*\b((near|far) (field|zone)|transition|above (sea level|rooftop))\b"
)
_HEIGHT_OR_DISTANCE = re.compile(
    r"\b(heights?|ht|hgt|tall|agl|distances?|dist|away|setback|clearance|stor(ey|y|eys|ies)"
    r"|floors|above (the )?(ground|grade|roof)|nearest|closest"
    r"|(building|install\w*) (elev\w*|level))\b"
)
_UNIT_OF_LENGTH = r"(?:[ck]?m|met(?:er|re)s?|ft|foot|feet)\b(?![/²^]|\s?2\b)"
_LENGTH = re.compile(rf"(?<![\w.])\d[\d.,]*(?:[ -]?{_UNIT_OF_LENGTH}|['’′](?!\w))")
# Results and constants, as an old worksheet lists them, and Form 312's angles.
_FOLLOWS_FROM_INPUTS = re.compile(
    r"\b(area|density|mpe|pi|speed of light|gain (factor|ratio)|designator"
    r"|(eastern|western) limit)\b"
)
_MAY_RAISE = re.compile(
    r"\b(power|pwr|watts?|k?w|dbw|dbm|eirp|erp|gain|dbi|[mg]hz|freq\w*|carriers?|amps|amplifiers?"
    r"|hpas?|bucs?|twtas?|sspas?|transmitters?|antennas|dishes|qty|quantity|count|total|duty"
    r"|combin\w*|redundan\w*|colocated|simultaneous\w*)\b"
)
# Words of a header that only labels, files or describes.
_CLERICAL = re.compile(
    r"\b(remarks?|comments?|notes?|description|name|id|ref|reference|code|tag|asset|inventory|part"
    r"|p/n|model|make|vendor|manufacturer|po|invoice|order|budget|value|account|contract|job|project"
    r"|ticket|year|date|dated|updated|expir\w*|renew\w*|install\w*|built|age|rev|revision|version"
    r"|zip|postal|postcode|street|address|room|rack|bay|building|suite|region|district|market|state"
    r"|county|country|tel|telephone|mobile|fax|ext|email|ip|frn|fcc|file|licen[cs]e|permit|vin|plate"
    r"|mileage|odometer|weight|color|colour|radome|polari[sz]ation|pol|modulation|modem|status"
    r"|priority|row|line|item|index)\b|^(no|nr|#|seq)$"
)
# Words of a header that asks when.
_WHEN = re.compile(
    r"\b(last|next|due|since|until|when|dated?|inspect\w*|serviced?|maint\w*|calibrat\w*|warranty"
    r"|checked|tested|surveyed|visit\w*|replaced|commissioned|purchased|granted|filed|expir\w*"
    r"|installed)\b"
)
_MONTH = r"(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?"
_DAY, _YEAR = r"[0-3]?\d(st|nd|rd|th)?", r"(19|20)\d\d"
# A date with its year, in any country's order, or a time of day.
_DATE = re.compile(
    rf"(?<![\w.,/-])({_YEAR}[-/.][01]?\d[-/.]{_DAY}(t[\d:.]+z?)?|{_YEAR}-[01]\d|[01]?\d/{_YEAR}"
    rf"|{_DAY}(?P<mark>[-/.]){_DAY}(?P=mark)({_YEAR}|\d\d)"
    rf"|({_DAY}[-/ ]?)?{_MONTH}[-/, ]*({_DAY}[, ]+)?({_YEAR}|\d\d)"
    r"|[012]?\d:[0-5]\d(:[0-5]\d)?( ?[ap]m)?)(?![\w/-]|[.,]\d)"
)
# What is a date only under such a header: a year, a day of the year, or Excel's count of days.
_BARE_DATE = re.compile(rf"{_YEAR}|{_DAY}[- ]{_MONTH}|[345]\d{{4}}")
_DESIGNATOR = re.compile(r"\b(?=\w{4}[a-z]\w[a-z])\d{1,3}[hkmg]\d{0,2}[a-z][\dx][a-z]\b")
_LONGITUDE = r"(?<![\d.])(1[0-7]\d|180|\d\d?)(\.\d+)? ?°? ?[ew](\.?l\.?)?(?!\w)"
_ARC = rf"{_LONGITUDE} ?(/|-|to) ?{_LONGITUDE}"
_OF_SATELLITES = re.compile(r"\b(orbit\w*|slots?|arc|satellites?|points? of comm\w*)\b")


def may_raise_hazard(header: str, cell: str) -> bool:
    """For a column that is not understood. A figure does, unless the header shows otherwise."""
    words = _words(header)
    if OLD_DATUM.search(f"{header} {cell}"):
        return True
    if _DERIVED_LENGTH.search(words) or re.fullmatch("[0./ ]+", cell):
        return False
    if _is_a_height_or_distance(words, cell.lower()):
        return True
    if _FOLLOWS_FROM_INPUTS.search(words):
        return False
    if _NEVER_RAISES.search(words) and not re.search(r"\b(tx|transmit|power|after|less)\b", words):
        return False
    cell = _without_dates(words, _without_lookalikes(words, cell))
    has_figure = bool(re.search(r"\d|^(two|three|four|six|eight|dual|twin|triple|quad)\b", cell))
    if _MAY_RAISE.search(words):
        is_label = re.search(r"\b(model|make|vendor|manufacturer|type|name|id|date|year)\b", words)
        return has_figure and not is_label
    starts_with_figure = re.match(r"[-+~<>≈x×( ]*[.,]?\d", cell)
    return bool(starts_with_figure) and not _CLERICAL.search(words)


def _is_a_height_or_distance(words: str, cell: str) -> bool:
    """Whether a cell is one, by its header's words, or by a unit of length in either."""
    if not re.search(r"\d", _without_dates(words, cell[:500])):
        return False
    if _HEIGHT_OR_DISTANCE.search(words):
        return True
    is_a_size = re.search(r"\b(size|diameter|dish|model|wavelength|length)\b", words)
    has_unit = re.search(rf" {_UNIT_OF_LENGTH}$", words) or _LENGTH.fullmatch(cell)
    return bool(has_unit and not is_a_size)


def _words(header: str) -> str:
    return " ".join(re.sub(r"[^\w/#]|_", " ", header.lower()).split())


def _without_lookalikes(words: str, cell: str) -> str:
    """Emission designators and satellites' longitudes end in W, but are no power."""
    cell = _DESIGNATOR.sub("", cell[:500].lower())
    if not _MAY_RAISE.search(words):
        cell = re.sub(_LONGITUDE if _OF_SATELLITES.search(words) else _ARC, "", cell)
    return cell.lstrip(" ,;/-")


def _without_dates(words: str, cell: str) -> str:
    """Excel makes a date of 2-4, so under a header such as Qty a date is still a figure."""
    asks_when, may_raise = _WHEN.search(words), _MAY_RAISE.search(words)
    if may_raise and not asks_when:
        return cell
    if asks_when and not may_raise and _BARE_DATE.fullmatch(cell):
        return ""
    return _DATE.sub("", cell).lstrip(" ,;:–")


def mentions_a_figure(header: str, remark: str) -> bool:
    """Whether a remark bears on the study, as "4 carriers", "a balcony at 20 m" or "rooftop"."""
    figure = r"\d ?(k?w|watts?|dbw|dbm|carriers|hpas?|bucs?|amplifiers|antennas|dishes)\b(?!/)"
    words = _words(header)
    text = _without_lookalikes(words, remark)
    is_a_length = _LENGTH.search(text) and not _DERIVED_LENGTH.search(words)
    return bool(re.search(figure, text) or is_a_length or re.search(r"\broof(top)?\b", text))
