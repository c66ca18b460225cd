"""A centre on disk: its data folder, the SQLite database in it, and the questions that only that can answer."""
