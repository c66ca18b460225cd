"""The Plan ahead workspace."""
