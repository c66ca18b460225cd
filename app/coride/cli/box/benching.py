"""The commands of `coride box` that work a box over its serial port."""

import math
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Exit, Option, confirm

from coride.cli import options
from coride.cli.output import print_json, print_table, show, warn
from coride.model.errors import InputError
from coride.taxibox.plain_text import printable

if TYPE_CHECKING:
    from coride.taxibox.bench import Bench, SelfTest, Traffic

VIRTUAL = "virtual"
Port = Annotated[str, Argument(help=f"A serial port, a socket:// URL, or `{VIRTUAL}` for a new virtual box.")]
Yes = Annotated[bool, Option("--yes", help="Do not ask first.")]


def ports(as_json: options.Json = False) -> None:
    """List the serial ports."""
    from coride.taxibox.ports import serial_ports

    found = serial_ports()
    rows = [(port.name, printable(port.description), printable(port.usb_serial or "")) for port in found]
    show(
        as_json, {"ports": [port._asdict() for port in found]}, [*rows, (VIRTUAL, "A virtual box, to try these on", "")]
    )


def identify(port: Port, as_json: options.Json = False) -> None:
    """Say which box is on a port."""
    with on_bench(port) as bench:
        _show_identity(bench, as_json)


def settings(
    port: Port,
    save: Annotated[Path | None, Option(metavar="TOML", help="Save those that boxes share, as a profile.")] = None,
    as_json: options.Json = False,
) -> None:
    """Read a box's settings."""
    from coride.taxibox.bench import save_profile
    from coride.taxibox.settings import SETTINGS, Whole

    with on_bench(port) as bench:
        values = bench.read()
    if save:
        save_profile(save, values)
    shown = {name: SETTINGS[name].shown(value) if SETTINGS[name].secret else value for name, value in values.items()}
    rows = (
        (name, printable(str(shown[name])), each.allowed.unit if isinstance(each.allowed, Whole) else "", each.help)
        for name, each in SETTINGS.items()
    )
    show(as_json, shown, rows)


def set_(
    port: Port,
    edits: Annotated[
        list[str] | None, Argument(metavar="NAME=VALUE", help="Settings to write. These win over the profile.")
    ] = None,
    profile: Annotated[Path | None, Option(metavar="TOML", help="As `settings --save` writes it.")] = None,
    dry_run: Annotated[bool, Option("--dry-run", help="Show the difference, and write nothing.")] = False,
    as_json: options.Json = False,
) -> None:
    """Write settings, and read them back."""
    from coride.taxibox.bench import read_profile
    from coride.taxibox.settings import SETTINGS, parsed

    if not edits and not profile:
        raise InputError("give NAME=VALUE or --profile; `coride box settings` lists the names")
    wanted = (read_profile(profile) if profile else {}) | parsed(dict(map(_name_and_value, edits or ())))
    with on_bench(port) as bench:
        changes = (bench.preview if dry_run else bench.write)(wanted)
    shown = {name: [printable(SETTINGS[name].shown(value)) for value in values] for name, *values in changes}
    if as_json:
        print_json({"changes": shown, "written": not dry_run})
        return
    print_table((name, old, "→", new) for name, (old, new) in shown.items())
    print("Nothing differs." if not changes else "Nothing was written." if dry_run else "Written, and read back.")
    if not dry_run and shown.keys() & {"device", "protocol"}:
        print("A new id or protocol holds from the next `coride box reboot`.")


def test(
    port: Port,
    watch: Annotated[float, Option(min=0, metavar="S", help="Go on showing the sensors for so many seconds.")] = 0,
    as_json: options.Json = False,
) -> None:
    """Run a box's self-test. The exit status is 1 if a part fails."""
    with on_bench(port) as bench:
        tested, ends = bench.self_test(), time.monotonic() + watch
        _show_test(tested, as_json)
        with suppress(KeyboardInterrupt):
            while time.monotonic() + 0.5 <= ends:
                time.sleep(0.5)
                again = bench.self_test()
                _show_line(as_json, again.readings._asdict(), _readings(again))
    raise Exit(0 if tested.passed else 1)


def reboot(port: Port, yes: Yes = False, as_json: options.Json = False) -> None:
    """Restart a box."""
    with on_bench(port) as bench:
        _confirm(yes, f"Reboot box {printable(bench.identity.device)}?")
        bench.reboot()
        _show_identity(bench, as_json)


def reset(port: Port, yes: Yes = False, as_json: options.Json = False) -> None:
    """Put all of a box's settings back to the factory's."""
    with on_bench(port) as bench:
        _confirm(yes, f"Erase all settings of box {printable(bench.identity.device)}, its id included?")
        bench.factory_reset()
        _show_identity(bench, as_json)


def monitor(
    port: Port,
    seconds: Annotated[
        float | None, Option(min=0, metavar="S", help="Stop after so many seconds. [default: at Ctrl+C]")
    ] = None,
    as_json: Annotated[bool, Option("--json", help="Print one JSON object for each frame.")] = False,
) -> None:
    """Print the frames between a box and its gateway, decoded."""

    def watch(traffic: "Traffic") -> None:
        _show_line(as_json, {"time": traffic.time, **traffic.described}, "  ".join(traffic.in_words()))

    with on_bench(port, watch) as bench, suppress(KeyboardInterrupt):
        bench.monitor(math.inf if seconds is None else seconds)


@contextmanager
def on_bench(port: str, watch: Callable[["Traffic"], object] = lambda _: None) -> Iterator["Bench"]:
    from coride.model.geo import LatLon
    from coride.taxibox.bench import Bench
    from coride.taxibox.virtual import Box, Garage

    with ExitStack() as held:
        if port == VIRTUAL:
            (garage := held.enter_context(Garage())).add(box := Box(LatLon(22.5431, 114.0579)))
            port = garage.plug(box)
        yield held.enter_context(Bench(port, warn, watch))


def _name_and_value(edit: str) -> tuple[str, str]:
    name, is_split, value = edit.partition("=")
    if not is_split:
        raise InputError(f"{edit[:80]!r} is not NAME=VALUE, such as report_interval=10")
    return name.strip(), value


def _confirm(yes: bool, question: str) -> None:
    if not yes:
        confirm(question, abort=True, err=True)


def _show_line(as_json: bool, result: Mapping[str, object], line: str) -> None:
    if as_json:
        print_json(result)
    else:
        print(line, flush=True)


def _show_identity(bench: "Bench", as_json: bool) -> None:
    identity = bench.identity
    facts = {"device": identity.device, "protocol": identity.standard, "model": identity.model}
    facts |= {"firmware": identity.firmware, "serial_number": identity.serial_number}
    show(as_json, facts, ((name.replace("_", " "), printable(fact)) for name, fact in facts.items()))


def _show_test(tested: "SelfTest", as_json: bool) -> None:
    checks = {check.part: {"passed": bool(check.passed), "detail": check.detail} for check in tested.checks}
    rows = [(printable(each.part), "ok" if each.passed else "FAILED", printable(each.detail)) for each in tested.checks]
    result = {"passed": tested.passed, "checks": checks, "readings": tested.readings._asdict()}
    show(as_json, result, [*rows, ("readings", "", _readings(tested))])


def _readings(tested: "SelfTest") -> str:
    alcohol, smoke, acceleration, battery = tested.readings
    return f"alcohol {alcohol} mg/L, smoke {smoke} %/m, acceleration {acceleration} g, battery {battery}%"
