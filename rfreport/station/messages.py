"""A message that names keys, which a terminal and the editor's page each spell in their own way."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, NamedTuple, Self


class Phrase(NamedTuple):
    """In a template, `{write:gain}` is the pattern of `write` around the name of the key `gain`."""

    pattern: str
    name: Callable[[str], str] = str

    def __format__(self, key: str) -> str:
        return self.pattern.format(self.name(key) if key else "").strip()


IN_A_FILE = {
    "key": Phrase("{}"),
    "line": Phrase("{}:"),
    "write": Phrase("write {}:"),
    "Write": Phrase("Write {}:"),
    "add": Phrase("add {}:"),
    "example": Phrase("add {}:"),  # before a value that only shows the form
    "row": Phrase("row {}"),
    "column": Phrase("column {}"),
}


class Message(str):
    """As text, it is worded for someone who edits a file. It keeps its template and its values.

    `on_page` is the editor's template, where that differs by more than the spelling of keys. A
    message that names no key may be a plain string.
    """

    template: str
    on_page: str
    values: dict[str, Any]

    def __new__(cls, template: str, /, on_page: str = "", **values: Any) -> Self:
        message = super().__new__(cls, template.format_map(IN_A_FILE | values))
        message.template, message.on_page, message.values = template, on_page, values
        return message

    def __reduce__(self) -> tuple[Any, ...]:
        return partial(Message, self.template, self.on_page, **self.values), ()


def reworded(message: str, phrases: Mapping[str, Phrase], *, on_page: bool = False) -> str:
    if not isinstance(message, Message):
        return message
    values = {key: reworded(each, phrases, on_page=on_page) for key, each in message.values.items()}
    template = message.on_page if on_page and message.on_page else message.template
    return Message(template, message.on_page, **{**phrases, **values})


def missing(cure: str, /, **values: Any) -> Message:
    return Message("is missing; {cure}", "missing; {cure}", cure=as_message(cure, **values))


def as_message(text: str, /, **values: Any) -> Message:
    return text if isinstance(text, Message) else Message(text, **values)


def about(name: str, text: str) -> Message:
    """A message that starts with a name. The page has that name beside it already."""
    return Message("{name}: {text}", "{text}", name=name, text=text)


def sentences(*each: str) -> Message:
    values = {f"s{index}": text for index, text in enumerate(each)}
    return Message(" ".join(f"{{{name}}}" for name in values), **values)
