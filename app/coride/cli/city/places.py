"""`coride city route`, `find` and `save`"""

from typing import Annotated

from typer import Argument, Option

from coride.cli import options
from coride.cli.output import show
from coride.model.clock import format_duration, parse_time_of_day
from coride.model.datum import Datum
from coride.model.errors import InputError

_LATLON = "LAT,LON"


def route(
    start: Annotated[str, Option("--from", metavar=_LATLON, help="Where it starts.")],
    end: Annotated[str, Option("--to", metavar=_LATLON, help="Where it ends.")],
    city: options.CityFolder = None,
    at: Annotated[str, Option(metavar="HH:MM", help="When it sets off, in a calibrated city.")] = "12:00",
    datum: options.DatumOption = Datum.WGS84,
    as_json: options.Json = False,
) -> None:
    """The distance and time of the fastest path."""
    from coride.cli.inputs import chosen_city
    from coride.model.geo import parse_position
    from coride.roads.pace import Pace, later_by
    from coride.roads.travel import fastest_path

    with options.blaming("--at"):
        leaves = parse_time_of_day(at)
    place, ends = chosen_city(city), []
    for option, text in (("--from", start), ("--to", end)):
        with options.blaming(option):
            ends.append(place.snapper.snap(parse_position(text, datum)))
    if ends[0] == ends[1]:
        raise InputError(f"--from and --to are both nearest to {place.place_name(ends[0])}, so there is no trip")
    path = fastest_path(place.network, *ends)
    seconds = later_by(*Pace.of(place.hours), leaves, path.seconds) - leaves
    rows = [
        ("From", place.place_name(ends[0])),
        ("To", place.place_name(ends[1])),
        ("Distance", f"{path.metres:,} m"),
        ("Duration", format_duration(seconds)),
    ]
    show(as_json, {"distance": path.metres, "duration": seconds}, rows)


def find(
    text: Annotated[str, Argument(help='A street, a corner as "A & B", an address, a place, or LAT,LON.')],
    city: options.CityFolder = None,
    as_json: options.Json = False,
) -> None:
    """Search for a place, or give a position its name."""
    from coride.cli.inputs import chosen_city
    from coride.roads.gazetteer import Gazetteer
    from coride.roads.saved_places import saved_places

    place = chosen_city(city)
    matches = Gazetteer(place, saved_places(place)).search(text)
    listed = [{"name": each.name, "kind": each.kind, "position": each.position} for each in matches]
    show(
        as_json,
        {"places": listed},
        [(match.name, match.kind, str(match.position)) for match in matches] or [("Nothing is called that.", "", "")],
    )


def save(
    name: Annotated[str, Argument(help="What operators will type.")],
    at: Annotated[str, Option(metavar=_LATLON, help="Where it is.")],
    city: options.CityFolder = None,
    datum: options.DatumOption = Datum.WGS84,
) -> None:
    """Save a place under a name of your own."""
    from coride.cli.inputs import chosen_city
    from coride.model.geo import parse_position
    from coride.roads.saved_places import save_place, saved_places_file

    with options.blaming("--at"):
        position = parse_position(at, datum)
    save_place(place := chosen_city(city), name, position)
    print(f"Saved in {saved_places_file(place)}")
