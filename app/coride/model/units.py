"""Names for the units. All are whole numbers, so that results are exact and repeatable."""

from typing import TypeAlias

Metres: TypeAlias = int
Seconds: TypeAlias = int
"""A duration, or a moment. Live moments are Unix times, which do not jump when the clocks change."""
Money: TypeAlias = int
"""Hundredths of the tariff's currency."""
Place: TypeAlias = int
"""A row of a travel table: in a city, a junction."""

NOWHERE: Place = -1
