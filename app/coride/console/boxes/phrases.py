"""How the console words what devices report."""

from coride.centre.snapshot import Snapshot
from coride.console import words
from coride.console.words import relay, tr
from coride.model.clock import format_duration
from coride.model.geo import LatLon
from coride.model.money import format_money
from coride.model.units import NOWHERE, Metres, Money
from coride.taxibox.alarms import Alarm
from coride.taxibox.bridge.view import BoxStatus, OpenAlarm
from coride.taxibox.reports import Readings


def where(position: LatLon | None, snapshot: Snapshot) -> str:
    """Off the map it is the degrees, since help may have to be sent there."""
    if position is None:
        return tr("place unknown")
    place = int(snapshot.city.snapper.snap_all(position)[0])
    return tr("off the map, at {}").format(position) if place == NOWHERE else words.place(place, snapshot.city)


def alarm(raised: OpenAlarm, snapshot: Snapshot) -> str:
    parts = [relay(raised.alarm).upper(), tr("taxi {}").format(raised.taxi_id)]
    parts += [words.moment(raised.time, snapshot, seconds=True), where(raised.position, snapshot)]
    is_over = raised.cleared and raised.alarm is not Alarm.EMERGENCY  # a phone's clears at once, whatever goes on
    parts += [tr("acknowledged, but not over")] * raised.acknowledged + [tr("over")] * is_over
    return " · ".join(parts)


def alarms(box: BoxStatus) -> str:
    return words.listed(relay(each) for each in sorted(box.alarms))


def link(box: BoxStatus) -> str:
    return words.labelled(relay(box.link), relay(box.detail)) if box.detail else relay(box.link)


def kind(box: BoxStatus) -> str:
    return relay(box.kind) if box.kind else ""


def in_brief(box: BoxStatus) -> str:
    return words.dotted(tr("Its device is {}").format(relay(box.link)), alarms(box))


def no_work(box: BoxStatus) -> str:
    return tr("It gets no new work: {}.").format(relay(box.hindrance.in_words())) if box.hindrance else ""


def fix(box: BoxStatus, snapshot: Snapshot) -> str:
    if box.fix is None:
        return "–"
    speed = "" if box.fix.speed is None else tr(", {:.0f} km/h").format(box.fix.speed * 3.6)
    age = format_duration(max(snapshot.now - box.fix.time, 0))
    return tr("{}{}, {} ago").format(where(box.fix.position, snapshot), speed, age)


def readings(values: Readings) -> dict[str, str]:
    alcohol, smoke, acceleration, battery = values
    return {
        tr("Alcohol"): "–" if alcohol is None else tr("{:.3f} mg/L").format(alcohol),
        tr("Smoke"): "–" if smoke is None else tr("{:.1f} %/m").format(smoke),
        tr("Acceleration"): tr("{:.2f} forward, {:.2f} left, {:.2f} up (g)").format(*acceleration)
        if acceleration
        else "–",
        tr("Battery"): "–" if battery is None else f"{battery}%",
    }


def meter(request: str | None, distance: Metres, fare: Money, currency: str) -> str:
    return f"{request or tr('Street hail')} · {words.kilometres(distance)} · {format_money(fare, currency)}"
