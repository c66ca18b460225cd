"""`coride serve`"""

import signal
import threading
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Option

from coride.cli import options, serving
from coride.model.bounds import CAPACITY, MAX_DELAY, MAX_WAIT, MOST_TAXIS
from coride.model.clock import DAY
from coride.model.errors import InputError

if TYPE_CHECKING:
    from coride.cli.opening import Opening

_TICK = 0.1
"""With no window to animate, snapshots can be this far apart."""
_DEMO_FROM, _LEAD_IN = 7 * 3600 + 1800, 1800
Port = Annotated[
    str | None, Option(metavar="HOST:PORT", help="For TaxiBoxes that speak it. [default: as in gateway.toml]")
]


def serve(
    data: options.Data = None,
    city: Annotated[
        Path | None, Option(metavar="DIR", help="An imported city. [default: the one that the data folder remembers]")
    ] = None,
    http: serving.Http = None,
    jt808: Port = None,
    jt905: Port = None,
    simulate: Annotated[
        int | None, Option(metavar="N", min=1, max=MOST_TAXIS, help="Run a simulation with N taxis, to try it.")
    ] = None,
    rate: options.Rate = None,
    tls_cert: serving.TlsCert = None,
    tls_key: serving.TlsKey = None,
) -> None:
    """Run the centre without a window. It serves the API, the passengers' page and the gateway for TaxiBoxes."""
    from coride.cli.server_log import keep_watch, log, log_as_json
    from coride.taxibox.bridge import BridgedLink

    opening, given = _opening(data, city, simulate, rate), {"jt808": jt808, "jt905": jt905}
    ports = {name: options.address(f"--{name}", text) for name, text in given.items() if text is not None}
    with closing(serving.server(http, tls_cert, tls_key)) as server:
        stopping = threading.Event()
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, lambda *_: stopping.set())
        log_as_json()
        with closing(link := BridgedLink(opening.service, tick=_TICK, ports=ports)), closing(server):
            server.start(link)
            log.info("listening", extra={"fields": {"url": server.url}})
            if server.is_exposed_in_clear:
                log.warning(serving.IN_CLEAR)
            keep_watch(link, stopping)
    log.info("stopped")


def _opening(data: Path | None, city: Path | None, taxis: int | None, rate: int | None) -> "Opening":
    from coride.centre.store.folder import SIMULATED, peek
    from coride.cli.inputs import Choices
    from coride.cli.opening import Opening

    if rate is not None and taxis is None:
        raise InputError("--rate is for a simulation, so it needs --simulate")
    choices = Choices(
        city=city, trips=None, date=None, day_first=None, period=(_DEMO_FROM, DAY), rate=rate,
        fleet=None, taxis=taxis, capacity=CAPACITY, max_wait=MAX_WAIT, max_delay=MAX_DELAY,
    )  # fmt: skip
    is_real = taxis is None and not (data and peek(data).get("kind") == SIMULATED)
    simulating = () if taxis is None else ("--simulate",)
    return Opening(choices=choices, simulating=simulating, data=data, real=is_real, settings={}, lead_in=_LEAD_IN)
