"""A receipt in words: its lines, and how its discount comes about."""

from collections.abc import Iterator
from functools import partial

from coride.fares.receipt import Receipt
from coride.fares.split import Sharing
from coride.model.money import format_money
from coride.model.units import Money


def receipt_lines(paid: Receipt) -> list[tuple[str, Money]]:
    """They add up to its total."""
    capped = paid.regular - paid.discount - paid.fare
    changes = [("Carpool discount", -paid.discount), ("Held to the fare that you approved", -capped), *paid.extras]
    return [("Regular fare, for the direct trip", paid.regular), *(line for line in changes if line[1])]


def explain_discount(paid: Receipt, currency: str) -> Iterator[str]:
    money, benefit = partial(format_money, currency=currency), paid.all_regular - paid.route
    if paid.parties == 1:
        return
    if paid.terms.sharing is Sharing.FIXED:
        shared, rate = f"{float(paid.shared):.1%}", float(paid.terms.shared_rate)
        yield f"You shared {shared} of your ride, and pay {rate:.0%} for that part."
        yield f"{money(paid.regular)} × {shared} × {1 - rate:.0%} = {money(paid.discount)} off."
        return
    alone, whole = money(paid.all_regular), money(paid.route)
    yield f"The {paid.parties} parties of this carpool would pay {alone} alone, and its whole distance costs {whole}."
    if benefit <= 0:
        yield "So there is no benefit to share, and you pay the regular fare."
        return
    passengers = f"{money(benefit)} × {float(paid.rho):.2f}"
    yield f"The passengers get ρ = {float(paid.rho):.2f} of that benefit of {money(benefit)}, and the driver the rest."
    if paid.terms.sharing is Sharing.FARE:
        yield f"Your part: {passengers} × {money(paid.regular)} ÷ {alone} = {money(paid.discount)}."
    else:
        yield f"Your part of {passengers}, by your place in the drop-off order: {money(paid.discount)}."
