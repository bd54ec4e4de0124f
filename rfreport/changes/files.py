"""How the pictures and a firm's files differ between two versions of a station."""

from collections.abc import Iterator, Mapping

from rfreport.changes.inputs import wording_changes
from rfreport.changes.results import Change
from rfreport.exhibit.own_words.layers import read_firms_wording
from rfreport.station.files import WORDING
from rfreport.storage.writing import sha256

Hashes = Mapping[str, str | None]


def picture_changes(before: Hashes, after: Hashes) -> Iterator[Change]:
    """Each picture that both name, and that is another picture now."""
    for name in (each for each in before if each in after and before[each] != after[each]):
        yield Change("input", "pictures", name, _contents(before[name]), _contents(after[name]))


def template_changes(before: Mapping[str, bytes], after: Mapping[str, bytes]) -> Iterator[Change]:
    wordings = (read_firms_wording(each.get(WORDING, b""), WORDING)[0] for each in (before, after))
    yield from wording_changes("the firm’s wording", *wordings)
    for name in sorted({*before, *after} - {WORDING}):
        old, new = (sha256(each[name]) if name in each else None for each in (before, after))
        if old != new:
            yield Change("input", "templates", name, _contents(old), _contents(new))


def _contents(digest: str | None) -> str:
    return f"contents {digest[:8]}" if digest else "no such file"
