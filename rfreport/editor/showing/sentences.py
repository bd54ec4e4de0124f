"""The exhibit's sentences and placeholders as the page shows them, with no names or braces."""

from contextlib import suppress

from rfreport.exhibit.composing import Composition
from rfreport.exhibit.own_words.placeholders import NoValue
from rfreport.exhibit.own_words.voice import Given, Sentence
from rfreport.exhibit.prose.braces import Placeholder, filled, parts_of
from rfreport.exhibit.prose.catalog import catalog
from rfreport.exhibit.prose.saying import SYMBOLS

_LABELS = {
    "keep_out_public": "Keep-out distance, public",
    "keep_out_occupational": "Keep-out distance, occupational",
    "safe_distance_public": "Safe distance, public",
    "safe_distance_occupational": "Safe distance, occupational",
    "mounting_height": "Minimum mounting height",
    "min_elevation": "Minimum elevation",
    "power": "Amplifier power",
    "flange_power": "Power at the flange",
    "eirp": "EIRP",
    "limit_public": "MPE limit, public",
    "limit_occupational": "MPE limit, occupational",
    "area_percent": "Occupied area, percent of its limit",
    "fence_percent": "Fence, percent of the limit",
    "name": "Station’s name",
}


def label_of(placeholder: Placeholder) -> str:
    name, of = placeholder
    label = _LABELS.get(name) or (name if name in SYMBOLS else name.replace("_", " ").capitalize())
    return f"{label} ({of})" if of else label


def with_labels(text: str) -> str:
    return filled(text, lambda each: f"[{label_of(each)}]")


def ours(name: str) -> str:
    entry = catalog().get(name)
    return entry.text if entry and entry.text else name


def figures_of(exhibit: Composition) -> list[dict[str, str]]:
    """The placeholders that any text may use."""
    return [_figure(each, value) for each, value in exhibit.placeholders.listed.items()]


def described(said: Sentence | Given, exhibit: Composition) -> dict[str, object]:
    """What a click on a piece of the preview needs to know."""
    if isinstance(said, Given):
        return {"path": said.path}

    def part(each: str | Placeholder) -> str | dict[str, str]:
        if isinstance(each, str):
            return each
        if not each.of and each.name in said.values:
            return _figure(each, said.values[each.name])
        with suppress(NoValue):
            return _figure(each, exhibit.placeholders.value(each))
        return _figure(each, label_of(each))

    return {
        "name": said.name,
        "may": said.may,
        "parts": [part(each) for each in parts_of(said.text)],
        "own": [_figure(Placeholder(name), value) for name, value in said.values.items()],
        "ours": said.ours_printed,
        "layer": said.change.layer if said.change else "",
        "is_struck": said.is_struck,
    }


def _figure(placeholder: Placeholder, value: str) -> dict[str, str]:
    return {"placeholder": str(placeholder), "label": label_of(placeholder), "value": value}
