"""`coride console`"""

import os
import re
import sys
from collections.abc import Callable
from contextlib import ExitStack, closing
from enum import StrEnum
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Context, Option

from coride.cli import options, qt_libraries, serving
from coride.cli.output import warn
from coride.model.bounds import CAPACITY, MAX_DELAY, MAX_WAIT
from coride.model.clock import DAY
from coride.model.datum import Datum
from coride.model.errors import InputError
from coride.model.memory import expect_loading
from coride.planning.live.settings import DispatchSettings

if TYPE_CHECKING:
    from coride.centre.link import Link
    from coride.web.server import Server

_WITHOUT_DISPLAY = (
    "These commands need no display: coride serve, coride plan, coride replay, coride centre, coride city, "
    "coride fare, coride trips, coride box."
)
_DEMO_FROM, _DEMO_LEAD_IN = "07:50", 600
"""The demo runs its first ten minutes unseen, so that it opens on a fleet at work in the rush hour."""
_DEMO_PREBOOKED = "0.25"
_SETTINGS = "max_wait", "max_delay", "batch", "dwell", "effort", "freeze"
_FOR_ANY_WINDOW = "operator", "theme", "language", "size", "screenshot", "after", "keep_open"
_FOR_ANY_CENTRE = "city", "data", "real", "speed", "http", "tls_cert", "tls_key", *_FOR_ANY_WINDOW
_FOR_REMOTE = "connect", "trust", *_FOR_ANY_WINDOW


class ThemeName(StrEnum):
    LIGHT = "light"
    DARK = "dark"


class LanguageCode(StrEnum):
    EN = "en"
    ZH = "zh"


def console(
    city: options.CityFolder = None,
    data: Annotated[
        Path | None,
        Option(metavar="DIR", help="Keep the centre here, and go on from here. With --city alone, it is a real one."),
    ] = None,
    real: Annotated[bool, Option("--real", help="Dispatch real taxis. [default --data: in your data folder]")] = False,
    operator: Annotated[
        str, Option(metavar="NAME", help="For the audit trail, or to log in. [default: your user name]")
    ] = "",
    connect: Annotated[str | None, Option(metavar="URL", help="Be a console of the centre that serves this.")] = None,
    trust: Annotated[Path | None, Option(metavar="PEM", help="With --connect, a certificate to trust.")] = None,
    http: serving.Http = None,
    tls_cert: serving.TlsCert = None,
    tls_key: serving.TlsKey = None,
    trips: Annotated[Path | None, Option(metavar="FILE", help="Recorded trips to feed in as requests.")] = None,
    start: options.From = None,
    end: options.To = "24:00",
    date: options.Date = None,
    day_first: options.DayFirst = None,
    fleet: options.Fleet = None,
    taxis: options.Taxis = None,
    capacity: options.Capacity = CAPACITY,
    max_wait: options.MaxWait = MAX_WAIT,
    max_delay: options.MaxDelay = MAX_DELAY,
    batch: options.Batch = DispatchSettings.batch,
    dwell: options.Dwell = DispatchSettings.dwell,
    effort: options.Effort = DispatchSettings.effort,
    seed: options.Seed = 0,
    freeze: options.Freeze = DispatchSettings.freeze,
    rate: options.Rate = None,
    datum: options.DatumOption = Datum.WGS84,
    columns: options.Columns = "",
    straight_line: options.StraightLine = False,
    detour_factor: options.DetourFactor = None,
    road_speed: options.RoadSpeed = None,
    timezone: options.Timezone = None,
    tariff: options.Tariff = None,
    prebooked: options.Prebooked = None,
    speed: Annotated[int, Option(min=1, max=1000, help="Simulated seconds for each real one.")] = 5,
    theme: Annotated[ThemeName | None, Option(help="[default: as last time, or the system's]")] = None,
    language: Annotated[LanguageCode | None, Option(help="[default: as chosen in the menu, or the system's]")] = None,
    size: Annotated[str | None, Option(metavar="WxH", help="The window's size in pixels.")] = None,
    screenshot: Annotated[Path | None, Option(metavar="PNG", help="Save the window here, and exit.")] = None,
    after: Annotated[int, Option(min=0, max=DAY, help="Seconds of dispatch before the screenshot.")] = 5,
    keep_open: Annotated[
        bool, Option("--keep-open", help="If the centre cannot start, say why in the window, and leave that open.")
    ] = False,
    context: Context = None,  # type: ignore[assignment]
) -> None:
    """Open the dispatch console, on a real centre or with a simulated fleet."""
    window_size = _window_size(size) if size else None
    booked_ahead = float(options.share("--prebooked", prebooked or ("0" if trips or city else _DEMO_PREBOOKED)))
    _require_display()
    expect_loading()
    from coride.cli.inputs import Choices, period_of_day, straight_line_of
    from coride.cli.opening import Opening
    from coride.kernels import set_numba_up
    from coride.taxibox.bridge import BridgedLink

    set_numba_up()  # all this comes before Qt, which reads the source of every module that is imported after it
    try:
        from coride.console.application import Screenshot, run_console
    except ImportError as error:
        raise InputError(_no_window(str(error))) from None
    given = [each for each in (context.command.params if context else ()) if _is_given(context, each.name or "")]
    shot = Screenshot(screenshot, after) if screenshot else None
    if connect is not None:
        if others := [each.opts[0] for each in given if each.name not in _FOR_REMOTE]:
            raise InputError(f"{others[0]} is for the centre itself, so it does not go with --connect")
        remote = _remote(connect, operator, trust)
        sys.exit(run_console(remote, _no_window, theme, window_size, shot, None, language, keep_open))
    lead_in = _DEMO_LEAD_IN if trips is None and start is None else 0
    period = period_of_day(start or (_DEMO_FROM if lead_in else "00:00"), end)
    choices = Choices(
        city=city, trips=trips, date=date, day_first=day_first, period=period,
        fleet=fleet, taxis=taxis, capacity=capacity, max_wait=max_wait, max_delay=max_delay, seed=seed,
        prebooked=booked_ahead, columns=columns,
        datum=datum, straight_line=straight_line_of(straight_line, detour_factor, road_speed), timezone=timezone,
        tariff=tariff, rate=rate,
    )  # fmt: skip
    opening = Opening(
        choices=choices, data=data, real=real, lead_in=None if start is None and not lead_in else lead_in,
        simulating=tuple(each.opts[0] for each in given if each.name not in (*_FOR_ANY_CENTRE, *_SETTINGS)),
        settings={each.name: context.params[each.name] for each in given if each.name in _SETTINGS},
    )  # fmt: skip
    with ExitStack() as held:
        server = None if http == "off" else held.enter_context(closing(_server(http, tls_cert, tls_key)))
        link = partial(BridgedLink, opening.service, speed, operator)
        sys.exit(run_console(link, _no_window, theme, window_size, shot, server, language, keep_open))


def _server(http: str | None, tls_cert: Path | None, tls_key: Path | None) -> "Server":
    """A second console on one machine finds the usual port taken, and takes any other."""
    try:
        server = serving.server(http, tls_cert, tls_key)
    except InputError:
        if http is not None:
            raise
        server = serving.server("0", tls_cert, tls_key)
    if server.is_exposed_in_clear:
        warn(serving.IN_CLEAR)
    return server


def _remote(url: str, operator: str, trust: Path | None) -> Callable[[], "Link | None"]:
    from coride.console.application import logging_in
    from coride.web.remote.client import require_url

    with options.blaming("--connect"):
        return partial(logging_in, require_url(url), operator, os.environ.get("CORIDE_PASSWORD"), trust)


def _is_given(context: Context, option: str) -> bool:
    source = context.get_parameter_source(option)
    return source is not None and source.name != "DEFAULT"


def _window_size(text: str) -> tuple[int, int]:
    if not (match := re.fullmatch(r"(\d{3,4})[x×](\d{3,4})", text)):
        raise InputError(f"--size: {text!r} is not a size such as 1366x768")
    return int(match[1]), int(match[2])


def _require_display() -> None:
    if not qt_libraries.has_display():
        raise InputError(f"there is no display to open the console on. {_WITHOUT_DISPLAY}")


def _no_window(cause: str) -> str:
    if missing := qt_libraries.missing_libraries():
        return f"the console cannot open. {qt_libraries.advice(missing)}\n{_WITHOUT_DISPLAY}"
    return f"the console cannot open: {cause}\n{_WITHOUT_DISPLAY}"
