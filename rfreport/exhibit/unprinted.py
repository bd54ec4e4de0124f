"""Finding what a user wrote that the exhibit does not print."""

import re
from collections.abc import Iterator
from dataclasses import replace

from rfreport.exhibit.composing import Composition, Marked
from rfreport.exhibit.own_words.faults import Remark
from rfreport.exhibit.own_words.voice import Given
from rfreport.exhibit.prose.catalog import catalog
from rfreport.exhibit.typesetting.template_files import BUILTIN_PREFIX, TemplateFault, library_of
from rfreport.exhibit.views.antennas.existing import EXISTING
from rfreport.station.problems import Spot
from rfreport.station.styles import STYLES
from rfreport.text import quoted, series

_NAMED = 4
_OF_A_TRANSPORTABLE = {
    "condition.anywhere": "a transportable station's conditions",
    "areas.anywhere": "the sentence on a transportable station's areas",
}
_WHOLE_TITLE = re.compile(r"<h1[^<>]*>\s*\x02\d+\x03[^\x04]*\x04\s*</h1>")


def unprinted(exhibit: Composition) -> Iterator[Remark]:
    """A warning for each change of the station's that has no effect on this exhibit."""
    changes = [each for each in exhibit.layers.changes.values() if each.layer == "station"]
    sentences = _with_only(exhibit).outline.sentences if changes else []
    printed = {each.name: each for each in sentences}
    for each in changes:
        rewording = each.rewording
        what = quoted(rewording.text or catalog()[rewording.name].text_in(exhibit.style))
        what = f"the strike of {what}" if rewording.is_struck else what
        sentence = printed.get(each.rewording.name)
        if sentence is None and not exhibit.study.is_draft:
            cause = f"{what} no longer prints, as this station, in this style, has no such sentence"
            yield each.remark(f"{cause}; reword the one that it has instead, and remove this")
        elif sentence is None or sentence.change is None:
            yield each.remark(f"{what} does not print while the study is a draft")


def kept_from_printing(exhibit: Composition) -> Iterator[Remark]:
    """A warning for each copy without which more of the user's own words would print.

    The copies are tried in ever smaller sets among our templates, to name the right ones.
    """
    library, station, copies = exhibit.library, exhibit.study.station, _copies(exhibit)
    preparer = station.prepared_by
    additions = (station.title, station.purpose, station.sections, preparer.license, preparer.seal)
    is_new_kind = station.is_transportable or any(each.existing for each in station.antennas)
    if not (copies and (exhibit.layers.changes or any(additions) or is_new_kind)):
        return

    def printed_with(*names: str) -> dict[str, None]:
        return _own_words(_with_only(exhibit, *names).outline, exhibit)

    printed = _own_words(exhibit.outline, exhibit)
    if not (lost := [each for each in printed_with() if each not in printed]):
        return

    def culprits(names: list[str]) -> Iterator[tuple[str, list[str]]]:
        try:
            with_them = printed_with(*names)
            if not (its_own := [each for each in lost if each not in with_them]):
                return
            if len(names) == 1:
                yield names[0], its_own
        except TemplateFault:  # one of them works only beside the firm's other copies
            pass
        for half in (names[::2], names[1::2]) if names[1:] else ():
            yield from culprits(half)

    unexplained = lost
    for name, its_own in sorted(culprits(copies)):
        yield _warning(library.path(name), its_own)
        unexplained = [each for each in unexplained if each not in its_own]
    if unexplained:
        yield _warning(str(library.folder), unexplained)


def _copies(exhibit: Composition) -> list[str]:
    """The firm's templates that take the place of one of ours in this style, and differ from it."""
    library = exhibit.library
    others = {
        f"{each}.html"
        for each in (*STYLES, "signs", "label", "letterhead")
        if each != exhibit.style
    }
    ours = {name: library.data(BUILTIN_PREFIX + name) for name in library.templates}
    return [k for k, data in ours.items() if k not in others and data not in (None, library.own[k])]


def _with_only(exhibit: Composition, *kept: str) -> Composition:
    """The exhibit with our templates in place of all the firm's copies but these."""
    if not (dropped := {*_copies(exhibit)} - {*kept}):
        return exhibit
    own = {name: data for name, data in exhibit.library.own.items() if name not in dropped}
    return replace(exhibit, library=library_of(exhibit.library.folder, own))


def _warning(file: str, lost: list[str]) -> Remark:
    listed = series(lost[:_NAMED] + [f"{len(lost) - _NAMED} more"] * (len(lost) > _NAMED))
    cure = "remove this copy, or make your changes again in a fresh copy of ours"
    return Remark(file, Spot(0), f"keeps {listed} from printing as written; {cure}")


def _own_words(page: Marked, exhibit: Composition) -> dict[str, None]:
    """In words, each thing that a page prints of the user's own, or of a newer key."""
    station, found = exhibit.study.station, []
    for each in page.printed:
        if not isinstance(each, Given):
            found += [f"the wording of {each.name}"] * bool(each.change)
            found += filter(None, [_OF_A_TRANSPORTABLE.get(each.name)])
            is_said = "transportable" in each.values.get("station", "")
            found += ["the words “transportable earth station”"] * is_said
        elif each.path == EXISTING:
            found.append("the table of existing antennas")
        elif each.path == "title":
            found += ["the title"] * bool(station.title and _WHOLE_TITLE.search(page.html))
        elif each.path == "purpose" or each.path.startswith("prepared_by."):
            found.append(f"the {each.path.rpartition('.')[2]}")
        elif each.path.startswith("sections."):
            heading = station.sections[int(each.path.split(".")[1])].heading
            found.append(f"the section {quoted(heading)}")
    return dict.fromkeys(found)
