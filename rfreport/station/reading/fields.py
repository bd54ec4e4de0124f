"""The link between the readers of text and pydantic.

Validators here never raise. Each records its error with the line, and leaves a stand-in: NaN for
a number, so that every rule comparing it stays silent. One pass thus finds all of a file's
errors, those between fields included. A station with a stand-in is never returned.
"""

import math
import re
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cache
from typing import Any, Self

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
from rfreport.station.reading.keys import diagnose_unknown, register
from rfreport.station.reading.problem_log import Findings, OtherValue
from rfreport.station.reading.tree import Items, Node, Section, Text
from rfreport.station.values.coordinates import longitude_name
from rfreport.station.warning_codes import Code
from rfreport.text import printable, quoted, series

# In a list of satellites, a comma between two digits is a decimal comma.
SEPARATORS = {"elevations": "[;,]", "satellites": r";|, |(?<=\D),"}
NOT_APPLICABLE = r"(?:n ?/ ?a|n\.?a\.?|none|not applicable)(?: \(no \D*\))?|[-–—]+"
_ABSENT: dict[object, str] = {}


def reads(
    reader: Callable[[str, Warn], object],
    *,
    stand_in: object = math.nan,
    accepts: Any = str | float | None,
    keep_lines: bool = False,
    absent: str = NOT_APPLICABLE,
) -> PlainValidator:
    """A field that `reader` converts from text. Text that matches `absent` counts as none."""

    def validate(node: Node | None, info: ValidationInfo) -> object:
        findings = _findings(info)
        if node is None:
            return stand_in
        if not isinstance(node, Text):
            message = "needs one value, not a list or section; if this is text, put it in quotes"
            findings.refuse_at(node.spot, message)
            return stand_in
        lines = (" ".join(line.split()) for line in plain_spaces(node).split("\n"))
        text = printable(("\n" if keep_lines else " ").join(lines).strip())

        def warn(
            code: Code, message: str, unsettled: str = "", otherwise: tuple[str, str] = ("", "")
        ) -> None:
            findings.warn_at(node.spot, code, message, unsettled)
            if (other := text.replace(*otherwise)) != text:
                fact = f"{quoted(text)} may mean {quoted(other)}, and the result would be worse."
                notice = Notice(node.spot, code, message, fact, keeps_draft=True)
                with suppress(Unreadable):
                    found = reader(other, no_warning)
                    spellings = (_as_read(code, text, otherwise[0], reader), other)
                    field = info.field_name or ""
                    findings.other_values.append(OtherValue(field, found, notice, text, spellings))

        try:
            value = reader(text, warn)
        except Unreadable as error:
            findings.refuse_at(node.spot, str(error))
            return stand_in
        if isinstance(value, str) and value == text:
            _warn_of_comment(node, findings)
        return value

    _ABSENT[validate] = absent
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
            _findings(info).refuse_at(node.spot, too_many_entries(most))
            return []
        if required and not entries:
            _findings(info).refuse_at(node.spot, "is empty; list at least one")
        return entries

    _ABSENT[validate] = NOT_APPLICABLE if split else ""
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
def keys_of(part: type[BaseModel]) -> dict[str, str]:
    """Each key of a section, with the name of its field."""
    return {field.alias or name: name for name, field in part.model_fields.items()}


class Part(BaseModel):
    """A section of a station file."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    def __init_subclass__(cls, under: str = "", **options: Any) -> None:
        super().__init_subclass__(**options)

    @classmethod
    def __pydantic_init_subclass__(cls, under: str = "", **options: Any) -> None:
        register(keys_of(cls), under)

    def given(self, field: str) -> bool:
        """Whether the file states the field, rather than leaving it to its default."""
        return field in self.model_fields_set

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
        findings = _findings(info)
        keys = keys_of(cls)
        required = {
            field.alias or name: (field.examples or [""])[0]
            for name, field in cls.model_fields.items()
            if field.is_required()
        }
        values: dict[str, Node | None] = dict.fromkeys(required)
        if not isinstance(node, Section):
            wanted = series(list(required or keys)[:3])
            message = f"needs lines of the form key: value, for keys such as {wanted}"
            findings.refuse_at(node.spot, message)
            return handler(values)
        present = set()
        for key, value in node.items():
            if key not in keys:
                meant, advice = diagnose_unknown(key, keys)
                findings.refuse_at(node.spot_of(key), f"unknown key here; {advice}")
                if meant and meant not in node:
                    present.add(meant)
                    if not _holds_a_section(cls, keys[meant]):
                        values[meant] = None
            elif not _is_blank(value) and not _says_absent(cls, keys[key], value):
                values[key] = value
                present.add(key)
            elif isinstance(value, Text):
                _warn_of_comment(value, findings)
        for key in required.keys() - present:
            findings.refuse_at(node.spot_of(key), f"is missing; add {required[key]}")
        earlier = len(findings.other_values)
        model = handler(values)
        findings.remember(model, node)
        while len(findings.other_values) > earlier:
            findings.doubts.append(_doubt(model, findings.other_values.pop()))
        if isinstance(model, Located):
            model._spots = {key: node.spot_of(key) for key in keys}
            model._texts = {k: _one_line(v) for k, v in node.items() if isinstance(v, Text)}
        return model


class Located(Part):
    """A section whose lines are still needed after loading, for a later check's messages."""

    _spots: dict[str, Spot] = PrivateAttr(default_factory=dict)
    _texts: dict[str, str] = PrivateAttr(default_factory=dict)

    def spot_of(self, key: str) -> Spot:
        return self._spots.get(key, Spot(0, key))

    def text_of(self, key: str) -> str:
        return self._texts[key]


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
    key = type(model).model_fields[field].alias or field
    answers = (Answer(each, [Setting(model, key, each, entry)]) for each in found.spellings)
    question = Question(f"{quoted(found.typed)} can be read two ways. Which is meant?", *answers)
    notice = replace(found.notice, question=question)
    return Doubt(notice, [(model, {field: other})], either_way=True)


def _one_line(text: str) -> str:
    return " ".join(plain_spaces(text).split())


def _says_absent(part: type[BaseModel], field: str, node: Node) -> bool:
    patterns = (
        _ABSENT.get(getattr(each, "func", None)) for each in part.model_fields[field].metadata
    )
    pattern = next(filter(None, patterns), None)
    return bool(pattern and isinstance(node, Text) and re.fullmatch(pattern, node.strip().lower()))


def _holds_a_section(part: type[BaseModel], field: str) -> bool:
    return isinstance(part.model_fields[field].get_default(call_default_factory=True), Part)


def _warn_of_comment(text: Text, findings: Findings) -> None:
    if text.lost:
        message = f"{quoted(text.lost)} is read as a comment; to keep it, put the value in quotes"
        findings.warn_at(text.spot, "cut_by_comment", message)


def _is_blank(node: Node) -> bool:
    return isinstance(node, Text) and not plain_spaces(node).strip()


def _findings(info: ValidationInfo) -> Findings:
    assert isinstance(info.context, Findings), "stations are made by load_station"
    return info.context


def refuse_given(part: Part, keys: Iterable[str], message: str, findings: Findings) -> None:
    """Each of these keys that the file gives."""
    for key in keys:
        if part.given(keys_of(type(part))[key]):
            findings.refuse(part, key, message)
