"""The defaults and the bounds on which the command line, the settings, the forms and `import coride` must agree."""

from coride.model.units import Seconds

CAPACITY, TAXIS = 4, 300
MAX_WAIT: Seconds = 300
MAX_DELAY: Seconds = 600
"""These four are defaults."""

MOST_SEATS, MOST_TAXIS, MOST_BAGS, MOST_LARGE_BAGS = 99, 50_000, 1_000_000, 99
MOST_EFFORT = 1000
LONGEST_PAUSE: Seconds = 3600
"""Of a batch, a dwell or a freeze."""
