"""The keys of a station file: their spellings, and what to say of one that is unknown."""

import re
from collections.abc import Collection, Iterable
from functools import lru_cache

from rfreport.station.words import nearest
from rfreport.text import series

# Where each key belongs, and each key by its letters alone. The model fills both as it is defined.
_HOMES: dict[str, str] = {}
_BY_LETTERS: dict[str, str] = {}
# Words for a key that are too far from it to be found by spelling.
_SYNONYMS = {
    "line_loss": ("loss", "feed_loss", "waveguide_loss"),
    "diameter": ("size", "dish", "aperture"),
    "applicant": ("licensee", "company", "owner"),
    "power": ("watts", "hpa"),
    "min_elevation": ("elevation",),
    "altitude": ("elevation",),
    "latitude": ("lat",),
    "longitude": ("lon",),
    "access_control": ("fence",),
}
# Keys that look like one of ours but mean something else. To suggest ours would understate.
_FALSE_FRIENDS = {
    "^eirp|(feed|flange)_power": "write the amplifier's power as power, and any loss as line_loss",
    "(^|_)(rx|receive)(_|$)": "only transmit figures count, so remove it",
    "^max.*_el|return_loss": "the study does not use it, so remove it",
    r"^\d": "inside { } a comma ends the value, so write numbers without commas",
}


def register(keys: Iterable[str], home: str) -> None:
    for key in keys:
        if "filed" in _HOMES.get(key, "filed"):  # a key that filed shares is more likely the other
            _HOMES[key] = home
        _BY_LETTERS[key.replace("_", "")] = key


@lru_cache(maxsize=256)
def key_name(typed: str) -> str:
    """The key that `Call Sign`, `call-sign` or `CallSign` stands for."""
    key = re.sub(r"[\s_‐‑–-]+", "_", typed[:100].strip(" “”‘’").lower())
    return _BY_LETTERS.get(key.replace("_", ""), key)


def diagnose_unknown(key: str, keys: Collection[str]) -> tuple[str | None, str]:
    """The key that was probably meant, if any, and the advice to give."""
    meant = next((each for each in keys if key in _SYNONYMS.get(each, ())), None)
    if not meant and "near_field" not in keys:  # under filed, feed_power and eirp are real
        for pattern, advice in _FALSE_FRIENDS.items():
            if re.search(pattern, key):
                return None, advice
    if not meant and key in _HOMES and not nearest(key, keys, cutoff=0.75):
        return None, f"it belongs {_HOMES[key]}; check its indentation"
    meant = meant or nearest(key, keys)
    return meant, f"did you mean {meant}?" if meant else f"the keys here are {series(keys)}"
