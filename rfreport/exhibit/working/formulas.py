"""A formula is written once, as a Python expression, and is both typeset and evaluated from that.

Angles are in degrees and `log` is to base ten, as on an engineer's calculator.
"""

import ast
import math
import operator
import re
from collections.abc import Callable, Mapping
from functools import cache

from markupsafe import Markup

_OPERATORS: dict[type, Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
}
_FUNCTIONS: dict[str, Callable[..., float]] = {
    "sqrt": math.sqrt,
    "log": math.log10,
    "sin": lambda degrees: math.sin(math.radians(degrees)),
    "tan": lambda degrees: math.tan(math.radians(degrees)),
    "max": max,
    "min": min,
}
# Drawn, because a glyph this tall makes a PDF reader run the fraction's two lines together. The
# invisible character keeps the root in text that is copied.
_RADICAL = (
    '<span class="root">√</span>'
    '<svg class="radical" viewBox="0 0 10 30" preserveAspectRatio="none">'
    '<path d="M0 18.6 2.4 17 5 26.5 9.5 0H10V.9L5.1 30H4.5L1.5 18.3 .3 19.1Z"/></svg>'
)


@cache
def parse(formula: str) -> ast.expr:
    return ast.parse(formula, mode="eval").body


@cache
def names_in(formula: str) -> tuple[str, ...]:
    found = [node for node in ast.walk(parse(formula)) if isinstance(node, ast.Name)]
    in_order = (node.id for node in sorted(found, key=lambda node: node.col_offset))
    return tuple(dict.fromkeys(name for name in in_order if name not in {"pi", *_FUNCTIONS}))


def calculate(node: ast.expr, values: Mapping[str, float]) -> float:
    match node:
        case ast.Constant(value=int() | float() as number):
            return number
        case ast.Name(id=name):
            return math.pi if name == "pi" else values[name]
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return -calculate(operand, values)
        case ast.BinOp(left=left, op=op, right=right):
            return _OPERATORS[type(op)](calculate(left, values), calculate(right, values))
        case ast.Call(func=ast.Name(id=name), args=arguments):
            return _FUNCTIONS[name](*(calculate(each, values) for each in arguments))
    raise ValueError(f"not a formula: {ast.unparse(node)}")


def symbol(name: str) -> Markup:
    """`S_nf` as an italic S with an upright subscript. A longer name, such as EIRP, is upright."""
    letter, _, subscript = name.partition("_")
    base = Markup("<i>{}</i>").format(letter) if len(letter) == 1 else Markup.escape(letter)
    return base + (Markup("<sub>{}</sub>").format(subscript) if subscript else "")


def typeset(formula: str, shown: Mapping[str, str], *, numeric: bool, stacked: bool) -> Markup:
    """As HTML, with each name replaced by what `shown` has for it, which must be safe HTML."""
    return Markup(_Typesetter(shown, numeric).html(parse(formula), stacked).replace("</i><i>", ""))


def width(html: str) -> int:
    """In characters, a fraction being as wide as its wider half."""
    flat = re.sub(r"</?(i|sub|sup)>", "", html)
    flat = re.sub(
        r'<span class="frac[^>]*><span>(.*?)</span><span>(.*?)</span></span>',
        lambda match: max(match[1], match[2], key=len) + " ",
        flat,
    )
    return len(re.sub(r"<[^>]*>", "", flat))


class _Typesetter:
    def __init__(self, shown: Mapping[str, str], numeric: bool) -> None:
        self.shown = shown
        self.numeric = numeric

    def html(self, node: ast.expr, stacked: bool) -> str:
        match node:
            case ast.Constant(value=number):
                return str(number)
            case ast.Name(id=name):
                return "π" if name == "pi" else str(self.shown[name])
            case ast.UnaryOp(operand=operand):
                return "−" + self.factor(operand, stacked)
            case ast.BinOp(left=left, op=op, right=right):
                return self.operation(left, op, right, stacked)
            case ast.Call(func=ast.Name(id="sqrt"), args=[ast.BinOp(op=ast.Div()) as inner]) if (
                stacked
            ):
                return _RADICAL + self.fraction_under_root(inner)
            case ast.Call(func=ast.Name(id="sqrt"), args=[inner]):
                return f"√({self.html(inner, False)})"
            case ast.Call(func=ast.Name(id=name), args=[ast.Name() as inner]):
                degrees = "°" if self.numeric and name != "log" else ""
                return f"{name} {self.html(inner, False)}{degrees}"
            case ast.Call(func=ast.Name(id=name), args=arguments):
                return f"{name}({', '.join(self.html(each, stacked) for each in arguments)})"
        raise ValueError(f"not a formula: {ast.unparse(node)}")

    def operation(self, left: ast.expr, op: ast.operator, right: ast.expr, stacked: bool) -> str:
        match op:
            case ast.Div() if stacked:
                return self.fraction(left, right, "frac")
            case ast.Div():
                below = self.html(right, False)
                simple = not isinstance(right, ast.BinOp) or isinstance(right.op, ast.Pow)
                above = (
                    self.html(left, False)
                    if isinstance(left, ast.UnaryOp)
                    else self.factor(left, False)
                )
                return f"{above}/{below if simple else f'({below})'}"
            case ast.Pow() if isinstance(right, ast.Constant) and right.value == 2:
                # The character, because <sup>2</sup> would be searched and copied as "2.42".
                return f"{self.factor(left, False)}²"
            case ast.Pow():
                return f"{self.html(left, False)}<sup>({self.html(right, False)})</sup>"
            case ast.Mult():
                first, second = self.factor(left, stacked), self.factor(right, stacked)
                if isinstance(right, ast.Call):
                    return f"{first} {second}"
                crossed = second[0].isdigit() or (self.numeric and not second.startswith("π"))
                return f"{first} × {second}" if crossed else first + second
        if isinstance(op, ast.Sub):
            return f"{self.html(left, stacked)} − {self.factor(right, stacked)}"
        return f"{self.html(left, stacked)} + {self.factor(right, stacked)}"

    def fraction(self, above: ast.expr, below: ast.expr, classes: str) -> str:
        top, bottom = self.html(above, False), self.html(below, False)
        return f'<span class="{classes}"><span>{top}</span><span>{bottom}</span></span>'

    def fraction_under_root(self, node: ast.expr) -> str:
        assert isinstance(node, ast.BinOp) and isinstance(node.op, ast.Div)
        return self.fraction(node.left, node.right, "frac radicand")

    def factor(self, node: ast.expr, stacked: bool) -> str:
        """One factor of a product, in brackets if it is a sum or is negative."""
        html = self.html(node, stacked)
        is_sum = isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub)
        return f"({html})" if is_sum or html.startswith("−") else html
