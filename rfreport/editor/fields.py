"""The form's fields, found from the model so that no key can be forgotten."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal, get_args, get_origin

from rfreport.exhibit.names import FIGURE
from rfreport.station.model import Filed, Mitigation, Station, keys_in_order
from rfreport.station.model.antenna import RECTANGULAR
from rfreport.station.model.site import keys_before
from rfreport.station.problems import Spot
from rfreport.station.reading.facts import Key
from rfreport.station.reading.fields import Part, keys_of
from rfreport.station.reading.tree import Node, Text
from rfreport.station.reading.values_alone import read_value
from rfreport.station.styles import STYLES

Kind = Literal[
    "text", "paragraphs", "choice", "list", "lines", "measure", "section", "entries", "wording"
]
# Words that are read as another choice, and also settle a doubt.
_FURTHER_CHOICES = {"access": ("restricted",), "type": (RECTANGULAR,)}
_PARAGRAPHS = ("notes", "purpose", "text")
_ENTRY_NAMES = {"fence": "corner", "outline": "corner", "places": "occupied area"}


@dataclass(frozen=True)
class FormField:
    part: type[Part]
    facts: Key
    kind: Kind
    choices: tuple[str, ...] = ()

    @property
    def key(self) -> str:
        return self.facts.name

    @property
    def inner(self) -> type[Part] | None:
        inner: type[Part] | None = self.facts.inner
        return inner

    @property
    def label(self) -> str:
        return FIGURE.get(self.key, self.facts.label) if self.part is Filed else self.facts.label

    @property
    def entry_name(self) -> str:
        return _ENTRY_NAMES.get(self.key) or self.key.removesuffix("s")

    @property
    def default(self) -> object:
        field = self.part.model_fields[self.facts.attribute]
        return None if field.is_required() else field.default

    @property
    def is_tick(self) -> bool:
        """A choice of yes or no that is off until it is asked for."""
        return self.kind == "choice" and self.default is False

    @property
    def earlier_keys(self) -> list[str]:
        return keys_before(self.part, self.key)

    def read(self, node: Node) -> object:
        """As the model reads it, even in a station that is invalid elsewhere. None if it cannot."""
        return read_value(self.part, self.key, node)

    def figure_in(self, text: str) -> float | None:
        """The figure that this field would read from some text, if it would read one."""
        value = self.read(Text(text, Spot(0)))
        return value if isinstance(value, float) else None


def label_of(key: str) -> str:
    """Keys that share a name, such as a band's gain and a filed one, share a label."""
    return _labels(Station).get(key, key)


@cache
def _labels(part: type[Part]) -> dict[str, str]:
    keys = keys_of(part).values()
    inner = {
        name: label for each in keys if each.inner for name, label in _labels(each.inner).items()
    }
    return inner | {each.name: each.label for each in keys}


@cache
def fields_of(part: type[Part]) -> dict[str, FormField]:
    return {key.name: _field(part, key) for key in keys_in_order(part)}


def field_at(path: Sequence[str | int]) -> FormField:
    """Raises KeyError for a path that leads to no field."""
    part: type[Part] | None = Station
    keys = [step for step in path if isinstance(step, str)]
    for key in keys[:-1]:
        part = fields_of(part)[key].inner if part else None
    if part is None or not keys:
        raise KeyError(path)
    return fields_of(part)[keys[-1]]


def _field(part: type[Part], key: Key) -> FormField:
    annotation: Any = part.model_fields[key.attribute].annotation
    is_list = get_origin(annotation) is tuple
    if key.inner:
        return FormField(part, key, "entries" if is_list else "section")
    if key.name == "wording":
        return FormField(part, key, "wording")
    if is_list:
        return FormField(part, key, "lines" if key.name == "other" else "list")
    if part is Mitigation:
        return FormField(part, key, "measure")
    choices = STYLES if key.name == "style" else ("true", "false") if annotation is bool else ()
    if choices := get_args(annotation) if get_origin(annotation) is Literal else choices:
        return FormField(part, key, "choice", choices + _FURTHER_CHOICES.get(key.name, ()))
    return FormField(part, key, "paragraphs" if key.name in _PARAGRAPHS else "text")
