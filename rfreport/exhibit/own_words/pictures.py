"""A station's pictures, read once, so that an exhibit and its revision have the same ones."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from rfreport.exhibit.own_words.faults import Remark
from rfreport.exhibit.typesetting.template_files import Library
from rfreport.station.model import Station
from rfreport.station.problems import Spot
from rfreport.station.reading.fields import Part
from rfreport.storage.pictures import BadPicture, NoSuchPicture, name_of, read_picture
from rfreport.storage.writing import sha256

if TYPE_CHECKING:
    from rfreport.exhibit.own_words.images import Print

# In inches. Two pictures and their captions fit on a page.
IN_A_SECTION, AS_A_SEAL = (6.0, 3.8), (1.6, 1.6)
_ESCAPES = " (a backslash is special inside double quotes, so write / in its place)"


class Named(NamedTuple):
    """A picture that a station names, and where."""

    name: str
    spot: Spot
    is_seal: bool
    # Whether a space in it may be a backslash's escape, as in "photos\roof.jpg".
    may_have_escape: bool


def named_by(station: Station) -> Iterator[Named]:
    parts: list[tuple[Part, str]] = [(e, "file") for s in station.sections for e in s.pictures]
    for part, key in (*parts, (station.prepared_by, "seal")):
        if path := getattr(part, key):
            is_doubtful = part.typed(key).style == '"' and " " in path
            yield Named(name_of(path), part.spot_of(key), key == "seal", is_doubtful)


class Pictures:
    def __init__(self, station: Station, folder: Path, library: Library) -> None:
        self.faults: list[Remark] = []
        # The bytes of each by its path from the folder; or None for a seal among the templates.
        self.files: dict[str, bytes | None] = {}
        self._prints: dict[tuple[str, bool], Print] = {}
        for each in named_by(station):
            try:
                self._take(each, folder, library)
            except BadPicture as error:
                hint = _ESCAPES * (each.may_have_escape and isinstance(error, NoSuchPicture))
                self.faults.append(Remark(station.source.file, each.spot, f"{error}{hint}"))

    @property
    def hashes(self) -> dict[str, str | None]:
        return {name: None if data is None else sha256(data) for name, data in self.files.items()}

    def print_of(self, typed: str, *, is_seal: bool = False) -> "Print | None":
        return self._prints.get((name_of(typed), is_seal))

    def _take(self, named: Named, folder: Path, library: Library) -> None:
        from rfreport.exhibit.own_words.images import fit_to_print  # late: it loads Pillow

        name, _, is_seal, _ = named
        try:
            data = self.files[name] = self.files.get(name) or read_picture(folder, name)
        except NoSuchPicture:
            if not (is_seal and name in library.own):
                raise
            data, self.files[name] = library.own[name], None
        self._prints[name, is_seal] = fit_to_print(
            data, name, AS_A_SEAL if is_seal else IN_A_SECTION
        )
