"""Filling templates, and telling a firm which line of its own is wrong."""

import traceback
from collections import Counter
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from pickle import PickleError
from types import CodeType
from typing import ClassVar, cast

import jinja2
from jinja2.bccache import Bucket
from markupsafe import Markup

from rfreport.errors import UserError
from rfreport.exhibit.typesetting.alignment import aligned, with_flush_columns
from rfreport.exhibit.typesetting.template_files import Library, TemplateFault
from rfreport.exhibit.working import formulas
from rfreport.version import VERSION

_APPENDIX = "sections/appendix.html"
Fallback = Callable[[object, str], object]
"""Gives a name that a template asks of an object which lacks it, or raises LookupError."""


@dataclass(frozen=True)
class Heading:
    number: str
    title: str

    @property
    def anchor(self) -> str:
        return f"section-{self.number}"


class Outline:
    """The counters that one pass through a template moves along."""

    def __init__(self) -> None:
        self.chapters: list[Heading] = []
        self._numbers: list[int] = []
        self._letter: list[str] = []
        self._counts: Counter[str] = Counter()

    def number(self, depth: int) -> str:
        """The next number at this depth: 3, 3.1 or 3.1.2."""
        self._numbers = [*self._numbers, *[0] * depth][:depth]
        self._numbers[-1] += 1
        return ".".join([*self._letter, *map(str, self._numbers)])

    def begin_appendix(self) -> None:
        self._letter, self._numbers = ["A"], []

    def heading(self, title: str, depth: int = 1, classes: str = "") -> Markup:
        heading = Heading(self.number(depth), title)
        if depth == 1:
            self.chapters.append(heading)
        return Markup(
            '<h{level} id="{0.anchor}" class="{classes}">'
            '<span class="no">{0.number}</span> {0.title}</h{level}>'
        ).format(heading, level=depth + 1, classes=classes)

    def count(self, kind: str) -> int:
        self._counts[kind] += 1
        return self._counts[kind]

    def once(self, key: str) -> bool:
        """True the first time, so that an explanation is not repeated for each antenna."""
        return self.count(f"once {key}") == 1


class _Compiled(jinja2.FileSystemBytecodeCache):
    """Our templates, compiled, beside Python's own bytecode. It is done without if unwritable."""

    def __init__(self) -> None:
        pattern = f"template-{VERSION}-{jinja2.__version__}-%s.cache"
        super().__init__(str(Path(__file__).with_name("__pycache__")), pattern)

    def load_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError, EOFError, PickleError):
            super().load_bytecode(bucket)

    def dump_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError):
            super().dump_bytecode(bucket)


class _Remembered(jinja2.BytecodeCache):
    """Templates that this process has compiled. A firm's are never written beside ours."""

    _codes: ClassVar[dict[tuple[str, str], CodeType | None]] = {}

    def load_bytecode(self, bucket: Bucket) -> None:
        bucket.code = self._codes.get((bucket.key, bucket.checksum))

    def dump_bytecode(self, bucket: Bucket) -> None:
        self._codes[bucket.key, bucket.checksum] = bucket.code


class _Environment(jinja2.Environment):
    fallback: Fallback

    def getattr(self, obj: object, attribute: str) -> object:
        return self._or_fallback(super().getattr(obj, attribute), obj, attribute)

    def getitem(self, obj: object, argument: object) -> object:
        return self._or_fallback(super().getitem(obj, argument), obj, argument)

    def _or_fallback(self, found: object, owner: object, name: object) -> object:
        if isinstance(found, jinja2.Undefined):
            with suppress(LookupError):
                return self.fallback(owner, str(name))
        return found


def fill(
    library: Library,
    name: str,
    context: Mapping[str, object],
    fallback: Fallback,
    *,
    appendix: bool = False,
) -> str:
    """A template, filled. A table of contents takes two passes, the first to learn the headings."""
    environment = _environment(library, fallback)

    def one_pass(outline: Outline, contents: list[Heading]) -> str:
        helpers = {each: getattr(outline, each) for each in ("heading", "number", "count", "once")}
        known = {**context, **helpers, "contents": contents}
        html = environment.get_template(name).render(known)
        if not appendix:
            return html
        # It is added here, and not by a style, so that it follows a firm's copy of any template.
        outline.begin_appendix()
        body, end, rest = html.partition("</body>")
        own = cast("dict[str, object]", known.get("for_appendix", {}))
        return body + environment.get_template(_APPENDIX).render(known | own) + end + rest

    try:
        html = one_pass(outline := Outline(), [])
        if context.get("has_contents"):
            html = one_pass(Outline(), outline.chapters)
    except UserError:
        raise
    except Exception as error:
        if where := _in_a_template(error, library):
            raise TemplateFault(f"{where}: {_explain(error)}") from None
        raise
    html = with_flush_columns(html)
    return library.with_files_inlined(html) if library.own else html


@lru_cache(maxsize=4)
def _environment(library: Library, fallback: Fallback) -> jinja2.Environment:
    def load(name: str) -> tuple[str, str, Callable[[], bool]] | None:
        text = library.text(name)
        if text is not None and library.templates and name.startswith("sections/"):
            # A firm's copy may print a section of the appendix early. The appendix then skips it.
            text = f"{{% set _ = once is defined and once({name!r}) %}}{text}"
        return None if text is None else (text, library.path(name), lambda: True)

    environment = _Environment(
        loader=jinja2.FunctionLoader(load),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        bytecode_cache=_Remembered() if library.templates else _Compiled(),
        optimized=False,  # folding constants takes longer than it saves
    )
    environment.fallback = fallback
    environment.filters.update(aligned=aligned, symbol=formulas.symbol)
    return environment


def _in_a_template(error: Exception, library: Library) -> str | None:
    """Where a firm's template went wrong. With none in use, the error is a bug of ours."""
    if not library.own:
        return None
    if isinstance(error, jinja2.TemplateSyntaxError):
        return f"{error.filename}:{error.lineno}"
    own = {library.path(name) for name in library.own}
    frames = [f for f in traceback.extract_tb(error.__traceback__) if f.filename.endswith(".html")]
    frames = [frame for frame in frames if frame.filename in own] or frames
    return f"{frames[-1].filename}:{frames[-1].lineno}" if frames else None


def _explain(error: Exception) -> str:
    if isinstance(error, jinja2.TemplateNotFound):
        return f"there is no template called {error.name}; check the name"
    if isinstance(error, RecursionError):
        return (
            "this template includes or extends itself; write builtin/ before the name to get ours"
        )
    if isinstance(error, jinja2.UndefinedError):
        return f"{error}; docs/templates.md lists what a template receives"
    if isinstance(error, jinja2.TemplateSyntaxError):
        return f"{(error.message or '').rstrip('.')}; correct the Jinja tag"
    return f"{error}; correct this line"
