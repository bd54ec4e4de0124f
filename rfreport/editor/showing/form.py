"""A file's values laid out as a form, with how each was read and what is wrong with it."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from rfreport.editor.changing.edits import measure_shown, shown
from rfreport.editor.fields import FormField, fields_of
from rfreport.editor.wording import sentence, spoken
from rfreport.exhibit import numbers
from rfreport.exhibit.values import value_text
from rfreport.exposure.kinds.aperture import Aperture
from rfreport.exposure.study import Study
from rfreport.station.model import Mitigation, Station
from rfreport.station.problems import Notice, Problem, Spot
from rfreport.station.reading.facts import Key
from rfreport.station.reading.fields import Part
from rfreport.station.reading.tree import Node, Section
from rfreport.station.rewriting.document import entries_of

_SIDES = {"latitude": "NS", "longitude": "EW"}


class Default(NamedTuple):
    """The value that an empty field takes, and where that comes from."""

    source: str
    value: str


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
        """How the value was read, if that took converting it or supplying its unit."""
        value = self.field.read(self.node) if self.node and self._has_a_reading else None
        if value is None or isinstance(value, str):
            return ""
        if isinstance(value, float) and self.field.key in _SIDES:
            # Seven decimals are a centimeter.
            text = f"{numbers.plain(round(abs(value), 7), 10)}° {_SIDES[self.field.key][value < 0]}"
        else:
            text = numbers.ungrouped(value_text(self.field.facts, value, digits=6))
        is_converted = _figures(text) != _figures(self.value)
        gains_a_unit = _has_a_unit(text) and not _has_a_unit(self.value)
        return f"Read as {text}" if is_converted or gains_a_unit else ""

    @property
    def default(self) -> Default | None:
        value = self.field.default
        if not self._has_a_reading or value in (None, "", ()) or self.field.key == "format":
            return None
        return Default("Assumed", value_text(self.field.facts, value))

    @property
    def _has_a_reading(self) -> bool:
        return self.field.kind in ("text", "list", "choice") and not self.field.is_tick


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
    remarks: dict[Spot, list[Problem | Notice]] = defaultdict(list)
    found: list[Problem | Notice] = [*problems, *(study.warnings if study else ())]
    for each in found:
        remarks[each.spot].append(each)
    derived = dict(_derived_defaults(study)) if study else {}
    states: dict[str, dict[str, object]] = {}
    for row in rows_in(form):
        own = [each for spot in sorted(row.spots) for each in remarks.get(spot, ())]
        errors = [each for each in own if isinstance(each, Problem)]
        default = None if row.node else derived.get(row.path, row.default)
        reading = f"{default.source}: {default.value}" if default else row.reading
        if is_needed := any(is_not_yet_typed(row, each) for each in errors):
            reading = "Not confirmed yet" if row.node else f"Needed. {row.field.facts.asked}"
            errors, default = [], None
        if study and row.field.part is Mitigation and row.field.key in study.needed_measures:
            reading = "Needed for this station"
        states[row.path] = {
            "value": row.value,
            "declared": row.is_declared,
            "reading": reading,
            "is_needed": is_needed,
            "source": default.source if default else "",
            "assumed": spoken(default.value) if default else "",
            "error": " ".join(sentence(each.message) for each in errors),
            "warning": " ".join(text_of(each) for each in own if isinstance(each, Notice)),
        }
    return states


def is_not_yet_typed(row: Row, problem: Problem) -> bool:
    """Whether a field is only empty or unconfirmed. The page asks for it, and shows no error."""
    is_asked = problem.code == "missing" and bool(row.field.facts.asked)
    return is_asked or problem.code == "unconfirmed"


def text_of(notice: Notice) -> str:
    return sentence(notice.question.text if notice.question else notice.message)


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


def _figures(text: str) -> list[float]:
    plain = text.replace("−", "-")
    return [float(each) for each in re.findall(r"(?<![\d.])-?(?:\d+\.?\d*|\.\d+)", plain)]


def _has_a_unit(text: str) -> bool:
    return any(each.isalpha() or each == "%" for each in text)


def _derived_defaults(study: Study) -> Iterator[tuple[str, Default]]:
    if study.station.is_terminal:
        yield "colocated", Default("Assumed", "false")
    yield "site.fence_floor", Default("Assumed", "on the ground")
    for index, place in enumerate(study.station.places):
        if place.latitude_deg is not None:
            offsets = study.station.site.offset_m(place)
            for key, meters in zip(("east", "north"), offsets, strict=True):
                yield (
                    f"places.{index}.{key}",
                    Default("From the coordinates", f"{numbers.fixed(meters, 1)} m"),
                )
        yield f"places.{index}.floor", Default("Assumed", f"{numbers.plain(place.bottom_m)} m")
        yield f"places.{index}.height", Default("Assumed", f"{numbers.plain(place.top_m)} m")
    for index, antenna in enumerate(study.antennas):
        emitter, path = antenna.emitter, f"antennas.{index}"
        how = "From the satellites" if emitter.pointing_angles else "Assumed"
        center = emitter.center_height_m
        assumed = "level with each person" if center is None else f"{numbers.plain(center)} m"
        yield f"{path}.roof_height", Default("Assumed", "on the ground")
        for key in ("east", "north") if emitter.antenna.latitude_deg is None else ():
            yield f"{path}.{key}", Default("Assumed", "0 m")
        if emitter.antenna.feed_size_m is None:
            for key in ("feed_diameter", "subreflector_diameter"):
                yield f"{path}.{key}", Default("Taken to exceed", "unknown")
        whence = "Assumed" if emitter.antenna.top_height_m is None else "From the top"
        yield f"{path}.center_height", Default(whence, assumed)
        clear = numbers.plain(emitter.antenna.height_to_clear_m)
        yield f"{path}.clearance_height", Default("Assumed", f"{clear} m")
        yield f"{path}.spread", Default("Assumed", f"{numbers.plain(emitter.spread_m)} m")
        yield f"{path}.min_elevation", Default(how, numbers.angle(emitter.min_elevation_deg))
        yield f"{path}.azimuth", Default(how, value_text(Key(), emitter.sector, digits=4))
        for number, uplink in enumerate(emitter.uplinks if isinstance(emitter, Aperture) else ()):
            band = f"{path}.bands.{number}"
            yield (
                f"{band}.efficiency",
                Default("From the gain", f"{numbers.plain(uplink.efficiency * 100, 3)}%"),
            )
            yield (
                f"{band}.gain",
                Default("From the efficiency", f"{numbers.fixed(uplink.gain_dbi, 2)} dBi"),
            )
