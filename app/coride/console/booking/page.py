"""The booking page: it keeps the quotes true to the form, and books the one that is chosen."""

from contextlib import suppress

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent

from coride.centre.commands import AddStanding, Amend, BookOffer, Order
from coride.centre.desk.standing import Standing
from coride.centre.desk.wishes import Offer, Offers, Wish
from coride.centre.jobs import Booking, Job
from coride.centre.questions import OffersFor
from coride.centre.snapshot import Selection
from coride.centre.store.records import Trip
from coride.console import words
from coride.console.booking.call import Call
from coride.console.booking.cards import KEYS, OfferCards
from coride.console.booking.form import BookingForm
from coride.console.desk.advice import remedy
from coride.console.forms import Page
from coride.console.line import Enquiry, Line, is_about_a_change
from coride.console.map.sketch import Sketch
from coride.console.places.finder import PlaceFinder
from coride.console.words import tr
from coride.model.errors import InputError
from coride.model.geo import Floats
from coride.model.units import NOWHERE, Seconds

_QUOTE_STANDS: Seconds = 30
"""Long enough to read it out, and well within the room that its promise leaves."""


class BookingPage(Page):
    def __init__(self, line: Line, finder: PlaceFinder) -> None:
        super().__init__()
        self._line, self._quoting = line, Enquiry(line, self, self._show_offers, self.remark.complain)
        self.form, self.cards = BookingForm(line, finder), OfferCards()
        self._edited = self._refusal = ""
        self._began_with = Booking()
        self._as_booked: tuple[Wish, bool] | None = None
        self._wish: Wish | None = None
        self._quoted_at, self._is_sending = 0.0, False
        self._extras, self._since, self._fleet = 0, 0, line.snapshot.fleet.listings
        self.has_draft = False
        """Whether the form holds a call that has not been booked."""
        self.body.addWidget(self.form)
        self.body.addWidget(self.cards)
        self.body.addWidget(self.remark)
        self.body.addStretch(1)
        self.form.changed.connect(self._quote_if_changed)
        self.form.last_trips.chosen.connect(self._take_trip)
        self.form.origin.entered.connect(self._after_origin)
        self.form.destination.entered.connect(self._after_destination)
        self.cards.chosen.connect(self._show_verb)

    def begin(self, call: Call, title: str) -> None:
        self._edited, self._as_booked = "", None
        self._fill(call, title, only_words=False)

    def edit(self, job: Job) -> None:
        self._edited, call = job.request.id, Call.of_job(job, self._line.snapshot.now)
        self._fill(call, tr("Edit request {}").format(self._edited), only_words=not job.can_be_cancelled)
        self._as_booked, self._began_with = self._wish and (self._wish, call.share), job.booking
        self._extras, self._since = self._line.snapshot.detail.extras, self._line.snapshot.revision
        self._show_verb()

    @property
    def is_editing(self) -> bool:
        return bool(self._edited)

    def resume(self) -> None:
        form = self.form
        is_new = not (form.phone.text() or form.origin.text())
        (form.phone if is_new or self._edited else form.missing_end() or self.cards).setFocus()
        self._quote()

    def keep_fresh(self) -> None:
        snapshot = self._line.snapshot
        if (job := snapshot.jobs.get(self._edited)) and not (job.can_be_cancelled or self.cards.isHidden()):
            self._keep_to_words(job)
        is_stale = snapshot.now >= self._quoted_at + _QUOTE_STANDS or snapshot.fleet.listings is not self._fleet
        if self._wish and is_stale and not (self._quoting.is_out or self.cards.isHidden()):
            self._fleet = snapshot.fleet.listings
            self._quoting.ask(OffersFor(self._wish))

    def clicked_at(self, point: Floats, taxi: int | None) -> None:
        if (place := self._line.snapshot.city.place_at(point)) == NOWHERE:
            self.remark.complain(tr("There is no road near there."))
            self.setFocus()
        else:
            self.form.take_place(place)

    def enter(self) -> None:
        """Nothing is booked but a quote that is on the screen."""
        if self._is_sending:
            return
        if (end := self.form.missing_end()) and end.isEnabled():
            end.setFocus(Qt.FocusReason.TabFocusReason)
        elif command := self._command():
            self._is_sending = True
            self._line.send(command, lambda result: self._finish(command, result), self._refuse)
        elif self.cards.offers and not self.cards.offers.reason:
            self.remark.complain(tr("That one is not available. Choose the other with F6 or F7."))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if (share := KEYS.get(Qt.Key(event.key()))) is None:
            super().keyPressEvent(event)
        else:
            self.cards.choose(share)

    def _fill(self, call: Call, title: str, only_words: bool) -> None:
        self.title.setText(title)
        self.has_draft, self.cards.share = True, call.share
        self.cards.setVisible(not only_words)
        self.form.fill(call, may_repeat=not self._edited, only_words=only_words)
        self._quote()

    def _keep_to_words(self, job: Job) -> None:
        """It has been picked up, or has ended, while it was being edited."""
        self.cards.hide()
        self.cards.share = job.request.share
        self.form.fill_trip(Call.of_job(job, self._line.snapshot.now))
        self.form.fix_trip(True)
        self._quote()
        self.remark.say(tr("It is now {}, so its trip stays as it is.").format(words.relay(job.state)), "warning")

    def _take_trip(self, trip: Trip) -> None:
        if trip.ended is None:
            self._line.select(Selection(request=trip.id))
            self.closed.emit()
        else:
            self.form.fill_trip(Call.of_trip(trip, self._line.snapshot.city))
            self.cards.choose(trip.share)
            self.cards.setFocus()

    def _after_origin(self) -> None:
        (self.cards if self.form.destination.has_place else self.form.destination).setFocus()

    def _after_destination(self) -> None:
        (self.cards if self.form.origin.text() else self.form.origin).setFocus()

    def _quote_if_changed(self) -> None:
        """A number field reports a change on Enter too, which must not take the quote away."""
        with suppress(InputError):
            if self.form.wish(self._edited) == self._wish:
                self._show_verb()
                return
        self._quote()

    def _quote(self) -> None:
        form = self.form
        self.cards.show_offers(None, self._line.snapshot)
        self._refusal = ""
        self.remark.say("")
        try:
            self._wish = form.wish(self._edited)
        except InputError as error:
            self._wish, end = None, form.missing_end()
            self.remark.complain(str(error) if end is None else form.origin.fault or form.destination.fault)
        self._quoting.ask(OffersFor(self._wish) if self._wish and not self.cards.isHidden() else None)
        self._quoted_at = self._line.snapshot.now
        ends = (form.origin, True), (form.destination, False)
        self.sketched.emit(Sketch(tuple((end.place(), boards) for end, boards in ends if end.has_place)))
        self._show_verb()

    def _show_offers(self, offers: Offers) -> None:
        snapshot, was_refused = self._line.snapshot, self.cards.offers and self.cards.offers.reason
        self._quoted_at = snapshot.now
        self.cards.show_offers(offers, snapshot)
        if self._keeps_trip or self._refusal:
            self.remark.complain(self._refusal)
        elif offers.reason:
            self.remark.complain(
                words.sentences(words.stopped(words.reason(offers.reason)), remedy(offers.reason, snapshot))
            )
        elif any(offer and offer.is_delayed for offer in (offers.regular, offers.carpool)):
            self.remark.say(tr("The wait is longer than usual. Tell the caller the pickup time."), "warning")
        elif was_refused:
            self.remark.say("")
        self._show_verb()

    @property
    def _keeps_trip(self) -> bool:
        return self.cards.isHidden() or (self._wish, self.cards.share) == self._as_booked

    def _show_verb(self) -> None:
        snapshot = self._line.snapshot
        self.cards.show_offers(self.cards.offers, snapshot)
        if self._keeps_trip and (job := snapshot.jobs.get(self._edited)):
            self.cards.show_promise(job, self._extras, snapshot)
        if self._edited:
            verb = tr("Save, and keep its promise") if self._keeps_trip else tr("Save with the new quote")
        elif self.form.timing.days:
            verb = tr("Book it every {}").format(words.weekdays(self.form.timing.days))
        else:
            verb = tr("Book the carpool") if self.cards.share else tr("Book the regular taxi")
        self.confirm.setText(tr("{} (Enter)").format(verb))
        self.confirm.setEnabled(self._keeps_trip or self.cards.offer is not None)

    def _command(self) -> Order | None:
        booking, timing = self.form.booking(), self.form.timing
        if self._keeps_trip:
            return Amend(self._edited, booking, None, self._since)
        if (offer := self.cards.offer) is None or self._wish is None:
            return None
        if self._edited:
            return Amend(self._edited, booking, offer, self._since)
        if timing.days:
            wish = self._wish._replace(time=timing.time.time_of_day)
            return AddStanding(Standing(wish, self.cards.share, booking, timing.days, timing.day.day))
        return BookOffer(offer, booking)

    def _finish(self, command: Order, result: list[str] | int | None) -> None:
        self._is_sending = self.has_draft = False
        if isinstance(command, BookOffer) and isinstance(result, list):
            self._announce(result, command.offer)
        elif isinstance(command, Amend):
            self._line.say(tr("Request {} is changed.").format(command.request), command.request)
        else:
            self._line.say(tr("Standing booking {} is made. W lists its rides.").format(result))
        self.closed.emit()

    def _announce(self, requests: list[str], offer: Offer) -> None:
        """With the taxi that it has really got."""
        snapshot = self._line.snapshot
        for name, part in zip(requests, offer.parts, strict=True):
            job = snapshot.jobs.get(name)
            if job and job.taxi is not None and job.pickup is not None:
                taxi, time = words.taxi_id(job.taxi, snapshot), words.moment(job.pickup, snapshot)
                self._line.say(tr("Booked {}: taxi {} comes at {}.").format(name, taxi, time), name)
            else:
                self._line.say(tr("Booked {}, for {}.").format(name, words.moment(part.pickup, snapshot)), name)
        self._line.select(Selection(request=requests[0]))

    def _refuse(self, why: str) -> None:
        self._is_sending = False
        if is_about_a_change(why) and (job := self._line.snapshot.jobs.get(self._edited)):
            self._catch_up(job)
        self._quote()
        self._refusal = why
        self.remark.complain(why)

    def _catch_up(self, job: Job) -> None:
        """Whatever this operator has not touched becomes what the other made it."""
        typed, old = self.form.booking(), self._began_with
        if self._keeps_trip:
            self.edit(job)
        self._since, self._began_with = self._line.snapshot.revision, job.booking
        self.form.fill_words(
            Booking._make(new if mine == was else mine for mine, was, new in zip(typed, old, job.booking, strict=True))
        )
