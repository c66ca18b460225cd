"""A few minutes of the soak benchmark, and that each of its checks can fail."""

import asyncio
from copy import deepcopy
from dataclasses import replace

import numpy as np
import pytest

from benchmarks.soak import checks
from benchmarks.soak.memory import growth
from benchmarks.soak.shift import Shift, Terms


@pytest.fixture(scope="module")
def story(tmp_path_factory):
    shift = Shift(Terms(hours=0.5, speed=240, taxis=25, an_hour=80, kills=1), tmp_path_factory.mktemp("soak"))
    books = asyncio.run(shift.run())
    return shift.witnesses, books


def test_the_books_agree_with_what_everyone_was_told_across_a_kill(story):
    assert [complaint for check in checks.CHECKS for complaint in check(*story)] == []
    assert any(party.ridden_in for party in story[0].parties.values())


def spoil_request(books, name, **changes):
    next(row for row in books.requests if row["id"] == name).update(changes)


def spoil_payment(books, name, column):
    next(row for row in books.payments if row["request"] == name)[column] += 100_000


def print_a_cent_more(witnesses, name):
    witnesses.printed[witnesses.parties[name].ridden_in][name] += 1


SPOILERS = [
    (checks.each_booking_exists_once, lambda _, books, name: spoil_request(books, name, id="hail-")),
    (checks.each_booking_exists_once, lambda _, books, name: books.requests.append({"id": "B1", "phone": "5"})),
    (checks.each_request_has_one_outcome, lambda _, books, name: books.endings.append(name)),
    (checks.each_request_has_one_outcome, lambda _, books, name: spoil_request(books, name, state="on board")),
    (checks.outcomes_are_what_happened, lambda _, books, name: spoil_request(books, name, state="no-show")),
    (checks.receipts_agree, lambda witnesses, _, name: print_a_cent_more(witnesses, name)),
    (checks.nobody_pays_over_their_ceiling, lambda _, books, name: spoil_payment(books, name, "total")),
    (checks.takings_agree, lambda witnesses, _, name: witnesses.meters.update(T1=witnesses.meters["T1"] + 1)),
    (checks.no_driver_gets_less_than_the_route, lambda _, books, name: spoil_payment(books, name, "owed")),
    (checks.the_centre_logs_no_error, lambda _, books, name: books.log.append("ERROR coride: it has failed")),
]


@pytest.mark.parametrize(("check", "spoil"), SPOILERS)
def test_each_check_can_fail(story, check, spoil):
    witnesses, books = story
    witnesses = replace(witnesses, printed=deepcopy(witnesses.printed), meters=dict(witnesses.meters))
    books = deepcopy(books)
    spoil(witnesses, books, next(name for name, party in witnesses.parties.items() if party.ridden_in))
    assert list(check(witnesses, books))


@pytest.mark.parametrize(("megabytes", "blocks", "complaints"), [(0, 0, 0), (1, 0, 1), (0, 2000, 1)])
def test_memory_that_grows_is_told_from_memory_that_has_levelled_off(megabytes, blocks, complaints):
    hours = np.arange(0, 24, 0.1)
    warming = np.minimum(hours, 10)
    samples = np.column_stack([hours * 3600, 1e6 * (warming + megabytes * hours), 9000 * warming + blocks * hours])
    assert len(list(growth(samples, 16 * 3600, 24 * 3600, 1000).complaints)) == complaints
