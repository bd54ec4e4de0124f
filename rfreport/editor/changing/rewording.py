"""Rewording a sentence, in a station's text or in a firm's wording."""

from typing import Literal

from rfreport.station.reading.tree import Section
from rfreport.station.rewriting.document import Document, Path

How = Literal["reword", "strike", "unstrike"]
"""To unstrike asks for our words, whatever a lower layer has."""


def reword(document: Document, path: Path, name: str, text: str, how: How) -> None:
    """`path` is that of the wording. To reword with no text takes a change back."""
    if not name:  # the wording as a whole cannot be read
        document.set(path, "")
        return
    value = " ".join(text.split()) if how == "reword" else {"strike": str(how == "strike").lower()}
    earlier = document.get(path)
    document.set([*path, name], value, list(earlier) if isinstance(earlier, Section) else ())
    left = document.get(path)
    if path and isinstance(left, Section) and all(each == "" for each in left.values()):
        document.set(path, "")
