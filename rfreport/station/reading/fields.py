"""The link between the readers of text and pydantic.

Validators here never raise. Each records its error with the line, and leaves a stand-in: NaN for
a number, so that every rule comparing it stays silent. One pass thus finds all of a file's
errors, those between fields included. A station with a stand-in is never returned.
"""

import dataclasses
import math
import re
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache
from typing import Any, NamedTuple, Self, get_args, get_origin

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    ModelWrapValidatorHandler,
    PlainValidator,
    PrivateAttr,
    ValidationInfo,
    model_validator,
)

from rfreport.station.codes import Code
from rfreport.station.messages import Message, missing
from rfreport.station.problems import (
    Answer,
    Doubt,
    Notice,
    Question,
    Setting,
    Spot,
    Unreadable,
    Warn,
    no_warning,
    too_many_entries,
)
from rfreport.station.reading.decoding import plain_spaces
from rfreport.station.reading.facts import Key, name_of
from rfreport.station.reading.keys import diagnose_unknown, register
from rfreport.station.reading.problem_log import OtherValue, ProblemLog
from rfreport.station.reading.tree import Items, Node, Section, Text
from rfreport.station.values.coordinates import longitude_name
from rfreport.station.values.quantities import Quantity
from rfreport.text import printable, quoted, series

# In a list of satellites, a comma between two digits is a decimal comma.
SEPARATORS = {"elevations": "[;,]", "satellites": r";|, |(?<=\D),"}
NOT_APPLICABLE = r"(?:n ?/ ?a|n\.?a\.?|none|not applicable)(?: \(\D*\))?|[-–—]+"


class _Reading(NamedTuple):
    absent: str = ""
    quantity: Quantity | None = None


# By each validator's function, since pydantic keeps nothing else of it.
_READINGS: dict[object, _Reading] = {}


def reads(
    reader: Callable[[str, Warn], object],
    quantity: Quantity | None = None,
    *,
    stand_in: object = math.nan,
    accepts: Any = str | float | None,
    keep_lines: bool = False,
    absent: str = NOT_APPLICABLE,
) -> PlainValidator:
    """A field that `reader` converts from text. Text that matches `absent` counts as none.

    `quantity` has its units, for a sheet's header and for printing the value.
    """

    def validate(node: Node | None, info: ValidationInfo) -> object:
        log = _log_of(info)
        if node is None:
            return stand_in
        if not isinstance(node, Text):
            message = "needs one value, not a list or section; if this is text, put it in quotes"
            log.refuse_at(node.spot, "syntax", message)
            return stand_in
        lines = (" ".join(line.split()) for line in plain_spaces(node).split("\n"))
        text = printable(("\n" if keep_lines else " ").join(lines).strip())

        def warn(
            code: Code, message: str, unsettled: str = "", otherwise: tuple[str, str] = ("", "")
        ) -> None:
            log.warn_at(node.spot, code, message, unsettled)
            if (other := text.replace(*otherwise)) != text:
                fact = f"{quoted(text)} may mean {quoted(other)}, and the result would be worse."
                notice = Notice(node.spot, code, message, fact, keeps_draft=True)
                with suppress(Unreadable):
                    found = reader(other, no_warning)
                    spellings = (_as_read(code, text, otherwise[0], reader), other)
                    field = info.field_name or ""
                    log.other_values.append(OtherValue(field, found, notice, text, spellings))

        try:
            value = reader(text, warn)
        except Unreadable as error:
            log.refuse_at(node.spot, error.code, error.message)
            return stand_in
        if isinstance(value, str) and value == text:
            _warn_of_comment(node, log)
        return value

    _READINGS[validate] = _Reading(absent, quantity)
    return PlainValidator(validate, json_schema_input_type=accepts)


def listed(most: int, *, required: bool = False, split: str = "") -> BeforeValidator:
    """A list. One entry may stand alone; so may several, parted by the pattern `split`."""

    def validate(node: Node | None, info: ValidationInfo) -> list[Node]:
        if node is None:
            return []
        entries: list[Node] = list(node) if isinstance(node, Items) else [node]
        if split and isinstance(node, Text):
            entries = [Text(part, node.spot) for part in re.split(split, node, maxsplit=most + 1)]
        entries = [entry for entry in entries if not _is_blank(entry)]
        if len(entries) > most:
            _log_of(info).refuse_at(node.spot, "too_large", too_many_entries(most))
            return []
        if required and not entries:
            _log_of(info).refuse_at(
                node.spot, "missing", Message("is empty; list at least one", "add at least one")
            )
        return entries

    _READINGS[validate] = _Reading(NOT_APPLICABLE if split else "")
    if split:
        return BeforeValidator(
            validate, json_schema_input_type=list[str | float] | str | float | None
        )
    return BeforeValidator(validate)


def text_or_section(
    text: PlainValidator, part: type["Part"], value: Callable[[Any], object]
) -> Any:
    """A field that takes one value, or a section that `value` reduces to one."""

    def validate(node: Node | None, info: ValidationInfo) -> object:
        if isinstance(node, Section):
            return value(part.model_validate(node, context=info.context))
        return text.func(node, info)  # type: ignore[call-arg]

    return PlainValidator(validate, json_schema_input_type=text.json_schema_input_type | part)


def flattened(entries: Iterable[Iterable[object]]) -> tuple[object, ...]:
    return tuple(value for entry in entries for value in entry)


@cache
def keys_of(part: type[BaseModel]) -> dict[str, Key]:
    """Each key of a section, in the model's order."""
    keys = {}
    for attribute, field in part.model_fields.items():
        facts = field.json_schema_extra if isinstance(field.json_schema_extra, Key) else Key()
        name = name_of(attribute)
        label = facts.label or name.replace("_", " ").capitalize()
        quantity = _reading_of(part, attribute).quantity
        held = (
            get_args(field.annotation)[0]
            if get_origin(field.annotation) is tuple
            else field.annotation
        )
        inner = held if isinstance(held, type) and issubclass(held, BaseModel) else None
        keys[name] = replace(
            facts, name=name, attribute=attribute, label=label, quantity=quantity, inner=inner
        )
    return keys


@dataclass(frozen=True)
class _Origin:
    """Two parts with the same values are equal, wherever and however they were typed."""

    section: Section | None = dataclasses.field(default=None, compare=False)


class Part(BaseModel):
    """A section of a station file. It remembers where each key stands, and what was typed there."""

    model_config = ConfigDict(
        frozen=True, extra="forbid", defer_build=True, alias_generator=name_of
    )
    _origin: _Origin = PrivateAttr(default_factory=_Origin)

    def __init_subclass__(cls, under: str = "", **options: Any) -> None:
        super().__init_subclass__(**options)

    @classmethod
    def __pydantic_init_subclass__(cls, under: str = "", **options: Any) -> None:
        register(keys_of(cls), under)

    def given(self, field: str) -> bool:
        """Whether the file states the field, rather than leaving it to its default."""
        return field in self.model_fields_set

    @property
    def is_typed(self) -> bool:
        """False for a section that the file leaves out, or that could not be read at all."""
        return self._origin.section is not None

    def spot_of(self, key: str) -> Spot:
        section = self._origin.section
        return Spot(0, key) if section is None else section.spot_of(key)

    def text_of(self, key: str) -> str:
        """What was typed for a key, on one line."""
        section = self._origin.section
        return " ".join(plain_spaces(str(section.get(key, ""))).split()) if section else ""

    def typed(self, key: str) -> Text:
        """What was typed for a key of text, with its lines, their indentation and their places."""
        node = self._origin.section.get(key) if self._origin.section else None
        if not isinstance(node, Text):
            return Text("", self.spot_of(key))
        return Text(printable(plain_spaces(node).expandtabs(4)), node.spot, style=node.style)

    def parts_under(self, key: Key) -> list["Part"]:
        """The section that a key holds, or the entries of its list."""
        value = getattr(self, key.attribute)
        return [] if key.inner is None else list(value) if type(value) is tuple else [value]

    def changed(self, changes: Mapping[int, Mapping[str, object]]) -> Self:
        """With other values in the parts that have these ids. The other parts are not copied."""
        update = dict(changes.get(id(self), {}))
        for field, value in self.__dict__.items():
            if isinstance(value, Part) and (inner := value.changed(changes)) is not value:
                update[field] = inner
            elif type(value) is tuple and value and isinstance(value[0], Part):
                entries = tuple(each.changed(changes) for each in value)
                if any(new is not old for new, old in zip(entries, value, strict=True)):
                    update[field] = entries
        return self.model_copy(update=update) if update else self

    @model_validator(mode="wrap")
    @classmethod
    def _from_section(
        cls, node: Node, handler: ModelWrapValidatorHandler[Self], info: ValidationInfo
    ) -> Self:
        log = _log_of(info)
        keys = keys_of(cls)
        required = [key for key in keys if cls.model_fields[keys[key].attribute].is_required()]
        values: dict[str, Node | None] = dict.fromkeys(required)
        if not isinstance(node, Section):
            wanted = series(list(required or keys)[:3])
            message = f"needs lines of the form key: value, for keys such as {wanted}"
            log.refuse_at(node.spot, "syntax", message)
            return handler(values)
        present = set()
        for key, value in node.items():
            if key not in keys:
                meant, advice = diagnose_unknown(key, keys)
                log.refuse_at(node.spot_of(key), "unknown_key", f"unknown key here; {advice}")
                if meant and meant not in node:
                    present.add(meant)
                    if not _holds_a_section(cls, keys[meant].attribute):
                        values[meant] = None
            elif not says_nothing(cls, key, value):
                values[key] = value
                present.add(key)
            elif isinstance(value, Text):
                _warn_of_comment(value, log)
        for key in {*required} - present:
            log.refuse_at(node.spot_of(key), "missing", missing(keys[key].cure))
        earlier = len(log.other_values)
        model = handler(values)
        model._origin = _Origin(node)
        while len(log.other_values) > earlier:
            log.doubts.append(_doubt(model, log.other_values.pop()))
        return model


def _as_read(code: Code, text: str, doubtful: str, reader: Callable[[str, Warn], Any]) -> str:
    """The first reading of a doubtful value, spelled so that it has no second."""
    if code == "ambiguous_comma":
        return text.replace(doubtful, doubtful.replace(",", ""))
    return " to ".join(map(longitude_name, reader(text, no_warning)))


def _doubt(model: Part, found: OtherValue) -> Doubt:
    """In a list, the other reading of an entry stands beside the first."""
    field, other, entry = found.field, found.value, ""
    if type(listed := getattr(model, field)) is tuple:
        other, entry = listed + (other if type(other) is tuple else (other,)), found.typed
    key = name_of(field)
    answers = (Answer(each, [Setting(model, key, each, entry)]) for each in found.spellings)
    question = Question(f"{quoted(found.typed)} can be read two ways. Which is meant?", *answers)
    notice = replace(found.notice, question=question)
    return Doubt(notice, [(model, {field: other})], either_way=True)


def _reading_of(part: type[BaseModel], field: str) -> _Reading:
    found = (
        _READINGS.get(getattr(each, "func", None)) for each in part.model_fields[field].metadata
    )
    return next(filter(None, found), _Reading())


def says_nothing(part: type[BaseModel], key: str, node: Node) -> bool:
    """Whether a key's value counts as absent, as a blank does, and N/A for a number."""
    if _is_blank(node):
        return True
    pattern = _reading_of(part, keys_of(part)[key].attribute).absent
    return bool(pattern and isinstance(node, Text) and re.fullmatch(pattern, node.strip().lower()))


def _holds_a_section(part: type[BaseModel], field: str) -> bool:
    return isinstance(part.model_fields[field].get_default(call_default_factory=True), Part)


def _warn_of_comment(text: Text, log: ProblemLog) -> None:
    if text.lost:
        message = f"{quoted(text.lost)} is read as a comment; to keep it, put the value in quotes"
        log.warn_at(text.spot, "cut_by_comment", message)


def _is_blank(node: Node) -> bool:
    return isinstance(node, Text) and not plain_spaces(node).strip()


def _log_of(info: ValidationInfo) -> ProblemLog:
    assert isinstance(info.context, ProblemLog), "stations are made by load_station"
    return info.context
