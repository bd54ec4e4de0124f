"""YAML text to a tree of untyped text.

`yaml.safe_load` would read 35:08:30 as 126510 and NO as false, and let a repeated key overwrite
the first. So the tree is built from the parser's events, and each field converts its own text.
Streaming the events also lets an oversized input be refused before it is held in memory.
"""

import json
import re
from collections.abc import Callable, Iterator

import yaml

from rfreport.station import input_limits
from rfreport.station.problems import Problem, Spot, StationError, refusal, too_many_entries
from rfreport.station.reading.decoding import plain_spaces
from rfreport.station.reading.tree import Items, Node, Section, Text
from rfreport.station.reading.yaml_errors import TOO_DEEP, explain
from rfreport.text import printable, quoted

LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
# A list that is too long is refused without being read to the end.
_LONGEST_LISTS = {"antennas": input_limits.ANTENNAS, "bands": input_limits.BANDS}
_CURLY = r"(?:“([^“”]*)”|‘([^‘’]*)’)"
_CURLY_VALUE = re.compile(rf"(?:(?<=: )|(?<=- )){_CURLY}(?= *$| +#)")
_WORD_BULLET = re.compile(r"^( *)[–—•−](?= )")
# "Truck #2" and "Truck # 2", but not "Truck  # the new one".
_CUT_BY_COMMENT = re.compile(r" +#[^ #].*| # \d.*")


def read_yaml(
    text: str, file: str, key_name: Callable[[str], str], under: str = ""
) -> tuple[Node, list[Problem]]:
    """The tree, and the faults that did not stop it from being built.

    `under` is the key whose value the whole file is, if it is no station.
    """
    if text.count("\n") > input_limits.VALUES:
        raise refusal(
            file, 1, "too_large", "this file has far too many lines; split it into several stations"
        )
    lines = tidy_lines(text)
    reader = _Reader(yaml.parse("\n".join(lines), Loader=LOADER), lines, file, key_name)
    try:
        return reader.document(under), reader.problems
    except yaml.YAMLError as error:
        raise StationError(file, explain(error, lines, text.split("\n"))) from None


def tidy_lines(text: str) -> list[str]:
    """The file's lines, cleaned up as the parser receives them."""
    return [_tidy(line) for line in plain_spaces(text).split("\n")]


def _tidy(line: str) -> str:
    """Undo a word processor's and a keyboard's help. Indentation by tab is left to be refused."""
    if line.isascii() and line.isprintable():
        return line
    body = line.lstrip(" \t")
    indent = line[: len(line) - len(body)]
    if not body or body.startswith("#"):
        indent = indent.replace("\t", " ")
    body = _WORD_BULLET.sub(r"\1-", printable(body.replace("\t", " ")))
    if len(body) <= input_limits.DESCRIPTION_CHARACTERS:
        body = _CURLY_VALUE.sub(_straight_quotes, body)
    return indent + body


def _straight_quotes(match: re.Match[str]) -> str:
    """Real quotes, for a value that cannot be read without them."""
    inner = match[1] or match[2] or ""
    return json.dumps(inner, ensure_ascii=False) if ": " in inner or "#" in inner else match[0]


class _Reader:
    def __init__(
        self,
        events: Iterator[yaml.Event],
        lines: list[str],
        file: str,
        key_name: Callable[[str], str],
    ) -> None:
        self.events = events
        self.lines = lines
        self.file = file
        self.key_name = key_name
        self.problems: list[Problem] = []
        self.values = 0
        self.characters = 0
        self.anchors: dict[str, tuple[Node, int, int]] = {}
        self.unused_text_anchors: dict[str, Spot] = {}

    def document(self, under: str) -> Node:
        root: Node = Text("", Spot(1))
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                node = self.node(event, Spot(0, under), 1)
                if node != "" and root != "":
                    message = "a second station starts after ---; give each station its own file"
                    raise refusal(self.file, _line(event), "syntax", message)
                root = root if node == "" else node
        for name, spot in self.unused_text_anchors.items():
            message = f"YAML drops {quoted('&' + name)} from this value; put the value in quotes"
            self.problems.append(Problem(spot, "syntax", message))
        return root

    def node(self, event: yaml.Event, under: Spot, depth: int) -> Node:
        assert isinstance(event, yaml.NodeEvent)
        spot = under._replace(line=_line(event))
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event.anchor or "", spot)
        if depth > input_limits.NESTING:
            raise refusal(self.file, spot.line, "syntax", TOO_DEEP)
        if (tag := getattr(event, "tag", None)) and tag != "tag:yaml.org,2002:str":
            message = "YAML reads a leading ! as a tag; remove it, or put the value in quotes"
            self.problems.append(Problem(spot, "syntax", message))
        values, characters = self.values, self.characters
        node: Node
        if isinstance(event, yaml.ScalarEvent):
            node = self.scalar(event, spot)
        elif isinstance(event, yaml.MappingStartEvent):
            node = self.section(spot, depth)
        else:
            node = self.items(spot, depth)
        if event.anchor:
            self.anchors[event.anchor] = (node, self.values - values, self.characters - characters)
            if isinstance(node, Text):
                self.unused_text_anchors[event.anchor] = spot
        return node

    def alias(self, name: str, spot: Spot) -> Node:
        if name not in self.anchors:
            message = (
                f"{quoted('*' + name)} refers to no &anchor completed above it; "
                "if it is text, put the value in quotes"
            )
            raise refusal(self.file, spot, "syntax", message)
        self.unused_text_anchors.pop(name, None)
        node, values, characters = self.anchors[name]
        self.count(values, characters, spot)
        return node

    def scalar(self, event: yaml.ScalarEvent, spot: Spot) -> Text:
        value = event.value
        self.count(1, len(value), spot)
        if event.style:
            return Text(value, spot, style=event.style)
        if value in ("~", "null"):
            value = ""
        elif curly := re.fullmatch(_CURLY, value):
            value = curly[1] or curly[2] or ""
        end = event.end_mark
        assert end is not None
        line = self.lines[end.line] if end.line < len(self.lines) else ""
        cut = _CUT_BY_COMMENT.match(line[end.column : end.column + input_limits.LINE_CHARACTERS])
        return Text(value, spot, cut[0].strip() if cut else "")

    def items(self, spot: Spot, depth: int) -> Items:
        self.count(1, 0, spot)
        items, most = Items(spot), _LONGEST_LISTS.get(spot.key, input_limits.PLACES)
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            items.append(self.node(event, spot, depth + 1))
            if len(items) > most:
                raise refusal(self.file, spot, "too_large", too_many_entries(most))
        return items

    def section(self, spot: Spot, depth: int) -> Section:
        self.count(1, 0, spot)
        section = Section(spot, self.values)
        merged: list[Node] = []
        most = input_limits.REWORDINGS if spot.key == "wording" else input_limits.KEYS_IN_A_SECTION
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                message = "a value that starts with { or [ is not read as text; put it in quotes"
                raise refusal(self.file, Spot(_line(event), spot.key), "syntax", message)
            key = self.key_name(event.value)
            key_spot = Spot(_line(event), key, section=section.number)
            value = self.node(next(self.events), key_spot, depth + 1)
            if key == "<<":
                merged += value if isinstance(value, Items) else [value]
            elif key in section:
                first = section.spot_of(key).line
                message = f"already given on line {first}; keep one, or start a new entry with -"
                self.problems.append(Problem(key_spot, "syntax", message))
            else:
                section.put(key, value, key_spot)
            if len(self.problems) > input_limits.PROBLEMS_SHOWN:
                raise StationError(self.file, self.problems)
            if len(section) > most:
                message = f"more than {most} keys; is this a station file?"
                raise refusal(self.file, key_spot.line, "too_large", message)
        for other in merged:
            self.merge(section, other)
        return section

    def merge(self, section: Section, other: Node) -> None:
        if not isinstance(other, Section):
            self.problems.append(Problem(other.spot, "syntax", "<< needs the *alias of a section"))
            return
        for key, value in other.items():
            if key not in section:
                section.put(key, value, other.spot_of(key))

    def count(self, values: int, characters: int, spot: Spot) -> None:
        self.values += values
        self.characters += characters
        if self.values > input_limits.VALUES or self.characters > input_limits.CHARACTERS:
            message = (
                f"with its aliases expanded, this file holds more than {input_limits.VALUES:,} "
                f"values or {input_limits.CHARACTERS:,} characters; split it into several stations"
            )
            raise refusal(self.file, spot.line, "too_large", message)


def _line(event: yaml.Event) -> int:
    return event.start_mark.line + 1 if event.start_mark else 1
