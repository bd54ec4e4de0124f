"""Matching the entries of two lists, so that an insertion does not make all the rest differ."""

from collections.abc import Callable, Hashable, Sequence
from typing import TypeVar

T = TypeVar("T")


def paired(
    before: Sequence[T], after: Sequence[T], key: Callable[[T], Hashable]
) -> list[tuple[T | None, T | None]]:
    """By key where possible, then in order, as for a rename. None is an entry added or removed."""
    unmatched = list(before)

    def take(new: T) -> T | None:
        index = next((i for i, old in enumerate(unmatched) if key(old) == key(new)), None)
        return None if index is None else unmatched.pop(index)

    matches = [take(new) for new in after]
    pairs: list[tuple[T | None, T | None]] = [
        (unmatched.pop(0) if old is None and unmatched else old, new)
        for old, new in zip(matches, after, strict=True)
    ]
    return pairs + [(old, None) for old in unmatched]
