"""rfreport wording."""

import json
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rfreport.cli import terminal
from rfreport.cli.batch import Batch, library_for
from rfreport.cli.options import AppendixOption, AsJson, StyleOption, Templates

if TYPE_CHECKING:
    from rfreport.exhibit.own_words.voice import Sentence

_MAY = {
    "strike": "may be reworded or struck",
    "reword": "may be reworded",
    "keep": "cannot be changed",
}


def wording(
    file: Annotated[Path, typer.Argument(help="A station file.")],
    as_json: AsJson = False,
    style: StyleOption = None,
    appendix: AppendixOption = None,
    templates: Templates = None,
) -> None:
    """List the exhibit's sentences by name, and the figures that your own text may use."""
    from rfreport.exhibit.render import Exhibit
    from rfreport.tasks.checking import load

    batch = Batch()
    exhibit = Exhibit.of(load(file).study, style, library_for(templates), appendix)
    sentences = exhibit.outline.sentences
    figures = {str(each)[1:-1]: value for each, value in exhibit.placeholders.listed.items()}
    if as_json:
        keys = ("name", "text", "printed", "may")
        entries = [{k: getattr(each, k) for k in keys} for each in sentences if not each.is_struck]
        terminal.say_json({"entries": entries, "placeholders": figures})
    else:
        terminal.say("To change a sentence, copy its line under wording: in the station file.\n")
        for each in sentences:
            _say_sentence(each)
        terminal.say("Your wording, purpose and sections may use these placeholders:\n")
        terminal.say_table(("Placeholder", "Value"), [(f"{{{k}}}", v) for k, v in figures.items()])
    # The list comes even so, since it is what mends a wrong name.
    for fault in exhibit.faults:
        batch.fail(fault)
    batch.exit()


def _say_sentence(sentence: "Sentence") -> None:
    line = "{strike: true}" if sentence.is_struck else json.dumps(sentence.text, ensure_ascii=False)
    whose = f"; changed by the {sentence.change.layer}" if sentence.change else ""
    terminal.say(f"  {sentence.name}: {line}", bold=True)
    if sentence.printed != sentence.text or sentence.is_struck:
        terminal.say(f"  # {sentence.printed}")
    terminal.say(f"  # ({_MAY[sentence.may]}{whose})\n")
