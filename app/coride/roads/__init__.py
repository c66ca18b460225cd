"""Cities: their streets, the fastest paths along them, and the demo city."""
