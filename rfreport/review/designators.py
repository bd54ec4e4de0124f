"""Emission designators, under 47 CFR 2.201 and 2.202(b): 36M0G7W is 36.0 MHz of class G7W."""

import re
from decimal import Decimal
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
    if not 0 < hertz < 999e9:
        return None
    return Designator(float(hertz), second, _bandwidth(hertz) + symbols)


def _bandwidth(hertz: Decimal) -> str:
    """Three digits, with a letter for the decimal point."""
    if hertz < 1:
        return f"H{round(hertz * 1000):03}"
    rounded = Decimal(f"{hertz:.2e}")
    thousands, whole = divmod(rounded.adjusted(), 3)
    digits = f"{rounded.scaleb(2 - rounded.adjusted()):.0f}"
    return digits[: whole + 1] + "HKMG"[thousands] + digits[whole + 1 :]
