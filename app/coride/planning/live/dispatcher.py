"""One batch of live dispatch: a situation in, a proposal out. The centre and `coride replay` both call this."""

import numpy as np

from coride.fares.pricing import Pricing
from coride.model.progress import Progress, quietly
from coride.model.request import Request
from coride.model.taxi import Taxi
from coride.model.units import NOWHERE, Place
from coride.planning.live.insertion import find_candidates, insert_each, refresh_all
from coride.planning.live.packing import Packer
from coride.planning.live.plan import NO_TAXI, Candidates, Plan
from coride.planning.live.reoptimisation import DICE, Journal, reoptimise
from coride.planning.live.repositioning import Repositioning
from coride.planning.live.settings import DispatchSettings
from coride.planning.live.situation import POSITION, Proposal, Situation, TaxiRoute
from coride.roads.travel import TravelTable

_MOST_TRIALS = 3_000_000
"""Re-optimisation is cut to about this many pairs of a round and a taxi, however many taxis are within reach."""
_TRIALS_AT_ONCE = 100_000
"""A kernel cannot be interrupted, so each call is given only a few milliseconds of work."""


class Dispatcher:
    """Its effort is counted in rounds, never in seconds, so one seed gives one result on every machine."""

    def __init__(self, travel: TravelTable, pricing: Pricing, settings: DispatchSettings) -> None:
        self._settings = settings
        self._packer = Packer(travel, pricing, settings.dwell)
        self._repositioning = Repositioning(travel)
        self._random = np.random.default_rng(settings.seed)

    def propose(self, situation: Situation, progress: Progress = quietly) -> Proposal:
        self._repositioning.observe(situation.now, [request.origin for request in situation.arrivals])
        if not (situation.waiting or self._repositioning.has_seen_demand or any(r.stops for r in situation.routes)):
            return Proposal(situation)
        packed = self._packer.pack(situation)
        plan = packed.plan
        refresh_all(plan)
        if len(plan.riders):
            candidates = find_candidates(plan)
            self._insert(plan, candidates, progress)
            self._reoptimise(plan, candidates, progress)
            self._insert(plan, candidates, progress)  # re-optimisation may have freed a taxi
        moves = self._reposition(situation, plan) if self._settings.reposition else {}
        return Proposal(situation, packed.changed_routes(), moves)

    def _insert(self, plan: Plan, candidates: Candidates, progress: Progress) -> None:
        """Those with the fewest taxis to choose from go first."""
        waiting = np.flatnonzero(plan.riders["taxi"] == NO_TAXI)
        order = waiting[np.argsort(np.diff(candidates.first)[waiting], kind="stable")]
        step = _TRIALS_AT_ONCE // _taxis_a_rider(candidates) + 1
        for done in range(0, len(order), step):
            progress("Inserting requests", done / len(order))
            insert_each(plan, candidates, order[done : done + step])

    def _reoptimise(self, plan: Plan, candidates: Candidates, progress: Progress) -> None:
        rounds = min(self._settings.effort * len(plan.riders), _MOST_TRIALS // _taxis_a_rider(candidates))
        step = _TRIALS_AT_ONCE // _taxis_a_rider(candidates) + 1
        journal = Journal.for_plan(plan)
        seeds = np.sort(self._random.integers(len(plan.riders), size=rounds))  # in order, they share cache lines
        for done in range(0, rounds, step):
            progress("Re-optimising", done / rounds)
            some = seeds[done : done + step]
            reoptimise(plan, candidates, journal, some, self._random.integers(2**62, size=(len(some), DICE)))

    def _reposition(self, situation: Situation, plan: Plan) -> dict[int, Place]:
        stops = plan.taxis["stops"]
        last = plan.routes[np.arange(len(stops)), stops]
        place, target = situation.positions["place"], situation.positions["target"]
        already_sent = (stops == 0) & (target != NOWHERE) & (target != place)
        free_at, idle = np.where(already_sent, target, last["place"]), (stops == 0) & ~already_sent
        return self._repositioning.moves(free_at, last["leaves"], np.flatnonzero(idle).tolist())


def rehearse(travel: TravelTable, pricing: Pricing) -> None:
    """Dispatch one made-up request, so that every kernel is compiled before a real one waits for it."""
    taxis = (TaxiRoute(Taxi("busy")), TaxiRoute(Taxi("idle")))
    situation = Situation(0, taxis, np.zeros(len(taxis), POSITION), (Request("rehearsal", 0, 1),))
    Dispatcher(travel, pricing, DispatchSettings()).propose(situation)


def _taxis_a_rider(candidates: Candidates) -> int:
    return len(candidates.taxis) // (len(candidates.first) - 1) + 1
