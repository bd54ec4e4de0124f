"""A whole station."""

import datetime
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Annotated, Literal

from pydantic import PrivateAttr

import rfreport.station.model.fits as fits
from rfreport.station import input_limits
from rfreport.station.messages import Message
from rfreport.station.model.antenna import Antenna
from rfreport.station.model.measures import Mitigation
from rfreport.station.model.own_words import OwnSection, Rewordings
from rfreport.station.model.site import Place, Positioned, Site, is_one_surface
from rfreport.station.problems import Doubt, Notice
from rfreport.station.reading.facts import key
from rfreport.station.reading.field_types import (
    Adds,
    Line,
    choice_field,
    count_field,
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

# The installations that have no one site.
TERMINALS = ("subscriber", "in_motion")
_WHICH_KIND = Message(
    "may be either of two kinds; for one station at a known place, {write:installation} site, and "
    "for a blanket license's many terminals at customers' premises, {write:installation} subscriber"
)


class Preparer(Part, under="under prepared_by"):
    name: Line = key(
        "",
        headers="prepared by, prepared by name, preparer, engineer",
        heads_a_column=False,
        hidden="read",
    )
    title: Line = key("", headers="preparer title", hidden="read")
    company: Line = key(
        "", headers="preparer company, prepared by company", heads_a_column=False, hidden="read"
    )
    license: Line = key(
        "", "Printed under the name, such as Virginia P.E. No. 0000000", hints="licence, pe",
        headers="preparer license", heads_a_column=False, hidden="read",
    )  # fmt: skip
    seal: Line = key(
        "", "A PNG or JPEG that stands beside the signature line, except on a draft", hints="stamp",
        headers="preparer seal", heads_a_column=False, hidden="read",
    )  # fmt: skip


@dataclass(frozen=True)
class Source:
    """A station's file, as messages name it, and the folder that its pictures are in."""

    file: str = field(default="", compare=False)
    folder: Path = field(default=Path(), compare=False)


class Station(Part, under="at the top level, with no indentation"):
    """An earth station, as rfreport reads it."""

    # fmt: off
    format: Annotated[int, count_field(1, input_limits.FORMAT)] = key(
        1, "Absent means 1", label="File format", heads_a_column=False
    )
    id: Annotated[str, reads(words.read_id, stand_in="", absent="")] = key(
        "", "Names the output and the archive folder; default: the file's name", label="ID",
        headers="station id, site id, unit id, site identifier", hidden="read",
    )
    applicant: Line = key(
        ..., "Who files", hidden="read", asked="The licensee’s legal name",
        cure=Message("add applicant: and the licensee's name", "type the licensee's name"),
        also="licensee, applicant name, licensee name, company, owner", headers="customer, client",
    )
    name: Line = key("", "Of the station", also="station, station name, site name", hidden="read")
    call_sign: Line = key("", also="call letters", hidden="read")
    file_number: Line = key("", also="file no, fcc file number", hidden="read")
    exhibit: Line = key("", "Its label in the application, such as Exhibit A", hidden="read")
    date: Annotated[datetime.date | None, reads(read_date, stand_in=None)] = key(
        None, "Printed if given", hidden="read"
    )
    title: Line = key(
        "", "The exhibit's whole title, in place of Radiation Hazard Study",
        headers="exhibit title", heads_a_column=False, hidden="read",
    )
    purpose: Annotated[str, text_field(input_limits.NOTES_CHARACTERS, keep_lines=True)] = key(
        "", "What the application is for. It opens the exhibit",
        headers="exhibit purpose, purpose of the application", heads_a_column=False, hidden="read",
    )
    style: Annotated[str, choice_field(*STYLES)] = key(
        STYLES[0], "The exhibit's layout", hidden="read"
    )
    appendix: Annotated[
        bool, reads(words.read_yes_or_no, stand_in=False, accepts=bool | str | float | None)
    ] = key(
        False, "Adds the supporting calculations to the exhibit", hidden="read"
    )
    contact: Line = key(
        "", "Whom the warning signs tell people to call", also="contact phone, phone", hidden="read"
    )
    recomputed_from: Line = key(
        "", "Marks the exhibit as a recomputation of another party's filing", hidden="read"
    )
    prepared_by: Preparer = key(Preparer, label="Preparer")
    notes: Annotated[str, text_field(input_limits.NOTES_CHARACTERS, keep_lines=True)] = key(
        "", "The filer's own paragraphs, printed as plain text", hidden="read"
    )
    installation: Annotated[
        Literal["site", "transportable", "subscriber", "in_motion"],
        choice_field(
            "site",
            "transportable",
            "subscriber",
            "in_motion",
            unclear=dict.fromkeys(("vsat", "vsats", "vsat network", "terminal"), _WHICH_KIND),
            fixed="site",
            **dict.fromkeys(("truck", "flyaway", "temporary_fixed"), "transportable"),
            **dict.fromkeys(("sng", "sng_truck", "news_truck"), "transportable"),
            **dict.fromkeys(("subscribers", "home", "customer_premises"), "subscriber"),
            **dict.fromkeys(("esim", "esv", "vmes", "esaa", "ship", "aircraft"), "in_motion"),
        ),
    ] = key(
        "site", "One site; a truck or a flyaway; or a blanket license's terminals",
        also="installation type",
    )
    site: Site = key(Site)
    antennas: Annotated[tuple[Antenna, ...], listed(input_limits.ANTENNAS, required=True)] = key(
        ..., "What transmits",
        cure=Message("add antennas: and under it a diameter and bands", "add an antenna"),
    )
    colocated: Adds = key(
        True,
        "Whether the antennas are at one site and may transmit together. Terminals add only if "
        "this is stated",
        label="Antennas add", fits=(fits.USEFUL_WITH_ANTENNAS,), hidden="left_out",
        absence_counts=True,
    )
    places: Annotated[tuple[Place, ...], listed(input_limits.PLACES)] = key(
        (), label="Occupied areas"
    )
    mitigation: Mitigation = key(Mitigation, label="Measures")
    sections: Annotated[tuple[OwnSection, ...], listed(input_limits.SECTIONS)] = key(
        (), "Your own sections, with their pictures", hints="section"
    )
    wording: Rewordings = key(
        (), "Your own words for the exhibit's sentences, by the names that rfreport wording lists",
        heads_a_column=False,
    )
    # fmt: on

    _notices: tuple[Notice, ...] = PrivateAttr(())
    _doubts: tuple[Doubt, ...] = PrivateAttr(())
    _fingerprint: str = PrivateAttr("")
    _source: Source = PrivateAttr(Source())

    @property
    def source(self) -> Source:
        return self._source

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
    def depends_on_positions(self) -> bool:
        """Whether there is a fence or a place in plan, so that where antennas stand matters."""
        return bool(self.site.fence) or any(each.is_in_plan for each in self.places)

    @property
    def roofs_m(self) -> list[float]:
        """The height of each roof that an antenna stands on, from the lowest."""
        return sorted({each.roof_m for each in self.antennas} - {0})

    @property
    def is_fence_on_a_roof(self) -> bool:
        surface = self.site.fence_surface_m
        return bool(surface) and any(is_one_surface(surface, each) for each in self.roofs_m)

    @property
    def corners(self) -> list[Positioned]:
        """Of the fence, and of every outline."""
        return [*self.site.fence, *(each for place in self.places for each in place.outline)]

    @property
    def has_plan(self) -> bool:
        return self.depends_on_positions or any(a.has_position or a.azimuth for a in self.antennas)

    @property
    def antennas_add(self) -> bool:
        """Terminals are models, not neighbors, unless the file says that they are."""
        return self.colocated and (self.given("colocated") or not self.is_terminal)

    @property
    def is_terminal(self) -> bool:
        return self.installation in TERMINALS

    @property
    def is_transportable(self) -> bool:
        return self.installation == "transportable"

    def slots_that_point(self, antenna: Antenna) -> tuple[float, ...]:
        """The satellites that set an antenna's elevation and sector. None do if it is moved."""
        return () if self.is_transportable else antenna.slots_deg

    @property
    def antenna_names(self) -> list[str]:
        return [each.name or f"Antenna {number}" for number, each in enumerate(self.antennas, 1)]

    @property
    def place_names(self) -> list[str]:
        return [
            each.name or f"Occupied area {number}" for number, each in enumerate(self.places, 1)
        ]

    def completed(
        self,
        file: str,
        name: str,
        fingerprint: str,
        notices: Iterable[Notice],
        doubts: Iterable[Doubt],
    ) -> "Station":
        """A copy with what only the file can supply: its name, its hash and its warnings."""
        station = self.model_copy(update={"id": self.id or name})
        station._source = Source(file, Path(file).parent.absolute())
        station._fingerprint = fingerprint
        station._notices = tuple(notices)
        station._doubts = tuple(doubts)
        return station
