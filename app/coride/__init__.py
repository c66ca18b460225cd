"""coRide: a taxi carpool dispatch console."""

__version__ = "0.1.0"
