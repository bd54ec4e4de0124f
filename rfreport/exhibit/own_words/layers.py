"""The wording that lies over ours: a firm's, and over that a station's."""

from collections.abc import Iterable
from typing import Literal, NamedTuple

from rfreport.exhibit.own_words import placeholders
from rfreport.exhibit.own_words.faults import Remark
from rfreport.exhibit.prose.braces import placeholders_in
from rfreport.exhibit.prose.catalog import Entry, catalog
from rfreport.exhibit.prose.saying import SYMBOLS
from rfreport.exhibit.typesetting.template_files import Library
from rfreport.station.files import WORDING
from rfreport.station.model import Station
from rfreport.station.problems import Problem, StationError
from rfreport.station.reading.decoding import decode
from rfreport.station.reading.keys import key_name
from rfreport.station.reading.rewordings import Rewording, read_rewordings
from rfreport.station.reading.tree import Section
from rfreport.station.reading.yaml_tree import read_yaml
from rfreport.station.values.words import nearest
from rfreport.text import series

Layer = Literal["firm", "station"]


class Change(NamedTuple):
    """A user's change to one entry, and where it was made."""

    rewording: Rewording
    layer: Layer
    file: str

    def remark(self, message: str) -> Remark:
        return Remark(self.file, self.rewording.spot, message)


class Layers:
    def __init__(self, station: Station, library: Library) -> None:
        # The change that wins, by its entry's name. One with a fault is left out.
        self.changes: dict[str, Change] = {}
        self.faults: list[Remark] = []
        self.warnings: list[Remark] = []
        if data := library.own.get(WORDING):
            file = library.path(WORDING)
            firms, problems = read_firms_wording(data, file)
            self.faults += [Remark(file, each.spot, each.message) for each in problems]
            self._add(firms, "firm", file)
        self._add(station.wording, "station", station.source.file)

    def _add(self, rewordings: Iterable[Rewording], layer: Layer, file: str) -> None:
        for each in (Change(rewording, layer, file) for rewording in rewordings):
            entry = catalog().get(each.rewording.name)
            if entry and entry.may == "retired":
                message = "this release has no such sentence, so its own words print; remove this"
                self.warnings.append(each.remark(message))
            elif fault := fault_in(each.rewording):
                self.faults.append(each.remark(fault))
            else:
                self.changes[each.rewording.name] = each


def read_firms_wording(data: bytes, file: str) -> tuple[tuple[Rewording, ...], Iterable[Problem]]:
    """Its lines may stand under `wording`, as they do when they are copied from a station."""
    try:
        root, problems = read_yaml(decode(data, file), file, key_name, "wording")
    except StationError as error:
        return (), error.problems
    if isinstance(root, Section) and list(root) == ["wording"]:
        root = root["wording"]
    return read_rewordings(root), problems


def own_placeholders(entry: Entry) -> list[str]:
    """The names of the placeholders that an entry has in our words, in any style."""
    texts = (entry.text, *entry.voices.values())
    return list(dict.fromkeys(each.name for text in texts for each in placeholders_in(text)))


def fault_in(rewording: Rewording) -> str:
    """What is wrong with a change, whatever the station. It is empty if nothing is."""
    if rewording.name and rewording.name not in catalog():
        current = (name for name, each in catalog().items() if each.may != "retired")
        like = nearest(rewording.name, current, cutoff=0)
        return f"no sentence has this name; did you mean {like}? rfreport wording lists them"
    if rewording.fault:
        return rewording.fault
    entry = catalog()[rewording.name]
    if entry.may == "keep":
        return "this marks a draft or a recomputation, so it cannot be changed; remove this"
    if rewording.is_struck and entry.may == "reword":
        return "the exhibit must say this, so it cannot be struck; reword it instead"
    own, used = own_placeholders(entry), placeholders_in(rewording.text)
    for each in used:
        is_own = not each.of and (each.name in own or each.name in SYMBOLS)
        if not is_own and each.name not in placeholders.NAMES:
            return placeholders.unknown(each.name, own)
    dropped = [f"{{{name}}}" for name in own if (name, "") not in used]
    if rewording.text and dropped and entry.may == "reword":
        return f"must keep {series(dropped)}, which the study fills in; put it back"
    return ""
