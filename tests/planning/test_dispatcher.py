from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest

from coride.centre.commands import Adopt, Pin, Refused
from coride.model.progress import Stopped
from coride.model.request import Need, Request, RequestState
from coride.model.stop import carpool_spans
from coride.model.taxi import Taxi
from coride.planning.rules import check_route
from coride.roads.labelling import hub_labels
from coride.roads.pace import STEADY
from coride.roads.travel import TravelTable
from tests.towns import NOON, Desk, dropoff, pickup, street, town, uneven_grid


def request(name, origin, destination, wait=300, **more):
    return Request(name, origin, destination, NOON, NOON + wait, **more)


def test_riders_going_one_way_share_a_taxi():
    desk = Desk(street(), {Taxi("T1"): 0, Taxi("T2"): 0})
    desk.book(request("a", 0, 8), request("b", 1, 6))
    desk.dispatch()
    assert sorted([desk.route(0), desk.route(1)]) == [[], ["+a", "+b", "-b", "-a"]]


def test_a_moving_taxi_is_diverted_from_its_next_junction():
    desk = Desk(street(), {Taxi("T1"): 0})
    desk.book(request("a", 0, 8))
    desk.dispatch()
    desk.wait(130)  # between junctions 1 and 2
    desk.book(request("b", 1, 8, wait=500))
    desk.dispatch()
    assert desk.jobs["b"].pickup == NOON + 300


def test_a_promise_is_never_broken_to_fit_someone_else_in():
    desk = Desk(street(), {Taxi("T1"): 5})
    desk.book(request("a", 5, 9, due=NOON + 599))
    desk.dispatch()
    desk.wait(1)
    desk.book(request("b", 5, 9))
    desk.finish()
    assert (desk.jobs["a"].dropoff, desk.jobs["b"].state) == (NOON + 400, RequestState.UNSERVED)


@pytest.mark.parametrize(("effort", "routes"), [(0, [["+a", "-a"], []]), (20, [["+b", "-b"], ["+a", "-a"]])])
def test_a_waiting_rider_changes_taxi_so_that_one_more_is_served(effort, routes):
    desk = Desk(street(), {Taxi("T1", seats=1): 5, Taxi("T2", seats=1): 9}, effort=effort)
    desk.book(request("a", 6, 12))
    desk.dispatch()
    desk.book(request("b", 3, 0))
    desk.dispatch()
    assert [desk.route(0), desk.route(1)] == routes


@pytest.mark.parametrize("how", ["pin", "late pin", "freeze"])
def test_a_pinned_or_frozen_rider_keeps_its_taxi_even_so(how):
    desk = Desk(street(), {Taxi("T1", seats=1): 5, Taxi("T2", seats=1): 9}, effort=20, freeze=120 * (how == "freeze"))
    desk.book(request("a", 6, 12))
    desk.dispatch()
    desk.book(request("b", 3, 0))
    on_its_way = desk.propose()
    if "pin" in how:
        desk.centre.apply(Pin("a"))
    desk.centre.apply(Adopt(on_its_way if how == "late pin" else desk.propose()))
    assert [desk.route(0), desk.route(1)] == [["+a", "-a"], []]
    with pytest.raises(Refused):
        desk.centre.apply(Pin("b"))
    desk.centre.apply(Pin("a", pinned=False))
    desk.dispatch()
    assert desk.jobs["a"].taxi == (0 if how == "freeze" else 1)


def test_in_a_large_city_a_request_does_not_wait_while_a_suitable_taxi_is_idle():
    """Twenty taxis are nearer as the crow flies, but across a river."""
    links = [(0, 1, 2000, 200), (1, 0, 2000, 200), (1, 2, 9000, 900), (2, 1, 9000, 900)]
    city = town([(0, 0), (2000, 0), (0, 100)], links)
    travel = TravelTable(hub_labels(city.network), points=city.network.points)
    desk = Desk(city, {**{Taxi(str(number)): 2 for number in range(20)}, Taxi("round the corner"): 1}, travel)
    desk.book(request("a", 0, 1))
    desk.dispatch()
    assert desk.jobs["a"].taxi == 20


def test_promises_use_the_speeds_of_their_hour():
    """Until 12:00 traffic flows, and from then on everything takes twice as long."""
    desk = Desk(replace(street(), hours=(3600,) * 12 + (1800,) * 12), {Taxi("T1"): 0})
    desk.clock.now = NOON - 150
    desk.book(Request("a", 1, 4, NOON - 150), Request("hurried", 1, 4, NOON, due=NOON + 599))
    desk.finish()
    assert (desk.jobs["a"].pickup - NOON, desk.jobs["a"].dropoff - NOON) == (-50, 500)
    assert desk.jobs["hurried"].reason == "too far for its deadline"


def test_no_carpool_is_made_at_a_loss():
    # Fetching b on the way takes no longer, but makes 12 km (34.00) of two fares of 10.00.
    links = [(0, 2, 2000, 100), (0, 1, 10_000, 60), (1, 2, 2000, 60), (2, 0, 2000, 900)]
    desk = Desk(town([(0, 0), (0, 900), (900, 0)], links), {Taxi("T1"): 0})
    desk.book(request("a", 0, 2), request("b", 1, 2))
    desk.finish()
    assert sorted(job.state for job in desk.jobs.values()) == [RequestState.COMPLETED, RequestState.UNSERVED]


def test_idle_taxis_go_toward_the_demand_seen_so_far_and_only_then():
    desk = Desk(street(), {Taxi("T1"): 0}, reposition=True)
    assert desk.propose().moves == {}
    desk.book(*(request(str(number), 15, 20) for number in range(5)))
    desk.dispatch()
    desk.wait(1500)
    assert desk.centre.fleet.positions["place"].tolist() == [15]


def test_a_solve_can_be_stopped_between_kernels():
    def stop(doing, finished):
        if doing == "Re-optimising":
            raise Stopped

    desk = Desk(street(), {Taxi("T1"): 0})
    desk.book(request("a", 0, 8))
    with pytest.raises(Stopped):
        desk.dispatcher.propose(desk.centre.begin_batch(), stop)


def random_desk(random, seed):
    def taxi(number):
        trunk = [None, 2, 4][random.integers(3)]
        return Taxi(str(number), int(random.integers(2, 6)), trunk, Need(int(random.random() < 0.4)))

    starts = {taxi(number): int(random.integers(36)) for number in range(8)}
    # Some have rush hours, which begin and end within the test, and some have labels in place of a table.
    city = replace(uneven_grid(seed), hours=(3600,) * 11 + (2900, 2300) + (3600,) * 11 if seed % 3 == 1 else STEADY)
    travel = TravelTable(hub_labels(city.network), points=city.network.points) if seed % 3 == 2 else city.travel(NOON)
    travel = replace(travel, pace=travel.pace._replace(offset=-400))
    return Desk(city, starts, travel, dwell=[0, 25][seed % 2], effort=6, reposition=True, seed=seed)


def random_request(random, name, now):
    origin, destination = random.choice(36, 2, replace=False).tolist()
    ready = now + int(random.choice([0, 0, 0, 150]))
    party, luggage = random.choice([1, 1, 1, 2, 3]).item(), random.choice([0, 0, 1, 2]).item()
    needs, share = Need(int(random.random() < 0.1)), bool(random.random() < 0.85)
    return Request(name, origin, destination, ready, ready + 200, ready + 600, party, luggage, needs, share)


def could_take(desk, taxi, request):
    """By trying every insertion with the rule checker. Shared ones must have a benefit to spare."""
    centre = desk.centre
    route, start = centre.fleet.cabs[taxi].route, centre.fleet.start(taxi, centre.now)
    for first, second in combinations(range(len(route.stops) + 2), 2):
        stops = list(route.stops)
        stops.insert(first, pickup(request))
        stops.insert(second, dropoff(request))
        schedule = check_route(stops, route.taxi, centre.travel, start=start, dwell=centre.dwell)
        if not schedule.violations and least_benefit(desk, taxi, stops, schedule) > 15:  # the fare of a 50 m step
            return True
    return False


def least_benefit(desk, taxi, stops, schedule):
    centre, benefits = desk.centre, []
    cab, odometer = centre.fleet.cabs[taxi], centre.fleet.odometer(taxi)
    served = [(visit.stop, visit.odometer) for visit in cab.carpool.served] if cab.carpool else []
    visits = served + [(stop, odometer + metres) for stop, metres in zip(stops, schedule.metres, strict=True)]
    for carpool in (visits[span] for span in carpool_spans([stop for stop, _ in visits])):
        if len(carpool) > 2:
            trips = [stop.request for stop, _ in carpool if stop.boards]
            regular = sum(centre.pricing.regular_fare(t, centre.travel.leg(t.origin, t.destination)[1]) for t in trips)
            benefits.append(regular - centre.pricing.regular_fare(trips[0], carpool[-1][1] - carpool[0][1]))
    return min(benefits, default=10**6)


@pytest.mark.parametrize("seed", range(12))
def test_with_every_limit_the_kernels_agree_with_the_rule_checker(seed):
    random = np.random.default_rng(seed)
    desk = random_desk(random, seed)
    centre, fleet = desk.centre, desk.centre.fleet
    for batch in range(30):
        desk.book(*(random_request(random, f"{batch}.{n}", centre.now) for n in range(random.integers(4))))
        had_a_taxi = {name for name, job in desk.jobs.items() if job.is_open and job.taxi is not None}
        proposal = desk.propose()
        for taxi, stops in proposal.routes.items():
            start = fleet.start(taxi, centre.now)
            schedule = check_route(stops, fleet.cabs[taxi].route.taxi, centre.travel, start=start, dwell=centre.dwell)
            assert schedule.violations == ()
            assert least_benefit(desk, taxi, stops, schedule) >= 0
        centre.apply(Adopt(proposal))
        in_routes = [stop.request.id for cab in fleet.cabs for stop in cab.route.stops if not stop.boards]
        assert len(in_routes) == len(set(in_routes))
        assert had_a_taxi <= set(in_routes)
        for job in [job for job in desk.jobs.values() if job.is_stranded]:
            assert not any(could_take(desk, taxi, job.request) for taxi in range(len(fleet.cabs)))
        expected = {name: (job.pickup, job.dropoff) for name, job in desk.jobs.items()}
        desk.wait(30)
        assert all((job.pickup, job.dropoff) == expected[name] for name, job in desk.jobs.items())
    assert max(len(carpool.regular_fares) for carpool in centre.carpools.values()) > 1
