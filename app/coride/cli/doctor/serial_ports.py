"""Whether this user may use the serial ports. None is opened, because that can restart the box on it."""

import os
import sys
from collections.abc import Collection, Iterator
from contextlib import suppress
from pathlib import Path

from coride.cli.doctor.findings import Finding, failed, ok, warning

_CHECK = "serial ports"
_BUILT_IN = "/dev/ttyS"
"""Most machines list some, and a TaxiBox is on USB."""


def check(for_the_gateway: Collection[str]) -> Iterator[Finding]:
    from coride.taxibox.ports import serial_ports

    wanted, listed = [name for name in for_the_gateway if "://" not in name], [port.name for port in serial_ports()]
    names = list(dict.fromkeys([*wanted, *(name for name in listed if not name.startswith(_BUILT_IN))]))
    if not names:
        yield ok(_CHECK, "no USB serial port is plugged in")
    for name in names:
        if name not in listed and not os.access(name, os.F_OK):
            mend = "Plug the box in, or correct its name. `coride box ports` lists the ports."
            yield warning(_CHECK, f"{name} is in gateway.toml, but is not there", mend)
        elif sys.platform != "win32" and not os.access(name, os.R_OK | os.W_OK):
            yield failed(_CHECK, f"you may not use {name}", _how_to_be_let_in(Path(name)))
        else:
            yield ok(_CHECK, f"you may use {name}")


def _how_to_be_let_in(port: Path) -> str:
    if sys.platform == "linux":
        import grp
        import pwd

        with suppress(KeyError, OSError):
            group, user = grp.getgrgid(port.stat().st_gid), pwd.getpwuid(os.getuid()).pw_name
            if group.gr_gid != 0 and port.stat().st_mode & 0o060 == 0o060:
                if user in group.gr_mem:
                    return f"You are in the group {group.gr_name}, but that counts only once you log in again."
                return f"Run `sudo usermod -aG {group.gr_name} {user}`, and log in again."
    return "Have its administrator let you read and write it; on Linux, by a udev rule that gives it to your group."
