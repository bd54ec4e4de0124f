"""matplotlib and WeasyPrint each keep state of their own, so requests take turns at them."""

import gc
import threading
from collections.abc import Iterator
from contextlib import contextmanager

drawing = threading.Lock()


@contextmanager
def typesetting() -> Iterator[None]:
    with drawing:
        yield
        gc.collect()  # the collector is all but off; see cli.app
