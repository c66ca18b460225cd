"""What the workspace says of a plan."""

from coride.centre.brief import Bookings
from coride.centre.planning_desk import Planning
from coride.centre.snapshot import Snapshot
from coride.console import words
from coride.console.ahead.carpool_list import taxi_of
from coride.console.ahead.shown import Shown
from coride.console.carpool.panel import mileage
from coride.console.words import counted, relay, tr
from coride.model.money import format_money
from coride.planning.ahead.plan import Plan


def status(planning: Planning | None, shown: Shown | None) -> tuple[str, str]:
    """A line, and its tone."""
    if planning is None:
        return tr("Choose the requests and the planners, and press Plan (F5)."), ""
    if planning.error:
        return relay(planning.error), "bad"
    if planning.doing:
        doing = f"{relay(planning.doing)}…"
        return words.labelled(relay(planning.runs[-1].solver), doing) if planning.runs else doing, ""
    if shown is None:
        return "", ""
    plan = shown.priced.plan
    sentences = [*map(relay, planning.remarks), relay(plan.note)]
    if plan.extra_taxis:
        sentences.append(
            counted(
                plan.extra_taxis, "It needs {:,} more taxi than there are.", "It needs {:,} more taxis than there are."
            )
        )
    if plan.unserved:
        sentences.append(tr("Unserved: {:,}. The list says why.").format(len(plan.unserved)))
    return words.sentences(*sentences) or tr("Choose a planner’s row to see its plan."), ""


def page(shown: Shown | None) -> str:
    if shown is None or len(shown.page) == len(shown.carpools):
        return ""
    first, last = shown.page[0], shown.page[-1]
    times = (words.clock(shown.carpools[index].times[0], shown.city) for index in (first, last))
    return tr("Carpools {:,}–{:,} of {:,}, from {} to {}").format(first + 1, last + 1, len(shown.carpools), *times)


def headline(shown: Shown | None, live: Snapshot | None) -> tuple[str, str]:
    """The selected carpool's or, with none, the plan's."""
    if shown is None:
        return tr("No plan yet"), tr(
            "Its savings are shown here, and the stops and fares of the carpool that you select."
        )
    if shown.selected is not None and shown.detail.carpool is not None:
        parts = tr("Carpool {}").format(shown.selected + 1), taxi_of(shown.carpools[shown.selected], live)
        return words.dotted(*parts), mileage(shown.detail.carpool)
    priced, plan = shown.priced, shown.priced.plan
    amounts = priced.paid, priced.regular, priced.driver_gain, priced.owed
    paid, regular, gain, owed = (format_money(amount, priced.currency) for amount in amounts)
    lines = [
        tr("{} instead of {} alone: {:.1%} saved").format(
            *map(words.kilometres, (plan.distance, plan.solo_distance)), plan.saved
        ),
        tr("Fares of {} instead of {}: {:.1%} saved").format(paid, regular, priced.saved),
        tr("The drivers gain {}, at ρ = {:.2f}").format(gain, float(priced.rho)),
        *([tr("The operator owes them {}").format(owed)] if priced.owed else []),
        "",
        tr("Click a carpool, or press N, for its stops and fares."),
    ]
    return _size(plan), "\n".join(lines)


def _size(plan: Plan) -> str:
    carpools = counted(len(plan.carpools), "{:,} carpool", "{:,} carpools")
    return counted(plan.served, "{:,} request in {}", "{:,} requests in {}", carpools)


def accepting(shown: Shown, planning: Planning) -> str:
    plan, source = shown.priced.plan, planning.brief.source
    lines = [
        tr("Accept the plan of “{}”, with {}?").format(relay(plan.solver), _size(plan)),
        tr("Each carpool goes to a suitable taxi when it is due."),
    ]
    if not isinstance(source, Bookings):
        lines.append(tr("The file’s requests are booked with it."))
    elif source.hub and source.hub.radius:
        hub = words.place(source.hub.place, shown.city)
        lines.append(tr("Riders within {} m of {} walk to it, or from it.").format(source.hub.radius, hub))
    return "\n".join(lines)
