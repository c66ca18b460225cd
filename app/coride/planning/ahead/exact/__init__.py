"""Lists every valid carpool, and chooses among them by set partitioning."""
