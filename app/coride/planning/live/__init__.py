"""The live dispatcher: insertion, re-optimisation and repositioning, one batch at a time."""
