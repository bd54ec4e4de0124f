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
        say_outstanding(loaded)
        if loaded.study.is_draft:
            batch.found_something()
    batch.exit()


def say_outstanding(loaded: "Loaded") -> None:
    from rfreport.exhibit import names
    from rfreport.tasks.checking import obstacles

    study = loaded.study
    terminal.say(f"{loaded.path}: {names.STATUS[study.status]}", alarm=study.is_draft)
    for obstacle in obstacles(study):
        terminal.say("\n      ".join((f"  - {obstacle.text}", *obstacle.cures)))
