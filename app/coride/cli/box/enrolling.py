"""`coride box enrol`"""

from contextlib import closing
from pathlib import Path
from typing import Annotated

from typer import Option

from coride.cli import options
from coride.cli.box.benching import Port, on_bench
from coride.cli.output import progress_shown
from coride.model.errors import InputError
from coride.model.files import usual_folder
from coride.taxibox.plain_text import printable


def enrol(
    port: Port,
    taxi: Annotated[str, Option(metavar="ID", help="The taxi that it goes into. A new id adds one to the fleet.")],
    data: options.Data = None,
) -> None:
    """Put a box into a taxi of a centre that is not running."""
    with on_bench(port) as bench:
        device = bench.identity.device
        if (coming := bench.read()["device"]) != device:
            raise InputError(f"the box's id changes to {coming!r} at its next start; `coride box reboot` it first")
    _enlist(data or usual_folder(), device, taxi.strip())
    print(printable(f"Box {device} is in taxi {taxi.strip()}."))


def _enlist(folder: Path, device: str, taxi: str) -> None:
    from coride.centre.refused import Refused
    from coride.centre.service import RealService
    from coride.centre.store.folder import REAL, Store, existing_database, peek, require_kind
    from coride.cli.inputs import chosen_city
    from coride.taxibox.bridge.bridge import enrolment

    facts = peek(existing_database(folder).parent)
    require_kind(folder, facts, REAL)
    with closing(Store(folder)) as store, progress_shown() as progress:
        city = chosen_city(Path(facts["city"]) if facts.get("city") else None)
        service = RealService(city, store, progress=progress)
        try:
            service.centre.apply(enrolment(service.centre.fleet.listings, device, taxi), "bench")
        except Refused as refusal:
            raise InputError(f"{folder}: {refusal}") from None
        service.commit()
