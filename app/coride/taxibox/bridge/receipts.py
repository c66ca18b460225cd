"""Each party's receipt, from the centre's records to the printer in its taxi."""

import textwrap
from concurrent.futures import Future
from dataclasses import dataclass
from functools import partial

from coride.centre.papers import Papers
from coride.centre.questions import StoredQuestion
from coride.centre.store.records import Records
from coride.fares.arithmetic import explain_discount, receipt_lines
from coride.model.money import format_money
from coride.taxibox.bridge.station import Station
from coride.taxibox.instructions import Delivery, Receipt

_COLUMNS = 40


@dataclass(frozen=True)
class _SlipOf(StoredQuestion[Receipt | None]):
    request: str
    taxi: str

    def answer(self, records: Records, papers: Papers) -> Receipt | None:
        if (paid := records.receipt(self.request)) is None or paid.taxi != self.taxi:
            return None
        currency = str(records.facts.get("currency", ""))
        items = (*receipt_lines(paid), ("Total", paid.total))
        paragraphs = (
            f"Receipt {paid.request}, taxi {paid.taxi}",
            *(f"{name}: {format_money(amount, currency)}" for name, amount in items),
            *explain_discount(paid, currency),
        )
        lines = (line for paragraph in paragraphs for line in textwrap.wrap(paragraph, _COLUMNS))
        return Receipt(paid.request, paid.total, tuple(lines))


class Receipts:
    """One is noted as due until its device has taken it, so that a restart does not lose it."""

    def __init__(self, station: Station) -> None:
        self._station = station

    def resume(self) -> None:
        for request, device in self._station.logbook.notes("receipt").items():
            self._station.logbook.note("receipt", request, None)
            self.issue(device, request)

    def issue(self, device: str, request: str) -> None:
        station = self._station
        if (box := station.boxes.get(device)) and box.takes_orders:
            station.logbook.note("receipt", request, device)
            station.after(station.link.ask(_SlipOf(request, box.taxi_id)), partial(self._send, device, request))

    def _send(self, device: str, request: str, answer: Future[Receipt | None]) -> None:
        station = self._station
        if error := answer.exception():
            station.announce("The receipt of request {} could not be made. {}", request, error)
        elif receipt := answer.result():
            station.after(station.gateway.send(device, receipt), partial(self._sent, request))
        else:
            station.logbook.note("receipt", request, None)

    def _sent(self, request: str, outcome: Future[Delivery]) -> None:
        if (delivery := outcome.result()) is not Delivery.CLOSED:
            self._station.logbook.note("receipt", request, None)
            if delivery is not Delivery.DELIVERED:
                self._station.announce("The receipt of request {} did not reach its taxi: {}.", request, delivery)
