"""`coride doctor`. It changes nothing, opens no serial port, and connects to nothing but this machine's display."""

from typing import Annotated

from typer import Exit, Option

from coride.cli import options


def doctor(
    data: options.Data = None,
    http: Annotated[
        str | None, Option(metavar="HOST:PORT", help="The API's address to check. [default: 127.0.0.1:8640]")
    ] = None,
    server: Annotated[bool, Option("--server", help="Leave out what only the console needs.")] = False,
    as_json: options.Json = False,
) -> None:
    """Check this machine, and say how to mend what is wrong. The exit status is 1 if a check fails."""
    from coride.cli.doctor.examination import examine
    from coride.cli.doctor.findings import passed, report

    findings = examine(data, None if http is None else options.address("--http", http), with_console=not server)
    report(findings, as_json)
    raise Exit(0 if passed(findings) else 1)
