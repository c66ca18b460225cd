import csv
import io
import json
import re
from fractions import Fraction

import pytest

from coride.exports.plan_csv import plan_as_csv
from coride.exports.plan_geojson import plan_as_geojson
from coride.exports.plan_map import plan_as_map, require_mappable
from coride.fares.pricing import Pricing
from coride.fares.tariff import load_tariff
from coride.model.errors import InputError
from coride.model.request import Request
from coride.planning.ahead.plan_fares import PricedPlan
from coride.planning.ahead.planners import solve
from coride.planning.ahead.problem import Problem
from coride.roads.travel import TravelTable
from tests.towns import NOON, street

CITY = street()


def priced(first="a", second="b"):
    """34.00 and 22.00 alone, and 34.00 together."""
    requests = Request(first, 0, 12, NOON), Request(second, 1, 8, NOON), Request("six", 1, 2, NOON, party=6)
    plan = solve(Problem(requests, TravelTable.of(CITY.network)), "search")
    return PricedPlan.of(plan, Pricing(load_tariff(CITY.tariff), CITY.zone), Fraction(1, 2))


def page_content(page):
    return json.loads(json.loads(re.search(r'JSON\.parse\((".*")\)\);', page)[1]))


def test_the_table_has_a_row_for_each_stop_with_the_fare_at_the_dropoff():
    rows = list(csv.DictReader(io.StringIO(plan_as_csv(priced(), CITY).decode("ascii"))))
    assert [
        [row[key] for key in ("stop", "action", "request", "time", "metres", "regular_fare", "fare")] for row in rows
    ] == [
        ["1", "pickup", "a", "2013-10-22T12:00:00", "0", "", ""],
        ["2", "pickup", "b", "2013-10-22T12:01:40", "1000", "", ""],
        ["3", "dropoff", "b", "2013-10-22T12:13:20", "8000", "22.00", "17.68"],
        ["4", "dropoff", "a", "2013-10-22T12:20:00", "12000", "34.00", "27.32"],
        ["", "unserved", "six", "", "", "", ""],
    ]
    assert rows[-1]["reason"].startswith("party of 6")


def test_ids_stay_text_in_a_spreadsheet():
    table = plan_as_csv(priced("=1+1", "王,五"), CITY)
    assert table.startswith(b"\xef\xbb\xbf")
    assert [row["request"] for row in csv.DictReader(io.StringIO(table.decode("utf-8-sig")))][:2] == ["'=1+1", "王,五"]


def test_geojson_has_the_route_on_its_streets_with_longitude_first():
    route, first, *_, unserved = json.loads(plan_as_geojson(priced(), CITY))["features"]
    assert route["geometry"]["coordinates"] == CITY.network.positions[:13, ::-1].round(6).tolist()
    assert route["properties"].items() >= {"distance": 12_000, "fares": "45.00", "driver_gain": "11.00"}.items()
    assert (first["geometry"]["coordinates"], first["properties"]["stop"]) == ([60, 22.5], 1)
    assert (unserved["geometry"], unserved["properties"]["request"]) == (None, "six")


def test_ids_stay_text_in_the_map():
    names = "</script><img src=x onerror=alert(1)>", "{{ 7 * 7 }} {% raw %} `${x}` \\"
    page = plan_as_map(priced(*names), CITY).decode()
    assert "<img" not in page
    content = page_content(page)
    assert tuple(stop[3] for stop in content["stops"][0][:2]) == names
    assert content["facts"][1:] == [
        "12.0 km instead of 19.0 km: 36.8% saved",
        "Fares of ¥45.00 instead of ¥56.00: 19.6% saved",
    ]


def test_too_large_a_map_is_refused():
    with pytest.raises(InputError, match="at most 50,000 requests"):
        require_mappable(50_001)
