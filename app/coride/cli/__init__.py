"""The `coride` command. Each command imports what it needs when it runs, so that `--help` is quick."""

import io
import sys

from coride.bundled import SOLVER_PROCESS
from coride.model.errors import InputError


def main() -> None:
    if sys.argv[1:] == [SOLVER_PROCESS]:
        from coride.planning.ahead.solver_process import serve

        serve()
    from coride.cli.app import app

    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # a terminal may have no ρ or ¥
    try:
        app(prog_name="coride")
    except InputError as error:
        print(f"coride: {error}", file=sys.stderr)
        sys.exit(2)
