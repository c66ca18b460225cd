"""Logging in, and who a token stands for. Sessions are kept in memory, on the server's one thread."""

import asyncio
import secrets
import time
from collections import OrderedDict
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from coride.centre.store.folder import OPERATORS
from coride.web.access.accounts import NOBODY, Account, read_accounts
from coride.web.access.limits import Allowance, Limits
from coride.web.denial import Denial

_MOST_SESSIONS, _MOST_WAITING = 1000, 20


@dataclass(eq=False)
class Session:
    name: str
    account: Account
    used: float
    sent: OrderedDict[str, "asyncio.Future[Any]"] = field(default_factory=OrderedDict)
    """Its latest commands, by their idempotency keys."""


class Sessions:
    def __init__(self, folder: Callable[[], Path], limits: Limits) -> None:
        self._folder, self._limits = folder, limits
        self._by_token: dict[str, Session] = {}
        self._accounts: dict[str, Account] = {}
        self._read_at: object = None
        self._failures = Allowance(limits.failed_logins, "failed logins")
        self._failures_there = Allowance(limits.failed_logins_of_address, "failed logins")
        self._hasher, self._waiting = ThreadPoolExecutor(1, "coride-logins"), 0

    async def log_in(self, name: str, password: str, address: str) -> tuple[str, Session]:
        """Each try counts as failed until it has succeeded, so that many at once gain nothing."""
        if not (accounts := self._current()):
            raise Denial(401, "no_operators", "This centre has no operators yet. Add one with `coride operator add`.")
        if self._waiting >= _MOST_WAITING:
            raise Denial(503, "busy", "Too many logins are being checked. Try again in a moment.", 2)
        self._failures_there.take(address)
        self._failures.take((address, name))
        if not await self._check(account := accounts.get(name, NOBODY), password):
            raise Denial(401, "wrong_login", "That name or password is wrong.")
        self._failures_there.give_back(address)
        self._failures.give_back((address, name))
        if len(self._by_token) >= _MOST_SESSIONS:
            del self._by_token[min(self._by_token, key=lambda token: self._by_token[token].used)]
        session = self._by_token[token := secrets.token_urlsafe(32)] = Session(name, account, time.monotonic())
        return token, session

    def of(self, token: str) -> Session | None:
        """A session ends when its account is changed or removed."""
        if (session := self._by_token.get(token)) is None:
            return None
        is_idle = time.monotonic() > session.used + self._limits.session_seconds
        if is_idle or self._current().get(session.name) != session.account:
            del self._by_token[token]
            return None
        session.used = time.monotonic()
        return session

    def log_out(self, session: Session) -> None:
        self._by_token = {token: each for token, each in self._by_token.items() if each is not session}

    def close(self) -> None:
        self._hasher.shutdown(cancel_futures=True)

    async def _check(self, account: Account, password: str) -> bool:
        self._waiting += 1
        try:
            return await asyncio.get_running_loop().run_in_executor(self._hasher, account.admits, password)
        finally:
            self._waiting -= 1

    def _current(self) -> dict[str, Account]:
        path = self._folder() / OPERATORS
        stamp = (stat.st_mtime_ns, stat.st_ino) if path.exists() and (stat := path.stat()) else None
        if stamp != self._read_at:
            self._accounts, self._read_at = read_accounts(path.parent), stamp
        return self._accounts
