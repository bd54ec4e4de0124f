"""A station typed without its lists, which would otherwise give an error for every key."""

import json
import re
from collections.abc import Iterator

from rfreport.station.model import Antenna, Band, Station
from rfreport.station.problems import Problem
from rfreport.station.reading.fields import keys_of
from rfreport.station.reading.tree import Items, Node, Section, Text


def missing_lists(root: Node) -> Iterator[Problem]:
    if not isinstance(root, Section):
        return
    if "antennas" not in root:
        inner = root.get("antenna")
        section = inner if isinstance(inner, Section) else root
        own = [k for k in section if k in keys_of(Antenna)]
        own = [k for k in own if section is inner or k not in keys_of(Station)]
        if (band := _band(section)) and "bands" not in section:
            line = f"antennas: [{{{', '.join([*_pairs(section, own), band])}}}]"
            yield _problem(section, "even one antenna and one band go in lists", line)
        return
    listed = root["antennas"]
    for antenna in listed if isinstance(listed, Items) else [listed]:
        if isinstance(antenna, Section) and "bands" not in antenna and (band := _band(antenna)):
            yield _problem(antenna, "even one band goes in a list under its antenna", band)


def _band(section: Section) -> str:
    pairs = _pairs(section, [key for key in section if key in keys_of(Band)])
    return f"bands: [{{{', '.join(pairs)}}}]" if len(pairs) > 1 else ""


def _pairs(section: Section, keys: list[str]) -> list[str]:
    def value(node: Node) -> str:
        if not isinstance(node, Text):
            return "…"
        return node if re.fullmatch(r"[\w .%-]+", node) else json.dumps(node, ensure_ascii=False)

    return [f"{key}: {value(section[key])}" for key in keys]


def _problem(section: Section, cause: str, line: str) -> Problem:
    first = next(key for key in section if key in keys_of(Band))
    return Problem(
        section.spot_of(first), "syntax", f"{cause}; in place of those lines, write {line}"
    )
