"""A station as it stands in the page, saved or not: its form, results and drawings."""

import json
import re
from collections import deque
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path

from markupsafe import Markup

from rfreport.editor.showing.form import Group, form_of, rows_in
from rfreport.exhibit import names
from rfreport.exhibit.figures import draw_figures
from rfreport.exhibit.typesetting import fonts
from rfreport.exhibit.views.antennas.kinds import antenna_view
from rfreport.exhibit.views.finding.conclusion import Conclusion
from rfreport.exhibit.views.site.beams import BeamsView, distance
from rfreport.exhibit.views.site.place import PlaceView
from rfreport.exhibit.wording.headroom import headroom
from rfreport.exposure.study import Study
from rfreport.physics.limits import TIERS
from rfreport.station.problems import Problem, StationError
from rfreport.station.reading.keys import key_name
from rfreport.station.reading.tree import Section
from rfreport.station.reading.yaml_tree import read_yaml
from rfreport.station.rewriting.document import plain
from rfreport.tasks.checking import error_status, parse

# Beyond so many boxes a browser is slow, and the text is the easier to work in.
_MOST_FIELDS = 12_000
# No result and no drawing depends on these keys.
_WORDS = ("title", "purpose", "notes", "sections", "wording", "prepared_by")
_last_valid: deque["Draft"] = deque(maxlen=1)


@dataclass(frozen=True)
class Draft:
    name: str
    text: str
    study: Study | None
    problems: tuple[Problem, ...]

    @cached_property
    def form(self) -> Group | None:
        """The form's fields, or None for a file that can be edited only as text."""
        try:
            root, faults = read_yaml(self.text, self.name, key_name)
        except StationError:
            return None
        if faults or not (isinstance(root, Section) or root == ""):
            return None
        form = form_of(root)
        return form if sum(1 for _ in rows_in(form)) <= _MOST_FIELDS else None

    @cached_property
    def inputs(self) -> str:
        """All that a valid station's results depend on: its text as JSON, less its own words."""
        tree = plain(read_yaml(self.text, self.name, key_name)[0])
        assert isinstance(tree, dict)
        return json.dumps({key: value for key, value in tree.items() if key not in _WORDS})

    @property
    def status(self) -> str:
        return self.study.status if self.study else error_status(self.problems)

    @property
    def likely_id(self) -> str:
        """The station's ID, as far as it can be told from a file with errors."""
        typed = (row.value for row in self.form.rows if row.path == "id") if self.form else iter(())
        return next(typed, "") or Path(self.name).stem

    def valid_study(self) -> Study:
        if self.study is None:
            raise StationError(self.name, self.problems)
        return self.study


@lru_cache(maxsize=4)
def draft_of(name: str, text: str) -> Draft:
    try:
        study = parse(Path(name), text.encode(errors="replace")).study
    except StationError as error:
        return Draft(name, text, None, error.problems)
    draft = Draft(name, text, study, ())
    for earlier in _last_valid.copy():
        if earlier.inputs == draft.inputs:
            for each, same in zip(study.antennas, earlier.valid_study().antennas, strict=True):
                each.take_distances_from(same)
    _last_valid.append(draft)
    return draft


def results_context(study: Study, number: int) -> dict[str, object]:
    """`number` is that of the antenna whose regions are shown."""
    number = min(number, len(study.antennas))
    return {
        "study": study,
        "conclusion": Conclusion(study),
        "antenna": antenna_view(study.antennas[number - 1], number),
        "distances": [(each.name, BeamsView(each)) for each in study.antennas]
        + ([("All together, on one spot", BeamsView(study.combined))] if study.combined else []),
        "site_keep_outs": [
            [distance(each[tier]) for tier in TIERS] for each in study.site_keep_outs_m or ()
        ],
        "headroom": headroom(study),
        "places": [PlaceView(each, study) for each in study.places],
        "tiers": TIERS,
        "tier_name": names.TIER,
    }


def drawings(study: Study, number: int, only: str = "") -> list[tuple[str, Markup]]:
    """`only` is the start of the name of the one that is wanted."""
    number = min(number, len(study.antennas))
    whose = f": {study.antennas[number - 1].name}" if len(study.antennas) > 1 else ""
    titles = {"plan": "The site in plan"} if study.station.has_plan else {}
    titles |= {f"side-view-{number}": f"Side view{whose}", f"plot-{number}": f"On the axis{whose}"}
    titles = {name: title for name, title in titles.items() if name.startswith(only)}
    drawn = draw_figures(study, fonts.SANS, titles)
    return [(title, Markup(_without_styles(drawn[name]))) for name, title in titles.items()]


def _without_styles(svg: str) -> str:
    """The page's content policy forbids style attributes, so each becomes SVG's own attributes."""

    def attributes(style: re.Match[str]) -> str:
        pairs = (each.partition(":") for each in style[1].split("; "))
        return "".join(f' {name.strip()}="{value.strip()}"' for name, _, value in pairs if value)

    return re.sub(r"<[^>]+>", lambda tag: re.sub(r' style="([^"]*)"', attributes, tag[0]), svg)
