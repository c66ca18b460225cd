"""`coride city import`"""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from coride.cli import options
from coride.cli.options import DEFAULT_TARIFF
from coride.cli.output import progress_shown, show, warn


def import_city(
    source: Annotated[
        Path, Argument(help="An .osm.pbf, .osm or .graphml file, or a folder with nodes.csv and edges.csv.")
    ],
    out: Annotated[Path, Option(metavar="DIR", help="The folder to make the city in.")],
    timezone: Annotated[str | None, Option(metavar="NAME", help="Such as America/New_York. [default: UTC]")] = None,
    tariff: Annotated[
        str | None, Option(metavar="NAME", help=f"A bundled tariff, or a TOML file. [default: {DEFAULT_TARIFF}]")
    ] = None,
    name: Annotated[
        str | None, Option(metavar="TEXT", help="What the console calls it. [default: from SOURCE]")
    ] = None,
    bbox: Annotated[
        str | None, Option(metavar="WEST,SOUTH,EAST,NORTH", help="Take only this part, in degrees.")
    ] = None,
    as_json: options.Json = False,
    progress_every: options.ProgressEvery = 5,
) -> None:
    """Make a city from a map or a street network."""
    from coride.fares.tariff import load_tariff
    from coride.roads.city_folder import has_stale_speeds, require_room, save_city
    from coride.roads.importing.found import Box
    from coride.roads.importing.source import read_source

    zone = options.zone(timezone or "UTC")
    with options.blaming("--bbox"):
        box = Box.parse(bbox) if bbox else Box()
    load_tariff(tariff or DEFAULT_TARIFF)
    require_room(out)
    with progress_shown(progress_every) as progress:
        found = read_source(source, box, progress)
        city = found.as_city(name or _name_of(source), zone, tariff or DEFAULT_TARIFF, out)
        progress("Saving the city", None)
        save_city(city, out)
        city.index_paths(progress)
    for option, value, default in (("timezone", timezone, zone.key), ("tariff", tariff, city.tariff)):
        if value is None:
            warn(f"no --{option} was given, so it is {default}; it can be changed in {out / 'city.json'}")
    if has_stale_speeds(city):
        warn(
            "the roads have changed, so the speeds that were learnt no longer apply; run `coride city calibrate` again"
        )
    kept = {"junctions": len(city.network), "links": len(city.network.links), "restrictions": found.restrictions}
    kept |= {"streets": len(city.network.street_names), "places": len(city.sites)}
    others = {what: count for what, count in found.dropped.items() if what not in ("junctions", "links")}
    rows = [
        ("City", f"{city.name}, in {out}"),
        ("Kept", "{junctions:,} junctions, {links:,} one-way links, {restrictions:,} turn restrictions".format(**kept)),
        ("Names", "{streets:,} streets, {places:,} addresses and places".format(**kept)),
        (
            "Dropped",
            "{junctions:,} junctions, {links:,} links: islands, one-way dead ends and loops".format(**found.dropped),
        ),
        *(("", f"{count:,} {what}") for what, count in others.items()),
    ]
    show(as_json, {"name": city.name, **kept, "dropped": dict(found.dropped)}, rows)


def _name_of(source: Path) -> str:
    path = source.resolve()
    generic = path.name.lower() in ("roads", "streets", "network", "graph")
    name = (path.parent if generic else path).name if path.is_dir() else path.name.split(".")[0].removesuffix("-latest")
    return name[:1].upper() + name[1:]
