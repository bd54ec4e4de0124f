"""rfreport schedule-b."""

from pathlib import Path
from typing import Annotated

import typer

from rfreport.cli import terminal
from rfreport.cli.options import AsJson


def schedule_b(
    file: Annotated[Path, typer.Argument(help="A station file.")], as_json: AsJson = False
) -> None:
    """Print what to enter on Form 312's Schedule B, and check what the application says."""
    from rfreport.exhibit.views.review.form_entries import entry_rows, no_finding
    from rfreport.review.form_entries import schedule_b_as_dict
    from rfreport.tasks.checking import load

    study = load(file).study
    terminal.warn_all(file, [each for each in study.warnings if each.code != "study_below_form"])
    form = schedule_b_as_dict(study)
    if as_json:
        terminal.say_json(form)
    else:
        for antenna in form["antennas"]:
            terminal.say(antenna["name"], bold=True)
            terminal.say_table(("Item", "Enter"), entry_rows(antenna))
        for each in form["findings"]:
            text = f"{file}: {each['level']}: {each['antenna']}, {each['message']}"
            terminal.say(text, alarm=each["level"] == "error")
        if not study.station.has_schedule_b:
            terminal.say("To check an application, add its figures under an antenna's schedule_b.")
        elif not form["findings"]:
            terminal.say(no_finding(study))
    failed = any(each["level"] == "error" for each in form["findings"])
    raise typer.Exit(terminal.FINDING if failed else terminal.SUCCESS)
