"""Whatever operators, drivers and a slow solver do, in any order and across restarts, the books stay right."""

import tempfile
from collections import Counter
from contextlib import suppress
from datetime import date
from pathlib import Path

import pytest
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, invariant, precondition, rule

from coride.centre import commands as do
from coride.centre.cashier import Charges
from coride.centre.commands import Refused
from coride.centre.desk.wishes import When, Wish
from coride.centre.jobs import Booking
from coride.centre.overrides.edits import Move, Reorder, Swap, TakeOut
from coride.centre.questions import TakingsOf
from coride.centre.store.records import reading
from coride.model.request import Request, RequestState
from coride.model.taxi import Duty, Listing, Taxi
from coride.planning.rules import Rule
from tests.towns import Office, uneven_grid

CITY = uneven_grid(seed=1, side=4)
TAXIS = Taxi("A"), Taxi("B", 2, 1), Taxi("C", 3)
places, taxis, picks = st.integers(0, 15), st.integers(0, len(TAXIS) - 1), st.integers(0, 99)
has_work = precondition(lambda shift: shift.office.centre.open_requests)


class AnyShift(RuleBasedStateMachine):
    def __init__(self):
        super().__init__()
        self.folder = tempfile.TemporaryDirectory()
        self.office = Office(CITY, Path(self.folder.name), dict(zip(TAXIS, (0, 5, 15), strict=True)))
        self.ceilings, self.proposal = {}, None
        for origin, destination in (0, 15), (1, 14), (6, 3):
            self.call(origin, destination, 1, True, 0)

    def teardown(self):
        self.finish_the_shift()
        self.office.close()
        self.folder.cleanup()

    def attempt(self, command):
        """A refusal must change nothing."""
        before = self.state()
        try:
            return self.office.do(command)
        except Refused:
            assert self.state() == before

    def state(self):
        centre = self.office.centre
        jobs = {
            name: job._replace(pickup=0, dropoff=0, passed_over=False, suggested=None)
            for name, job in centre.jobs.items()
            if job.is_open
        }
        return (
            jobs,
            [(cab.listing, cab.route, cab.carpool, cab.shift) for cab in centre.fleet.cabs],
            set(centre.ledger.waiting),
        )

    def some(self, pick):
        names = sorted(name for name, job in self.office.jobs.items() if job.is_open)
        return names[pick % len(names)]

    def pins(self):
        jobs = self.office.jobs
        return {name: job.taxi for name, job in jobs.items() if job.pinned and job.awaits_taxi}

    @rule(
        origin=places,
        destination=places,
        party=st.sampled_from([1, 1, 2, 5]),
        share=st.booleans(),
        later=st.sampled_from([0, 0, 500]),
    )
    def call(self, origin, destination, party, share, later):
        wish = Wish(origin, destination, When.AT, self.office.time + later, party, party - 1)
        if offer := self.office.centre.offering.offers(wish)[share]:
            for name, part in zip(self.office.do(do.BookOffer(offer, Booking("555 0100"))), offer.parts, strict=True):
                self.ceilings[name] = part.ceiling

    @rule(origin=places, destination=places)
    def book_for_the_next_batch(self, origin, destination):
        name, now = f"r{len(self.ceilings)}", self.office.time
        self.office.do(do.Book(Request(name, origin, destination, now, now + 400)))
        self.ceilings[name] = self.office.jobs[name].regular_fare

    @has_work
    @rule(pick=picks, destination=places)
    def edit(self, pick, destination):
        name = self.some(pick)
        wish = Wish(self.office.jobs[name].request.origin, destination, replaces=name)
        if not self.office.jobs[name].can_be_cancelled:
            with pytest.raises(Refused, match="on board"):
                self.office.centre.offering.offers(wish)
        elif offer := self.office.centre.offering.offers(wish).carpool:
            pins, before = self.pins(), self.office.jobs[name].request
            self.attempt(do.Amend(name, Booking(), offer))
            assert pins.items() <= self.pins().items()
            if self.office.jobs[name].request is not before:
                self.ceilings[name] = offer.parts[0].ceiling

    @has_work
    @rule(pick=picks, kind=st.sampled_from([do.Cancel, do.NoShow, do.Hold, do.Pin, do.Answer]), yes=st.booleans())
    def change_ones_mind(self, pick, kind, yes):
        name = self.some(pick)
        others = {other: taxi for other, taxi in self.pins().items() if other != name}
        self.attempt(kind(name) if kind is do.Cancel else kind(name, yes))
        assert others.items() <= self.pins().items()

    @has_work
    @rule(pick=picks, other=picks, taxi=taxis, kind=st.integers(0, 4), random=st.randoms(use_true_random=False))
    def override(self, pick, other, taxi, kind, random):
        name, stops = self.some(pick), [stop.key for stop in self.office.centre.fleet.cabs[taxi].route.stops]
        edits = (
            Move((name,), taxi), Move((name,), taxi, self.some(other)), TakeOut(name), Swap(taxi, other % len(TAXIS)),
            Reorder(taxi, tuple(random.sample(stops, len(stops)))),
        )  # fmt: skip
        with suppress(Refused):
            self.attempt(do.Override(self.office.centre.previews.of(edits[kind]), "because"))

    @rule(command=st.sampled_from([do.Undo(), do.Undo(), do.Redo()]))
    def take_back(self, command):
        self.attempt(command)

    @rule(taxi=taxis, duty=st.sampled_from([Duty.ON, Duty.ON, Duty.OFF]), driver=st.sampled_from(["Li", "Wu"]))
    def change_shift(self, taxi, duty, driver):
        self.attempt(do.Enlist((Listing(TAXIS[taxi], driver, duty=duty),)))

    @rule(
        changes=st.sampled_from(
            [{"mode": "suggest"}, {"mode": "automatic"}, {"sharing": "fixed"}, {"sharing": "order"}, {"rho": 0.9}]
        )
    )
    def configure(self, changes):
        self.office.do(do.Configure(changes))

    @rule(taxi=taxis, turn=st.sampled_from([0, 0, 0, 1]), tolls=st.sampled_from([0, 250]))
    def do_a_stop(self, taxi, turn, tolls):
        if stops := self.office.centre.fleet.cabs[taxi].route.stops:
            self.attempt(do.StopDone(stops[turn % len(stops)].key, Charges(tolls=tolls)))

    @rule(seconds=st.sampled_from([5, 40, 200]))
    def wait(self, seconds):
        self.office.wait(seconds)

    @rule(may_move=st.booleans())
    def begin_solving(self, may_move):
        """As for drivers who are not on the radio, it may also move requests from taxi to taxi."""
        pins, centre = self.pins(), self.office.centre
        centre.is_real = not may_move
        self.proposal = self.office.propose()
        centre.is_real = True
        self.office.service.commit()
        assert all(self.office.jobs[name].taxi == taxi for name, taxi in pins.items())

    @precondition(lambda shift: shift.proposal)
    @rule()
    def a_solver_result_arrives(self):
        pins = self.pins()
        self.office.do(do.Adopt(self.proposal))
        assert pins.items() <= self.pins().items()

    @rule()
    def restart(self):
        before = self.state()
        self.office.restart()
        assert self.state() == before

    @invariant()
    def every_rider_is_in_just_one_place(self):
        centre = self.office.centre
        where = Counter([*centre.ledger.waiting, *centre.prebookings.agenda.unplanned])
        where.update(name for name, job in centre.jobs.items() if job.held)
        for taxi, cab in enumerate(centre.fleet.cabs):
            faults = {each.rule for each in centre.check(taxi, cab.route.stops).violations}
            assert faults <= {Rule.LATE_PICKUP, Rule.LATE_DROPOFF, Rule.ALIGHT_FIRST}
            for stop in cab.route.stops:
                job = centre.jobs[stop.request.id]
                assert job.taxi == taxi and job.request == stop.request and taxi not in job.barred
                assert (job.state is RequestState.ON_BOARD) == (job.request in cab.route.aboard)
                where[job.request.id] += not stop.boards
        assert where == Counter(name for name, job in centre.jobs.items() if job.is_open)

    def finish_the_shift(self):
        office = self.office
        for taxi, cab in enumerate(office.centre.fleet.cabs):
            office.serve(taxi, len(cab.planned))
        for name in [name for name, job in office.jobs.items() if job.is_open]:
            office.do(do.Cancel(name))
        with reading(office.folder) as records:
            trips = {name: records.trip(name) for name in self.ceilings}
            receipts = [receipt for name in trips if (receipt := records.receipt(name))]
            statements = [
                paid for shift in range(office.centre.counters["shift"] + 1) for paid in records.receipts_of(shift)
            ]
        assert all(trip.ended for trip in trips.values())
        assert {paid.request for paid in receipts} == {
            name for name, trip in trips.items() if trip.state is RequestState.COMPLETED
        }
        assert all(0 <= paid.fare <= self.ceilings[paid.request] for paid in receipts)
        for carpool in {paid.carpool for paid in receipts}:
            parties = [paid for paid in statements if paid.carpool == carpool]
            collected, route = sum(paid.fare for paid in parties), parties[-1].route
            assert len(parties) == parties[-1].parties
            assert collected + sum(paid.owed for paid in parties) == max(collected, route)
        total = office.read(TakingsOf(date(2013, 10, 22))).total[-1].money
        assert (
            total
            == sum(paid.total + paid.owed for paid in receipts)
            == sum(paid.total + paid.owed for paid in statements)
        )


TestAnyShift = AnyShift.TestCase
TestAnyShift.settings = settings(max_examples=60, stateful_step_count=50)
