"""Finds in the source all that can reach the console's screen."""

import ast
import re
from collections.abc import Iterator
from itertools import product
from pathlib import Path
from typing import NamedTuple

from coride.console.language.catalogue import OWN, PLACES, RELAYED, Key

PACKAGE = Path(__file__).resolve().parents[2]
_BELOW = (
    "centre/**/*", "fares/**/*", "model/**/*", "planning/**/*", "roads/**/*", "study/**/*", "tables/**/*",
    "taxibox/**/*", "web/access/*", "web/remote/*", "web/routes/*", "web/wire/*", "exports/document",
    "cli/city/importing", "cli/study", "cli/inputs", "cli/opening",
)  # fmt: skip
"""The console also runs `coride city import` and `coride study`, and shows what they print."""
_NEVER_SHOWN = (
    "roads/demo/", "roads/calibration", "study/report/hub_map", "study/report/drawing", "study/replay",
    "study/scripting", "taxibox/virtual/", "taxibox/gateway/phrases", "taxibox/gateway/wording",
    "web/routes/passengers",
)  # fmt: skip
_NAMES_PLACES = "roads/naming.py"
_NOT_FOR_USERS = re.compile(
    r"_?log(ger|ging)?\.\w+|re\.\w+|Option|Argument|Header|APIRouter|Column|cast|TypeVar|(Type|Key|Runtime|Assertion|NotImplemented)Error"
    r"|.*\.(execute\w*|sql|strftime|strptime|split|removeprefix)"
)
_CODE = re.compile(
    r"\b(SELECT|INSERT|UPDATE|DELETE|CREATE|PRAGMA|WHERE|FROM|INTO|VALUES|JOIN|CASE|AS|AND|BY)\b"
    r"|\\|%[YHdm]|</|::|\$\w|^#|^\w+=\w|^[\w ]*[_\u4e00-\u9fff][\w ]*$"
)
_PROSE = re.compile(r"[A-Za-z]{2}\S* | \S*[a-z]{2}|^[A-Z][a-z]+$")
_MOST_VARIANTS = 8


class Found(NamedTuple):
    key: Key
    file: str = ""
    holes: str = ""
    """What goes into them, for the translator."""


def contexts() -> dict[str, list[Found]]:
    """Each text once, with the first file that has it."""
    below = list(_relayed())
    found = {
        OWN: list(_own()),
        RELAYED: [each for each in below if each.file != _NAMES_PLACES],
        PLACES: [each for each in below if each.file == _NAMES_PLACES],
    }
    return {name: list(_once(texts)) for name, texts in found.items()}


def _once(texts: list[Found]) -> Iterator[Found]:
    seen = set()
    for found in texts:
        if found.key not in seen:
            seen.add(found.key)
            yield found


def _own() -> Iterator[Found]:
    """What the console passes to `tr` and `counted`."""
    for file, tree in _modules("console/**/*"):
        for call in sorted((node for node in ast.walk(tree) if isinstance(node, ast.Call)), key=_position):
            name = ast.unparse(call.func).rpartition(".")[2]
            if name == "tr":
                yield Found(Key(*(_literal(each, file) for each in call.args)), file)
            elif name == "counted":
                yield Found(Key(_literal(call.args[2], file)), file)


def _relayed() -> Iterator[Found]:
    """Whatever reads as prose in the packages below, with {} for each part that varies."""
    for file, tree in _modules(*_BELOW):
        if not file.startswith(_NEVER_SHOWN):
            for text, holes in _texts(tree):
                if _PROSE.search(text) and not _CODE.search(text):
                    yield Found(Key(text), file, "; ".join(holes))


class _Text(NamedTuple):
    template: str
    holes: tuple[str, ...] = ()


def _texts(node: ast.AST) -> Iterator[_Text]:
    match node:
        case ast.Expr(value=ast.Constant()) | ast.Assert():
            return
        case ast.Assign(targets=[ast.Name(id="__all__")]):
            return
        case ast.Call(func=function) if _NOT_FOR_USERS.fullmatch(ast.unparse(function)):
            return
        case ast.Constant(value=str()) | ast.JoinedStr() | ast.Call(func=ast.Name(id="count_of")):
            yield from (_Text(text.strip(), holes) for text, holes in _variants(node)[:_MOST_VARIANTS])
            if isinstance(node, ast.Call):
                return
    annotations = getattr(node, "annotation", None), getattr(node, "returns", None)
    for child in ast.iter_child_nodes(node):
        if child not in annotations and not (isinstance(node, ast.JoinedStr) and _is_spelled_out(child)):
            yield from _texts(child)


def _is_spelled_out(node: ast.AST) -> bool:
    """Whether `_variants` puts all its words into the text around it."""
    match node:
        case ast.FormattedValue(value=value):
            return _is_spelled_out(value)
        case ast.IfExp(body=body, orelse=other):
            return _is_spelled_out(body) and _is_spelled_out(other)
        case ast.Constant(value=str()) | ast.Call(func=ast.Name(id="count_of")):
            return True
    return False


def _variants(node: ast.expr) -> list[_Text]:
    """A choice of words within an f-string, such as a singular and a plural, gives a template for each."""
    match node:
        case ast.Constant(value=str(text)):
            return [_Text(re.sub(r"\{\w*(![rs])?(:[^{}]*)?\}", "{}", text))]
        case ast.JoinedStr(values=parts):
            choices = product(*map(_variants, parts))
            return [_Text("".join(t for t, _ in each), tuple(h for _, hs in each for h in hs)) for each in choices]
        case ast.FormattedValue(value=value):
            return _variants(value) if _is_spelled_out(value) else [_Text("{}", (ast.unparse(value),))]
        case ast.IfExp(body=body, orelse=other):
            return _variants(body) + _variants(other)
        case ast.Call(args=[count, ast.Constant(value=str(one)), *more]):
            many = ast.literal_eval(more[0]) if more else f"{one}s"
            return [_Text(f"{{}} {word}", (ast.unparse(count),)) for word in (many, one)]
    return []


def _modules(*patterns: str) -> Iterator[tuple[str, ast.Module]]:
    for path in (path for pattern in patterns for path in sorted(PACKAGE.glob(f"{pattern}.py"))):
        yield path.relative_to(PACKAGE).as_posix(), ast.parse(path.read_text(encoding="utf-8"))


def _position(node: ast.expr) -> tuple[int, int]:
    return node.lineno, node.col_offset


def _literal(node: ast.expr, file: str) -> str:
    if not (isinstance(node, ast.Constant) and isinstance(node.value, str)):
        raise ValueError(f"{file}, line {node.lineno}: {ast.unparse(node)} is no literal. Pass it to `relay` instead")
    return node.value
