"""What the engineer should know of their own words before signing. No exhibit prints any of it."""

import re
from collections.abc import Iterator, Mapping

from rfreport.exhibit.composing import Composition
from rfreport.exhibit.own_words.additions import texts_of
from rfreport.exhibit.prose.braces import parts_of
from rfreport.exhibit.wording.advice import advice
from rfreport.text import quoted, series

# The spellings of each unit, in any case.
_UNITS = {
    "mW/cm²": r"mW ?/ ?cm ?(?:²|\^?2)",
    "µW/cm²": r"[µμu]W ?/ ?cm ?(?:²|\^?2)",
    "W/m²": r"W ?/ ?m ?(?:²|\^?2)",
    **{each: each for each in ("V/m", "A/m", "mm", "cm", "km", "dBW", "dBm", "dBi", "dBd", "dB")},
    **{each: each for each in ("GHz", "MHz", "kHz", "mW")},
    "m": "m|met(?:er|re)s?",
    "ft": "ft|feet|foot|['′’](?!\\d)",
    "W": "W|watts?",
    "kW": "kW|kilowatts?",
    "°": "°|deg(?:rees?)?",
    "%": "%|percent",
    # Unless it is the preposition, as in "2 in the shelter".
    "in": r'inch(?:es)?|["″”]|in(?! (?:the|an?|each|all|total|\d+)\b)',
}
_FIGURE = re.compile(
    rf"(?<![\w.])(\d[\d,]*(?:\.\d+)?|\.\d+)[ \u00a0-]?({'|'.join(_UNITS.values())})(?![\w²])",
    re.IGNORECASE,
)
_MOST_LISTED = 30


def before_you_sign(exhibit: Composition) -> list[str]:
    """All of our advice, with what concerns the user's own words first."""
    return [*_changed(exhibit), *_typed_figures(exhibit), *advice(exhibit.study)]


def _changed(exhibit: Composition) -> Iterator[str]:
    for each in exhibit.outline.sentences if exhibit.layers.changes else ():
        if each.change and each.may == "reword" and each.printed != each.ours_printed:
            whose = "Your firm’s" if each.change.layer == "firm" else "Your"
            yield f"{whose} wording “{each.printed}” stands in place of “{each.ours_printed}”"


def _typed_figures(exhibit: Composition) -> Iterator[str]:
    station = exhibit.study.station
    for path, text in texts_of(station):
        where = "the purpose"
        if path != "purpose":
            where = f"the section {quoted(station.sections[int(path.split('.')[1])].heading)}"
        yield from _will_not_follow(_figures_in(text), where, exhibit, {})
    for each in exhibit.outline.sentences if exhibit.layers.changes else ():
        if each.change:
            ours = _figures_in(each.ours)
            typed = {key: text for key, text in _figures_in(each.text).items() if key not in ours}
            yield from _will_not_follow(typed, quoted(each.printed), exhibit, each.values)


def _will_not_follow(
    typed: Mapping[tuple[float, str], str], where: str, exhibit: Composition, own: Mapping[str, str]
) -> Iterator[str]:
    if not typed:
        return
    values = {f"{{{name}}}": value for name, value in own.items()}
    values |= {
        str(each): value
        for each, value in exhibit.placeholders.listed.items()
        if str(each) not in values
    }
    # A list, or a phrase with several figures, would say more than the one that was typed.
    single = {name: _figures_in(value) for name, value in values.items() if _is_a_figure(value)}
    others = []
    for figure, text in typed.items():
        if same := [name for name, figures in single.items() if figure in figures]:
            yield (
                f"{text} is typed into {where}, so it will not follow the study. The placeholder "
                f"{series(same[:3], 'or')} has that value, and will."
            )
        else:
            others.append(text)
    if others:
        more = [f"{len(others) - _MOST_LISTED} more"] * (len(others) > _MOST_LISTED)
        verb, they = ("are", "they") if others[1:] else ("is", "it")
        listed = series(others[:_MOST_LISTED] + more)
        yield f"{listed} {verb} typed into {where}, so {they} will not follow the study."


def _is_a_figure(value: str) -> bool:
    return not _FIGURE.sub("", value).strip(" ()")


def _figures_in(text: str) -> dict[tuple[float, str], str]:
    """Each figure with a unit outside the placeholders, as it was typed, by its value and unit."""
    runs = (each for each in parts_of(text) if isinstance(each, str))
    return {
        (float(found[1].replace(",", "")), _unit(found[2])): found[0]
        for run in runs
        for found in _FIGURE.finditer(run)
    }


def _unit(typed: str) -> str:
    return next(unit for unit, pattern in _UNITS.items() if re.fullmatch(f"(?i){pattern}", typed))
