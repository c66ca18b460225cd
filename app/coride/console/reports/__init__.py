"""The Reports workspace: a study of recorded trips, run in a process of its own."""
