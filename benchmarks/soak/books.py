"""The centre's side of the story: its papers, as the operator gets them, and the rows behind them."""

from contextlib import closing
from dataclasses import dataclass

from coride.centre.questions import StatementOf, TakingsOf
from coride.centre.store.database import read_only
from coride.model.files import DATABASE

_REQUESTS = "SELECT id, state, phone FROM requests LEFT JOIN bookings ON request = id"
_REOPENINGS = "SELECT request FROM audit WHERE deed = 'REOPENED'"
_ENDINGS = "SELECT request FROM audit WHERE deed IN ('SETTLED', 'CANCELLED', 'NO_SHOW', 'UNSERVED')"


@dataclass
class Books:
    requests: list[dict]
    endings: list[str]
    """A request for each entry of the audit trail that ends one."""
    reopenings: list[str]
    """And for each that takes an end back, because a taxi that was out of reach had picked the party up."""
    payments: list[dict]
    statements: list[dict]
    takings: list[dict]
    log: list[str]


def read_books(premises, link, days):
    with closing(read_only(premises.data / DATABASE)) as database:
        endings, reopenings = ([name for (name,) in database.execute(query)] for query in (_ENDINGS, _REOPENINGS))
        requests, payments, shifts = (
            list(map(dict, database.execute(query)))
            for query in (_REQUESTS, "SELECT * FROM payments ORDER BY rowid", "SELECT number FROM shifts")
        )
    statements = [link.ask(StatementOf(shift["number"])).result().summary() for shift in shifts]
    takings = [link.ask(TakingsOf(day)).result().summary() for day in days]
    log = premises.log.read_text().splitlines()
    return Books(requests, endings, reopenings, payments, statements, takings, log)
