"""A whole shift through the whole stack, checked against what its passengers, drivers and operator were told."""
