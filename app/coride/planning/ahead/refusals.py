"""Says why a request cannot ride even alone, and what would help."""

from coride.model.clock import format_duration
from coride.model.request import Reason, Request
from coride.planning.ahead.plan import Unserved
from coride.planning.ahead.problem import Problem
from coride.planning.screening import Screening


def refusal(problem: Problem, request: Request) -> Unserved | None:
    reason = Screening([problem.limits.taxi], problem.travel, problem.limits.dwell).refusal(request)
    return None if reason is None else Unserved(request, reason, _explanation(problem, request, reason))


def _explanation(problem: Problem, request: Request, reason: Reason) -> str:
    limits = problem.limits
    match reason:
        case Reason.PARTY:
            taxis = -(-request.party // limits.capacity)
            return f"party of {request.party}, but taxis seat {limits.capacity}; it could go in {taxis} taxis"
        case Reason.LUGGAGE:
            return f"luggage of {request.luggage}, but trunks hold {limits.trunk}"
        case Reason.DEADLINE if request.pickup_by is not None and request.pickup_by < request.ready:
            return "to be picked up before it is ready"
        case Reason.DEADLINE if request.due is not None:
            direct = limits.dwell + problem.travel.leg(request.origin, request.destination)[0]
            late = problem.travel.after(request.ready, direct) - request.due
            return f"{reason}: even alone it would arrive {format_duration(late)} late"
    return str(reason)
