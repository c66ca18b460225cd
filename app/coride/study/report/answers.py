"""What a report says first."""

from collections.abc import Iterator

from coride.model.counts import count_of
from coride.model.shares import format_share
from coride.planning.ahead.solvers import Solver
from coride.study.evaluation import Evaluation
from coride.study.findings import Answer
from coride.study.report.fleet_charts import fleet_sizes
from coride.study.settings import Part
from coride.study.tally import total

_CO2_A_LITRE = 2.3
"""Kilograms, from petrol."""


def answers(study: Evaluation) -> Iterator[Answer]:
    if not study.census.placed:
        mean = study.fleet.delivered_metres.sum() / study.fleet.deliveries.sum() / 1000
        yield Answer(figure=f"{mean:.1f} km", text="is the mean delivery. Pooling them needs their positions.")
        return
    yield _at_origins(study)
    if Part.UNGROUPED not in study.skipped:
        saved = max(total(study.ungrouped(solver)).saved for solver in study.settings.planners)
        text = "of the mileage would be saved by pooling door to door: any trips that fit together, with no walk."
        yield Answer(figure=_percent(saved), text=text)
    yield from _fleet(study)
    tally = study.pooled(study.best_planner)
    text = f"off the fares when pooled at origins. A rider goes {_percent(tally.added_mileage)} farther, on average."
    yield Answer(figure=_percent(tally.fare_saved), text=text)
    text = "more for a driver on each run, against the first rider's regular fare. There are fewer runs to go round."
    yield Answer(figure=_percent(tally.driver_gain), text=text)
    yield _fuel(study)


def _at_origins(study: Evaluation) -> Answer:
    tally, settings = study.pooled(study.best_planner), study.settings
    text = (
        f"of the mileage with riders would be saved by pooling at origins: the trips that start in one "
        f"{settings.cell}\N{NO-BREAK SPACE}m square within {settings.window / 60:g} min."
    )
    text += f" It is from a sample, good to ±\N{NO-BREAK SPACE}{100 * tally.margin:.1f} points." if tally.margin else ""
    if Solver.TREE in settings.planners and study.best_planner is not Solver.TREE:
        text += f" The paper's planner saves {_percent(study.pooled(Solver.TREE).saved)}."
    return Answer(figure=_percent(tally.saved), text=text)


def _fleet(study: Evaluation) -> Iterator[Answer]:
    if sizes := fleet_sizes(study):
        shared, alone = (size.needed for size in sizes.values())
        requests = count_of(sizes["without"].requests, "request")
        goal = f"{100 * study.settings.served:g}% of the busiest hour's {requests}"
        without = f"Without it, it takes {alone:,}." if alone else "Without it, a taxi for each request is too few."
        if shared:
            yield Answer(figure=count_of(shared, "taxi"), text=f"would serve {goal} with sharing. {without}")
        else:
            taxis, most = max(sizes["with sharing"].served.items())
            text = f"is what even {count_of(taxis, 'taxi')} would serve with sharing, short of {goal}"
            text += ": some are too far from any taxi."
            yield Answer(figure=format_share(most), text=text)


def _fuel(study: Evaluation) -> Answer:
    km = study.pooled(study.best_planner).saved * study.census.metres / len(study.census.days) / 1000
    litres = km * study.settings.litres / 100
    text = (
        f"of fuel a day would be saved at origins, and {litres * _CO2_A_LITRE:,.0f} kg of CO₂: {km:,.0f} km at "
        f"{study.settings.litres:g} litres of petrol for 100 km."
    )
    return Answer(figure=count_of(litres, "litre"), text=text)


def _percent(share: float) -> str:
    return f"{share:.0%}" if abs(share) >= 0.1 else f"{share:.1%}"
