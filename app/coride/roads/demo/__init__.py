"""Larkhaven, a fictional city that is generated from a seed, so that coRide runs with nothing to download."""

from coride.roads.demo.city import demo_city
from coride.roads.demo.demand import DEMO_DAY, demo_trips

__all__ = ["DEMO_DAY", "demo_city", "demo_trips"]
