"""Serves a centre's API, on a thread of its own."""

import ipaddress
import select
import socket
import ssl
import threading
from contextlib import ExitStack
from pathlib import Path
from typing import NamedTuple

from coride.centre.local_link import LocalLink
from coride.model.errors import InputError
from coride.taxibox.address import LOOPBACK, Address
from coride.taxibox.loop import bind
from coride.web.access.limits import Limits

USUAL_ADDRESS = Address(LOOPBACK, 8640)
_LAST_ANSWERS = 3
"""Seconds for which requests under way may still finish."""


class Certificate(NamedTuple):
    chain: Path
    key: Path | None = None
    """None if it is in the chain's file."""


class Server:
    """It takes its port at once, so that one in use is heard of first. Clients wait there until `start`."""

    def __init__(self, address: Address, certificate: Certificate | None = None, limits: Limits | None = None) -> None:
        self._certificate, self._limits = certificate, limits or Limits()
        if certificate:
            _require_usable(certificate)
        self._socket = bind(address)
        self.address = Address(address.host, self._socket.getsockname()[1])
        self._thread: threading.Thread | None = None
        self._closing = threading.Event()

    @property
    def url(self) -> str:
        """As another machine would name it, if it listens to those."""
        is_any = ipaddress.ip_address(self._socket.getsockname()[0]).is_unspecified
        address = self.address._replace(host=socket.gethostname()) if is_any else self.address
        return f"{'https' if self._certificate else 'http'}://{address}"

    @property
    def is_exposed_in_clear(self) -> bool:
        return self._certificate is None and not ipaddress.ip_address(self._socket.getsockname()[0]).is_loopback

    def start(self, link: LocalLink, *, on_demand: bool = False) -> None:
        """Loading the API takes most of a second from the other threads. On demand, it waits for its first client."""
        self._thread = threading.Thread(target=self._run, args=(link, on_demand), name="coride-web")
        self._thread.start()

    def close(self) -> None:
        self._closing.set()
        if self._thread is not None:
            self._thread.join()
        self._socket.close()

    def _run(self, link: LocalLink, on_demand: bool) -> None:
        while on_demand and not select.select([self._socket], [], [], 0.1)[0]:
            if self._closing.is_set():
                return
        import uvicorn  # here, so that no window waits for these

        from coride.web.api import api_of

        closing, (chain, key) = self._closing, self._certificate or (None, None)

        class UntilClosed(uvicorn.Server):
            async def on_tick(self, counter: int) -> bool:
                return await super().on_tick(counter) or closing.is_set()

        with ExitStack() as held:
            config = uvicorn.Config(
                api_of(link, self._limits, held), lifespan="off", ws="none", log_config=None, access_log=False,
                server_header=False, timeout_graceful_shutdown=_LAST_ANSWERS, ssl_certfile=chain, ssl_keyfile=key,
                proxy_headers=False,  # `address_of` reads them: uvicorn would keep thousands of passengers' addresses
            )  # fmt: skip
            UntilClosed(config).run([self._socket])


def _require_usable(certificate: Certificate) -> None:
    try:
        ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER).load_cert_chain(*certificate, password=lambda: "")
    except OSError as error:
        cause = "it and its key must be a matching pair in PEM, with no passphrase"
        raise InputError(
            f"{certificate.chain}: {cause if isinstance(error, ssl.SSLError) else error.strerror}"
        ) from None
