"""The `coride` command. Each command imports what it needs when it runs, so that `--help` is quick."""

import sys

from coride.model.errors import InputError


def main() -> None:
    from coride.cli.app import app

    try:
        app(prog_name="coride")
    except InputError as error:
        print(f"coride: {error}", file=sys.stderr)
        sys.exit(2)
