"""All that is known of one key of a station file. The model states it, on the key's field.

The checks, the editor's form, sheets, `diff`, the schema and the exhibit read it from there.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from pydantic import Field

from rfreport.station.values.quantities import Quantity

Hidden = Literal["waits", "left_out", "read"]
"""What becomes of a sheet's hidden column.

It is `left_out` if the key's default is the worst case, and `read` if the key is required or can
only name a thing or add to a hazard. Otherwise either could understate, so the station `waits`.
"""


class Situation(NamedTuple):
    """What decides whether a key fits: the kind of station, and of the antenna that it is under."""

    is_terminal: bool
    antennas: int
    type: str = ""
    bands: int = 0
    shares_power: bool = False
    is_existing: bool = False


class Fit(NamedTuple):
    """Where a key makes sense. Elsewhere the editor does not offer it."""

    holds: Callable[[Situation], bool]
    # The error for a file that gives it elsewhere. With none, it is accepted there.
    refusal: str = ""


@dataclass(frozen=True)
class Key:
    help: str = ""
    label: str = ""
    fits: tuple[Fit, ...] = ()
    # Other names, parted by commas. A file that uses one of `also` or `hints` is offered the key.
    # A sheet's column may be headed with one of `also` or `headers`.
    also: str = ""
    hints: str = ""
    headers: str = ""
    # False where the key's own name, as a header, belongs to another key or to none.
    heads_a_column: bool = True
    hidden: Hidden = "waits"
    # Of its row among the exhibit's parameters. None if the exhibit prints it elsewhere.
    symbol: str | None = ""
    # What the editor suggests for a key that a new station is asked for.
    asked: str = ""
    # For a key that is required: what to add.
    cure: str = ""
    # Whether leaving it out can differ from stating its default, as `colocated` does for terminals.
    absence_counts: bool = False
    # Whether the digits to which it is typed set a tolerance.
    digits_count: bool = False
    # The rest is filled in from the field itself.
    name: str = ""
    attribute: str = ""
    quantity: Quantity | None = None
    # The part that its section, or each entry of its list, holds.
    inner: Any = None

    @property
    def unit(self) -> str:
        if self.attribute.endswith("_deg"):  # as coordinates and lists of angles are
            return "°"
        return self.quantity.unit if self.quantity else ""

    def misfits(self, situation: Situation) -> list[Fit]:
        return [each for each in self.fits if not each.holds(situation)]

    def __call__(self, schema: dict[str, Any]) -> None:
        """pydantic calls this with the key's entry in the JSON Schema."""
        schema.update({"description": self.help} if self.help else {})


def key(default: Any = None, text: str = "", **facts: Any) -> Any:
    """A field of the model. A default of `...` makes it required, and a class is a section."""
    known = Key(text, **facts)
    if isinstance(default, type):
        return Field(default_factory=default.model_construct, json_schema_extra=known)  # type: ignore[attr-defined]
    return Field(default, json_schema_extra=known)


def name_of(attribute: str) -> str:
    """A key is its attribute's name without the unit: `diameter` is read into `diameter_m`."""
    return re.sub("_(m|w|db|dbw|deg|dbw_4khz)$", "", attribute).replace("frequencies", "frequency")


def names_in(listed: str) -> list[str]:
    return [each.strip() for each in listed.split(",") if each]
