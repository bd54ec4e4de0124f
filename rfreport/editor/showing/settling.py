"""What stands between a station and filing, each with its field and any edits that settle it."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from rfreport.editor.changing.edits import Edit, steps_of
from rfreport.editor.changing.pasting import BARE_NUMBER
from rfreport.editor.changing.surfaces import surface_of
from rfreport.editor.showing.form import Group, Row, is_not_yet_typed, rows_in, text_of
from rfreport.editor.showing.proofs import Proofs
from rfreport.editor.wording import for_the_page, sentence
from rfreport.exhibit.views.site.place import PlaceView
from rfreport.exhibit.views.site.plan import FenceView
from rfreport.exhibit.wording import measures
from rfreport.exhibit.wording.cures import Remedy
from rfreport.exposure.study import Study
from rfreport.review import schedule_b
from rfreport.station.problems import Answer, Notice, Problem, Setting, Spot
from rfreport.station.reading.fields import SEPARATORS, Part, keys_of
from rfreport.station.reading.tree import Section
from rfreport.station.rewriting.document import entries_of
from rfreport.station.values.quantities import UNCONFIRMED
from rfreport.text import counted, series

# For bare numbers, by the unit of their field: the units that they are likely to be in.
_UNITS = {"m": ("m", "ft"), "W": ("W", "dBW"), "MHz": ("GHz", "MHz")}


class Choice(NamedTuple):
    label: str
    # None leads to the field.
    edit: dict[str, object] | None


class Item(NamedTuple):
    # A "note" and a "form_error", which is one in Schedule B, leave the study sound.
    kind: Literal["needed", "error", "open", "note", "form_error"]
    text: str
    # Its field; or else its line, if it can be settled only in the text.
    path: str = ""
    line: int = 0
    subject: str = ""
    choices: Sequence[Choice] = ()
    # Each cure's words, and the field in which it is made.
    cures: Sequence[tuple[str, str]] = ()
    wants_fence: bool = False

    @property
    def is_to_settle(self) -> bool:
        return self.kind not in ("note", "form_error")


class Settling:
    def __init__(self, form: Group | None) -> None:
        self._form = form
        self._rows = {row.path: row for row in rows_in(form)} if form else {}
        self._at: dict[Spot, Row] = {}
        for row in self._rows.values():
            for spot in row.spots:
                self._at.setdefault(spot, row)

    def of_problems(self, problems: Sequence[Problem]) -> list[Item]:
        items, bare = [], defaultdict(list)
        for each in problems:
            row, text = self._at.get(each.spot) or self._corner(each), sentence(each.message)
            if row is None:
                subject = ", ".join(filter(None, (f"Line {each.spot.line}", each.spot.key)))
                items.append(Item("error", text, "", each.spot.line, subject))
            elif (units := _units_wanted(row, each)) and self._is_in_a_grid(row):
                bare[row.path.rsplit(".", 2)[0], units].append(row)
            elif each.code == "unconfirmed":
                items.append(self._to_confirm(row))
            elif is_not_yet_typed(row, each):
                hint = sentence(row.field.facts.asked)
                items.append(Item("needed", hint, row.path, subject=self._name(row.path)))
            else:
                about_fence = each.code in ("bad_fence", "outside_fence")
                items.append(
                    Item("error", text, row.path, 0, self._name(row.path), wants_fence=about_fence)
                )
        return [self._which_unit(rows, units) for (_, units), rows in bare.items()] + items

    def of_study(self, study: Study) -> list[Item]:
        paths = dict(self._paths(study.station, ""))
        notices = [self._of_notice(each, paths) for each in study.warnings]
        said = {(each.spot, each.code) for each in study.warnings}
        notices += [
            Item(
                "form_error" if each.level == "error" else "note",
                _of_schedule_b(each),
                *self._where(each.spot),
            )
            for each in schedule_b.findings(study)
            if (each.spot, each.code) not in said
        ]
        return [
            *(each for each in notices if each.kind == "open"),
            *_excesses(study, paths),
            *(
                Item("open", sentence(each.text), f"mitigation.{each.key}", 0, _declare(each.name))
                for each in measures.missing(study)
            ),
            *(each for each in notices if each.kind == "form_error"),
            *(each for each in notices if each.kind == "note"),
        ]

    def of_proofs(self, proofs: Proofs) -> list[Item]:
        errors = (Item("error", sentence(e.message), *self._where(e.spot)) for e in proofs.errors)
        notes = (Item("note", sentence(e.message), *self._where(e.spot)) for e in proofs.warnings)
        return [*errors, *notes]

    def _of_notice(self, notice: Notice, paths: dict[int, str]) -> Item:
        kind: Literal["open", "note"] = "open" if notice.keeps_draft else "note"
        path, line, subject = self._where(notice.spot)
        if not notice.question or not self._form:
            return Item(kind, sentence(notice.message), path, line, subject)
        answers = notice.question.answers
        for setting in (each for answer in answers for each in answer.settings):
            if setting.key == notice.spot.key:  # entries that share an anchor share a spot too
                path = _path_of(setting, paths)
                subject = self._name(path)
                break
        return Item(
            kind, text_of(notice), path, line, subject, [self._choice(a, paths) for a in answers]
        )

    def _choice(self, answer: Answer, paths: dict[int, str]) -> Choice:
        steps = []
        for setting in answer.settings:
            path, text = _path_of(setting, paths), setting.text
            if setting.replaces:
                typed = re.split(SEPARATORS[setting.key], self._rows[path].value)
                entries = (" ".join(each.split()) for each in typed)
                text = ", ".join(text if each == setting.replaces else each for each in entries)
            steps.append(Edit(path=path, value=text))
        return Choice(answer.label, _several(steps) if steps else None)

    def _paths(self, part: Part, path: str) -> Iterator[tuple[int, str]]:
        """The path of each part of a station, by its identity. The model skips a blank entry."""
        yield id(part), path
        for key in keys_of(type(part)).values():
            value, inner = getattr(part, key.attribute), f"{path}.{key.name}".lstrip(".")
            if isinstance(value, Part):
                yield from self._paths(value, inner)
            elif (row := self._rows.get(inner)) and row.field.kind == "entries":
                entries = enumerate(entries_of(row.node))
                indexes = (index for index, each in entries if isinstance(each, Section))
                for index, each in zip(indexes, value, strict=False):
                    yield from self._paths(each, f"{inner}.{index}")

    def _to_confirm(self, row: Row) -> Item:
        """The question about a figure that was offered. A place's height is asked as a surface."""
        figure, steps = row.value.removesuffix(UNCONFIRMED).strip(), steps_of(row.path)
        yes, another = _several([Edit(path=row.path, value=figure)]), Choice("Type another", None)
        text, choices = f"Is {figure} right?", [Choice(f"Yes, {figure}", yes), another]
        if not figure:
            text, choices = "Its height above the ground is not known. Type it.", []
        elif steps[::2] == ["places", "height"]:
            level, unit, *_ = surface_of(entries_of(self._rows["places"].node)[int(steps[1])])
            shown = f"{abs(level or 0):g} {unit}"
            text = f"Is the highest surface that people stand on {shown} above the ground?"
            choices = [Choice(f"Yes, {shown}", yes), another]
            if level and level < 0:
                above = Edit(path=f"places.{steps[1]}", action="stand", value=shown)
                above.surface = unit, "ground"
                text = f"Do people stand {shown} below the ground that the antennas stand on?"
                choices = [
                    Choice(f"No, {shown} above it", _several([above])),
                    Choice(f"Yes, {shown} below it", yes),
                ]
        return Item("needed", text, row.path, 0, self._name(row.path), choices)

    def _which_unit(self, rows: list[Row], units: tuple[str, str]) -> Item:
        labels = series(dict.fromkeys(row.field.label for row in rows))
        choices = [
            Choice(unit, _several([Edit(path=r.path, value=f"{r.value} {unit}") for r in rows]))
            for unit in units
        ]
        text = f"{counted(len(rows), 'number')} with no unit. Which is meant?"
        subject = self._name(rows[0].path) if len(rows) == 1 else labels
        return Item("error", text, rows[0].path, 0, subject, choices)

    def _corner(self, problem: Problem) -> Row | None:
        """A fault in an outline has the outline's key, and the line of the corner to look at."""
        rows = (row for spot, row in self._at.items() if spot.line == problem.spot.line)
        return next((row for row in rows if f".{problem.spot.key}." in row.path), None)

    def _is_in_a_grid(self, row: Row) -> bool:
        return row.path.split(".")[-3:-2] in (["bands"], ["places"], ["fence"], ["outline"])

    def _where(self, spot: Spot) -> tuple[str, int, str]:
        row = self._at.get(spot)
        if row is None:
            return "", spot.line, f"Line {spot.line}" if spot.line else ""
        return row.path, 0, self._name(row.path)

    def _name(self, path: str) -> str:
        """As in “Roof dish, Band 2, Gain”. The only one of a list goes unnamed."""
        steps, names = steps_of(path), []
        for depth, step in enumerate(steps):
            if isinstance(step, int):
                row = self._rows[".".join(map(str, steps[:depth]))]
                if len(row.groups) > 1:
                    numbered = f"{row.field.entry_name.capitalize()} {step + 1}"
                    names.append(row.groups[step].name or numbered)
        return ", ".join([*names, self._rows[path].field.label])


def _of_schedule_b(finding: schedule_b.Finding) -> str:
    """Even an error there leaves the study sound, so it makes no draft."""
    return sentence(f"Schedule B {finding.level}: {for_the_page(finding.text)}")


def _declare(measure: str) -> str:
    return f"Declare {measure.lower()}"


def _excesses(study: Study, paths: dict[int, str]) -> Iterator[Item]:
    for each in study.places:
        if each.verdict == "exceeds":
            place, path = PlaceView(each, study), paths.get(id(each.place), "")
            yield Item(
                "open", place.excess, path, 0, "Occupied area", cures=_led_to(place.remedies, paths)
            )
    if study.fence and (fence := FenceView(study)).exceeds:
        text, cures = fence.finding, _led_to(fence.remedies, paths)
        yield Item("open", text, "site.fence", 0, "Fence", cures=cures, wants_fence=True)


def _led_to(remedies: Sequence[Remedy], paths: dict[int, str]) -> list[tuple[str, str]]:
    return [
        (each.text, f"{paths[id(each.part)]}.{each.key}" if id(each.part) in paths else "")
        for each in remedies
    ]


def _units_wanted(row: Row, problem: Problem) -> tuple[str, str] | None:
    is_bare = problem.code == "no_unit" and re.fullmatch(BARE_NUMBER, row.value)
    return _UNITS.get(row.field.facts.unit) if is_bare else None


def _several(steps: list[Edit]) -> dict[str, object]:
    return Edit(path=steps[0].path, action="several", steps=steps).model_dump(exclude_defaults=True)


def _path_of(setting: Setting, paths: dict[int, str]) -> str:
    return f"{paths[id(setting.part)]}.{setting.key}".lstrip(".")
