"""A new station's text, from the few facts that the New station dialog asks for."""

import re
from typing import Literal

from pydantic import BaseModel, Field

from rfreport.editor.changing.edits import NEW_STATION, Edit, edited
from rfreport.editor.changing.pasting import BARE_NUMBER
from rfreport.editor.changing.positions import is_in_feet, length
from rfreport.editor.fields import field_at
from rfreport.errors import UserError
from rfreport.text import quoted

_ANTENNA, _BAND = "antennas.0.", "antennas.0.bands.0."


class Figure(BaseModel):
    """What was typed, and the unit that was shown beside it. A unit that is typed wins."""

    typed: str = Field(default="", max_length=200)
    unit: str = Field(default="", max_length=10)

    @property
    def text(self) -> str:
        typed = self.typed.strip()
        return f"{typed} {self.unit}".strip() if re.fullmatch(BARE_NUMBER, typed) else typed


class Facts(BaseModel):
    kind: Literal["", "truck", "rooftop", "ground", "terminal"] = ""
    applicant: str = Field(default="", max_length=2000)
    diameter: Figure = Figure()
    frequency: Figure = Figure()
    gain: Figure = Figure()
    power: Figure = Figure()
    min_elevation: Figure = Figure()
    height: Figure = Figure()
    height_of: Literal["", "center", "top"] = ""
    height_from: Literal["", "ground", "roof"] = ""
    roof: Figure = Figure()
    # For a truck: whether anyone can be on its roof while it transmits.
    deck: Literal["", "yes", "no"] = ""
    installation: Literal["", "subscriber", "in_motion"] = ""


def starting_text(facts: Facts) -> str:
    """What is left blank stays blank. Half an answer is refused, since it would need a guess."""
    values = {"applicant": facts.applicant, f"{_ANTENNA}diameter": facts.diameter.text}
    values |= {_BAND + key: getattr(facts, key).text for key in ("frequency", "gain", "power")}
    values |= {_ANTENNA + key: text for key, text in _heights(facts).items()}
    values[f"{_ANTENNA}min_elevation"] = facts.min_elevation.text
    if facts.kind == "truck":
        values["installation"] = "transportable"
    elif facts.kind == "terminal":
        values["installation"] = _answered(facts.installation, "where the terminals are used")
    return edited(NEW_STATION, [Edit(path=path, value=text) for path, text in values.items()])


def _heights(facts: Facts) -> dict[str, str]:
    height, roof = facts.height.text, ""
    if facts.kind == "ground":
        roof = "none"
    elif facts.kind == "rooftop" or (facts.kind == "truck" and facts.deck == "yes"):
        roof = _answered(facts.roof.text, "how high the roof is")
    elif facts.kind == "truck" and (height or facts.deck):
        _answered(facts.deck, "whether anyone can be on the truck’s roof while it transmits")
        roof = "none"
    if not height:
        return {"roof_height": roof}
    point = _answered(facts.height_of, "whether the height is that of the center or of the top")
    if facts.kind == "rooftop":
        start = _answered(facts.height_from, "whether the height is from the roof or the ground")
        if start == "roof":
            height = length(_meters(height) + _meters(roof), is_in_feet(height))
    return {f"{point}_height": height, "roof_height": roof}


def _answered(answer: str, what: str) -> str:
    if not answer:
        raise UserError(f"Say {what}.")
    return answer


def _meters(text: str) -> float:
    if (value := field_at(["antennas", "center_height"]).figure_in(text)) is None:
        raise UserError(f"{quoted(text)} is not a height. Type a number, such as 3.5.")
    return value
