"""A section's text as HTML: paragraphs, bold, italics, lists and tables. All else stays text."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from typing import TYPE_CHECKING

from markupsafe import Markup

from rfreport.exhibit.prose.braces import Placeholder, parts_of

if TYPE_CHECKING:
    from markdown_it import MarkdownIt
    from markdown_it.token import Token

_DEEPEST = 4  # lists within lists
_ROWS_KEPT_TOGETHER = 14
_MOST_COLUMNS = 12
# While the text is parsed, each placeholder is its number between two control characters.
_STAND_IN = re.compile("\x05(\\d+)\x06")
_RULE = re.compile(r" *\|? *:?-+:? *(\| *:?-+:? *)*\|? *")
# Asterisks within a formula, such as 4*P/A, which Markdown would take for italics and drop.
_TIMES = re.compile(r"(?<=[\w)\]\x06])\*+(?=[\w(\[\x05]|[−.-]\d)")
# A backslash is text, as in a Windows path, unless it escapes an asterisk, a bar or a list's mark.
_BACKSLASH = re.compile(r"(\\[*|]|^ *\d*\\[-+.)])|\\")
_ROW = re.compile(r" *\|.*\|.*\| *|.*\| *:?---.*")
_FIGURE = re.compile(r"[<>≈~−+-]? ?[\d.,]*\d.{0,12}|\x05\d+\x06|[—–-]?")


class Markdown:
    def __init__(self, text: str) -> None:
        self._placeholders: list[Placeholder] = []
        self._lines = "".join(map(self._with_stand_in, parts_of(text))).split("\n")
        self._lines = list(map(_escaped, self._lines))
        self._tokens = _parser().parse("\n".join(self._lines))

    def faults(self) -> Iterator[tuple[int, str]]:
        """The index of each line that would be lost or garbled, with the cure."""
        columns = 0
        for token in (each for each in self._tokens if each.map):
            assert token.map is not None
            first, last = token.map
            if token.type == "table_open":
                if (columns := len(_cells(self._lines[first]))) > _MOST_COLUMNS:
                    yield first, f"a page has room for {_MOST_COLUMNS} columns; split this table"
            elif token.type == "tr_open" and any(_cells(self._lines[first])[columns:]):
                cure = "add a heading for each, or write \\| for a bar within a cell"
                yield first, f"this row has more cells than the table's {columns} headings; {cure}"
            elif token.type == "paragraph_open":
                yield from self._broken_table(range(first, last))
            elif token.type == "list_item_open" and token.level >= 2 * _DEEPEST:
                yield first, f"lists may be nested {_DEEPEST} deep; indent this line less"

    def _broken_table(self, paragraph: range) -> Iterator[tuple[int, str]]:
        """The line at fault, if a paragraph holds what was meant to be a table."""
        lines = {index: self._lines[index] for index in paragraph if "|" in self._lines[index]}
        if rules := [index for index, line in lines.items() if _RULE.fullmatch(line)]:
            cure = "give it one --- for each heading on the line above, as in |---|---|"
            yield from ((index, f"this line makes no table; {cure}") for index in rules)
        elif rows := [index for index, line in lines.items() if _ROW.fullmatch(line)]:
            yield (
                rows[0],
                (
                    "this makes no table; give each row its own line, with |---|---| under the "
                    "headings. In a file, the text must start with text: | to keep its lines"
                ),
            )

    def html(self, value_of: Callable[[Placeholder], str], mark: Callable[[str], str]) -> Markup:
        """`mark` is given the HTML of each paragraph, item and cell."""
        parser, parts = _parser(), []
        for index, token in enumerate(self._tokens):
            if token.type == "inline":
                parts.append(mark(Markup(parser.renderer.render([token], parser.options, {}))))
                continue
            if token.type == "table_open":
                _lay_out(self._tokens[index:])
            elif token.type == "ordered_list_open":
                _keep_numbers(self._tokens[index:])
            parts.append(parser.renderer.renderToken(self._tokens, index, parser.options, {}))  # type: ignore[attr-defined]

        def value(found: re.Match[str]) -> str:
            return Markup.escape(value_of(self._placeholders[int(found[1])]))

        return Markup(_STAND_IN.sub(value, "".join(parts)))

    def _with_stand_in(self, part: str | Placeholder) -> str:
        if isinstance(part, str):
            return part
        self._placeholders.append(part)
        return f"\x05{len(self._placeholders) - 1}\x06"


def _escaped(line: str) -> str:
    """The line with an escape for each backslash or asterisk that is meant as text."""
    line = _BACKSLASH.sub(lambda found: found[1] or "\\\\", line)
    return _TIMES.sub(lambda found: r"\*" * len(found[0]), line)


@cache
def _parser() -> "MarkdownIt":
    from markdown_it import MarkdownIt  # late: few exhibits need it

    return MarkdownIt("zero").enable(["list", "table", "emphasis", "newline", "escape"])


def _cells(line: str) -> list[str]:
    row = re.sub(r"^ *(?:[-+*]|\d+[.)]) +(?=\|)", "", line).strip().removeprefix("|")
    return [each.strip() for each in re.split(r"(?<!\\)\|", re.sub(r"(?<!\\)\|$", "", row))]


def _within(tokens: Sequence["Token"]) -> Sequence["Token"]:
    """The tokens from one that opens an element to the one that closes it."""
    level = tokens[0].level
    return tokens[: next(i for i, each in enumerate(tokens) if i and each.level == level)]


def _lay_out(tokens: Sequence["Token"]) -> None:
    """Gives a table the look of ours. A column of figures stands to the right, unless it says."""
    table = _within(tokens)
    cells = [
        (cell, table[i + 1].content)
        for i, cell in enumerate(table)
        if cell.tag in ("th", "td") and cell.nesting == 1
    ]
    count = sum(cell.tag == "th" for cell, _ in cells)
    table[0].attrSet("class", "data tight" + " long" * (len(cells) > count * _ROWS_KEPT_TOGETHER))
    for column in (cells[index::count] for index in range(count)):
        if not column[0][0].attrs and all(_FIGURE.fullmatch(text) for _, text in column[1:]):
            for cell, _ in column if column[1:] else ():
                cell.attrSet("style", "text-align:right")


def _keep_numbers(tokens: Sequence["Token"]) -> None:
    """A list's items keep the numbers that were typed, unless those are all the same."""
    level = tokens[0].level + 1
    items = [
        each for each in _within(tokens) if each.type == "list_item_open" and each.level == level
    ]
    numbers = [int(each.info) for each in items]
    if len(set(numbers)) == 1:
        numbers = [numbers[0] + index for index in range(len(items))]
    for item, number in zip(items, numbers, strict=True):
        item.attrSet("style", f"counter-increment: list-item 0; counter-set: list-item {number}")
