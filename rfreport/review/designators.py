"""Emission designators, under 47 CFR 2.201 and 2.202(b): 36M0G7W is 36.0 MHz of class G7W."""

import re
from decimal import ROUND_HALF_UP, Context, Decimal
from typing import NamedTuple

_SCALES = {"H": 0, "K": 3, "M": 6, "G": 9}
_DESIGNATOR = re.compile(
    r"(?:(?P<whole>[\dO]*)(?:\.(?P<point>\d+))?(?P<scale>[HKMG])(?P<fraction>[\dO]*))?"
    r"(?P<first>[NAHRJBCFGDPKLMQVWX])(?P<second>[O0-37-9X])(?P<rest>[NA-FWX](?:[A-HJ-NWX][NCFTWX])?)"
)


class Designator(NamedTuple):
    bandwidth_hz: float
    # Its second symbol, for what modulates the carrier.
    modulation: str
    spelling: str

    @property
    def is_digital(self) -> bool:
        return self.modulation in "1279"

    @property
    def is_analog(self) -> bool:
        return self.modulation in "38"

    @property
    def information(self) -> str:
        """Its third symbol: D is data or commands, F video, W a combination, X any other."""
        return self.spelling[6:7] or "N"  # N0N alone has no bandwidth before it


def read_designator(text: str) -> Designator | None:
    """Leniently: 2MG1W and 36MOG7W are read, and `spelling` puts them right."""
    found = _DESIGNATOR.fullmatch(re.sub(r"[\s-]", "", text.upper()))
    if not found:
        return None
    second = found["second"].replace("O", "0")
    symbols = found["first"] + second + found["rest"]
    if not found["scale"]:
        return Designator(0, second, symbols) if symbols == "N0N" else None
    digits = f"0{found['whole']}.{found['point'] or ''}{found['fraction']}0".replace("O", "0")
    hertz = Decimal(digits).scaleb(_SCALES[found["scale"]])
    if not Decimal("0.001") <= hertz < 999.5e9:
        return None
    return Designator(float(hertz), second, _bandwidth(hertz) + symbols)


def _bandwidth(hertz: Decimal) -> str:
    """Three digits, with a letter for the decimal point. A half rounds up: 180.5 kHz is 181K."""
    if hertz < Decimal("0.9995"):
        return f"H{(hertz * 1000).quantize(Decimal(1), ROUND_HALF_UP):03}"
    rounded = Context(prec=3, rounding=ROUND_HALF_UP).plus(hertz)
    thousands, whole = divmod(rounded.adjusted(), 3)
    digits = f"{rounded.scaleb(2 - rounded.adjusted()):.0f}"
    return digits[: whole + 1] + "HKMG"[thousands] + digits[whole + 1 :]
