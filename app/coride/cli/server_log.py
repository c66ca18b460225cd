"""What `coride serve` logs: one JSON object a line, on standard error."""

import json
import logging
import threading
from datetime import UTC, datetime

from typer import Exit

from coride.centre.link import Failed, Link, Starting
from coride.model.errors import InputError

log = logging.getLogger("coride.centre")


def keep_watch(link: Link, stopping: threading.Event) -> None:
    """Logs each stage of the start, the centre's notices, and a store that fails or recovers."""
    stage, last_notice = "", 0
    while not stopping.wait(0.1):
        if isinstance(status := link.status(), Failed):
            raise status.error if isinstance(status.error, InputError) else Exit(1)
        is_faulty = not isinstance(status, Starting) and bool(status.fault)
        now_doing = status.doing if isinstance(status, Starting) else status.fault or "dispatching"
        if now_doing != stage:
            log.log(logging.ERROR if is_faulty else logging.INFO, "%s", stage := now_doing)
            if stage == "dispatching" and not isinstance(status, Starting) and status.city.fictional:
                log.warning(
                    "this centre is in the fictional demo city; a real one needs --city and a new --data folder"
                )
        for notice in () if isinstance(status, Starting) else status.notices:
            if notice.number > last_notice:
                last_notice = notice.number
                log.info("%s", notice.text.format(*notice.values), extra={"fields": {"request": notice.request}})


class _AsJson(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        line = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(), "source": record.name, "message": record.getMessage(),
            **getattr(record, "fields", {}),
        }  # fmt: skip
        return json.dumps(line | ({"trace": self.formatException(record.exc_info)} if record.exc_info else {}))


def log_as_json() -> None:
    (handler := logging.StreamHandler()).setFormatter(_AsJson())
    logging.basicConfig(handlers=[handler], level=logging.WARNING, force=True)
    logging.getLogger("coride").setLevel(logging.INFO)
