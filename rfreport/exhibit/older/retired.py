"""Names that copied templates ask for, and that today's views no longer have."""

from collections.abc import Callable
from typing import Any, NamedTuple

from rfreport.exhibit.older.sidelobes import sidelobe_blocks
from rfreport.exhibit.prose.saying import given
from rfreport.exhibit.views.antennas.aperture import ApertureBand
from rfreport.exhibit.views.antennas.parameters import Parameter
from rfreport.exhibit.views.finding.conclusion import Conclusion
from rfreport.exhibit.views.finding.installation import Model
from rfreport.exhibit.views.finding.opening import Opening
from rfreport.exhibit.wording.basis import WHOLE_BASIS
from rfreport.exhibit.wording.grammar import joined


class KeyFigure(NamedTuple):
    label: str
    value: str
    remark: str
    exceeds: bool = False


def retired(owner: object, name: str) -> object:
    """What this name of a view once gave. Raises LookupError if it never had that name."""
    return _RETIRED[type(owner), name](owner)


def _key_figures(opening: Opening) -> list[KeyFigure]:
    return [
        KeyFigure(
            ", ".join(filter(None, (row.label, "general population", row.remark.lower()))),
            row.cells.public.text,
            f"Occupational: {row.cells.occupational.text}",
        )
        for row in opening.distances
        if not opening._study.station.is_terminal
    ]


def _rests_on(opening: Opening) -> list[tuple[str, str]]:
    basis = opening.basis
    kinds = {
        "declared": basis.measures
        + [f"the {each} as listed" for each in basis.in_tables]
        + basis.stated,
        "calculated": basis.calculated,
        "assumed": basis.assumed,
    }
    listed = ((kind, "; ".join(phrases)) for kind, phrases in kinds.items() if phrases)
    defended = {"assumed": joined(*basis.defended)}
    return [
        (kind, given(WHOLE_BASIS, joined(f"{text}.", defended.get(kind, ""))))
        for kind, text in listed
    ]


def _extents(band: ApertureBand) -> dict[str, Parameter]:
    keys = ("near_field_extent", "far_field_start", "transition_length")
    return {
        key: Parameter(key, step.label, step.name, step.result, step.converted, "Derived")
        for key in keys
        for step in band.some(key)
    }


def _neutral(key: str, label: str, value: str) -> Callable[[dict[str, Parameter]], Parameter]:
    """An amplifier's row, for a band that is given by its total and so has none."""

    def row(parameters: dict[str, Parameter]) -> Parameter:
        if "flange_power" not in parameters:
            raise KeyError(key)
        return Parameter(key, label, "", value, "", "Assumed")

    return row


_RETIRED: dict[tuple[type, str], Callable[[Any], object]] = {
    (Conclusion, "at_the_antenna"): lambda _: "",
    (Conclusion, "conditions"): lambda _: "",
    (Model, "center_is_assumed"): lambda _: False,
    (Opening, "figures"): _key_figures,
    (Opening, "rests_on"): _rests_on,
    (Opening, "terms"): lambda each: joined(each.definitions, each.basis.predictions),
    (ApertureBand, "extents"): _extents,
    (ApertureBand, "elevation_blocks"): lambda each: sidelobe_blocks(
        each._group, each._emitter, each.working
    ),
    # A band's parameters.
    (dict, "power"): lambda each: each["flange_power"],
    (dict, "carriers"): _neutral("carriers", "Carriers", "1"),
    (dict, "line_loss"): _neutral("line_loss", "Line loss", "0 dB"),
}
