"""What was found at the occupied areas and at the fence."""

from rfreport.exhibit import names, numbers
from rfreport.exhibit.wording.grammar import in_words
from rfreport.exposure.points.places import PlaceResult
from rfreport.exposure.study import Study


def areas(study: Study) -> str:
    total = len(study.places)
    failing = sum(place.verdict == "exceeds" for place in study.places)
    if not total:
        return ""
    if total == 1 and failing:
        return failure(study.places[0])
    if total == 1:
        name = names.brief(study.places[0].name)
        return f"The applicable limit is met in the occupied area evaluated ({name})."
    if not failing:
        every = "both" if total == 2 else f"all {in_words(total)}"
        return f"The applicable limit is met in {every} occupied areas evaluated."
    verb = "needs" if failing == 1 else "need"
    return (
        f"Of the {in_words(total)} occupied areas evaluated, {in_words(failing)} {verb} "
        "corrective action."
    )


def failure(place: PlaceResult) -> str:
    if place.percent_of_limit <= 100:
        return f"{place.name} is open to the public and within arm’s reach of an antenna."
    limit = names.TIER_IN_WORDS[place.place.access]
    return f"{place.name} is at {numbers.percent(place.percent_of_limit)}% of the {limit} limit."


def fence(study: Study) -> str:
    if not (found := study.fence):
        return ""
    surface, is_raised = names.fence_surface(study.station), study.station.site.fence_surface_m
    if found.verdict == "complies":
        height = numbers.plain(study.everything.ground_height_m)
        if is_raised:
            return (
                f"The fence stands on {surface}. The general population limit is met at and "
                f"beyond the fence line, up to {height} m above that surface."
            )
        return (
            "The general population limit is met at and beyond the fence line, up to "
            f"{height} m above the ground on which the fence stands."
        )
    if found.percent_of_limit <= 100:
        return f"The fence on {surface} leaves an antenna within arm’s reach of the public."
    return (
        f"At or beyond the fence line on {surface}, the power density reaches "
        f"{numbers.percent(found.percent_of_limit)}% of the general population limit."
    )
