"""Reading a `wording`. Nothing in one is an error here, since wording never stops a calculation."""

from dataclasses import dataclass, field

from rfreport.station import input_limits
from rfreport.station.problems import Spot
from rfreport.station.reading.decoding import plain_spaces
from rfreport.station.reading.tree import Node, Section, Text
from rfreport.station.reading.yaml_errors import STARTS_WITH_A_BRACE
from rfreport.station.values.words import NO, YES
from rfreport.text import printable, quoted

_FORM = "give its sentence, or {strike: true} to leave it out"
# What someone who means to strike a sentence, or to keep it, may write instead.
_NO_SENTENCE = {
    *YES, *NO, "strike", "struck", "strike it", "strike: true", "delete", "remove", "omit", "skip",
    "hide", "none", "blank", "keep", "reword",
}  # fmt: skip


@dataclass(frozen=True)
class Rewording:
    """A change to one entry of the catalog. With no text and no strike, it asks for our words."""

    name: str
    text: str = ""
    is_struck: bool = False
    # Why it cannot be read, if it cannot.
    fault: str = ""
    spot: Spot = field(default=Spot(0), compare=False)

    def __str__(self) -> str:
        return "struck" if self.is_struck else self.text or self.fault or "the standard words"


def read_rewordings(node: Node | None) -> tuple[Rewording, ...]:
    if node is None or node == "":
        return ()
    if not isinstance(node, Section):
        fault = "needs lines of the form name: sentence; rfreport wording lists the names"
        return (Rewording("", fault=fault, spot=node.spot),)
    stated = {name: each for name, each in node.items() if not _is_null(each)}
    return tuple(read_rewording(printable(k), each, node.spot_of(k)) for k, each in stated.items())


def _is_null(node: Node) -> bool:
    return isinstance(node, Text) and not (node or node.style or node.lost)


def read_rewording(name: str, node: Node, spot: Spot) -> Rewording:
    if isinstance(node, Text):
        text = printable(" ".join(plain_spaces(node).split()))
        return Rewording(name, text, fault=_fault_in(text, node.lost), spot=spot)
    fault = f"cannot be read; {_FORM}"
    if isinstance(node, Section) and list(node) == ["strike"]:
        if (answer := str(node["strike"]).strip().lower()) in YES | NO:
            return Rewording(name, is_struck=answer in YES, spot=spot)
    elif isinstance(node, Section) and not any(node.values()):
        fault = STARTS_WITH_A_BRACE
    return Rewording(name, fault=fault, spot=spot)


def _fault_in(text: str, lost: str) -> str:
    if lost:
        return f"{quoted(lost)} is read as a comment; to keep it, put the sentence in quotes"
    if text.lower().rstrip(".") in _NO_SENTENCE:
        return f"{quoted(text)} would print in place of the sentence; {_FORM}"
    if len(text) > (most := input_limits.DESCRIPTION_CHARACTERS):
        return f"this text has {len(text):,} characters; shorten it to {most:,}"
    return "" if any(map(str.isalnum, text)) else f"says nothing; {_FORM}"
