"""The options of the commands that serve the API."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Option

from coride.cli import options
from coride.model.errors import InputError

if TYPE_CHECKING:
    from coride.web.server import Server

IN_CLEAR = "passwords and callers' details cross the network unencrypted; give --tls-cert, or use a proxy with TLS"

Http = Annotated[
    str | None, Option(metavar="HOST:PORT", help="For the API and the passengers' page. [default: 127.0.0.1:8640]")
]
TlsCert = Annotated[Path | None, Option(metavar="PEM", help="Serve HTTPS, with this certificate chain.")]
TlsKey = Annotated[Path | None, Option(metavar="PEM", help="The certificate's key. [default: in the chain's file]")]


def server(http: str | None, tls_cert: Path | None, tls_key: Path | None) -> "Server":
    from coride.web.server import USUAL_ADDRESS, Certificate, Server

    if tls_key and not tls_cert:
        raise InputError("--tls-key needs --tls-cert")
    address = USUAL_ADDRESS if http is None else options.address("--http", http)
    return Server(address, Certificate(tls_cert, tls_key) if tls_cert else None)
