"""Taking a call: who is calling, the trip, and its two quotes."""
