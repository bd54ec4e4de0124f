"""What an Excel number format makes of a number: its unit and its scale, but not its rounding."""

import operator
import re
from decimal import Decimal

_TOKEN = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].|General|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) *(-?\d*\.?\d+(?:[eE][-+]?\d{1,3})?)\]")
_COMPARE = {
    "<": operator.lt,
    "<=": operator.le,
    "=": operator.eq,
    ">": operator.gt,
    ">=": operator.ge,
    "<>": operator.ne,
}


def shown(number: Decimal, number_format: str) -> str | None:
    """None where the format shows no figure for a number, such as ;;; or "off"."""
    tokens = _section(number, number_format or "General")
    places = [i for i, each in enumerate(tokens) if each.lower() in (*"0#?@", "general")]
    if not places:
        return None if number else "0"
    after = tokens[places[-1] + 1 :]
    while after[:1] == [","]:  # each shows thousands
        number, after = number.scaleb(-3).normalize(), after[1:]
    if "%" in tokens:
        return f"{(number * 100).normalize():f} %"
    unit = "".join(map(_literal, after)).strip(" )")
    if re.search(r"[^\W\d]|[%°'\"]", unit):
        return f"{number:f} {unit}"
    padded = re.fullmatch("00+", "".join(tokens[places[0] : places[-1] + 1]))
    width = len(places) if padded and number == int(number) else 0
    return f"{number:f}".zfill(width)


def _section(number: Decimal, number_format: str) -> list[str]:
    """A format has a section for each condition, or else for positive, negative and zero."""
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(number_format):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    sections = sections[:3]  # the fourth is for text
    conditions = [next(filter(None, map(_CONDITION.fullmatch, each)), None) for each in sections]
    if any(conditions):
        for index, (section, condition) in enumerate(zip(sections, conditions, strict=True)):
            if condition:
                applies = _COMPARE[condition[1]](number, Decimal(condition[2]))
            else:
                applies = index == len(sections) - 1 or (number < 0 if index else number > 0)
            if applies:
                return section
        return ["General"]
    index = 1 if number < 0 else 2 if number == 0 else 0
    return sections[index] if index < len(sections) else sections[0]


def _literal(token: str) -> str:
    if token[0] in '"\\':
        return token[1:-1] if token[0] == '"' else token[1:]
    return "" if token[0] in "[_*." else token
