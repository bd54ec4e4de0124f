"""A station as one row of the list: its names at a glance, and its status when asked for."""

from contextlib import suppress
from datetime import datetime
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

import yaml

from rfreport.station.problems import StationError
from rfreport.station.reading.decoding import decode
from rfreport.station.reading.keys import key_name
from rfreport.station.reading.yaml_tree import LOADER
from rfreport.tasks.checking import error_status, parse
from rfreport.text import printable, shortened

_SHOWN = ("applicant", "name", "call_sign")
_MOST_DEPTH = 30


class Listed(NamedTuple):
    name: str
    applicant: str = ""
    title: str = ""
    call_sign: str = ""
    changed: str = ""


def listed(name: str, data: bytes, changed_at: float) -> Listed:
    applicant, title, call_sign = _names_in(data)
    changed = datetime.fromtimestamp(changed_at).strftime("%Y-%m-%d %H:%M")
    return Listed(name, applicant, title, call_sign, changed)


@lru_cache(maxsize=4096)
def studied_status(name: str, data: bytes) -> str:
    try:
        return parse(Path(name), data).study.status
    except StationError as error:
        return error_status(error.problems)


@lru_cache(maxsize=4096)
def _names_in(data: bytes) -> list[str]:
    """From the parser's events alone, which is many times quicker than to read the station."""
    found: dict[str, str] = {}
    anchors: dict[str | None, str] = {}
    depth = 0
    key: str | None = None
    with suppress(yaml.YAMLError, StationError):
        for event in yaml.parse(decode(data, ""), Loader=LOADER):
            if isinstance(event, yaml.ScalarEvent) and event.anchor:
                anchors[event.anchor] = event.value
            if depth == 1 and isinstance(event, yaml.NodeEvent):
                text = getattr(event, "value", anchors.get(event.anchor, ""))
                if key and key in _SHOWN:
                    found[key] = shortened(printable(" ".join(text.split())), 200)
                key = key_name(text) if key is None else None
            depth += isinstance(event, yaml.CollectionStartEvent)
            depth -= isinstance(event, yaml.CollectionEndEvent)
            if len(found) == len(_SHOWN) or depth > _MOST_DEPTH:
                break
    return [found.get(each, "") for each in _SHOWN]
