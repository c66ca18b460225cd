"""Amounts of money: reading, writing, and dividing without losing a cent."""

import math
import re
from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction

from coride.model.errors import InputError
from coride.model.units import Money

_AMOUNT = re.compile(r"\d{1,12}(\.\d{0,2}0*)?|\.\d{1,2}")


def parse_money(text: str) -> Money:
    if not _AMOUNT.fullmatch(text.strip()):
        raise InputError(f"{text!r} is not an amount of money such as 17 or 13.20")
    return int(Decimal(text) * 100)


def format_money(amount: Money, currency: str = "") -> str:
    whole, cents = divmod(abs(amount), 100)
    return f"{'-' if amount < 0 else ''}{currency}{whole}.{cents:02}"


def round_money(amount: Fraction | Decimal) -> Money:
    """To the nearest cent, halves upward."""
    return (math.floor(2 * amount) + 1) // 2


def apportion(total: Money, weights: Sequence[int]) -> list[Money]:
    """Divide by largest remainder, so that the parts add up exactly. Of equal remainders the first wins."""
    whole = sum(weights)
    shares = [divmod(total * weight, whole) for weight in weights]
    parts = [part for part, _ in shares]
    by_remainder = sorted(range(len(shares)), key=lambda index: -shares[index][1])
    for index in by_remainder[: total - sum(parts)]:
        parts[index] += 1
    return parts
