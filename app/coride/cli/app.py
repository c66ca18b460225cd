"""The tree of commands."""

from typing import Annotated

import typer

from coride import __version__
from coride.cli import box, centre, city, console, doctor, fare, operator, plan, replay, serve, study, trips
from coride.model.errors import InputError
from coride.model.files import usual_folder

app = typer.Typer(
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["--help", "-h"]},
    epilog="Each command has a --help of its own.",
)
app.command(short_help="Open the dispatch console.")(console.console)
app.command()(serve.serve)
app.command()(plan.plan)
app.command()(replay.replay)
app.command()(study.study)
app.command()(trips.trips)
app.command()(doctor.doctor)
app.add_typer(box.app, name="box")
app.add_typer(centre.app, name="centre")
app.add_typer(city.app, name="city")
app.add_typer(fare.app, name="fare")
app.add_typer(operator.app, name="operator")


@app.callback(invoke_without_command=True)
def coride(
    context: typer.Context, version: Annotated[bool, typer.Option("--version", help="Show the version.")] = False
) -> None:
    """Taxi carpool dispatch. With no command, opens the console: on your own centre, or else on the demo city."""
    if version:
        print(f"coRide {__version__}")
        raise typer.Exit
    if context.invoked_subcommand is None:
        console.console(real=_has_own_centre(), keep_open=True)  # from a menu, it has no terminal


def _has_own_centre() -> bool:
    from coride.centre.store.folder import REAL, peek

    try:
        return peek(usual_folder()).get("kind") == REAL
    except InputError:  # opening it fails likewise, and the window says why
        return True
