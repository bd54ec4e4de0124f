"""rfreport check."""

from typing import TYPE_CHECKING

from rfreport.cli import terminal
from rfreport.cli.batch import Batch
from rfreport.cli.options import Paths

if TYPE_CHECKING:
    from rfreport.tasks.checking import Loaded


def check(paths: Paths = None) -> None:
    """Validate, and list what stands between each station and filing."""
    batch = Batch()
    for loaded in batch.load(paths):
        if say_outstanding(loaded):
            batch.found_something()
        _say_advice(loaded)
    batch.exit()


def _say_advice(loaded: "Loaded") -> None:
    from rfreport.exhibit.wording.advice import advice

    if found := advice(loaded.study):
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
