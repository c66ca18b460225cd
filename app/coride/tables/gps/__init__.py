"""GPS records of any number: read into DuckDB, cleaned a few taxis at a time, and turned into trips."""
