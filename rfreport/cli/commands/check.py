"""rfreport check."""

from typing import TYPE_CHECKING

from rfreport.cli import terminal
from rfreport.cli.batch import Batch, library_for
from rfreport.cli.options import AppendixOption, Paths, StyleOption, Templates

if TYPE_CHECKING:
    from rfreport.exhibit.render import Exhibit
    from rfreport.tasks.checking import Loaded


def check(
    paths: Paths = None,
    style: StyleOption = None,
    appendix: AppendixOption = None,
    templates: Templates = None,
) -> None:
    """Validate, and list what stands between each station and filing."""
    from rfreport.exhibit.render import Exhibit

    batch, library = Batch(), library_for(templates)
    for loaded in batch.load(paths):
        if say_outstanding(loaded):
            batch.found_something()
        with batch.attempt():
            _proofread(Exhibit.of(loaded.study, style, library, appendix), batch)
    batch.exit()


def _proofread(exhibit: "Exhibit", batch: Batch) -> None:
    from rfreport.exhibit.proofing import before_you_sign

    for fault in exhibit.faults:
        batch.fail(fault)
    for each in exhibit.warnings():
        terminal.warn(each.file, each.message, each.spot)
    if found := before_you_sign(exhibit):
        terminal.say("\n    * ".join(("  Before you sign:", *found)))


def say_outstanding(loaded: "Loaded") -> bool:
    """Prints what stands in the way of filing, and returns whether anything does."""
    from rfreport.exhibit import names
    from rfreport.tasks.checking import obstacles

    study = loaded.study
    terminal.say(f"{loaded.path}: {names.STATUS[study.status]}", alarm=study.is_draft)
    found = obstacles(study)
    for obstacle in found:
        terminal.say("\n      ".join((f"  - {obstacle.text}", *obstacle.cures)))
    return any(each.blocks for each in found)
