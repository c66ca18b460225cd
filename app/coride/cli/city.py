"""`coride city`"""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option, Typer

from coride.cli import options
from coride.cli.output import show, warn
from coride.model.clock import format_duration, time_zone
from coride.model.errors import InputError

app = Typer(help="Import a city's roads, and find routes on them.", no_args_is_help=True)

_DEFAULT_TARIFF = "shenzhen-2012"


@app.command("import")
def import_city(
    source: Annotated[Path, Argument(help="A folder with nodes.csv and edges.csv.")],
    out: Annotated[Path, Option(metavar="DIR", help="The folder to make the city in.")],
    timezone: Annotated[str | None, Option(metavar="NAME", help="Such as America/New_York. [default: UTC]")] = None,
    tariff: Annotated[
        str | None, Option(metavar="NAME", help=f"A bundled tariff, or a TOML file. [default: {_DEFAULT_TARIFF}]")
    ] = None,
    name: Annotated[str | None, Option(help="What the console calls it. [default: from SOURCE]")] = None,
    as_json: options.Json = False,
) -> None:
    """Make a city from a street network."""
    from coride.fares.tariff import load_tariff
    from coride.roads.city import City
    from coride.roads.city_folder import save_city
    from coride.roads.classify import classified
    from coride.roads.csv_import import read_network

    with options.blaming("--timezone"):
        zone = time_zone(timezone or "UTC")
    load_tariff(tariff or _DEFAULT_TARIFF)
    given = read_network(source)
    network = given.connected()
    if len(network) < 2:
        raise InputError(f"{source}: no two junctions can be driven between both ways; a two-way street needs two rows")
    city = City(name or _name_of(source), classified(network), zone, tariff or _DEFAULT_TARIFF)
    save_city(city, out)
    for option, value, default in (("timezone", timezone, zone.key), ("tariff", tariff, city.tariff)):
        if value is None:
            warn(f"no --{option} was given, so it is {default}; it can be changed in {out / 'city.json'}")
    kept = {"junctions": len(network), "links": len(network.links)}
    dropped = {"junctions": len(given) - len(network), "links": len(given.links) - len(network.links)}
    rows = [
        ("City", f"{city.name}, in {out}"),
        ("Kept", "{junctions:,} junctions, {links:,} one-way links".format(**kept)),
        (
            "Dropped",
            "{junctions:,} junctions, {links:,} links (islands, one-way dead ends and loops)".format(**dropped),
        ),
    ]
    show(as_json, {"name": city.name, **kept, "dropped": dropped}, rows)


def _name_of(source: Path) -> str:
    folder = source.resolve()
    generic = folder.name.lower() in ("roads", "streets", "network", "graph")
    name = (folder.parent if generic else folder).name
    return name[:1].upper() + name[1:]


@app.command()
def route(
    start: Annotated[str, Option("--from", metavar="LAT,LON")],
    end: Annotated[str, Option("--to", metavar="LAT,LON")],
    city: options.CityFolder = None,
    as_json: options.Json = False,
) -> None:
    """The distance and time of the fastest path."""
    from coride.cli.inputs import chosen_city
    from coride.model.geo import parse_position
    from coride.roads.travel import fastest_path

    place, ends = chosen_city(city), []
    for option, text in (("--from", start), ("--to", end)):
        with options.blaming(option):
            ends.append(place.snapper.snap(parse_position(text)))
    if ends[0] == ends[1]:
        raise InputError(f"--from and --to are both nearest to {place.place_name(ends[0])}, so there is no trip")
    path = fastest_path(place.network, *ends)
    rows = [
        ("From", place.place_name(ends[0])),
        ("To", place.place_name(ends[1])),
        ("Distance", f"{path.metres:,} m"),
        ("Duration", format_duration(path.seconds)),
    ]
    show(as_json, {"distance": path.metres, "duration": path.seconds}, rows)
