"""What every request passes first: its rate, its size, the headers of its answer, and the log."""

import asyncio
import logging
import time

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from coride.model.errors import InputError
from coride.model.unexpected import ErrorLog
from coride.web.access.addresses import address_of
from coride.web.access.limits import Allowance, Limits
from coride.web.access.sessions import Sessions
from coride.web.denial import Denial, unexpected

_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    "Cache-Control": "no-store",
}
_log = logging.getLogger("coride.web")


def denied(denial: Denial) -> JSONResponse:
    headers = {"Retry-After": str(denial.retry_after)} if denial.retry_after else {}
    headers |= {"WWW-Authenticate": "Bearer"} if denial.status == 401 else {}
    return JSONResponse({"code": denial.code, "error": str(denial)}, denial.status, headers)


class Guard:
    def __init__(self, app: ASGIApp, sessions: Sessions, limits: Limits) -> None:
        self._app, self._sessions, self._limits = app, sessions, limits
        self._errors = ErrorLog(_log.name)
        self._public = Allowance(limits.public_requests, "requests")
        self._operators = Allowance(limits.operator_requests, "requests")

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        began, status = time.monotonic(), 0

        async def answer(message: Message) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status, headers = message["status"], MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        if scope["type"] != "http":
            return
        try:
            await self._app(scope, _replaying(await self._admit(scope, receive), receive), answer)
        except Denial as denial:
            await denied(denial)(scope, receive, answer)
        except Exception:
            self._errors.note(f"{scope['method']} {scope['path'][:200]!r} has failed")
            if not status:
                await denied(unexpected())(scope, receive, answer)
        _note(scope, status, time.monotonic() - began)

    async def _admit(self, scope: Scope, receive: Receive) -> bytes:
        """Gives the body."""
        headers = Headers(scope=scope)
        try:
            scope["operator"] = session = self._sessions.of(headers.get("authorization", "").partition(" ")[2])
        except InputError as fault:
            _log.error("%s", fault)
            raise Denial(503, "no_accounts", "The centre cannot read its operators' accounts.") from None
        self._operators.take(session) if session else self._public.take(address_of(scope))
        most = self._limits.operator_body if session else self._limits.public_body
        if (length := headers.get("content-length", "")).isdecimal() and int(length) > most:
            raise _too_large(most)
        try:
            async with asyncio.timeout(self._limits.body_seconds):
                return await _body(receive, most)
        except TimeoutError:
            raise Denial(408, "too_slow", f"A body must arrive within {self._limits.body_seconds:g} s.") from None


async def _body(receive: Receive, most: int) -> bytes:
    body = bytearray()
    while True:
        body += (message := await receive()).get("body", b"")
        if len(body) > most:
            raise _too_large(most)
        if not message.get("more_body"):
            return bytes(body)


def _too_large(most: int) -> Denial:
    return Denial(413, "too_large", f"That is too large: the limit is {most:,} bytes.")


def _replaying(body: bytes, receive: Receive) -> Receive:
    unread: list[Message] = [{"type": "http.request", "body": body, "more_body": False}]

    async def replay() -> Message:
        return unread.pop() if unread else await receive()

    return replay


def _note(scope: Scope, status: int, seconds: float) -> None:
    """Never a query, a body or a token, since those hold callers' places and names. Polling would drown the rest."""
    is_polling = status < 400 and (scope["method"] == "GET" or scope["path"] == "/api/watch")
    fields = {"method": scope["method"], "path": scope["path"][:200], "status": status, "ms": round(1000 * seconds)}
    fields |= {"client": address_of(scope), "operator": scope.get("operator") and scope["operator"].name}
    _log.log(logging.DEBUG if is_polling else logging.INFO, "request", extra={"fields": fields})
