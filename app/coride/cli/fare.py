"""`coride fare`"""

from datetime import datetime
from decimal import Decimal
from typing import Annotated

from typer import Option, Typer

from coride.cli import options
from coride.cli.output import print_table, show
from coride.fares.split import Sharing, Split, Terms, discount_fare, split_fare
from coride.model.bounds import MOST_LARGE_BAGS
from coride.model.clock import DAY
from coride.model.errors import InputError
from coride.model.money import format_money, parse_money
from coride.model.units import Money

app = Typer(help="Work out a metered fare, or a carpool's split.", no_args_is_help=True)

_MOST_PARTIES, _MOST_METRES = 1000, 10_000_000
_TIMES = [f"%Y-%m-%d{between}%H:%M{seconds}" for between in " T" for seconds in ("", ":%S")]


@app.command()
def split(
    solo: Annotated[str, Option(metavar="A,B,...", help="Each party's regular fare, in drop-off order.")],
    route: Annotated[str, Option(metavar="FARE", help="The regular fare for the carpool's whole distance.")],
    rho: Annotated[
        str | None, Option(metavar="SHARE", help="The passengers' share of the benefit, from 0 to 1.")
    ] = None,
    by: Annotated[Sharing, Option(help="What each party's part goes by, or a fixed discount.")] = Sharing.FARE,
    shared: Annotated[
        str | None, Option(metavar="A,B,...", help="With fixed: the part of each ride that is shared. [default: all]")
    ] = None,
    rate: Annotated[
        str | None, Option(metavar="SHARE", help="With fixed: what is paid for a shared part. [default: 0.6]")
    ] = None,
    as_json: options.Json = False,
) -> None:
    """Share a carpool's benefit between its parties and its driver."""
    with options.blaming("--solo"):
        regular = [parse_money(fare) for fare in solo.split(",")]
        if len(regular) > _MOST_PARTIES:
            raise InputError(f"more than the limit of {_MOST_PARTIES:,} parties")
    with options.blaming("--route"):
        whole = parse_money(route)
    unused = {"--rho": rho} if by is Sharing.FIXED else {"--shared": shared, "--rate": rate}
    if given := [option for option, value in unused.items() if value is not None]:
        raise InputError(f"{given[0]} does not go with --by {by}")
    if by is Sharing.FIXED:
        result = _fixed(regular, whole, shared, rate)
    elif rho is None:
        raise InputError("--rho is missing: give the passengers' share of the benefit, such as 0.5")
    else:
        result = split_fare(regular, whole, options.share("--rho", rho), by)
    totals = {
        "benefit": ("Benefit", result.benefit),
        "driver": ("The driver collects", result.driver),
        "driver_gain": ("The driver gains", result.driver_gain),
        "owed": ("The operator owes", result.owed),
    }
    fares = [format_money(fare) for fare in result.fares]
    parties = [
        (f"Party {number} pays", f"{fare} instead of {format_money(alone)}")
        for number, (fare, alone) in enumerate(zip(fares, regular, strict=True), 1)
    ]
    amounts = {key: format_money(amount) for key, (_, amount) in totals.items()}
    show(as_json, {**amounts, "fares": fares}, [*parties, *((totals[key][0], text) for key, text in amounts.items())])


def _fixed(regular: list[Money], route: Money, shared: str | None, rate: str | None) -> Split:
    with options.blaming("--shared"):
        whole_way = ["1" if len(regular) > 1 else "0"] * len(regular)
        parts = list(map(options.parse_share, shared.split(",") if shared else whole_way))
        if len(parts) != len(regular):
            raise InputError(f"it has {len(parts)} parts, but --solo has {len(regular)} fares")
    return discount_fare(regular, route, parts, options.share("--rate", rate) if rate else Terms().shared_rate)


@app.command()
def meter(
    tariff: Annotated[str, Option(metavar="NAME", help="A bundled tariff, or a TOML file.")],
    distance: Annotated[float, Option(metavar="M", help="Metres driven.")],
    at: Annotated[datetime, Option(formats=_TIMES, metavar='"YYYY-MM-DD HH:MM"', help="The local time of pickup.")],
    waiting: Annotated[int, Option(min=0, max=DAY, metavar="S", help="Seconds of waiting.")] = 0,
    bags: Annotated[int, Option(min=0, max=MOST_LARGE_BAGS, metavar="N", help="Large bags.")] = 0,
    as_json: options.Json = False,
) -> None:
    """The whole fare of one party riding alone."""
    from coride.fares.meter import Rate, extras
    from coride.fares.tariff import load_tariff

    if not 0 <= distance <= _MOST_METRES:
        raise InputError(f"--distance: {distance:g} is not a number of metres from 0 to {_MOST_METRES:,}")
    prices = load_tariff(tariff)
    regular = Rate.at(prices, at).regular_fare(Decimal(str(distance)))
    charges = extras(prices, at, waiting=waiting, bags=bags)
    total = regular + sum(price for _, price in charges)
    result = {
        "fare": format_money(total),
        "regular": format_money(regular),
        "extras": [{"name": name, "price": format_money(price)} for name, price in charges],
    }
    lines = [("Flag fall and distance", regular), *charges, ("Fare", total)]
    show(as_json, result, [(name, format_money(price, prices.currency)) for name, price in lines])


@app.command()
def tariffs() -> None:
    """List the bundled tariffs. Their files can be copied and edited."""
    from coride.fares.tariff import bundled_tariffs, load_tariff

    print_table((name, load_tariff(name).title, path) for name, path in bundled_tariffs().items())
