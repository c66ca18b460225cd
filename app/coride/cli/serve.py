"""`coride serve`"""

import json
import logging
import signal
import threading
from contextlib import closing
from datetime import UTC, datetime
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Exit, Option

from coride.cli import options, serving
from coride.model.errors import InputError

if TYPE_CHECKING:
    from coride.centre.link import Link
    from coride.cli.opening import Opening

_TICK = 0.1
"""With no window to animate, snapshots can be this far apart."""
_DEMO_FROM, _LEAD_IN = 7 * 3600 + 1800, 1800
Port = Annotated[str | None, Option(metavar="HOST:PORT", help="For devices. [default: as in gateway.toml]")]
_log = logging.getLogger("coride.centre")


def serve(
    data: options.Data = None,
    city: options.CityFolder = None,
    http: serving.Http = None,
    jt808: Port = None,
    jt905: Port = None,
    simulate: Annotated[int | None, Option(metavar="N", min=1, max=50_000, help="Give it N simulated taxis.")] = None,
    rate: options.Rate = None,
    tls_cert: serving.TlsCert = None,
    tls_key: serving.TlsKey = None,
) -> None:
    """Run the centre without a window: its API, the passengers' page and the gateway for devices."""
    from coride.taxibox.bridge import BridgedLink

    opening, given = _opening(data, city, simulate, rate), {"jt808": jt808, "jt905": jt905}
    ports = {name: serving.address(f"--{name}", text) for name, text in given.items() if text is not None}
    with closing(serving.server(http, tls_cert, tls_key)) as server:
        stopping = threading.Event()
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, lambda *_: stopping.set())
        _log_as_json()
        with closing(link := BridgedLink(opening.service, tick=_TICK, ports=ports)), closing(server):
            server.start(link)
            _log.info("listening", extra={"fields": {"url": server.url}})
            if server.is_exposed_in_clear:
                _log.warning(serving.IN_CLEAR)
            _keep_watch(link, stopping)
    _log.info("stopped")


def _opening(data: Path | None, city: Path | None, taxis: int | None, rate: int | None) -> "Opening":
    from coride.centre.store.folder import SIMULATED, peek
    from coride.cli.inputs import Choices
    from coride.cli.opening import Opening
    from coride.model.clock import DAY

    if rate is not None and taxis is None:
        raise InputError("--rate is for a simulation, so it needs --simulate")
    choices = Choices(
        city=city, trips=None, date=None, day_first=None, period=(_DEMO_FROM, DAY), rate=rate,
        fleet=None, taxis=taxis, capacity=4, max_wait=300, max_delay=600,
    )  # fmt: skip
    is_real = taxis is None and not (data and peek(data).get("kind") == SIMULATED)
    simulating = () if taxis is None else ("--simulate",)
    return Opening(choices=choices, simulating=simulating, data=data, real=is_real, settings={}, lead_in=_LEAD_IN)


def _keep_watch(link: "Link", stopping: threading.Event) -> None:
    """Logs each stage of the start, the centre's notices, and a store that fails or recovers."""
    from coride.centre.link import Failed, Starting

    stage, last_notice = "", 0
    while not stopping.wait(0.1):
        if isinstance(status := link.status(), Failed):
            raise status.error if isinstance(status.error, InputError) else Exit(1)
        is_faulty = not isinstance(status, Starting) and bool(status.fault)
        now_doing = status.doing if isinstance(status, Starting) else status.fault or "dispatching"
        if now_doing != stage:
            _log.log(logging.ERROR if is_faulty else logging.INFO, "%s", stage := now_doing)
            if stage == "dispatching" and not isinstance(status, Starting) and status.city.fictional:
                _log.warning(
                    "this centre is in the fictional demo city; a real one needs --city and a new --data folder"
                )
        for notice in () if isinstance(status, Starting) else status.notices:
            if notice.number > last_notice:
                last_notice = notice.number
                _log.info("%s", notice.text.format(*notice.values), extra={"fields": {"request": notice.request}})


class _AsJson(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        line = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(), "source": record.name, "message": record.getMessage(),
            **getattr(record, "fields", {}),
        }  # fmt: skip
        return json.dumps(line | ({"trace": self.formatException(record.exc_info)} if record.exc_info else {}))


def _log_as_json() -> None:
    (handler := logging.StreamHandler()).setFormatter(_AsJson())
    logging.basicConfig(handlers=[handler], level=logging.WARNING, force=True)
    logging.getLogger("coride").setLevel(logging.INFO)
