"""A plan as a table: a row for each stop, and then one for each unserved request."""

import csv
import io

from coride.exports.stops import StopLine, stop_lines
from coride.planning.ahead.plan_fares import PricedPlan
from coride.roads.city import City
from coride.tables.text import as_cell


def plan_as_csv(priced: PricedPlan, city: City | None = None) -> bytes:
    text = io.StringIO()
    travel = {"travel": str(city.straight_line)} if city and city.straight_line else {}
    writer = csv.DictWriter(text, [*StopLine._fields, "reason", *travel], lineterminator="\n")
    writer.writeheader()
    for index in range(len(priced.plan.carpools)):
        for line in stop_lines(priced, index, city):
            writer.writerow(
                line._asdict() | {"request": as_cell(line.request), "place": as_cell(str(line.place))} | travel
            )
    for request, _, explanation in priced.plan.unserved:
        row = {"action": "unserved", "request": as_cell(request.id), "party": request.party, "reason": explanation}
        writer.writerow(row)
    # Without a mark, Excel would take anything but ASCII for the system's own encoding.
    return text.getvalue().encode("utf-8" if text.getvalue().isascii() else "utf-8-sig")
