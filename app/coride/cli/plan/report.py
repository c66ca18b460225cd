"""What `coride plan` prints."""

from collections.abc import Iterator
from datetime import datetime

from coride.cli.output import print_json, print_table, warn
from coride.model.money import format_money
from coride.planning.ahead.plan import Plan
from coride.planning.ahead.plan_fares import PricedPlan
from coride.roads.city import City

_LISTED = 25


def report(priced: PricedPlan, city: City | None, as_json: bool) -> None:
    plan = priced.plan
    if plan.note:
        warn(plan.note)
    if as_json:
        amounts = {
            "regular": priced.regular,
            "paid": priced.paid,
            "driver_gain": priced.driver_gain,
            "owed": priced.owed,
        }
        fares = {name: format_money(each) for name, each in amounts.items()}
        print_json(plan.summary() | {"fares": fares} | ({"city": city.title} if city else {}))
        return
    print_table(_totals(priced, city))
    if plan.carpools:
        print()
        print_table([("Carpool", "Starts", "Distance", "Stops (+ in, - out)"), *_carpools(plan, city)])
    if plan.unserved:
        print()
        print_table([("Unserved", "Why"), *((each.request.id, each.explanation) for each in plan.unserved[:_LISTED])])
    if max(len(plan.carpools), len(plan.unserved)) > _LISTED:
        print(f"\nOnly the first {_LISTED} are listed. --csv and --json give them all.")


def _totals(priced: PricedPlan, city: City | None) -> Iterator[tuple[str, str]]:
    plan = priced.plan
    regular, paid, gain, owed = (
        format_money(amount, priced.currency)
        for amount in (priced.regular, priced.paid, priced.driver_gain, priced.owed)
    )
    if city is not None:
        yield "City", city.title
    yield "Requests", f"{plan.served:,} served" + (f", {len(plan.unserved):,} unserved" if plan.unserved else "")
    over = f", which is {plan.extra_taxis:,} more than there are taxis" if plan.extra_taxis else ""
    yield "Carpools", f"{len(plan.carpools):,}{over}"
    yield "Mileage", f"{_km(plan.distance)} instead of {_km(plan.solo_distance)}: {plan.saved:.1%} saved"
    yield "Fares", f"{paid} instead of {regular}: {priced.saved:.1%} saved"
    yield "Drivers gain", gain + (f", and the operator owes them {owed}" if priced.owed else "")
    yield "Tariff", f"{priced.pricing.tariff.title}, with ρ = {float(priced.rho):g}"
    yield "Planner", f"{plan.solver}, {plan.seconds:.2f} s, {_quality(plan)}"


def _quality(plan: Plan) -> str:
    if plan.optimal:
        return "proven optimal"
    return "not proven optimal" + ("" if plan.gap is None else f", but at most {plan.gap:.2%} above the optimum")


def _carpools(plan: Plan, city: City | None) -> Iterator[tuple[object, ...]]:
    for number, carpool in enumerate(plan.carpools[:_LISTED], 1):
        start = carpool.times[0]
        when = f"{datetime.fromtimestamp(start, city.zone):%H:%M:%S}" if city else f"{start} s"
        stops = " ".join(("+" if stop.boards else "-") + stop.request.id for stop in carpool.stops)
        yield number, when, _km(carpool.distance), stops


def _km(metres: int) -> str:
    return f"{metres / 1000:,.1f} km"
