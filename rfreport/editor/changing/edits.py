"""What was done in the form, made into changes to the file's text."""

import re
from collections.abc import Iterable, Mapping
from itertools import chain, repeat
from typing import Annotated, Literal

from pydantic import BaseModel, Field

from rfreport.editor.changing import entries, positions, surfaces
from rfreport.editor.changing.pasting import pasted_rows
from rfreport.editor.changing.rewording import reword
from rfreport.editor.fields import FormField, field_at
from rfreport.station import input_limits
from rfreport.station.model.measures import declared_by
from rfreport.station.reading.fields import SEPARATORS
from rfreport.station.reading.tree import Items, Node, Section
from rfreport.station.rewriting.document import CannotEdit, Document, entries_of
from rfreport.station.rewriting.spelling import Value
from rfreport.station.values.quantities import UNCONFIRMED
from rfreport.station.values.words import NO, YES

NEW_STATION = "applicant:\nantennas:\n  - diameter:\n    bands:\n      - frequency:\n"
Number = Annotated[float, Field(ge=-1e7, le=1e7)]


class Edit(BaseModel):
    """One step, which is made whole or not at all."""

    # Such as antennas.0.diameter
    path: str
    action: Literal[
        "set",
        "add",
        "remove",
        "copy",
        "move",
        "put",
        "aim",
        "outline",
        "paste",
        "several",
        "stand",
        "reword",
        "strike",
        "unstrike",
    ] = "set"
    # With the "outline" of a fence, any value is the height of what the fence stands on. A
    # picture is added with its file's name.
    value: str = ""
    # For a measure, whose description is the value.
    declared: bool = False
    # Where an entry is added or moved to.
    index: int | None = None
    # Meters east and north of what is put, added or outlined; or the two ends of a sector.
    points: list[tuple[Number, Number]] = Field(default=[], max_length=input_limits.FENCE_CORNERS)
    # Whether those are latitudes and longitudes.
    on_earth: bool = False
    # Of the entries that are added at those points, or of the sentence that is reworded.
    names: list[str] = []
    heights: list[dict[Annotated[str, Field(pattern="^(floor|height|center_height)$")], str]] = []
    # The keys of a grid, from the cell that is pasted into.
    columns: list[str] = []
    # For "stand", whose value is a place's highest surface: its unit, and whether there are stories
    # below it.
    surface: tuple[Literal["m", "ft"], surfaces.Below] = ("m", True)
    # For the site's coordinates: what to do if they would move only a part of the plan.
    if_apart: Literal["allow", "ask", "keep_together"] = "allow"
    # Whether an occupied area's floor or height waits to be confirmed if it is below the ground.
    doubts_depth: bool = False
    steps: list["Edit"] = Field(default=[], max_length=2000)

    def positions(self) -> list[dict[str, str]]:
        spelled = positions.as_coordinates if self.on_earth else positions.as_offsets
        return [spelled(*point) for point in self.points]

    def entries(self, rests: Iterable[Mapping[str, Value]]) -> list[dict[str, Value]]:
        """The entries that it adds: each with its name and heights, and then one of `rests`."""
        names, heights = chain(self.names, repeat("")), chain(self.heights, repeat({}))
        return [
            {**({"name": name} if name else {}), **high, **rest}
            for rest, name, high in zip(rests, names, heights, strict=False)
        ]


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
    read = declared_by(field.key, text[:2000] or "no")
    if isinstance(read, str):
        return True, read
    return read, "" if read or text.lower().strip(".") in NO else text


def steps_of(path: str) -> list[str | int]:
    return [int(step) if step.isdecimal() else step for step in path.split(".")]


def _apply(document: Document, edit: Edit) -> None:
    if edit.action == "several":
        for step in edit.steps:
            _apply(document, step)
        return
    path = steps_of(edit.path)
    if edit.if_apart != "allow":
        with positions.plan_together(document, asks=edit.if_apart == "ask"):
            _change(document, path, edit)
        return
    if path[0] != "antennas" or path[2:] not in ([], ["name"]) or len(path) < 2:
        _change(document, path, edit)
        return
    order = list(range(entries.size_of(document, ["antennas"])))
    if edit.action in ("remove", "move"):
        taken = order.pop(int(path[1]))
        if edit.action == "move":
            order.insert(edit.index or 0, taken)
    with entries.places_following(document, order):
        _change(document, path, edit)


def _change(document: Document, path: list[str | int], edit: Edit) -> None:
    field = field_at(path)
    if field.kind == "wording":
        if edit.action not in ("reword", "strike", "unstrike"):
            raise LookupError(path)
        reword(document, path, edit.names[0], edit.value, edit.action)
        return
    if edit.action not in ("set", "paste") and field.kind != "entries":
        raise LookupError(path)
    match edit.action:
        case "add" if field.key == "pictures":
            entries.add(document, path, [{"file": edit.value}])
        case "add":
            spelled = edit.positions()
            if edit.index and not edit.on_earth:  # as the entry that they follow has its position
                before = [*path, edit.index - 1]
                spelled = [positions.spelled_like(document, before, *at) for at in edit.points]
            entries.add(document, path, edit.entries(spelled) or [{}], edit.index)
        case "remove":
            document.remove(path)
        case "copy":
            entries.copy(document, path)
        case "move":
            document.move(path, edit.index or 0)
        case "put" if edit.on_earth:
            positions.write(document, path, edit.positions()[0])
        case "put":
            positions.put(document, path, *edit.points[0])
        case "aim":
            positions.aim(document, path, *edit.points[0])
        case "outline" if path == ["places"]:  # a new one
            entries.add(document, path, edit.entries([{"outline": list(edit.positions())}]))
        case "outline" if path[0] == "places":
            positions.outline(document, path, edit.positions())
        case "stand":
            surfaces.stand(document, path, edit.value, *edit.surface)
        case "outline":
            entries.replace_all(document, path, edit.positions())
            if edit.value:
                _change(document, ["site", "fence_floor"], Edit(path="", value=edit.value))
        case "paste":
            _paste(document, path, edit)
        case _ if field.kind == "measure":
            _set_measure(document, path, field, edit)
        case _ if edit.value.strip() != shown(field, document.get(path)):
            text = edit.value.strip()
            is_doubted = edit.doubts_depth and surfaces.is_below_ground(field, text)
            _set_value(document, path, field, text + UNCONFIRMED * is_doubted)


def _paste(document: Document, path: list[str | int], edit: Edit) -> None:
    """`path` is the first row's. Rows past the end of the grid are added."""
    *grid, first = path
    rows = pasted_rows(edit.value, field_at(grid), edit.columns)
    room = max(entries.size_of(document, grid) - int(first), 0)
    for index, row in enumerate(rows[:room], int(first)):
        for key, text in (positions.replaced_by(row) | row).items():
            cell = Edit(path="", value=text, doubts_depth=edit.doubts_depth)
            _change(document, [*grid, index, key], cell)
    added = [{key: text for key, text in row.items() if text} for row in rows[room:]]
    while added and not added[-1]:
        added.pop()
    if added:
        entries.add(document, grid, added)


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
