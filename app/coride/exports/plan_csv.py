"""A plan as a table: a row for each stop, and then one for each unserved request."""

from collections.abc import Iterator, Sequence

from coride.exports.stops import StopLine, stop_lines
from coride.planning.ahead.plan_fares import PricedPlan
from coride.roads.city import City
from coride.tables.writing import as_csv


def plan_as_csv(priced: PricedPlan, city: City | None = None) -> bytes:
    return as_csv(_rows(priced, city))


def _rows(priced: PricedPlan, city: City | None) -> Iterator[Sequence[object]]:
    travel = {"travel": str(city.straight_line)} if city and city.straight_line else {}
    yield (columns := [*StopLine._fields, "reason", *travel])
    for index in range(len(priced.plan.carpools)):
        yield from ([*line, None, *travel.values()] for line in stop_lines(priced, index, city))
    for request, _, explanation in priced.plan.unserved:
        row = {"action": "unserved", "request": request.id, "party": request.party, "reason": explanation}
        yield [row.get(column) for column in columns]
