"""Reading one value as the model reads it, whatever is wrong with the rest of its station."""

import math
from functools import cache
from typing import Any

from pydantic import TypeAdapter

from rfreport.station.reading.fields import Part, keys_of, says_nothing
from rfreport.station.reading.problem_log import ProblemLog
from rfreport.station.reading.tree import Node, Section


def read_value(part: type[Part], key: str, node: Node | None, log: ProblemLog | None = None) -> Any:
    """A key's value, or None if it is absent or cannot be read. `log` takes what is wrong."""
    if node is None or says_nothing(part, key, node):
        return None
    log = log or ProblemLog()
    earlier = len(log.problems)
    value = _adapter(part, key).validate_python(node, context=log)
    log.other_values.clear()
    return None if len(log.problems) > earlier else value


def number_under(part: type[Part], key: str, section: Node | None) -> float | None:
    """The figure that a section gives for a key, if it gives one that can be read."""
    value = read_value(part, key, section.get(key) if isinstance(section, Section) else None)
    return value if isinstance(value, float) and math.isfinite(value) else None


@cache
def _adapter(part: type[Part], key: str) -> TypeAdapter[Any]:
    return TypeAdapter(part.model_fields[keys_of(part)[key].attribute].rebuild_annotation())
