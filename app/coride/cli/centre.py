"""`coride centre`"""

import json
from collections.abc import Callable
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option, Typer

from coride.cli import options
from coride.cli.output import print_json, print_table, show, warn
from coride.model.errors import InputError
from coride.model.files import replacing, usual_folder

if TYPE_CHECKING:
    from coride.centre.papers import Papers
    from coride.exports.document import Document

app = Typer(
    help="A centre's papers, audit trail, settings and backups. All but restore work while it runs.",
    no_args_is_help=True,
)

Out = Annotated[Path | None, Option(metavar="FILE", help="Write it to a .csv, or to an .html page for printing.")]


@app.command()
def receipt(
    request: Annotated[str, Argument(help="Its id, such as B1002.")],
    data: options.Data = None,
    out: Out = None,
    as_json: options.Json = False,
) -> None:
    """A party's receipt."""
    _paper(data, out, as_json, lambda papers: papers.receipt(request))


@app.command()
def statement(
    shift: Annotated[int, Argument(min=0, max=10**9, help="Its number, as the takings list it.")],
    data: options.Data = None,
    out: Out = None,
    as_json: options.Json = False,
) -> None:
    """A driver's shift statement."""
    _paper(data, out, as_json, lambda papers: papers.statement(shift))


@app.command()
def takings(
    date: Annotated[
        datetime | None, Option(formats=["%Y-%m-%d"], metavar="YYYY-MM-DD", help="Which day. [default: its latest]")
    ] = None,
    data: options.Data = None,
    out: Out = None,
    as_json: options.Json = False,
) -> None:
    """A day's takings, by shift."""
    _paper(data, out, as_json, lambda papers: papers.takings(date and date.date()))


@app.command()
def manifest(data: options.Data = None, out: Out = None, as_json: options.Json = False) -> None:
    """The open jobs, for working through an outage."""
    _paper(data, out, as_json, lambda papers: papers.manifest())


@app.command()
def audit(
    request: Annotated[
        str | None, Argument(help="A request's id. [default: the fleet, the settings and standing bookings]")
    ] = None,
    data: options.Data = None,
    out: Out = None,
    as_json: options.Json = False,
) -> None:
    """Who changed what."""
    _paper(data, out, as_json, lambda papers: papers.audit(request))


@app.command()
def settings(data: options.Data = None, as_json: options.Json = False) -> None:
    """Check the settings file, and list every setting."""
    from coride.centre.settings import declarations
    from coride.centre.store.settings_file import read_settings

    if data and not data.is_dir():
        raise InputError(f"{data}: there is no such folder")
    values = read_settings(data or usual_folder()).model_dump(mode="json")
    shown = {key: "" if value is None else json.dumps(value, ensure_ascii=False) for key, value in values.items()}
    show(as_json, values, ((each.key, shown[each.key], each.unit, each.help) for each in declarations()))


@app.command()
def backup(
    to: Annotated[Path | None, Argument(help="The file to write. [default: into the data folder's backups]")] = None,
    data: options.Data = None,
) -> None:
    """Copy the database as it is now, and check the copy."""
    from coride.centre.store.backups import back_up

    print(f"Backed up to {back_up(data or usual_folder(), to)}")


@app.command()
def restore(
    backup: Annotated[
        Path | None, Argument(help="A backup's file. [default: the latest of the data folder's backups]")
    ] = None,
    data: options.Data = None,
) -> None:
    """Put a backup in the database's place. What it replaces is kept."""
    from coride.centre.store.backups import restore_backup

    restored, aside = restore_backup(data or usual_folder(), backup)
    print(f"Restored {restored}" + (f"\nWhat it replaced is in {aside}" if aside else ""))


def _paper(data: Path | None, out: Path | None, as_json: bool, make: Callable[["Papers"], "Document"]) -> None:
    from coride.centre.papers import Papers
    from coride.centre.refused import Refused
    from coride.centre.store.records import reading

    if out and out.suffix.lower() not in (".csv", ".html"):
        raise InputError(f"--out: {out} does not end in .csv or .html")
    try:
        with reading(folder := data or usual_folder()) as records:
            paper = make(Papers(records, _company(folder)))
    except Refused as refusal:
        raise InputError(f"{folder}: {refusal}") from None
    if out:
        with replacing(out) as file:
            file.write(paper.csv() if out.suffix.lower() == ".csv" else paper.html().encode())
    if as_json:
        print_json(paper.summary())
    elif not out:
        _print(paper)


def _company(folder: Path) -> str:
    """A slip in the settings must not keep the manifest back in an outage."""
    from coride.centre.store.settings_file import read_settings

    try:
        return read_settings(folder).company
    except InputError as fault:
        warn(str(fault))
        return ""


def _print(paper: "Document") -> None:
    print_table([[line] for line in (paper.heading, paper.title) if line])
    if paper.facts:
        print_table(paper.facts)
    print()
    print_table([row for row in (paper.columns, *paper.rows, paper.total) if row], paper.numeric)
    if paper.remarks:
        print_table(zip(["", *paper.remarks]))
