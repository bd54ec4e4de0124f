"""Making a document hold some plain data, by splicing in only what differs."""

from collections.abc import Mapping

from rfreport.station.model import Station
from rfreport.station.model.site import keys_before
from rfreport.station.reading.fields import Part, keys_of
from rfreport.station.reading.tree import Section
from rfreport.station.rewriting.document import CannotEdit, Document, Path, entries_of, plain
from rfreport.station.rewriting.spelling import Value

# A change under an anchor reaches its aliases, and each further pass puts those back.
_MOST_PASSES = 4


def reshape(document: Document, wanted: Value) -> None:
    """Empty text in `wanted` clears a key. Its lists may grow, and never lose an entry."""
    for _ in range(_MOST_PASSES):
        if _bare(plain(document.root)) == _bare(wanted):
            return
        _write(document, [], Station, wanted)
    raise CannotEdit


def _write(document: Document, path: Path, part: type[Part] | None, wanted: Value) -> None:
    """`part` is the model of the section at `path`, where it has one."""
    assert isinstance(wanted, Mapping)
    held = document.get(path)
    cleared = dict.fromkeys(held, "") if isinstance(held, Section) else {}
    # What is cleared goes last, so that a new key can take its place among the others.
    for key, value in sorted((cleared | dict(wanted)).items(), key=lambda pair: pair[1] == ""):
        at, facts = [*path, key], keys_of(part).get(key) if part else None
        inner, node = facts.inner if facts else None, document.get(at)
        if _bare(plain(node)) == _bare(value):
            continue
        if isinstance(value, Mapping) and isinstance(node, Section):
            _write(document, at, inner, value)
        elif isinstance(value, list) and inner and node:
            for index, entry in enumerate(value):
                if index >= len(entries_of(document.get(at))):
                    document.append(at, entry)
                elif isinstance(entry, Mapping):
                    _write(document, [*at, index], inner, entry)
        else:
            document.set(at, value, keys_before(part, key) if part and facts else ())


def _bare(value: Value) -> Value:
    """In the form for comparing: with no blank key, and a list of one as that one entry."""
    if isinstance(value, str):
        return " ".join(value.split())
    if isinstance(value, list):
        entries = list(map(_bare, value))
        return entries[0] if len(entries) == 1 else entries or ""
    return {key: bare for key, each in value.items() if (bare := _bare(each))} or ""
