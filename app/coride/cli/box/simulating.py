"""`coride box simulate`"""

import math
import time
from contextlib import suppress
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Option

from coride.cli import options
from coride.cli.output import show, warn
from coride.model.bounds import MOST_TAXIS
from coride.model.errors import InputError
from coride.model.files import replacing
from coride.model.money import format_money
from coride.taxibox.codec.standard import JT905, Standard

if TYPE_CHECKING:
    from coride.model.geo import LatLon
    from coride.taxibox.virtual import Box

_TOLD_EVERY = 5


class SerialKind(StrEnum):
    PTY = "pty"
    SOCKET = "socket"


def simulate(
    count: Annotated[int, Option(min=1, max=MOST_TAXIS, metavar="N", help="How many boxes.")] = 1,
    protocol: Annotated[Standard, Option(help="The standard that they speak.")] = JT905,
    gateway: Annotated[
        str | None,
        Option(
            metavar="HOST:PORT", help="Where they dial. [default: the protocol's port on loopback; none with --serial]"
        ),
    ] = None,
    serial: Annotated[SerialKind | None, Option(help="Give one box a serial port, and print its name.")] = None,
    device: Annotated[
        int, Option(min=1, max=10**20, metavar="ID", help="The first box's id; the rest count on.")
    ] = 100000000001,
    interval: Annotated[int, Option(min=1, max=3600, metavar="S", help="Seconds between positions.")] = 30,
    city: options.CityFolder = None,
    at: Annotated[str | None, Option(metavar="LAT,LON", help="Where they start. [default: all over --city]")] = None,
    seed: options.Seed = 0,
    fleet_out: Annotated[Path | None, Option(metavar="CSV", help="Write their taxis, for a centre to import.")] = None,
    seconds: Annotated[
        float | None, Option(min=0, metavar="S", help="Stop after so many seconds. [default: at Ctrl+C]")
    ] = None,
    as_json: options.Json = False,
) -> None:
    """Run virtual boxes. Their drivers accept every offer, and drive to each stop in a straight line."""
    from coride.taxibox.virtual import Box, Garage

    if serial and count > 1:
        raise InputError("--serial is for one box, so it does not go with --count")
    settings = {"protocol": protocol, "report_interval": interval, **_dialling(gateway, protocol, serial)}
    boxes = [
        Box(start, {**settings, "device": str(device + number).zfill(protocol.id_digits)})
        for number, start in enumerate(_starts(count, at, city, seed))
    ]
    if fleet_out:
        _write_fleet(fleet_out, boxes)
    with Garage() as garage:
        garage.add(*boxes, driven=True)
        if serial:
            warn(f"box {boxes[0].device} is on the port {garage.plug(boxes[0], pty=serial is SerialKind.PTY)}")
        ends, said = time.monotonic() + (math.inf if seconds is None else seconds), None
        with suppress(KeyboardInterrupt):
            while (left := ends - time.monotonic()) > 0:
                time.sleep(min(left, _TOLD_EVERY))
                if (figures := garage.do(_figures, boxes).result()) != said:
                    warn("{signed_in:,} of {boxes:,} signed in, {hired:,} hired".format_map(said := figures))
        figures = garage.do(_figures, boxes).result()
    rows = {name.replace("_", " "): f"{number:,}" for name, number in figures.items()}
    show(as_json, figures, (rows | {"takings": format_money(figures["takings"])}).items())


def _dialling(gateway: str | None, protocol: Standard, serial: SerialKind | None) -> dict[str, object]:
    from coride.taxibox.gateway import Config

    usual = None if serial else Config().jt905 if protocol is JT905 else Config().jt808
    address = options.address("--gateway", gateway) if gateway else usual
    return dict(address._asdict()) if address else {}


def _starts(count: int, at: str | None, folder: Path | None, seed: int) -> list["LatLon"]:
    import numpy as np

    from coride.model.geo import LatLon, parse_position

    if at is not None:
        with options.blaming("--at"):
            return [parse_position(at)] * count
    from coride.cli.inputs import chosen_city

    city = chosen_city(folder)
    places = np.random.default_rng(seed).choice(city.snapper.stopping_places, count)
    return [LatLon(*position) for position in city.network.positions[places].tolist()]


def _write_fleet(path: Path, boxes: list["Box"]) -> None:
    from coride.tables.writing import as_csv

    rows = ((f"V{number}", box.device, *box.instruments.position) for number, box in enumerate(boxes, 1))
    with replacing(path) as file:
        file.write(as_csv([("id", "device", "lat", "lon"), *rows]))


def _figures(boxes: list["Box"]) -> dict[str, int]:
    return {
        "boxes": len(boxes),
        "signed_in": sum(box.is_online for box in boxes),
        "hired": sum(box.work.is_hired for box in boxes),
        "unsent_records": sum(len(box.log.waiting) for box in boxes),
        "takings": sum(box.work.takings for box in boxes),
    }
