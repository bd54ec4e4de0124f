"""The protective measures that an applicant may declare."""

from functools import partial
from typing import Annotated, Any

from rfreport.station import input_limits
from rfreport.station.reading.field_types import (
    Description,
    optional,
    required,
)
from rfreport.station.reading.fields import (
    Part,
    listed,
    reads,
    text_or_section,
)
from rfreport.station.values import words
from rfreport.station.values.declarations import read_declaration


class Measure(Part, under="under a measure, such as signs"):
    """The explicit form of a measure. Its description is never second-guessed."""

    declared: Annotated[
        bool, reads(words.read_yes_or_no, stand_in=False, accepts=bool | str, absent="")
    ] = required("declared", "Whether it is in place", "declared: true or declared: false")
    description: Description = optional("description", "Printed in the exhibit, if declared", "")


def _measure(key: str) -> Any:
    text = reads(partial(read_declaration, measure=key), stand_in=False, accepts=bool | str | None)
    return text_or_section(text, Measure, lambda each: each.declared and (each.description or True))


class Mitigation(Part, under="under mitigation"):
    """Each measure is false, true, or the filer's own description of a declared one."""

    signs: Annotated[bool | str, _measure("signs")] = False
    access_control: Annotated[bool | str, _measure("access_control")] = False
    training: Annotated[bool | str, _measure("training")] = False
    shutdown_for_service: Annotated[bool | str, _measure("shutdown_for_service")] = False
    clear_beam_path: Annotated[bool | str, _measure("clear_beam_path")] = False
    qualified_installer: Annotated[bool | str, _measure("qualified_installer")] = False
    automatic_shutoff: Annotated[bool | str, _measure("automatic_shutoff")] = False
    other: Annotated[tuple[Description, ...], listed(input_limits.OTHER_MEASURES)] = ()
