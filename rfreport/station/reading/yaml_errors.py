"""YAML syntax errors, in the words of someone who has never heard of YAML."""

import re

import yaml

from rfreport.station import input_limits
from rfreport.station.problems import Problem, Spot

_ENTRY = re.compile(r" *(?:- +)?(?P<key>[A-Za-z][\w .-]*):(?P<value>.*)")
TOO_DEEP = f"nested more than {input_limits.NESTING} levels deep; check the brackets"
STARTS_WITH_A_BRACE = "text that starts with { needs quotes; put the whole value in quotes"
_TABS = "this line is indented with a tab, which YAML does not allow; use spaces, two for a level"
_INDENTATION = (
    "this line or the one before it is out of place; line up the keys of a section, indent what "
    "belongs to a key by two more spaces, and start each entry of a list with a dash and a space"
)


def explain(error: yaml.YAMLError, lines: list[str], typed_lines: list[str]) -> list[Problem]:
    """The parser stops where it gets lost, which may be a line after the mistake."""
    tabbed = [
        Problem(Spot(number), "syntax", _TABS)
        for number, line in enumerate(typed_lines, 1)
        if re.match(r" *\t", line) and line.strip()[:1] not in ("", "#")
    ]
    if tabbed:
        return tabbed[: input_limits.PROBLEMS_SHOWN + 1]
    mark = getattr(error, "problem_mark", None)
    stop = min(mark.line, len(lines) - 1) if mark else 0
    if "depth" in str(getattr(error, "problem", "")):  # libyaml reads ahead, and has a limit too
        return [Problem(Spot(stop + 1), "syntax", TOO_DEEP)]
    context = getattr(error, "context_mark", None)
    suspects = [stop, max(stop - 1, 0), min(context.line, stop) if context else stop]
    for index in suspects:
        if found := _diagnose(lines[index][: input_limits.DESCRIPTION_CHARACTERS]):
            return [Problem(Spot(index + 1, found[0]), "syntax", found[1])]
    return [Problem(Spot(stop + 1), "syntax", _INDENTATION)]


def _diagnose(line: str) -> tuple[str, str] | None:
    if line.startswith("```"):
        return "", "remove this line, which came along from a web page or a chat"
    if re.match(r" *-[A-Za-z]", line):
        return "", "put a space after the dash"
    entry = _ENTRY.fullmatch(line)
    if not entry:
        if re.fullmatch(r" *(- +)?[A-Za-z_]+ *([=;].*| \d.*)?", line):
            return "", "write a key, a colon, a space and the value, as in diameter: 2.4 m"
        return None
    key, value = entry["key"], entry["value"].split(" #")[0]
    if value and not value.startswith(" "):
        return key, "put a space after the colon"
    value = value.strip()
    if not value:
        return None
    if value[0] in "\"'":
        if len(value) == 1 or value[-1] != value[0] or value[0] in value[1:-1]:
            return (
                key,
                "the quotes do not pair up; put one at each end and none of that kind inside",
            )
        if value[0] == '"' and "\\" in value:
            return key, "a backslash is special inside double quotes; use single quotes"
    elif re.match(r"\{\w+(:[^ {}][^{}]*)?\}.", value):
        return key, STARTS_WITH_A_BRACE
    elif value[0] in "[{":
        if value[-1] != {"[": "]", "{": "}"}[value[0]] or "{%" in value:
            return key, "close the bracket; or, if this is text, put the whole value in quotes"
    elif ": " in value or value.endswith(":"):
        return key, "this value holds a colon; put the whole value in quotes"
    elif value[0] in "@`%*&!,?" or value[:2] in ("-", "- ") or re.match(r"[|>].*\w", value):
        return key, f"a value cannot start with {value[0]}; put the whole value in quotes"
    return None
