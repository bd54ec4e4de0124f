"""The keys of a station file: their spellings, and what to say of one that is unknown."""

import re
from collections.abc import Iterable, Mapping
from functools import lru_cache

from rfreport.station.reading.facts import Key, names_in
from rfreport.station.values.words import nearest
from rfreport.text import series

# Where each key belongs, and each key by its letters alone. The model fills both as it is defined.
_HOMES: dict[str, str] = {}
_BY_LETTERS: dict[str, str] = {}
# Keys that look like one of ours but mean something else. To suggest ours would understate.
_FALSE_FRIENDS = {
    "back_?off|^obo$": (
        "the study takes the most that the amplifier can be set to give; write that as power, "
        "and remove this"
    ),
    "density": "the study needs a whole carrier's power; a density goes under schedule_b",
    "datum": (
        "coordinates are WGS 84 or NAD83, so remove this; if they are NAD27, convert them first"
    ),
    "^(west|south)$": "write it as a negative east or north, as in east: -20 m",
    "(^|_)(rx|receive)(_|$)": "only transmit figures count, so remove it",
    "^max.*_el": "the study does not use it, so remove it",
    "_loss(es)?$|attenuation": "only a loss in the transmit line or a radome counts, so remove it",
    "^(aperture_)?area$": "the area follows from the antenna's size, so remove it",
    "^(overall|total|tip|max|maximum|antenna)_height|agl|above_ground": (
        "the height of the antenna's top is top_height, and that of its center is center_height"
    ),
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


def diagnose_unknown(key: str, keys: Mapping[str, Key]) -> tuple[str | None, str]:
    """The key that was meant, if any, and the advice to give.

    Only a misspelling or a known synonym is offered a key: a mere likeness could lower a result.
    """
    for each, facts in keys.items():
        if key.replace("_", " ") in names_in(f"{facts.also},{facts.hints}") or _misspells(
            key, each
        ):
            return each, f"did you mean {each}?"
    if "filed" not in _HOMES.get(key, "filed"):
        return None, f"it belongs {_HOMES[key]}; check its indentation"
    if "near_field" not in keys:  # under filed, feed_power and eirp are real
        for pattern, advice in _FALSE_FRIENDS.items():
            if re.search(pattern, key):
                return None, advice
    if key in _HOMES:
        return None, "rfreport calculates this; an earlier study's figure goes under a band's filed"
    if "description" in keys:
        return None, "if it is part of the description, put the whole of that in quotes"
    return None, f"the keys here are {series(keys)}"


def _misspells(typed: str, key: str) -> bool:
    """Whether it is a typo for a key. Words are compared singly: link_loss is no line_loss."""
    words, right = typed.split("_"), key.split("_")
    if len(words) != len(right) or re.search(r"\d", typed):
        return False
    return all(
        sorted(word) == sorted(other)
        or (abs(len(word) - len(other)) <= 2 and nearest(word, [other], cutoff=0.8))
        for word, other in zip(words, right, strict=True)
    )
