"""One batch of live dispatch: a situation in, a proposal out. The centre and `coride replay` both call this."""

from collections.abc import Iterator, Mapping

import numpy as np
from numpy.typing import NDArray

from coride.fares.pricing import Pricing
from coride.model.progress import Progress, quietly
from coride.model.request import Request
from coride.model.taxi import Taxi
from coride.model.units import NOWHERE, Place
from coride.planning.live.candidates import barring, find_candidates, look_farther
from coride.planning.live.insertion import insert_each, refresh_all
from coride.planning.live.packing import Packer
from coride.planning.live.plan import NO_TAXI, Candidates, Plan
from coride.planning.live.reoptimisation import DICE, Journal, draw_up_shortlists, reoptimise
from coride.planning.live.repositioning import Repositioning
from coride.planning.live.settings import DispatchSettings
from coride.planning.live.situation import POSITION, Proposal, Situation, TaxiRoute
from coride.roads.travel import TravelTable

_ROUNDS_AT_ONCE, _TRIALS_AT_ONCE = 1000, 60_000
"""A kernel cannot be interrupted, so each call gets only milliseconds of work. A trial is one rider in one taxi."""


class Dispatcher:
    """Its effort is counted in rounds, never in seconds, so one seed gives one result on every machine."""

    def __init__(self, travel: TravelTable, pricing: Pricing, settings: DispatchSettings) -> None:
        self._settings, self._travel = settings, travel
        self._packer = Packer(travel, pricing, settings.dwell)
        self._repositioning = Repositioning(travel) if settings.reposition else None
        self._random = np.random.default_rng(settings.seed)

    def propose(self, situation: Situation, progress: Progress = quietly) -> Proposal:
        if repositioning := self._repositioning:
            repositioning.observe(situation.now, [request.origin for request in situation.arrivals])
        may_move = repositioning is not None and repositioning.has_seen_demand
        has_work = situation.waiting or may_move or any(route.stops for route in situation.routes)
        if not (has_work and situation.routes):
            return Proposal(situation)
        packed = self._packer.pack(situation)
        plan = packed.plan
        refresh_all(plan)
        if len(plan.riders):
            names = packed.riders_named(situation.barred) if situation.barred else {}
            self._place(plan, {rider: situation.barred[name] for rider, name in names.items()}, progress)
        moves = _reposition(repositioning, situation, plan) if repositioning else {}
        return Proposal(situation, packed.changed_routes(), moves)

    def _place(self, plan: Plan, barred: Mapping[int, frozenset[int]], progress: Progress) -> None:
        """A round may put a rider into any route that it touches, so those who are barred from one sit it out."""
        candidates = find_candidates(plan, self._travel)
        if self._settings.effort:
            of_others = barring(candidates, dict.fromkeys(barred, range(len(plan.taxis))))
            self._insert(plan, of_others, progress)
            self._reoptimise(plan, of_others, progress)
        self._insert(plan, barring(candidates, barred), progress)  # re-optimisation may have freed a taxi
        if self._travel.points is not None:
            self._insert(plan, barring(look_farther(plan, self._travel), barred), progress)

    def _insert(self, plan: Plan, candidates: Candidates, progress: Progress) -> None:
        """Those with the fewest taxis to choose from go first."""
        waiting = np.flatnonzero(plan.riders["taxi"] == NO_TAXI)
        order = waiting[np.argsort(np.diff(candidates.first)[waiting], kind="stable")]
        for riders in _portions(order, _riders_at_once(candidates), "Inserting requests", progress):
            insert_each(plan, candidates, riders)

    def _reoptimise(self, plan: Plan, candidates: Candidates, progress: Progress) -> None:
        journal, everyone = Journal.for_plan(plan), np.arange(len(plan.riders))
        # A shortlist costs as much as several rounds. In a crowded batch, only some riders get one.
        looking_afield = np.sort(self._random.permutation(everyone)[: _riders_at_once(candidates)])
        draw_up_shortlists(plan, candidates, journal, looking_afield)
        for seeds in _portions(everyone.repeat(self._settings.effort), _ROUNDS_AT_ONCE, "Re-optimising", progress):
            reoptimise(plan, candidates, journal, seeds, self._random.integers(2**62, size=(len(seeds), DICE)))


def _reposition(repositioning: Repositioning, situation: Situation, plan: Plan) -> dict[int, Place]:
    stops = plan.taxis["stops"]
    last = plan.routes[np.arange(len(stops)), stops]
    place, target = situation.positions["place"], situation.positions["target"]
    already_sent = (stops == 0) & (target != NOWHERE) & (target != place)
    free_at, idle = np.where(already_sent, target, last["place"]), (stops == 0) & ~already_sent
    return repositioning.moves(free_at, last["leaves"], np.flatnonzero(idle).tolist())


def rehearse(travel: TravelTable, pricing: Pricing, *, reposition: bool = True) -> None:
    """Dispatch one made-up request, so that every kernel is compiled before a real one waits for it."""
    taxis = (TaxiRoute(Taxi("busy")), TaxiRoute(Taxi("idle")))
    situation = Situation(0, taxis, np.zeros(len(taxis), POSITION), (Request("rehearsal", 0, 1),))
    Dispatcher(travel, pricing, DispatchSettings(reposition=reposition)).propose(situation)


def _riders_at_once(candidates: Candidates) -> int:
    return _TRIALS_AT_ONCE * len(candidates.first) // (len(candidates.taxis) + 1) + 1


def _portions(work: NDArray[np.intp], size: int, doing: str, progress: Progress) -> Iterator[NDArray[np.intp]]:
    for done in range(0, len(work), size):
        progress(doing, done / len(work))
        yield work[done : done + size]
