"""A file's values laid out as a form, with how each was read and what is wrong with it."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from rfreport.changes.inputs import value_text
from rfreport.editor.edits import measure_shown, shown
from rfreport.editor.fields import FIRST_ASKED, FormField, fields_of
from rfreport.editor.rewriting.document import entries_of
from rfreport.editor.wording import for_the_page, spoken
from rfreport.exhibit import numbers
from rfreport.exposure.kinds.aperture import Aperture
from rfreport.exposure.study import Study
from rfreport.station.model import Mitigation, Station
from rfreport.station.problems import Notice, Problem, Spot
from rfreport.station.reading.fields import Part
from rfreport.station.reading.tree import Node, Section


@dataclass
class Row:
    path: str
    field: FormField
    node: Node | None
    # Where a message about it would point.
    spots: set[Spot]
    # A section has one group, and a list one for each entry.
    groups: Sequence["Group"] = ()

    @property
    def value(self) -> str:
        if self.field.kind == "measure":
            return measure_shown(self.field, self.node)[1]
        return shown(self.field, self.node)

    @property
    def is_declared(self) -> bool:
        if self.field.is_tick:
            return bool(self.node and self.field.read(self.node))
        return self.field.kind == "measure" and measure_shown(self.field, self.node)[0]

    @property
    def holds_something(self) -> bool:
        if self.field.kind == "section":
            return any(row.holds_something for group in self.groups for row in group.rows)
        return bool(self.node)

    @property
    def reading(self) -> str:
        """How the value was read, unless that is just as it was typed; or else its default."""
        if self.field.kind not in ("text", "list", "choice") or self.field.is_tick:
            return ""
        if not self.node:
            default = self.field.default
            is_none = default in (None, "", ()) or self.field.key == "format"
            return "" if is_none else f"Assumed: {value_text(self.field.name, default)}"
        value = self.field.read(self.node)
        if value is None or isinstance(value, str):
            return ""
        text = value_text(self.field.name, value, digits=6)
        return "" if _bare(text) == _bare(self.value) else f"Read as {text}"


@dataclass
class Group:
    path: str
    name: str
    rows: list[Row]

    def __getitem__(self, key: str) -> Row:
        return next(row for row in self.rows if row.field.key == key)

    def read(self, key: str) -> object:
        """The value as the model has it, or its default if there is none or it is wrong."""
        row = self[key]
        value = row.field.read(row.node) if row.node else None
        return row.field.default if value is None else value


def form_of(root: Node) -> Group:
    return _group(Station, root, "")


def rows_in(group: Group) -> Iterator[Row]:
    for row in group.rows:
        yield row
        for inner in row.groups:
            yield from rows_in(inner)


def field_states(
    form: Group, problems: Iterable[Problem], study: Study | None
) -> dict[str, dict[str, object]]:
    """What the page shows at each field."""
    errors = _by_spot(problems)
    warnings = _by_spot(study.warnings if study else ())
    derived = dict(_derived_defaults(study)) if study else {}
    states: dict[str, dict[str, object]] = {}
    for row in rows_in(form):
        error = " ".join(errors[spot] for spot in sorted(row.spots & errors.keys()))
        reading = row.reading if row.node else derived.get(row.path, row.reading)
        if error.startswith("Missing") and row.field.key in FIRST_ASKED:
            error, reading = "", f"Needed. {FIRST_ASKED[row.field.key]}"  # not yet typed, not wrong
        is_assumed = not row.node and ": " in reading and not reading.startswith("Needed")
        if study and row.field.part is Mitigation and row.field.key in study.needed_measures:
            reading = "Needed for this station"
        states[row.path] = {
            "value": row.value,
            "declared": row.is_declared,
            "reading": reading,
            "assumed": spoken(reading.partition(": ")[2]) if is_assumed else "",
            "error": error,
            "warning": " ".join(warnings[spot] for spot in sorted(row.spots & warnings.keys())),
        }
    return states


def _group(part: type[Part], node: Node | None, path: str) -> Group:
    section = node if isinstance(node, Section) else Section(Spot(-1))
    rows = []
    for key, each in fields_of(part).items():
        value = section.get(key)
        spots = {section.spot_of(key)}
        if not each.inner:
            inner = value.values() if isinstance(value, Section) else entries_of(value)
            spots |= {entry.spot for entry in inner}
        row = Row(f"{path}.{key}".lstrip("."), each, value, spots)
        if each.inner and each.kind == "section":
            row.groups = [_group(each.inner, value, row.path)]
        elif each.inner:
            entries = enumerate(entries_of(value))
            row.groups = [_group(each.inner, entry, f"{row.path}.{i}") for i, entry in entries]
        rows.append(row)
    named = (row.value for row in rows if row.field.key in ("name", "designator"))
    return Group(path, next(named, ""), rows)


def _by_spot(messages: Iterable[Problem | Notice]) -> dict[Spot, str]:
    found: dict[Spot, str] = {}
    for each in messages:
        asked = each.question.text if isinstance(each, Notice) and each.question else ""
        text = asked or for_the_page(each.message).removeprefix("is ").rstrip(".") + "."
        found[each.spot] = f"{found.get(each.spot, '')} {text[:1].upper()}{text[1:]}".strip()
    return found


def _bare(text: str) -> str:
    """Without the marks that make no difference to a reader."""
    return re.sub(r"deg|[°\s]", "", text).replace("−", "-").replace("–", "-").replace(";", ",")


def _derived_defaults(study: Study) -> Iterator[tuple[str, str]]:
    if study.station.is_terminal:
        yield "colocated", "Assumed: false"
    for index, place in enumerate(study.station.places):
        if place.latitude_deg is not None:
            offsets = study.station.site.offset_m(place)
            for key, meters in zip(("east", "north"), offsets, strict=True):
                yield f"places.{index}.{key}", f"From the coordinates: {numbers.fixed(meters, 1)} m"
        yield f"places.{index}.floor", f"Assumed: {numbers.plain(place.bottom_m)} m"
        yield f"places.{index}.height", f"Assumed: {numbers.plain(place.top_m)} m"
    for index, antenna in enumerate(study.antennas):
        emitter, path = antenna.emitter, f"antennas.{index}"
        how = "From the satellites" if emitter.look_angles else "Assumed"
        center = emitter.center_height_m
        assumed = "level with each person" if center is None else f"{numbers.plain(center)} m"
        yield f"{path}.roof_height", "Assumed: on the ground"
        for key in ("east", "north") if emitter.antenna.latitude_deg is None else ():
            yield f"{path}.{key}", "Assumed: 0 m"
        if emitter.antenna.feed_size_m is None:
            for key in ("feed_diameter", "subreflector_diameter"):
                yield f"{path}.{key}", "Taken to exceed: unknown"
        yield f"{path}.center_height", f"Assumed: {assumed}"
        clear = numbers.plain(emitter.antenna.height_to_clear_m)
        yield f"{path}.clearance_height", f"Assumed: {clear} m"
        yield f"{path}.spread", f"Assumed: {numbers.plain(emitter.spread_m)} m"
        yield f"{path}.min_elevation", f"{how}: {numbers.angle(emitter.min_elevation_deg)}"
        yield f"{path}.azimuth", f"{how}: {value_text('azimuth', emitter.sector, digits=4)}"
        for number, source in enumerate(emitter.sources if isinstance(emitter, Aperture) else ()):
            band = f"{path}.bands.{number}"
            yield (
                f"{band}.efficiency",
                f"From the gain: {numbers.plain(source.efficiency * 100, 3)}%",
            )
            yield f"{band}.gain", f"From the efficiency: {numbers.fixed(source.gain_dbi, 2)} dBi"
