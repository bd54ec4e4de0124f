"""A whole station."""

import datetime
from collections.abc import Iterable
from typing import Annotated, Literal

from pydantic import Field, PrivateAttr

from rfreport.station import input_limits
from rfreport.station.model.antenna import Antenna
from rfreport.station.model.measures import Mitigation
from rfreport.station.model.site import Place, Site
from rfreport.station.problems import Doubt, Notice
from rfreport.station.reading.field_types import (
    Adds,
    Line,
    choice_field,
    count_field,
    optional,
    required,
    text_field,
)
from rfreport.station.reading.fields import (
    Part,
    listed,
    reads,
)
from rfreport.station.styles import STYLES
from rfreport.station.values import words
from rfreport.station.values.dates import read_date


class Preparer(Part, under="under prepared_by"):
    name: Line = ""
    title: Line = ""
    company: Line = ""


class Station(Part, under="at the top level, with no indentation"):
    """An earth station, as rfreport reads it."""

    format: Annotated[int, count_field(1, input_limits.FORMAT)] = optional(
        "format", "Absent means 1", 1
    )
    id: Annotated[str, reads(words.read_id, stand_in="", absent="")] = optional(
        "id", "Names the output and the archive folder; default: the file's name", ""
    )
    applicant: Line = required("applicant", "Who files", "applicant: and the licensee's name")
    name: Line = optional("name", "Of the station", "")
    call_sign: Line = ""
    file_number: Line = ""
    exhibit: Line = optional("exhibit", "Its label in the application, such as Exhibit A", "")
    date: Annotated[datetime.date | None, reads(read_date, stand_in=None)] = optional(
        "date", "Printed if given"
    )
    style: Annotated[str, choice_field(*STYLES)] = optional(
        "style", "The exhibit's layout", STYLES[0]
    )
    appendix: Annotated[bool, reads(words.read_yes_or_no, stand_in=False)] = optional(
        "appendix", "Adds the supporting calculations to the exhibit", False
    )
    contact: Line = optional("contact", "Whom the warning signs tell people to call", "")
    recomputed_from: Line = optional(
        "recomputed_from", "Marks the exhibit as a recomputation of another party's filing", ""
    )
    prepared_by: Preparer = Field(default_factory=lambda: Preparer.model_construct())
    notes: Annotated[str, text_field(input_limits.NOTES_CHARACTERS, keep_lines=True)] = optional(
        "notes", "The filer's own paragraphs, printed as plain text", ""
    )
    installation: Annotated[
        Literal["site", "subscriber", "in_motion"],
        choice_field(
            "site",
            "subscriber",
            "in_motion",
            fixed="site",
            **dict.fromkeys(("subscribers", "home", "customer_premises"), "subscriber"),
            **dict.fromkeys(("esim", "esv", "vmes", "esaa", "ship", "aircraft"), "in_motion"),
        ),
    ] = optional(
        "installation", "One site; or a blanket license's terminals, at homes or in motion", "site"
    )
    site: Site = Field(default_factory=lambda: Site.model_construct())
    antennas: Annotated[tuple[Antenna, ...], listed(input_limits.ANTENNAS, required=True)] = (
        required("antennas", "What transmits", "antennas: and under it a diameter and bands")
    )
    colocated: Adds = optional(
        "colocated",
        "False if the antennas are at different sites, or never on the air together; "
        "terminals add only if it is true",
        True,
    )
    places: Annotated[tuple[Place, ...], listed(input_limits.PLACES)] = ()
    mitigation: Mitigation = Field(default_factory=lambda: Mitigation.model_construct())

    _notices: tuple[Notice, ...] = PrivateAttr(())
    _doubts: tuple[Doubt, ...] = PrivateAttr(())
    _fingerprint: str = PrivateAttr("")

    @property
    def notices(self) -> tuple[Notice, ...]:
        return self._notices

    @property
    def doubts(self) -> tuple[Doubt, ...]:
        return self._doubts

    def read_otherwise(self, doubts: Iterable[Doubt]) -> "Station":
        changes: dict[int, dict[str, object]] = {}
        for part, values in (change for each in doubts for change in each.changes):
            changes.setdefault(id(part), {}).update(values)
        return self.changed(changes)

    @property
    def fingerprint(self) -> str:
        """The start of the SHA-256 of the file's text, as UTF-8 with LF line ends."""
        return self._fingerprint

    @property
    def has_schedule_b(self) -> bool:
        return any(each.schedule_b.model_fields_set for each in self.antennas)

    @property
    def has_plan(self) -> bool:
        placed = any(each.has_position for each in (*self.antennas, *self.places))
        return placed or bool(self.site.fence) or any(each.azimuth for each in self.antennas)

    @property
    def antennas_add(self) -> bool:
        """Terminals are models, not neighbors, unless the file says that they are."""
        return self.colocated and (self.given("colocated") or not self.is_terminal)

    @property
    def is_terminal(self) -> bool:
        return self.installation != "site"

    @property
    def antenna_names(self) -> list[str]:
        return [each.name or f"Antenna {number}" for number, each in enumerate(self.antennas, 1)]

    @property
    def place_names(self) -> list[str]:
        return [each.name or f"Place {number}" for number, each in enumerate(self.places, 1)]

    def completed(
        self, name: str, fingerprint: str, notices: Iterable[Notice], doubts: Iterable[Doubt]
    ) -> "Station":
        """With what only its file can supply."""
        station = self.model_copy(update={"id": self.id or name})
        station._fingerprint = fingerprint
        station._notices = tuple(notices)
        station._doubts = tuple(doubts)
        return station
