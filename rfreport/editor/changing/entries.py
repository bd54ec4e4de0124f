"""Adding, copying, moving and removing the entries of a list."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import count

from rfreport.station.model import Antenna
from rfreport.station.reading.values_alone import number_under
from rfreport.station.rewriting.document import Document, Path, entries_of, plain
from rfreport.station.rewriting.spelling import Value

_BLANK: dict[str, Mapping[str, Value]] = {
    "antennas": {"diameter": "", "bands": [{"frequency": ""}]},
    "bands": {"frequency": ""},
    "places": {"name": ""},
    "fence": {"east": "", "north": ""},
    "outline": {"east": "", "north": ""},
    "emissions": {"designator": ""},
    "sections": {"heading": ""},
    "pictures": {"file": ""},
    "clearances": {"elevation": "", "distance": ""},
}


def size_of(document: Document, path: Path) -> int:
    return len(entries_of(document.get(path)))


def add(
    document: Document, path: Path, added: Sequence[Mapping[str, Value]], at: int | None = None
) -> None:
    """Adds entries to a list: at its end, or from the index `at`.

    A new antenna stands on the same roof as the last.
    """
    blank, last = _BLANK[str(path[-1])], size_of(document, path)
    is_antenna = path[-1] == "antennas"
    if (
        is_antenna
        and last
        and number_under(Antenna, "roof_height", document.get([*path, last - 1]))
    ):
        roof = document.get([*path, last - 1, "roof_height"])
        blank = {"diameter": "", "roof_height": str(roof), **blank}
    document.append(
        path, *({**each, **blank} if is_antenna or not each else each for each in added)
    )
    if at is not None:
        document.move([*path, last], at)


def replace_all(document: Document, path: Path, entries: Sequence[Mapping[str, str]]) -> None:
    document.set(path, list(entries) or "")


def copy(document: Document, path: Path) -> None:
    """The copy goes last, so that no other entry's number changes."""
    entry = plain(document.get(path))
    if not isinstance(entry, Mapping):
        raise LookupError(path)
    if name := entry.get("name"):
        siblings = range(size_of(document, path[:-1]))
        taken = {str(document.get([*path[:-1], each, "name"])).casefold() for each in siblings}
        names = (f"{name} ({number})" for number in count(2))
        entry = {**entry, "name": next(each for each in names if each.casefold() not in taken)}
    document.append(path[:-1], entry)


@contextmanager
def places_following(document: Document, order: Sequence[int]) -> Iterator[None]:
    """A place that names an antenna keeps that antenna, whatever it is called afterwards.

    `order` holds the present index of each antenna that there will be.
    """
    before = [name.casefold() for name in _antenna_names(document)]
    named = [
        str(document.get(["places", index, "antenna"]) or "").strip().casefold()
        for index in range(size_of(document, ["places"]))
    ]
    yield
    after = _antenna_names(document)
    for index, name in enumerate(named):
        if before.count(name) != 1:
            continue
        if (old := before.index(name)) not in order:
            document.set(["places", index, "antenna"], "")  # so all of them count
        elif (new := after[order.index(old)]).casefold() != name:
            document.set(["places", index, "antenna"], new)


def _antenna_names(document: Document) -> list[str]:
    indexes = range(size_of(document, ["antennas"]))
    typed = (str(document.get(["antennas", each, "name"]) or "").strip() for each in indexes)
    return [name or f"Antenna {number}" for number, name in enumerate(typed, 1)]
