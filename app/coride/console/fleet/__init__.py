"""The Fleet workspace: the table of taxis and drivers, and the past of each."""
