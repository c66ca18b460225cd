"""What programs outside can name: the commands and the routes, each with its words.

At a release, `python -m tests.stability.surface` adds what is new to the two lists beside this file.
"""

import re
from contextlib import ExitStack
from pathlib import Path
from unittest.mock import Mock

import typer

from coride.cli.app import app
from coride.web.access.limits import Limits
from coride.web.api import api_of

HERE = Path(__file__).parent
NEEDED = "!"
"""Ends the word for something that must be given."""


def each_command(command=None, name="coride"):
    yield name, (command := command or typer.main.get_command(app))
    for word, below in getattr(command, "commands", {}).items():
        yield from each_command(below, f"{name} {word}")


def commands():
    return {name: set(_words_of_command(command)) for name, command in each_command()}


def _words_of_command(command):
    arguments = [each for each in command.params if each.param_type_name == "argument"]
    for each in command.params:
        names = [f"argument{arguments.index(each) + 1}"] if each in arguments else [*each.opts, *each.secondary_opts]
        if not getattr(each, "hidden", False):
            yield from (name + NEEDED * each.required for name in names)
            yield from (f"{names[0]}={choice}" for choice in _choices(each, command))


def _choices(parameter, command):
    """From its help, since typer keeps them in a different place in each version."""
    shown, _ = parameter.get_help_record(typer.Context(command))
    return found[0].split("|") if (found := re.search(r"[\w-]+(\|[\w-]+)+", shown)) else ()


def routes():
    with ExitStack() as held:
        described = api_of(Mock(), Limits(), held).openapi()
    return {
        f"{method.upper()} {path}": set(_words_of_route(route, described["components"]["schemas"]))
        for path, methods in described["paths"].items()
        for method, route in methods.items()
    }


def _words_of_route(route, schemas):
    """Its parameters, the keys that it takes, and after > those that it answers with."""

    def fields(message):
        schema = message.get("content", {}).get("application/json", {}).get("schema", {})
        return schemas[schema["$ref"].rpartition("/")[2]] if "$ref" in schema else schema

    yield from (f"?{each['name']}{NEEDED * each['required']}" for each in route.get("parameters", ()))
    taken = fields(route.get("requestBody", {}))
    yield from (key + NEEDED * (key in taken.get("required", ())) for key in taken.get("properties", ()))
    yield from (f">{key}" for key in fields(route["responses"].get("200", {})).get("properties", ()))


def released(kind):
    lines = (HERE / f"{kind.__name__}.txt").read_text(encoding="utf-8").splitlines()
    return {name: set(words.split()) for name, _, words in (line.partition(":") for line in lines)}


def breaks(before, now):
    for name, words in before.items():
        if name not in now:
            yield f"{name} has gone"
            continue
        present = {word.removesuffix(NEEDED) for word in now[name]}
        yield from (f"{name} has lost {word}" for word in sorted(words) if word.removesuffix(NEEDED) not in present)
        yield from (f"{name} now needs {word}" for word in sorted(now[name] - words) if word.endswith(NEEDED))


if __name__ == "__main__":
    for kind in (commands, routes):
        if found := list(breaks(released(kind), now := kind())):
            raise SystemExit("\n".join(found))
        lines = (" ".join([f"{name}:", *sorted(words)]) + "\n" for name, words in sorted(now.items()))
        (HERE / f"{kind.__name__}.txt").write_text("".join(lines), encoding="utf-8")
