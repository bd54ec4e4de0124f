"""“Before you sign”: advice for the engineer. No exhibit prints it, and it changes no status."""

from collections.abc import Iterator

from rfreport.exhibit import names, numbers
from rfreport.exposure.points.places import evaluate_place
from rfreport.exposure.posting import rests_on_an_assumed_height
from rfreport.exposure.roofs import leaves_out_beams_over_roofs, may_reach_roof, shielding_needed_db
from rfreport.exposure.study import Study
from rfreport.physics import citations
from rfreport.physics.rounding import rounded_up
from rfreport.station.doubts.places import may_be_a_floor
from rfreport.station.model import PERSON_HEIGHT_M
from rfreport.text import series

_USUAL_SHIELDING_DB = 10


def advice(study: Study) -> list[str]:
    """What is particular to this station comes first."""
    topics = (
        *(_on_stories_below, _on_beams_over_roofs, _on_roofs, _on_places, _on_heights),
        *(
            _on_the_vehicle,
            _on_existing_antennas,
            _on_terminals,
            _on_the_exhibit,
            _on_the_calculation,
        ),
        *(_on_measures, _on_the_rules),
    )
    return [each for topic in topics for each in topic(study)]


def _on_stories_below(study: Study) -> Iterator[str]:
    for each in study.places:
        place, floor = each.place, each.place.floor_m or 0
        if floor > 0 and each.verdict == "complies":
            lower = place.model_copy(update={"floor_m": 0.0, "height_m": floor})
            below = evaluate_place(each.name, lower, each.body.group)
            if below.verdict == "exceeds":
                fault = "within arm’s reach of an antenna"
                if below.percent_of_limit > 100:
                    limit = names.TIER_IN_WORDS[place.access]
                    fault = f"at {numbers.percent(below.percent_of_limit)}% of the {limit} limit"
                yield (
                    f"{each.name} is studied only from its floor at {numbers.plain(floor)} m. "
                    f"Anyone below that would be {fault}. If there are stories below, include them."
                )


def _on_roofs(study: Study) -> Iterator[str]:
    for roof_m, needed_db in sorted(shielding_needed_db(study).items()):
        if needed_db > _USUAL_SHIELDING_DB:
            yield (
                f"The finding assumes that the roof at {numbers.plain(roof_m)} m shields the story "
                f"below by {numbers.plain(rounded_up(needed_db, 1))} dB. Wood, tile and skylights "
                "may give much less, so confirm what the roof is made of."
            )


def _on_beams_over_roofs(study: Study) -> Iterator[str]:
    for roof_m in sorted(study.station.roofs_m) if leaves_out_beams_over_roofs(study) else ():
        if reaching := may_reach_roof(study, roof_m):
            yield (
                f"The keep-outs on the roof at {numbers.plain(roof_m)} m do not cover "
                f"{series(reaching)}, which can exceed the limit at that height. To check the "
                "whole roof, add it as an occupied area with its outline and its floor."
            )


def _on_heights(study: Study) -> Iterator[str]:
    if rests_on_an_assumed_height(study):
        yield (
            "An antenna’s height is assumed, and the keep-out is longer if it stands lower. The "
            "signs are marked Draft until you give the height of its center or its top."
        )


def _on_the_vehicle(study: Study) -> Iterator[str]:
    if study.station.is_transportable and any(each.public for each in study.keep_outs_m):
        yield (
            "The study takes no credit for a vehicle’s roof or walls. If anyone works inside it, "
            "within the keep-out distance, say how they are protected."
        )


def _on_existing_antennas(study: Study) -> Iterator[str]:
    if study.needed_measures and any(each.existing for each in study.station.antennas):
        yield (
            "The measures that you declare cover the existing antennas too. If another licensee "
            "operates one, confirm its figures, and that it will follow those measures."
        )


def _on_the_rules(study: Study) -> Iterator[str]:
    if any(each.has_aperture for each in study.station.antennas):
        yield f"{citations.RECODIFICATION}. The exhibit cites Part 25; check which is in force."


def _on_measures(study: Study) -> Iterator[str]:
    if study.category == 1 or study.station.installation == "in_motion":
        return
    yield (
        f"{citations.SIGNS} calls for an RF safety plan to the extent necessary, and for "
        "supervision and time averaging of untrained visitors. The exhibit promises only the "
        "measures that you declare."
    )
    if study.category == 4:
        yield (
            "Where the power density is over ten times the occupational limit, nobody may enter "
            f"until the power is reduced ({citations.SIGNS}(v)). If that is not feasible, lockout "
            f"is required ({citations.LOCKOUT})."
        )
        yield "Where contact could cause serious injury, post a DANGER sign. rfreport makes none."


def _on_terminals(study: Study) -> Iterator[str]:
    if not study.station.is_terminal:
        return
    if {"height", "shutoff"} & {*study.safeguards}:
        if study.station.installation == "in_motion":
            rule = "No rule says that a mounting height or a shut-off is enough."
        else:
            rule = (
                f"{citations.SIGNS} describes access control, and does not provide for a mounting "
                "height or a shut-off in its place."
            )
        yield f"{rule} Whether to accept it is for the Commission to decide."
    if "shutoff" in study.safeguards:
        yield (
            "Confirm that a hand between the feed and the reflector, or at the surface, trips the "
            "shut-off. If you describe the shut-off in your own words, say so in them."
        )
    has_beams = any(each.has_aperture for each in study.station.antennas)
    if study.station.installation == "in_motion" and has_beams:
        yield (
            "The minimum elevation counts from the deck or the vehicle’s roof. If yours is from "
            "the horizon, subtract the greatest pitch and roll."
        )
    yield "The study does not cover a terminal that is used within 20 cm of a person."


def _on_places(study: Study) -> Iterator[str]:
    """A worker's place is the applicant's own, so a second reading of it makes no draft."""
    for each in study.places:
        place = each.place
        if place.access != "public" and may_be_a_floor(place) and each.verdict == "complies":
            higher = place.model_copy(update={"height_m": place.top_m + PERSON_HEIGHT_M})
            standing = evaluate_place(each.name, higher, each.body.group)
            if standing.verdict == "exceeds" or each.category == 1 < standing.category:
                yield (
                    f"{each.name}: {numbers.plain(place.top_m)} m is read as the top of a head. If "
                    "people stand at that height, they are at "
                    f"{numbers.percent(standing.percent_of_limit)}% of the occupational limit; "
                    "give that height as the floor."
                )


def _on_the_exhibit(study: Study) -> Iterator[str]:
    if not (study.station.prepared_by.name or study.station.recomputed_from):
        yield "The exhibit has no certification to sign. A preparer’s name adds one."


def _on_the_calculation(study: Study) -> Iterator[str]:
    if any(each.band.duty_cycle < 1 for each in study.everything.uplinks):
        yield (
            "A duty cycle counts only if it is inherent in the transmitter. It is not the share of "
            f"the day that the station is used ({citations.INHERENT_DUTY_CYCLE})."
        )
    if study.category > 1 and any(each.has_aperture for each in study.station.antennas):
        yield (
            f"Check the antenna’s pattern against the envelope of {citations.ENVELOPE}, which the "
            "study assumes. That rule lets sidelobes exceed it by 3 to 6 dB over a tenth of the "
            "angles, and by 6 dB in the spillover region."
        )
