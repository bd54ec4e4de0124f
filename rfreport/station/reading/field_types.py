"""The kinds of field that the model is made of, each with the reader of its text."""

from collections.abc import Mapping
from functools import partial
from typing import Annotated, Any, Literal

from rfreport.station import input_limits
from rfreport.station.reading.fields import (
    NOT_APPLICABLE,
    reads,
)
from rfreport.station.values import coordinates, quantities, units, words
from rfreport.station.values.frequencies import (
    NO_FREQUENCIES,
    Frequencies,
    read_frequencies,
)
from rfreport.station.values.quantities import Printed, Quantity


def with_unit(quantity: Quantity) -> Any:
    return reads(quantity.read, quantity, accepts=str | None)


def number_of(quantity: Quantity) -> Any:
    """A field whose unit may be left out."""
    return reads(quantity.read, quantity)


def unless_zero(quantity: Quantity) -> Any:
    """A size for which a form has 0 where it does not apply."""
    return reads(quantity.read, quantity, absent=rf"{NOT_APPLICABLE}|[0.]+ ?[a-z\"]*")


def text_field(most: int, *, keep_lines: bool = False) -> Any:
    return reads(partial(words.read_text, most=most), stand_in="", keep_lines=keep_lines, absent="")


def count_field(low: int, high: int) -> Any:
    return reads(partial(quantities.read_count, low=low, high=high), quantities.COUNT, stand_in=low)


def choice_field(*choices: str, unclear: Mapping[str, str] | None = None, **synonyms: str) -> Any:
    """A field that takes one of some words. `unclear` explains each word that may mean several."""
    spellings = {choice.replace("_", " "): choice for choice in choices}
    spellings |= {word.replace("_", " "): choice for word, choice in synonyms.items()}
    reader = partial(words.read_choice, spellings=spellings, unclear=unclear or {})
    return reads(
        reader,
        stand_in=choices[0],
        accepts=Literal[tuple(dict.fromkeys([*choices, *spellings]))] | None,
    )


def printed_figure(table: units.Units, examples: str) -> Any:
    return reads(quantities.any_size(table, examples).read_printed, stand_in=None)


Line = Annotated[str, text_field(input_limits.LINE_CHARACTERS)]
Description = Annotated[str, text_field(input_limits.DESCRIPTION_CHARACTERS)]
Size = Annotated[float | None, with_unit(quantities.APERTURE)]
Axis = Annotated[float | None, unless_zero(quantities.APERTURE)]
FeedSize = Annotated[float | None, unless_zero(quantities.FEED)]
FrequencyRange = Annotated[
    Frequencies,
    reads(read_frequencies, quantities.FREQUENCY, stand_in=NO_FREQUENCIES, accepts=str | None),
]
TotalPower = Annotated[float | None, with_unit(quantities.TOTAL_POWER)]
Eirp = Annotated[float | None, number_of(quantities.EIRP)]
Offset = Annotated[float | None, with_unit(quantities.OFFSET)]
Loss = Annotated[float, number_of(quantities.LOSS)]
Elevation = Annotated[float, number_of(quantities.ELEVATION)]
Latitude = Annotated[float | None, reads(coordinates.read_latitude)]
Longitude = Annotated[float | None, reads(coordinates.read_longitude)]
Adds = Annotated[
    bool, reads(words.read_yes_unless_no, stand_in=True, accepts=bool | str | None, absent="")
]
FiledLevel = Annotated[
    Printed | None, printed_figure(units.DENSITY, "30.292 mW/cm2 or 302.92 W/m2")
]
FiledLength = Annotated[Printed | None, printed_figure(units.LENGTH, "163.79 m or 537.4 ft")]
