"""What a check finds, and how the findings are shown."""

import platform
from collections.abc import Sequence
from enum import StrEnum
from typing import NamedTuple

from coride import __version__
from coride.bundled import is_frozen
from coride.cli.output import print_json, print_table

REINSTALL = "Install coRide again, in a new environment or from a new copy of the bundle."


class Verdict(StrEnum):
    OK = "ok"
    WARNING = "warning"
    FAILED = "failed"


class Finding(NamedTuple):
    check: str
    verdict: Verdict
    detail: str
    mend: str = ""


def ok(check: str, detail: str) -> Finding:
    return Finding(check, Verdict.OK, detail)


def warning(check: str, detail: str, mend: str) -> Finding:
    return Finding(check, Verdict.WARNING, detail, mend)


def failed(check: str, detail: str, mend: str) -> Finding:
    return Finding(check, Verdict.FAILED, detail, mend)


def passed(findings: Sequence[Finding]) -> bool:
    return all(each.verdict is not Verdict.FAILED for each in findings)


def report(findings: Sequence[Finding], as_json: bool) -> None:
    system = f"Python {platform.python_version()}{' (bundled)' if is_frozen() else ''} on {platform.platform()}"
    if as_json:
        checks = [each._asdict() for each in findings]
        print_json({"passed": passed(findings), "version": __version__, "system": system, "checks": checks})
        return
    print(f"coRide {__version__}, {system}\n")
    rows: list[tuple[str, str, str]] = []
    for check, verdict, detail, mend in findings:
        rows.append((check, verdict if verdict is Verdict.OK else verdict.upper(), detail))
        rows += [("", "", f"To mend: {mend}")] if mend else []
    print_table(rows)
    print("\nAll is ready." if passed(findings) else "\nMend what has failed, and run this again.")
