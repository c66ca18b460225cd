"""The `coride` command. Each command imports what it needs when it runs, so that `--help` is quick."""

import io
import sys

from coride.bundled import DISPLAY_PROBE, SOLVER_PROCESS, is_frozen
from coride.model.errors import InputError


def main() -> None:
    if sys.argv[1:] == [SOLVER_PROCESS]:
        from coride.planning.ahead.solver_process import serve

        serve()
    elif sys.argv[1:] == [DISPLAY_PROBE]:
        from coride.console.probe import describe_display

        describe_display()
    else:
        _run_command()


def _run_command() -> None:
    from coride.cli.app import app

    _write_any_text()
    try:
        app(prog_name="coride")
    except InputError as error:
        print(f"coride: {error}", file=sys.stderr)
        sys.exit(2)


def _write_any_text() -> None:
    """A terminal may have no ρ or ¥. Windows would give a pipe a code page, and the bundle ignores PYTHONIOENCODING."""
    for stream, errors in ((sys.stdout, "replace"), (sys.stderr, "backslashreplace")):
        if isinstance(stream, io.TextIOWrapper):
            needs_utf8 = (sys.platform == "win32" or is_frozen()) and not stream.isatty()
            stream.reconfigure(encoding="utf-8" if needs_utf8 else None, errors=errors)
