"""Long work says how far it has come, to whichever front is listening."""

from collections.abc import Callable, Iterator, Sequence
from contextvars import ContextVar
from typing import TypeVar

T = TypeVar("T")
Listener = Callable[[str, int, int], None]
"""Takes what is being done, how many are done, and how many there are."""

listener: ContextVar[Listener | None] = ContextVar("listener", default=None)


def _report(what: str, done: int, total: int) -> None:
    if listen := listener.get():
        listen(what, done, total)


def tracked(items: Sequence[T], what: str) -> Iterator[T]:
    for done, item in enumerate(items):
        _report(what, done, len(items))
        yield item
    _report(what, len(items), len(items))
