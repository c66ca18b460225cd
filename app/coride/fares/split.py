"""How a carpool's benefit is shared between its parties and its driver (§8 of the paper)."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from fractions import Fraction
from typing import NamedTuple

from coride.model.errors import InputError
from coride.model.money import apportion, round_money
from coride.model.stop import Stop
from coride.model.units import Metres, Money


class Sharing(StrEnum):
    """A party's part of the benefit goes by its fare or by its place in the drop-off order, or is a fixed discount."""

    FARE = "fare"
    ORDER = "order"
    FIXED = "fixed"


class Terms(NamedTuple):
    sharing: Sharing = Sharing.FARE
    shared_rate: Fraction = Fraction(3, 5)
    """With `FIXED`, what a party pays for the shared part of its ride."""


@dataclass(frozen=True)
class Split:
    regular: tuple[Money, ...]
    """τᵢ: what each party would pay alone."""
    route: Money
    """τ: the regular fare for the carpool's whole distance."""
    fares: tuple[Money, ...]
    """What each party pays."""

    @property
    def benefit(self) -> Money:
        return sum(self.regular) - self.route

    @property
    def driver(self) -> Money:
        """What the driver collects from the parties."""
        return sum(self.fares)

    @property
    def driver_gain(self) -> Money:
        return max(self.driver - self.route, 0)

    @property
    def owed(self) -> Money:
        """The driver's shortfall against τ, which the operator makes good."""
        return max(self.route - self.driver, 0)


def split_fare(regular: Sequence[Money], route: Money, rho: Fraction, by: Sharing = Sharing.FARE) -> Split:
    """Give the parties ρ of the benefit. `regular` lists their fares in drop-off order."""
    if not 0 <= rho <= 1:
        raise InputError(f"ρ must be between 0 and 1, not {float(rho):g}")
    if by == Sharing.FIXED:
        raise ValueError("a fixed discount does not depend on ρ: use discount_fare")
    discount = round_money(rho * max(sum(regular) - route, 0))
    weights = regular if by == Sharing.FARE else range(1, len(regular) + 1)
    parts = _capped_parts(discount, weights, regular)
    return Split(tuple(regular), route, tuple(fare - part for fare, part in zip(regular, parts, strict=True)))


def discount_fare(regular: Sequence[Money], route: Money, shared: Sequence[Fraction], rate: Fraction) -> Split:
    """Each party pays `rate` for the part of its ride that was `shared`, and the regular fare for the rest."""
    fares = (round_money(fare * (1 - part * (1 - rate))) for fare, part in zip(regular, shared, strict=True))
    return Split(tuple(regular), route, tuple(fares))


def split_on_terms(
    stops: Sequence[Stop],
    odometers: Sequence[Metres],
    regular: Sequence[Money],
    route: Money,
    rho: Fraction,
    terms: Terms,
) -> Split:
    if terms.sharing is Sharing.FIXED:
        return discount_fare(regular, route, shared_parts(stops, odometers), terms.shared_rate)
    return split_fare(regular, route, rho, terms.sharing)


def shared_parts(stops: Sequence[Stop], odometers: Sequence[Metres]) -> list[Fraction]:
    """How much of its distance each party of a carpool rides with another, in drop-off order."""
    boarded: dict[str, tuple[Metres, Metres]] = {}
    parts, in_company, last = [], 0, 0
    for stop, odometer in zip(stops, odometers, strict=True):
        in_company, last = in_company + (odometer - last if len(boarded) > 1 else 0), odometer
        if stop.boards:
            boarded[stop.request.id] = odometer, in_company
        else:
            start, before = boarded.pop(stop.request.id)
            parts.append(Fraction(in_company - before, max(odometer - start, 1)))
    return parts


def _capped_parts(total: Money, weights: Sequence[int], caps: Sequence[Money]) -> list[Money]:
    """Divide by weight. A part that would pass its cap is held there, and the rest is divided again."""
    parts = list(caps)
    open_parties = list(range(len(caps)))
    while open_parties:
        whole = sum(weights[party] for party in open_parties)
        capped = [party for party in open_parties if total * weights[party] >= caps[party] * whole]
        if not capped:
            shares = apportion(total, [weights[party] for party in open_parties])
            for party, share in zip(open_parties, shares, strict=True):
                parts[party] = share
            break
        total -= sum(caps[party] for party in capped)
        open_parties = [party for party in open_parties if party not in capped]
    return parts
