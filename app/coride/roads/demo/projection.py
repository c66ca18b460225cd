"""Where on Earth the demo city is."""

from coride.model.geo import LatLon, Projection

PROJECTION = Projection(LatLon(36.0, -40.0))
"""In mid-Atlantic, where it cannot be taken for a real place."""
