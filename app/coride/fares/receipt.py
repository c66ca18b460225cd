"""What one party paid at its drop-off, with all that is needed to check the arithmetic."""

from dataclasses import dataclass
from fractions import Fraction

from coride.fares.split import Terms
from coride.model.units import Metres, Money, Seconds


@dataclass(frozen=True)
class Receipt:
    """It says nothing of the other parties but their number and the sum of their regular fares."""

    request: str
    taxi: str
    shift: int
    carpool: int
    pickup: Seconds
    dropoff: Seconds
    metres: Metres
    """Ridden, detours included."""
    regular: Money
    parties: int
    all_regular: Money
    """Στᵢ of the carpool as it stood at the drop-off."""
    route: Money
    rho: Fraction
    terms: Terms
    shared: Fraction
    """The part of its distance that it rode with others."""
    discount: Money
    fare: Money
    """The regular fare less the discount or, if that is less, the ceiling that it approved."""
    extras: tuple[tuple[str, Money], ...] = ()
    owed: Money = 0
    """By the operator to the driver, for the whole carpool. Only its last party's has any."""

    @property
    def total(self) -> Money:
        return self.fare + sum(price for _, price in self.extras)
