"""Where each field stands in the page, and which fields fit the kind of station and antenna."""

import hashlib
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from rfreport.editor.showing.form import Group, Row, rows_in
from rfreport.editor.showing.sentences import ours, with_labels
from rfreport.station.model.measures import Wording, wordings
from rfreport.station.model.station import TERMINALS
from rfreport.station.reading.facts import Situation
from rfreport.station.reading.fields import keys_of
from rfreport.station.reading.rewordings import read_rewordings

# The headings that stay folded until one of their keys holds something.
_FOLDED = _FEED, _POSITION = "Feed and model", "Position and number"
# Under each heading, its keys. A key that none of them lists goes under "More".
_APPLICATION = {
    "": "applicant name call_sign file_number exhibit date installation contact",
    "The exhibit": "style appendix notes",
}
_ANTENNA = {
    "": "name type diameter length existing",
    "Heights, from the ground": "center_height top_height roof_height",
    "Pointing": "min_elevation satellites azimuth",
    _FEED: "subreflector_diameter feed_diameter model",
    _POSITION: "east north quantity spread",
}
_OWN_WORDS = ("title", "purpose", "sections", "wording")
_COLUMNS = {
    "bands": "frequency gain power carriers line_loss",
    "places": "name east north distance height access",
    "fence": "east north latitude longitude",
    "outline": "east north latitude longitude",
    "emissions": "designator frequency eirp eirp_density",
    "clearances": "elevation distance",
}


class Entry(NamedTuple):
    """One line in the list of a station's parts."""

    part: str
    title: str
    # One that is not is listed only while it is open.
    is_used: bool = True


@dataclass(frozen=True)
class Layout:
    form: Group
    situation: Situation
    # The paths of fields that do not fit, and that neither hold anything nor have an error.
    left_out: Collection[str]

    @classmethod
    def of(cls, form: Group, faulty: Collection[str]) -> "Layout":
        situation = Situation(form.read("installation") in TERMINALS, len(form["antennas"].groups))
        unfit = _unfit(form, situation)
        left_out = {row.path for row in unfit if not row.holds_something} - set(faulty)
        return cls(form, situation, left_out)

    @property
    def is_terminal(self) -> bool:
        return self.situation.is_terminal

    @property
    def shape(self) -> str:
        """Two forms of one shape have the same boxes."""
        paths = [row.path for row in rows_in(self.form) if self.shows(row)]
        return hashlib.sha256(
            ascii((self.is_terminal, paths, self.rewordings)).encode()
        ).hexdigest()[:16]

    @property
    def rewordings(self) -> list[tuple[str, str, bool]]:
        """Each sentence that the station changes: its name, its words, and whether it is struck."""
        return [
            (each.name, with_labels(each.text or ours(each.name)), each.is_struck)
            for each in read_rewordings(self.form["wording"].node)
        ]

    @property
    def parts(self) -> list[Entry]:
        antennas = enumerate(self.form["antennas"].groups, 1)
        return [
            Entry("application", "Application"),
            *(Entry(each.path, each.name or f"Antenna {number}") for number, each in antennas),
            Entry("site", "Service area" if self.is_terminal else "Site and fence"),
            Entry("places", "Occupied areas"),
            Entry("mitigation", "Measures"),
            Entry("own_words", "Your own words"),
            Entry("schedule_b", "Schedule B, as applied for", self.holds("schedule_b")),
            Entry("filed", "Earlier study"),
        ]

    def holds(self, key: str) -> bool:
        return any(row.field.key == key and row.holds_something for row in rows_in(self.form))

    @property
    def unused_tabs(self) -> list[str]:
        unused = {"plan": self.is_terminal, "audit": not self.holds("filed")}
        return [name for name, is_unused in unused.items() if is_unused]

    def is_folded(self, heading: str) -> bool:
        return heading in _FOLDED

    def shows(self, row: Row) -> bool:
        return row.path not in self.left_out

    def plain(self, group: Group) -> list[Row]:
        return [row for row in group.rows if not row.field.inner and self.shows(row)]

    def headed(self, group: Group) -> list[tuple[str, list[Row]]]:
        headings = (_ANTENNA if group.path else _APPLICATION).items()
        found = [(title, [group[key] for key in keys.split()]) for title, keys in headings]
        return [(title, shown) for title, rows in found if (shown := [*filter(self.shows, rows)])]

    def more(self, group: Group) -> list[Row]:
        placed = {row.path for _, rows in self.headed(group) for row in rows}
        placed |= {
            *_OWN_WORDS,
            "colocated",
            f"{group.path}.flange_power",
            f"{group.path}.simultaneous",
        }
        return [row for row in self.plain(group) if row.path not in placed]

    def columns(self, grid: Row) -> list[str]:
        keys = _COLUMNS[grid.field.key].split()
        if not grid.groups:
            assert grid.field.inner is not None
            return [
                key for key in keys if not keys_of(grid.field.inner)[key].misfits(self.situation)
            ]
        return [key for key in keys if any(self.shows(each[key]) for each in grid.groups)]

    def beside(self, grid: Row, entry: Group) -> list[Row]:
        """An entry's fields that have no column."""
        columns = _COLUMNS[grid.field.key].split()
        return [row for row in self.plain(entry) if row.field.key not in columns]

    def measure(self, key: str) -> Wording:
        return wordings(self.is_terminal)[key]


def part_of(path: str) -> str:
    """The part under which a field stands."""
    steps = path.split(".")
    if steps[0] in _OWN_WORDS:
        return "own_words"
    for part in ("schedule_b", "filed", "site", "places", "mitigation"):
        if part in steps:
            return part
    if steps[0] == "antennas" and len(steps) > 1:
        return ".".join(steps[:2])
    return "site" if path == "colocated" else "application"


def _unfit(group: Group, situation: Situation) -> Iterator[Row]:
    for row in group.rows:
        if row.field.facts.misfits(situation):
            yield row
        for inner in row.groups:
            is_antenna = row.field.key == "antennas"
            yield from _unfit(inner, _of_antenna(inner, situation) if is_antenna else situation)


def _of_antenna(antenna: Group, situation: Situation) -> Situation:
    kind, bands = str(antenna.read("type")), len(antenna["bands"].groups)
    return situation._replace(
        type=kind,
        bands=bands,
        shares_power=bool(antenna["flange_power"].node),
        is_existing=antenna.read("existing") is True,
    )
