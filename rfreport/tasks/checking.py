"""Loading stations, and saying what stands between each and filing."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from rfreport.exhibit import names
from rfreport.exhibit.views.site.place import PlaceView
from rfreport.exhibit.views.site.plan import FenceView
from rfreport.exhibit.wording import measures
from rfreport.exposure.evaluation import evaluate
from rfreport.exposure.study import Study
from rfreport.progress import tracked
from rfreport.review import schedule_b
from rfreport.station.files import find_station_files, read_station_bytes
from rfreport.station.loading import parse_station
from rfreport.station.problems import Problem, StationError
from rfreport.storage.ids import clashes

STATUS_NAMES = names.STATUS | {
    "action_required": "draft",
    "invalid": "has errors",
    "unfinished": "unfinished",
}


class Loaded(NamedTuple):
    path: Path
    data: bytes
    study: Study


class Obstacle(NamedTuple):
    text: str
    cures: Sequence[str] = ()
    # A warning on Schedule B is worth a look, but does not stand in the way.
    blocks: bool = True


def load(path: Path) -> Loaded:
    return parse(path, read_station_bytes(path))


def parse(path: Path, data: bytes) -> Loaded:
    return Loaded(path, data, evaluate(parse_station(data, str(path))))


def error_status(problems: Iterable[Problem]) -> str:
    """The status of a station that has errors. It is only unfinished if it merely lacks facts."""
    only_lacking = all(each.code in ("missing", "unconfirmed") for each in problems)
    return "unfinished" if only_lacking else "invalid"


def load_all(
    paths: Sequence[Path], *, distinct_ids: bool = True
) -> tuple[list[Loaded], list[StationError]]:
    """The stations that load, and an error for each that does not."""
    files, errors = find_station_files(paths)
    loaded = []
    for path in files:
        try:
            loaded.append(load(path))
        except StationError as error:
            errors.append(error)
    clashing = clashes({each.path: each.study.station.id for each in loaded if distinct_ids})
    return [each for each in loaded if each.path not in clashing], [*errors, *clashing.values()]


def obstacles(study: Study) -> list[Obstacle]:
    on_form = schedule_b.findings(study)
    errors = {each.spot for each in on_form if each.level == "error"}
    unsettled = [each for each in study.open_points if each.spot not in errors]
    found = [
        Obstacle(f"{measure.key} is not declared under mitigation: {measure.text}.")
        for measure in measures.missing(study)
    ]
    found += [
        Obstacle(f"line {point.spot.line}: {point.spot.key}: {point.message}")
        for point in unsettled
    ]
    over = [each for each in study.places if each.verdict == "exceeds"]
    places = (PlaceView(each, study) for each in tracked(over, "Solving cures"))
    found += [Obstacle(place.excess, place.cures) for place in places]
    if study.fence and (fence := FenceView(study)).exceeds:
        found.append(Obstacle(fence.finding, fence.cures))
    return found + [
        Obstacle(
            f"Schedule B {each.level}, {each.message}",
            blocks=each.level == "error",
        )
        for each in on_form
        if (each.spot, each.code) not in {(point.spot, point.code) for point in unsettled}
    ]
