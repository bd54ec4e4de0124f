"""What was done in the form, made into changes to the file's text."""

import re
from collections.abc import Iterable
from typing import Literal

from pydantic import BaseModel

from rfreport.editor.fields import FormField, field_at
from rfreport.editor.rewriting.document import CannotEdit, Document, entries_of
from rfreport.editor.rewriting.spelling import Value
from rfreport.station.problems import no_warning
from rfreport.station.reading.fields import SEPARATORS
from rfreport.station.reading.tree import Items, Node, Section
from rfreport.station.values.declarations import read_declaration
from rfreport.station.values.words import NO, YES

NEW_STATION = "applicant:\nantennas:\n  - diameter:\n    bands:\n      - frequency:\n"
_NEW_ENTRIES: dict[str, Value] = {
    "antennas": {"diameter": "", "bands": [{"frequency": ""}]},
    "bands": {"frequency": ""},
    "places": {"name": ""},
    "fence": {"east": "", "north": ""},
    "emissions": {"designator": ""},
    "clearances": {"elevation": "", "distance": ""},
}


class Edit(BaseModel):
    # Such as antennas.0.diameter
    path: str
    action: Literal["set", "add", "remove"] = "set"
    value: str = ""
    # For a measure, whose description is the value.
    declared: bool = False


def edited(text: str, edits: Iterable[Edit]) -> str:
    """In the order given: where values are shared, another order gives another file."""
    if not (edits := list(edits)):
        return text
    document = Document(text)
    for index, edit in enumerate(edits):
        try:
            _apply(document, edit)
        except CannotEdit as refusal:
            refusal.index = index
            raise
    return document.text


def shown(field: FormField, node: Node | None) -> str:
    """A value as its box holds it."""
    texts = [str(each).strip() for each in entries_of(node) if isinstance(each, str)]
    if field.kind == "paragraphs":
        return "\n".join(texts)
    one_line = [" ".join(each.split("\n")) for each in texts]
    return ("\n" if field.kind == "lines" else ", ").join(one_line)


def measure_shown(field: FormField, node: Node | None) -> tuple[bool, str]:
    """Its tick and its description. Text that declares nothing is kept, unticked."""
    if isinstance(node, Section):
        declared = shown(field, node.get("declared")).lower() in YES
        return declared, shown(field, node.get("description"))
    text = shown(field, node)
    read = read_declaration(text[:2000] or "no", no_warning, measure=field.key)
    if isinstance(read, str):
        return True, read
    return read, "" if read or text.lower().strip(".") in NO else text


def _apply(document: Document, edit: Edit) -> None:
    path: list[str | int] = [int(s) if s.isdecimal() else s for s in edit.path.split(".")]
    field = field_at(path)
    if edit.action == "add":
        document.append(path, _NEW_ENTRIES[field.key])
    elif edit.action == "remove":
        document.remove(path)
    elif field.kind == "measure":
        _set_measure(document, path, field, edit)
    elif edit.value.strip() != shown(field, document.get(path)):
        _set_value(document, path, field, edit.value.strip())


def _set_value(document: Document, path: list[str | int], field: FormField, text: str) -> None:
    old = document.get(path)
    if not text or not (field.kind == "lines" or (field.kind == "list" and isinstance(old, Items))):
        document.set(path, text, field.earlier_keys)
        return
    wanted = [each.strip() for each in re.split(SEPARATORS.get(field.key, "\n"), text)]
    wanted = list(filter(None, wanted))
    if not isinstance(old, Items):
        document.set(path, list(wanted), field.earlier_keys)
        return
    for index, each in enumerate(wanted):
        document.set([*path, index], each) if index < len(old) else document.append(path, each)
    for index in reversed(range(len(wanted), len(old))):
        document.remove([*path, index])


def _set_measure(document: Document, path: list[str | int], field: FormField, edit: Edit) -> None:
    old, description = document.get(path), edit.value.strip()
    was_declared, old_description = measure_shown(field, old)
    declared = str(edit.declared).lower()
    if isinstance(old, Section):
        if edit.declared != was_declared:
            document.set([*path, "declared"], declared)
        if description != old_description:
            document.set([*path, "description"], description)
    elif (edit.declared, description) != (was_declared, old_description):
        explicit = {"declared": declared, "description": description}
        document.set(path, explicit if description else declared, field.earlier_keys)
