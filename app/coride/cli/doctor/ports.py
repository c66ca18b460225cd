"""Whether a centre could listen on its ports. Each is bound and let go; nothing is sent to whatever holds one."""

import errno
import ipaddress
import socket
from collections.abc import Iterator
from contextlib import suppress
from typing import TYPE_CHECKING

from coride.cli.doctor.findings import Finding, failed, ok, warning
from coride.taxibox.address import Address

if TYPE_CHECKING:
    from coride.taxibox.bridge.setup import Setup


def check(http: Address | None, gateway: "Setup") -> Iterator[Finding]:
    from coride.web.server import USUAL_ADDRESS

    given = {"http": http or USUAL_ADDRESS, "jt905": gateway.jt905, "jt808": gateway.jt808, "osmand": gateway.osmand}
    seen: dict[Address, str] = {}
    for name, address in given.items():
        where = "with --http" if name == "http" else f"as `{name}` in gateway.toml"
        if address is None:
            yield ok(f"port {name}", "switched off")
        elif address.port and (other := seen.setdefault(address, name)) != name:
            yield failed(f"port {name}", f"{address} is also {other}'s", f"Give another port {where}.")
        else:
            yield check_address(f"port {name}", address, where)


def check_address(check: str, address: Address, where: str) -> Finding:
    if not _needs_no_lookup(address.host):
        return warning(check, f"{address} was not tried, as no name is looked up", f"Give the IP address {where}.")
    try:
        socket.create_server(address, family=socket.AF_INET6 if ":" in address.host else socket.AF_INET).close()
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            return _in_use(check, address, where)
        if error.errno == errno.EACCES:
            return failed(check, f"you may not listen on {address}", f"Give another port, above 1023, {where}.")
        return failed(
            check, f"{address} is not an address of this machine", f"Give one of its own, or 0.0.0.0, {where}."
        )
    return ok(check, f"{address} is free")


def _needs_no_lookup(host: str) -> bool:
    with suppress(ValueError):
        return ipaddress.ip_address(host) is not None
    return host == "localhost"


def _in_use(check: str, address: Address, where: str) -> Finding:
    import psutil

    holder = "another user's program"
    with suppress(psutil.Error):
        for each in psutil.net_connections("tcp"):
            if each.status == psutil.CONN_LISTEN and each.laddr.port == address.port and each.pid:
                process = psutil.Process(each.pid)
                if (name := process.name()) in ("coride", "coride.exe") or "coride" in process.cmdline()[1:4]:
                    return ok(check, f"a running coRide (process {each.pid}) listens on {address}")
                holder = f"{name} (process {each.pid})"
    return failed(check, f"{address} is in use by {holder}", f"Stop that program, or give another port {where}.")
