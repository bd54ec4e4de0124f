"""rfreport check."""

from rfreport.cli import terminal
from rfreport.cli.batch import Batch, Loaded
from rfreport.cli.options import Paths


def check(paths: Paths = None) -> None:
    """Validate, and list what stands between each station and filing."""
    batch = Batch()
    for loaded in batch.load(paths):
        say_outstanding(loaded)
        if loaded.study.is_draft:
            batch.found_something()
    batch.exit()


def say_outstanding(loaded: Loaded) -> None:
    from rfreport.exhibit import names
    from rfreport.exhibit.views.conclusion import Conclusion
    from rfreport.exhibit.views.place import PlaceView

    study = loaded.study
    status = names.STATUS[study.status]
    terminal.say(f"{loaded.path}: {status}", alarm=study.is_draft)
    for measure in Conclusion(study).missing:
        terminal.say(f"  - {measure.key} is not declared under mitigation: {measure.text}.")
    for point in study.open_points:
        terminal.say(f"  - line {point.spot.line}: {point.spot.key}: {point.message}")
    for result in study.places:
        if result.verdict == "exceeds":
            place = PlaceView(result, study)
            terminal.say("\n      ".join((f"  - {place.excess}", *place.cures)))
