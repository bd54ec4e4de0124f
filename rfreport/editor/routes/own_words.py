"""Addresses for the engineer's own words: rewording a sentence, and adding a picture."""

from dataclasses import dataclass

from flask import Flask, request

from rfreport.editor.changing.edits import Edit
from rfreport.editor.changing.rewording import How
from rfreport.editor.files.firms_wording import reword_for_the_firm
from rfreport.editor.files.pictures import add_picture
from rfreport.editor.routes.composer import Composer
from rfreport.editor.routes.message import Message
from rfreport.editor.showing.sentences import figures_of
from rfreport.editor.wording import sentence
from rfreport.errors import UserError
from rfreport.exhibit.own_words.layers import Layers, fault_in
from rfreport.exhibit.prose.catalog import catalog
from rfreport.exhibit.render import Exhibit
from rfreport.station.problems import Spot
from rfreport.station.reading.rewordings import Rewording, read_rewording
from rfreport.station.reading.tree import Text


class Reworded(Message):
    """A change to the sentence that `entry` names. With no text, one is taken back."""

    entry: str
    words: str | None = None
    is_struck: bool = False
    for_the_firm: bool = False


@dataclass(frozen=True)
class OwnWords:
    composer: Composer

    def add_to(self, app: Flask) -> None:
        for view in (self.reword, self.placeholders, self.add_picture):
            app.post(f"/{view.__name__}")(view)

    def reword(self) -> dict[str, object]:
        """Checks a change, and gives the edit that makes it. A firm's is written at once."""
        change = Reworded.model_validate(request.get_json())
        exhibit = self._exhibit(change)
        text, how = _checked(change, exhibit)
        if change.for_the_firm:
            if not self.composer.templates:
                raise UserError("The editor was started with no templates folder.")
            reword_for_the_firm(self.composer.templates, change.entry, text, how)
            text, how = "", "reword"  # so that the station follows the firm
        edit = Edit(path="wording", action=how, names=[change.entry], value=text)
        has_own = any(each.name == change.entry for each in exhibit.study.station.wording)
        is_needed = has_own or text or how != "reword"
        return {"edit": edit.model_dump(exclude_defaults=True) if is_needed else None}

    def placeholders(self) -> dict[str, object]:
        return {"figures": figures_of(self._exhibit(Message.received()))}

    def add_picture(self) -> dict[str, str]:
        file, folder = request.files["picture"], self.composer.folder
        beside = folder.beside(Message.received().name)
        return {"file": add_picture(beside, file.filename or "", file.read())}

    def _exhibit(self, message: Message) -> Exhibit:
        return self.composer.exhibit(message.draft().valid_study(), message)


def _checked(change: Reworded, exhibit: Exhibit) -> tuple[str, How]:
    if change.words is None and not change.is_struck:
        return "", "reword"
    rewording = Rewording(change.entry, is_struck=True)
    if not change.is_struck:
        if not (change.words or "").strip():
            raise UserError("Type the sentence, or cancel.")
        rewording = read_rewording(change.entry, Text(change.words or "", Spot(0)), Spot(0))
    if fault := fault_in(rewording):
        raise UserError(sentence(fault))
    if rewording.text != catalog()[change.entry].text_in(exhibit.style):
        return rewording.text, "strike" if rewording.is_struck else "reword"
    unworded = exhibit.study.station.model_copy(update={"wording": ()})
    has_firms = change.entry in Layers(unworded, exhibit.library).changes
    return "", "unstrike" if has_firms and not change.for_the_firm else "reword"
