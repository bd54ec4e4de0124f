"""The form's fields, found from the model so that no key can be forgotten."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from types import SimpleNamespace
from typing import Any, Literal, get_args, get_origin

from pydantic import PlainValidator, TypeAdapter

from rfreport.exhibit.names import FIGURE
from rfreport.station.model import Filed, Mitigation, Positioned, Station
from rfreport.station.reading.fields import Part, keys_of
from rfreport.station.reading.problem_log import Findings
from rfreport.station.reading.tree import Node
from rfreport.station.styles import STYLES

Kind = Literal["text", "paragraphs", "choice", "list", "lines", "measure", "section", "entries"]

# What a new station is asked for, each with an example.
FIRST_ASKED = {
    "applicant": "The licensee’s legal name",
    "diameter": "Such as 2.4 m or 8 ft",
    "frequency": "Transmit, such as 14.25 GHz or 14.0-14.5 GHz",
    "gain": "Transmit, such as 49.4 dBi",
    "power": "Of one carrier, such as 650 W",
}
# Only where an engineer's words are not the key's own.
_LABELS = {
    "id": "ID",
    "eirp": "EIRP",
    "total_eirp": "Total EIRP",
    "eirp_density": "EIRP density",
    "power": "Amplifier power",
    "flange_power": "Power at the flange",
    "format": "File format",
    "min_elevation": "Minimum elevation",
    "clearance_height": "Obstacle height",
    "identical_adjacent": "Identical neighbors",
    "simultaneous": "Bands on together",
    "colocated": "Antennas add",
    "elevations": "Elevations to table",
    "signs": "Warning signs",
    "automatic_shutoff": "Automatic shut-off",
    "filed": "An earlier study’s figures",
    "schedule_b": "Schedule B",
    "mitigation": "Measures",
    "other": "Additional measures",
    "access": "Who may be there",
    "prepared_by": "Preparer",
    "places": "Occupied areas",
}
_ENTRY_NAMES = {"fence": "corner", "places": "occupied area"}


@dataclass(frozen=True)
class FormField:
    part: type[Part]
    key: str
    name: str
    kind: Kind
    # The part that a section, or each entry of a list, holds.
    inner: type[Part] | None = None
    choices: tuple[str, ...] = ()

    @property
    def label(self) -> str:
        return FIGURE.get(self.key, "Clearances") if self.part is Filed else label_of(self.key)

    @property
    def entry_name(self) -> str:
        return _ENTRY_NAMES.get(self.key) or self.key.removesuffix("s")

    @property
    def help(self) -> str:
        return self.part.model_fields[self.name].description or ""

    @property
    def default(self) -> object:
        field = self.part.model_fields[self.name]
        return None if field.is_required() else field.default

    @property
    def is_tick(self) -> bool:
        """A choice of yes or no that is off until it is asked for."""
        return self.kind == "choice" and self.default is False

    @property
    def earlier_keys(self) -> list[str]:
        keys = list(fields_of(self.part))
        return keys[: keys.index(self.key)]

    def read(self, node: Node) -> object:
        """As the model reads it, even in a station that is invalid elsewhere. None if it cannot."""
        findings, field = Findings(), self.part.model_fields[self.name]
        reader = next((each for each in field.metadata if isinstance(each, PlainValidator)), None)
        if reader:
            info = SimpleNamespace(context=findings, field_name=self.name)
            value = reader.func(node, info)  # type: ignore[call-arg]
        else:
            value = _adapter(self.part, self.name).validate_python(node, context=findings)
        return None if findings.problems else value


def label_of(key: str) -> str:
    return _LABELS.get(key) or key.replace("_", " ").capitalize()


@cache
def fields_of(part: type[Part]) -> dict[str, FormField]:
    """In the model's order, but with a position after the name and the size."""
    keys = keys_of(part)
    late = keys_of(Positioned) if issubclass(part, Positioned) else {}
    plain = [key for key in keys if key not in late and key not in ("bands", "schedule_b")]
    return {key: _field(part, key, keys[key]) for key in dict.fromkeys([*plain, *late, *keys])}


def field_at(path: Sequence[str | int]) -> FormField:
    """Raises KeyError for a path that leads to no field."""
    part: type[Part] | None = Station
    keys = [step for step in path if isinstance(step, str)]
    for key in keys[:-1]:
        part = fields_of(part)[key].inner if part else None
    if part is None or not keys:
        raise KeyError(path)
    return fields_of(part)[keys[-1]]


def _field(part: type[Part], key: str, name: str) -> FormField:
    annotation: Any = part.model_fields[name].annotation
    is_list = get_origin(annotation) is tuple
    held = get_args(annotation)[0] if is_list else annotation
    if isinstance(held, type) and issubclass(held, Part):
        return FormField(part, key, name, "entries" if is_list else "section", held)
    if is_list:
        return FormField(part, key, name, "lines" if key == "other" else "list")
    if part is Mitigation:
        return FormField(part, key, name, "measure")
    choices = STYLES if key == "style" else ("true", "false") if annotation is bool else ()
    if choices := get_args(annotation) if get_origin(annotation) is Literal else choices:
        more = ("restricted",) if key == "access" else ()
        return FormField(part, key, name, "choice", choices=choices + more)
    return FormField(part, key, name, "paragraphs" if key == "notes" else "text")


@cache
def _adapter(part: type[Part], name: str) -> TypeAdapter[Any]:
    return TypeAdapter(part.model_fields[name].rebuild_annotation())
