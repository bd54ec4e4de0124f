"""Setting, adding and removing one value at a time, each by a splice into the text."""

import re
from collections.abc import Mapping, Sequence
from itertools import pairwise

import yaml

from rfreport.errors import UserError
from rfreport.station.problems import StationError
from rfreport.station.reading.keys import key_name
from rfreport.station.reading.tree import Items, Node, Section
from rfreport.station.reading.yaml_tree import read_yaml, tidy_lines
from rfreport.station.rewriting.anchors import anchors_in
from rfreport.station.rewriting.originals import with_lines_kept
from rfreport.station.rewriting.spans import Span, read_spans
from rfreport.station.rewriting.spelling import Value, entry_lines, fits_a_block, inline, item_lines

Path = Sequence[str | int]


class CannotEdit(UserError):
    """A change is not made, and the text is as it was."""

    # Which of a run of edits it was.
    index = 0

    def __init__(self, reason: str = "", answers: Mapping[str, object] | None = None) -> None:
        # Where it is a question: the words of each answer, and what that adds to the edit.
        self.answers = answers or {}
        super().__init__(
            reason
            or "That change cannot be made safely in the form, perhaps because another entry "
            "refers to this one. Nothing was changed; make it under Text."
        )


def plain(node: Node | None) -> Value:
    if isinstance(node, Section):
        return {key: plain(value) for key, value in node.items()}
    return [plain(each) for each in node] if isinstance(node, Items) else str(node or "")


def entries_of(node: Node | None) -> list[Node]:
    """A list's entries. A single value counts as a list of one."""
    return list(node) if isinstance(node, Items) else [] if node in (None, "") else [node]


class Document:
    def __init__(self, text: str, under: str = "") -> None:
        """`under` is the key whose value the whole text is, if it is no station."""
        self._typed, self._under = text.split("\n"), under
        # Positions are found in the text as it is parsed. `text` puts back each untouched line.
        self._tidy = tidy_lines(text)
        self._text = "\n".join(self._tidy)
        self.root, self._problems = read_yaml(text, "", key_name, under)
        if self._problems:
            raise StationError("", self._problems)

    @property
    def text(self) -> str:
        return "\n".join(with_lines_kept(self._tidy, self._typed, self._text.split("\n")))

    def get(self, path: Path) -> Node | None:
        node: Node | None = self.root
        for step in path:
            if isinstance(step, int):
                node = next(iter(entries_of(node)[step:]), None)
            else:
                node = node.get(step) if isinstance(node, Section) else None
        return node

    def set(self, path: Path, value: Value, after: Sequence[str] = ()) -> None:
        """A new key goes below the last of `after` that is there. Empty text clears a value."""
        if plain(self.get(path)) != value:
            self._set(path, value, after)
            self._finish()
            if isinstance(value, str) and str(self.get(path) or "").split() != value.split():
                raise CannotEdit

    def append(self, path: Path, *values: Value) -> None:
        if isinstance(self.get(path), Section):
            self._enlist(path)
        existing = self.get(path)
        if not isinstance(existing, Items):
            self.set(path, [*map(plain, entries_of(existing)), *values])
            return
        items = self._own(path)
        in_flow = [inline(each, in_flow=True) for each in values]
        if items.is_flow:
            self._add_in_flow(items, ", ".join(in_flow))
        else:
            lines = [line for each in values for line in item_lines(each)]
            like_the_last = [f"- {each}" for each in in_flow] if items.parts[-1].is_flow else lines
            self._add_lines(items.end, self._dash(items.parts[0]), like_the_last)
        self._finish()

    def remove(self, path: Path) -> None:
        """Removes one entry from a list."""
        *parent, index = path
        if not isinstance(self.get(parent), Items):
            self.set(parent, "")
            return
        items = self._own(parent)
        item = items.parts[int(index)]
        if items.is_flow:
            self._drop_in_flow(item.start, item.end)
        else:
            self._drop_lines(self._dash(item), item.end)
        self._finish()

    def move(self, path: Path, to: int) -> None:
        """An entry of a list, with the comments on its lines and just above them."""
        *parent, index = path
        wanted = list(map(plain, entries_of(self.get(parent))))
        if not 0 <= to < len(wanted):
            raise IndexError(to)
        if to == index:
            return
        items = self._own(parent)
        ranges = [
            (each.start, each.end) if items.is_flow else self._lines(each) for each in items.parts
        ]
        texts = [self._text[start:end] for start, end in ranges]
        texts.insert(to, texts.pop(int(index)))
        wanted.insert(to, wanted.pop(int(index)))
        gaps = [self._text[end:start] for (_, end), (start, _) in pairwise(ranges)]
        moved = "".join(text + gap for text, gap in zip(texts, [*gaps, ""], strict=True))
        self._rewrite(ranges[0][0], ranges[-1][1], moved)
        self._finish()
        if plain(self.get(parent)) != wanted:  # an alias now takes another anchor
            raise CannotEdit

    def _lines(self, item: Span) -> tuple[int, int]:
        dash = self._dash(item)
        indent = self._before(dash)
        start = dash - len(indent)
        while start and (above := self._before(start - 1)).startswith(f"{indent}#"):
            start -= len(above) + 1
        return start, item.end + len(self._after(item.end))

    def _enlist(self, path: Path) -> None:
        """Makes a list of an entry that stands alone. Its comments and anchors stay with it."""
        entries = self._own(path[:-1]).entries
        if path[-1] not in entries:  # it came by a merge
            self._set(path, [plain(self.get(path))], ())
            return
        name, old = entries[str(path[-1])]
        if old.is_flow or old.kind == "alias":
            self._rewrite(old.start, old.end, f"[{self._text[old.start : old.end]}]")
            return
        first = old.parts[0].start
        head = self._text[name.end : first].replace(f" {old.own_anchor}", "", bool(old.anchor))
        anchor = f"{old.own_anchor}\n{self._before(first)}" if old.anchor else ""
        body = re.sub("\n(?=.)", "\n  ", anchor + self._text[first : old.end])
        self._rewrite(name.end, old.end, f"{head}- {body}")

    def _finish(self) -> None:
        """A value's anchor goes with its last alias, or it would be read as text that was lost."""
        for value, aliases in reversed(anchors_in(self._text)) if self._problems else ():
            if value.kind == "text" and not aliases:
                self._drop_anchor(value)
        if self._problems:
            raise CannotEdit

    def _drop_anchor(self, value: Span) -> None:
        start = self._text.index(value.own_anchor, value.start)
        end = start + len(value.own_anchor)
        rest = self._after(end).lstrip(" ")
        if rest and not rest.startswith("#"):
            end += len(self._after(end)) - len(rest)
        else:
            start = len(self._text[:start].rstrip(" "))
        self._splice(start, end, "")

    def _set(self, path: Path, value: Value, after: Sequence[str]) -> None:
        *parent, last = path
        holder = self.get(parent)
        if isinstance(last, int):
            if isinstance(holder, Items):
                self._replace(self._own(parent).parts[last], value)
            else:
                self._set(parent, [value] if holder in (None, "") else value, ())
        elif not parent and not isinstance(holder, Section):
            ending = "\n" if self._text.strip() else ""
            lines = "\n".join(entry_lines(last, value))
            self._splice(len(self._text.rstrip()), len(self._text), f"{ending}{lines}\n")
        elif not isinstance(holder, Section):
            self._set(parent, {last: value}, ())
        else:
            self._set_key(parent, last, value, after)

    def _set_key(self, path: Path, key: str, value: Value, after: Sequence[str]) -> None:
        section = self._own(path)
        entries = section.entries
        above = next((entries[k][1] for k in reversed(after) if k in entries), None)
        if key not in entries and section.is_flow:
            self._add_in_flow(section, f"{key}: {inline(value, in_flow=True)}", above)
        elif key not in entries:
            self._add_lines((above or section).end, section.parts[0].start, entry_lines(key, value))
        else:
            name, old = entries[key]
            # A key that is merely blanked keeps its comment, its anchor and its hold on a merge.
            can_go = value == "" and len(entries) > 1 and "<<" not in entries and not old.anchor
            is_block = old.kind in ("section", "items") and not old.is_flow
            is_vacant = (old.is_blank or old.kind == "alias") and not old.in_flow
            if can_go and section.is_flow:
                self._drop_in_flow(name.start, old.end)
            elif can_go and self._stands_alone(name.start, old.end):
                self._drop_lines(name.start, old.end)
            elif is_block or (is_vacant and not isinstance(value, str)):
                self._replace_lines(name, old, value)
            elif fits_a_block(value) and not old.in_flow and old.kind == "text":
                self._replace(old, "x")  # so that nothing of the old text passes for a comment
                name, old = self._own(path).entries[key]
                self._replace_lines(name, old, value)
            else:
                self._replace(old, value)

    def _own(self, path: Path) -> Span:
        """The list or section at `path`, spelled out there if it came by an alias or a merge."""
        span = read_spans(self._text)
        assert span is not None
        for depth, step in enumerate(path, 1):
            if isinstance(step, int):
                span = span.parts[step] if span.kind == "items" else span
            elif step in span.entries and not self._is_list_alias(span, path[:depth]):
                span = span.entries[step][1]
            else:
                self._set_key(path[: depth - 1], step, plain(self.get(path[:depth])), ())
                return self._own(path)
            if span.kind == "alias":
                shared = self.get(path[:depth])
                copy = inline(plain(shared), in_flow=True)
                merge = f"{{<<: *{span.anchor} }}"
                self._splice(span.start, span.end, merge if isinstance(shared, Section) else copy)
                return self._own(path)
        return span

    def _is_list_alias(self, section: Span, path: Path) -> bool:
        is_alias = section.entries[str(path[-1])][1].kind == "alias"
        return is_alias and bool(entries := self.get(path)) and isinstance(entries, Items)

    def _replace_lines(self, name: Span, old: Span, value: Value) -> None:
        """All that follows a key, but for its anchor and the comment on its line."""
        head, *lines = entry_lines("", value)
        colon = self._text.index(":", name.end)
        comment = re.search(" +#.*", self._after(colon))
        first = " ".join(filter(None, [":", old.own_anchor, head[1:].strip()]))
        first += comment[0] if comment else ""
        below = f"\n{self._indented(lines, name.start)}" if lines else ""
        self._splice(colon, max(old.end, colon + len(self._after(colon))), first + below)

    def _replace(self, old: Span, value: Value) -> None:
        spelled = inline(value, in_flow=old.in_flow, quote=old.style)
        text = " ".join(filter(None, [old.own_anchor, spelled]))
        if old.style in ("|", ">"):  # a comment may follow the sign that opens a block
            text += self._after(old.start).partition(old.style)[2].lstrip("+-0123456789")
        space = " " if self._text[old.start - 1] in ":-" else ""
        self._splice(old.start, old.end, space + text)

    def _add_in_flow(self, span: Span, text: str, after: Span | None = None) -> None:
        if not span.parts:
            self._splice(span.end - 1, span.end - 1, text)
        else:
            end = (after or span.parts[-1]).end
            self._splice(end, end, f"{' ' if self._text[end - 1] == ':' else ''}, {text}")

    def _drop_in_flow(self, start: int, end: int) -> None:
        head, tail = self._text[:start].rstrip(" "), self._text[end:].lstrip(" ")
        if tail.startswith(","):
            self._splice(start, len(self._text) - len(tail[1:].lstrip(" ")), "")
        else:
            self._splice(len(head) - 1 if head.endswith(",") else start, end, "")

    def _add_lines(self, below: int, like: int, lines: list[str]) -> None:
        """Under the line of `below`, starting in the column of `like`."""
        end = below + len(self._after(below))
        self._splice(end, end, "\n" + self._indented(lines, like))

    def _drop_lines(self, start: int, end: int) -> None:
        self._splice(start - len(self._before(start)), end + len(self._after(end)) + 1, "")

    def _stands_alone(self, start: int, end: int) -> bool:
        """Whether nothing shares its lines, and no comment stands just above them."""
        line_start = start - len(self._before(start))
        is_described = self._before(max(line_start - 1, 0)).lstrip().startswith("#")
        return not is_described and not (self._before(start) + self._after(end)).strip()

    def _indented(self, lines: list[str], like: int) -> str:
        return "\n".join((" " * len(self._before(like)) + line).rstrip() for line in lines)

    def _dash(self, item: Span) -> int:
        return self._text.rindex("-", 0, item.start)

    def _before(self, index: int) -> str:
        return self._text[:index].rpartition("\n")[2]

    def _after(self, index: int) -> str:
        return self._text[index:].partition("\n")[0]

    def _splice(self, start: int, end: int, text: str) -> None:
        if self._strands_an_alias(start, end, text):
            raise CannotEdit
        self._rewrite(start, end, text)

    def _rewrite(self, start: int, end: int, text: str) -> None:
        changed = self._text[:start] + text + self._text[end:]
        try:
            self.root, self._problems = read_yaml(changed, "", key_name, self._under)
        except (StationError, yaml.YAMLError):
            raise CannotEdit from None
        self._text = changed

    def _strands_an_alias(self, start: int, end: int, text: str) -> bool:
        """One whose anchor went could take an earlier anchor of that name, and its value."""
        if "&" not in self._text[start:end]:
            return False
        return any(
            start <= value.start < end
            and value.own_anchor not in text.split()[:2]
            and any(alias.start >= end for alias in aliases)
            for value, aliases in anchors_in(self._text)
        )
