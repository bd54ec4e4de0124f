"""A station's file brought up to date with its rows of a sheet. All else in it stays."""

from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import PurePath
from typing import Any, NamedTuple, TypeVar

from rfreport.station.loading import parse_station
from rfreport.station.messages import Message
from rfreport.station.model import Antenna, Band, Mitigation, Station
from rfreport.station.problems import Notice, Problem, Spot, StationError
from rfreport.station.reading.fields import Part, keys_of
from rfreport.station.reading.problem_log import ProblemLog, TooManyProblems
from rfreport.station.reading.tree import Items, Node, Section
from rfreport.station.reading.values_alone import read_value
from rfreport.station.rewriting.document import CannotEdit, Document, entries_of, plain
from rfreport.station.rewriting.reshaping import reshape
from rfreport.station.sheets import cells, matching
from rfreport.station.sheets.columns import Target
from rfreport.station.sheets.writing import spelled
from rfreport.station.site_moves import drift, origin_of
from rfreport.text import quoted

Plain = dict[str, Any]
_Remark = TypeVar("_Remark", Problem, Notice)
_NOT_GIVEN = "not given"
_ONLY_ROUNDING_M = 1


class Existing(NamedTuple):
    """A station that a sheet names. `fault` says why its file cannot be updated, if it cannot."""

    file: str
    text: str = ""
    fault: str = ""
    # Whether it was found only by the number of its row, in a sheet with no IDs.
    is_by_row: bool = False


class Changed(NamedTuple):
    """One key that an update changes. The subject names its antenna and band, or its section."""

    subject: str
    key: str
    before: str
    after: str


class Update(NamedTuple):
    text: str
    changes: list[Changed]
    notices: list[Notice]


def updated(
    existing: Existing, sheet: Section, columns: Collection[Target], problems: Sequence[Problem]
) -> Update:
    """`sheet` is the tree of the station's rows, and `problems` what is already wrong in them.

    Raises StationError, with rows and columns of the sheet, if the file is to be left alone.
    """
    merge = _Merge(existing, sheet, columns)
    merge.log.problems.update(problems)
    with suppress(TooManyProblems):
        merge.drop_blanks(Station, sheet)
    if merge.log.problems:
        raise StationError(existing.file, merge.log.problems)
    return merge.result()


class _Merge:
    """The sheet's values are put into a plain copy of the file, which is then spliced to match."""

    def __init__(self, existing: Existing, sheet: Section, columns: Collection[Target]) -> None:
        self.existing, self.sheet = existing, sheet
        self.columns = {(each.part, each.key) for each in columns}
        self.log = ProblemLog()
        self.changes: list[Changed] = []
        # Where the sheet last changed each key.
        self.cells: dict[str, Spot] = {}

    def drop_blanks(self, part: type[Part], section: Section) -> None:
        """Reads every cell, and takes out those that say nothing and the rows that leaves empty."""
        for key, node in list(section.items()):
            if inner := keys_of(part)[key].inner:
                for each in entries_of(node):
                    assert isinstance(each, Section)
                    self.drop_blanks(inner, each)
                if isinstance(node, Items):
                    node[:] = filter(None, node)
            is_blank = not inner and read_value(part, key, node, self.log) is None
            if not node or (is_blank and not cells.says_ground(key, node)):
                del section[key]

    def result(self) -> Update:
        document = self._document()
        assert isinstance(document.root, Section)
        origin, wanted = origin_of(document.get(["site"])), plain(document.root)
        assert isinstance(wanted, dict)
        self.sheet.pop("id", None)
        self._section(Station, self.sheet, document.root, wanted, "")
        if not self.changes:
            return Update(self.existing.text, [], list(self.log.notices))
        self._refuse_another_row(document.root)
        try:
            reshape(document, wanted)
        except CannotEdit:
            why = "the change cannot be made safely among its anchors and aliases; make it by hand"
            raise self._left_alone(why) from None
        self._check(document.text)
        if apart := drift(origin, document.root):
            if apart.meters > _ONLY_ROUNDING_M:
                cure = "Change them in the editor, which can keep the plan together"
                raise self._left_alone(f"its plan would come apart. {apart.sentence} {cure}")
            spot = self.cells.get("latitude") or self.cells.get("longitude") or self._row()
            self.log.warn_at(spot, "plan_apart", f"{self.existing.file}: {apart.sentence}")
        return Update(document.text, self.changes, list(self.log.notices))

    def _refuse_another_row(self, root: Section) -> None:
        """Rows that were sorted would hand one station's surroundings to another."""
        site = root.get("site")
        has_surroundings = root.get("places") or (isinstance(site, Section) and site.get("fence"))
        is_another = any(each.key in ("applicant", *cells.SIZES) for each in self.changes)
        if self.existing.is_by_row and has_surroundings and is_another:
            why = Message(
                "this {row} may be another station that has moved up or down the sheet; give each "
                "its ID in a {column} headed ID"
            )
            raise self._left_alone(why)

    def _document(self) -> Document:
        if self.existing.fault:
            raise self._left_alone(self.existing.fault)
        try:
            document = Document(self.existing.text)
        except StationError:
            why = "it cannot be read as YAML; correct that first, or delete the file"
            raise self._left_alone(why) from None
        # A file with no keys, such as an empty one, holds no station to keep.
        return document if isinstance(document.root, Section) else Document("applicant:\n")

    def _section(
        self, part: type[Part], new: Section, old: Node | None, wanted: Plain, subject: str
    ) -> None:
        held = old if isinstance(old, Section) else Section(Spot(0))
        for key, node in new.items():
            inner = keys_of(part)[key].inner
            if cells.says_ground(key, node):
                self._clear(
                    wanted, [key] * (read_value(part, key, held.get(key)) is not None), subject
                )
            elif inner is None:
                if not cells.is_same(part, key, node, held.get(key)):
                    self._set(part, key, new, held, wanted, subject)
            elif isinstance(node, Section):
                if not isinstance(wanted.get(key), dict):
                    wanted[key] = {}
                within = Message("{key:{name}}", name=key) if part is Station else subject
                self._section(inner, node, held.get(key), wanted[key], within)
        for key in cells.CLEARED_BY_A_BLANK.get(part, ()):
            is_blank = (part, key) in self.columns and key not in new
            value = read_value(part, key, held.get(key))
            if is_blank and value not in (None, cells.default_of(part, key)):
                self._clear(wanted, [key], subject)
        if list_key := {Station: "antennas", Antenna: "bands"}.get(part):
            self._list(list_key, new, held, wanted, subject)

    def _set(
        self, part: type[Part], key: str, new: Section, held: Section, wanted: Plain, subject: str
    ) -> None:
        value = spelled(new[key], key)
        if part is Mitigation and key != "other":
            value = _with_its_description(value, key, held.get(key))
        self.changes.append(Changed(subject, key, _shown(wanted.get(key)), _shown(value)))
        wanted[key], self.cells[key] = value, new.spot_of(key)
        self._clear(wanted, [k for k in cells.sisters_of(part, key) if k not in new], subject)

    def _clear(self, wanted: Plain, keys: Iterable[str], subject: str) -> None:
        for key in filter(wanted.get, keys):
            self.changes.append(Changed(subject, key, _shown(wanted[key]), _NOT_GIVEN))
            wanted[key] = ""

    def _list(self, key: str, new: Section, old: Section, wanted: Plain, subject: str) -> None:
        """Merges the antennas of a station, or the bands of an antenna."""
        part, match = (
            (Band, matching.match_bands) if subject else (Antenna, matching.match_antennas)
        )
        listed = [each for each in entries_of(new.get(key)) if isinstance(each, Section)]
        entries = entries_of(old.get(key))
        held = {index: each for index, each in enumerate(entries) if isinstance(each, Section)}
        wanted[key] = list(map(plain, entries))
        try:
            indexes = match(listed, held)
        except matching.Unclear as unclear:
            raise self._left_alone(_why_unclear(subject), unclear.entry) from None
        if part is Antenna and None in indexes:
            self._name_areas_of_one_antenna(old, is_any_lacking=bool(held.keys() - set(indexes)))
        for entry, index in zip(listed, indexes, strict=True):
            if index is None:
                wanted[key].append(added := spelled(entry, key))
                self.changes.append(Changed(subject, f"new {key[:-1]}", "none", _shown(added)))
                continue
            name = _name(held[index], index, subject)
            if part is Band:
                self._one_kind_of_power(new, entry, wanted, wanted[key][index], (subject, name))
            self._section(part, entry, held[index], wanted[key][index], name)
        for index in held.keys() - set(indexes):
            message = (
                f"{self.existing.file} keeps {quoted(_name(held[index], index, subject))}, which "
                "the sheet lacks; if it is gone or renamed, remove it from the station"
            )
            self.log.warn_at(self._row(new), "not_in_sheet", message)

    def _name_areas_of_one_antenna(self, root: Section, *, is_any_lacking: bool) -> None:
        """An area that names its antenna would not count a new one, which may be that renamed."""
        for place in entries_of(root.get("places")):
            if isinstance(place, Section) and (antenna := place.get("antenna")):
                fact = (
                    f"an occupied area counts only {quoted(str(antenna))}, and not the new antenna"
                )
                if is_any_lacking:
                    raise self._left_alone(f"{fact}; if it was renamed, rename it in the station")
                self.log.warn_at(self._row(), "not_in_sheet", f"{self.existing.file}: {fact}")

    def _one_kind_of_power(
        self,
        antenna: Section,
        band: Section,
        of_antenna: Plain,
        of_band: Plain,
        names: Sequence[str],
    ) -> None:
        """A power that the bands share displaces a band's own, and the other way round."""
        if "flange_power" in antenna:
            own = (*cells.OWN_POWERS, *cells.BY_THE_AMPLIFIER)
            self._clear(of_band, [key for key in own if key not in band], names[1])
        elif not band.keys().isdisjoint(cells.OWN_POWERS):
            self._clear(of_antenna, ["flange_power"], names[0])

    def _check(self, text: str) -> None:
        """Refuses an update that brings an error, and passes on each warning that it brings."""
        (old_errors, old_warnings), (errors, warnings) = map(
            self._remarks, (self.existing.text, text)
        )
        cause = "{file} is left alone, as it would have this error: {error}"
        if brought := _new_among(errors, old_errors):
            raise StationError(
                self.existing.file,
                (
                    Problem(
                        self._cell_of(each),
                        each.code,
                        Message(cause, file=self.existing.file, error=each.message),
                    )
                    for each in brought
                ),
            )
        for each in _new_among(warnings, old_warnings):
            self.log.notices.add(replace(each, spot=self._cell_of(each)))

    def _remarks(self, text: str) -> tuple[Sequence[Problem], Sequence[Notice]]:
        try:
            data, stem = text.encode(errors="replace"), PurePath(self.existing.file).stem
            return (), parse_station(data, self.existing.file, stem).notices
        except StationError as error:
            return error.problems, ()

    def _cell_of(self, remark: Problem | Notice) -> Spot:
        return self.cells.get(remark.spot.key) or self._row()._replace(key=remark.spot.key)

    def _row(self, entry: Section | None = None) -> Spot:
        return Spot((self.sheet if entry is None else entry).spot.line, "", "A")

    def _left_alone(self, why: str, entry: Section | None = None) -> StationError:
        message = Message("{file} is left alone, as {why}", file=self.existing.file, why=why)
        return StationError(self.existing.file, [Problem(self._row(entry), "conflict", message)])


def _new_among(now: Sequence[_Remark], before: Sequence[_Remark]) -> list[_Remark]:
    """The errors or warnings that were not there before, on whatever line."""
    known, found = Counter((each.spot.key, each.code) for each in before), []
    for each in now:
        known[each.spot.key, each.code] -= 1
        found += [each] * (known[each.spot.key, each.code] < 0)
    return found


def _name(entry: Section, index: int, antenna: str) -> str:
    """An antenna's name; or, given that, a band's."""
    if not antenna:
        return matching.antenna_name(entry, index)
    return f"{antenna}, {entry.get('frequency') or f'band {index + 1}'}"


def _why_unclear(antenna: str) -> str:
    if antenna:
        return Message(
            "it is not clear which band of {antenna} this {row} is; list each of its bands, at the "
            "frequency that the station has",
            antenna=quoted(antenna),
        )
    return Message(
        "it is not clear which of its antennas this {row} is; give each antenna the same name in "
        "the station and in a {column} headed Antenna"
    )


def _with_its_description(measure: Plain, key: str, held: Node | None) -> Plain:
    """A bare yes or no leaves the engineer's own description in the file."""
    described = held.get("description") if isinstance(held, Section) else None
    described = described or read_value(Mitigation, key, held)
    if isinstance(described, str) and "description" not in measure:
        return measure | {"description": str(described)}
    return measure


def _shown(value: Any) -> str:
    if isinstance(value, list):
        return "; ".join(map(_shown, value))
    if isinstance(value, dict):
        return ", ".join(f"{key.replace('_', ' ')} {_shown(each)}" for key, each in value.items())
    return " ".join(str(value or _NOT_GIVEN).split())
