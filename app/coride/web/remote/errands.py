"""Commands, questions and saved places, as requests. These wait."""

import json
import time
import uuid
from typing import Any

from coride.centre.questions import Backup, Question
from coride.centre.refused import Refused
from coride.model.geo import LatLon
from coride.roads.scenery import Site
from coride.web.remote.client import LONG_PATIENCE, Client, CutOff, LoggedOut
from coride.web.wire.catalogue import answer_type, dumped, loaded
from coride.web.wire.plans import Acceptance

_TRIES, _PAUSE = 3, 0.5
_UNKNOWN = "The connection failed before the centre answered. This may have been done: look before you repeat it."


def carry_out(client: Client, command: object) -> Any:
    """If its answer is lost it is sent again under the same key. But a centre that has restarted knows no keys."""
    name, patience = (
        ("AcceptPlan", {"timeout": LONG_PATIENCE}) if isinstance(command, Acceptance) else (type(command).__name__, {})
    )
    options = {"content": dumped(type(command), command), "headers": {"Idempotency-Key": uuid.uuid4().hex}, **patience}
    for tried in range(_TRIES):
        try:
            return client.call("POST", f"/api/commands/{name}", may_log_in=not tried, **options).json()
        except CutOff as cut:
            if not (tried or cut.may_have_arrived):
                raise Refused(f"Nothing was changed, because the centre cannot be reached. {cut}") from None
            time.sleep(_PAUSE)
        except LoggedOut:
            if not tried:
                raise
            break
    raise Refused(_UNKNOWN)


def answer(client: Client, question: Question[Any]) -> Any:
    if isinstance(question, Backup):
        if question.to is None:
            raise Refused("Name a file on this machine for the backup.")
        return client.download("POST", "/api/backup", question.to)
    kind = type(question)
    response = client.call("POST", f"/api/questions/{kind.__name__}", content=dumped(kind, question))
    return loaded(answer_type(kind), response.content)


class RemotePlaces:
    """Those that operators have saved at the centre."""

    def __init__(self, client: Client) -> None:
        self._client = client

    def read(self) -> list[Site]:
        return list(loaded(list[Site], self._client.call("GET", "/api/places").content))

    def save(self, name: str, position: LatLon) -> None:
        self._client.call("POST", "/api/places", content=json.dumps({"name": name, "position": position}))
