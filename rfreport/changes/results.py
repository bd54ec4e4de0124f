"""How two sets of results differ. It reads their JSON, which is what builds and archives keep."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from operator import itemgetter
from typing import Any, Literal, NamedTuple

from rfreport.changes.pairing import paired
from rfreport.exhibit import names, numbers
from rfreport.physics.limits import TIERS, ByTier

Json = Mapping[str, Any]
Kind = Literal["input", "level", "distance", "verdict", "status"]
ABSENT = "none"
_DISTANCES = {
    "safe_distance": "safe distance",
    "keep_out": "keep-out",
    "site_keep_out": "site keep-out",
}
_KEY_REGIONS = ("near_field", "far_field", "nearest")
# `diff --json` prints these, so they keep their released wording.
_REGION = {
    "feed": "feed or subreflector",
    "surface": "antenna surface",
    "ground": "between rim and ground",
    "near_field": "near field",
    "transition": "transition region",
    "far_field": "far field",
    "near_field_off_axis": "beside the near field",
    "far_field_off_axis": "beside the far field",
    "behind": "behind the antenna",
    "nearest": "at the least distance",
}


@dataclass(frozen=True)
class Change:
    kind: Kind
    subject: str
    what: str
    before: str
    after: str
    # Whether a build reports it; diff reports every change.
    is_key: bool = True


class _Fact(NamedTuple):
    kind: Kind
    text: str
    is_key: bool = True


def result_changes(before: Json, after: Json) -> list[Change]:
    changes = []
    for key, facts in (("antennas", _antenna_facts), ("places", _place_facts)):
        for old, new in paired(before[key], after[key], itemgetter("name")):
            if old and new:
                old, new = _in_both(old, new)
            changes += _compare((new or old)["name"], old, new, facts)  # type: ignore[index]
    sums: list[Any] = [before.get("combined"), after.get("combined")]
    if all(sums):
        sums = _in_both(*sums)
    changes += _compare("All antennas", sums[0], sums[1], _combined_facts)
    changes += _compare("Fence", before.get("fence"), after.get("fence"), _place_facts)
    return changes + _compare("", before, after, _station_facts)


def _in_both(old: Json, new: Json) -> list[Json]:
    """Each with only the keys that both have. An earlier release lacks some, which is no change."""
    return [{key: each[key] for key in old if key in new} for each in (old, new)]


def _compare(
    subject: str,
    old: Json | None,
    new: Json | None,
    facts: Callable[[Json], Iterator[tuple[str, _Fact]]],
) -> list[Change]:
    was, now = (dict(facts(side)) if side else {} for side in (old, new))
    changes = []
    for what, fact in (was | now).items():
        texts = (side[what].text if what in side else ABSENT for side in (was, now))
        before, after = map(numbers.ungrouped, texts)
        # Of an antenna that was added or removed, only its main figures are of interest.
        if before != after and ((old and new) or (fact.is_key and fact.kind != "verdict")):
            changes.append(Change(fact.kind, subject, what, before, after, fact.is_key))
    return changes


def _station_facts(results: Json) -> Iterator[tuple[str, _Fact]]:
    missing = ", ".join(results["missing_measures"]) or ABSENT
    yield "measures not declared", _Fact("status", missing)
    yield "status", _Fact("status", names.STATUS[results["status"]])


def _combined_facts(combined: Json) -> Iterator[tuple[str, _Fact]]:
    share = f"{numbers.percent(combined['percent_of_limit']['public'])}% of the public limit"
    yield "sum of the beams", _Fact("level", share)
    yield from _distance_facts(combined)


def _distance_facts(beams: Json) -> Iterator[tuple[str, _Fact]]:
    for key, what in _DISTANCES.items():
        for tier, meters in (beams.get(f"{key}_m") or {}).items():
            distance = numbers.distance_up(meters)
            yield f"{what}, {tier}", _Fact("distance", distance)
    if (least := beams.get("least_mounting_height_m")) is not None:
        yield "least mounting height", _Fact("distance", numbers.distance_up(least))


def _antenna_facts(antenna: Json) -> Iterator[tuple[str, _Fact]]:
    bands = antenna["bands"]
    for number, band in enumerate(bands, 1):
        label = f"EIRP of band {number}" if len(bands) > 1 else "EIRP"
        yield label, _Fact("level", f"{numbers.fixed(band['eirp_dbw'], 2)} dBW")
    for key, region in antenna["regions"].items():
        density = region["density_mw_cm2"]
        limit = ByTier(**bands[0]["limit_mw_cm2"])
        level = "unknown" if density is None else f"{numbers.level(density, limit)} mW/cm²"
        yield _REGION[key], _Fact("level", level, key in _KEY_REGIONS)
    yield from _distance_facts(antenna)
    for row in antenna["clearances"]:
        distance = numbers.distance_up(row["distance_m"])
        yield (
            f"clearance at {numbers.angle(row['elevation_deg'])}",
            _Fact("distance", distance, False),
        )
    for key, region in antenna["regions"].items():
        for tier in TIERS:
            label = f"{_REGION[key]}, {tier} verdict"
            yield label, _Fact("verdict", region["verdict"][tier])


def _place_facts(place: Json) -> Iterator[tuple[str, _Fact]]:
    tier = place.get("access", "public")  # a fence has none
    share = f"{numbers.percent(place['percent_of_limit'])}% of the {tier} limit"
    yield "level", _Fact("level", share)
    yield "verdict", _Fact("verdict", place["verdict"])
