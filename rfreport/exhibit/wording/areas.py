"""What was found at the occupied areas and at the fence."""

from rfreport.exhibit import names, numbers
from rfreport.exhibit.prose.saying import say
from rfreport.exhibit.wording.grammar import in_words, joined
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
        return say("areas.one_passes", area=study.places[0].name)
    if not failing:
        return say("areas.all_pass", all="both" if total == 2 else f"all {in_words(total)}")
    name = "draft.areas_one_fails" if failing == 1 else "draft.areas_several_fail"
    return say(name, total=in_words(total), count=in_words(failing))


def failure(place: PlaceResult) -> str:
    if place.percent_of_limit <= 100:
        return say("draft.area_within_reach", area=place.name)
    limit, percent = (
        names.TIER_IN_WORDS[place.place.access],
        numbers.percent(place.percent_of_limit),
    )
    return say("draft.area_over_limit", area=place.name, percent=f"{percent}%", limit=limit)


def fence(study: Study) -> str:
    if not (found := study.fence):
        return ""
    surface = names.fence_surface(study.station)
    if found.verdict == "complies":
        height = f"{numbers.plain(study.everything.ground_height_m)} m"
        if study.station.site.fence_surface_m:
            stands = say("fence.raised", surface=surface)
            return joined(stands, say("fence.holds_raised", height=height))
        return say("fence.holds", height=height)
    if found.percent_of_limit <= 100:
        return say("draft.fence_within_reach", surface=surface)
    percent = f"{numbers.percent(found.percent_of_limit)}%"
    return say("draft.fence_over_limit", surface=surface, percent=percent)
