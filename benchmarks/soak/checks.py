"""What must hold at the end. Each check gives its complaints."""

from collections import Counter, defaultdict
from decimal import Decimal

from benchmarks.soak.witnesses import ENDS


def each_booking_exists_once(witnesses, books):
    stored = Counter((row["id"], row["phone"]) for row in books.requests if not _is_hail(row["id"]))
    acknowledged = Counter((name, party.phone) for name, party in witnesses.parties.items())
    yield from (f"{name} was acknowledged, and is not stored" for name, _ in acknowledged - stored)
    yield from (f"{name} is stored, and nobody was told so" for name, _ in stored - acknowledged)
    lost = witnesses.ceilings.keys() - {phone for _, phone in stored}
    yield from (f"the booking of {phone} was acknowledged, and is not stored" for phone in lost)


def each_request_has_one_outcome(witnesses, books):
    """An end may be taken back only for a party that had in fact boarded, and then the audit trail must say so."""
    endings = Counter(books.endings) - Counter(books.reopenings)
    for row in books.requests:
        name, state = row["id"], row["state"]
        if state not in ENDS or endings[name] != 1:
            yield f"{name} is {state}, and the audit trail ends it {endings[name]} times"
        party, shown = witnesses.parties.get(name), witnesses.outcomes[name]
        if party and not (state in shown if party.ridden_in and name in books.reopenings else shown == {state}):
            yield f"{name} is {state}, and was shown as {sorted(shown)}"


def outcomes_are_what_happened(witnesses, books):
    states, paid_in = {row["id"]: row["state"] for row in books.requests}, _by_request(books, "taxi")
    for name, party in witnesses.parties.items():
        if party.ridden_in != paid_in.get(name, "") or bool(party.ridden_in) != (states.get(name) == "completed"):
            yield f"{name} rode in {party.ridden_in or 'no taxi'}; it is {states.get(name)} in {paid_in.get(name)}"
        if party.was_cancelled and states.get(name) != "cancelled":
            yield f"the cancellation of {name} was acknowledged, and it is {states.get(name)}"


def receipts_agree(witnesses, books):
    """The passenger's page and receipt, the taxi's printer and the driver's statement."""
    stated = {row["Request"]: _cents(row["Collected"]) for paper in books.statements for row in paper["rows"]}
    for name, party in ((name, party) for name, party in witnesses.parties.items() if party.ridden_in):
        amounts = [stated.get(name), witnesses.printed[party.ridden_in].get(name)]
        if party.receipt:
            lines = sum(_cents(row["Amount"]) for row in party.receipt["rows"])
            amounts += [party.shown_fare, _cents(party.receipt["total"]["Amount"]), lines]
        if None in amounts or len(set(amounts)) > 1:
            yield f"{name}: stated, printed, shown, its receipt's total and its lines are {amounts}"


def nobody_pays_over_their_ceiling(witnesses, books):
    paid, totals = Counter(), _by_request(books, "total")
    for name, party in witnesses.parties.items():
        paid[party.phone] += totals.get(name, 0) - (party.tolls or 0)
    for phone, ceiling in witnesses.ceilings.items():
        if paid[phone] > ceiling:
            yield f"{phone} approved {ceiling}, and paid {paid[phone]} besides tolls"


def takings_agree(witnesses, books):
    """Of each taxi: its box's meter, its statements, and its rows of the days' takings."""
    stated, taken = Counter(), Counter()
    for paper in books.statements:
        stated[paper["facts"]["Taxi"]] += _cents(paper["total"]["Collected"])
    for row in (row for paper in books.takings for row in paper["rows"]):
        taken[row["Taxi"]] += _cents(row["Collected"])
    for taxi, metered in witnesses.meters.items():
        if not metered == stated[taxi] == taken[taxi]:
            yield f"{taxi}: metered {metered}, stated {stated[taxi]}, in the takings {taken[taxi]}"


def no_driver_gets_less_than_the_route(witnesses, books):
    """A carpool's fares and what the operator owes come to τ at least, and nothing is owed beyond it."""
    carpools = defaultdict(list)
    for payment in (each for each in books.payments if each["carpool"]):
        carpools[payment["carpool"]].append(payment)
    for number, payments in carpools.items():
        fares, owed = (sum(each[column] for each in payments) for column in ("fare", "owed"))
        if owed != max(payments[-1]["route"] - fares, 0):
            yield f"carpool {number}: τ is {payments[-1]['route']}, with fares of {fares} and {owed} owed"


def the_centre_logs_no_error(witnesses, books):
    return (line for line in books.log if line.startswith(("ERROR", "CRITICAL", "Traceback")))


CHECKS = (
    each_booking_exists_once, each_request_has_one_outcome, outcomes_are_what_happened, receipts_agree,
    nobody_pays_over_their_ceiling, takings_agree, no_driver_gets_less_than_the_route, the_centre_logs_no_error,
)  # fmt: skip


def _is_hail(request):
    return request.startswith("hail-")


def _by_request(books, column):
    return {payment["request"]: payment[column] for payment in books.payments}


def _cents(text):
    return int(Decimal(text.replace("−", "-").replace(",", "")) * 100)
