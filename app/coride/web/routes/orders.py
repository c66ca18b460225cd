"""A route for each command and each question."""

import asyncio
import inspect
from collections.abc import Awaitable, Callable
from functools import partial
from typing import Annotated, Any

from fastapi import APIRouter, Body, Depends, Header, Response

from coride.centre.commands import Configure, Order
from coride.centre.questions import Means
from coride.centre.refused import Refused
from coride.model.errors import InputError
from coride.web.access.guard import denied
from coride.web.access.roles import Role
from coride.web.access.sessions import Session
from coride.web.counter import Counter
from coride.web.denial import Denial, for_operator
from coride.web.routes.logins import Dispatcher, needs, require_role
from coride.web.wire.catalogue import COMMANDS, DISPATCHERS_SETTINGS, QUESTIONS, answer_type, dumped
from coride.web.wire.plans import Acceptance
from coride.web.wire.sense import require_sense

_KEYS_KEPT = 200
Key = Annotated[
    str, Header(max_length=100, description="A command that is sent again with its key is carried out once")
]


def as_json(content: bytes) -> Response:
    return Response(content, media_type="application/json")


def order_routes(counter: Counter) -> APIRouter:
    router = APIRouter(prefix="/api")
    for command in COMMANDS:
        path, handler = f"/commands/{command.__name__}", _command_route(counter, command)
        router.post(path, tags=["Commands"], name=command.__name__, description=_about(command, Role.DISPATCHER))(
            handler
        )
    for question, role in QUESTIONS.items():
        router.post(
            f"/questions/{question.__name__}", tags=["Questions"], name=question.__name__,
            description=_about(question, role), response_model=answer_type(question),
        )(_question_route(counter, question, role))  # fmt: skip

    @router.post("/commands/AcceptPlan", tags=["Commands"])
    async def accept_plan(body: Acceptance, session: Dispatcher, idempotency_key: Key = "") -> Response:
        """The centre checks, times and prices the carpools itself. It needs the role dispatcher."""

        async def accept() -> object:
            await counter.work(partial(require_sense, body, counter.snapshot))
            means = await counter.ask(Means(), session.name)
            return await counter.send(await counter.work(partial(body.command, *means)), session.name)

        return await _once(session, idempotency_key, accept)

    return router


def _command_route(counter: Counter, kind: type) -> Callable[..., Awaitable[Response]]:
    async def carry_out(body: Order, session: Dispatcher, idempotency_key: Key = "") -> Response:
        if isinstance(body, Configure) and (others := body.changes.keys() - DISPATCHERS_SETTINGS):
            require_role(session, Role.ADMINISTRATOR, f"The setting {min(others)[:40]}")
        await counter.work(partial(require_sense, body, counter.snapshot))
        return await _once(session, idempotency_key, partial(counter.send, body, session.name))

    carry_out.__annotations__["body"] = Annotated[kind, Body()]
    return carry_out


def _question_route(counter: Counter, kind: type, role: Role) -> Callable[..., Awaitable[Response]]:
    async def answer(body: Any, session: Annotated[Session, Depends(needs(role))]) -> Response:
        require_sense(body, counter.snapshot)
        return as_json(dumped(answer_type(kind), await counter.ask(body, session.name)))

    answer.__annotations__["body"] = Annotated[kind, Body()]
    return answer


async def _once(session: Session, key: str, send: Callable[[], Awaitable[object]]) -> Response:
    outcome = session.sent.get(key) or asyncio.ensure_future(_answer_to(send))
    if key:
        session.sent[key] = outcome
        if len(session.sent) > _KEYS_KEPT:
            session.sent.popitem(last=False)
    answer = await asyncio.shield(outcome)
    return denied(answer) if isinstance(answer, Denial) else as_json(answer)


async def _answer_to(send: Callable[[], Awaitable[object]]) -> bytes | Denial:
    """It is kept for long, and an exception's traceback would keep a whole snapshot with it."""
    try:
        return dumped(Any, await send())
    except (Refused, InputError) as refusal:
        return for_operator(refusal)


def _about(kind: type, role: Role) -> str:
    own = inspect.getdoc(kind) or ""
    return f"{'' if own.startswith(f'{kind.__name__}(') else own} It needs the role {role}.".strip()
